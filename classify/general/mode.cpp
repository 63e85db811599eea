#include "classify/general/mode.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "algebra/exact/elementary.hpp"
#include "classify/family/placement.hpp"
#include "classify/general/symbolic_force.hpp"
#include "kinematics/model/inertia.hpp"

namespace poise {
namespace {

/// A basis of the dynamic conditions, which starts with one of the force conditions.
Matrix simplest(const ModeConditions& conditions) {
    const bool exact = conditions.noise == 0;
    Matrix rows = exact ? sparsified(conditions.force.rows, 0, {}) : conditions.force.rows;
    // The rows with new pivots are enough, unless noise made the two reductions choose differently.
    for (const bool shared : {false, true}) {
        for (std::size_t k = 0;
             k < conditions.dynamic.rows.size() && rows.size() < conditions.dynamic.rows.size();
             ++k) {
            if ((std::ranges::count(conditions.force.pivots, conditions.dynamic.pivots[k]) != 0) ==
                shared)
                rows.push_back(conditions.dynamic.rows[k]);
        }
    }
    return exact ? sparsified(rows, conditions.force.rows.size(), {}) : rows;
}

/// Turns rows on the reduced parameters into rows on the true ones, whose coefficients are small
/// whole multiples of square roots.
class Presenter {
  public:
    explicit Presenter(const ModelMode& of) : exact_(of.conditions.noise == 0) {
        for (const LinkFrame& frame : of.frames) {
            for (const Scalar& square : squared_scales(frame)) {
                const Term term = terms(exact_ ? sqrt(1 / square) : 1).front();
                factors_.push_back(term.coefficient);
                roots_.push_back(to_scalar({1, term.powers}));
            }
        }
    }

    /// What the row is multiplied by.
    Scalar multiple(const Row& row) const {
        if (!exact_) return 1;
        Rational content;
        Row roots;
        long sign = 0;
        for (std::size_t k = 0; k < row.size(); ++k) {
            if (row[k].is_zero()) continue;
            content = gcd(content, row[k].rational() * factors_[k]);
            roots.push_back(roots_[k]);
            if (sign == 0) sign = row[k].rational().sign();
        }
        const bool alike = std::ranges::count(roots, roots.front()) == std::ssize(roots);
        return sign / (alike ? content * roots.front() : content);
    }
    Row shown(Row row, const Scalar& multiple) const {
        for (std::size_t k = 0; k < row.size(); ++k) {
            if (!row[k].is_zero()) row[k] = row[k] * factors_[k] * (roots_[k] * multiple);
        }
        return row;
    }

  private:
    bool exact_;
    std::vector<Rational> factors_;
    Row roots_;
};

/// Rounded masses, or sampled conditions, cannot be met more closely than their noise.
std::vector<Miss> misses_of(const ModelMode& of, const Matrix& rows, const Presenter& presenter) {
    Row own;
    double mass = 0;
    for (std::size_t k = 0; k < of.frames.size(); ++k) {
        const Row part = parameters_in(of.frames[k], of.model.links[k].inertia);
        own.insert(own.end(), part.begin(), part.end());
        mass += to_double(part[0]);
    }
    const Row units = parameter_units(of.frames, Rational::from_double(extent(of.model)));
    std::vector<Miss> misses;
    for (std::size_t k = 0; k < rows.size(); ++k) {
        const Scalar value = dot(rows[k], own);
        double terms = 0;
        double typical = 0;
        for (std::size_t j = 0; j < own.size(); ++j) {
            if (rows[k][j].is_zero()) continue;
            terms += std::abs(to_double(rows[k][j]) * to_double(own[j]));
            typical += std::abs(to_double(rows[k][j] * units[j])) * mass;
        }
        if (decided_sign(value) == Sign::zero) continue;
        const double size = std::abs(to_double(value));
        if (size > of.conditions.noise * (terms + typical))
            misses.push_back({k, value * presenter.multiple(rows[k]), size / terms});
    }
    return misses;
}

std::string outline(const BalanceProof& proof) {
    if (const auto* no = std::get_if<Impossibility>(&proof); no != nullptr && !no->motion.empty()) {
        return fmt::format(
            "The certificate follows a motion to order {}, whose momentum gives these conditions.",
            no->motion.size());
    }
    const auto* yes = std::get_if<Possibility>(&proof);
    if (yes == nullptr) return "";
    const std::size_t relations = yes->identities.relations.size();
    return relations == 0 ? "The certificate writes a design's momentum as a combination of the "
                            "joints' linear equations."
                          : fmt::format(
                                "The certificate derives {} linear and quadratic relations that "
                                "hold on this mode, and "
                                "writes the design's momentum as a combination of them.",
                                relations);
}

}  // namespace

std::vector<std::string> parameter_labels(const Model& model) {
    std::vector<std::string> names;
    for (const std::string& label : labels_of(model).links) {
        for (const std::string& name : parameter_names(model.planar ? 3 : 4))
            names.push_back(fmt::format("{}_{}", name, label));
    }
    return names;
}

std::array<BalanceProof, 2> describe(const ModelMode& of, bool explain, Mode& mode) {
    const Presenter presenter(of);
    const Matrix rows = simplest(of.conditions);
    for (const Row& row : rows)
        mode.dynamic.conditions.push_back(presenter.shown(row, presenter.multiple(row)));
    mode.force.conditions.assign(
        mode.dynamic.conditions.begin(),
        mode.dynamic.conditions.begin() + std::ssize(of.conditions.force.rows));
    mode.symbolic = symbolic_force(of.model, of.frames, of.conditions);
    Decision decision = decide(of, mode);
    const bool has_masses = std::ranges::any_of(
        of.model.links, [](const Link& link) { return link.inertia.has_value(); });
    if (has_masses) {
        mode.dynamic.misses = misses_of(of, rows, presenter);
        std::vector<Miss> force = *mode.dynamic.misses;
        std::erase_if(force, [&](const Miss& miss) {
            return miss.condition >= mode.force.conditions.size();
        });
        mode.force.misses = std::move(force);
    }
    for (const std::size_t k : {0U, 1U}) {
        Balance& balance = k == 1 ? mode.dynamic : mode.force;
        balance.free = leftmost(of.frames.size() * of.frames[0].parameters()).columns;
        for (const std::size_t pivot : of.conditions.of(k == 1).pivots)
            std::erase(balance.free, pivot);
        if (!explain) continue;
        balance.outline = outline(decision.proofs.at(k));
        if (const Row& row = decision.obstructions.at(k); !is_zero(row)) {
            const Scalar multiple = presenter.multiple(row);
            balance.obstruction =
                presenter.shown(row, sign(multiple) == Sign::negative ? -multiple : multiple);
        }
    }
    return std::move(decision.proofs);
}

}  // namespace poise
