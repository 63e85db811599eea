#include "classify/certificate/identities.hpp"

#include <algorithm>

#include "algebra/linear/combination.hpp"

namespace poise {
namespace {

using Indices = std::vector<std::size_t>;

/// Multiples of facts, whose combinations are identities.
class Multiples {
  public:
    /// The identity that the new multiple makes with the others, if it depends on them.
    std::optional<Identity> add(Fact kind, std::size_t number, const Sparse& fact,
                                const Monomial& shift = {}) {
        members_.emplace_back(std::pair(kind, number), shift);
        const auto weights = span_.add(times(shift, fact));
        if (!weights) return std::nullopt;
        Identity identity;
        for (const auto& [k, weight] : *weights)
            identity[members_[k].first][members_[k].second] = weight;
        return identity;
    }
    const LinearSpan& span() const { return span_; }

  private:
    LinearSpan span_;
    std::vector<std::pair<std::pair<Fact, std::size_t>, Monomial>> members_;
};

Multiples linear_rates(const NaturalEquations& system) {
    Multiples multiples;
    for (std::size_t k = 0; k < system.equations.size(); ++k) {
        const Sparse& equation = system.equations[k];
        if (!equation.empty() &&
            std::ranges::all_of(equation, [](const auto& term) { return degree(term.first) == 1; }))
            multiples.add(Fact::equation_rate, k, rate(equation));
    }
    return multiples;
}

/// Each candidate that depends on those before it along the series, as a polynomial that vanishes.
std::map<Monomial, Sparse> dependences(const NaturalEquations& system,
                                       const std::vector<Monomial>& candidates) {
    // A relation that only seems to hold fails in the lemma, so this margin risks no wrong proof.
    constexpr std::size_t margin = 8;
    std::size_t order = 2 * margin;
    const Matrix rows = reconstructed([&](const Modulus& modulus) {
        for (SeriesMotion motion(system, modulus);; order *= 2) {
            const Series series = motion.up_to(order);
            Grid<Residue> columns;
            columns.reserve(candidates.size());
            for (const Monomial& each : candidates)
                columns.push_back(evaluated({{each, 1}}, series, modulus));
            Grid<Residue> reduced = modulus.reduced(transposed(columns));
            if (reduced.size() + margin <= order) return reduced;
        }
    });
    std::map<Monomial, Sparse> result;
    for (const Monomial& each : candidates) result[each][each] = 1;
    for (const Row& row : rows) {
        const auto pivot =
            static_cast<std::size_t>(std::ranges::find_if_not(row, &Scalar::is_zero) - row.begin());
        result.erase(candidates[pivot]);
        for (std::size_t k = pivot + 1; k < row.size(); ++k) {
            if (!row[k].is_zero()) result[candidates[k]][candidates[pivot]] = -row[k].rational();
        }
    }
    return result;
}

/// The linear relations give some unknowns in terms of the rest, among which the others hold.
struct Relations {
    std::vector<Sparse> all;
    /// For each unknown that they give, the number of its relation.
    std::map<std::size_t, std::size_t> giving;
    Indices rest;

    std::size_t first_quadric() const { return giving.size(); }

    /// Puts the linear relations in. The identity gains the multiples that were added.
    Sparse reduced(Sparse p, Identity& identity) const {
        const auto is_given = [&](std::uint16_t factor) {
            return giving.contains(unknown_of(factor));
        };
        Sparse result;
        while (!p.empty()) {
            auto [factors, value] = *p.rbegin();
            auto* const given = std::ranges::find_if(factors, is_given);
            if (given == factors.end()) {
                add(result, value, constant(1), factors);
                p.erase(factors);
                continue;
            }
            const std::size_t number = giving.at(unknown_of(*given));
            const bool moving = is_rate(*given);
            Monomial shift{};
            std::copy(given + 1, factors.end(), std::copy(factors.begin(), given, shift.begin()));
            add(p, -value, moving ? rate(all[number]) : all[number], shift);
            add(identity[{moving ? Fact::relation_rate : Fact::relation, number}], -value,
                constant(1), shift);
        }
        return result;
    }

