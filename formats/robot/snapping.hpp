#pragma once

// From the decimals of a robot's file to the exact values and poses that they stand for.

#include <string>
#include <vector>

#include "formats/syntax/xml_tree.hpp"
#include "kinematics/model/transform.hpp"

namespace poise::importing {

/// A short decimal or a simple fraction within the tolerance, if one is too near for chance.
/// Otherwise `x`.
Rational snapped(const Rational& x, double tolerance);
/// The same for a direction, which may change its length.
Row snapped_direction(const Row& direction, double tolerance);

/// Snaps a file's numbers, and remembers which.
class Snapping {
  public:
    explicit Snapping(double tolerance) : tolerance_(tolerance) {}

    double tolerance() const { return tolerance_; }
    /// Whether some rotation had to be rounded.
    bool rounded() const { return rounded_; }

    Row point(Row written, const XmlNode& node);
    /// Throws InputError for a zero vector.
    Row direction(const Row& written, const XmlNode& node);
    ExactTransform turn(const Row& axis, const Scalar& angle, bool degrees, const XmlNode& node);
    /// About the fixed axes x, y and z in turn.
    ExactTransform roll_pitch_yaw(const Row& angles, bool degrees, const XmlNode& node);
    /// The rotation of the quaternion (w, x, y, z), of any length.
    ExactTransform quaternion(const Row& written, const XmlNode& node);
    /// Takes z to this direction by the least turn.
    ExactTransform towards(const Row& z, const XmlNode& node);
    /// Takes x to the first direction, and y to the side of the second.
    ExactTransform spanned(const Row& x, const Row& y, const XmlNode& node);
    /// The centres and moments of masses, which lose only the noise of double precision.
    Row centre(Row written, const XmlNode& node);
    Row moments(Row written, const XmlNode& node);

    /// What was snapped, and what nearly was.
    std::vector<std::string> report(const std::string& path) const;

  private:
    struct Change {
        double size = 0;
        std::string what;
        int line = 0;
    };
    void replace(Scalar& x, const Rational& by, const XmlNode& node);
    ExactTransform noted(ExactTransform turn);

    double tolerance_;
    bool rounded_ = false;
    std::vector<Change> changes_;
    /// The angle that is farthest from the right angle that it seems to stand for.
    Change missed_;
};

}  // namespace poise::importing
