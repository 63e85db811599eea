#pragma once

// From a theorem's witness to a model that can be built.

#include "classify/answer/answer.hpp"
#include "classify/family/theorem.hpp"
#include "kinematics/loop/exact_pose.hpp"

namespace poise {

/// A linkage with constant dimensions, at a regular pose of one mode.
struct Instance {
    std::string name;
    /// Whether the dimensions were rounded, far below double precision, to keep formulas short.
    bool rounded = false;
    /// The values of the case's symbols.
    Substitution values;
    /// The values of the sines and cosines of the assembly angles, in a degenerate case.
    Substitution assembly;
    /// What the theorem's lengths are multiplied by.
    Scalar unit = 1;
    Loop loop;
    CrankAngles pose;
};
Instance instance_of(const CaseTheorem& theorem, std::size_t mode, const Linkage& linkage);

Design design_of(const Instance& instance, const Bodies& witness, bool dynamic);

}  // namespace poise
