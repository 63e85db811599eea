#pragma once

// Give me this model in world form, or as a robot's file.

#include "verbs/subject.hpp"

namespace poise::verbs {

enum class RobotFormat { urdf, mjcf };

struct ConvertRequest {
    /// None for world form.
    std::optional<RobotFormat> robot{};
    /// What notices call the robot's file.
    std::string name = "a robot's file";
};

struct Conversion {
    Model model;
    /// The text of the robot's file, if one was asked for.
    std::optional<std::string> robot{};
};

Conversion convert(const Subject& subject, const ConvertRequest& request, const Context& context);

/// The request that a file's name implies. Throws InputError for SDF.
ConvertRequest conversion_to(const std::string& path);
/// The text of a design's file, in the form that the path names, and else in JSON or YAML as `json`
/// says. A design whose `origin` is a robot's file of that form is that file with new inertials.
std::string design_file(const Model& design, const ModelFile* origin, const std::string& path,
                        bool json, const Context& context);

}  // namespace poise::verbs
