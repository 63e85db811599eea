#include "formats/syntax/json.hpp"
#include "render/motion/inspection.hpp"

namespace poise {
namespace {

Json point_json(Xyz point, bool planar) {
    // Adding zero drops the sign of a negative zero.
    Json list = Json::array({point.x + 0.0, point.y + 0.0});
    if (!planar) list.push_back(point.z + 0.0);
    return list;
}

Json masses_json(const EquivalentMasses& masses, bool planar) {
    Json list = Json::array();
    for (const auto& [mass, at] : masses)
        list.push_back({{"mass", mass}, {"at", point_json(at, planar)}});
    return list;
}

Json inertia_json(const LinkInertia& link, bool planar) {
    Json json{{"shape", shape_name(link.shape)}, {"mass", link.mass}};
    if (link.shape != MassShape::massless) {
        json["com"] = point_json(link.com, planar);
        json["principal_moments"] = link.principal_moments;
        json["radius_of_gyration"] = link.radius_of_gyration;
    }
    json["point_masses"] = masses_json(link.masses, planar);
    const auto add = [&](const char* key, const std::optional<MassesAtJoint>& set) {
        if (set) json[key] = {{"joint", set->joint}, {"masses", masses_json(set->masses, planar)}};
    };
    add("two_masses", link.two);
    add("seven_masses", link.seven);
    return json;
}

Json assembly_json(const Model& model, const AssemblyMode& mode) {
    Json json{{"joints", Json::object()}, {"axes", Json::object()}};
    for (std::size_t k = 0; k < mode.size(); ++k) {
        const Joint& joint = model.joints[k];
        const auto& [at, axis] = mode[k];
        json["joints"][joint.name] = point_json(at, model.planar);
        if (axis && (!model.planar || joint.kind().is_slider()))
            json["axes"][joint.name] = point_json(*axis, model.planar);
    }
    return json;
}

void add_survey(Json& json, const Survey& survey) {
    json["loops"] = survey.loops;
    json["mobility"] = survey.mobility;
    json["instant_mobility"] = survey.instant_mobility;
    json["counted_mobility"] = survey.counted_mobility;
    json["redundant_constraints"] = survey.redundant_constraints;
    json["idle_spins"] = Json::array();
    for (const IdleSpin& spin : survey.idle_spins)
        json["idle_spins"].push_back({{"links", spin.links}, {"between", spin.between}});
    json["drives"] = Json::object();
    for (const DriveRange& range : survey.ranges) {
        json["drives"][range.joint] = {{"low", range.low ? Json(*range.low) : Json()},
                                       {"high", range.high ? Json(*range.high) : Json()},
                                       {"change_points", range.change_points}};
        if (!range.undecided_ends.empty())
            json["drives"][range.joint]["undecided_ends"] = range.undecided_ends;
    }
    if (!survey.no_ranges.empty()) json["no_ranges"] = survey.no_ranges;
}

Json inspection_json(const Model& model, const Inspection& inspection) {
    const auto& [survey, held, assemblies, inertias] = inspection;
    Json json{{"format", 1}, {"name", model.name}, {"planar", model.planar}};
    json["links"] = Json::array();
    for (const Link& link : model.links) json["links"].push_back(link.name);
    json["joints"] = Json::array();
    for (const Joint& joint : model.joints) json["joints"].push_back(joint.name);
    add_survey(json, survey);
    json["held_joints"] = {{"driven", held.driven}, {"open", held.open}, {"chosen", held.chosen}};
    json["assemblies_complete"] = assemblies.complete();
    if (!assemblies.complete()) json["why_incomplete"] = why_incomplete(assemblies);
    json["assemblies"] = Json::array();
    for (const AssemblyMode& mode : assemblies.modes)
        json["assemblies"].push_back(assembly_json(model, mode));
    json["inertias"] = Json::object();
    for (const LinkInertia& link : inertias)
        json["inertias"][link.link] = inertia_json(link, model.planar);
    return json;
}

}  // namespace

std::string write_inspection(const Model& model, const Inspection& inspection, Format format) {
    return format == Format::json ? write_json(inspection_json(model, inspection))
                                  : write(inspection_document(model, inspection), format);
}

std::string write_immobile(const std::string& reason, Format format) {
    const std::string sentence = "This linkage does not move. " + reason;
    return format == Format::json
               ? write_json({{"format", 1}, {"mobility", 0}, {"reason", sentence}})
               : write({Paragraph{sentence}}, format);
}

}  // namespace poise
