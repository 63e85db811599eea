#include <fmt/core.h>

#include "algebra/text/spelling.hpp"
#include "render/answer/answer.hpp"

namespace poise {

void add_masses(Document& document, const Answer& answer) {
    for (const CaseAnswer& each : answer.cases) {
        for (const Mode& mode : each.modes) {
            if (!mode.force.misses || !mode.dynamic.misses) continue;
            document.emplace_back(Paragraph{fmt::format(
                "In the mode \"{}\", the model's own masses are {}.", mode.name,
                mode.dynamic.misses->empty() ? "dynamically balanced"
                : mode.force.misses->empty() ? "force balanced, but not dynamically balanced"
                                             : "not balanced")});
        }
    }
}

void add_misses(Document& document, const Answer& answer, const Mode& mode) {
    if (!mode.dynamic.misses || mode.dynamic.misses->empty()) return;
    const std::vector<std::string> conditions =
        (answer.model ? short_equations : equations)(mode.dynamic.conditions, answer.parameters);
    document.emplace_back(
        Paragraph{fmt::format("The model's own masses miss {} of these {} conditions.",
                              mode.dynamic.misses->size(), conditions.size())});
    for (const Miss& miss : *mode.dynamic.misses) {
        // A model's condition may be shown rounded and scaled, so only the share means anything.
        const std::string share =
            fmt::format("{:.3g} % of the size of its terms", 100 * miss.share);
        document.emplace_back(Paragraph{fmt::format(
            "For {}, by {}:", miss.condition < mode.force.conditions.size() ? "force" : "moment",
            answer.model ? share : fmt::format("{} ({})", decimal(miss.value), share))});
        document.emplace_back(Formulas{{conditions[miss.condition]}});
    }
}

void add_cross_check(Document& document, const Answer& answer) {
    Table table{{{"Mode", "Balance", "Rank", "Gap", "Distance", "Shaking", "Agrees"}}};
    bool agrees = true;
    for (const CaseAnswer& each : answer.cases) {
        for (const Mode& mode : each.modes) {
            for (const Balance* balance : {&mode.force, &mode.dynamic}) {
                if (!balance->cross_check) continue;
                const CrossCheck& check = *balance->cross_check;
                agrees = agrees && check.agrees;
                table.rows.push_back(
                    {mode.name, balance == &mode.force ? "force" : "dynamic",
                     std::to_string(check.rank),
                     fmt::format("{:.0e}/{:.0e}", check.least_kept, check.largest_dropped),
                     fmt::format("{:.0e}", check.distance),
                     check.shaking ? fmt::format("{:.0e}", *check.shaking) : "none",
                     check.agrees ? "yes" : "no"});
            }
        }
    }
    if (table.rows.size() == 1) return;
    document.emplace_back(Heading{2, "Cross-check"});
    document.emplace_back(
        Paragraph{agrees ? "The numeric engine agrees:"
                         : "The numeric engine does not confirm all of the answer. That is to be "
                           "expected of a linkage that barely moves, or is too near a special "
                           "geometry for floating point to tell them apart:"});
    document.emplace_back(table);
    document.emplace_back(Paragraph{
        "The rank is that of the momentum sampled along the motion, and the gap gives the singular "
        "values on either side of it. "
        "The distance is the sine of the largest angle between an exact condition and the numeric "
        "ones. "
        "The shaking is the simulated design's, as a fraction of what its masses could cause."});
}

}  // namespace poise
