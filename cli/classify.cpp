#include "classify/member/classify.hpp"

#include <algorithm>

#include "base/errors.hpp"
#include "base/files.hpp"
#include "classify/answer/checks.hpp"
#include "cli/progress.hpp"
#include "cli/steps.hpp"
#include "cli/verbs.hpp"
#include "render/answer/answer.hpp"
#include "render/answer/gravity.hpp"
#include "render/picture/polygon_picture.hpp"

namespace poise::cli {
namespace {

Verdicts noting_refusal(Verdicts verdicts, Streams streams) {
    if (!verdicts.refusal.empty())
        streams.err << "poise: the answer has no certificate: " << verdicts.refusal << "\n";
    return verdicts;
}

void draw_polygons(Classification result, const Options& options) {
    if (!options.explain) explain(result);
    const Picture picture = polygon_picture(result.answer);
    if (picture.width == 0) {
        throw InputError(
            "--svg has no Newton polygon to draw: this linkage does not move, or only spins about "
            "coaxial joints");
    }
    write_file(options.svg, write_svg(picture));
}

Status answer_family(Classification result, const Options& options, Streams streams) {
    if (options.cross_check) cross_check(result.answer);
    if (options.explain) explain(result);
    if (!options.svg.empty()) draw_polygons(result, options);
    const bool wanted = !options.certificate.empty();
    const Verdicts found = noting_refusal(checked(std::move(result), wanted), streams);
    if (wanted && found.certificate) write_file(options.certificate, *found.certificate);
    deliver(write_answer(found.answer, options.format), options, streams);
    return is_decided(found.answer) && (found.certificate || !wanted) ? answered : undecided;
}

bool is_proved(const Answer& answer) {
    return answer.cases.empty() ||
           std::ranges::all_of(answer.cases.front().modes, [](const Mode& mode) {
               return mode.force.evidence == Evidence::proved &&
                      mode.dynamic.evidence == Evidence::proved;
           });
}

Status answer_model(const Model& model, const Options& options, Streams streams) {
    if (!options.svg.empty()) {
        throw InputError(
            "--svg draws a family's Newton polygon, and this answer rests on none. For a picture "
            "of the linkage, use report.");
    }
    const auto [answer, gravity, certificate, refusal] = noting_refusal(
        with_progress(streams.err, "classifying",
                      [&] {
                          return checked(model, {options.tolerance, options.numeric,
                                                 options.explain, options.cross_check});
                      }),
        streams);
    const bool wanted = !options.certificate.empty();
    if (wanted && certificate) write_file(options.certificate, *certificate);
    deliver(write_answer(answer, gravity, options.format), options, streams);
    if (wanted && !(certificate && is_proved(answer))) {
        throw Undecided(certificate
                            ? "the certificate holds only the verdicts whose evidence is \"proved\""
                            : "this answer has no certificate");
    }
    return is_decided(answer) ? answered : undecided;
}

}  // namespace

Verdicts explained_verdicts(const ModelFile& file, const Options& options, Streams streams) {
    if (needs_its_own_answer(file, false))
        return noting_refusal(checked(*file.model, {options.tolerance}), streams);
    const Family* whole = options.assignments.empty() ? find_family(options.model) : nullptr;
    Classification result =
        whole != nullptr ? poise::classify(*whole) : poise::classify(*file.family);
    explain(result);
    return noting_refusal(checked(std::move(result), false), streams);
}

Status classify(const Options& options, Streams streams) {
    if (const Family* family = find_family(options.model); family != nullptr && !options.numeric) {
        return answer_family(options.assignments.empty()
                                 ? poise::classify(*family)
                                 : poise::classify(read_linkage(*family, options.assignments)),
                             options, streams);
    }
    const ModelFile file = load(options, streams);
    if (needs_its_own_answer(file, options.numeric))
        return answer_model(*file.model, options, streams);
    return answer_family(poise::classify(*file.family), options, streams);
}

}  // namespace poise::cli
