#pragma once

// Model files, as docs/reference/model.md describes them.

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "classify/family/linkage.hpp"
#include "kinematics/model/model.hpp"

namespace poise {

/// What a file in family form says beyond its world form.
struct FamilyModel {
    Linkage linkage;
    /// The name of the mode, or nothing if the file gives none.
    std::string mode;
    /// The links' parameters, in the order of `link_parameter_names`, if the file gives any link an
    /// inertia.
    std::optional<Row> parameters;
    /// Why these dimensions give no motion, if they give none.
    std::string immobile{};
};

struct ImportedFile;

struct ModelFile {
    /// Empty for a family file that fixes no pose: its dimensions hold symbols, it does not move,
    /// or it has several modes and names none.
    std::optional<Model> model;
    /// Then, an error message that says so.
    std::string no_model;
    std::optional<FamilyModel> family;
    std::vector<std::string> warnings;
    /// The paths of the other files that it read.
    std::vector<std::string> tables{};
    /// Whether it holds, fixes or gears anything.
    bool constrained = false;
    /// The URDF, MJCF or SDF file that it came from, if any.
    std::shared_ptr<const ImportedFile> imported{};
};

/// `source` is a path, "-" for standard input, or a family's name. `values` override a file's
/// parameters, or give a family's dimensions and its `mode`. Throws InputError.
ModelFile load_model(const std::string& source, const Assignments& values);
/// The same for a file's text. `path` names it in messages, and locates the tables that it reads.
ModelFile read_model(const std::string& text, const std::string& path, const Assignments& values);

}  // namespace poise
