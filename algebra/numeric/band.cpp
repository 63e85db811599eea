#include "algebra/numeric/band.hpp"

#include <algorithm>
#include <cmath>

namespace poise {

Band::Band(const Sparsity& sparsity, long columns) : upper_(std::ssize(sparsity), columns) {
    std::vector<long> places(static_cast<std::size_t>(columns), -1);
    const auto place_of = [&](long column) -> long& {
        return places[static_cast<std::size_t>(column)];
    };
    const auto is_new = [&](long column) { return place_of(column) < 0; };
    std::vector<long> waiting;
    for (std::size_t row = 0; row < sparsity.size(); ++row) {
        if (!sparsity[row].empty()) waiting.push_back(static_cast<long>(row));
    }
    // The row with the fewest new columns comes next, as dyads follow each other from the drives.
    while (!waiting.empty()) {
        const auto next = std::ranges::min_element(waiting, {}, [&](long row) {
            return std::ranges::count_if(sparsity[static_cast<std::size_t>(row)], is_new);
        });
        Line& line = lines_.emplace_back(Line{*next, {}});
        for (const long column : sparsity[static_cast<std::size_t>(*next)]) {
            if (is_new(column)) {
                place_of(column) = std::ssize(columns_);
                columns_.push_back(column);
            }
            line.entries.push_back(place_of(column));
        }
        line.first = std::ranges::min(line.entries);
        line.last = std::ranges::max(line.entries);
        waiting.erase(next);
    }
    std::ranges::stable_sort(lines_, {}, &Line::first);
}

void Band::eliminate(long place, const Reach& pivot) {
    for (Reach& other : active_) {
        if (other.last < place || upper_(other.row, place) == 0) continue;
        const double factor = upper_(other.row, place) / upper_(pivot.row, place);
        while (other.last < pivot.last) upper_(other.row, ++other.last) = 0;
        upper_.row(other.row).segment(place + 1, pivot.last - place) -=
            factor * upper_.row(pivot.row).segment(place + 1, pivot.last - place);
        subtractions_.push_back({other.row, pivot.row, factor});
    }
}

double Band::factor(const Dense& a, const Numbers& row_scales, const Numbers& column_scales) {
    active_.clear();
    pivots_.clear();
    subtractions_.clear();
    double least = HUGE_VAL;
    double greatest = 0;
    auto line = lines_.begin();
    for (long place = 0; place < upper_.cols(); ++place) {
        for (; line != lines_.end() && line->first == place; ++line) {
            upper_.row(line->row).segment(place, line->last + 1 - place).setZero();
            for (const long k : line->entries) {
                const long column = columns_[static_cast<std::size_t>(k)];
                upper_(line->row, k) =
                    row_scales[line->row] * a(line->row, column) * column_scales[column];
            }
            active_.push_back({line->row, line->last});
        }
        std::erase_if(active_, [place](const Reach& each) { return each.last < place; });
        const auto size = [&](const Reach& each) { return std::abs(upper_(each.row, place)); };
        const auto best = std::ranges::max_element(active_, {}, size);
        if (best == active_.end() || !(size(*best) > 0)) return 0;
        least = std::min(least, size(*best));
        greatest = std::max(greatest, size(*best));
        pivots_.push_back(*best);
        active_.erase(best);
        eliminate(place, pivots_.back());
    }
    return least / greatest;
}

void Band::solve(Numbers& b, Numbers& x) const {
    for (const auto& [row, pivot, factor] : subtractions_) b[row] -= factor * b[pivot];
    for (std::size_t place = pivots_.size(); place-- > 0;) {
        const auto [row, last] = pivots_[place];
        double sum = b[row];
        for (long k = static_cast<long>(place) + 1; k <= last; ++k)
            sum -= upper_(row, k) * x[columns_[static_cast<std::size_t>(k)]];
        x[columns_[place]] = sum / upper_(row, static_cast<long>(place));
    }
}

void Band::solve_transposed(Numbers& c, Numbers& y) const {
    y.setZero();
    for (std::size_t place = 0; place < pivots_.size(); ++place) {
        const auto [row, last] = pivots_[place];
        y[row] = c[columns_[place]] / upper_(row, static_cast<long>(place));
        for (long k = static_cast<long>(place) + 1; k <= last; ++k)
            c[columns_[static_cast<std::size_t>(k)]] -= upper_(row, k) * y[row];
    }
    for (auto step = subtractions_.rbegin(); step != subtractions_.rend(); ++step)
        y[step->pivot] -= step->factor * y[step->row];
}

}  // namespace poise
