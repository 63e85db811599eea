#include "classify/theorem.hpp"

#include "classify/degenerate.hpp"

namespace poise {
namespace {

/// An obstruction with a threshold counts only with a witness for all that lies beyond it.
void decide_dynamic(const Family& family, const CaseTheorem& theorem, ModeTheorem& mode) {
    const Region& region = theorem.of.region;
    for (const Obstruction& found : obstructions(theorem.bases, mode.conditions, region)) {
        if (!found.threshold) {
            mode.obstruction = found;
            return;
        }
        for (const CouplerHint& hint : family.hints) {
            mode.dynamic_witness = dynamic_witness(theorem.loop, mode.in_links.dynamic, region,
                                                   hint, *found.threshold);
            if (!mode.dynamic_witness) continue;
            mode.obstruction = found;
            return;
        }
    }
}

ModeTheorem derive_mode(const Family& family, const CaseTheorem& theorem,
                        const Component& component) {
    const Region& region = theorem.of.region;
    const auto in_links = [&](const Echelon& echelon) {
        return product(echelon.rows, transposed(theorem.to_links));
    };
    ModeTheorem mode;
    mode.name = component.name;
    mode.factor = component.factor;
    mode.conditions = vanishing_conditions(theorem.momentum, mode.factor, region);
    mode.in_links =
        link_conditions(in_links(mode.conditions.force), in_links(mode.conditions.dynamic), region);
    mode.force_witness = force_witness(theorem.loop, mode.in_links.force, region);
    decide_dynamic(family, theorem, mode);
    return mode;
}

}  // namespace

CaseTheorem derive_theorem(const Family& family, const Case& of) {
    CaseTheorem theorem{of, loop_of(family, shape_of(family, of.pattern)), {}, {}, {}, {}};
    if (is_degenerate(of.pattern)) {
        theorem.modes = spinning_modes(theorem.loop);
        return theorem;
    }
    std::vector<Grid<Trigonometric>> poses;
    for (const Frame& frame : link_frames(theorem.loop)) {
        poses.push_back(frame.pose);
        theorem.bases.push_back(frame.basis);
    }
    theorem.momentum = momentum(poses);
    // About its own axis, the output's conditions come out as simple as the input's.
    const HalfAngle& twist = theorem.loop.bars[base_bar].twist;
    if (!theorem.loop.planar)
        tilt(theorem.momentum, twist.cos() * twist.norm(), twist.sin() * twist.norm());
    theorem.to_links = to_link_parameters(theorem.bases);
    for (const Component& component : components(family, of)) {
        theorem.modes.push_back(derive_mode(family, theorem, component));
    }
    return theorem;
}

}  // namespace poise