    /// An identity in which a reduced fact stands, as one in which the fact itself does.
    static Identity restored(Identity identity, const std::pair<Fact, std::size_t>& fact,
                             const Identity& reduction) {
        const Sparse multiplier = identity.at(fact);
        for (const auto& [other, part] : reduction)
            add_product(identity[other], 1, multiplier, part);
        std::erase_if(identity, [](const auto& item) { return item.second.empty(); });
        return identity;
    }
};

std::optional<Relations> relations_of(const NaturalEquations& system) {
    constexpr std::size_t most_unknowns = 16;
    Indices unknowns(system.unknowns);
    for (std::size_t k = 0; k < unknowns.size(); ++k) unknowns[k] = k + 1;
    Relations relations;
    for (auto& [given, relation] : dependences(system, monomials(unknowns, 1))) {
        relations.giving[unknown_of(given[0])] = relations.all.size();
        relations.all.push_back(std::move(relation));
    }
    std::erase_if(unknowns, [&](std::size_t k) { return relations.giving.contains(k); });
    if (unknowns.size() > most_unknowns) return std::nullopt;
    relations.rest = unknowns;
    std::vector<Monomial> candidates = monomials(unknowns, 1);
    std::ranges::copy(monomials(unknowns, 2), std::back_inserter(candidates));
    for (auto& each : dependences(system, candidates))
        relations.all.push_back(std::move(each.second));
    return relations;
}

/// In the lemma, higher multiples are tried only while the elimination stays small.
std::size_t highest_degree(const Relations& relations) {
    return relations.rest.size() <= 8 ? 2 : 1;
}

Multiples quadric_multiples(const Relations& relations, std::size_t highest) {
    Multiples multiples;
    for (std::size_t power = 1; power <= highest; ++power) {
        for (const Monomial& shift : monomials(relations.rest, power)) {
            for (std::size_t k = relations.first_quadric(); k < relations.all.size(); ++k)
                multiples.add(Fact::relation, k, relations.all[k], shift);
        }
    }
    return multiples;
}

/// Each equation is a combination of the relations, and the quadrics have syzygies. Of these
/// identities, as many as there are relations must be independent at the pose.
std::optional<std::vector<Identity>> lemma_for(const NaturalEquations& system,
                                               const Relations& relations) {
    std::vector<Identity> lemma;
    LinearSpan at_pose;
    const auto offer = [&](Identity identity) {
        Sparse row;
        for (const auto& [fact, multiplier] : identity) {
            if (fact.first == Fact::relation)
                add(row, constant_term(multiplier), constant(1), unknown(fact.second + 1));
        }
        if (!at_pose.add(row)) lemma.push_back(std::move(identity));
    };
    for (std::size_t highest = 0; highest <= highest_degree(relations); ++highest) {
        Multiples multiples = quadric_multiples(relations, highest);
        for (std::size_t k = relations.first_quadric(); k < relations.all.size(); ++k) {
            if (auto syzygy = multiples.add(Fact::relation, k, relations.all[k]))
                offer(std::move(*syzygy));
        }
        for (std::size_t k = 0; highest == 0 && k < system.equations.size(); ++k) {
            Identity reduction;
            const auto identity =
                multiples.add(Fact::equation, k, relations.reduced(system.equations[k], reduction));
            if (!identity) return std::nullopt;
            offer(Relations::restored(*identity, {Fact::equation, k}, reduction));
        }
        if (lemma.size() == relations.all.size()) return lemma;
    }
    return std::nullopt;
}

/// An identity with a multiplier of the entry that has at most this degree, and is 1 at the pose.
std::optional<Identity> balance_for(const Sparse& entry, std::size_t number,
                                    const Relations& relations, std::size_t highest) {
    Identity reduction;
    const Sparse rest = relations.reduced(entry, reduction);
    std::vector<Sparse> members;
    std::vector<std::pair<std::pair<Fact, std::size_t>, Monomial>> places;
    const auto offer = [&](Fact kind, std::size_t k, const Sparse& fact, const Monomial& shift) {
        members.push_back(times(shift, fact));
        places.emplace_back(std::pair(kind, k), shift);
    };
    for (std::size_t power = 0; !rest.empty() && power <= highest; ++power) {
        for (const Monomial& shift : monomials(relations.rest, power)) {
            for (std::size_t k = relations.first_quadric(); k < relations.all.size(); ++k) {
                offer(Fact::relation_rate, k, rate(relations.all[k]), shift);
                for (std::size_t i = 0; power < highest && i < relations.rest.size(); ++i) {
                    const Sparse speed = times(shift, rate({{unknown(relations.rest[i]), 1}}));
                    offer(Fact::relation, k, relations.all[k], speed.begin()->first);
                }
            }
            if (power > 0) offer(Fact::momentum, number, rest, shift);
        }
    }
    const auto weights = combination(members, rest);
    if (!weights) return std::nullopt;
    Identity identity{{{Fact::momentum, number}, constant(1)}};
    for (const auto& [k, weight] : *weights) identity[places[k].first][places[k].second] = -weight;
    return Relations::restored(identity, {Fact::momentum, number}, reduction);
}

}  // namespace

std::vector<Sparse> momentum_of(const NaturalEquations& equations,
                                const std::vector<Matrix>& inertias, bool dynamic) {
    const auto entries = momentum_entries(equations.planar, dynamic);
    std::vector<Sparse> momentum(entries.size());
    for (std::size_t link = 0; link < inertias.size(); ++link) {
        const Matrix& p = inertias[link];
        const Grid<Sparse> pose = displaced(equations, link, identity(p.size()));
        for (std::size_t k = 0; k < entries.size(); ++k) {
            const auto [a, b] = entries[k];
            for (std::size_t i = 0; i < p.size(); ++i) {
                Sparse weighted;
                for (std::size_t j = 0; j < p.size(); ++j)
                    add(weighted, p[i][j].rational(), pose[b][j]);
                add_product(momentum[k], 1, rate(pose[a][i]), weighted);
                add_product(momentum[k], -1, pose[a][i], rate(weighted));
            }
        }
    }
    return momentum;
}

std::optional<Vanishing> by_linear_equations(const NaturalEquations& equations,
                                             const std::vector<Sparse>& momentum) {
    Multiples multiples = linear_rates(equations);
    Vanishing proof;
    for (std::size_t k = 0; k < momentum.size(); ++k) {
        auto identity = multiples.add(Fact::momentum, k, momentum[k]);
        if (!identity) return std::nullopt;
        proof.balance.push_back(std::move(*identity));
    }
    return proof;
}

Matrix linear_conditions(const NaturalEquations& equations, const MomentumForm& form) {
    const Multiples multiples = linear_rates(equations);
    const std::size_t size = form.poses.front().size();
    const std::size_t per_link = form.units.front().size();
    Matrix conditions;
    for (std::size_t axis = 0; axis + 1 < size; ++axis) {
        std::map<Monomial, Row> rows;
        for (std::size_t link = 0; link < form.poses.size(); ++link) {
            for (std::size_t k = 0; k < size; ++k) {
                // The mass goes with the pose's last column, and the first moments with the others.
                for (const auto& [speed, value] :
                     multiples.span().reduced(rate(form.poses[link][axis][k])).rest)
                    rows.try_emplace(speed, form.poses.size() * per_link)
                        .first->second[link * per_link + (k + 1) % size] = value;
            }
        }
        for (auto& each : rows) conditions.push_back(std::move(each.second));
    }
    return conditions;
}

std::optional<Vanishing> by_relations(const NaturalEquations& equations,
                                      const std::vector<Sparse>& momentum) {
    const auto relations = relations_of(equations);
    auto lemma = relations ? lemma_for(equations, *relations) : std::nullopt;
    if (!relations || !lemma) return std::nullopt;
    Vanishing proof{relations->all, std::move(*lemma), {}};
    for (std::size_t k = 0; k < momentum.size(); ++k) {
        std::optional<Identity> identity;
        for (std::size_t highest = 0; !identity && highest <= 2; ++highest)
            identity = balance_for(momentum[k], k, *relations, highest);
        if (!identity) return std::nullopt;
        proof.balance.push_back(std::move(*identity));
    }
    return proof;
}

}  // namespace poise
