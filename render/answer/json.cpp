#include <fmt/core.h>

#include "algebra/exact/infix.hpp"
#include "classify/family/link_conditions.hpp"
#include "formats/syntax/json.hpp"
#include "render/answer/answer.hpp"

namespace poise {
namespace {

Json polygon_json(const Polygon& polygon) {
    Json corners = Json::array();
    for (const Point corner : polygon) corners.push_back({corner.x, corner.y});
    return corners;
}

Json cross_check_json(const CrossCheck& check) {
    Json result{{"agrees", check.agrees},
                {"rank", check.rank},
                {"least_kept", check.least_kept},
                {"largest_dropped", check.largest_dropped},
                {"distance", check.distance}};
    if (check.shaking) result["shaking"] = *check.shaking;
    return result;
}

Json symbolic_json(const SymbolicForce& symbolic, const Mode& mode, const Answer& answer) {
    Json result{{"conditions", led_equations(symbolic.conditions, answer.parameters)},
                {"values", Json::object()}};
    for (const auto& [name, value] : symbolic.values)
        result["values"][name] = to_json(value, mode.force.evidence == Evidence::numeric);
    if (!symbolic.provided.empty()) result["provided"] = symbolic.provided;
    return result;
}

Json frames_json(const ModelOutline& model) {
    Json result = Json::object();
    for (std::size_t k = 0; k < model.links.size(); ++k) {
        const LinkFrame& frame = model.frames[k];
        const Matrix pose = rigid_placement(frame);
        Json& entry = result[model.links[k]] = {{"label", model.labels[k]}};
        for (const auto& [key, place] :
             {std::pair("origin", 3U), {"x", 0U}, {"y", 1U}, {"z", 2U}}) {
            for (std::size_t i = 0; i + 1 < frame.order() && !(frame.planar && place == 2); ++i)
                entry[key].push_back(to_json(pose[i][place], true));
        }
    }
    return result;
}

/// What the conditions leave unsaid: that the links must exist.
std::vector<std::string> realisability(const ModelOutline& model) {
    std::vector<std::string> rules;
    for (const std::string& link : model.labels) {
        rules.push_back(fmt::format("m_{} > 0", link));
        rules.push_back(
            fmt::format(fmt::runtime(model.frames.front().planar
                                         ? "m_{0}*J_{0} > mx_{0}^2 + my_{0}^2"
                                         : "each principal moment of {0}, about its centre of "
                                           "mass, is less than the sum of the other two"),
                        link));
    }
    return rules;
}

/// What only a model's answer has.
void add_model_keys(const Balance& balance, const Mode& mode, const Answer& answer, Json& result) {
    if (!mode.assumes.empty()) result["assumes"] = mode.assumes;
    if (balance.evidence == Evidence::numeric) {
        result["tolerance"] = mode.tolerance;
    } else {
        result["order"] = mode.order;
    }
    result["free"] = Json::array();
    for (const std::size_t k : balance.free) result["free"].push_back(answer.parameters[k]);
    result["realisable_if"] = realisability(*answer.model);
    if (mode.symbolic && &balance == &mode.force)
        result["symbolic"] = symbolic_json(*mode.symbolic, mode, answer);
    if (!balance.obstruction.empty())
        result["obstruction"] =
            (balance.evidence == Evidence::numeric ? decimal_equations : equations)(
                {balance.obstruction}, answer.parameters)
                .front();
}

Json balance_json(const Balance& balance, const Mode& mode, const Answer& answer) {
    const auto written = balance.evidence == Evidence::numeric ? decimal_equations : equations;
    Json result{{"rank", balance.conditions.size()},
                {"conditions", written(balance.conditions, answer.parameters)},
                {"verdict", to_string(balance.verdict)}};
    if (!balance.when.empty()) result["when"] = balance.when;
    if (!balance.threshold.empty()) result["threshold"] = balance.threshold;
    if (!balance.reason.empty()) result["reason"] = balance.reason;
    result["evidence"] = to_string(balance.evidence);
    if (!answer.provisos.empty()) result["assumes"] = answer.provisos;
    if (answer.model) add_model_keys(balance, mode, answer, result);
    if (balance.misses) {
        result["satisfied"] = balance.misses->empty();
        for (const Miss& miss : *balance.misses) {
            const Json condition = result["conditions"][miss.condition];
            result["misses"].push_back({{"condition", condition},
                                        {"residual", to_json(miss.value, true)},
                                        {"relative", miss.share}});
        }
    }
    if (balance.cross_check) result["cross_check"] = cross_check_json(*balance.cross_check);
    if (balance.design) result["design"] = to_json(balance.design->model);
    return result;
}

Json derivation_json(const CaseDerivation& of_case, const ModeDerivation& of_mode) {
    Json result{{"closure", of_case.closure},
                {"polygon", polygon_json(of_case.polygon)},
                {"discarded", of_case.discarded},
                {"factor", of_mode.factor},
                {"summand", polygon_json(of_mode.polygon)}};
    for (const auto& [summands, cases] : of_case.splittings) {
        result["decompositions"].push_back(
            {{"summands", Json::array({polygon_json(summands[0]), polygon_json(summands[1])})},
             {"cases", cases}});
    }
    for (const auto& [place, value] : of_mode.remainder) {
        result["remainder"].push_back({{"of", place}, {"coefficient", value}});
    }
    if (!of_mode.obstruction.empty()) result["obstruction"] = of_mode.obstruction;
    return result;
}

Json mode_json(const Mode& mode, const CaseAnswer& of, const Answer& answer) {
    Json result{
        {"case", of.name}, {"name", mode.name}, {"geometry", of.ties}, {"mobility", mode.mobility}};
    for (const auto& [name, value] : mode.assembly) {
        if (mode.has_assembly_angles) result["assembly"][name] = to_json(value, true);
    }
    result["force"] = balance_json(mode.force, mode, answer);
    if (!mode.geometric.empty())
        result["force"]["geometric"] = equations(mode.geometric, point_mass_names());
    result["dynamic"] = balance_json(mode.dynamic, mode, answer);
    if (of.derivation && mode.derivation)
        result["derivation"] = derivation_json(*of.derivation, *mode.derivation);
    return result;
}

}  // namespace

Json answer_tree(const Answer& answer) {
    Json result{{"format", 1}};
    if (answer.family != nullptr) result["family"] = answer.family->name;
    if (answer.model && !answer.cases.empty()) result["frames"] = frames_json(*answer.model);
    if (answer.linkage) {
        for (const auto& [name, value] : named_dimensions(*answer.linkage)) {
            result["dimensions"][name] = infix(value);
        }
    }
    if (!answer.reason.empty()) {
        result["reason"] = "This linkage does not move. " + answer.reason;
        result["evidence"] = to_string(answer.evidence);
    }
    if (answer.model) result["complete"] = answer.complete;
    if (!answer.notes.empty()) result["notes"] = answer.notes;
    result["modes"] = Json::array();
    for (const CaseAnswer& each : answer.cases) {
        for (const Mode& mode : each.modes)
            result["modes"].push_back(mode_json(mode, each, answer));
    }
    return result;
}

}  // namespace poise
