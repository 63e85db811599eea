#include "render/answer/gravity.hpp"

#include <fmt/core.h>

#include "algebra/text/spelling.hpp"
#include "formats/syntax/json.hpp"
#include "render/answer/answer.hpp"

namespace poise {
namespace {

std::string left_out_note(const GravityBalance& balance) {
    return fmt::format(
        "The free length of {} is not zero, so no linear conditions hold for {}. These are for the "
        "linkage without {}. Use simulate and optimize for the holding torques.",
        listed(balance.left_out), balance.left_out.size() == 1 ? "that spring" : "those springs",
        balance.left_out.size() == 1 ? "it" : "them");
}

Json gravity_json(const GravityBalance& balance) {
    if (!balance.undecided.empty()) return {{"undecided", balance.undecided}};
    const bool numeric = balance.evidence == Evidence::numeric;
    const auto lines =
        (numeric ? decimal_equations : equations)(balance.conditions, balance.parameters);
    Json result{
        {"rank", lines.size()}, {"conditions", lines}, {"evidence", to_string(balance.evidence)}};
    if (!numeric) result["order"] = balance.order;
    for (const auto& [name, symbol] : balance.stiffnesses) result["stiffnesses"][name] = symbol;
    if (!balance.left_out.empty()) {
        result["left_out"] = balance.left_out;
        result["note"] = left_out_note(balance);
    }
    if (!balance.misses) return result;
    result["satisfied"] = balance.misses->empty();
    for (const Miss& miss : *balance.misses) {
        result["misses"].push_back({{"condition", lines[miss.condition]},
                                    {"residual", to_json(miss.value, true)},
                                    {"relative", miss.share}});
    }
    return result;
}

std::string evidence_sentence(const GravityBalance& balance) {
    if (balance.evidence == Evidence::numeric)
        return "This was found in floating point, and has no certificate.";
    return fmt::format(
        "This is exact to order {} of a power series{}. It has no certificate.", balance.order,
        balance.evidence == Evidence::series ? ", and confirmed numerically along the motion" : "");
}

void add_gravity(Document& document, const GravityBalance& balance) {
    const auto say = [&](const std::string& text) { document.emplace_back(Paragraph{text}); };
    if (!balance.undecided.empty()) return say("This is undecided: " + balance.undecided + ".");
    if (!balance.left_out.empty()) say(left_out_note(balance));
    const std::size_t rank = balance.conditions.size();
    say(rank == 0 ? "The linkage rests at every pose, whatever its masses."
                  : fmt::format("The linkage rests at every pose under {} condition{}:", rank,
                                rank == 1 ? "" : "s"));
    if (rank > 0)
        document.emplace_back(Formulas{short_equations(balance.conditions, balance.parameters)});
    std::vector<std::string> symbols;
    symbols.reserve(balance.stiffnesses.size());
    for (const auto& [name, symbol] : balance.stiffnesses)
        symbols.push_back(fmt::format("{} is the stiffness of {}", math(symbol), name));
    say((symbols.empty() ? "" : "Here " + listed(symbols) + ", in N/m. ") +
        evidence_sentence(balance));
    if (!balance.misses || rank == 0) return;
    std::vector<std::string> missed;
    missed.reserve(balance.misses->size());
    for (const Miss& miss : *balance.misses)
        missed.push_back(
            fmt::format("condition {} by {:.3g} %", miss.condition + 1, 100 * miss.share));
    say(missed.empty() ? "The model is in gravity balance."
                       : "The model is not in gravity balance. It misses " + listed(missed) +
                             " of the size of the terms.");
}

}  // namespace

std::string write_answer(const Answer& answer, const std::vector<GravityBalance>& gravity,
                         Format format) {
    return format == Format::json ? write_json(answer_tree(answer, gravity))
                                  : write(answer_document(answer, gravity), format);
}

Json answer_tree(const Answer& answer, const std::vector<GravityBalance>& gravity) {
    Json result = answer_tree(answer);
    for (std::size_t k = 0; k < gravity.size(); ++k)
        result["modes"][k]["gravity"] = gravity_json(gravity[k]);
    return result;
}

Document answer_document(const Answer& answer, const std::vector<GravityBalance>& gravity) {
    Document document = answer_document(answer);
    for (std::size_t k = 0; k < gravity.size(); ++k) {
        const std::string& mode = answer.cases.front().modes[k].name;
        document.emplace_back(Heading{
            2, gravity.size() == 1 ? "Gravity balance" : "Gravity balance of mode " + mode});
        add_gravity(document, gravity[k]);
    }
    return document;
}

}  // namespace poise
