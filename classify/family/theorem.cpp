#include "classify/family/theorem.hpp"

#include "classify/family/degenerate.hpp"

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

void derive_mode(const Family& family, const CaseTheorem& theorem, ModeTheorem& mode) {
    const Region& region = theorem.of.region;
    const auto in_links = [&](const Echelon& echelon) {
        return product(echelon.rows, transposed(theorem.to_links));
    };

    mode.conditions = vanishing_conditions(theorem.momentum, mode.factor, region);
    mode.in_links =
        link_conditions(in_links(mode.conditions.force), in_links(mode.conditions.dynamic), region);
    mode.force_witness = force_witness(theorem.loop, mode.in_links.force, region);
    decide_dynamic(family, theorem, mode);
}

}  // namespace

LoopMomentum momentum_of(const Loop& loop) {
    LoopMomentum result;
    std::vector<Grid<Trigonometric>> poses;
    for (const Frame& frame : link_frames(loop)) {
        poses.push_back(frame.pose);
        result.bases.push_back(frame.basis);
    }
    result.parts = momentum(poses);
    // About its own axis, the output's conditions come out as simple as the input's.
    const HalfAngle& twist = loop.bars[base_bar].twist;
    if (!loop.planar) tilt(result.parts, twist.cos() * twist.norm(), twist.sin() * twist.norm());
    return result;
}

CaseTheorem modes_of(const Family& family, const Case& of) {
    CaseTheorem theorem{of, loop_of(family, shape_of(family, of.pattern)), {}, {}, {}, {}};
    if (is_degenerate(of.pattern)) {
        theorem.modes = spinning_modes(theorem.loop);
        return theorem;
    }
    for (const Component& component : components(family, of)) {
        ModeTheorem& mode = theorem.modes.emplace_back();
        mode.name = component.name;
        mode.factor = component.factor;
    }
    return theorem;
}

CaseTheorem derive_theorem(const Family& family, const Case& of) {
    CaseTheorem theorem = modes_of(family, of);
    if (is_degenerate(of.pattern)) return theorem;
    LoopMomentum found = momentum_of(theorem.loop);
    theorem.bases = std::move(found.bases);
    theorem.momentum = std::move(found.parts);
    theorem.to_links = to_link_parameters(theorem.bases);
    for (ModeTheorem& mode : theorem.modes) derive_mode(family, theorem, mode);
    return theorem;
}

}  // namespace poise
