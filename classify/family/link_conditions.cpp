#include "classify/family/link_conditions.hpp"

#include <algorithm>
#include <map>

#include "base/errors.hpp"
#include "kinematics/model/inertia.hpp"

namespace poise {
namespace {

/// The cranks before the coupler, second moments before first, and the masses last.
PivotRule designers_order(std::size_t width, const Region& region) {
    const std::size_t each = width / moving_links;
    const std::size_t first_inertia = each == 4 ? 3 : 4;
    PivotRule rule = leftmost(width, region);
    std::ranges::stable_sort(rule.columns, {}, [&](std::size_t k) {
        return std::tuple(k % each == 0, k / each == coupler_bar, k % each < first_inertia);
    });
    return rule;
}

Echelon reduced(const Matrix& rows, const PivotRule& rule) {
    const auto echelon = row_reduce(rows, rule);
    if (!echelon) throw Undecided("the conditions have no reduced form throughout the case");
    return *echelon;
}

/// The rows whose pivots are not among `known`, in the order of their pivots.
Matrix new_rows(const Echelon& echelon, const std::vector<std::size_t>& known) {
    std::map<std::size_t, Row> sorted;
    for (std::size_t k = 0; k < echelon.rows.size(); ++k) {
        if (std::ranges::count(known, echelon.pivots[k]) == 0) {
            sorted[echelon.pivots[k]] = echelon.rows[k];
        }
    }
    Matrix rows;
    for (const auto& entry : sorted) rows.push_back(entry.second);
    return rows;
}

}  // namespace

std::vector<std::string> link_parameter_names(const Loop& loop) {
    std::vector<std::string> names;
    for (std::size_t link = 0; link < moving_links; ++link) {
        for (const std::string& name : parameter_names(loop.frame_size())) {
            names.push_back(name + "_" + bar_names[link]);
        }
    }
    return names;
}

Matrix to_link_parameters(const std::vector<Matrix>& bases) {
    const std::size_t size = bases.front().size();
    const auto entries = upper_entries(size);
    const std::size_t count = parameter_names(size).size();
    Matrix result;
    for (std::size_t link = 0; link < bases.size(); ++link) {
        const Matrix back = inverse(bases[link]);
        for (std::size_t k = 0; k < count; ++k) {
            const Matrix inertia = congruent(pseudo_inertia(unit_row(count, k)), back);
            Row& row = result.emplace_back(bases.size() * entries.size());
            for (const auto& [i, j] : entries) {
                row[link * entries.size() + entry_index(size, i, j)] = inertia[i][j];
            }
        }
    }
    return result;
}

LinkConditions link_conditions(const Matrix& force, const Matrix& dynamic, const Region& region) {
    const PivotRule rule = designers_order(dynamic.front().size(), region);
    LinkConditions result{reduced(force, rule), {}, {}};
    Matrix all = result.force.rows;
    all.insert(all.end(), dynamic.begin(), dynamic.end());
    result.dynamic = reduced(all, rule);
    result.simplest = sparsified(new_rows(result.force, {}), 0, region);
    for (const Row& row : new_rows(result.dynamic, result.force.pivots)) {
        result.simplest.push_back(row);
    }
    result.simplest = sparsified(result.simplest, result.force.rows.size(), region);
    return result;
}

Matrix as_point_masses(const Loop& loop, const Matrix& force, const Region& region) {
    const std::size_t each = parameter_names(loop.frame_size()).size();
    Matrix change;
    for (std::size_t link = 0; link < moving_links; ++link) {
        for (const Matrix& joint : {identity(4), along(loop.bars[link])}) {
            for (const Row& vector : {column(joint, 3), column(joint, 2)}) {
                Row& row = change.emplace_back(moving_links * each);
                for (std::size_t k = 0; k < 4; ++k) row[link * each + (k + 1) % 4] = vector[k];
            }
        }
    }
    Matrix rows;
    for (const Row& row : force) rows.push_back(product(change, row));
    return new_rows(reduced(rows, leftmost(change.size(), region)), {});
}

std::vector<std::string> point_mass_names() {
    std::vector<std::string> names;
    for (const std::string point :
         {"input_A", "input_B", "coupler_B", "coupler_C", "output_D", "output_C"}) {
        names.push_back("m_" + point);
        names.push_back(std::string("m_").append(point).append("*h_").append(point));
    }
    return names;
}

}  // namespace poise
