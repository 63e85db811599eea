#include <fmt/core.h>

#include "render/picture/scene.hpp"

namespace poise {
namespace {

/// A JSON string with no "<", which could end the element that holds it.
std::string string_json(const std::string& text) {
    std::string result = "\"";
    for (const char c : text) {
        const auto code = static_cast<unsigned char>(c);
        const bool plain = code >= ' ' && c != '"' && c != '\\' && c != '<';
        result += plain ? std::string(1, c) : fmt::format("\\u{:04x}", code);
    }
    return result + "\"";
}

std::string numbers(Xyz v) { return fmt::format("{:.7g},{:.7g},{:.7g}", v.x, v.y, v.z); }

template <class Item>
std::string list_json(const std::vector<Item>& items, std::string (*write)(const Item&)) {
    std::string text = "[";
    for (const Item& item : items) text.append(text.size() > 1 ? "," : "").append(write(item));
    return text + "]";
}

std::string spot_json(const Spot& spot) {
    return fmt::format("[{},{}]", spot.link, numbers(spot.at));
}

std::string shape_json(const SceneShape& shape) {
    return fmt::format("\n{{\"kind\":\"{}\",\"label\":{},\"spots\":{}}}", shape.kind,
                       string_json(shape.label), list_json(shape.spots, spot_json));
}

/// The images of x and y, and the shift.
std::string move_json(const Move& move) {
    return fmt::format("[{},{},{}]", numbers(move.columns[0]), numbers(move.columns[1]),
                       numbers(move.shift));
}

std::string frame_json(const AnimationFrame& frame) {
    return fmt::format("\n{{\"caption\":{},\"links\":{},\"centre\":{},\"force\":{}}}",
                       string_json(frame.caption), list_json(frame.links, move_json),
                       frame.centre ? "[" + numbers(*frame.centre) + "]" : "null",
                       frame.centre && !frame.loads.joints.empty()
                           ? "[" + numbers(shaking_force(frame)) + "]"
                           : "null");
}

std::string scene_json(const Scene& scene) {
    return fmt::format("{{\"shapes\":{},\"frames\":{}}}", list_json(scene.shapes, shape_json),
                       list_json(scene.animation.frames, frame_json));
}

}  // namespace

std::string scenes_json(const std::vector<Scene>& scenes) {
    return fmt::format("{{\"planar\":{},\"up\":[{}],\"arrow\":{:.7g},\"scenes\":{}}}",
                       scenes.front().planar, numbers(scenes.front().up), arrow_scale(scenes),
                       list_json(scenes, scene_json));
}

}  // namespace poise
