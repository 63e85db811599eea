#include "render/design/decoupling.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <numbers>

#include "algebra/exact/sign.hpp"
#include "algebra/text/spelling.hpp"
#include "kinematics/model/parts.hpp"

namespace poise::arms {
namespace {

constexpr int digits = 6;

std::string numbers_text(const Row& row, std::size_t count) {
    std::string text;
    for (std::size_t k = 0; k < count; ++k) text.append(k == 0 ? "" : ", ").append(decimal(row[k]));
    return "(" + text + ")";
}

Formulas equations(const std::vector<Formula>& formulas) {
    Formulas block;
    for (const auto& [name, text] : formulas)
        block.lines.push_back(fmt::format("{} = {}", name, text));
    return block;
}

std::string verdict(const Study& study) {
    const Decoupling& design = study.design;
    std::string means = design.changed ? "With the changes below, " : "As the arm stands, ";
    if (!study.in_numbers()) means = "Under the conditions below, ";
    std::string evidence =
        study.arm.slack == 0
            ? " This is checked in exact arithmetic."
            : fmt::format(" This holds for the arm's numbers rounded to a relative {:g}.",
                          study.arm.slack);
    if (!study.in_numbers()) evidence = " This is checked at general values of the symbols.";
    if (!design.constant)
        return "Not decoupled: M keeps terms that counterweights and discs do not remove here.";
    if (design.weightless)
        return "Decoupled. " + means + "M is constant and diagonal, and v = g = 0." + evidence;
    return "Decoupled but for weight. " + means +
           "M is constant and diagonal and v = 0, but g is not zero." + evidence;
}

Table joint_table(const Study& study) {
    Table table{{{"", "Joint", "Link", "q at the pose", "Resulting inertia"}}};
    for (std::size_t i = 0; i < study.arm.segments.size(); ++i) {
        const Segment& segment = study.arm.segments[i];
        const auto inertia = constant_inertia(study.design, i);
        table.rows.push_back(
            {std::to_string(i + 1), segment.joint, segment.link,
             segment.slides ? "0 m"
                            : fmt::format("{:.6g} deg", segment.angle * 180 / std::numbers::pi),
             inertia ? decimal(*inertia) + (segment.slides ? " kg" : " kg m^2") : "varies"});
    }
    if (!study.in_numbers()) {
        for (auto& row : table.rows) row.resize(3);
    }
    return table;
}

void add_remainder(Document& document, const Study& study) {
    const Decoupling& design = study.design;
    if (design.constant && design.weightless) return;
    document.emplace_back(Heading{2, "What remains"});
    for (const std::string& obstacle : design.obstacles) document.emplace_back(Paragraph{obstacle});
    if (study.in_numbers() && (study.dynamics || design.constant))
        document.emplace_back(equations(remaining_formulas(design.dynamics, digits)));
}

void add_counterweights(Document& document, const Study& study) {
    Table table{{{"Link", "Mass (kg)", "Centre (m)"}}};
    std::vector<std::string> shapes;
    for (std::size_t i = 0; i < study.arm.segments.size(); ++i) {
        const auto& body = study.design.measures[i].counterweight;
        if (!body) continue;
        const std::string& link = study.arm.segments[i].link;
        table.rows.push_back(
            {link, decimal(body->mass), numbers_text(body->com, study.arm.planar ? 2 : 3)});
        const Row entries = entries_of(body->tensor);
        if (is_zero(entries)) continue;
        shapes.push_back(fmt::format(
            "That of {} is spread out, with the inertia (xx, yy, zz, xy, xz, yz) = {} kg m^2 about "
            "its centre.",
            link, numbers_text(entries, entries.size())));
    }
    if (table.rows.size() == 1 || !study.in_numbers()) return;
    document.emplace_back(Heading{2, "Counterweights"});
    document.emplace_back(std::move(table));
    document.emplace_back(Paragraph{
        std::string("Each is a real body, given in its link's frame") +
        (shapes.empty() ? ", and counts as a point mass." : ", and a point mass but for these.")});
    for (const std::string& shape : shapes) document.emplace_back(Paragraph{shape});
}

void add_discs(Document& document, const Study& study) {
    const Arm& arm = study.design.arm;
    if (arm.rotors.empty()) return;
    Table table{{{"", "Disc", "On", "Follows", "Ratio", "J (kg m^2)", "Mass (kg)", "Change"}}};
    std::vector<std::string> notes;
    for (std::size_t k = 0; k < arm.rotors.size(); ++k) {
        const Rotor& rotor = arm.rotors[k];
        std::string change = "new";
        if (k < study.arm.rotors.size()) {
            const Rotor& given = study.arm.rotors[k];
            change = rotor.axial != given.axial ? "sized" : "none";
            if (rotor.ratio != given.ratio) change = "ratio";
            if (std::abs(to_double(rotor.ratio)) >
                10 * std::max(2.0, std::abs(to_double(given.ratio))))
                notes.push_back(
                    fmt::format("Disc {} is so small that it needs a very high ratio, which adds "
                                "to its joint's inertia. A larger one would do better.",
                                rotor.name));
        } else if (k == study.arm.rotors.size()) {
            notes.emplace_back(
                "A new gear sits on the joint that it follows, and a new disc on the joint before. "
                "Both turn about axes parallel to the joint that they follow.");
        }
        table.rows.push_back({std::to_string(arm.segments.size() + k + 1), rotor.name,
                              rotor.carrier ? arm.segments[*rotor.carrier].link : ground,
                              arm.segments[rotor.leader].joint, decimal(rotor.ratio),
                              decimal(rotor.axial), decimal(rotor.mass), change});
    }
    if (!study.in_numbers()) {
        for (auto& row : table.rows) row.resize(4);
    }
    document.emplace_back(Heading{2, "Geared discs"});
    document.emplace_back(std::move(table));
    for (const std::string& note : notes) document.emplace_back(Paragraph{note});
}

void add_existence(Document& document, const Study& study, bool formulas) {
    if (study.requirements.existence.empty()) {
        document.emplace_back(Paragraph{"Real links of any positive masses can meet them."});
    }
    for (const Existence& existence : study.requirements.existence) {
        const std::string link = quoted(study.arm.segments[existence.link].link);
        if (formulas) {
            document.emplace_back(Paragraph{
                fmt::format("By the triangle inequality, link {} can exist only if", link)});
            document.emplace_back(Formulas{{existence_text(existence)}});
        }
        if (!existence.least || !study.in_numbers()) continue;
        document.emplace_back(Paragraph{
            fmt::format("With the masses as given, link {} needs {:.6g} kg m^2 about z to exist, "
                        "and has {:.6g}: {}.",
                        link, *existence.least, existence.present,
                        existence.met ? "enough" : "too little, so it must gain mass or inertia")});
    }
}

/// Adds the measures in words, where the formulas would fill pages.
void add_measures(Document& document, const Study& study) {
    Table table{{{"Joint", "Centre on the axis", "Symmetric inertia", "Momentum cancelled"}}};
    const auto word = [](bool needed) { return needed ? "yes" : "no"; };
    for (std::size_t i = 0; i < study.arm.segments.size(); ++i) {
        const Needs& needs = study.design.measures[i].needs;
        table.rows.push_back({study.arm.segments[i].joint, word(needs.centring),
                              word(needs.symmetry), word(needs.discs)});
    }
    document.emplace_back(
        Paragraph{"All that each joint carries must meet these. Their formulas are long: --explain "
                  "or --format json gives them."});
    document.emplace_back(std::move(table));
    if (study.in_numbers()) add_existence(document, study, false);
}

void add_conditions(Document& document, const Study& study) {
    const Requirements& requirements = study.requirements;
    Formulas conditions;
    Formulas inertias;
    for (std::size_t i = 0; i < requirements.demands.size(); ++i) {
        for (const Demand& demand : requirements.demands[i])
            conditions.lines.push_back(demand_text(demand));
        inertias.lines.push_back(indexed("k", i) + " = " + expanded(requirements.inertias[i]));
    }
    document.emplace_back(Heading{2, "Conditions"});
    constexpr std::size_t longest = 1000;
    const auto is_long = [](const std::string& line) { return line.size() > longest; };
    if (!study.in_full && std::ranges::any_of(conditions.lines, is_long)) {
        add_measures(document, study);
        return;
    }
    if (conditions.lines.empty()) {
        document.emplace_back(Paragraph{"There are none on the links."});
    } else {
        document.emplace_back(Paragraph{
            "On the finished links, with their counterweights and the masses of their discs:"});
        document.emplace_back(std::move(conditions));
        add_existence(document, study, true);
    }
    if (!study.design.constant) {
        document.emplace_back(Paragraph{"The terms that remain are beyond these conditions."});
        return;
    }
    document.emplace_back(Paragraph{"The joints' inertias are then"});
    document.emplace_back(std::move(inertias));
}

void add_dynamics(Document& document, const Study& study) {
    document.emplace_back(Heading{2, "Equations of motion, as given"});
    if (!study.dynamics) {
        document.emplace_back(
            Paragraph{"They are long, and left out. For a model in numbers, --explain or --format "
                      "json always gives them."});
        return;
    }
    document.emplace_back(Paragraph{
        "The joints' efforts are M times their accelerations, plus v, plus g. M is symmetric, q "
        "are the coordinates and w their rates."});
    document.emplace_back(equations(formulas_of(*study.dynamics, digits)));
}

Table meaning_table(const Study& study) {
    Table table{{{"Symbol", "In the file"}}};
    for (const Quantity& quantity : study.values) {
        const std::string& meaning = study.meanings.at(quantity.name);
        table.rows.push_back(
            {math(quantity.name), meaning.starts_with("depends on") ? meaning : math(meaning)});
    }
    return table;
}

void add_symbols(Document& document, const Study& study) {
    document.emplace_back(Heading{2, "Symbols"});
    document.emplace_back(Paragraph{
        "A link's frame has its origin at its joint, z along the axis, and x square to the next "
        "axis. An angle q runs from the x before. In that frame, (c, cy, cz) is the centre of "
        "mass, Jx to Jyz the inertia about it, and (l, ly, lz) the next joint. A disc has the "
        "ratio r, and the inertia J about its axle and Jt across it. Values are in SI units, and "
        "those not listed are zero in the arm as given."});
    const std::vector<Segment>& segments = study.arm.segments;
    if (std::ranges::any_of(segments, [](const Segment& segment) {
            return is_oblique(segment.twist) || is_oblique(segment.swing);
        })) {
        document.emplace_back(
            Paragraph{"ca and sa are the cosine and sine of the twist about x to the next axis, "
                      "and cb and sb those of a slider's fixed angle about z."});
    }
    if (!study.in_numbers()) {
        document.emplace_back(meaning_table(study));
        return;
    }
    const std::vector<Quantity>& given = study.values;
    Table table{{{"Symbol", "As given", "Finished"}}};
    for (const auto& [name, value] : study.requirements.after) {
        const auto before = std::ranges::find(given, name, &Quantity::name);
        const std::string absent = name.starts_with("r_") ? "" : "0";
        table.rows.push_back(
            {math(name), before == given.end() ? absent : decimal(before->value), decimal(value)});
    }
    document.emplace_back(std::move(table));
}

}  // namespace

std::string write_study(const Study& study, Format format) {
    if (format == Format::json) return study_json(study);
    Document document{
        Heading{1, (study.model.name.empty() ? "Arm" : study.model.name) + ": decoupling"},
        Paragraph{verdict(study)}, joint_table(study)};
    add_remainder(document, study);
    add_counterweights(document, study);
    add_discs(document, study);
    add_conditions(document, study);
    add_dynamics(document, study);
    add_symbols(document, study);
    return write(document, format);
}

}  // namespace poise::arms
