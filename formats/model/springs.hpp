#pragma once

#include "formats/syntax/field.hpp"
#include "kinematics/model/model.hpp"

namespace poise::reading {

/// The springs and the workspace. The holds must have been read.
void read_springs(const Field& root, Model& model);

/// The 4 × 4 pose of a frame that `read_frame` gave.
Matrix pose_of(const Matrix& frame, bool rounded);
/// Whether one of the link's joints is given only by `near`.
bool is_sketched(const Field& root, const Model& model, const std::string& link);

}  // namespace poise::reading
