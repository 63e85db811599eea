#include "cli/sweep_point.hpp"

#include <algorithm>
#include <map>

#include "api/verdicts.hpp"
#include "base/deadline.hpp"
#include "base/errors.hpp"
#include "base/files.hpp"
#include "cli/optimize_springs.hpp"
#include "design/springs/springs.hpp"
#include "render/motion/simulation.hpp"

namespace poise::cli {
namespace {

/// With no pose, which takes longer to find than the verdicts.
ModelFile family_member(const Family& family, Assignments values) {
    const auto named = std::ranges::find(values, "mode", &Assignments::value_type::first);
    const std::string mode = named == values.end() ? "" : named->second;
    if (named != values.end()) values.erase(named);
    return {{}, "", FamilyModel{read_linkage(family, values), mode, {}}, {}};
}

}  // namespace

Sweeper::Sweeper(const SweepGrid& grid, const Options& options, Streams streams)
    : grid_(grid),
      options_(options),
      task_(options.sweep.optimize || options.design.springs || options.design.asks_for_masses()
                ? SweepTask::optimize
                : SweepTask::classify),
      family_(find_family(options.model)),
      text_(family_ != nullptr ? "" : read_file(options.model)) {
    if (family_ != nullptr && task_ != SweepTask::classify) {
        throw InputError(options.model +
                         " is a family, whose links have no masses to balance. Give them in a "
                         "file, as in examples/crossed-sweep.yaml.");
    }
    const std::size_t tries = std::min<std::size_t>(grid.size(), 500);
    // By the rule that is broken, which follows any quoted value.
    std::map<std::string, std::string> faults;
    ModelFile first;
    std::vector<std::string> notices;
    bool hopeless = true;
    for (std::size_t k = 0; k < tries && hopeless; ++k) {
        try {
            const TimeLimit limit(deadline_after(options.time_limit));
            const std::size_t point = (grid.size() - 1) * k / (tries - 1);
            first = file_at(point);
            notices = prepare(first, point);
            hopeless = false;
        } catch (const InputError& error) {
            const std::string message = error.what();
            const std::size_t rule = message.rfind("\": ");
            faults.emplace(message.substr(rule == std::string::npos ? 0 : rule), message);
        } catch (const std::exception&) {
            // The point's row will say so.
            hopeless = false;
        }
    }
    if (hopeless && faults.size() == 1) throw InputError(faults.begin()->second);
    if (!hopeless && first.warnings.empty()) first.warnings = last_warnings();
    admitted(std::move(first), options, streams);
    for (const std::string& notice : notices) streams.err << "poise: notice: " << notice << "\n";
}

std::vector<std::string> Sweeper::prepare(const ModelFile& file, std::size_t point) {
    // Only the search for a pose checks the name of the mode.
    if (family_ != nullptr && !file.family->mode.empty())
        load_model(options_.model, grid_.values(point));
    std::vector<std::string> notices;
    if (task_ != SweepTask::classify) {
        if (!file.model) throw InputError(file.no_model);
        if (asks_for_springs(*file.model, options_)) task_ = SweepTask::springs;
        if (task_ == SweepTask::optimize) {
            notices = rounding_notices(*file.model);
            with_options(*file.model, options_, notices);
        }
    }
    return notices;
}

std::vector<std::string> Sweeper::last_warnings() const {
    // A range from zero shows only further on whether it lacks a unit.
    if (std::ranges::count(grid_.coordinates(0), 0.0) == 0) return {};
    try {
        const TimeLimit limit(deadline_after(options_.time_limit));
        return file_at(grid_.size() - 1).warnings;
    } catch (const std::exception&) {
        // The point's row will say what is wrong.
        return {};
    }
}

ModelFile Sweeper::file_at(std::size_t point) const {
    if (family_ != nullptr) return family_member(*family_, grid_.values(point));
    return read_model(text_, options_.model == "-" ? "standard input" : options_.model,
                      grid_.values(point));
}

SweepCells Sweeper::cells_at(std::size_t point) const {
    const ModelFile file = file_at(point);
    if (task_ == SweepTask::classify) {
        if (needs_its_own_answer(file, false))
            return verdict_cells(checked(*file.model, {options_.tolerance}).answer, "");
        return verdict_cells(checked(poise::classify(*file.family), false).answer,
                             file.family->mode);
    }
    if (!file.model) throw InputError(file.no_model);
    if (task_ == SweepTask::springs) {
        const SpringDesign design = best_springs(*file.model, options_.tolerance);
        return spring_cells(objective_of(design.before), objective_of(design.after));
    }
    std::vector<std::string> notices;
    return optimum_cells(
        poise::optimize(with_options(*file.model, options_, notices), options_.tolerance));
}

std::string Sweeper::row(std::size_t point) const {
    SweepCells cells;
    try {
        const TimeLimit limit(deadline_after(options_.time_limit));
        cells = cells_at(point);
    } catch (const InputError& error) {
        cells = unanswered_cells(task_, "failed", error.what());
    } catch (const std::bad_alloc&) {
        cells = unanswered_cells(task_, "failed", out_of_memory);
    } catch (const std::exception& error) {
        cells = unanswered_cells(task_, "undecided", error.what());
    }
    return row_line(grid_.coordinates(point), cells);
}

}  // namespace poise::cli
