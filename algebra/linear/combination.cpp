#include "algebra/linear/combination.hpp"

#include <algorithm>
#include <numeric>

#include "algebra/linear/modular.hpp"
#include "base/deadline.hpp"

namespace poise {
namespace {

using Entries = std::vector<std::pair<std::size_t, Residue>>;

/// Gaussian elimination that keeps its multipliers, so that weights are worked out only at the end.
class ModularSpan {
  public:
    ModularSpan(const std::map<Monomial, std::size_t>& columns, const Modulus& modulus)
        : columns_(columns), modulus_(modulus), leading_(columns.size()) {}

    void add(const Sparse& member, std::size_t number) {
        Reduced row = reduced(member);
        if (row.rest.empty()) return;
        row.member = number;
        row.inverse = modulus_.of(Rational(1, static_cast<long>(row.rest.front().second)));
        leading_[row.rest.front().first] = rows_.size() + 1;
        rows_.push_back(std::move(row));
    }

    /// A weight for each of the numbers below `count`. Empty if the target lies outside the span.
    Residues weights(const Sparse& target, std::size_t count) const {
        const Reduced last = reduced(target);
        if (!last.rest.empty()) return {};
        Residues of_rows(rows_.size());
        for (const auto& [row, factor] : last.taken) of_rows[row] = factor;
        Residues result(count);
        for (std::size_t k = rows_.size(); k-- > 0;) {
            result[rows_[k].member] = of_rows[k];
            subtract(of_rows[k], rows_[k].taken, of_rows);
        }
        return result;
    }

  private:
    /// A member is its rest, with the highest column first, plus multiples of earlier rows' rests.
    struct Reduced {
        Entries rest;
        Entries taken;
        std::size_t member = 0;
        Residue inverse = 0;
    };

    void subtract(Residue factor, const Entries& entries, Residues& from) const {
        const Residue minus = modulus_.negative(factor);
        for (const auto& [k, value] : entries)
            from[k] = modulus_.sum(from[k], modulus_.product(minus, value));
    }

    Reduced reduced(const Sparse& p) const {
        check_time();
        Residues values(columns_.size());
        for (const auto& [monomial, value] : p) values[columns_.at(monomial)] = modulus_.of(value);
        Reduced result;
        for (std::size_t k = values.size(); k-- > 0;) {
            if (values[k] == 0) continue;
            if (leading_[k] == 0) {
                result.rest.emplace_back(k, values[k]);
                continue;
            }
            const Reduced& row = rows_[leading_[k] - 1];
            const Residue factor = modulus_.product(values[k], row.inverse);
            result.taken.emplace_back(leading_[k] - 1, factor);
            subtract(factor, row.rest, values);
        }
        return result;
    }

    const std::map<Monomial, std::size_t>& columns_;
    const Modulus& modulus_;
    /// For each column, the row that it leads, counted from 1.
    std::vector<std::size_t> leading_;
    std::vector<Reduced> rows_;
};

}  // namespace

std::optional<Weights> combination(const std::vector<Sparse>& members, const Sparse& target) {
    if (target.empty()) return Weights();
    std::map<Monomial, std::size_t> columns;
    for (const auto& term : target) columns[term.first];
    for (const Sparse& member : members) {
        for (const auto& term : member) columns[term.first];
    }
    std::size_t next = 0;
    for (auto& each : columns) each.second = next++;
    std::vector<std::size_t> used(members.size());
    std::iota(used.begin(), used.end(), 0);
    const Matrix found = reconstructed([&](const Modulus& modulus) {
        ModularSpan span(columns, modulus);
        for (const std::size_t k : used) span.add(members[k], k);
        const Residues weights = span.weights(target, members.size());
        // The first prime shows which members are needed.
        std::erase_if(used, [&](std::size_t k) { return weights.empty() || weights[k] == 0; });
        return weights.empty() ? Grid<Residue>() : Grid<Residue>{weights};
    });
    if (found.empty()) return std::nullopt;
    Weights weights;
    for (const std::size_t k : used) weights[k] = found[0][k].rational();
    return weights;
}

}  // namespace poise
