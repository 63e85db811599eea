#include "classify/family/degenerate.hpp"

#include <algorithm>
#include <map>

#include "algebra/exact/elementary.hpp"

namespace poise {
namespace {

using PoseMatrix = Grid<Trigonometric>;

/// The links' poses as the base's spin turns by θ1, and the links' own spins by θ2.
std::vector<PoseMatrix> spinning_poses(const Loop& loop) {
    const auto joint = [&](std::size_t link, const char* name) {
        if (loop.bars[link].degenerate()) return turn(cosine({0, 1}), sine({0, 1}));
        const HalfAngle angle{name != nullptr ? symbol(name) : Scalar(), 1};
        return constant(turn(angle.cos(), angle.sin()));
    };
    std::vector<PoseMatrix> poses{
        joint(input_bar, nullptr),
        product(constant(along(loop.bars[input_bar])), joint(coupler_bar, assembly_symbols[1])),
        product(constant(along(loop.bars[base_bar])), joint(output_bar, assembly_symbols[0]))};
    for (PoseMatrix& pose : poses) {
        pose = in_space_of(loop, product(turn(cosine({1, 0}), sine({1, 0})), pose));
    }
    return poses;
}

/// The linear and the angular momentum's conditions. Every coefficient must vanish, because every
/// pair of angles is a pose.
struct SpinRows {
    Matrix to_links;
    std::array<Matrix, 2> rows;

    void add(const std::vector<PoseMatrix>& poses, std::size_t angle) {
        for (const MomentumPart& part : momentum(poses)) {
            const std::vector<Laurent>& entries = part.per_rate[angle];
            std::map<Point, Row> by_monomial;
            for (std::size_t k = 0; k < entries.size(); ++k) {
                for (const auto& [monomial, coefficient] : entries[k].terms()) {
                    by_monomial.try_emplace(monomial, entries.size()).first->second[k] =
                        coefficient;
                }
            }
            for (const auto& each : by_monomial) {
                rows[part.linear ? 0 : 1].push_back(product(to_links, each.second));
            }
        }
    }
};

LinkConditions spin_conditions(const Loop& loop) {
    const Matrix unit = identity(loop.frame_size());
    SpinRows spins{to_link_parameters(std::vector(moving_links, unit)), {}};
    for (std::size_t link = 0; link < moving_links; ++link) {
        if (!loop.bars[link].degenerate()) continue;
        std::vector<PoseMatrix> poses(moving_links, constant(unit));
        poses[link] = in_space_of(loop, turn(cosine({0, 1}), sine({0, 1})));
        spins.add(poses, 1);
    }
    if (loop.bars[base_bar].degenerate()) spins.add(spinning_poses(loop), 0);
    // The half-tangents of the assembly angles may be negative or infinite, but they enter only
    // through sines and cosines, and the cranks' own parameters take the pivots that they would.
    return link_conditions(spins.rows[0], spins.rows[1], {});
}

}  // namespace

std::vector<ModeTheorem> spinning_modes(const Loop& loop) {
    const long count = std::ranges::count_if(loop.bars, &Bar::degenerate);
    ModeTheorem mode;
    mode.name = "spinning";
    mode.mobility = std::min<long>(count, moving_links);
    mode.in_links = spin_conditions(loop);
    mode.force_witness = force_witness(loop, mode.in_links.force, {});
    if (count > 1) return {mode};
    std::vector<ModeTheorem> modes(2, mode);
    modes[1].name = "mirror image";
    return modes;
}

std::array<Angle, 2> assembly_angles(const Loop& loop, const CrankAngles& pose) {
    const auto poses = link_poses(loop, pose);
    const auto turned = [&](BarIndex bar, BarIndex link) {
        const Matrix joint = product(poses[input_bar], along(loop.bars[bar]));
        const Row x = column(poses[link], 0);
        return Angle{rationalized(dot(column(joint, 0), x)),
                     rationalized(dot(column(joint, 1), x))};
    };
    return {turned(base_bar, output_bar), turned(input_bar, coupler_bar)};
}

}  // namespace poise
