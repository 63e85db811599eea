#include <fmt/core.h>

#include <algorithm>

#include "algebra/toric/polygon.hpp"
#include "render/picture/plot.hpp"
#include "render/picture/scene.hpp"

namespace poise {
namespace {

constexpr double scene_width = 440;
constexpr double scene_height = 290;
constexpr double margin = 40;

/// The projection from the world to the picture, where x and y count and y runs down.
struct Camera {
    Xyz right{1, 0, 0};
    Xyz top{0, 1, 0};
    Xyz centre{};
    double scale = 1;

    Xyz operator()(Xyz point) const {
        return Xyz{scene_width / 2, scene_height / 2, 0} +
               scale * (Xyz{dot(right, point), -dot(top, point), 0} - centre);
    }
};

const AnimationFrame& frame_at(const Scene& scene, std::size_t k) {
    return scene.animation.frames[std::min(k, scene.animation.frames.size() - 1)];
}

Camera camera_for(const std::vector<Scene>& scenes, std::size_t shown, double arrow) {
    Camera camera;
    if (const Xyz up = scenes[0].up; !scenes[0].planar) {
        camera.right = Move::turn({}, up, 0.5).turned(normal_to(up));
        camera.top = std::cos(0.4) * up + std::sin(0.4) * cross(up, camera.right);
    }
    Xyz low{HUGE_VAL, HUGE_VAL, 0};
    Xyz high = -1 * low;
    const auto take = [&](Xyz point) {
        const Xyz at{dot(camera.right, point), -dot(camera.top, point), 0};
        low = {std::min(low.x, at.x), std::min(low.y, at.y), 0};
        high = {std::max(high.x, at.x), std::max(high.y, at.y), 0};
    };
    for (const Scene& scene : scenes) {
        const AnimationFrame& frame = frame_at(scene, shown);
        for (const SceneShape& shape : scene.shapes) {
            for (const Spot& spot : shape.spots) take(frame.links[spot.link].moved(spot.at));
        }
        if (frame.centre) take(*frame.centre + arrow * shaking_force(frame));
        for (const AnimationFrame& each : scene.animation.frames) {
            if (each.centre) take(*each.centre);
        }
    }
    const double need = std::max((high.x - low.x) / (scene_width - 2 * margin),
                                 (high.y - low.y) / (scene_height - 2 * margin));
    camera.centre = 0.5 * (low + high);
    camera.scale = need > 0 ? 1 / need : 1;
    return camera;
}

std::string place(Xyz at) { return fmt::format("{:.1f} {:.1f}", at.x, at.y); }

std::string path(const std::string& kind, const std::string& steps) {
    return fmt::format("<path class='{}' d='{}'/>\n", kind, steps);
}

std::string drawn(const SceneShape& shape, const AnimationFrame& frame, const Camera& camera) {
    std::vector<Point> tenths;
    tenths.reserve(shape.spots.size());
    Xyz at;
    for (const Spot& spot : shape.spots) {
        at = camera(frame.links[spot.link].moved(spot.at));
        tenths.push_back({std::lround(10 * at.x), std::lround(10 * at.y)});
    }
    if (shape.kind == "base") return path("base", "M" + place(at) + "l9 16h-18Z");
    if (!shape.label.empty()) {
        const bool joint = shape.kind == "joint";
        return fmt::format("<circle class='{}' cx='{:.1f}' cy='{:.1f}' r='{}'/>\n{}", shape.kind,
                           at.x, at.y, joint ? 4 : 3,
                           svg_text(at.x + (joint ? 8 : 0), at.y + (joint ? -8 : 22),
                                    joint ? "label" : "label weight middle", shape.label));
    }
    std::string steps;
    for (const Point corner : convex_hull(tenths)) {
        steps.append(steps.empty() ? "M" : "L")
            .append(place(0.1 * Xyz{static_cast<double>(corner.x), static_cast<double>(corner.y)}));
    }
    return path(shape.kind, steps + "Z");
}

std::string arrow_between(Xyz from, Xyz to) {
    if (length(to - from) < 1) return "";
    const Xyz back = std::min(9.0, length(to - from)) * direction(from - to);
    const Xyz side{-0.4 * back.y, 0.4 * back.x, 0};
    return path("force", fmt::format("M{}L{}M{}L{}L{}Z", place(from), place(to), place(to),
                                     place(to + back + side), place(to + back - side)));
}

Picture drawn(const Scene& scene, const AnimationFrame& frame, const Camera& camera, double arrow) {
    std::string body = svg_text(12, 20, "title", scene.title);
    for (const SceneShape& shape : scene.shapes) body += drawn(shape, frame, camera);
    if (frame.centre) {
        std::string steps;
        for (const AnimationFrame& each : scene.animation.frames) {
            if (each.centre)
                steps.append(steps.empty() ? "M" : "L").append(place(camera(*each.centre)));
        }
        const Xyz centre = camera(*frame.centre);
        body += path("trail", steps);
        body += arrow_between(centre, camera(*frame.centre + arrow * shaking_force(frame)));
        body += fmt::format("<circle class='centre' cx='{:.1f}' cy='{:.1f}' r='4'/>\n", centre.x,
                            centre.y);
    }
    const double bar = round_below(80 / camera.scale);
    body += path("ruler", fmt::format("M{} {}v4h{:.1f}v-4", scene_width - 18, scene_height - 16,
                                      -bar * camera.scale));
    body += svg_text(scene_width - 24 - bar * camera.scale, scene_height - 10, "tick end",
                     fmt::format("{:g} m", bar));
    return {scene_width, scene_height, scene.title, body};
}

}  // namespace

Picture picture_of(const std::vector<Scene>& scenes) {
    const std::vector<AnimationFrame>& frames = scenes.front().animation.frames;
    const auto hardest = std::ranges::max_element(
        frames, {}, [](const AnimationFrame& frame) { return length(shaking_force(frame)); });
    const auto shown = static_cast<std::size_t>(hardest - frames.begin());
    const double arrow = arrow_scale(scenes);
    const Camera camera = camera_for(scenes, shown, arrow);
    std::vector<Picture> pictures;
    pictures.reserve(scenes.size());
    for (const Scene& scene : scenes)
        pictures.push_back(drawn(scene, frame_at(scene, shown), camera, arrow));
    return tiled(pictures, 2, "The linkage");
}

}  // namespace poise
