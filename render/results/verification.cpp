#include "algebra/text/spelling.hpp"
#include "formats/syntax/json.hpp"
#include "render/results/results.hpp"

namespace poise {
namespace {

Json claim_json(const verbs::Verification& claim) {
    if (!claim.valid) return {{"format", 1}, {"accepted", false}, {"reason", claim.refusal}};
    Json result{{"format", 1},
                {"accepted", claim.refusal.empty()},
                {"proved", claim.hypotheses.empty()},
                {"subject", claim.title},
                {"claims", claim.statements},
                {"assumes", claim.provisos},
                {"hypotheses", claim.hypotheses}};
    for (const auto& [name, value] : claim.point) result["point"][name] = value;
    if (!claim.refusal.empty()) result["reason"] = claim.refusal;
    return result;
}

std::string claim_heading(const verbs::Verification& claim) {
    if (claim.hypotheses.empty()) return "Certificate accepted";
    return std::string(claim.refusal.empty() ? "Certificate accepted, but"
                                             : "Certificate rejected:") +
           " it rests on " +
           (claim.hypotheses.size() == 1 ? "an unproved hypothesis" : "unproved hypotheses");
}

}  // namespace

std::string rendered(const verbs::Verification& claim, Format format) {
    if (format == Format::json) return write_json(claim_json(claim));
    if (!claim.valid) return "";
    Document document{Heading{1, claim_heading(claim)}, Paragraph{claim.title}};
    for (const std::string& statement : claim.statements)
        document.emplace_back(Paragraph{statement});
    if (claim.provisos.empty()) return write(document, format);
    document.emplace_back(Paragraph{"This holds provided that:"});
    document.emplace_back(Formulas{claim.provisos});
    std::vector<std::string> values;
    values.reserve(claim.point.size());
    for (const auto& [name, value] : claim.point)
        values.push_back(std::string(name).append(" = ").append(value));
    document.emplace_back(Paragraph{claim.hypotheses.empty()
                                        ? "That can be met, as by " + listed(values) + "."
                                        : "The certificate does not show that this can be met. If "
                                          "it cannot, nothing is proved."});
    return write(document, format);
}

}  // namespace poise
