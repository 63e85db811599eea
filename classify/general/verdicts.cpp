#include "classify/general/verdicts.hpp"

#include <algorithm>
#include <cmath>

#include "algebra/linear/definite.hpp"
#include "algebra/linear/noisy.hpp"
#include "classify/feasibility/feasibility.hpp"
#include "classify/general/reasons.hpp"
#include "classify/general/second_opinion.hpp"

namespace poise {
namespace {

Scalar power_of_ten_near(double x) { return pow(Rational(10), std::lround(std::log10(x))); }

bool joints_coincide(const Model& model) {
    return std::ranges::count(model.joints, model.joints.front().at, &Joint::at) ==
           std::ssize(model.joints);
}

/// A kilogram, or else a tenth of the fixed links' mass, in round figures.
Scalar mass_unit(const Model& model) {
    double total = 0;
    for (const Link& link : model.links) {
        if (link.fixed && link.inertia) total += to_double(link.inertia->mass);
    }
    return total == 0 ? 1 : power_of_ten_near(total / 10);
}

/// A unit of mass, shared among the link's joints and spread a little about each.
Row bare_link(const Model& model, const Link& link, const LinkFrame& frame, const Scalar& length) {
    Row sum(frame.parameters());
    const Scalar mass = mass_unit(model);
    long count = 0;
    for (const Joint& joint : model.joints) {
        if (!joins(joint, link.name)) continue;
        const Inertia lump{mass, joint.at, diagonal(Row(3, mass * length * length / 50))};
        sum = added(sum, Scalar(1), parameters_in(frame, lump));
        ++count;
    }
    return scaled(sum, Scalar(Rational(1, count)));
}

/// The extent of one link's joints alone, or of the linkage if they coincide.
double extent_of(const Model& model, const Link& link) {
    Model own;
    std::ranges::copy_if(model.joints, std::back_inserter(own.joints),
                         [&](const Joint& joint) { return joins(joint, link.name); });
    return extent(joints_coincide(own) ? model : own);
}

/// The joints' points and axes in the link's frame, with this unit of length.
Matrix joint_vectors(const Model& model, const Link& link, const LinkFrame& frame,
                     const Scalar& length) {
    Matrix vectors;
    const auto add = [&](const Row& world, long weight) {
        Row& vector = vectors.emplace_back(components(frame, world));
        vector.resize(frame.order() - 1);
        vector.emplace_back(weight * length);
    };
    for (const Joint& joint : model.joints) {
        if (!joins(joint, link.name)) continue;
        add(added(joint.at, Scalar(-1), frame.origin), 1);
        if (frame.planar) continue;
        for (const Row& axis : joint.axes) add(axis, 0);
    }
    return vectors;
}

/// The solver works in units near the linkage's mass, and near its size or that of each link.
class Solver {
  public:
    Solver(const ModelMode& of, bool by_link)
        : problem_{of.frames, {}, {}, {}, of.conditions.noise} {
        for (const Link& link : of.model.links) {
            const LinkFrame& frame = of.frames[problem_.links.size()];
            const Scalar length =
                power_of_ten_near((by_link ? extent_of(of.model, link) : extent(of.model)) / 2);
            std::ranges::copy(scaled(parameter_units({frame}, length), mass_unit(of.model)),
                              std::back_inserter(units_));
            Row own = link.fixed ? parameters_in(frame, link.inertia)
                                 : bare_link(of.model, link, frame, length);
            for (std::size_t k = 0; k < own.size(); ++k)
                own[k] /= units_[units_.size() - own.size() + k];
            problem_.links.push_back(std::move(own));
            problem_.fixed.push_back(link.fixed);
            problem_.joints.push_back(joint_vectors(of.model, link, frame, length));
        }
        force_ = in_units(of.conditions.force).rows;
    }

