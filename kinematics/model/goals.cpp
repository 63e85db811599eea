#include "kinematics/model/goals.hpp"

namespace poise {

std::string to_string(const Criterion& criterion) {
    constexpr std::array measures{"", "mean_square_", "peak_"};
    constexpr std::array loads{"shaking_force", "shaking_moment", "drive", "bearing", "mass"};
    return std::string(measures.at(static_cast<std::size_t>(criterion.measure))) +
           loads.at(static_cast<std::size_t>(criterion.load)) +
           (criterion.joint.empty() ? "" : "." + criterion.joint);
}

}  // namespace poise
