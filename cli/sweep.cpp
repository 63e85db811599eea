#include <charconv>
#include <filesystem>
#include <fstream>
#include <limits>

#include "base/files.hpp"
#include "cli/command.hpp"
#include "cli/design_flags.hpp"
#include "render/results/results.hpp"
#include "verbs/places.hpp"
#include "verbs/values.hpp"

namespace poise::cli {
namespace {

/// Zero for anything but a whole number.
long whole_number(std::string text) {
    text.erase(text.find_last_not_of(" \t") + 1).erase(0, text.find_first_not_of(" \t"));
    long value = 0;
    const auto [stop, error] = std::from_chars(text.data(), text.data() + text.size(), value);
    if (error == std::errc::result_out_of_range) return std::numeric_limits<long>::max();
    return stop == text.data() + text.size() ? value : 0;
}

verbs::Range range_of(const std::string& name, const std::string& text) {
    const std::size_t dots = text.find("..");
    const std::size_t colon = text.rfind(':');
    if (colon == std::string::npos || colon < dots || text[dots + 2] == '.')
        throw InputError("a range is FIRST..LAST:POINTS, as in 1..4:200 or 0.5..0.9:5");
    const long count = whole_number(text.substr(colon + 1));
    if (count < 2) throw InputError("after the colon, give a whole number of points, at least 2");
    return verbs::read_range(name, text.substr(0, dots), text.substr(dots + 2, colon - dots - 2),
                             count);
}

/// Takes the values of the form "1..4:200" out.
std::vector<verbs::Range> take_ranges(Assignments& values) {
    std::vector<verbs::Range> ranges;
    for (const auto& each : std::exchange(values, {})) {
        if (each.second.find("..") == std::string::npos) {
            values.push_back(each);
        } else {
            ranges.push_back(verbs::at_place(each.first + "=" + quoted(each.second),
                                             [&] { return range_of(each.first, each.second); }));
        }
    }
    return ranges;
}

void read_shard(const std::string& text, verbs::SweepRequest& request) {
    const std::size_t slash = text.find('/');
    request.shard = whole_number(text.substr(0, slash));
    request.shards = slash == std::string::npos ? 0 : whole_number(text.substr(slash + 1));
    verbs::of_option("shard", text, [&] { verbs::check_shard(request); });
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
        if (!(stream_ << line << std::flush)) throw InputError(name_ + ": cannot write to it");
    }

  private:
    std::string name_;
    std::ofstream file_;
    std::ostream& stream_;
};

/// Writes the rows of CSV to `path` as they come, and any other format at the end.
void write_sweep(const verbs::Subject& subject, const verbs::SweepRequest& request,
                 const std::string& path, const Command& command) {
    std::optional<RowStream> rows;
    SweepTask task{};
    const auto start = [&](const verbs::SweepStart& known) {
        command.remark(remarks_on(known));
        // They are opened now, so that a wrong path does not show only at the end.
        for (const std::string& target : {command.files.svg, path}) {
            if (!target.empty() && !std::filesystem::is_other(target)) OutputFile{target};
        }
        task = known.table.task;
        if (command.format != Format::text) return;
        command.progress.hide();
        rows.emplace(path, known.kept_bytes, command.streams.out);
        if (known.kept_bytes == 0) rows->add(csv_header(known.table));
    };
    const auto add = [&](const SweepRow& row) {
        command.progress.hide();
        if (rows) rows->add(csv_line(row, task));
    };
    const SweepTable table = verbs::sweep(subject, request, command.context, {start, add});
    if (!rows) command.deliver(rendered(table, command.format));
    if (!command.files.svg.empty()) write_file(command.files.svg, svg_of(table));
    command.remark(remarks_on(table));
}

}  // namespace

Action sweep(Flags& flags) {
    flags.file("--svg", &Outputs::svg, "Draw a map of the answers");
    const bool& optimize = flags.flag("--optimize", "Optimise, as any option below also asks for");
    const DesignFlags design(flags);
    const bool& resume =
        flags.flag("--resume", "Keep the rows that the file of -o holds, and go on");
    const std::string& shard = flags.text("--shard", "K/N", "Only part K of N, counted from 1");
    const auto& jobs = flags.value("--jobs", "N", "Threads (one a core)");
    return [&, design](const Command& command) {
        const std::string path = command.files.output == "-" ? "" : command.files.output;
        verbs::Subject subject = command.subject();
        verbs::SweepRequest request{.ranges = take_ranges(subject.values),
                                    .tolerance = command.tolerance,
                                    .jobs = jobs ? verbs::read_jobs(*jobs) : 0,
                                    .point_limit = command.time_limit,
                                    .resume = resume ? path : ""};
        if (!shard.empty()) read_shard(shard, request);
        if (resume && (path.empty() || command.format != Format::text))
            throw InputError(
                "--resume goes on with a CSV file. Name it with -o, and give no --format.");
        std::optional<Model> sample;
        if (design.names_figures()) sample = verbs::sample_model(subject, request);
        if (optimize || design.any()) request.optimize = design.request(sample, command.tolerance);
        write_sweep(subject, request, path, command);
        return answered;
    };
}

}  // namespace poise::cli
