#include "kinematics/model/parts.hpp"

#include <Eigen/Eigenvalues>
#include <numbers>

#include "algebra/exact/elementary.hpp"
#include "algebra/exact/sign.hpp"
#include "algebra/linear/definite.hpp"

namespace poise {
namespace {

/// tensor + weight · (|v|² I − v vᵀ), which is what a mass `weight` at v adds.
Matrix with_point(Matrix tensor, const Scalar& weight, const Row& v) {
    const Scalar square = dot(v, v);
    for (std::size_t k = 0; k < 3; ++k) {
        tensor[k] = added(tensor[k], -weight * v[k], v);
        tensor[k][k] += weight * square;
    }
    return tensor;
}

Row offset(const Row& from, const Row& to) { return added(to, Scalar(-1), from); }

/// The means of x², y² and z² over the solid.
Row mean_squares(const Solid& solid) {
    const Scalar& r = solid.half[0];
    const Scalar& h = solid.half[2];
    if (solid.shape == Solid::Shape::cylinder) return {r * r / 4, r * r / 4, h * h / 3};
    if (solid.shape == Solid::Shape::capsule) {
        const Scalar caps = 2 * r / (3 * h + 2 * r);
        const Scalar radial = r * r * ((1 - caps) / 4 + caps / 5);
        return {radial, radial,
                (1 - caps) * h * h / 3 + caps * (h * h + 3 * h * r / 4 + r * r / 5)};
    }
    return scaled(Row{r * r, solid.half[1] * solid.half[1], h * h},
                  Scalar(1) / (solid.shape == Solid::Shape::box ? 3 : 5));
}

}  // namespace

Inertia point_mass(const Scalar& mass, const Row& at) { return {mass, at, Matrix(3, Row(3))}; }

Inertia thin_rod(const Scalar& mass, const Row& from, const Row& to) {
    const Row span = offset(from, to);
    return {mass, added(from, Scalar(1) / 2, span), with_point(Matrix(3, Row(3)), mass / 12, span)};
}

Inertia disc(const Scalar& mass, const Disc& shape) {
    const Scalar axial = mass * (pow(shape.radius, 2) + pow(shape.inner_radius, 2)) / 2;
    const Scalar across = axial / 2 + mass * pow(shape.thickness, 2) / 12;
    const Scalar weight = (across - axial) / dot(shape.axis, shape.axis);
    return {mass, shape.centre, with_point(diagonal(Row(3, axial)), weight, shape.axis)};
}

Inertia box(const Scalar& mass, const Row& centre, const Row& size) {
    return {mass, centre, uniform(mass, {Solid::Shape::box, scaled(size, Scalar(1) / 2)}).tensor};
}

Scalar volume_of(const Solid& solid) {
    const Scalar circle = Rational::from_double(std::numbers::pi);
    const Scalar quadrant = solid.half[0] * solid.half[1];
    const Scalar& h = solid.half[2];
    if (solid.shape == Solid::Shape::box) return 8 * quadrant * h;
    if (solid.shape == Solid::Shape::ellipsoid) return circle * quadrant * 4 * h / 3;
    const Scalar caps = solid.shape == Solid::Shape::capsule ? 4 * solid.half[0] / 3 : Scalar();
    return circle * quadrant * (2 * h + caps);
}

Inertia uniform(const Scalar& mass, const Solid& solid) {
    const Row s = scaled(mean_squares(solid), mass);
    return {mass, Row(3), diagonal({s[1] + s[2], s[0] + s[2], s[0] + s[1]})};
}

Inertia combined(const std::vector<Inertia>& parts) {
    Inertia sum = point_mass(0, parts.front().com);
    Row moment(3);
    for (const Inertia& part : parts) {
        sum.mass += part.mass;
        moment = added(moment, part.mass, part.com);
    }
    if (sum.mass.is_zero()) return sum;
    sum.com = scaled(moment, 1 / sum.mass);
    for (const Inertia& part : parts) {
        const Matrix tensor = tensor_about(part, sum.com);
        for (std::size_t k = 0; k < 3; ++k) sum.tensor[k] = added(sum.tensor[k], {1}, tensor[k]);
    }
    return sum;
}

Matrix tensor_about(const Inertia& inertia, const Row& point) {
    return with_point(inertia.tensor, inertia.mass, offset(point, inertia.com));
}

PseudoInertia<Scalar> pseudo_inertia_about(const Inertia& inertia, const Row& origin) {
    return {inertia.mass, scaled(offset(origin, inertia.com), inertia.mass),
            tensor_about(inertia, origin)};
}

Inertia about_centre(const PseudoInertia<Scalar>& body) {
    const Row com = scaled(body.moment, 1 / body.mass);
    return {body.mass, com, with_point(body.tensor, -body.mass, com)};
}

Row parameters_about(const Inertia& inertia, const Row& origin, bool planar) {
    return parameters_of(pseudo_inertia_about(inertia, origin), planar);
}

Inertia placed(const Inertia& inertia, const Matrix& pose) {
    return placed(inertia, transform_of(pose));
}

Inertia placed(const Inertia& inertia, const ExactTransform& pose) {
    const auto& [x, y, z] = pose.columns;
    const Matrix rotation{{x.x, y.x, z.x}, {x.y, y.y, z.y}, {x.z, y.z, z.z}};
    Inertia result{inertia.mass, to_row(pose.moved(to_triple(inertia.com))),
                   congruent(inertia.tensor, rotation)};
    for (Scalar& x : result.com) x = rationalized(x);
    for (Row& row : result.tensor) {
        for (Scalar& x : row) x = rationalized(x);
    }
    return result;
}

Matrix flat_tensor(const Scalar& moment) { return diagonal({moment / 2, moment / 2, moment}); }

Matrix tensor_of(const Row& entries) {
    const Row& e = entries;
    return {{e[0], e[3], e[4]}, {e[3], e[1], e[5]}, {e[4], e[5], e[2]}};
}

Row entries_of(const Matrix& tensor) {
    const Matrix& t = tensor;
    return {t[0][0], t[1][1], t[2][2], t[0][1], t[0][2], t[1][2]};
}

bool is_physical(const Matrix& tensor) {
    constexpr long bits = 200;
    const Scalar slack = pow(Scalar(10), -14);
    Matrix second = tensor;
    for (Row& row : second) {
        for (Scalar& x : row) x = x.is_rational() ? -x : -Scalar(approximate(x, bits));
    }
    const Scalar trace = -(second[0][0] + second[1][1] + second[2][2]);
    for (std::size_t k = 0; k < 3; ++k) second[k][k] += trace / 2 + slack * trace;
    return definiteness(second) != Definiteness::neither;
}

std::array<double, 3> principal_moments_of(const Matrix& tensor) {
    Eigen::Matrix3d numbers;
    for (std::size_t i = 0; i < 3; ++i) {
        for (std::size_t j = 0; j < 3; ++j) {
            numbers(static_cast<long>(i), static_cast<long>(j)) = to_double(tensor[i][j]);
        }
    }
    const Eigen::SelfAdjointEigenSolver<Eigen::Matrix3d> solver(numbers, Eigen::EigenvaluesOnly);
    return {solver.eigenvalues()[0], solver.eigenvalues()[1], solver.eigenvalues()[2]};
}

}  // namespace poise
