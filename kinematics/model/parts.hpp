#pragma once

// The inertias of simple uniform solids, and of their sums, exactly.

#include <array>
#include <optional>
#include <vector>

#include "kinematics/model/inertia.hpp"
#include "kinematics/model/model.hpp"
#include "kinematics/model/transform.hpp"

namespace poise {

Inertia point_mass(const Scalar& mass, const Row& at);
Inertia thin_rod(const Scalar& mass, const Row& from, const Row& to);
/// A tube, which with no bore is a cylinder and with no thickness is flat.
struct Disc {
    Row centre;
    Row axis;
    Scalar radius;
    Scalar inner_radius;
    Scalar thickness;
};
Inertia disc(const Scalar& mass, const Disc& shape);
/// A uniform box with its edges along the axes.
Inertia box(const Scalar& mass, const Row& centre, const Row& size);
/// A solid about the origin. A cylinder or a capsule lies along z, and a capsule's caps go beyond
/// its half length.
struct Solid {
    enum class Shape { box, cylinder, capsule, ellipsoid };
    Shape shape = Shape::box;
    /// Half its sizes along x, y and z.
    Row half;
};
/// The volume, with π to double precision, so that it is rational.
Scalar volume_of(const Solid& solid);
Inertia uniform(const Scalar& mass, const Solid& solid);
/// The parts as one rigid body. There is at least one.
Inertia combined(const std::vector<Inertia>& parts);

/// The inertia tensor about this point.
Matrix tensor_about(const Inertia& inertia, const Row& point);
/// The body in the frame with the world's axes at this origin.
PseudoInertia<Scalar> pseudo_inertia_about(const Inertia& inertia, const Row& origin);
/// The same body about its centre of mass. Its mass must not be zero.
Inertia about_centre(const PseudoInertia<Scalar>& body);
/// The values of `parameter_names`, in the frame with the world's axes at this origin.
Row parameters_about(const Inertia& inertia, const Row& origin, bool planar);
/// The same body, seen from outside the frame that has this pose, which may be a 4 × 4 matrix.
Inertia placed(const Inertia& inertia, const ExactTransform& pose);
Inertia placed(const Inertia& inertia, const Matrix& pose);
/// The tensor of a flat body with this moment about z, and equal ones about x and y.
Matrix flat_tensor(const Scalar& moment);
/// The tensor with the entries [ixx, iyy, izz, ixy, ixz, iyz].
Matrix tensor_of(const Row& entries);
Row entries_of(const Matrix& tensor);

/// Whether some body has this central tensor, or one that differs from it only as doubles are
/// rounded: whether its second moments ∫ x xᵀ dm are positive semidefinite.
bool is_physical(const Matrix& tensor);
/// The principal moments, in rising order.
std::array<double, 3> principal_moments_of(const Matrix& tensor);

}  // namespace poise
