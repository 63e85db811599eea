#pragma once

// The answer of `poise inspect`, as docs/reference/inspect.md describes it.

#include <string>

#include "kinematics/assembly/inspection.hpp"
#include "render/markup/document.hpp"

namespace poise {

std::string write_inspection(const Model& model, const Inspection& inspection, Format format);

/// The report for a family's dimensions that give no motion, and so no pose.
std::string write_immobile(const std::string& reason, Format format);

Document inspection_document(const Model& model, const Inspection& inspection);
/// The parts of it, each under its own heading.
Document assemblies_section(const Model& model, const Inspection& inspection);
Document inertias_section(const Model& model, const Inspection& inspection);

/// A shape's name, as in "thin rod".
std::string shape_name(MassShape shape);
/// Sentences on why the list of assemblies may be incomplete. Empty if it is complete.
std::string why_incomplete(const Assemblies& assemblies);

/// A point's coordinates, as in "(1.5, 0)", to about six digits of the scale.
std::string coordinates(Xyz point, bool planar, double scale);

}  // namespace poise
