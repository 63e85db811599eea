// The verbs that design something, and the report that shows a design.

#include <algorithm>

#include "base/errors.hpp"
#include "base/files.hpp"
#include "cli/command.hpp"
#include "cli/design_flags.hpp"
#include "render/results/results.hpp"
#include "verbs/values.hpp"

namespace poise::cli {

Action optimize(Flags& flags) {
    flags.file("--svg", &Outputs::svg, "Plot the trade-off of --pareto");
    const DesignFlags design(flags, "The trade-off between two figures, as CSV");
    return [design](const Command& command) {
        const Outputs& files = command.files;
        if (!files.svg.empty() && !design.trades()) {
            throw InputError(
                "--svg plots the trade-off of --pareto. For a picture of one design, use report.");
        }
        const verbs::Subject subject = verbs::checked(command.subject());
        const verbs::Optimization best = verbs::optimize(
            subject, design.request(subject.file->model, command.tolerance), command.context);
        if (design.trades() || files.output == "-") command.remark(remarks_on(best));
        if (!files.svg.empty()) write_file(files.svg, svg_of(best));
        if (const Model* model = best.design()) {
            command.deliver_design(*model, rendered(best, command.format), best.origin.get());
        } else {
            command.deliver(rendered(best, command.format));
        }
        return answered;
    };
}

Action synthesize(Flags& flags) {
    const std::string& mass = flags.text("--bar-mass", "X", "Of each added bar (0)");
    const std::string& per_length = flags.text("--bar-mass-per-length", "X", "In kg/m (0)");
    const bool& similar = flags.flag("--similar", "Add a similar linkage to a four-bar");
    return [&](const Command& command) {
        const Synthesis found =
            verbs::synthesize(command.subject(),
                              {command.tolerance, verbs::read_bar_mass(mass, per_length), similar,
                               !command.files.output.empty()},
                              command.context);
        if (command.files.output == "-") command.remark(found.notices);
        command.deliver_design(found.design.value_or(Model()), rendered(found, command.format));
        return answered;
    };
}

Action decouple(Flags& flags) {
    const bool& numeric = flags.flag("--numeric", "Give M, v and g in numbers, not symbols");
    const bool& explain = flags.flag("--explain", "Give the formulas however long they are");
    const std::string& within =
        flags.text("--within", "X", "How far from its axis a counterweight's centre may be");
    return [&](const Command& command) {
        verbs::DecoupleRequest request{.tolerance = command.tolerance,
                                       .numeric = numeric,
                                       .explain = explain,
                                       .long_dynamics = command.format == Format::json,
                                       .design = !command.files.output.empty()};
        if (!within.empty()) request.within = verbs::read_reach(within);
        const arms::Study study = verbs::decouple(command.subject(), request, command.context);
        command.deliver_design(study.model, rendered(study, command.format));
        return answered;
    };
}

Action trace(Flags& flags) {
    const auto& at = flags.list("--at", "X=Y", "A law's value at the pose to pass through", true);
    const auto& length =
        flags.value("--length", "X", "To each side, in radians or linkage sizes (0.5)");
    return [&](const Command& command) {
        verbs::TraceRequest request{.at = assignments_of(at), .tolerance = command.tolerance};
        if (length) request.length = verbs::read_path_length(*length);
        const ReactionlessPath path = verbs::trace(command.subject(), request, command.context);
        command.deliver_design(path.design, rendered(path, command.format));
        return answered;
    };
}

Action report(Flags& flags) {
    flags.file("--svg", &Outputs::svg, "Also write a still picture");
    const DesignFlags design(flags, "Plot the trade-off between two figures");
    return [design](const Command& command) {
        verbs::Subject subject = command.subject();
        if (!subject.is_whole_family()) subject = verbs::checked(subject);
        const verbs::Report found = verbs::report(
            subject,
            design.request(subject.file ? subject.file->model : std::nullopt, command.tolerance),
            command.context);
        if (!command.files.svg.empty()) write_file(command.files.svg, svg_of(found));
        command.deliver(rendered(found, command.format));
        for (const verbs::Problem& problem : found.problems) command.tell(sentence_of(problem));
        if (std::ranges::count(found.problems, verbs::Problem::Cause::bad_input,
                               &verbs::Problem::cause) != 0)
            return bad_input;
        return found.problems.empty() ? answered : undecided;
    };
}

}  // namespace poise::cli