    std::optional<Row> design(const Echelon& conditions) {
        problem_.conditions = in_units(conditions);
        const auto found = light_design(problem_);
        return found ? std::optional(times(*found, true)) : std::nullopt;
    }
    /// Each is on fewer links than the last.
    Matrix obstructions(const Echelon& conditions) {
        problem_.conditions = in_units(conditions);
        Matrix found = obstructing_rows(problem_, force_);
        for (Row& row : found) {
            std::ranges::replace_if(
                row, [&](const Scalar& x) { return is_negligible(x, 10 * problem_.noise); }, 0);
            row = times(row, false);
        }
        return found;
    }
    bool only_triangle_obstructs(const Echelon& conditions) {
        problem_.conditions = in_units(conditions);
        return !problem_.frames.front().planar && has_design_beyond_triangle(problem_);
    }

  private:
    Row times(Row row, bool up) const {
        for (std::size_t k = 0; k < row.size(); ++k) {
            if (!row[k].is_zero()) row[k] = up ? row[k] * units_[k] : row[k] / units_[k];
        }
        return row;
    }
    Echelon in_units(Echelon conditions) const {
        for (std::size_t k = 0; k < conditions.rows.size(); ++k)
            conditions.rows[k] =
                scaled(times(conditions.rows[k], true), 1 / units_[conditions.pivots[k]]);
        return conditions;
    }

