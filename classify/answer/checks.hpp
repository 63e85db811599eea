#pragma once

// An answer held against a model's masses, and against the numeric engine.

#include "classify/answer/answer.hpp"
#include "kinematics/loads/sampled_conditions.hpp"

namespace poise {

/// Records in each mode which conditions these link parameters miss. The linkage must be constant.
void check_masses(Answer& answer, const Row& parameters);

/// Gives each design a motion, so that it can be simulated as it is. The answer must be for one
/// linkage.
void add_motions(Answer& answer);

/// Derives each mode's conditions again by SVD along its motion, and simulates its designs. Throws
/// InputError unless the answer is for one linkage in numbers.
void cross_check(Answer& answer);
/// The same for one mode, whose samples are at hand.
void cross_check(const SampledMode& sampled, Mode& mode, double tolerance);

/// Lowers the evidence of an answer whose certificate the checker does not accept.
void mark_unproved(Answer& answer);

}  // namespace poise
