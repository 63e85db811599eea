#pragma once

// The same linkages in Simbody, an independent multibody library, for tests and benchmarks.

#include <array>
#include <memory>
#include <vector>

namespace oracle {

using Triple = std::array<double, 3>;

struct Link {
    double mass = 0;
    Triple com{};
    /// xx, yy, zz, xy, xz, yz.
    std::array<double, 6> inertia{};
};

enum class Type { pin, slider, universal, ball };

struct Joint {
    Type type = Type::pin;
    /// The ground is 0, and the links count from 1.
    std::size_t first = 0;
    std::size_t second = 0;
    Triple at{};
    std::array<Triple, 2> axes{};
};

/// Simbody takes no redundant constraint, so it is told why a pin that closes a loop needs only
/// two.
enum class Space { planar, spherical, general };

/// The first joint turns at constant speed. Every link is the second link of some joint, and
/// the ground of none.
struct Linkage {
    std::vector<Link> links;
    std::vector<Joint> joints;
    Space space = Space::general;
    Triple gravity{};
    double speed = 0;
};

struct Step {
    /// The reactions on the ground, about the origin, which include the weight.
    Triple ground_force{};
    Triple ground_moment{};
    double torque = 0;
    /// For each joint that does not close a loop, its force on its second link.
    std::vector<std::pair<std::size_t, Triple>> forces;
};

class Dynamics {
  public:
    explicit Dynamics(const Linkage& linkage);
    Dynamics(const Dynamics&) = delete;
    Dynamics& operator=(const Dynamics&) = delete;
    ~Dynamics();

    /// Positions, rates and reactions, at a time shortly after the last.
    const Step& at(double time);

  private:
    struct Parts;
    std::unique_ptr<Parts> parts_;
};

}  // namespace oracle
