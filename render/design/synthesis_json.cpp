#include "algebra/exact/sign.hpp"
#include "formats/syntax/json.hpp"
#include "render/design/synthesis.hpp"

namespace poise {
namespace {

Json pair_json(std::complex<double> z) { return Json::array({z.real() + 0.0, z.imag() + 0.0}); }

Json place_json(const Synthesis& synthesis, std::size_t pin) {
    const Row at = synthesis.linkage.place(synthesis.linkage.pins[pin].reach);
    Json point = Json::array();
    for (std::size_t k = 0; k < (synthesis.chain.model.planar ? 2U : 3U); ++k)
        point.push_back(to_double(at[k]));
    return point;
}

void add_links(const Synthesis& synthesis, Json& result) {
    const FloatingChain& chain = synthesis.chain;
    const std::vector<LinkagePin>& pins = synthesis.linkage.pins;
    for (std::size_t link = 0; link < chain.elements; ++link) {
        const std::size_t own = chain.ends.size() + link;
        Json entry{{"pin", pins[own].name},
                   {"at", place_json(synthesis, own)},
                   {"dimensions", Json::object()}};
        for (const std::size_t joint : chain.joints_of(link))
            entry["dimensions"][pins[joint].name] = distance(synthesis, {own, joint});
        result["principal_points"][chain.model.links[link].name] = std::move(entry);
    }
    for (std::size_t link = chain.elements; link < chain.model.links.size(); ++link) {
        const auto masses = equivalent_masses(synthesis, link);
        Json& entry = result["equivalent_masses"][chain.model.links[link].name];
        for (std::size_t k = 0; k < 2; ++k)
            entry[pins[baseline(chain, link).at(k)].name] = pair_json(masses.at(k));
    }
}

void add_parts(const Synthesis& synthesis, Json& result) {
    const PrincipalLinkage& linkage = synthesis.linkage;
    result["bars"] = Json::object();
    for (std::size_t k = synthesis.chain.model.links.size(); k < linkage.parts.size(); ++k) {
        const LinkagePart& bar = linkage.parts[k];
        result["bars"][bar.name] = {
            {"ends", Json::array({linkage.pins[bar.ends[0]].name, linkage.pins[bar.ends[1]].name})},
            {"length", distance(synthesis, bar.ends)},
            {"turns_with", linkage.parts[bar.turns_with].name},
            {"mass", to_double(bar.mass)},
            {"com", measured_on(synthesis, bar.com, bar.ends)}};
    }
    for (std::size_t k = 0; k < linkage.pins.size(); ++k) {
        Json joined = Json::array();
        if (k == linkage.pivot) joined.push_back(ground);
        for (const std::size_t part : linkage.pins[k].parts)
            joined.push_back(linkage.parts[part].name);
        result["pins"][linkage.pins[k].name] = {{"at", place_json(synthesis, k)},
                                                {"joins", joined}};
    }
}

Json moments_json(const Synthesis& synthesis, const MomentMatrix& matrix) {
    const PrincipalLinkage& linkage = synthesis.linkage;
    Json result;
    for (std::size_t j = 0; j < matrix.entries.size(); ++j) {
        const auto [from, to] = matrix.directions[j];
        result["links"].push_back(linkage.parts[j].name);
        result["directions"].push_back(
            Json::array({linkage.pins[from].name, linkage.pins[to].name}));
        Json row = Json::array();
        for (const auto& entry : matrix.entries[j]) row.push_back(pair_json(entry));
        result["K"].push_back(std::move(row));
    }
    return result;
}

}  // namespace

std::string synthesis_json(const Synthesis& synthesis) {
    const SynthesisChecks& checks = synthesis.checks;
    const std::size_t pivot = synthesis.linkage.pivot;
    Json result{
        {"format", 1},
        {"mass", to_double(synthesis.mass)},
        {"pivot",
         {{"pin", synthesis.linkage.pins[pivot].name}, {"at", place_json(synthesis, pivot)}}}};
    add_links(synthesis, result);
    add_parts(synthesis, result);
    if (synthesis.moments) result["moment"] = moments_json(synthesis, *synthesis.moments);
    Json checked{{"drift", checks.drift},
                 {"poses", checks.poses},
                 {"parallelograms_imposed", !synthesis.design}};
    if (synthesis.design) {
        checked["shaking_force"] = checks.shaking_force;
        checked["mobility"] = checks.mobility;
        checked["redundant_constraints"] = checks.redundant_constraints;
        checked["rank"] = checks.conditions;
        checked["evidence"] = checks.exact ? "exact" : "numeric";
    }
    result["checks"] = std::move(checked);
    result["notices"] = synthesis.notices;
    if (synthesis.design) result["design"] = to_json(*synthesis.design);
    return write_json(result);
}

}  // namespace poise
