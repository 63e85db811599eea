#include "verbs/classify.hpp"

#include <algorithm>

#include "base/errors.hpp"
#include "base/options.hpp"
#include "classify/answer/checks.hpp"
#include "classify/general/classify.hpp"
#include "classify/member/classify.hpp"
#include "formats/certificate/family.hpp"
#include "formats/certificate/model.hpp"
#include "proofs/verify.hpp"

namespace poise::verbs {
namespace {

using Polygons = ClassifyRequest::Polygons;

template <class Holds>
bool every_balance(const Answer& answer, Holds holds) {
    return std::ranges::all_of(answer.cases, [&](const CaseAnswer& each) {
        return std::ranges::all_of(
            each.modes, [&](const Mode& mode) { return holds(mode.force) && holds(mode.dynamic); });
    });
}

bool is_decided(const Balance& balance) {
    return balance.verdict != Verdict::undecided &&
           (!balance.cross_check || balance.cross_check->agrees);
}

template <class Write>
void certify(Verdicts& verdicts, const Context& context, Write write) {
    try {
        std::string text = write();
        proofs::verify(text);
        verdicts.certificate = std::move(text);
    } catch (const std::runtime_error& error) {
        context.notice({Notice::Kind::uncertified, error.what()});
        mark_unproved(verdicts.answer);
    }
}

Verdicts model_verdicts(const Model& model, const ClassifyRequest& request,
                        const Context& context) {
    if (request.polygons == Polygons::required) {
        throw InputError(option("svg") +
                         " draws a family's Newton polygon, and this answer rests on none. For a "
                         "picture of the linkage, use report.");
    }
    ModelClassification found = poise::classify(
        model, {request.tolerance, request.numeric, request.explain, request.cross_check});
    Verdicts result{std::move(found.answer), std::move(found.gravity)};
    if (found.proof.lock || !found.proof.modes.empty())
        certify(result, context, [&] { return certificate_text(model, found.proof); });
    result.certified = result.certificate && every_balance(result.answer, [](const Balance& each) {
                           return each.evidence == Evidence::proved;
                       });
    result.decided = every_balance(result.answer, is_decided);
    return result;
}

Verdicts family_verdicts(Classification found, const ClassifyRequest& request,
                         const Context& context) {
    if (request.cross_check) cross_check(found.answer);
    if (request.explain) explain(found);
    Verdicts result{.answer = found.answer, .by_theorem = true};
    // The families' theorems are checked by the tests. What is left is the checker's reading of the
    // dimensions, which is certain only for plain ones.
    if (request.certificate || (found.answer.linkage && !is_plain(*found.answer.linkage)))
        certify(result, context, [&] { return certificate_text(found); });
    if (request.polygons != Polygons::none) {
        if (!request.explain) explain(found);
        result.polygons = std::move(found.answer);
    }
    result.certified = result.certificate.has_value();
    result.decided = every_balance(result.answer, is_decided);
    return result;
}

/// With the file's own masses held against the conditions.
Classification by_theorem(const FamilyModel& family) {
    Classification result = poise::classify(family.linkage);
    if (family.parameters && is_constant(family.linkage))
        check_masses(result.answer, *family.parameters);
    return result;
}

}  // namespace

Verdicts classify(const Subject& subject, const ClassifyRequest& request, const Context& context) {
    const Task task(context, "classifying");
    // A family's verdicts need no pose, which takes longer to find than they do.
    if (const Family* family = subject.source.family;
        family != nullptr && !subject.file && !request.numeric) {
        return family_verdicts(subject.is_whole_family()
                                   ? poise::classify(*family)
                                   : poise::classify(read_linkage(*family, subject.values)),
                               request, context);
    }
    const auto file = file_of(subject, context);
    // A theorem is about links that are all free to move and to be designed, with no springs.
    const bool special = file->constrained || (file->model && !file->model->springs.empty());
    if (!file->family || special || request.numeric)
        return model_verdicts(posed(*file), request, context);
    return family_verdicts(by_theorem(*file->family), request, context);
}

}  // namespace poise::verbs
