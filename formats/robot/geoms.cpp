// Reads MJCF's geoms as solids.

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
    Solid solid{Solid::Shape::ellipsoid, half};
    if (type == "box") solid.shape = Solid::Shape::box;
    if (type == "cylinder") solid.shape = Solid::Shape::cylinder;
    if (type == "capsule") solid.shape = Solid::Shape::capsule;
    const Scalar mass = geom.number_or("mass", volume_of(solid) * geom.number_or("density", 1000));
    if (sign(mass) == Sign::negative) geom.fail("a mass or a density cannot be negative");
    return uniform(mass, solid);
}

}  // namespace poise::importing
