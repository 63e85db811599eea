#include "verbs/sweep.hpp"

#include <algorithm>
#include <map>

#include "base/bad_value.hpp"
#include "base/parallel.hpp"
#include "formats/syntax/csv.hpp"
#include "verbs/places.hpp"
#include "verbs/sweep_point.hpp"

namespace poise::verbs {
namespace {

SweepGrid grid_for(const Subject& subject, const SweepRequest& request, bool optimizes) {
    // A range takes the place of the value at which a checked subject was read.
    Assignments fixed = subject.values;
    std::erase_if(fixed, [&](const auto& value) {
        return subject.file && std::ranges::count(request.ranges, value.first, &Range::name) != 0;
    });
    SweepGrid grid = grid_of(request.ranges, fixed);
    if (optimizes && subject.source.family != nullptr) {
        throw InputError(subject.source.name +
                         " is a family, whose links have no masses to balance. Give them in a "
                         "file, as in examples/crossed-sweep.yaml.");
    }
    return grid;
}

/// Tries points spread over the grid until `use` takes one. Returns the complaints, one for each
/// rule that was broken, if it takes none.
std::map<std::string, std::string> try_points(const SweepGrid& grid, const SweepRequest& request,
                                              const std::function<void(std::size_t)>& use) {
    const std::size_t tries = std::min<std::size_t>(grid.size(), 500);
    std::map<std::string, std::string> faults;
    for (std::size_t k = 0; k < tries; ++k) {
        try {
            const TimeLimit limit(deadline_after(request.point_limit));
            use((grid.size() - 1) * k / (tries - 1));
            return {};
        } catch (const BadValue& error) {
            faults.emplace(error.rule, error.what());
        } catch (const InputError& error) {
            faults.emplace(error.what(), error.what());
        } catch (const std::exception&) {
            // The point's row will say so.
            return {};
        }
    }
    return faults;
}

/// A range from zero shows only further on whether it lacks a unit.
std::vector<std::string> last_warnings(const Source& source, const SweepGrid& grid,
                                       const SweepRequest& request) {
    if (std::ranges::count(grid.coordinates(0), 0.0) == 0) return {};
    try {
        const TimeLimit limit(deadline_after(request.point_limit));
        return point_subject(source, grid.values(grid.size() - 1)).file->warnings;
    } catch (const std::exception&) {
        // The point's row will say what is wrong.
        return {};
    }
}

/// Settles the task and checks the request at the first point that can be read.
SweepStart prepared(const Source& source, const SweepGrid& grid, const SweepRequest& request,
                    const Context& context) {
    SweepStart start{{request.optimize ? SweepTask::optimize : SweepTask::classify, grid.axes()}};
    ModelFile first;
    const auto faults = try_points(grid, request, [&](std::size_t point) {
        first = *point_subject(source, grid.values(point)).file;
        // Only the search for a pose checks the name of the mode.
        if (source.family != nullptr && !first.family->mode.empty())
            checked({source, grid.values(point)});
        if (!request.optimize) return;
        if (asks_for_springs(posed(first), *request.optimize)) {
            start.table.task = SweepTask::springs;
            return;
        }
        std::vector<std::string> assumed;
        start.sample = with_goals(posed(first), *request.optimize, assumed);
        start.assumed = assumed;
    });
    if (faults.size() == 1) throw InputError(faults.begin()->second);
    if (faults.empty() && first.warnings.empty())
        first.warnings = last_warnings(source, grid, request);
    announce(source, first, context);
    return start;
}

bool same_answer(const SweepRow& a, const SweepRow& b) {
    return a.status == b.status && a.verdicts == b.verdicts && a.figures == b.figures &&
           (!a.verdicts || csv_cell(a.message) == csv_cell(b.message));
}

/// Those of the solved rows that are worth working out again. A changed model moves every optimum,
/// but shows in verdicts only where they change, so the rows on both sides of each change count.
std::vector<std::size_t> telling_rows(const std::vector<SweepRow>& all, SweepTask task) {
    std::vector<std::size_t> rows;
    for (std::size_t k = 0; k < all.size(); ++k) {
        if (all[k].status == PointStatus::ok &&
            (k == 0 || k + 1 == all.size() || !same_answer(all[k], all[k - 1]) ||
             !same_answer(all[k], all[k + 1])))
            rows.push_back(k);
    }
    const std::size_t most = task == SweepTask::classify ? 40 : 3;
    std::vector<std::size_t> chosen;
    for (std::size_t k = 0; k < most && rows.size() > most; ++k)
        chosen.push_back(rows[k * (rows.size() - 1) / (most - 1)]);
    return chosen.empty() ? rows : chosen;
}

/// The points that one run answers.
struct Shard {
    const Source& source;
    const SweepGrid& grid;
    const SweepRequest& request;
    std::size_t begin = end_of(request.shard - 1);
    std::size_t size = end_of(request.shard) - begin;

