#pragma once

// The torques that hold a linkage still against its weight and its springs. By virtual work, each
// is the derivative of the potential energy along its joint.

#include <array>
#include <vector>

#include "kinematics/loads/loads.hpp"
#include "kinematics/loads/workspace_poses.hpp"

namespace poise {

/// Where a spring's values stand in a list: the coordinates of both anchors, and then these two.
constexpr std::size_t stiffness_place = 6;
constexpr std::size_t free_length_place = 7;
/// A spring's anchors meet when they are closer than this share of its free length.
constexpr double least_span_share = 1e-9;
using SpringValues = std::array<double, 8>;

const Adjustable& value_at(const Spring& spring, std::size_t place);
Adjustable& value_at(Spring& spring, std::size_t place);

/// A spring in floating point. Links are counted from the ground, which is 0.
struct PlainSpring {
    std::array<std::size_t, 2> links{};
    SpringValues values{};

    Xyz anchor(std::size_t end) const {
        return {values[3 * end], values[3 * end + 1], values[3 * end + 2]};
    }
};
std::vector<PlainSpring> plain_springs(const Model& model);

/// A spring at one pose. Both must outlive it.
class Stretch {
  public:
    Stretch(const PlainSpring& spring, const WorkspacePose& held_pose);

    double span() const { return span_; }
    /// Its share of a joint's holding torque.
    double torque(std::size_t joint) const;
    /// The derivatives of that by the spring's values.
    SpringValues gradient(std::size_t joint) const;

  private:
    Xyz parting(std::size_t joint) const;

    const PlainSpring& spring_;
    const WorkspacePose& held_pose_;
    std::array<Xyz, 2> ends_;
    double span_;
    /// The direction from the first anchor to the second, or zero where they meet.
    Xyz unit_;
    /// The force over the stiffness.
    Xyz extension_;
};

/// For each pose, what the weight alone asks of each joint, and then of each idle spin.
Grid<double> weight_torques(const Model& model, const WorkspacePoses& workspace);

struct HeldPose {
    std::vector<double> values;
    /// Each joint's holding torque without the springs, and with them.
    std::vector<double> bare;
    std::vector<double> sprung;
    /// The length of each spring.
    std::vector<double> lengths;
};

struct Holding {
    std::vector<HoldingJoint> joints;
    std::vector<HeldPose> poses;
    std::vector<std::string> idle_spins;
    /// The largest torque that it takes to hold one of them.
    double spin_torque = 0;
};
/// Throws InputError where a spring's force has no direction.
Holding holding_of(const Model& model, const WorkspacePoses& workspace);

struct HoldingFigures {
    Figures size;
    /// The first pose with that peak.
    std::size_t pose = 0;
};
HoldingFigures figures_of(const Holding& holding, std::size_t joint, bool sprung);
/// Half the sum of the squares of all the torques, with the springs.
double objective_of(const Holding& holding);
/// A spring's least and greatest length.
std::array<double, 2> length_range(const Holding& holding, std::size_t spring);

}  // namespace poise
