#include "formats/certificate/family.hpp"

#include <algorithm>

#include "algebra/exact/infix.hpp"
#include "classify/certificate/family.hpp"
#include "formats/syntax/json.hpp"

namespace poise {
namespace {

/// Writes polynomials in one case's symbols.
struct TermWriter {
    std::vector<std::string> symbols;

    Json polynomial(const Scalar& x) const {
        Json list = Json::array();
        for (const Term& term : terms(x)) {
            Json entry = Json::array({term.coefficient.to_string()});
            for (const std::string& name : symbols) {
                const auto found = std::ranges::find(term.powers, name,
                                                     [](const auto& p) { return p.first->name; });
                entry.push_back(found == term.powers.end() ? 0 : found->second);
            }
            list.push_back(entry);
        }
        return list;
    }

    Json laurent(const Laurent& f) const {
        Json list = Json::array();
        for (const auto& [exponent, coefficient] : f.terms()) {
            for (Json entry : polynomial(coefficient)) {
                entry.push_back(exponent.x);
                entry.push_back(exponent.y);
                list.push_back(entry);
            }
        }
        return list;
    }

    Json product(const Product& factors) const {
        Json list = Json::array();
        for (const Scalar& factor : factors) list.push_back(polynomial(factor));
        return list;
    }

    Json squares(const FactoredSquares& all) const {
        Json result;
        for (std::size_t link = 0; link < moving_links; ++link) {
            Json& list = result[bar_names[link]] = Json::array();
            for (const FactoredSquare& square : all[link]) {
                Json vector = Json::array();
                for (const Product& entry : square.vector) vector.push_back(product(entry));
                list.push_back({{"weight", product(square.weight)}, {"vector", vector}});
            }
        }
        return result;
    }

    Json obstruction(const ModeProof& mode) const {
        Json multipliers = Json::array();
        for (const Multiplier& multiplier : mode.multipliers) {
            multipliers.push_back({{"entry", {multiplier.row, multiplier.column}},
                                   {"part", multiplier.imaginary ? "imaginary" : "real"},
                                   {"terms", laurent(multiplier.terms)}});
        }
        return {{"multipliers", multipliers}, {"squares", squares(mode.obstruction)}};
    }
};

Json verdict_json(Verdict verdict, const std::string& when = "") {
    Json result{{"verdict", to_string(verdict)}};
    if (verdict == Verdict::conditional) result["when"] = when;
    return result;
}

Json mode_json(const ModeProof& mode, const TermWriter& writer) {
    Json force = verdict_json(Verdict::possible);
    Json dynamic = verdict_json(Verdict::impossible);
    if (mode.factor.is_zero()) return {{"force", force}, {"dynamic", dynamic}};
    force["witness"] = writer.squares(mode.force_witness);
    if (mode.threshold) {
        dynamic = verdict_json(Verdict::conditional, infix_relation(*mode.threshold, ">"));
        dynamic["witness"] = writer.squares(mode.dynamic_witness);
    }
    dynamic["obstruction"] = writer.obstruction(mode);
    return {{"factor", writer.laurent(mode.factor)}, {"force", force}, {"dynamic", dynamic}};
}

Json case_json(const Family& family, const CaseProof& proof) {
    const TermWriter writer{symbols_of(family, proof.pattern)};
    Json result;
    for (std::size_t k = 0; k < proof.pattern.size(); ++k) {
        result["pattern"][family.dimensions[k]] = spelling(family, proof.pattern[k]);
    }
    for (const Laurent& multiplier : proof.closure)
        result["closure"].push_back(writer.laurent(multiplier));
    for (const ModeProof& mode : proof.modes) result["modes"].push_back(mode_json(mode, writer));
    return result;
}

}  // namespace

std::string certificate_text(const Classification& classification) {
    const Answer& answer = classification.answer;
    Json result{{"format", 1}, {"family", answer.family->name}};
    if (answer.linkage) {
        for (const auto& [name, value] : named_dimensions(*answer.linkage)) {
            result["dimensions"][name] = infix(value);
        }
        for (const auto& [name, value] : classification.point)
            result["point"].push_back(Json::array({name, infix(value)}));
        result["modes"] = Json::array();
        for (const CaseAnswer& each : answer.cases) {
            for (const Mode& mode : each.modes) {
                result["modes"].push_back(
                    {{"force", verdict_json(mode.force.verdict)},
                     {"dynamic", verdict_json(mode.dynamic.verdict, mode.dynamic.when)}});
            }
        }
    }
    result["cases"] = Json::array();
    for (const CaseTheorem& theorem : classification.theorems) {
        result["cases"].push_back(case_json(*answer.family, proof_of(theorem)));
    }
    // Wide lines keep a polynomial together.
    constexpr std::size_t width = 2000;
    return write_json(result, width);
}

}  // namespace poise
