#include "classify/classify.hpp"

#include <optional>

#include "algebra/errors.hpp"
#include "classify/checks.hpp"
#include "cli/verbs.hpp"
#include "formats/answer.hpp"
#include "formats/certificate.hpp"
#include "formats/files.hpp"
#include "formats/general_answer.hpp"
#include "proofs/verify.hpp"

namespace poise::cli {
namespace {

Status classify_model(const Model& model, const Options& options, Streams streams) {
    const ModelAnswer answer = poise::classify(model);
    deliver(write_answer(model, answer, options.format), options, streams);
    if (options.explain)
        streams.err << "poise: notice: --explain has a derivation only for a family\n";
    if (!options.certificate.empty())
        throw Undecided("there are certificates only for the families");
    const bool open =
        answer.force.verdict == Verdict::undecided || answer.dynamic.verdict == Verdict::undecided;
    return answer.mobility > 0 && open ? undecided : answered;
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

Status answer_family(Classification result, const Options& options, Streams streams) {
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

}  // namespace

Status classify(const Options& options, Streams streams) {
    if (const Family* family = find_family(options.model)) {
        return answer_family(options.assignments.empty()
                                 ? poise::classify(*family)
                                 : poise::classify(read_linkage(*family, options.assignments)),
                             options, streams);
    }
    const ModelFile file = load(options, streams);
    if (!file.family) return classify_model(*file.model, options, streams);
    Classification result = poise::classify(file.family->linkage);
    if (file.family->parameters && is_constant(file.family->linkage))
        check_masses(result.answer, *file.family->parameters);
    return answer_family(std::move(result), options, streams);
}

}  // namespace poise::cli
