#pragma once

// The readers of a model file's sections, for this folder's sources only.

#include <array>

#include "formats/model/file.hpp"
#include "formats/syntax/field.hpp"

namespace poise::reading {

/// The rules' names, in the order of Sharing.
inline const Names sharing_rules{"minimum-norm", "local-first"};
/// The balances' names, in the order of ExactBalance.
inline const Names balance_names{"none", "force", "dynamic"};
inline const Names axis_names{"x", "y", "z"};

/// Fills the source's parameters. `others` are the further names that `values` may set.
void read_parameters(const Field& root, const Assignments& values, const Names& others);

/// The type under an entry's key "type".
JointType read_joint_type(const Field& entry);
/// Refuses a joint with no single coordinate, by the rule that only the others `do_this`, as in
/// "can be driven".
void require_coordinate(const Field& entry, const Joint& joint, const std::string& do_this);
/// The unit of a joint's coordinate.
Unit coordinate_unit(const JointKind& kind);
/// Fills the joints and the list of links, and tells whether the model is planar.
void read_joints(const Field& root, Model& model);
/// Moves the joints that have `near` until the bars have their `lengths`.
void close_sketch(const Field& root, Model& model);
/// Gives the links their inertias.
void read_links(const Field& root, Model& model);
/// Its dimensions, and the keys that choose a pose. The command line may set each of them.
Names family_keys(const Family& family);
/// All of a family's file but the sections that every form has.
ModelFile read_family(const Field& root, const Family& family, const Assignments& values);

/// What a link's points may be given by.
struct Anchors {
    /// The link's joints, in the frame of its coordinates.
    std::vector<std::pair<std::string, Row>> joints;
    /// Whether coordinates would mean nothing, because the link's pose was only sketched.
    bool names_only = false;
};
Anchors anchors_of(const Model& model, const std::string& link);
/// Coordinates, or the name of one of the link's joints.
Row read_point(const Field& field, const Anchors& anchors);
/// The origin, which is the first point, the direction to the second, which is x, and that of z.
Matrix read_frame(const Field& frame, const Anchors& world, const Model& model);
Matrix read_tensor(const Field& field);
/// A link's mass or parts, in the frame of the anchors. It may have the `other` keys too.
Inertia read_inertia(const Field& link, const Anchors& anchors, const Names& other);
/// Warns of an inertia that is far too large for its link.
void check_plausible(const Field& link, const Inertia& inertia, const Model& model);

/// Adds the rotors' links and joints, and the gears. The holds must have been read.
void read_gears(const Field& root, Model& model);
/// A range, or one value for both ends.
Bounds read_bounds(const Field& field, const Unit& unit);
/// One entry under "counterweights", or for the `whole` link under "layout".
MassLimits read_mass_limits(const Field& entry, const Model& model, bool whole);
/// What a design may change, and what it should achieve. The motion must have been read.
void read_goals(const Field& root, Model& model);

Motion read_motion(const Field& root, const Model& model);
/// A law whose key is `table`, for a coordinate in this unit.
Tabulated read_table(const Field& law, const Unit& unit);

}  // namespace poise::reading
