#include <fmt/core.h>

#include <algorithm>

#include "algebra/exact/elementary.hpp"
#include "algebra/exact/infix.hpp"
#include "algebra/exact/polynomial.hpp"
#include "algebra/text/spelling.hpp"
#include "classify/family/link_conditions.hpp"
#include "formats/syntax/json.hpp"
#include "render/answer/answer.hpp"

namespace poise {
namespace {

std::string listed_math(std::vector<std::string> formulas) {
    for (std::string& formula : formulas) formula = math(formula);
    return listed(formulas);
}

std::string verdict_text(const Balance& balance) {
    return balance.verdict == Verdict::conditional ? "possible when " + math(balance.when)
                                                   : to_string(balance.verdict);
}

std::string title(const Answer& answer) {
    if (!answer.linkage) return answer.family->title + ": all cases";
    std::string text = answer.family->title + ":";
    for (const auto& [name, value] : named_dimensions(*answer.linkage)) {
        const bool angle = answer.family->angular && name != answer.family->scale;
        text +=
            (text.ends_with(":") ? " " : ", ") + math(name + " = " + dimension_text(value, angle));
    }
    return text;
}

std::string case_sentence(const CaseAnswer& of) {
    return of.ties.empty() ? "no special geometry" : listed_math(of.ties);
}

std::string evidence_sentence(const Answer& answer) {
    for (const CaseAnswer& each : answer.cases) {
        for (const Mode& mode : each.modes) {
            if (mode.force.evidence == Evidence::proved &&
                mode.dynamic.evidence == Evidence::proved)
                continue;
            return "This was derived in exact arithmetic, but the checker accepts no certificate "
                   "of it.";
        }
    }
    return "Every verdict is proved: --certificate FILE writes the proof.";
}

std::string number(const Scalar& value) {
    const bool simple = value.is_rational() && value.rational().denominator() <= 12 &&
                        abs(value.rational().numerator()) < 1000;
    return math(simple ? infix(value) : decimal(value));
}

/// The equations, with angles written as in the title: sin(75deg) for sin(5*pi/12).
Formulas readable_equations(const Matrix& rows, const std::vector<std::string>& names) {
    using Kind = Variable::Kind;
    Formulas result{equations(rows, names)};
    for (std::size_t k = 0; k < rows.size(); ++k) {
        std::string& line = result.lines[k];
        for (const Scalar& entry : rows[k]) {
            for (const VariablePtr& each : variables(entry)) {
                if (each->kind != Kind::sin && each->kind != Kind::cos && each->kind != Kind::tan)
                    continue;
                const std::string& exact = each->name;
                const std::string neat = exact.substr(0, exact.find('(') + 1) +
                                         dimension_text(each->argument, true) + ")";
                for (std::size_t at = 0; (at = line.find(exact, at)) != std::string::npos;
                     at += neat.size()) {
                    line.replace(at, exact.size(), neat);
                }
            }
        }
    }
    return result;
}

void add_design(Document& document, const Design& design) {
    const bool planar = design.model.planar;
    Table table{{{"Link", "Mass (kg)", planar ? "Centre x, y (m)" : "Centre x, y, z (m)",
                  "Inertia (kg m^2)"}}};
    for (std::size_t link = 0; link < moving_links; ++link) {
        const Body& body = design.bodies[link];
        std::string centre;
        for (const Scalar& x : body.com) centre += (centre.empty() ? "" : ", ") + number(x);
        table.rows.push_back({bar_names[link], number(body.mass), centre, number(2 * body.spread)});
    }
    document.emplace_back(Paragraph{
        fmt::format("One design, in link frames, with inertias about {}the centres of mass:",
                    planar ? "" : "any axis through ")});
    document.emplace_back(table);
}

/// Adds the verdict and the conditions beyond the first `known`.
void add_balance(Document& document, const Answer& answer, const Balance& balance,
                 std::size_t known) {
    const std::string name = known == 0 ? "Force" : "Dynamic";
    const Matrix own(balance.conditions.begin() + static_cast<long>(known),
                     balance.conditions.end());
    std::string text = fmt::format("{} balance is {}", name, verdict_text(balance));
    if (balance.verdict != Verdict::conditional && !balance.threshold.empty()) {
        text += fmt::format(", since {} {}", math(balance.threshold),
                            balance.verdict == Verdict::possible ? "holds" : "fails");
    }
    if (!balance.reason.empty()) text += ": " + balance.reason;
    text += fmt::format(". It {} {}{} condition{}:",
                        balance.verdict == Verdict::impossible ? "would take" : "takes", own.size(),
                        known == 0 ? "" : " more", own.size() == 1 ? "" : "s");
    document.emplace_back(Paragraph{text});
    document.emplace_back(readable_equations(own, answer.parameters));
}

void add_mode(Document& document, const Answer& answer, const Mode& mode) {
    document.emplace_back(Heading{answer.linkage ? 2 : 3, "Mode: " + mode.name});
    if (mode.mobility > 1) {
        document.emplace_back(Paragraph{
            fmt::format("It has {} freedoms, and must be balanced in all.", mode.mobility)});
    }
    if (mode.has_assembly_angles) {
        std::vector<std::string> values;
        for (const auto& [name, value] : mode.assembly)
            values.push_back(name + " = " + decimal(value, 10));
        document.emplace_back(Paragraph{fmt::format(
            "The output's frame is turned on the input's by {}, and the coupler's by {}{}.",
            math("phi"), math("psi"),
            values.empty()
                ? ". The other bars' triangle fixes both, and its mirror image negates them"
                : ". Here " + listed_math(values))});
    }
    add_balance(document, answer, mode.force, 0);
    if (!mode.geometric.empty()) {
        document.emplace_back(
            Paragraph{"In geometric form, with each link's mass as a point on each of its axes:"});
        document.emplace_back(readable_equations(mode.geometric, point_mass_names()));
    }
    if (mode.force.design) add_design(document, *mode.force.design);
    add_balance(document, answer, mode.dynamic, mode.force.conditions.size());
    if (mode.dynamic.design) add_design(document, *mode.dynamic.design);
    add_misses(document, answer, mode);
    if (mode.derivation) add_derivation(document, mode, *mode.derivation);
}

void add_legend(Document& document, const Answer& answer) {
    const Family& family = *answer.family;
    document.emplace_back(Heading{2, "Symbols"});
    document.emplace_back(Paragraph{
        "Force balance means that the linear momentum is zero in every motion of a mode; dynamic "
        "balance, that the angular momentum is too. A rank is the number of independent "
        "conditions. \"Possible\" means with real links, of positive mass and inertia."});
    std::string text =
        "Joints A, B, C and D run from the input's pivot round to the output's. The "
        "frames of the input, coupler and output stand at A, B and D, ";
    if (!family.angular) {
        text += fmt::format(
            "with x towards B, C and C. In its frame a link has the mass {}, the first "
            "moments {} and {} (mass times centre), and the inertia {} about the origin.",
            math("m"), math("mx"), math("my"), math("J"));
    } else {
        text += fmt::format(
            "{}with z along that joint's axis and x along the common normal to the link's other "
            "axis. In its frame a link has the mass {}, the first moments {} (mass times centre), "
            "and the inertia tensor {} to {} about the origin.",
            family.scale.empty() ? "all at the sphere's centre, " : "", math("m"),
            listed_math({"mx", "my", "mz"}), math("Jxx"), math("Jyz"));
    }
    if (!family.scale.empty()) {
        text += fmt::format(
            " In geometric form, {} is the mass of the input's point on axis B, and {} its "
            "height along that axis from the common normal. Such a mass may be negative.",
            math("m_input_B"), math("h_input_B"));
    }
    document.emplace_back(Paragraph{text});
    if (answer.linkage && is_constant(*answer.linkage)) {
        document.emplace_back(
            Paragraph{"A design's masses and inertias may be scaled together. --format json "
                      "gives each design in full precision, as a model in world form."});
    }
}

/// What the dimensions of a family with a `scale` mean, and the length that follows from them.
std::string implied_length_sentence(const Answer& answer) {
    std::string length = "b = a*sin(beta)/sin(alpha)";
    if (answer.linkage && is_constant(*answer.linkage)) {
        const Row& twists = answer.linkage->dimensions;
        length += " = " + decimal(answer.linkage->scale * sin(twists[1]) / sin(twists[0]), 10);
    }
    return fmt::format(
        "The cranks have the twist {} and the length {}. The coupler and the base have the twist "
        "{} and the length {}.",
        math("alpha"), math("a"), math("beta"), math(length));
}

void add_overview(Document& document, const Answer& answer) {
    if (answer.linkage) {
        const CaseAnswer& of = answer.cases.front();
        document.emplace_back(Paragraph{fmt::format("Case: {} ({}).", of.name, case_sentence(of))});
    }
    document.emplace_back(summary(answer));
    if (!answer.family->scale.empty()) {
        document.emplace_back(Paragraph{implied_length_sentence(answer)});
    }
    if (!answer.provisos.empty()) {
        document.emplace_back(Paragraph{"The symbols are taken to be positive, and to satisfy:"});
        document.emplace_back(Formulas{answer.provisos});
    }
    if (!answer.linkage) {
        document.emplace_back(
            Paragraph{"Each case leaves out the linkages that cannot move, and those of a more "
                      "special case."});
    }
    add_masses(document, answer);
    document.emplace_back(Paragraph{evidence_sentence(answer)});
    for (const std::string& note : answer.notes) document.emplace_back(Paragraph{"Note: " + note});
}

}  // namespace

Table summary(const Answer& answer) {
    Table table{{{"Case", "Mode", "Force balance", "Dynamic balance", "Ranks"}}};
    for (const CaseAnswer& each : answer.cases) {
        for (const Mode& mode : each.modes) {
            table.rows.push_back({&mode == &each.modes.front() ? each.name : "", mode.name,
                                  verdict_text(mode.force), verdict_text(mode.dynamic),
                                  fmt::format("{}/{}", mode.force.conditions.size(),
                                              mode.dynamic.conditions.size())});
            if (answer.model) table.rows.back().push_back(std::to_string(mode.mobility));
        }
    }
    if (answer.model) table.rows[0].emplace_back("Mobility");
    for (auto& row : table.rows) {
        if (answer.linkage || answer.model) row.erase(row.begin());
    }
    return table;
}

Document answer_document(const Answer& answer) {
    if (answer.model) return model_answer_document(answer, *answer.model);
    Document document{Heading{1, title(answer)}};
    if (answer.cases.empty()) {
        document.emplace_back(Paragraph{
            "This linkage does not move, so it has no modes and no verdict. " + answer.reason});
        return document;
    }
    add_overview(document, answer);
    for (const CaseAnswer& each : answer.cases) {
        if (!answer.linkage)
            document.emplace_back(
                Heading{2, fmt::format("Case: {} ({})", each.name, case_sentence(each))});
        if (each.derivation) add_derivation(document, *answer.family, *each.derivation, each.modes);
        for (const Mode& mode : each.modes) add_mode(document, answer, mode);
    }
    add_cross_check(document, answer);
    add_legend(document, answer);
    return document;
}

std::string write_answer(const Answer& answer, Format format) {
    return format == Format::json ? write_json(answer_tree(answer))
                                  : write(answer_document(answer), format);
}

}  // namespace poise
