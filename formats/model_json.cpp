#include <array>

#include "formats/json.hpp"

namespace poise {
namespace {

Json numbers(const Row& row, std::size_t count, const Model& model) {
    Json list = Json::array();
    for (std::size_t k = 0; k < count; ++k) list.push_back(to_json(row[k], model.rounded));
    return list;
}

Json point(const Row& row, const Model& model) { return numbers(row, model.planar ? 2 : 3, model); }

Json link_json(const Inertia& inertia, const Model& model) {
    const Matrix& t = inertia.tensor;
    const Row entries{t[0][0], t[1][1], t[2][2], t[0][1], t[0][2], t[1][2]};
    return {
        {"mass", to_json(inertia.mass, model.rounded)},
        {"com", point(inertia.com, model)},
        {"inertia", model.planar ? to_json(t[2][2], model.rounded) : numbers(entries, 6, model)}};
}

Json joint_json(const Joint& joint, const Model& model) {
    constexpr std::array types{"revolute",  "prismatic", "cylindrical",
                               "universal", "spherical", "fixed"};
    Json result{{"type", types.at(static_cast<std::size_t>(joint.type))},
                {"links", Json::array({joint.links[0], joint.links[1]})},
                {"at", point(joint.at, model)}};
    if (joint.axes.size() == 2) {
        result["axes"] = Json::array({point(joint.axes[0], model), point(joint.axes[1], model)});
    } else if (joint.axes.size() == 1 && !(model.planar && joint.type == JointType::revolute)) {
        result["axis"] = point(joint.axes[0], model);
    }
    return result;
}

}  // namespace

Json to_json(const Model& model) {
    Json result{{"format", 1}, {"name", model.name}, {"links", Json::object()}};
    for (const Link& link : model.links) {
        if (link.inertia) result["links"][link.name] = link_json(*link.inertia, model);
    }
    for (const Joint& joint : model.joints) result["joints"][joint.name] = joint_json(joint, model);
    return result;
}

}  // namespace poise
