#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "algebra/exact/polynomial.hpp"
#include "algebra/exact/sign.hpp"
#include "algebra/text/spelling.hpp"
#include "formats/model/sections.hpp"
#include "kinematics/model/parts.hpp"

namespace poise::reading {
namespace {

constexpr Unit kilogram_square_metre{.length = 2, .mass = 1};
constexpr std::size_t most_parts = 200;

Scalar read_mass(const Field& body) {
    const Field field = body.at("mass");
    Scalar mass = field.value(si::kilogram);
    if (sign(mass) == Sign::negative) {
        field.fail("a mass cannot be negative, but this is " + decimal(mass) + " kg");
    }
    return mass.is_zero() ? mass : field.positive(si::kilogram);
}

std::string fault_of(const Matrix& tensor, bool planar) {
    if (planar) return "its central moment " + decimal(tensor[2][2]) + " is negative";
    const auto [a, b, c] = principal_moments_of(tensor);
    // Enough digits to show a narrow miss.
    constexpr double narrow_miss = 1e-4;
    const double miss = std::abs((c - a - b) / c);
    const int digits = miss > narrow_miss ? 6 : 15;
    const std::string moments =
        fmt::format("its principal moments {0:.{3}g}, {1:.{3}g} and {2:.{3}g}", a, b, c, digits);
    // A rod's least moment may fall just below zero when its entries are rounded.
    constexpr double clearly_negative = 1e-4;
    if (a < -clearly_negative * std::abs(c)) return moments + " include a negative one";
    constexpr double rounding_miss = 1e-3;
    return fmt::format(
        "{0} break the triangle inequality ({1:.{4}g} + {2:.{4}g} < {3:.{4}g}){5}", moments, a, b,
        c, digits,
        miss < rounding_miss ? ". A rod or a plate needs all its digits, or \"parts\"" : "");
}

Inertia read_plain(const Field& body, const Anchors& anchors) {
    const Scalar mass = read_mass(body);
    Inertia result = point_mass(mass, Row(3));
    if (!mass.is_zero() || body.find("com")) {
        result.com = read_point(body.at("com", "Give the centre of mass."), anchors);
    }
    if (mass.is_zero() && !body.find("inertia")) return result;
    const Field field = body.at("inertia", "For a point mass, write inertia: 0.");
    result.tensor = read_tensor(field);
    const auto about = body.find("about");
    if (about) {
        // The parallel-axis theorem, backwards.
        result.tensor =
            tensor_about({-mass, result.com, result.tensor}, read_point(*about, anchors));
        if (body.planar()) result.tensor = flat_tensor(result.tensor[2][2]);
    }
    if (mass.is_zero() && !is_zero(entries_of(result.tensor))) {
        field.fail("no body has an inertia but no mass. Give the mass, however small.");
    }
    if (!std::ranges::all_of(entries_of(result.tensor),
                             [](const Scalar& x) { return is_constant(x); })) {
        field.fail("this cannot be checked while it depends on symbols. Give numbers.");
    }
    if (!is_physical(result.tensor)) {
        field.fail(fmt::format("no body has this inertia: {}. Is it about {}, in kg m^2?",
                               fault_of(result.tensor, body.planar()),
                               about ? "that point" : "the centre of mass"));
    }
    return result;
}

Inertia read_disc(const Field& part, const Anchors& anchors) {
    Names keys{"disc", "mass", "radius", "inner_radius"};
    if (!part.planar()) keys.insert(keys.end(), {"axis", "thickness"});
    part.allow(keys);
    Disc shape{read_point(part.at("disc"), anchors),
               part.planar() ? Row{0, 0, 1} : part.at("axis").direction(),
               part.at("radius").not_negative(si::metre), 0, 0};
    if (const auto thickness = part.find("thickness")) {
        shape.thickness = thickness->not_negative(si::metre);
    }
    if (const auto inner = part.find("inner_radius")) {
        shape.inner_radius = inner->not_negative(si::metre);
        if (sign(shape.radius - shape.inner_radius) == Sign::negative) {
            inner->fail(fmt::format("{} m is more than the radius, {} m",
                                    decimal(shape.inner_radius), decimal(shape.radius)));
        }
    }
    return disc(read_mass(part), shape);
}

Inertia read_part(const Field& part, const Anchors& anchors) {
    part.allow({"point", "rod", "disc", "box", "com", "mass", "inertia", "about", "radius",
                "inner_radius", "axis", "thickness", "size"});
    const Field shape = part.one_of({"point", "rod", "disc", "box", "com"});
    if (shape.key() == "point") {
        part.allow({"point", "mass"});
        return point_mass(read_mass(part), read_point(shape, anchors));
    }
    if (shape.key() == "rod") {
        part.allow({"rod", "mass"});
        const auto ends = shape.items(2, 2, "two ends, as in [A, B] or [[0, 0], [1, 0]]");
        return thin_rod(read_mass(part), read_point(ends[0], anchors),
                        read_point(ends[1], anchors));
    }
    if (shape.key() == "box") {
        part.allow({"box", "mass", "size"});
        const Field size = part.at("size");
        for (const Field& edge : size.items(2, 3, "its edges")) edge.not_negative(si::metre);
        return box(read_mass(part), read_point(shape, anchors), size.point());
    }
    if (shape.key() == "disc") return read_disc(part, anchors);
    part.allow({"mass", "com", "inertia", "about"});
    return read_plain(part, anchors);
}

}  // namespace

Matrix read_tensor(const Field& field) {
    if (field.planar()) {
        if (field.is_list())
            field.fail("in a planar model, this is one number: the moment about z");
        return flat_tensor(field.value(kilogram_square_metre));
    }
    if (field.is_text() && field.value(kilogram_square_metre).is_zero()) return {3, Row(3)};
    Row entries;
    for (const Field& item : field.items(6, 6, "six entries, [ixx, iyy, izz, ixy, ixz, iyz]")) {
        entries.push_back(item.value(kilogram_square_metre));
    }
    return tensor_of(entries);
}

Row read_point(const Field& field, const Anchors& anchors) {
    Names names;
    for (const auto& each : anchors.joints) names.push_back(each.first);
    if (field.is_text()) {
        if (std::ranges::count(names, field.text()) == 0) {
            field.fail(
                fmt::format("{} is no point. Give coordinates, as in [0, 1.5], or a joint of "
                            "this link: {}.",
                            quoted(field.text()), listed(names, "or")));
        }
        return anchors.joints[field.choice(names, "joint")].second;
    }
    if (anchors.names_only) {
        field.fail(
            "this link's pose is only sketched, so world coordinates do not fix a point of it. "
            "Name "
            "one of its joints, or give the link a frame, as in frame: [A, B].");
    }
    return field.point();
}

Inertia read_inertia(const Field& link, const Anchors& anchors, const Names& other) {
    Names keys{"mass", "com", "inertia", "about", "parts"};
    keys.insert(keys.end(), other.begin(), other.end());
    link.allow(keys);
    const auto list = link.find("parts");
    if (!list) return read_plain(link, anchors);
    for (const char* key : {"mass", "com", "inertia", "about"}) {
        if (const auto beside = link.find(key)) {
            beside->fail("a link with \"parts\" is their sum. Make this one of them.");
        }
    }
    std::vector<Inertia> parts;
    for (const Field& part : list->items(1, most_parts, fmt::format("1 to {} parts", most_parts))) {
        parts.push_back(read_part(part, anchors));
    }
    return combined(parts);
}

}  // namespace poise::reading
