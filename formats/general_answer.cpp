#include "formats/general_answer.hpp"

#include <fmt/core.h>

#include "algebra/spelling.hpp"
#include "formats/answer.hpp"
#include "formats/json.hpp"
#include "kinematics/natural.hpp"

namespace poise {
namespace {

std::string why_rigid(const ModelAnswer& answer) {
    return answer.shaky ? "This linkage does not move. It is only shaky: its one freedom of first "
                          "order locks at a higher order."
                        : "This linkage does not move: its joints leave it no freedom.";
}

Json series_json(const ModelBalance& balance, const ModelAnswer& answer) {
    Json result{{"rank", balance.conditions.size()},
                {"conditions", equations(balance.conditions, answer.parameters)},
                {"verdict", to_string(balance.verdict)}};
    if (!balance.reason.empty()) result["reason"] = balance.reason;
    result["evidence"] = "series";
    result["order"] = answer.order;
    if (answer.assumes_mobility)
        result["assumes"] = Json::array({fmt::format("mobility = {}", answer.mobility)});
    if (balance.satisfied) result["satisfied"] = *balance.satisfied;
    if (balance.design) result["design"] = to_json(*balance.design);
    return result;
}

std::string general_json(const Model& model, const ModelAnswer& answer) {
    Json result{{"format", 1}};
    if (answer.mobility == 0) result["reason"] = why_rigid(answer);
    for (std::size_t k = 0; k < answer.labels.size(); ++k) {
        result["frames"][model.links[k].name] = {
            {"label", answer.labels[k]}, {"origin", frame_joint(model, model.links[k]).name}};
    }
    result["modes"] = Json::array();
    if (answer.mobility == 0) return write_json(result);
    result["modes"].push_back({{"case", "as given"},
                               {"name", "through the model's pose"},
                               {"mobility", answer.mobility},
                               {"force", series_json(answer.force, answer)},
                               {"dynamic", series_json(answer.dynamic, answer)}});
    return write_json(result);
}

Table design_table(const Model& design) {
    Table table{{{"Link", "Mass (kg)", "Centre (m)",
                  design.planar ? "Inertia (kg m^2)" : "Ixx, Iyy, Izz (kg m^2)"}}};
    const auto numbers = [](const Row& row, std::size_t first, std::size_t last) {
        std::string text;
        for (std::size_t k = first; k < last; ++k)
            text += (text.empty() ? "" : ", ") + decimal(row[k], 4);
        return text;
    };
    for (const Link& link : design.links) {
        const auto& [mass, com, tensor] = *link.inertia;
        table.rows.push_back(
            {link.name, decimal(mass, 4), numbers(com, 0, design.planar ? 2 : 3),
             numbers({tensor[0][0], tensor[1][1], tensor[2][2]}, design.planar ? 2 : 0, 3)});
    }
    return table;
}

void add_series_balance(Document& document, const ModelAnswer& answer,
                        const ModelBalance& balance) {
    const bool force = &balance == &answer.force;
    document.emplace_back(Heading{2, force ? "Force balance" : "Dynamic balance"});
    const Matrix own(balance.conditions.begin() + (force ? 0 : std::ssize(answer.force.conditions)),
                     balance.conditions.end());
    document.emplace_back(
        Paragraph{fmt::format("It is {}{}{}. Its conditions{} are:", to_string(balance.verdict),
                              balance.reason.empty() ? "" : ": ", balance.reason,
                              force ? "" : " beyond those for force")});
    document.emplace_back(Formulas{equations(own, answer.parameters)});
    if (balance.satisfied) {
        document.emplace_back(Paragraph{fmt::format("The model's own masses {} them exactly.",
                                                    *balance.satisfied ? "meet" : "do not meet")});
    }
    if (!balance.design) return;
    document.emplace_back(
        Paragraph{"One design, in world coordinates and rounded. --format json gives it whole:"});
    document.emplace_back(design_table(*balance.design));
}

}  // namespace

std::string write_answer(const Model& model, const ModelAnswer& answer, Format format) {
    if (format == Format::json) return general_json(model, answer);
    Document document{Heading{1, model.name.empty() ? "Linkage" : model.name}};
    if (answer.mobility == 0)
        return write({document.front(), Paragraph{why_rigid(answer)}}, format);
    document.emplace_back(Table{{{"Mobility", "Force balance", "Dynamic balance", "Ranks"},
                                 {std::to_string(answer.mobility), to_string(answer.force.verdict),
                                  to_string(answer.dynamic.verdict),
                                  fmt::format("{}/{}", answer.force.conditions.size(),
                                              answer.dynamic.conditions.size())}}});
    document.emplace_back(Paragraph{fmt::format(
        "This is for the mode through the model's pose. The conditions are exact to order {} of a "
        "power series, and "
        "confirmed numerically along the motion. There is no certificate.{}",
        answer.order,
        answer.assumes_mobility
            ? " The linkage is overconstrained, so its mobility is known only numerically."
            : "")});
    add_series_balance(document, answer, answer.force);
    add_series_balance(document, answer, answer.dynamic);
    document.emplace_back(Heading{2, "Symbols"});
    document.emplace_back(Paragraph{fmt::format(
        "A link has the mass {}, first moments such as {} (mass times centre), and the inertia {} "
        "about the origin of its frame. "
        "At the model's pose, the frames have the world's axes and stand at these joints:",
        math("m"), math("mx"), math("J"))});
    Table frames{{{"Link", "In formulas", "Origin"}}};
    for (std::size_t k = 0; k < answer.labels.size(); ++k) {
        frames.rows.push_back(
            {model.links[k].name, answer.labels[k], frame_joint(model, model.links[k]).name});
    }
    document.emplace_back(frames);
    return write(document, format);
}

}  // namespace poise
