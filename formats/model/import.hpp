#pragma once

// Models that come from URDF, MJCF and SDF files, as docs/reference/import.md describes them.

#include <optional>
#include <string>

#include "formats/model/file.hpp"
#include "formats/syntax/field.hpp"

namespace poise {
namespace reading {

bool is_xml(const std::string& text, const std::string& path);
/// All but the sections that every form has. `robot` is the text of a robot's file that was opened
/// by itself, or else null, and then the root names one under "import".
ModelFile read_import(const Field& root, const Assignments& values, const std::string* robot);

}  // namespace reading

/// Whether the path has the ending of the imported file's format.
bool is_same_format(const ImportedFile& file, const std::string& path);
/// The imported file, with the design's inertials in place of its own. The design stands at the
/// model's pose, or has a way back to it. Throws InputError if the file has no place for some of
/// it.
std::string with_inertials(const ImportedFile& file, const Model& model, const Model& design);
/// The joints that the importing model added, and that the file so lacks.
std::vector<std::string> added_joints(const ImportedFile& file);

}  // namespace poise
