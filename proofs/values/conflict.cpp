#include "proofs/values/conflict.hpp"

#include <ginac/ginac.h>

#include <algorithm>
#include <map>
#include <optional>
#include <set>

#include "proofs/common/claim.hpp"
#include "proofs/common/limits.hpp"
#include "proofs/values/compare.hpp"
#include "proofs/values/interval.hpp"
#include "proofs/values/orthant.hpp"

namespace poise::proofs {
namespace {

/// Elimination can square the number of inequalities at each step. Leaving some out is safe.
constexpr std::size_t most_combinations = 200;

/// A term but for its number. Elimination takes each for an unknown of its own.
struct Summand {
    /// What is no whole power of a symbol, as an index into Linearised::others. The first is 1.
    std::size_t other = 0;
    std::map<std::size_t, int> powers{};

    bool operator<(const Summand& b) const {
        return other != b.other ? other < b.other : powers < b.powers;
    }
};

/// The sum is positive, or if not `strict` at least zero.
struct Linear {
    std::map<Summand, cln::cl_RA> terms;
    bool strict = true;

    bool operator<(const Linear& b) const {
        return strict != b.strict ? b.strict : terms < b.terms;
    }
    cln::cl_RA operator[](const Summand& x) const {
        const auto found = terms.find(x);
        return found == terms.end() ? 0 : found->second;
    }
    void add(const Summand& x, const cln::cl_RA& value) {
        respect(limits::bits, bit_size(value));
        spend(10 + bit_size(value) / 8);
        terms[x] = terms[x] + value;
        if (cln::zerop(terms[x])) terms.erase(x);
    }
};

struct Linearised {
    GiNaC::exvector symbols{};
    GiNaC::exvector others{1};
    std::set<Linear> rows{};

    static std::size_t index_in(GiNaC::exvector& list, const GiNaC::ex& e) {
        spend(list.size());
        const auto found = std::ranges::find_if(list, [&](const auto& x) { return x.is_equal(e); });
        if (found != list.end()) return static_cast<std::size_t>(found - list.begin());
        list.push_back(e);
        return list.size() - 1;
    }

    void add_term(const GiNaC::ex& term, Linear& row) {
        using namespace GiNaC;
        Summand unknown;
        numeric number = 1;
        ex other = 1;
        for (const ex& factor : operands<mul>(term)) {
            const bool whole =
                is_exactly_a<GiNaC::power>(factor) && factor.op(1).info(info_flags::posint);
            const ex base = whole ? factor.op(0) : factor;
            if (factor.info(info_flags::rational) && is_exactly_a<numeric>(factor)) {
                number *= ex_to<numeric>(factor);
            } else if (is_a<symbol>(base)) {
                unknown.powers[index_in(symbols, base)] = factor.degree(base);
            } else {
                other *= factor;
            }
        }
        unknown.other = index_in(others, other);
        row.add(unknown, cln::the<cln::cl_RA>(number.to_cl_N()));
        add_bounds(unknown, other);
    }

    /// What is known of an unknown by itself.
    void add_bounds(const Summand& unknown, const GiNaC::ex& other) {
        using namespace GiNaC;
        if (sign_of(Real{other}) == Sign::positive) rows.insert({{{unknown, 1}}, true});
        if (unknown.other == 0) return;
        const bool wave = is_ex_the_function(other, sin) || is_ex_the_function(other, cos);
        std::optional<Interval> range = enclose(other, 128);
        if (!range && wave) range = Interval{-1, 1};
        if (!range) return;
        Linear above{{{unknown, 1}}, false};
        Linear below{{{unknown, -1}}, false};
        above.add({0, unknown.powers}, -range->low);
        below.add({0, unknown.powers}, range->high);
        rows.insert({above, below});
    }

