#include <fmt/core.h>

#include "algebra/text/spelling.hpp"
#include "render/answer/answer.hpp"

namespace poise {
namespace {

std::string corners(const Polygon& polygon) {
    std::string text;
    for (const Point corner : polygon)
        text += fmt::format("{}({},{})", text.empty() ? "" : " ", corner.x, corner.y);
    return text;
}

}  // namespace

void add_derivation(Document& document, const Family& family, const CaseDerivation& derivation,
                    const std::vector<Mode>& modes) {
    document.emplace_back(Paragraph{fmt::format(
        "Derivation. Let {} and {} be exp(i angle) for the input and the output{}. The loop closes "
        "where this polynomial is zero:",
        math("z1"), math("z2"),
        family.angular ? fmt::format(", and {} the tangent of half a twist x", math("t_x")) : "")});
    document.emplace_back(Formulas{{derivation.closure}});
    if (!derivation.discarded.empty()) {
        document.emplace_back(
            Paragraph{"The coupler's length alone would also allow this factor, which its twist "
                      "and its offsets rule out:"});
        document.emplace_back(Formulas{derivation.discarded});
    }
    document.emplace_back(
        Paragraph{fmt::format("The Newton polygon has the corners {}. The polynomial can factor "
                              "only along a Minkowski decomposition of it{}",
                              corners(derivation.polygon),
                              derivation.splittings.empty()
                                  ? ". Here the summands are:"
                                  : ". Comparing coefficients for each gives the special cases:")});
    Table table{{{"Mode", "Summand"}}};
    for (const Mode& mode : modes) {
        if (mode.derivation) table.rows.push_back({mode.name, corners(mode.derivation->polygon)});
    }
    if (!derivation.splittings.empty()) table = {{{"Summand", "Summand", "Cases"}}};
    for (const auto& [summands, cases] : derivation.splittings) {
        table.rows.push_back(
            {corners(summands[0]), corners(summands[1]), cases.empty() ? "none" : listed(cases)});
    }
    document.emplace_back(table);
}

void add_derivation(Document& document, const Mode& mode, const ModeDerivation& derivation) {
    document.emplace_back(Paragraph{"Derivation. This mode is the irreducible factor:"});
    document.emplace_back(Formulas{{derivation.factor}});
    document.emplace_back(Paragraph{
        "The momentum vanishes on it exactly when toric division by it leaves no remainder. Up to "
        "factors, the remainder's independent coefficients follow. Row reduction gives the "
        "conditions above."});
    for (const auto& [place, value] : derivation.remainder) {
        document.emplace_back(Paragraph{place + ":"});
        document.emplace_back(Formulas{{value}});
    }
    if (derivation.obstruction.empty()) return;
    document.emplace_back(Paragraph{"A combination of the conditions reads:"});
    document.emplace_back(Formulas{{derivation.obstruction}});
    std::string text =
        "Its left side is a sum of integrals of squares over the links' masses, which is positive "
        "for real links";
    if (!mode.dynamic.threshold.empty()) {
        text += fmt::format(
            ", unless {}. Where that holds, there are real links that meet all the conditions",
            math(mode.dynamic.threshold));
    }
    document.emplace_back(Paragraph{text + "."});
}

}  // namespace poise
