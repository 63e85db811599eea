// The document of a model in world form.

#include <fmt/core.h>

#include <algorithm>

#include "algebra/exact/infix.hpp"
#include "algebra/text/spelling.hpp"
#include "kinematics/model/parts.hpp"
#include "render/answer/answer.hpp"

namespace poise {
namespace {

std::string numbers(const Row& row, std::size_t first, std::size_t last) {
    std::string text;
    for (std::size_t k = first; k < last; ++k)
        text += (text.empty() ? "" : ", ") + decimal(row[k], 4);
    return text;
}

std::string evidence_sentence(const Mode& mode) {
    const auto is = [&](Evidence evidence) {
        return mode.force.evidence == evidence || mode.dynamic.evidence == evidence;
    };
    if (is(Evidence::numeric))
        return fmt::format(
            "This was found in floating point, with the tolerance {:g}. It has no certificate.",
            mode.tolerance);
    std::string text = "Both verdicts are proved: --certificate FILE writes the proof.";
    if (is(Evidence::series) || is(Evidence::exact)) {
        text =
            fmt::format("The conditions are exact to order {} of a power series{}. ", mode.order,
                        is(Evidence::series) ? ", and confirmed numerically along the motion" : "");
        text += !is(Evidence::proved)
                    ? "There is no certificate."
                    : fmt::format("Only the {} verdict has a certificate.",
                                  mode.force.evidence == Evidence::proved ? "force" : "dynamic");
    }
    if (!mode.assumes.empty()) {
        text += fmt::format(
            " The linkage is overconstrained, so this assumes its mobility of {}, which is "
            "confirmed only numerically.",
            mode.mobility);
    }
    return text;
}

void add_symbolic(Document& document, const Answer& answer, const SymbolicForce& symbolic) {
    if (symbolic.conditions.empty()) return;
    document.emplace_back(Paragraph{
        symbolic.provided.empty() ? "In symbols:"
                                  : "In symbols, as long as " + listed(symbolic.provided) + ":"});
    document.emplace_back(Formulas{led_equations(symbolic.conditions, answer.parameters)});
    std::vector<std::string> values;
    values.reserve(symbolic.values.size());
    for (const auto& [name, value] : symbolic.values)
        values.push_back(math(name + " = " + decimal(value)));
    if (!values.empty()) document.emplace_back(Paragraph{"Here " + listed(values) + "."});
}

void add_free_choices(Document& document, const Answer& answer, const Balance& balance) {
    std::vector<std::string> chosen;
    for (const std::size_t k : balance.free) {
        if (std::ranges::any_of(balance.conditions,
                                [&](const Row& row) { return !row[k].is_zero(); }))
            chosen.push_back(math(answer.parameters[k]));
    }
    const std::string real =
        answer.model->frames.front().planar
            ? fmt::format("{} and {}", math("m > 0"), math("m*J > mx^2 + my^2"))
            : "a positive mass, and principal moments each less than the sum of the other two";
    document.emplace_back(Paragraph{fmt::format(
        "{}Not every choice gives links that can exist: each needs {}.",
        chosen.empty()
            ? ""
            : fmt::format("Once {} {} chosen, these conditions fix their other parameters. ",
                          listed(chosen), chosen.size() == 1 ? "is" : "are"),
        real)});
}

void add_balance(Document& document, const Answer& answer, const Mode& mode,
                 const Balance& balance) {
    const bool force = &balance == &mode.force;
    const Matrix own(balance.conditions.begin() + (force ? 0 : std::ssize(mode.force.conditions)),
                     balance.conditions.end());
    document.emplace_back(Paragraph{
        fmt::format("{} balance is {}{}{}. It {} {}{} condition{}{}", force ? "Force" : "Dynamic",
                    to_string(balance.verdict), balance.reason.empty() ? "" : ": ", balance.reason,
                    balance.verdict == Verdict::possible ? "takes" : "would take", own.size(),
                    force ? "" : " more", own.size() == 1 ? "" : "s", own.empty() ? "." : ":")});
    if (!own.empty()) document.emplace_back(Formulas{short_equations(own, answer.parameters)});
    if (force && mode.symbolic) add_symbolic(document, answer, *mode.symbolic);
    if (force && !mode.symbolic && !own.empty())
        document.emplace_back(
            Paragraph{"The joints' linear equations gave no form of them in symbols."});
    if (!balance.obstruction.empty()) {
        document.emplace_back(
            Paragraph{"A combination of the conditions reads as follows. Its left side is positive "
                      "for real links."});
        document.emplace_back(Formulas{short_equations({balance.obstruction}, answer.parameters)});
    }
    if (!balance.outline.empty()) document.emplace_back(Paragraph{balance.outline});
    if (!balance.design) return;
    add_free_choices(document, answer, balance);
    document.emplace_back(
        Paragraph{"One design, in world coordinates, with inertias about the centres of mass:"});
    document.emplace_back(design_table(balance.design->model));
    if (!balance.design->moved) return;
    const Model& design = balance.design->model;
    document.emplace_back(Paragraph{"It stands at this pose, and not at the model's:"});
    Table joints{{{"Joint", "At (m)"}}};
    for (const Joint& joint : design.joints)
        joints.rows.push_back({joint.name, numbers(joint.at, 0, design.planar ? 2 : 3)});
    document.emplace_back(joints);
}

void add_legend(Document& document, const ModelOutline& model) {
    const bool planar = model.frames.front().planar;
    document.emplace_back(Heading{2, "Symbols"});
    document.emplace_back(Paragraph{fmt::format(
        "In its own frame, a link has the mass {}, first moments such as {} (mass times centre), "
        "and the inertia {} about the origin. "
        "{} is the x of the joint that its x axis points towards, and {} that of a joint C{}. Long "
        "numbers are rounded to six digits here. "
        "--format json gives them whole, and each design as a model.",
        math("m"), math("mx"), planar ? math("J") : math("Jxx") + " to " + math("Jyz"), math("l"),
        math("x_C"),
        planar ? "" : fmt::format("; {} is that of a unit vector along its axis", math("ux_C")))});
    Table table{{{"Link", "In formulas", "Origin", "x", "z"}}};
    for (std::size_t k = 0; k < model.links.size(); ++k) {
        const LinkFrame& frame = model.frames[k];
        table.rows.push_back(
            {model.links[k], model.labels[k], frame.origin_is, frame.x_is, frame.z_is});
    }
    for (auto& row : table.rows) {
        if (planar) row.pop_back();
        if (model.labels == model.links) row.erase(row.begin() + 1);
    }
    document.emplace_back(table);
}

}  // namespace

Table design_table(const Model& design) {
    Table table{{{"Link", "Mass (kg)", "Centre (m)",
                  design.planar ? "Inertia (kg m^2)" : "Ixx, Iyy, Izz (kg m^2)"}}};
    const bool products = !design.planar && std::ranges::any_of(design.links, [](const Link& link) {
        return link.inertia && !is_zero(Row{link.inertia->tensor[0][1], link.inertia->tensor[0][2],
                                            link.inertia->tensor[1][2]});
    });
    if (products) table.rows[0].emplace_back("Ixy, Ixz, Iyz");
    for (const Link& link : design.links) {
        if (!link.inertia) continue;
        const auto& [mass, com, tensor] = *link.inertia;
        const Row entries = entries_of(tensor);
        table.rows.push_back({link.name + (link.fixed ? " (fixed)" : ""), decimal(mass, 4),
                              numbers(com, 0, design.planar ? 2 : 3),
                              numbers(entries, design.planar ? 2 : 0, 3)});
        if (products) table.rows.back().push_back(numbers(entries, 3, 6));
    }
    return table;
}

Document model_answer_document(const Answer& answer, const ModelOutline& model) {
    Document document{Heading{1, model.name.empty() ? "Linkage" : model.name}};
    if (answer.cases.empty()) {
        document.emplace_back(Paragraph{
            "This linkage does not move, so it has no modes and no verdict. " + answer.reason});
    } else {
        document.emplace_back(summary(answer));
    }
    add_masses(document, answer);
    for (const std::string& note : answer.notes) document.emplace_back(Paragraph{"Note: " + note});
    if (answer.cases.empty()) return document;
    for (const Mode& mode : answer.cases.front().modes) {
        document.emplace_back(Heading{2, "Mode " + mode.name});
        document.emplace_back(Paragraph{evidence_sentence(mode)});
        add_balance(document, answer, mode, mode.force);
        add_balance(document, answer, mode, mode.dynamic);
        add_misses(document, answer, mode);
    }
    add_cross_check(document, answer);
    add_legend(document, model);
    return document;
}

}  // namespace poise
