// The inertias of MJCF's solids.

#include <numbers>

#include "algebra/exact/sign.hpp"
#include "formats/robot/robot.hpp"
#include "kinematics/model/parts.hpp"

namespace poise::importing {

std::optional<Inertia> geom_inertia(const XmlNode& geom, const Row& size) {
    const std::string type = geom.get("type", "sphere");
    if (type == "plane" || type == "hfield") return std::nullopt;
    const bool round = type == "capsule" || type == "cylinder";
    const Row half =
        type == "sphere" ? Row(3, size[0]) : (round ? Row{size[0], size[0], size[1]} : size);
    for (const Scalar& x : half) {
        if (sign(x) != Sign::positive)
            geom.fail("size: a " + type + " needs all its sizes, above zero");
    }
    const Scalar circle = Rational::from_double(std::numbers::pi);
    const Scalar& r = half[0];
    const Scalar& h = half[2];
    Scalar volume = half[0] * half[1] * half[2];
    // The means of x², y² and z² over the solid.
    Row spread{r * r, half[1] * half[1], h * h};
    if (type == "box") {
        volume *= 8;
        spread = scaled(spread, Scalar(Rational(1, 3)));
    } else if (type == "cylinder") {
        volume *= 2 * circle;
        spread = {r * r / 4, r * r / 4, h * h / 3};
    } else if (type == "capsule") {
        volume = circle * r * r * (2 * h + 4 * r / 3);
        const Scalar caps = 2 * r / (3 * h + 2 * r);
        const Scalar across = r * r * ((1 - caps) / 4 + caps / 5);
        spread = {across, across,
                  (1 - caps) * h * h / 3 + caps * (h * h + 3 * h * r / 4 + r * r / 5)};
    } else {
        volume *= 4 * circle / 3;
        spread = scaled(spread, Scalar(Rational(1, 5)));
    }
    const Scalar mass = geom.number_or("mass", volume * geom.number_or("density", 1000));
    if (sign(mass) == Sign::negative) geom.fail("a mass or a density cannot be negative");
    const Row moments{spread[1] + spread[2], spread[0] + spread[2], spread[0] + spread[1]};
    return Inertia{mass, Row(3), diagonal(scaled(moments, mass))};
}

}  // namespace poise::importing
