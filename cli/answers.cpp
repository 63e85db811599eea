// The verbs that answer a question about a model or a certificate.

#include "base/errors.hpp"
#include "base/files.hpp"
#include "cli/command.hpp"
#include "render/results/results.hpp"

namespace poise::cli {

Action classify(Flags& flags) {
    flags.file("--certificate", &Outputs::certificate, "Write the proof, for verify");
    const bool& explain = flags.flag("--explain", "Show the derivation");
    const bool& cross_check = flags.flag("--cross-check", "Compare with the numeric engine");
    const bool& numeric = flags.flag("--numeric", "Answer in floating point, with no proof");
    flags.file("--svg", &Outputs::svg, "Draw the decompositions of a family's Newton polygon");
    return [&](const Command& command) {
        using Polygons = verbs::ClassifyRequest::Polygons;
        const Outputs& files = command.files;
        const bool wanted = !files.certificate.empty();
        const verbs::Verdicts found =
            verbs::classify(command.subject(),
                            {command.tolerance, numeric, explain, cross_check, wanted,
                             files.svg.empty() ? Polygons::none : Polygons::required},
                            command.context);
        if (!files.svg.empty()) write_file(files.svg, svg_of(found));
        if (wanted && found.certificate) write_file(files.certificate, *found.certificate);
        command.deliver(rendered(found, command.format));
        if (!wanted || found.certified) return found.decided ? answered : undecided;
        if (found.by_theorem) return undecided;
        throw Undecided(found.certificate
                            ? "the certificate holds only the verdicts whose evidence is \"proved\""
                            : "this answer has no certificate");
    };
}

Action verify(Flags& flags) {
    const bool& strict = flags.flag("--strict", "Fail if the claim rests on a hypothesis");
    return [&](const Command& command) {
        if (same_file(command.model, command.files.output))
            throw InputError("-o would overwrite the certificate");
        const verbs::Verification found =
            verbs::verify(read_file(command.model), command.model, {strict}, command.context);
        if (const std::string answer = rendered(found, command.format); !answer.empty())
            command.deliver(answer);
        if (found.refusal.empty()) return answered;
        command.tell(command.model + ": certificate rejected: " + found.refusal);
        return rejected;
    };
}

Action inspect(Flags& /*flags*/) {
    return [](const Command& command) {
        command.deliver(
            rendered(verbs::inspect(command.subject(), {command.tolerance}, command.context),
                     command.format));
        return answered;
    };
}

Action convert(Flags& /*flags*/) {
    return [](const Command& command) {
        const verbs::ConvertRequest request = verbs::conversion_to(command.files.output);
        command.deliver(
            rendered(verbs::convert(command.subject(), request, command.context), command.format));
        return answered;
    };
}

}  // namespace poise::cli
