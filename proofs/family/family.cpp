#include "proofs/family/family.hpp"

#include <fmt/format.h>

namespace poise::proofs {

Family read_family(const Node& node) {
    const auto loop = static_cast<Loop>(node.choice({"four-bar", "spherical", "bennett"}));
    if (loop == Loop::bennett) {
        return {loop, "Bennett linkage", {"alpha", "beta"}, {0, 1, 0, 1}, {{{1, -1}}}, 1, {}};
    }
    Family family{loop,
                  loop == Loop::spherical ? "spherical four-bar" : "planar four-bar",
                  {"input", "coupler", "output", "base"},
                  {0, 1, 2, 3},
                  {even_sums[0], even_sums[1], even_sums[2]},
                  2,
                  {{{-1, 1, 1, 1}}, {{1, -1, 1, 1}}, {{1, 1, -1, 1}}, {{1, 1, 1, -1}}}};
    if (loop == Loop::spherical) family.forms.push_back({even_sums[3].signs, -2});
    return family;
}

std::string spell(const Sum& sum, std::string_view relation,
                  const std::vector<std::string>& texts) {
    const auto terms_with = [&](int sign) {
        std::vector<std::string> terms;
        for (std::size_t k = 0; k < texts.size(); ++k) {
            if (sum.signs[k] == sign && texts[k] != "0") terms.push_back(texts[k]);
        }
        const int pis = sign * sum.pis;
        if (pis > 0) terms.push_back(pis == 1 ? "pi" : fmt::format("{}*pi", pis));
        if (terms.empty()) terms.emplace_back("0");
        return terms;
    };
    const std::vector<std::string> left = terms_with(1);
    const std::vector<std::string> right = terms_with(-1);
    if (left == std::vector(2, left[0]) && right == std::vector(2, right[0])) {
        return fmt::format("{} {} {}", left[0], relation, right[0]);
    }
    return fmt::format("{} {} {}", fmt::join(left, " + "), relation, fmt::join(right, " + "));
}

}  // namespace poise::proofs
