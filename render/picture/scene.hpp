#pragma once

// A linkage as shapes that move with its links. The page's script and the still picture both draw
// from this.

#include <string>
#include <vector>

#include "design/masses/optimize.hpp"
#include "kinematics/loads/animation.hpp"
#include "render/picture/picture.hpp"

namespace poise {

/// A point of a link, at the model's pose. Links are counted from the ground, which is 0.
struct Spot {
    std::size_t link = 0;
    Xyz at;
};

/// The convex hull of its spots.
struct SceneShape {
    /// Its class in the style sheet.
    std::string kind;
    std::vector<Spot> spots;
    std::string label{};
};

struct Scene {
    std::string title;
    Animation animation;
    std::vector<SceneShape> shapes{};
    bool planar = false;
    /// Against gravity, or else z.
    Xyz up{0, 0, 1};
};

/// The model is the one without the masses that are to be drawn on it.
Scene scene_of(std::string title, const Model& model, Animation animation,
               const std::vector<LinkMasses>& masses = {});
/// Adds each link's own mass, at its centre.
void mark_centres(Scene& scene, const Model& model);

/// The length that stands for one newton, the same in all these scenes. Zero if nothing shakes.
double arrow_scale(const std::vector<Scene>& scenes);
/// Side by side and to one scale, at the frame where the first shakes hardest.
Picture picture_of(const std::vector<Scene>& scenes);
/// The scenes' JSON, for the page's script. It is safe within a `script` element.
std::string scenes_json(const std::vector<Scene>& scenes);

inline Xyz shaking_force(const AnimationFrame& frame) {
    const auto& [x, y, z] = frame.loads.shaking_force;
    return {x, y, z};
}

}  // namespace poise
