#include "classify/general/freedom.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "algebra/numeric/quadrics.hpp"
#include "base/errors.hpp"
#include "kinematics/model/centring.hpp"
#include "kinematics/series/exact_motion.hpp"

namespace poise {
namespace {

using PoseKind = ExactFreedom::Kind;

ExactFreedom without_freedom(const Model& model) {
    if (!model.gears.empty())
        return {.kind = PoseKind::rigid, .reason = "Its joints and gears leave it no freedom."};
    return {.kind = PoseKind::rigid,
            .reason = "Its joints leave it no freedom.",
            .lock = std::vector<NaturalPose>()};
}

/// Each loop can double the order at which a shaky linkage locks.
std::size_t order_to_try(const Model& model, bool walk_moves) {
    const std::size_t loops = model.joints.size() - model.links.size();
    return walk_moves ? std::size_t{8} << std::min<std::size_t>(loops, 5) : 256;
}

/// The proof of rigidity, if there is one, for a pose whose series stop after the order `solved`.
std::optional<ExactFreedom> only_shaky(const NaturalEquations& equations, long mobility,
                                       std::size_t solved) {
    ExactMotion motion(equations);
    // With one freedom of first order, any motion would be the one curve that the series follows.
    if (mobility == 1 && !motion.reach(solved + 1)) {
        return ExactFreedom{
            .kind = PoseKind::rigid,
            .reason =
                fmt::format("It is only shaky: its one freedom of first order locks at order {}.",
                            motion.coefficients().size() + 1),
            .lock = motion.coefficients()};
    }
    if (mobility == 1 || !motion.is_prestressed()) return std::nullopt;
    return ExactFreedom{
        .kind = PoseKind::rigid,
        .reason = fmt::format("It is only shaky: it has {} freedoms of first order, but a "
                              "stress in its links resists them all.",
                              mobility)};
}

}  // namespace

ExactFreedom exact_freedom(const Model& model, const NaturalEquations& equations,
                           const SampledModes& sampled, double tolerance) {
    SeriesMotion motion(equations, Modulus(counting_prime));
    const auto mobility = static_cast<long>(motion.mobility());
    const bool moves = !sampled.modes.empty();
    const bool agrees = moves && sampled.instant_mobility == mobility;
    const bool walked = agrees && sampled.modes[0].mobility == mobility;
    ExactFreedom regular{PoseKind::regular, mobility, walked ? sampled.modes.data() : nullptr};

    // The first order settles it, unless the constraints are dependent.
    if (moves && sampled.instant_mobility > mobility && tolerance > 0)
        return {PoseKind::near_special};
    if (mobility == 0) return without_freedom(model);
    if (mobility == sampled.counted_mobility) return regular;

    // An overconstrained linkage has series that go on, and a walk that agrees.
    const std::size_t order = order_to_try(model, moves);
    const std::size_t solved = motion.up_to(order).size() - 1;
    if (walked && solved == order) return regular;
    if (walked && solved < 3 && tolerance > 0) return {PoseKind::near_special};

    // What is left is a singular pose.
    if (solved < order && model.gears.empty()) {
        if (auto rigid = only_shaky(equations, mobility, solved)) return std::move(*rigid);
    }
    if (agrees && !walked) return {PoseKind::change_point};
    if (moves || solved == order)
        throw Undecided("the series and a walk from the pose disagree on how the linkage moves" +
                        singular_remedy);
    return {PoseKind::unsettled};
}

// Each simple real solution of the second-order equations is the tangent of at most one branch. So
// none is missing if a branch was followed along each.
std::optional<std::string> doubt_about_branches(const Model& model, const SampledModes& sampled) {
    const NaturalEquations equations = natural_equations(centred(model).model);
    const auto cone = ExactMotion(equations).tangent_cone();
    if (!cone) {
        return fmt::format(
            "the branches could not be counted exactly, as happens where they touch, differ in "
            "mobility, or number more than {}. Those here were found in floating point",
            1U << most_quadrics);
    }
    const auto fits = [&](const SampledMode& mode) {
        return mode.mobility == static_cast<long>(cone->dimension);
    };
    if (sampled.along_tangents == cone->lines && sampled.branches == cone->lines &&
        std::ranges::all_of(sampled.modes, fits))
        return std::nullopt;
    return fmt::format(
        "the equations of second order allow {} directions of motion, and {} could be followed",
        cone->lines, sampled.along_tangents);
}

}  // namespace poise
