#include "api/verdicts.hpp"

#include <functional>

#include "base/errors.hpp"
#include "classify/answer/checks.hpp"
#include "formats/certificate/family.hpp"
#include "formats/certificate/model.hpp"
#include "proofs/verify.hpp"

namespace poise {
namespace {

void certify(Verdicts& verdicts, const std::function<std::string()>& write) {
    try {
        std::string text = write();
        proofs::verify(text);
        verdicts.certificate = std::move(text);
    } catch (const std::runtime_error& error) {
        verdicts.refusal = error.what();
        mark_unproved(verdicts.answer);
    }
}

}  // namespace

Verdicts checked(const Model& model, const ClassifyOptions& options) {
    ModelClassification found = classify(model, options);
    Verdicts result{std::move(found.answer), std::move(found.gravity)};
    if (found.proof.lock || !found.proof.modes.empty())
        certify(result, [&] { return certificate_text(model, found.proof); });
    return result;
}

Verdicts checked(Classification family, bool wanted) {
    // The families' theorems are checked by the tests. What is left is the checker's reading of the
    // dimensions, which is certain only for plain ones.
    const bool doubtful = family.answer.linkage && !is_plain(*family.answer.linkage);
    if (!wanted && !doubtful) return {std::move(family.answer)};
    Verdicts result{family.answer};
    certify(result, [&] { return certificate_text(family); });
    return result;
}

bool needs_its_own_answer(const ModelFile& file, bool numeric) {
    if (!file.family) return true;
    const bool special =
        numeric || file.constrained || (file.model && !file.model->springs.empty());
    if (special && !file.model) throw InputError(file.no_model);
    return special;
}

Classification classify(const FamilyModel& family) {
    Classification result = classify(family.linkage);
    if (family.parameters && is_constant(family.linkage))
        check_masses(result.answer, *family.parameters);
    return result;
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

}  // namespace poise
