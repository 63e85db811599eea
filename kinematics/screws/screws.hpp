#pragma once

// Rigid displacements and screws in floating point. Only this folder's sources include this header.

#include <Eigen/Core>
#include <Eigen/Geometry>

namespace poise {

using Vector3 = Eigen::Vector3d;
using Matrix3 = Eigen::Matrix3d;
/// A screw at the origin: a twist (ω, v), or a wrench (moment, force). Their dot product is a
/// power.
using Screw = Eigen::Matrix<double, 6, 1>;

inline Screw screw(const Vector3& angular, const Vector3& linear) {
    Screw result;
    result.head<3>() = angular;
    result.tail<3>() = linear;
    return result;
}
inline Vector3 angular(const Screw& s) { return s.head<3>(); }
inline Vector3 linear(const Screw& s) { return s.tail<3>(); }

/// The velocity of a point of a body that has this twist.
inline Vector3 velocity(const Screw& twist, const Vector3& point) {
    return linear(twist) + angular(twist).cross(point);
}
inline Vector3 moment_about(const Screw& wrench, const Vector3& point) {
    return angular(wrench) - point.cross(linear(wrench));
}
inline Screw force_at(const Vector3& point, const Vector3& force) {
    return screw(point.cross(force), force);
}
/// The rate of change of a screw that is carried by a body with this twist.
inline Screw bracket(const Screw& twist, const Screw& s) {
    return screw(angular(twist).cross(angular(s)),
                 angular(twist).cross(linear(s)) + linear(twist).cross(angular(s)));
}

struct Displacement {
    Matrix3 rotation = Matrix3::Identity();
    Vector3 shift = Vector3::Zero();

    Vector3 operator()(const Vector3& point) const { return rotation * point + shift; }
    Screw carry(const Screw& twist) const {
        const Vector3 turned = rotation * angular(twist);
        return screw(turned, rotation * linear(twist) + shift.cross(turned));
    }
    Displacement inverse() const { return {rotation.transpose(), -(rotation.transpose() * shift)}; }
    friend Displacement operator*(const Displacement& a, const Displacement& b) {
        return {a.rotation * b.rotation, a(b.shift)};
    }
};

inline Matrix3 rotation_by(const Vector3& axis, double angle) {
    return Eigen::AngleAxisd(angle, axis).toRotationMatrix();
}
/// The axis times the sine of the angle.
inline Vector3 small_turn(const Matrix3& r) {
    return Vector3(r(2, 1) - r(1, 2), r(0, 2) - r(2, 0), r(1, 0) - r(0, 1)) / 2;
}

}  // namespace poise