    std::size_t end_of(long shard) const {
        return grid.size() * static_cast<std::size_t>(shard) /
               static_cast<std::size_t>(request.shards);
    }
    SweepRow row(std::size_t k) const { return point_row(source, grid, begin + k, request); }
};

/// Takes over the rows of an earlier run. Some of them are worked out again, since the columns
/// alone do not show a changed model.
void resume(const std::string& path, const Shard& shard, SweepStart& start) {
    EarlierRows earlier = read_earlier_rows(path, start.table);
    for (std::size_t k = 0; k < earlier.rows.size(); ++k) {
        if (k == shard.size || earlier.rows[k].at != shard.grid.coordinates(shard.begin + k))
            refuse_to_resume(path, k + 2, "this is not the sweep's next point");
    }
    for (const std::size_t k : telling_rows(earlier.rows, start.table.task)) {
        const SweepRow again = shard.row(k);
        // A time limit need not strike the same points twice.
        if (!same_answer(again, earlier.rows[k]) && again.status != PointStatus::undecided)
            refuse_to_resume(path, k + 2, "this point now has another answer");
    }
    start.table.rows = std::move(earlier.rows);
    start.kept_bytes = earlier.bytes;
}

}  // namespace

void check_shard(const SweepRequest& request) {
    if (request.shard < 1 || request.shard > request.shards || request.shards > most_sweep_points)
        throw InputError("give K/N with K from 1 to N, as in 2/8");
}

Model sample_model(const Subject& subject, const SweepRequest& request) {
    const SweepGrid grid = grid_for(subject, request, true);
    std::optional<Model> model;
    SweepRequest unhurried = request;
    unhurried.point_limit.reset();
    const auto faults = try_points(grid, unhurried, [&](std::size_t point) {
        model = posed(*point_subject(subject.source, grid.values(point)).file);
    });
    if (model) return std::move(*model);
    if (faults.empty()) throw Undecided("the model cannot be read at the sweep's first point");
    throw InputError(faults.begin()->second);
}

SweepTable sweep(const Subject& subject, const SweepRequest& request, const Context& context,
                 const SweepListener& listener) {
    const Task task(context, "sweeping");
    const SweepGrid grid = grid_for(subject, request, request.optimize.has_value());
    at_place(option("shard"), [&] { check_shard(request); });
    SweepStart start = prepared(subject.source, grid, request, context);
    // Every point chooses what the first did.
    SweepRequest settled = request;
    if (start.table.task == SweepTask::springs) settled.optimize->springs = true;
    const Shard shard{subject.source, grid, settled};
    if (!request.resume.empty()) resume(request.resume, shard, start);
    listener.start(start);

    std::vector<SweepRow>& rows = start.table.rows;
    const std::size_t kept = rows.size();
    rows.resize(shard.size);
    context.progress({"sweeping", kept, shard.size});
    stream_in_order(
        kept, shard.size, [&](std::size_t k) { rows[k] = shard.row(k); },
        [&](std::size_t k) {
            listener.row(rows[k]);
            context.progress({"sweeping", k + 1, shard.size});
        },
        request.jobs);
    return std::move(start.table);
}

}  // namespace poise::verbs
