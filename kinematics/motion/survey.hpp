#pragma once

// How a model can move, found in floating point.

#include <array>
#include <optional>
#include <string>
#include <vector>

#include "kinematics/model/model.hpp"

namespace poise {

/// How far a geometry may miss a special one and still count as it, as a fraction of its size.
constexpr double default_tolerance = 1e-9;

/// Links that can turn together about a line through their joints while nothing else moves.
struct IdleSpin {
    std::vector<std::string> links;
    std::array<std::string, 2> between;
};

/// How far one joint can move from the model's pose while the other drives hold still.
struct DriveRange {
    std::string joint;
    /// The limits, in radians or metres. There is none on a side where the joint turns fully, or
    /// slides on.
    std::optional<double> low;
    std::optional<double> high;
    /// The values within the range at which the linkage passes a change point.
    std::vector<double> change_points;
    /// Those of its ends that are no clear dead centres, but only as far as the motion was
    /// followed.
    std::vector<double> undecided_ends{};
};

struct Survey {
    /// The joints round each independent loop.
    std::vector<std::vector<std::string>> loops;
    /// The Chebychev-Grübler-Kutzbach count.
    long counted_mobility = 0;
    /// The freedoms of first order at the model's pose, idle spins included.
    long instant_mobility = 0;
    /// The freedoms at poses that a walk from there reaches: fewer at a change point, and none if
    /// the linkage is only shaky.
    long mobility = 0;
    long redundant_constraints = 0;
    std::vector<IdleSpin> idle_spins;
    /// The ranges of the drives with laws; or, with one freedom and no such drives, of the joints
    /// on the ground.
    std::vector<DriveRange> ranges;
    /// Why there are no ranges, if there are none.
    std::string no_ranges;
};

Survey survey(const Model& model, double tolerance = default_tolerance);
/// Its mobility without the idle spins.
long useful_freedoms(const Model& model, double tolerance);

/// A motion that the model can make: a full turn if one drive can do that, and otherwise small
/// oscillations. It has no drives if none is found.
/// If `clear`, it also keeps away from change points.
Motion trial_motion(const Model& model, double tolerance = default_tolerance, bool clear = false);

}  // namespace poise