    void add(const Real& value, bool strict) {
        Linear row{{}, strict};
        for (const GiNaC::ex& term : operands<GiNaC::add>(cleared(value).above))
            add_term(term, row);
        rows.insert(row);
    }
};

/// The positive combination of two inequalities that is free of `x`.
Linear cancelling(const Linear& lower, const Linear& upper, const Summand& x) {
    Linear sum{{}, lower.strict || upper.strict};
    for (const Linear* row : {&lower, &upper}) {
        const cln::cl_RA scale = cln::abs((*row)[x]);
        for (const auto& [unknown, value] : row->terms) sum.add(unknown, value / scale);
    }
    return sum;
}

/// One step of Fourier and Motzkin's elimination.
std::set<Linear> eliminated(const std::set<Linear>& rows, const Summand& x) {
    std::set<Linear> result;
    for (const Linear& row : rows) {
        if (cln::zerop(row[x])) result.insert(row);
    }
    for (const Linear& lower : rows) {
        if (!cln::plusp(lower[x])) continue;
        for (const Linear& upper : rows) {
            if (cln::minusp(upper[x]) && result.size() < most_combinations)
                result.insert(cancelling(lower, upper, x));
        }
    }
    return result;
}

std::set<std::size_t> symbols_in(const Linear& row) {
    std::set<std::size_t> result;
    for (const auto& term : row.terms) {
        for (const auto& power : term.first.powers) result.insert(power.first);
    }
    return result;
}

/// The inequalities that are polynomial in just these symbols.
std::vector<Bound> bounds_in(const std::set<Linear>& rows, const std::set<std::size_t>& symbols) {
    std::vector<Bound> result;
    for (const Linear& row : rows) {
        const auto is_plain = [](const auto& term) { return term.first.other == 0; };
        if (!std::ranges::all_of(row.terms, is_plain) ||
            !std::ranges::includes(symbols, symbols_in(row)))
            continue;
        Bound& bound = result.emplace_back(Bound{{}, row.strict});
        for (const auto& [unknown, value] : row.terms) {
            Powers powers{};
            for (const auto& [symbol, power] : unknown.powers) {
                const auto place = std::distance(symbols.begin(), symbols.find(symbol));
                powers.at(first_symbol + static_cast<std::size_t>(place)) = power;
            }
            bound.value.terms[powers] = value;
        }
    }
    return result;
}

bool is_refuted(std::set<Linear> rows) {
    std::set<Summand> unknowns;
    for (const Linear& row : rows) {
        for (const auto& term : row.terms) unknowns.insert(term.first);
    }
    unknowns.erase(Summand{});
    std::set<Linear> all = rows;
    for (auto x = unknowns.rbegin(); x != unknowns.rend(); ++x) {
        rows = eliminated(rows, *x);
        all.insert(rows.begin(), rows.end());
    }
    std::set<std::set<std::size_t>> groups;
    for (const Linear& row : all) groups.insert(symbols_in(row));
    for (std::size_t size = 0; size <= Powers().size() - first_symbol; ++size) {
        for (const auto& symbols : groups) {
            if (symbols.size() == size && excludes_orthant(bounds_in(all, symbols))) return true;
        }
    }
    return false;
}

bool are_in_conflict(const std::vector<Proviso>& provisos, const Scope& scope) {
    using enum Proviso::Kind;
    Linearised system;
    // In the order of their names, since GiNaC's own order changes from run to run.
    for (const auto& each : scope.symbols) system.symbols.push_back(each.second);
    bool closed = false;
    for (const Proviso& proviso : provisos) {
        closed = closed || proviso.kind == not_negative;
        if (proviso.kind == positive || proviso.kind == not_negative)
            system.add(proviso.values[0], proviso.kind == positive);
    }
    if (is_refuted(system.rows)) return true;
    // Only inequalities that are not strict can hold a value at zero.
    const auto is_held_at_zero = [&](const Real& value) {
        return std::ranges::all_of(std::vector{value, Real{} - value}, [&](const Real& side) {
            Linearised half = system;
            half.add(side, true);
            return is_refuted(half.rows);
        });
    };
    return closed && std::ranges::any_of(provisos, [&](const Proviso& proviso) {
               return proviso.kind != positive && proviso.kind != not_negative &&
                      std::ranges::count_if(proviso.values, is_held_at_zero) >
                          (proviso.kind == nonzero ? 0 : 1);
           });
}

}  // namespace

std::vector<Proviso> find_conflict(const Scope& scope) {
    std::vector<Proviso> conflict;
    if (scope.provisos.empty()) return conflict;
    try {
        if (!are_in_conflict(scope.provisos, scope)) return {};
        conflict = scope.provisos;
        for (std::size_t k = conflict.size(); k-- > 0;) {
            std::vector<Proviso> fewer = conflict;
            fewer.erase(fewer.begin() + static_cast<long>(k));
            if (are_in_conflict(fewer, scope)) conflict = std::move(fewer);
        }
    } catch (const Unreadable&) {
        // A limit ends the search, and is no fault of the certificate.
        return conflict;
    }
    return conflict;
}

}  // namespace poise::proofs
