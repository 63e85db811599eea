#include "base/errors.hpp"
#include "base/files.hpp"
#include "cli/command.hpp"
#include "render/results/results.hpp"
#include "verbs/values.hpp"

namespace poise::cli {
namespace {

void tabulate(const verbs::Simulation& found, const Command& command) {
    if (found.loads && found.holding) {
        command.remark(
            {"The CSV holds the poses of the workspace. For the loads over time, leave "
             "\"workspace\" out of the model."});
    }
    if (command.files.csv == "-") return write_csv(command.streams.out, found);
    OutputFile file(command.files.csv);
    write_csv(file.stream(), found);
    file.commit();
}

}  // namespace

Action simulate(Flags& flags) {
    flags.file("--svg", &Outputs::svg, "Plot the loads");
    flags.file("--csv", &Outputs::csv, "Write the loads over time, or over a workspace");
    const auto& samples = flags.value("--samples", "N", "The CSV's time steps (360)");
    return [&](const Command& command) {
        const Outputs& files = command.files;
        verbs::SimulateRequest request{command.tolerance, !files.svg.empty()};
        if (samples) request.samples = verbs::read_samples(*samples);
        if (samples && files.csv.empty()) {
            throw InputError(
                "--samples takes a positive whole number, and sets the steps of --csv. The RMS "
                "values and peaks choose their own.");
        }
        // The whole motion is run first, so that nothing is written if it stops.
        const verbs::Simulation found =
            verbs::simulate(command.subject(), request, command.context);
        const bool only_samples = files.csv == "-" && files.output.empty();
        if (only_samples || command.format != Format::text || !files.output.empty())
            command.remark(remarks_on(found));
        if (!files.csv.empty()) tabulate(found, command);
        if (found.animation && found.animation->cut_short)
            command.remark({"The plots show the first twelve cycles."});
        if (!files.svg.empty()) write_file(files.svg, svg_of(found));
        if (!only_samples) command.deliver(rendered(found, command.format));
        return answered;
    };
}

}  // namespace poise::cli
