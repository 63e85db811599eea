#include <fmt/core.h>

#include <algorithm>
#include <filesystem>
#include <fstream>

#include "base/errors.hpp"
#include "base/files.hpp"
#include "base/parallel.hpp"
#include "cli/progress.hpp"
#include "cli/sweep_point.hpp"
#include "formats/syntax/csv.hpp"

namespace poise::cli {
namespace {

[[noreturn]] void refuse_to_resume(const std::string& path, std::size_t line,
                                   const std::string& fault) {
    throw InputError(fmt::format(
        "{}:{}: cannot resume: {}. Give the same model and options as before, or another file.",
        path, line, fault));
}

/// Those of the solved rows that are worth working out again. A changed model moves every optimum,
/// but shows in verdicts only where they change, so the rows on both sides of each change count.
std::vector<std::size_t> telling_rows(const SweepTable& sweep) {
    const auto answer = [&](std::size_t k) {
        SweepCells cells = csv_cells(sweep.lines[k]);
        return SweepCells(cells.begin() + std::ssize(sweep.axes), cells.end());
    };
    std::vector<std::size_t> rows;
    for (std::size_t k = 0; k < sweep.lines.size(); ++k) {
        const SweepCells own = answer(k);
        if (own[0] == "ok" &&
            (k == 0 || k + 1 == sweep.lines.size() || own != answer(k - 1) || own != answer(k + 1)))
            rows.push_back(k);
    }
    const std::size_t most = sweep.task == SweepTask::classify ? 40 : 3;
    std::vector<std::size_t> chosen;
    for (std::size_t k = 0; k < most && rows.size() > most; ++k)
        chosen.push_back(rows[k * (rows.size() - 1) / (most - 1)]);
    return chosen.empty() ? rows : chosen;
}

/// Takes over the whole rows of an earlier run, and returns their size in bytes with the header's.
/// Some of them are worked out again, since the columns alone do not show a changed model.
std::size_t read_back(const std::string& path, const SweepGrid& grid, Shard shard,
                      const Sweeper& sweeper, SweepTable& sweep) {
    std::ifstream file(path, std::ios::binary);
    std::string line;
    std::size_t bytes = 0;
    const auto next_line = [&] {
        if (!std::getline(file, line) || file.eof()) return false;
        bytes += line.size() + 1;
        if (line.ends_with('\r')) line.pop_back();
        return true;
    };
    const bool headed = next_line();
    if (headed ? line != sweep.header() : !sweep.header().starts_with(line))
        refuse_to_resume(path, 1, "these are not this sweep's columns");
    if (!headed) return 0;
    const std::size_t width = csv_cells(line).size();

    for (std::size_t k = 0; next_line(); ++k) {
        const SweepCells cells = csv_cells(line);
        if (shard.begin + k == shard.end || cells.size() != width ||
            !line.starts_with(row_start(grid.coordinates(shard.begin + k))))
            refuse_to_resume(path, k + 2, "this is not the sweep's next point");
        sweep.lines.push_back(line);
    }
    for (const std::size_t k : telling_rows(sweep)) {
        const std::string again = sweeper.row(shard.begin + k);
        // A time limit need not strike the same points twice.
        if (again != sweep.lines[k] && csv_cells(again)[sweep.axes.size()] != "undecided")
            refuse_to_resume(path, k + 2, "this point now has another answer");
    }
    return bytes;
}

/// Each line is out before the next begins, so that an interruption loses none.
class RowStream {
  public:
    /// The first `kept` bytes of the file stay.
    RowStream(const std::string& path, std::size_t kept, std::ostream& out)
        : name_(path.empty() ? "standard output" : path), stream_(path.empty() ? out : file_) {
        std::error_code error;
        if (kept > 0) std::filesystem::resize_file(path, kept, error);
        if (!path.empty() && !error)
            file_.open(path, std::ios::binary | (kept > 0 ? std::ios::app : std::ios::trunc));
    }
    void add(const std::string& line) {
        if (!(stream_ << line + "\n" << std::flush))
            throw InputError(name_ + ": cannot write to it");
    }

  private:
    std::string name_;
    std::ofstream file_;
    std::ostream& stream_;
};

void tell_of_failures(const SweepTable& sweep, std::ostream& err) {
    for (const std::string status : {"failed", "undecided"}) {
        const auto has_it = [&](const std::string& line) {
            return csv_cells(line)[sweep.axes.size()] == status;
        };
        const auto first = std::ranges::find_if(sweep.lines, has_it);
        if (first == sweep.lines.end()) continue;
        const std::string message = csv_cells(*first).back();
        err << fmt::format("poise: notice: {} of {} points are marked \"{}\".{}{}\n",
                           std::ranges::count_if(sweep.lines, has_it), sweep.lines.size(), status,
                           message.empty() ? "" : " The first: ", message);
    }
}

}  // namespace

Status sweep(const Options& options, Streams streams) {
    const SweepGrid grid = grid_of(options.assignments);
    const Shard shard = shard_of(options.sweep.shard, grid.size());
    const std::string path = options.output == "-" ? "" : options.output;
    const bool as_csv = options.format == Format::text;
    if (options.sweep.resume && (path.empty() || !as_csv))
        throw InputError(
            "--resume goes on with a CSV file. Name it with -o, and give no --format.");

    const Sweeper sweeper(grid, options, streams);
    // Opened now, so that a wrong path does not show only at the end.
    std::optional<OutputFile> probe;
    for (const std::string& target : {options.svg, path}) {
        if (!target.empty() && !std::filesystem::is_other(target)) probe.emplace(target);
    }
    probe.reset();

    SweepTable sweep{sweeper.task(), grid.axes()};
    const std::size_t kept =
        options.sweep.resume ? read_back(path, grid, shard, sweeper, sweep) : 0;
    std::optional<RowStream> rows;
    if (as_csv) rows.emplace(path, kept, streams.out);
    if (rows && kept == 0) rows->add(sweep.header());
    ProgressBar bar(streams.err, sweep.lines.size(), shard.end - shard.begin);
    stream_in_order(
        shard.begin + sweep.lines.size(), shard.end,
        [&](std::size_t point) { return sweeper.row(point); },
        [&](const std::string& line) {
            bar.hide();
            if (rows) rows->add(line);
            sweep.lines.push_back(line);
            bar.advance();
        },
        options.sweep.jobs);
    bar.hide();
    if (!as_csv) deliver(write_sweep(sweep, options.format), options, streams);
    if (!options.svg.empty()) write_file(options.svg, write_svg(sweep_map(sweep)));
    tell_of_failures(sweep, streams.err);
    return answered;
}

}  // namespace poise::cli