    BalanceProblem problem_;
    Row units_;
    Matrix force_;
};

/// Whether each link's part is a sum of moments of inertia and of its mass. The triangle inequality
/// then plays no part: Y's upper block is trace(W) − W for a W that is semidefinite.
bool needs_no_triangle(const ModelMode& of, const Row& obstruction) {
    for (std::size_t link = 0; link < of.frames.size() && !of.model.planar; ++link) {
        const LinkFrame& frame = of.frames[link];
        const Row y = link_part(obstruction, link, frame.parameters());
        Matrix w{
            {y[4], y[7] / 2, y[8] / 2}, {y[7] / 2, y[5], y[9] / 2}, {y[8] / 2, y[9] / 2, y[6]}};
        for (std::size_t k = 0; k < 3; ++k) w[k][k] *= dot(frame.axes[k], frame.axes[k]);
        if (!of.model.links[link].fixed && definiteness(w) == Definiteness::neither) return false;
    }
    return true;
}

Model with_parameters(const ModelMode& of, const Row& parameters) {
    Model model = of.model;
    for (std::size_t k = 0; k < model.links.size(); ++k) {
        if (!model.links[k].fixed)
            model.links[k].inertia =
                inertia_of(of.frames[k], link_part(parameters, k, of.frames[k].parameters()));
    }
    return model;
}

BalanceProof possibility(const ModelMode& of, const Model& design, bool dynamic,
                         decltype(by_relations) method) {
    std::vector<Matrix> witness;
    witness.reserve(design.links.size());
    for (const Link& link : design.links)
        witness.push_back(world_pseudo_inertia(link.inertia, design.planar));
    auto identities = method(*of.equations, momentum_of(*of.equations, witness, dynamic));
    if (!identities) return {};
    return Possibility{std::move(witness), std::move(*identities)};
}

bool is_missing(const BalanceProof& proof) { return std::holds_alternative<std::monostate>(proof); }

/// Where the design itself needs a lemma, a heavier one that does not is the shorter proof.
BalanceProof proof_for(const ModelMode& of, const Model& design, bool dynamic, Solver& solver) {
    BalanceProof proof = possibility(of, design, dynamic, by_linear_equations);
    if (is_missing(proof) && !dynamic) {
        const Matrix stricter =
            linear_conditions(*of.equations, momentum_form(*of.equations, of.frames));
        if (const auto other = solver.design(row_reduce(stricter)))
            proof = possibility(of, with_parameters(of, *other), dynamic, by_linear_equations);
    }
    return is_missing(proof) ? possibility(of, design, dynamic, by_relations) : proof;
}

Design finished(const ModelMode& of, Model model, const Mode& mode, bool dynamic) {
    if (!of.displacements.empty()) model = moved(std::move(model), of.displacements);
    // Rounding must not part the joints of a spherical linkage: their distance would be its size.
    if (joints_coincide(of.model) && std::ranges::none_of(model.joints, travels)) {
        for (Joint& joint : model.joints) joint.at = of.model.joints.front().at;
    }
    model.name = title_of(model) + (dynamic ? ", dynamically balanced" : ", force balanced");
    // A geometry that is only nearly special jerks where it narrowly misses a change point.
    if (model.motion.drives.empty())
        model.motion = mode.force.design
                           ? mode.force.design->model.motion
                           : trial_motion(model, of.tolerance, of.conditions.noise > 0);
    return {std::move(model), {}, {}, !of.displacements.empty()};
}

/// Leaves the verdict as it is, if the solver finds neither an obstruction nor a design.
void try_to_decide(const ModelMode& of, Solver solver, bool dynamic, Mode& mode,
                   Decision& decision) {
    Balance& balance = dynamic ? mode.dynamic : mode.force;
    BalanceProof& proof = decision.proofs.at(dynamic ? 1 : 0);
    const Echelon& conditions = of.conditions.of(dynamic);
    // The checker has no rule for gears, whose equations are not polynomials in the pose.
    const bool provable = of.equations != nullptr && of.model.gears.empty();
    Matrix rows = solver.obstructions(conditions);
    if (of.sampled != nullptr && !rows.empty()) {
        const SampledBalance& sampled = dynamic ? of.sampled->dynamic : of.sampled->force;
        std::erase_if(rows, [&](const Row& row) {
            return !clearly_obstructs(of.model, of.frames, sampled, row, of.tolerance);
        });
        // A design from the same rounded conditions would be no more certain.
        if (rows.empty()) return leave_undecided(balance);
    }
    if (!rows.empty()) {
        const Row& row = rows.back();
        const bool triangle =
            !needs_no_triangle(of, row) && solver.only_triangle_obstructs(conditions);
        balance.verdict = Verdict::impossible;
        balance.reason =
            reason_for(of.model, of.frames, {row, dynamic, triangle}, of.sampled == nullptr);
        decision.obstructions.at(dynamic ? 1 : 0) = row;
        if (provable) proof = impossibility(*of.equations, of.frames, conditions, row, dynamic);
    } else if (const auto parameters = solver.design(conditions)) {
        balance.verdict = Verdict::possible;
        Model design = with_parameters(of, *parameters);
        if (provable) proof = proof_for(of, design, dynamic, solver);
        balance.design = finished(of, std::move(design), mode, dynamic);
    }
}

}  // namespace

void leave_undecided(Balance& balance) {
    balance.verdict = Verdict::undecided;
    balance.reason = "it turns on a coefficient that floating point cannot tell from zero";
    balance.obstruction.clear();
    balance.design.reset();
}

Decision decide(const ModelMode& of, Mode& mode) {
    const Solver solver(of, false);
    Decision decision;
    for (const bool dynamic : {false, true}) {
        Balance& balance = dynamic ? mode.dynamic : mode.force;
        BalanceProof& proof = decision.proofs.at(dynamic ? 1 : 0);
        if (mode.force.verdict == Verdict::impossible) {
            balance.verdict = Verdict::impossible;
            balance.reason = "not even the force can be balanced";
            if (!is_missing(decision.proofs[0])) proof = Impossibility{};
        } else {
            try_to_decide(of, solver, dynamic, mode, decision);
        }
        // Other units would magnify the noise of sampled conditions.
        if (balance.verdict == Verdict::undecided && of.equations != nullptr)
            try_to_decide(of, Solver(of, true), dynamic, mode, decision);
        if (!is_missing(proof)) balance.evidence = Evidence::proved;
    }
    return decision;
}

}  // namespace poise
