#include "proofs/family/cases.hpp"

#include <fmt/core.h>

#include "proofs/family/balance.hpp"
#include "proofs/family/modes.hpp"
#include "proofs/family/threshold.hpp"

namespace poise::proofs {
namespace {

Verdict check_verdict(const Node& node, const Pattern& pattern, const Question& question,
                      Facts facts) {
    Verdict verdict{read_answer(node["verdict"]), {}, {}};
    if (verdict.answer == Answer::possible) {
        node.allow_keys({"verdict", "witness"});
        check_witness(node["witness"], question, facts);
    } else if (verdict.answer == Answer::impossible) {
        node.allow_keys({"verdict", "obstruction"});
        check_obstruction(node["obstruction"], question, facts);
    } else {
        node.allow_keys({"verdict", "when", "witness", "obstruction"});
        node.require(!pattern.family.twisted(), "rule 5: only a four-bar may be conditional");
        verdict.excess = read_threshold(node["when"], pattern);
        verdict.when = node["when"].text();
        facts.assumption = Assumption{verdict.excess, true};
        check_witness(node["witness"], question, facts);
        facts.assumption = Assumption{verdict.excess, false};
        check_obstruction(node["obstruction"], question, facts);
    }
    return verdict;
}

/// The rotor lemma fixes the verdicts of a degenerate case.
Verdicts check_rotor(const Node& mode) {
    mode.allow_keys({"force", "dynamic"});
    Verdicts verdicts{{{Answer::possible, {}, {}}, {Answer::impossible, {}, {}}}};
    for (std::size_t k = 0; k < verdicts.size(); ++k) {
        const Node node = mode[balance_names[k]];
        node.allow_keys({"verdict"});
        node.require(read_answer(node["verdict"]) == verdicts[k].answer,
                     "rule 6: a rotor's force balance is possible and its dynamic balance is not");
    }
    return verdicts;
}

std::string describe(const Verdict& verdict) {
    if (verdict.answer == Answer::conditional) return "possible exactly when " + verdict.when;
    return verdict.answer == Answer::possible ? "possible" : "impossible";
}

}  // namespace

Answer read_answer(const Node& node) {
    return static_cast<Answer>(node.choice({answer_names.begin(), answer_names.end()}));
}

Case check_case(const Node& node, const Family& family) {
    Case result{read_pattern(node["pattern"], family), {}};
    const Pattern& pattern = result.pattern;
    const std::vector<Node> modes = node["modes"].items();
    if (pattern.kind == Kind::degenerate) {
        node.allow_keys({"pattern", "modes"});
        for (const Node& mode : modes) result.modes.push_back(check_rotor(mode));
        return result;
    }
    node.allow_keys({"pattern", "closure", "modes"});
    const Geometry geometry = geometry_of(pattern);
    const Facts facts = facts_of(pattern);
    const std::vector<Polynomial> factors = check_modes(node, pattern, geometry, facts);
    for (std::size_t m = 0; m < modes.size(); ++m) {
        modes[m].allow_keys({"factor", "force", "dynamic"});
        Verdicts& verdicts = result.modes.emplace_back();
        for (std::size_t k = 0; k < verdicts.size(); ++k) {
            const Question question{geometry, factors[m], pattern.symbols.size(),
                                    static_cast<Balance>(k)};
            verdicts[k] = check_verdict(modes[m][balance_names[k]], pattern, question, facts);
        }
    }
    return result;
}

std::vector<std::string> describe_modes(const std::vector<Verdicts>& modes,
                                        std::string_view where) {
    std::vector<std::string> result;
    result.reserve(modes.size());
    for (const auto& [force, dynamic] : modes) {
        result.push_back(fmt::format("In mode {}{}, force balance is {} and dynamic balance is {}.",
                                     result.size() + 1, where, describe(force), describe(dynamic)));
    }
    return result;
}

std::string count_modes(std::size_t count) {
    return fmt::format("{} mode{}", count, count == 1 ? "" : "s");
}

}  // namespace poise::proofs
