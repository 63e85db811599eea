#pragma once

// Frames along a model's links, in which its conditions are sparse.
//
// A unit vector along a link is seldom rational. So a frame's axes are only near unit length, and
// a link's *reduced parameters* are its `parameter_names` with that scale left in: mx over the
// length of the x axis, Jxy over those of x and y, but m, J, Jxx, Jyy and Jzz as they are.

#include <optional>
#include <string>
#include <vector>

#include "kinematics/model/model.hpp"

namespace poise {

struct LinkFrame {
    bool planar = false;
    Row origin;
    /// x, y and z: perpendicular and right-handed.
    Matrix axes;
    /// The origin and the axes in words, as in "A", "towards B" and "the axis of A".
    std::string origin_is;
    std::string x_is;
    std::string z_is;

    /// The order of a pseudo-inertia, and the number of parameters.
    std::size_t order() const { return planar ? 3 : 4; }
    std::size_t parameters() const { return planar ? 4 : 10; }
};

/// For each link, the joint by which the fewest joints lead to it from the ground, with no slider
/// among them. There is none for a link behind sliders.
std::vector<std::optional<std::size_t>> parent_joints(const Model& model);
/// For each link, that joint, or else the first of its own, a slider only if it has no other.
std::vector<std::size_t> pivots_of(const Model& model);
/// The largest distance along an axis from the first joint to another, or 1 if that is 0.
double extent(const Model& model);

/// The joints must be rational. If the model is `rounded`, the axes have unit length to double
/// precision.
std::vector<LinkFrame> link_frames(const Model& model);

/// The transform from the frame's homogeneous coordinates to the world's, of the frame's `order`.
Matrix placement(const LinkFrame& frame);
/// The same as a 4 × 4 transform, with unit axes to double precision.
Matrix rigid_placement(const LinkFrame& frame);
/// The components of a direction, or of a point less the origin.
Row components(const LinkFrame& frame, const Row& vector);
/// For each parameter, the square of its true value over its reduced one.
Row squared_scales(const LinkFrame& frame);

/// The pseudo-inertia in the frame's coordinates, from reduced parameters.
Matrix pseudo_inertia(const LinkFrame& frame, const Row& parameters);
/// The matrix Y for which trace(Y P) is this row times the reduced parameters.
Matrix dual_matrix(const LinkFrame& frame, const Row& row);

Row parameters_in(const LinkFrame& frame, const std::optional<Inertia>& inertia);
/// The mass must not be zero.
Inertia inertia_of(const LinkFrame& frame, const Row& parameters);
/// One link's part of a row on all the links' parameters.
Row link_part(const Row& row, std::size_t link, std::size_t per_link);

}  // namespace poise
