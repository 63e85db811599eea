#include "classify/classify.hpp"

#include <optional>

#include "algebra/errors.hpp"
#include "classify/checks.hpp"
#include "cli/verbs.hpp"
#include "formats/answer.hpp"
#include "formats/certificate.hpp"
#include "formats/files.hpp"
#include "proofs/verify.hpp"

namespace poise::cli {
namespace {

Classification classified(const Options& options, Streams streams) {
    if (const Family* family = find_family(options.model)) {
        return options.assignments.empty()
                   ? poise::classify(*family)
                   : poise::classify(read_linkage(*family, options.assignments));
    }
    const ModelFile file = load(options, streams);
    if (!file.family) {
        throw Undecided(
            options.model +
            ": verdicts are known for the families four-bar, spherical and bennett only. If this "
            "is one of them, give its dimensions, or write the file in family form.");
    }
    Classification result = poise::classify(file.family->linkage);
    if (file.family->parameters && is_constant(file.family->linkage))
        check_masses(result.answer, *file.family->parameters);
    return result;
}

/// The certificate, once the checker has accepted it. Otherwise the evidence is marked down.
std::optional<std::string> checked_certificate(Classification& result, Streams streams) {
    try {
        std::string text = certificate_text(result);
        proofs::verify(text);
        return text;
    } catch (const std::runtime_error& error) {
        streams.err << "poise: the answer has no certificate: " << error.what() << "\n";
    }
    for (CaseAnswer& each : result.answer.cases) {
        for (Mode& mode : each.modes) mode.force.evidence = mode.dynamic.evidence = Evidence::exact;
    }
    return std::nullopt;
}

bool is_decided(const Answer& answer) {
    for (const CaseAnswer& each : answer.cases) {
        for (const Mode& mode : each.modes) {
            for (const Balance* balance : {&mode.force, &mode.dynamic}) {
                if (balance->verdict == Verdict::undecided) return false;
                if (balance->cross_check && !balance->cross_check->agrees) return false;
            }
        }
    }
    return true;
}

}  // namespace

Status classify(const Options& options, Streams streams) {
    Classification result = classified(options, streams);
    if (options.cross_check) cross_check(result.answer);
    if (options.explain) explain(result);
    const bool wanted = !options.certificate.empty();
    // The families' theorems are checked by the tests. What is left is the checker's reading of the
    // dimensions, which is certain only for plain ones.
    const bool doubtful = result.answer.linkage && !is_plain(*result.answer.linkage);
    const auto certificate =
        wanted || doubtful ? checked_certificate(result, streams) : std::nullopt;
    if (wanted && certificate) write_file(options.certificate, *certificate);
    deliver(write_answer(result.answer, options.format), options, streams);
    return is_decided(result.answer) && (certificate || !wanted) ? answered : undecided;
}

}  // namespace poise::cli
