#pragma once

#include <string>

#include "design/bars/synthesis.hpp"
#include "render/markup/document.hpp"

namespace poise {

std::string write_synthesis(const Synthesis& synthesis, Format format);
std::string synthesis_json(const Synthesis& synthesis);

/// In the plane, how far a point lies along the line from one pin to another, and to its left. In
/// space, the second is its distance from the line.
std::array<double, 2> measured_on(const Synthesis& synthesis, const Reach& point,
                                  const std::array<std::size_t, 2>& pins);
/// What stands for a closing link at each of its two joints.
std::array<std::complex<double>, 2> equivalent_masses(const Synthesis& synthesis, std::size_t link);
double distance(const Synthesis& synthesis, const std::array<std::size_t, 2>& pins);

}  // namespace poise
