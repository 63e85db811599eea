#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "base/options.hpp"
#include "formats/syntax/csv.hpp"
#include "formats/syntax/json.hpp"
#include "render/design/narrowing.hpp"
#include "render/motion/simulation.hpp"
#include "render/picture/sweep_map.hpp"
#include "render/results/append.hpp"
#include "render/results/results.hpp"

namespace poise {
namespace {

/// Empty text stands for no value.
using SweepCell = std::variant<std::string, double>;

std::vector<SweepCell> verdict_cells(const PointVerdicts& found) {
    const std::string evidence = to_string(found.evidence);
    if (found.modes == 0) return {0.0, "", "", 0.0, "", "", "", "", evidence};
    const auto count = [](long n) { return static_cast<double>(n); };
    return {count(found.modes),       found.case_name,           found.mode,
            count(found.mobility),    to_string(found.force),    count(found.force_rank),
            to_string(found.dynamic), count(found.dynamic_rank), evidence};
}

/// In the order of `sweep_columns`.
std::vector<SweepCell> sweep_cells(const SweepRow& row, SweepTask task) {
    std::vector<SweepCell> cells(row.at.begin(), row.at.end());
    cells.emplace_back(to_string(row.status));
    if (row.verdicts) append(cells, verdict_cells(*row.verdicts));
    cells.insert(cells.end(), row.figures.begin(), row.figures.end());
    cells.resize(row.at.size() + 1 + answer_columns(task).size());
    cells.emplace_back(with_flags(row.message + narrowing_text(row.narrowed)));
    return cells;
}

std::string sweep_cell_text(const SweepCell& cell) {
    const double* number = std::get_if<double>(&cell);
    return number != nullptr ? fmt::format("{}", *number) : std::get<std::string>(cell);
}

Json sweep_point_json(const SweepTable& sweep, const SweepRow& row) {
    // From here on, a whole number is written with an exponent.
    constexpr double most_whole = 1e16;
    const std::vector<std::string> names = sweep_columns(sweep);
    const std::vector<SweepCell> cells = sweep_cells(row, sweep.task);
    Json point;
    for (std::size_t k = 0; k < row.at.size(); ++k) point["at"][names[k]] = row.at[k];
    for (std::size_t k = row.at.size(); k < cells.size(); ++k) {
        if (const double* x = std::get_if<double>(&cells[k])) {
            const bool whole = *x == std::trunc(*x) && std::abs(*x) < most_whole;
            point[names[k]] = whole ? Json(std::lround(*x)) : Json(*x);
        } else if (const auto& text = std::get<std::string>(cells[k]); !text.empty()) {
            point[names[k]] = text;
        }
    }
    return point;
}

}  // namespace

std::string csv_header(const SweepTable& sweep) { return sweep_header(sweep) + "\n"; }

std::string csv_line(const SweepRow& row, SweepTask task) {
    std::string line;
    for (const SweepCell& cell : sweep_cells(row, task)) {
        const std::string text = sweep_cell_text(cell);
        line.append(std::holds_alternative<double>(cell) ? text : csv_cell(text)).append(",");
    }
    line.back() = '\n';
    return line;
}

std::string rendered(const SweepTable& result, Format format) {
    if (format == Format::text) {
        std::string text = csv_header(result);
        for (const SweepRow& row : result.rows) text += csv_line(row, result.task);
        return text;
    }
    if (format == Format::json) {
        Json points = Json::array();
        for (const SweepRow& row : result.rows) points.push_back(sweep_point_json(result, row));
        return write_json({{"format", 1}, {"points", std::move(points)}});
    }
    Table table{{sweep_columns(result)}};
    for (const SweepRow& row : result.rows) {
        std::ranges::transform(sweep_cells(row, result.task),
                               std::back_inserter(table.rows.emplace_back()), sweep_cell_text);
    }
    return write({Heading{1, "Sweep"}, std::move(table)}, format);
}

std::string svg_of(const SweepTable& result) { return write_svg(sweep_map(result)); }

std::vector<std::string> remarks_on(const verbs::SweepStart& start) {
    if (!start.sample) return {};
    std::vector<std::string> remarks = rounding_notices(*start.sample);
    append(remarks, start.assumed);
    return remarks;
}

std::vector<std::string> remarks_on(const SweepTable& result) {
    std::vector<std::string> remarks;
    for (const PointStatus status : {PointStatus::failed, PointStatus::undecided}) {
        const auto first = std::ranges::find(result.rows, status, &SweepRow::status);
        if (first == result.rows.end()) continue;
        remarks.push_back(fmt::format(
            "{} of {} points are marked \"{}\".{}{}",
            std::ranges::count(result.rows, status, &SweepRow::status), result.rows.size(),
            to_string(status), first->message.empty() ? "" : " The first: ", first->message));
    }
    return remarks;
}

}  // namespace poise
