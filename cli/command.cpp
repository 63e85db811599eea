#include "cli/command.hpp"

#include <fmt/core.h>

#include "base/files.hpp"
#include "cli/watchdog.hpp"
#include "render/results/results.hpp"
#include "verbs/places.hpp"

namespace poise::cli {
namespace {

void refuse_to_overwrite(const std::vector<std::string>& inputs, const Outputs& files) {
    for (const auto& [flag, path] : Assignments{{"-o", files.output},
                                                {"--csv", files.csv},
                                                {"--svg", files.svg},
                                                {"--certificate", files.certificate}}) {
        for (const std::string& input : inputs) {
            if (!same_file(input, path)) continue;
            throw InputError(fmt::format(
                "{}: {} would overwrite the model's own file. Choose another name.", path, flag));
        }
    }
}

}  // namespace

void Command::tell(const std::string& message) const {
    progress.hide();
    streams.err << "poise: " << with_flags(message) << "\n";
}

void Command::remark(const std::vector<std::string>& remarks) const {
    for (const std::string& each : remarks) tell("notice: " + each);
}

void Command::print(const std::string& text) const {
    if (!(streams.out << text << std::flush)) throw InputError("cannot write to standard output");
}

void Command::deliver(const std::string& answer) const {
    if (files.output.empty() || files.output == "-") return print(answer);
    write_file(files.output, answer);
}

void Command::deliver_design(const Model& design, const std::string& answer,
                             const ModelFile* origin) const {
    if (!files.output.empty())
        deliver(verbs::design_file(design, origin, files.output, format == Format::json, context));
    if (files.output != "-") print(answer);
}

Status perform(const Action& action, const Invocation& invocation, std::optional<double> time_limit,
               Streams streams) {
    using Kind = verbs::Notice::Kind;
    const Deadline deadline = deadline_after(time_limit);
    const Watchdog watchdog(streams.err, deadline);
    const TimeLimit limit(deadline);
    ProgressLine line(streams.err);
    Command command{invocation, streams, line, {deadline}};
    command.context.progress = [&](const verbs::Progress& progress) { line.show(progress); };
    command.context.notice = [&](const verbs::Notice& notice) {
        const bool plain = notice.kind == Kind::uncertified || notice.kind == Kind::symbols;
        command.tell((plain ? "" : "warning: ") + sentence_of(notice));
    };
    command.context.inputs = [&](const std::vector<std::string>& paths) {
        refuse_to_overwrite(paths, invocation.files);
    };
    return action(command);
}

Assignments assignments_of(const std::vector<std::string>& words) {
    Assignments result;
    for (const std::string& each : words) {
        const std::size_t mark = each.find('=');
        if (mark == std::string::npos || mark == 0) {
            throw InputError(quoted(each) +
                             " is not of the form name=value. Quote a value that has spaces, as in "
                             "'base=25 mm'.");
        }
        result.emplace_back(each.substr(0, mark), each.substr(mark + 1));
    }
    return result;
}

}  // namespace poise::cli
