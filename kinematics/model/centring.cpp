#include "kinematics/model/centring.hpp"

#include "algebra/linear/echelon.hpp"

namespace poise {

Matrix Centring::displacement_in_world(const Matrix& displacement) const {
    return product<Scalar>(to_world, product<Scalar>(displacement, from_world));
}

Matrix Centring::displacement_here(const Matrix& displacement) const {
    return product<Scalar>(from_world, product<Scalar>(displacement, to_world));
}

Centring centred(Model model, const Scalar& length) {
    const Row origin = model.joints.front().at;
    Matrix to_world = identity(4);
    for (std::size_t k = 0; k < 3; ++k) {
        to_world[k][k] = length;
        to_world[k][3] = origin[k];
    }
    for (Joint& joint : model.joints) {
        joint.at = scaled(added(joint.at, Scalar(-1), origin), 1 / length);
        joint.pitch /= length;
    }
    for (Link& link : model.links) link.inertia.reset();
    return {std::move(model), to_world, inverse(to_world)};
}

}  // namespace poise
