#pragma once

#include <ostream>
#include <string>
#include <vector>

#include "kinematics/loads/loads.hpp"
#include "render/markup/document.hpp"

namespace poise {

/// Whether the joint can pass on a moment, which is then listed beside its force.
bool bears_moment(const Model& model, const Joint& joint);

Document loads_document(const Model& model, const Loads& loads);
std::string write_loads(const Model& model, const Loads& loads, Format format);

/// What the reader of these loads must know: how they were shared, and what was assumed or met.
std::vector<std::string> notices(const Model& model, const Loads& loads);

/// One for each table of the motion whose acceleration is noticeably rounding noise.
std::vector<std::string> rounding_notices(const Model& model);

/// A row for each of `steps` + 1 equally spaced times, or one for an instant. It keeps none of
/// them.
void write_samples(std::ostream& out, const Model& model, Simulator& simulator, long steps);

}  // namespace poise
