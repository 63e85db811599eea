#include "verbs/verify.hpp"

#include "formats/syntax/keywords.hpp"
#include "formats/syntax/yaml_tree.hpp"
#include "proofs/verify.hpp"
#include "verbs/places.hpp"

namespace poise::verbs {

Verification verify(const std::string& text, const std::string& name, const VerifyRequest& request,
                    const Context& context) {
    const Task task(context, "verifying");
    try {
        const proofs::Claim claim =
            proofs::verify(reading::plain_minus(reading::plain_lines(text, name)));
        const std::string refusal =
            request.strict && !claim.hypotheses.empty()
                ? option("strict") + " allows no unproved hypothesis, but the claim rests on " +
                      listed(claim.hypotheses)
                : "";
        return {refusal,          true,       claim.title, claim.statements, claim.provisos,
                claim.hypotheses, claim.point};
    } catch (const proofs::Unreadable& error) {
        throw InputError(name + ": " + error.what());
    } catch (const proofs::Rejected& error) {
        return {error.what()};
    }
}

}  // namespace poise::verbs
