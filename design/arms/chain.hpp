#pragma once

// Which of a model's joints and links make up a serial arm, and which are its rotors.

#include <optional>
#include <string>
#include <vector>

#include "kinematics/model/model.hpp"

namespace poise::arms {

/// A joint that moves, and the links that it carries rigidly.
struct Stage {
    /// The joint, with its links in order from the ground, and its axis reversed if they were not.
    Joint joint;
    std::vector<std::string> links;
    /// The stage of the arm that it stands on. None for the ground.
    std::optional<std::size_t> parent{};
    /// For a rotor, the stage of the arm that it follows, and the ratio.
    std::size_t leader = 0;
    Scalar ratio{};
};

struct Chain {
    std::vector<Stage> arm;
    std::vector<Stage> rotors;
};

/// Throws InputError if the model is no serial arm, or a link lacks its mass.
Chain chain_of(const Model& model);

}  // namespace poise::arms
