#pragma once

// Models as robot files, as docs/reference/convert.md describes them. Each throws InputError for
// what its format cannot hold.

#include <optional>
#include <string>
#include <vector>

#include "kinematics/model/model.hpp"

namespace poise {

/// Stands in each such file. Its chains of hinges through massless links are single joints.
inline const std::string exported_mark = "<!-- Written by Poise. -->";
/// Makes each such chain one joint again.
void join_chains(Model& model);

std::string write_urdf(const Model& model);
std::string write_mjcf(const Model& model);
/// The comment in the <inertial> of a massless or flat body, which was given a little more.
inline const std::string trace_mark = "With a trace that MuJoCo needs.";
/// Undoes that.
void take_traces_out(Scalar& mass, Row& entries);

/// What the model holds that a robot file cannot, in words.
std::vector<std::string> left_out_of_robot_files(const Model& model);

/// The model as URDF for a name that ends in .urdf, and as MJCF for .xml or .mjcf. Otherwise
/// nothing.
std::optional<std::string> robot_file_for(const std::string& path, const Model& model);

}  // namespace poise
