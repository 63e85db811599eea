#include "classify/certificate/family.hpp"

#include <algorithm>
#include <map>
#include <tuple>

#include "algebra/exact/infix.hpp"
#include "base/errors.hpp"

namespace poise {
namespace {

[[noreturn]] void give_up(const std::string& why) { throw Undecided("no certificate: " + why); }

Product factored(const Scalar& polynomial) {
    const auto [number, powers] = factorization(polynomial);
    Product result;
    if (number != 1) result.emplace_back(number);
    for (const auto& [factor, power] : powers) {
        result.insert(result.end(), static_cast<std::size_t>(power), factor);
    }
    return result;
}

/// A positive multiple of all the values' denominators.
Scalar clearing_factor(const Row& values, const Region& region,
                       const std::optional<Scalar>& margin) {
    const auto [number, powers] = factorization(common_denominator(values));
    Scalar result = abs(number);
    for (const auto& [factor, power] : powers) {
        if (is_positive(pow(factor, power), region, true, margin)) {
            result *= pow(factor, power);
        } else if (is_positive(-pow(factor, power), region, true, margin)) {
            result *= -pow(factor, power);
        } else if (is_nonzero(factor, region)) {
            result *= pow(factor, power + 1);
        } else {
            give_up("a multiplier has a pole at " + infix_relation(factor, "="));
        }
    }
    return result;
}

Row weights_of(const LinkSquares& squares) {
    Row weights;
    for (const auto& link : squares) {
        for (const Square& square : link) weights.push_back(square.weight);
    }
    return weights;
}

FactoredSquares factored(const LinkSquares& squares, const Scalar& multiple) {
    FactoredSquares result;
    for (std::size_t link = 0; link < moving_links; ++link) {
        for (const Square& square : squares[link]) {
            result[link].push_back({factored(square.weight * multiple), {}});
            for (const Scalar& x : square.vector) result[link].back().vector.push_back(factored(x));
        }
    }
    return result;
}

FactoredSquares witness_squares(const CaseTheorem& theorem, const Bodies& bodies,
                                const std::optional<Scalar>& margin) {
    LinkSquares squares;
    for (std::size_t link = 0; link < moving_links; ++link) {
        const auto found = polynomial_squares(
            congruent(pseudo_inertia(bodies[link]), inverse(theorem.bases[link])));
        if (!found) give_up("a witness is not a real link");
        squares[link] = *found;
    }
    return factored(squares, clearing_factor(weights_of(squares), theorem.of.region, margin));
}

void add_obstruction(const CaseTheorem& theorem, const Conditions& conditions,
                     const Obstruction& obstruction, ModeProof& proof) {
    Matrix rows;
    for (std::size_t k = 0; k < conditions.steady.rows.size(); ++k)
        rows.push_back(conditions.terms[k].row);
    const auto weights = combination(rows, obstruction.row);
    if (!weights) give_up("an obstruction does not follow from the conditions");
    std::map<std::tuple<std::size_t, std::size_t, bool>, Laurent> by_part;
    for (std::size_t k = 0; k < rows.size(); ++k) {
        const MomentumPart& part = theorem.momentum[conditions.terms[k].part];
        for (const auto& [row, column, weight] : part.entries) {
            Laurent& sum = by_part[{row, column, part.imaginary}];
            sum = sum + conditions.terms[k].functional * (weight * (*weights)[k]);
        }
    }
    Row values = weights_of(obstruction.squares);
    for (const auto& each : by_part) {
        for (const auto& term : each.second.terms()) values.push_back(term.second);
    }
    const Scalar multiple = clearing_factor(values, theorem.of.region, {});
    for (const auto& [place, sum] : by_part) {
        const auto& [row, column, imaginary] = place;
        if (!sum.is_zero()) proof.multipliers.push_back({row, column, imaginary, sum * multiple});
    }
    proof.obstruction = factored(obstruction.squares, multiple);
}

/// Constant weights with which some of the equations add up to the target, and which have no pole
/// in the region.
std::optional<Row> closure_weights(const std::vector<Laurent>& equations, const Laurent& target,
                                   const Region& region) {
    const std::vector<Point> box = lattice_points(bounding_box({{-2, -2}, {2, 2}}));
    const auto as_row = [&](const Laurent& f) {
        Row row;
        for (const Point point : box) row.push_back(f[point]);
        return row;
    };
    for (unsigned chosen = 1; chosen < 1U << equations.size(); ++chosen) {
        Matrix rows;
        for (std::size_t k = 0; k < equations.size(); ++k) {
            rows.push_back(as_row((chosen >> k & 1U) != 0 ? equations[k] : Laurent()));
        }
        auto weights = combination(rows, as_row(target));
        if (weights && is_nonzero(common_denominator(*weights), region)) return weights;
    }
    return std::nullopt;
}

std::vector<Laurent> closure_multipliers(const CaseTheorem& theorem) {
    Laurent all(1);
    for (const ModeTheorem& mode : theorem.modes) all = all * mode.factor;
    const std::vector<Laurent> equations = closure_equations(theorem.loop);
    for (const Point shift : {Point{-1, -1}, Point{-1, 0}}) {
        const auto weights = closure_weights(equations, all * Laurent(1, shift), theorem.of.region);
        if (!weights) continue;
        const Row polynomials = scaled(*weights, common_denominator(*weights));
        return {polynomials.begin(), polynomials.end()};
    }
    give_up("the closure equations do not combine to the modes' product");
}

ModeProof mode_proof(const CaseTheorem& theorem, const ModeTheorem& mode) {
    if (!mode.force_witness || !mode.obstruction) give_up("a verdict is undecided");
    ModeProof proof;
    proof.factor = mode.factor;
    proof.force_witness = witness_squares(theorem, *mode.force_witness, {});
    proof.threshold = mode.obstruction->threshold;
    if (mode.dynamic_witness) {
        proof.dynamic_witness = witness_squares(theorem, *mode.dynamic_witness, proof.threshold);
    }
    add_obstruction(theorem, mode.conditions, *mode.obstruction, proof);
    return proof;
}

}  // namespace

CaseProof proof_of(const CaseTheorem& theorem) {
    CaseProof proof{theorem.of.pattern, {}, {}};
    if (is_degenerate(proof.pattern)) {
        proof.modes.resize(theorem.modes.size());
        return proof;
    }
    proof.closure = closure_multipliers(theorem);
    for (const ModeTheorem& mode : theorem.modes) proof.modes.push_back(mode_proof(theorem, mode));
    return proof;
}

}  // namespace poise
