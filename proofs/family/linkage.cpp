#include "proofs/family/linkage.hpp"

#include <fmt/format.h>
#include <ginac/ginac.h>

#include <algorithm>

#include "proofs/family/cases.hpp"
#include "proofs/family/dimensions.hpp"
#include "proofs/family/point.hpp"
#include "proofs/values/compare.hpp"
#include "proofs/values/conflict.hpp"

namespace poise::proofs {
namespace {

Real evaluate(const Polynomial& p, const Pattern& pattern, const Dimensions& dimensions) {
    Real result;
    for (const auto& [powers, value] : p.terms) {
        Real term{GiNaC::numeric(value)};
        for (std::size_t k = 0; k < pattern.symbols.size(); ++k) {
            term = term * raised(dimensions.values[pattern.symbols[k]], powers[first_symbol + k]);
        }
        result = result + term;
    }
    return result;
}

/// Checks that the verdict at `node` is what the case's verdict comes to at these dimensions.
Verdict check_instance(const Node& node, const Verdict& proved, const Pattern& pattern,
                       Dimensions& dimensions) {
    const Answer claimed = read_answer(node["verdict"]);
    Answer answer = proved.answer;
    const Real excess = evaluate(proved.excess, pattern, dimensions);
    if (answer == Answer::conditional) {
        const Sign sign = sign_of(excess);
        node.require(sign != Sign::unsettled, "cannot settle whether " + proved.when);
        if (sign != Sign::symbolic) {
            answer = sign == Sign::positive ? Answer::possible : Answer::impossible;
        }
    }
    node["verdict"].require(claimed == answer,
                            fmt::format("at these dimensions the case's verdict is \"{}\"",
                                        answer_names.at(static_cast<std::size_t>(answer))));
    if (answer != Answer::conditional) {
        node.allow_keys({"verdict"});
        return {answer, {}, {}};
    }
    node.allow_keys({"verdict", "when"});
    const Node when = node["when"];
    when.require(
        is_positive_multiple(excess, read_relation(when, dimensions.scope)),
        fmt::format("this must be {} at these dimensions, up to a positive factor", proved.when));
    return {answer, when.text(), {}};
}

std::vector<std::string> check_moving(const Node& node, const Case& proved,
                                      Dimensions& dimensions) {
    check_fit(dimensions, proved.pattern, proved.modes.size());
    std::vector<Verdicts> modes;
    for (const Node& mode : node.items(proved.modes.size())) {
        mode.allow_keys({"force", "dynamic"});
        Verdicts verdicts = proved.modes[modes.size()];
        for (std::size_t k = 0; k < verdicts.size(); ++k) {
            verdicts[k] =
                check_instance(mode[balance_names[k]], verdicts[k], proved.pattern, dimensions);
        }
        modes.push_back(std::move(verdicts));
    }
    std::vector<std::string> result = describe_modes(modes, "");
    result.insert(result.begin(), fmt::format("It has exactly {}.", count_modes(modes.size())));
    return result;
}

std::vector<std::string> distinct_texts(const std::vector<Proviso>& provisos) {
    std::vector<std::string> texts;
    for (const Proviso& proviso : provisos) {
        if (std::ranges::count(texts, proviso.text) == 0) texts.push_back(proviso.text);
    }
    return texts;
}

}  // namespace

Claim check_linkage(const Node& top, const Family& family) {
    Dimensions dimensions = read_dimensions(top["dimensions"], family);
    Claim claim{fmt::format("The {} with {}", family.noun, dimensions.summary), {}, {}};
    const std::vector<Node> cases = top["cases"].items();
    top["cases"].require(cases.size() <= 1, "one linkage falls in at most one case");
    if (cases.empty()) {
        top["modes"].require(top["modes"].items().empty(), "modes need a case that proves them");
        check_motionless(dimensions);
        claim.statements = {"It does not move, so it has no modes."};
    } else {
        claim.statements = check_moving(top["modes"], check_case(cases[0], family), dimensions);
    }
    claim.provisos = distinct_texts(dimensions.scope.provisos);
    if (top.has("point")) {
        claim.point = check_point(top["point"], dimensions.scope);
        return claim;
    }
    const std::vector<std::string> conflict = distinct_texts(find_conflict(dimensions.scope));
    top["dimensions"].require(
        conflict.empty(),
        fmt::format("there is no such linkage, since no positive values of the symbols meet {}",
                    fmt::join(conflict, " and ")));
    claim.hypotheses = claim.provisos;
    return claim;
}

}  // namespace poise::proofs
