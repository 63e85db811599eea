#include "kinematics/series/exact_motion.hpp"

#include <algorithm>
#include <numbers>

#include "algebra/cone/cone.hpp"
#include "algebra/exact/polynomial.hpp"
#include "algebra/linear/definite.hpp"
#include "algebra/linear/echelon.hpp"
#include "kinematics/model/inertia.hpp"

namespace poise {
namespace {

/// The largest fraction of which all are whole multiples.
Rational content(const NaturalPose& vector, Rational start) {
    for (const Rational& x : vector) start = gcd(start, x);
    return start;
}

/// Whether some combination of these upper triangles is positive definite.
bool spans_definite(const Matrix& forms, std::size_t order) {
    ConeProgram program{Reals(forms.size()), {{Cone::Kind::semidefinite, order}}, {}, {}, {}, {}};
    for (const auto& [i, j] : upper_entries(order)) {
        Reals& row = program.g.emplace_back();
        for (const Row& form : forms) {
            const double entry = to_double(form[program.h.size()]);
            if (i == j) program.c[row.size()] += entry;
            row.push_back(-entry * (i == j ? 1 : std::numbers::sqrt2));
        }
        program.h.push_back(i == j ? -1 : 0);
    }
    const ConeSolution found = solve(program);
    if (found.status != ConeSolution::Status::optimal) return false;
    Matrix sum(order, Row(order));
    for (const auto& [i, j] : upper_entries(order)) {
        for (std::size_t k = 0; k < forms.size(); ++k)
            sum[i][j] += Rational::from_double(found.x[k]) * forms[k][entry_index(order, i, j)];
        sum[j][i] = sum[i][j];
    }
    return definiteness(sum) == Definiteness::definite;
}

}  // namespace

ExactMotion::ExactMotion(const NaturalEquations& equations) : equations_(equations) {
    std::vector<Sparse> columns(equations.unknowns);
    for (std::size_t k = 0; k < equations.equations.size(); ++k) {
        for (const auto& [factors, value] : equations.equations[k]) {
            if (degree(factors) == 1) columns[unknown_of(factors[0]) - 1][unknown(k + 1)] = value;
        }
    }
    for (Sparse& each : columns) {
        const auto weights = columns_.add(std::move(each));
        if (!weights) continue;
        NaturalPose vector(equations.unknowns);
        for (const auto& [k, weight] : *weights) vector[k] = weight;
        kernel_.push_back(scaled(vector, 1 / content(vector, 0)));
    }
}

Sparse ExactMotion::quadratic_terms(
    const std::vector<std::array<const NaturalPose*, 2>>& pairs) const {
    Sparse result;
    for (std::size_t k = 0; k < equations_.equations.size(); ++k) {
        Rational total;
        for (const auto& [factors, value] : equations_.equations[k]) {
            if (factors[1] == 0) continue;
            Rational sum;
            for (const auto& [a, b] : pairs)
                sum = sum + (*a)[unknown_of(factors[0]) - 1] * (*b)[unknown_of(factors[1]) - 1];
            total = total + value * sum;
        }
        if (total.sign() != 0) result[unknown(k + 1)] = total;
    }
    return result;
}

bool ExactMotion::reach(std::size_t order) {
    constexpr unsigned choices = 19;
    while (coefficients_.size() < order) {
        const std::size_t known = coefficients_.size();
        std::vector<std::array<const NaturalPose*, 2>> pairs(known);
        for (std::size_t k = 0; k < known; ++k)
            pairs[k] = {&coefficients_[k], &coefficients_[known - 1 - k]};
        const auto [rest, weights] = columns_.reduced(quadratic_terms(pairs));
        if (!rest.empty() || kernel_.empty()) return false;
        NaturalPose next(equations_.unknowns);
        for (const auto& [k, weight] : weights) next[k] = -weight;
        // If every lower order is a multiple of the pace, this one is a multiple of its square,
        // over a denominator that does not grow. So few restarts are needed.
        if (const Rational share = content(next, pace_) / pace_; share != 1) {
            pace_ = pace_ / share;
            coefficients_.clear();
            continue;
        }
        for (const NaturalPose& vector : kernel_) {
            const long weight = kernel_.size() == 1
                                    ? static_cast<long>(known == 0)
                                    : static_cast<long>(random_() % choices) - long{choices / 2};
            next = added(std::move(next), pace_ * weight, vector);
        }
        coefficients_.push_back(std::move(next));
    }
    return true;
}

Series ExactMotion::modulo(const Modulus& modulus) const {
    Series series{Residues(1 + equations_.unknowns)};
    series[0][0] = 1;
    for (const NaturalPose& vector : coefficients_) {
        Residues& residues = series.emplace_back(1);
        for (const Rational& x : vector) residues.push_back(modulus.of(x));
    }
    return series;
}

Matrix ExactMotion::second_order_forms() const {
    // A motion's lowest term lies in the kernel, and at twice its order the equations' quadratic
    // terms must lie in the Jacobian's range. What lies outside it is a set of quadratic forms.
    const auto entries = upper_entries(kernel_.size());
    std::map<Monomial, Row> outside;
    for (std::size_t k = 0; k < entries.size(); ++k) {
        const NaturalPose* a = &kernel_[entries[k].first];
        const NaturalPose* b = &kernel_[entries[k].second];
        for (const auto& [place, value] : columns_.reduced(quadratic_terms({{a, b}, {b, a}})).rest)
            outside.try_emplace(place, entries.size()).first->second[k] = value;
    }
    Matrix forms;
    for (const auto& each : outside) forms.push_back(each.second);
    return forms.empty() ? forms : row_reduce(forms).rows;
}

std::optional<RealCone> ExactMotion::tangent_cone() const {
    const std::size_t order = kernel_.size();
    std::vector<Matrix> forms;
    for (const Row& entries : second_order_forms()) {
        Matrix& form = forms.emplace_back(order, Row(order));
        for (const auto& [i, j] : upper_entries(order))
            form[i][j] = form[j][i] = entries[entry_index(order, i, j)];
    }
    return real_cone(std::move(forms));
}

bool ExactMotion::is_prestressed() const {
    const Matrix forms = second_order_forms();
    return !forms.empty() && spans_definite(forms, kernel_.size());
}

}  // namespace poise
