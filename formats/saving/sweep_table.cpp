#include "formats/saving/sweep_table.hpp"

#include <fmt/core.h>

#include <charconv>
#include <fstream>

#include "base/errors.hpp"
#include "formats/syntax/csv.hpp"

namespace poise {
namespace {

/// Takes a record's cells in turn, and notes whether each was what is due.
struct SweepRecord {
    std::vector<std::string> cells;
    std::size_t next = 0;
    bool sound = true;

    const std::string& text() { return cells.at(next++); }

    template <class Number>
    Number number() {
        const std::string& cell = text();
        Number value = 0;
        const char* end = cell.data() + cell.size();
        const auto [stop, error] = std::from_chars(cell.data(), end, value);
        sound = sound && error == std::errc() && stop == end;
        return value;
    }

    template <class Word>
    Word word(std::initializer_list<Word> words) {
        const std::string& cell = text();
        for (const Word each : words) {
            if (to_string(each) == cell) return each;
        }
        sound = false;
        return {};
    }

    PointVerdicts verdicts() {
        PointVerdicts found{number<long>(), text(), text(), number<long>()};
        for (const auto& [verdict, rank] : {std::pair(&found.force, &found.force_rank),
                                            std::pair(&found.dynamic, &found.dynamic_rank)}) {
            if (found.modes == 0) {
                next += 2;
                continue;
            }
            *verdict = word(
                {Verdict::possible, Verdict::impossible, Verdict::conditional, Verdict::undecided});
            *rank = number<long>();
        }
        found.evidence =
            word({Evidence::proved, Evidence::exact, Evidence::series, Evidence::numeric});
        return found;
    }

    std::optional<SweepRow> row(const SweepTable& sweep) {
        if (cells.size() != sweep_columns(sweep).size()) return std::nullopt;
        SweepRow found{.message = cells.back()};
        while (next < sweep.axes.size()) found.at.push_back(number<double>());
        found.status = word({PointStatus::ok, PointStatus::undecided, PointStatus::failed});
        const bool answered = found.status == PointStatus::ok || !cells[next].empty();
        if (answered && sweep.task == SweepTask::classify) found.verdicts = verdicts();
        while (answered && next + 1 < cells.size()) found.figures.push_back(number<double>());
        return sound ? std::optional(found) : std::nullopt;
    }
};

}  // namespace

std::string to_string(PointStatus status) {
    if (status == PointStatus::ok) return "ok";
    return status == PointStatus::failed ? "failed" : "undecided";
}

std::vector<std::string> answer_columns(SweepTask task) {
    if (task == SweepTask::springs) return {"objective", "objective_before"};
    if (task == SweepTask::optimize)
        return {"objective", "lower_bound", "added_mass", "shaking_force", "shaking_moment"};
    return {"modes",      "case",    "mode",         "mobility", "force",
            "force_rank", "dynamic", "dynamic_rank", "evidence"};
}

std::vector<std::string> sweep_columns(const SweepTable& sweep) {
    std::vector<std::string> names = answer_columns(sweep.task);
    names.insert(names.begin(), "status");
    for (std::size_t k = sweep.axes.size(); k-- > 0;)
        names.insert(names.begin(), sweep.axes[k].name);
    names.emplace_back("message");
    return names;
}

std::string sweep_header(const SweepTable& sweep) {
    std::string line;
    for (const std::string& name : sweep_columns(sweep))
        line.append(line.empty() ? "" : ",").append(csv_cell(name));
    return line;
}

void refuse_to_resume(const std::string& path, std::size_t line, const std::string& fault) {
    throw InputError(fmt::format(
        "{}:{}: cannot resume: {}. Give the same model and options as before, or another file.",
        path, line, fault));
}

EarlierRows read_earlier_rows(const std::string& path, const SweepTable& sweep) {
    std::ifstream file(path, std::ios::binary);
    std::string line;
    EarlierRows earlier{path};
    const auto next_line = [&] {
        if (!std::getline(file, line) || file.eof()) return false;
        earlier.bytes += line.size() + 1;
        if (line.ends_with('\r')) line.pop_back();
        return true;
    };
    const std::string header = sweep_header(sweep);
    if (next_line() ? line != header : !header.starts_with(line))
        refuse_to_resume(path, 1, "these are not this sweep's columns");
    while (next_line()) {
        auto row = SweepRecord{csv_cells(line)}.row(sweep);
        if (!row)
            refuse_to_resume(path, earlier.rows.size() + 2, "this is not the sweep's next point");
        earlier.rows.push_back(std::move(*row));
    }
    return earlier;
}

}  // namespace poise
