#include "render/picture/sweep.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "algebra/text/spelling.hpp"
#include "base/errors.hpp"
#include "formats/syntax/csv.hpp"
#include "formats/syntax/json.hpp"
#include "render/design/narrowing.hpp"

namespace poise {
namespace {

std::string in_full(double x) { return fmt::format("{}", x); }

const Mode& chosen_mode(const std::vector<Mode>& modes, const std::string& name) {
    if (name.empty()) {
        return *std::ranges::max_element(modes, {}, [](const Mode& mode) {
            const auto merit = [](Verdict verdict) {
                return std::pair(verdict == Verdict::possible, verdict != Verdict::impossible);
            };
            return std::pair(merit(mode.dynamic.verdict), merit(mode.force.verdict));
        });
    }
    const auto found = std::ranges::find(modes, name, &Mode::name);
    if (found != modes.end()) return *found;
    std::vector<std::string> names;
    names.reserve(modes.size());
    for (const Mode& mode : modes) names.push_back(quoted(mode.name));
    throw InputError(
        fmt::format("this linkage has no mode {}, only {}", quoted(name), listed(names)));
}

Json cell_json(const std::string& column, const std::string& cell) {
    static const SweepCells words{"status",  "case",     "mode",   "force",
                                  "dynamic", "evidence", "message"};
    if (std::ranges::count(words, column) != 0) return cell;
    return Json::parse(cell, nullptr, false);
}

SweepCells sweep_columns(SweepTask task) {
    if (task == SweepTask::springs) return {"status", "objective", "objective_before", "message"};
    if (task == SweepTask::optimize)
        return {"status",        "objective",      "lower_bound", "added_mass",
                "shaking_force", "shaking_moment", "message"};
    return {"status",     "modes",   "case",         "mode",     "mobility", "force",
            "force_rank", "dynamic", "dynamic_rank", "evidence", "message"};
}

}  // namespace

SweepCells verdict_cells(const Answer& answer, const std::string& mode) {
    if (answer.cases.empty())
        return {"ok",
                "0",
                "",
                "",
                "0",
                "",
                "",
                "",
                "",
                to_string(answer.evidence),
                "It does not move. " + answer.reason};
    const CaseAnswer& own = answer.cases.front();
    const Mode& chosen = chosen_mode(own.modes, mode);
    const Balance& force = chosen.force;
    const Balance& dynamic = chosen.dynamic;
    const bool decided =
        force.verdict != Verdict::undecided && dynamic.verdict != Verdict::undecided;
    std::vector<std::string> remarks;
    if (!dynamic.when.empty()) remarks.push_back("possible when " + dynamic.when);
    if (!answer.complete) remarks.emplace_back("the list of modes may be short");
    for (const auto* assumed : {&answer.provisos, &chosen.assumes}) {
        if (!assumed->empty()) remarks.push_back("assumes " + listed(*assumed));
    }
    return {decided ? "ok" : "undecided",
            std::to_string(own.modes.size()),
            own.name,
            chosen.name,
            std::to_string(chosen.mobility),
            to_string(force.verdict),
            std::to_string(force.conditions.size()),
            to_string(dynamic.verdict),
            std::to_string(dynamic.conditions.size()),
            to_string(std::max(force.evidence, dynamic.evidence)),
            listed(remarks)};
}

SweepCells optimum_cells(const Optimum& optimum) {
    return {"ok",
            in_full(optimum.objective),
            in_full(optimum.lower_bound),
            in_full(optimum.added_mass),
            in_full(optimum.after.shaking_force.rms),
            in_full(optimum.after.shaking_moment.rms),
            narrowing_text(optimum.narrowed)};
}

SweepCells spring_cells(double before, double after) {
    return {"ok", in_full(after), in_full(before), "best found"};
}

SweepCells unanswered_cells(SweepTask task, const std::string& status, const std::string& message) {
    SweepCells cells(sweep_columns(task).size());
    cells.front() = status;
    cells.back() = message;
    return cells;
}

std::string row_start(const std::vector<double>& coordinates) {
    return fmt::format("{},", fmt::join(coordinates, ","));
}

std::string row_line(const std::vector<double>& coordinates, const SweepCells& cells) {
    std::string line = row_start(coordinates);
    for (const std::string& cell : cells) {
        const bool number = cell.find_first_not_of("0123456789.e+-") == std::string::npos;
        line.append(number ? cell : csv_cell(cell)).append(",");
    }
    line.pop_back();
    return line;
}

std::string SweepTable::header() const {
    std::string line;
    for (const SweepAxis& axis : axes) line.append(csv_cell(axis.name)).append(",");
    return fmt::format("{}{}", line, fmt::join(sweep_columns(task), ","));
}

std::size_t SweepTable::column(const std::string& name) const {
    const SweepCells names = sweep_columns(task);
    return axes.size() + static_cast<std::size_t>(std::ranges::find(names, name) - names.begin());
}

std::string write_sweep(const SweepTable& sweep, Format format) {
    if (format != Format::json) {
        Table table{{csv_cells(sweep.header())}};
        for (const std::string& line : sweep.lines) table.rows.push_back(csv_cells(line));
        return write({Heading{1, "Sweep"}, std::move(table)}, format);
    }
    const SweepCells names = sweep_columns(sweep.task);
    Json points = Json::array();
    for (const std::string& line : sweep.lines) {
        const SweepCells cells = csv_cells(line);
        Json& point = points.emplace_back();
        for (std::size_t k = 0; k < sweep.axes.size(); ++k)
            point["at"][sweep.axes[k].name] = std::stod(cells[k]);
        for (std::size_t k = 0; k < names.size(); ++k) {
            const std::string& cell = cells[sweep.axes.size() + k];
            if (!cell.empty()) point[names[k]] = cell_json(names[k], cell);
        }
    }
    return write_json({{"format", 1}, {"points", std::move(points)}});
}

}  // namespace poise
