#include "formats/syntax/json.hpp"
#include "kinematics/model/parts.hpp"
#include "render/design/decoupling.hpp"

namespace poise::arms {
namespace {

struct Writer {
    const Study& study;
    bool rounded = study.arm.slack > 0;
    int digits = rounded ? 15 : 0;

    Json number(const Scalar& x) const { return to_json(x, rounded); }
    Json numbers(const Row& row) const {
        Json list = Json::array();
        for (const Scalar& x : row) list.push_back(number(x));
        return list;
    }
    Json values(const std::vector<Quantity>& quantities) const {
        Json map = Json::object();
        for (const auto& [name, value] : quantities) map[name] = number(value);
        return map;
    }
    static Json formulas(const std::vector<Formula>& list) {
        Json map = Json::object();
        for (const auto& [name, text] : list) map[name] = text;
        return map;
    }

    Json joint(std::size_t i) const {
        const Segment& segment = study.arm.segments[i];
        const auto inertia = constant_inertia(study.design, i);
        Json result{{"name", segment.joint},
                    {"link", segment.link},
                    {"type", segment.slides ? "prismatic" : "revolute"},
                    {"at_pose", segment.angle},
                    {"inertia", inertia ? number(*inertia) : Json()}};
        if (study.design.constant) result["formula"] = expanded(study.requirements.inertias[i]);
        result["conditions"] = Json::array();
        for (const Demand& demand : study.requirements.demands[i])
            result["conditions"].push_back(demand_text(demand));
        if (const auto& body = study.design.measures[i].counterweight) {
            result["counterweight"] = {{"mass", number(body->mass)},
                                       {"com", numbers(body->com)},
                                       {"inertia", numbers(entries_of(body->tensor))}};
        }
        return result;
    }

    Json disc(const Rotor& rotor) const {
        const std::vector<Segment>& segments = study.arm.segments;
        return {{"name", rotor.name},
                {"on", rotor.carrier ? segments[*rotor.carrier].link : ground},
                {"follows", segments[rotor.leader].joint},
                {"ratio", number(rotor.ratio)},
                {"inertia", number(rotor.axial)},
                {"mass", number(rotor.mass)}};
    }

    Json existence(const Existence& bound) const {
        Json result{{"link", study.arm.segments[bound.link].link}, {"when", existence_text(bound)}};
        if (!bound.least) return result;
        result["least"] = *bound.least;
        result["present"] = bound.present;
        result["met"] = bound.met;
        return result;
    }
};

/// What holds for all values of the file's symbols.
Json without_numbers(Json answer, const Study& study) {
    const auto drop = [](Json& map, std::initializer_list<const char*> keys) {
        for (const char* key : keys) map.erase(key);
    };
    drop(answer, {"tolerance", "changed", "remaining", "finished", "design"});
    for (Json& joint : answer["joints"]) drop(joint, {"at_pose", "inertia", "counterweight"});
    for (Json& disc : answer["discs"]) drop(disc, {"ratio", "inertia", "mass"});
    for (Json& bound : answer["existence"]) drop(bound, {"least", "present", "met"});
    answer["evidence"] = "sampled";
    for (const auto& [name, meaning] : study.meanings) answer["given"][name] = meaning;
    return answer;
}

}  // namespace

std::string study_json(const Study& study) {
    const Writer writer{study};
    const Decoupling& design = study.design;
    const char* const decoupled = design.weightless ? "decoupled" : "weight remains";
    Json result{{"format", 1},
                {"verdict", design.constant ? decoupled : "coupled"},
                {"evidence", writer.rounded ? "numeric" : "exact"}};
    if (writer.rounded) result["tolerance"] = study.arm.slack;
    result["changed"] = design.changed;
    for (const char* key : {"joints", "discs", "existence"}) result[key] = Json::array();
    for (std::size_t i = 0; i < study.arm.segments.size(); ++i)
        result["joints"].push_back(writer.joint(i));
    for (const Rotor& rotor : design.arm.rotors) result["discs"].push_back(writer.disc(rotor));
    for (const Existence& bound : study.requirements.existence)
        result["existence"].push_back(writer.existence(bound));
    result["obstacles"] = design.obstacles;
    result["remaining"] = Writer::formulas(remaining_formulas(design.dynamics, writer.digits));
    if (study.dynamics)
        result["equations"] = Writer::formulas(formulas_of(*study.dynamics, writer.digits));
    result["given"] = writer.values(study.values);
    result["finished"] = writer.values(study.requirements.after);
    result["design"] = to_json(study.model);
    return write_json(study.in_numbers() ? result : without_numbers(result, study));
}

}  // namespace poise::arms
