#include <fmt/core.h>

#include <algorithm>

#include "algebra/exact/sign.hpp"
#include "algebra/text/spelling.hpp"
#include "formats/model/sections.hpp"

namespace poise::reading {
namespace {

void read_mass_range(const Field& entry, const Link& link, MassLimits& limits) {
    const auto mass_at = [&](const char* key) -> std::optional<Scalar> {
        const auto field = entry.find(key);
        if (!field) return std::nullopt;
        if (field->text() == "same" && limits.whole) return link.inertia ? link.inertia->mass : 0;
        return field->not_negative(si::kilogram);
    };
    limits.min_mass = mass_at("min_mass");
    limits.max_mass = mass_at("max_mass");
    if (const auto mass = mass_at("mass")) {
        if (limits.min_mass || limits.max_mass)
            entry.at("mass").fail("this fixes the mass, so leave out min_mass and max_mass");
        limits.min_mass = limits.max_mass = mass;
    }
    if (limits.min_mass && limits.max_mass &&
        sign(*limits.max_mass - *limits.min_mass) == Sign::negative) {
        entry.fail(fmt::format("min_mass, {} kg, is more than max_mass, {} kg",
                               decimal(*limits.min_mass), decimal(*limits.max_mass)));
    }
}

void read_region(const Field& entry, const Model& model, MassLimits& limits) {
    const auto within = entry.find("within");
    if (!within && !entry.find("of")) return;
    const Field of =
        entry.at("of", "Name the joint, or give the point, that \"within\" is measured from.");
    if (of.is_text()) {
        limits.of = model.joints[of.choice(names_of(model.joints), "joint")].name;
    } else {
        limits.centre = of.point();
    }
    if (within && within->is_text()) limits.within = {within->not_negative(si::metre)};
    if (!within || within->is_text()) return;
    const std::size_t count = model.planar ? 2 : 3;
    for (const Field& axis : within->items(count, count, fmt::format("{} semi-axes", count)))
        limits.within.push_back(axis.not_negative(si::metre));
}

}  // namespace

Bounds read_bounds(const Field& field, const Unit& unit) {
    if (field.is_text()) return {field.value(unit), field.value(unit)};
    const auto ends = field.items(2, 2, "two ends, as in [-1, 1]");
    Bounds bounds{ends[0].value(unit), ends[1].value(unit)};
    if (sign(bounds.high - bounds.low) == Sign::negative)
        field.fail(fmt::format("the lower end, {}, is above the upper, {}", decimal(bounds.low),
                               decimal(bounds.high)));
    return bounds;
}

MassLimits read_mass_limits(const Field& entry, const Model& model, bool whole) {
    const Link& link = model.links[entry.key_choice(names_of(model.links), "moving link")];
    if (link.fixed) entry.fail("this link is marked as fixed, so a design may not change it");
    if (std::ranges::count(model.goals.masses, link.name, &MassLimits::link) != 0)
        entry.fail(
            "this link is under \"counterweights\" too. Its layout includes any counterweight.");
    entry.allow({"mass", "min_mass", "max_mass", "within", "of", "frame", "com", "inertia",
                 "density", "thickness"});
    MassLimits limits{link.name, whole};
    read_mass_range(entry, link, limits);
    if (const auto frame = entry.find("frame"))
        limits.frame = read_frame(*frame, anchors_of(model, link.name), model);
    read_region(entry, model, limits);
    if (const auto com = entry.find("com")) {
        const std::size_t count = model.planar ? 2 : 3;
        const auto items = com->items(
            count, count,
            fmt::format("{} coordinates, each a value, a range such as [-1, 1], or free", count));
        for (std::size_t k = 0; k < count; ++k) {
            if (!items[k].is_text() || items[k].text() != "free")
                limits.com.at(k) = read_bounds(items[k], si::metre);
        }
    }
    if (const auto inertia = entry.find("inertia")) {
        const auto is_fixed = [](const std::optional<Bounds>& x) { return x && x->low == x->high; };
        if (!limits.min_mass || limits.min_mass != limits.max_mass ||
            !std::all_of(limits.com.begin(), limits.com.end() - (model.planar ? 1 : 0), is_fixed))
            inertia->fail(
                "an inertia can be fixed only together with \"mass\" and \"com\". Otherwise limit "
                "the size, with \"within\".");
        limits.inertia = read_tensor(*inertia);
    }
    if (const auto density = entry.find("density"))
        limits.density = density->positive({.length = -3, .mass = 1});
    if (const auto thickness = entry.find("thickness"))
        limits.thickness = thickness->positive(si::metre);
    return limits;
}

}  // namespace poise::reading
