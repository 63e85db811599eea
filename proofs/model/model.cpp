#include "proofs/model/model.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "proofs/common/limits.hpp"
#include "proofs/model/motion.hpp"
#include "proofs/model/possible.hpp"
#include "proofs/model/shaky.hpp"

namespace poise::proofs::model {
namespace {

/// The linkage near a pose, as polynomials in the changes from it.
Configuration<Terms> surroundings(const Linkage& linkage, const Sparse& pose) {
    std::vector<Terms> changes(linkage.unknowns());
    for (std::size_t k = 0; k < changes.size(); ++k) changes[k].terms[unknown(k)] = 1;
    Terms one;
    one.terms[{}] = 1;
    return {linkage, pose, std::move(changes), std::move(one)};
}

Rows jacobian(const std::vector<Terms>& equations, std::size_t unknowns) {
    Rows rows;
    for (const Terms& equation : equations) {
        std::vector<Residue>& row = rows.emplace_back(unknowns);
        for (const auto& [factors, value] : equation.terms) {
            if (factors.size() == 1) row[factors[0] / 2] = residue(value);
        }
    }
    return rows;
}

/// A mode's pose, with what the rules need to know about it.
struct Site {
    Sparse pose;
    Configuration<Terms> near;
    std::vector<Terms> equations;
};

/// Rule 1: reads the mode's pose, and checks that the linkage can be assembled in it.
Site read_site(const Node& mode, const Linkage& linkage) {
    const Sparse pose = mode.has("pose") ? read_vector(mode["pose"], linkage.unknowns()) : Sparse();
    Site site{pose, surroundings(linkage, pose), {}};
    site.equations = site.near.equations();
    if (pose.empty()) return site;
    for (std::size_t k = 0; k < site.equations.size(); ++k) {
        if (cln::zerop(site.equations[k].coefficient({}))) continue;
        mode["pose"].reject(fmt::format("equation {} must vanish at the pose", k + 1));
    }
    for (std::size_t k = 0; k < linkage.links.size(); ++k) {
        if (cln::plusp(site.near.determinant(k).coefficient({}))) continue;
        mode["pose"].reject(fmt::format("link {}'s R must have a positive determinant", k + 1));
    }
    return site;
}

/// Rule 1: checks the mobility, adds its hypothesis if it needs one, and returns the words for it.
std::string check_mobility(const Node& mode, const Linkage& linkage, const Site& site,
                           std::vector<std::string>& provisos) {
    const std::size_t unknowns = linkage.unknowns();
    Echelon echelon;
    const auto mobility =
        static_cast<long>(unknowns - rank(jacobian(site.equations, unknowns), &echelon));
    mode["mobility"].require(mode["mobility"].integer() == mobility,
                             fmt::format("the Jacobian leaves a mobility of {}", mobility));
    mode["mobility"].require(mobility > 0, "the mobility must be positive");
    if (mobility == linkage.count()) {
        mode.require(!mode.has("assumes"), "independent constraints need no \"assumes\"");
        return fmt::format("has mobility {}", mobility);
    }
    const std::string hypothesis = fmt::format("mobility = {}", mobility);
    const Node stated = mode["assumes"].items(1)[0];
    stated.require(stated.text() == hypothesis, fmt::format("this must be \"{}\"", hypothesis));
    if (const auto order = blocked_order(site.equations, echelon, unknowns)) {
        stated.reject(
            fmt::format("{} is false: the linkage is shaky or at a change point here, since a "
                        "motion of first order cannot be continued to t^{}",
                        hypothesis, *order));
    }
    if (std::ranges::count(provisos, hypothesis) == 0) provisos.push_back(hypothesis);
    return fmt::format("is assumed to have mobility {}, as the linkage is overconstrained there",
                       mobility);
}

/// Rules 2 and 3: checks the mode's verdicts, and returns a sentence for each.
std::string check_verdicts(const Node& mode, const Linkage& linkage, const Site& site) {
    std::string result;
    bool ruled_out = false;
    for (const Momentum kind : {Momentum::linear, Momentum::whole}) {
        const std::string_view key = kind == Momentum::linear ? "force" : "dynamic";
        if (!mode.has(key)) continue;
        const Node node = mode[key];
        const bool possible = node["verdict"].choice({"possible", "impossible"}) == 0;
        if (ruled_out) {
            node["verdict"].require(!possible, "force balance is impossible, so this must be too");
            node.allow_keys({"verdict"});
        } else if (possible) {
            check_possible(node, linkage, kind, site.near, site.equations);
        } else {
            check_impossible(node, linkage, kind, site.pose);
            ruled_out = true;
        }
        result += fmt::format(" {} balance is {}.", kind == Momentum::linear ? "Force" : "Dynamic",
                              ruled_out ? "impossible" : "possible");
    }
    return result;
}

}  // namespace

Claim check_model(const Node& top) {
    top.allow_keys({"format", "linkage", "modes", "lock"});
    const Linkage linkage = read_linkage(top["linkage"]);
    Claim claim{linkage.title, linkage.description, {}};
    const std::vector<Node> modes = top["modes"].items();
    respect(limits::modes, modes.size());
    if (modes.empty()) {
        check_lock(top["lock"], linkage,
                   jacobian(surroundings(linkage, {}).equations(), linkage.unknowns()));
        claim.statements.emplace_back("It cannot move from the given pose.");
        return claim;
    }
    top.require(!top.has("lock"), "a linkage with modes must have no \"lock\"");
    std::size_t number = 0;
    for (const Node& mode : modes) {
        mode.allow_keys({"pose", "mobility", "assumes", "force", "dynamic"});
        const Site site = read_site(mode, linkage);
        const std::string mobility = check_mobility(mode, linkage, site, claim.provisos);
        claim.statements.push_back(
            fmt::format("Mode {} passes through {} and {}.{}", ++number,
                        site.pose.empty() ? "the given pose" : "another pose than the given one",
                        mobility, check_verdicts(mode, linkage, site)));
    }
    claim.hypotheses = claim.provisos;
    return claim;
}

}  // namespace poise::proofs::model
