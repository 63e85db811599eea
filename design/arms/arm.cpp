#include "design/arms/arm.hpp"

#include <algorithm>

#include "algebra/exact/sign.hpp"
#include "kinematics/model/parts.hpp"

namespace poise::arms {
namespace {

/// Gathers the places that get symbols, so that all of them can share one list of variables.
struct Namer {
    std::vector<Quantity> values;
    std::vector<Scalar*> places;
    Row symbols;

    void always(Scalar& place, const std::string& name, long sense = 1) {
        values.push_back({name, place * sense});
        places.push_back(&place);
        symbols.push_back(symbol(name) * sense);
    }
    void unless_zero(Scalar& place, const Scalar& other, const std::string& name) {
        if (!place.is_zero() || !other.is_zero()) always(place, name);
    }
    void turn(Turn& turn, const std::string& letter, std::size_t index) {
        if (!is_oblique(turn)) return;
        always(turn.cosine, indexed("c" + letter, index));
        always(turn.sine, indexed("s" + letter, index));
    }
    void link(Inertia& own, const Inertia& other, std::size_t index) {
        always(own.mass, indexed("m", index));
        const std::array<std::string, 3> centre{"c", "cy", "cz"};
        const std::string axes = "xyz";
        for (std::size_t k = 0; k < 3; ++k)
            unless_zero(own.com[k], other.com[k], indexed(centre.at(k), index));
        for (std::size_t k = 0; k < 3; ++k)
            unless_zero(own.tensor[k][k], other.tensor[k][k], indexed({'J', axes[k]}, index));
        for (std::size_t i = 0; i < 3; ++i) {
            for (std::size_t j = i + 1; j < 3; ++j) {
                unless_zero(own.tensor[i][j], other.tensor[i][j],
                            indexed({'J', axes[i], axes[j]}, index));
            }
        }
    }
    void gravity(Row& vector) {
        const bool single = std::ranges::count(vector, Scalar()) == 2;
        const std::array<std::string, 3> names{"g_x", "g_y", "g_z"};
        for (std::size_t k = 0; k < 3; ++k) {
            if (vector[k].is_zero()) continue;
            always(vector[k], single ? "g_0" : names.at(k),
                   single ? static_cast<long>(sign(vector[k])) : 1);
        }
    }
};

}  // namespace

std::string indexed(const std::string& stem, std::size_t index) {
    return stem + "_" + std::to_string(index + 1);
}

bool is_oblique(const Turn& turn) { return !turn.cosine.is_zero() && !turn.sine.is_zero(); }

NamedArm named(const Arm& arm, const Arm& other) {
    Arm result = arm;
    Namer namer;
    const std::size_t count = arm.segments.size();
    for (std::size_t i = 0; i < count; ++i) {
        namer.link(result.segments[i].inertia, other.segments[i].inertia, i);
        namer.turn(result.segments[i].swing, "b", i);
        if (i + 1 == count) break;
        Segment& next = result.segments[i + 1];
        const std::array<std::string, 3> offset{"l", "ly", "lz"};
        for (std::size_t k = 0; k < 3; ++k)
            namer.unless_zero(next.offset[k], 0, indexed(offset.at(k), i));
        namer.turn(next.twist, "a", i);
    }
    for (std::size_t k = 0; k < arm.rotors.size(); ++k) {
        Rotor& rotor = result.rotors[k];
        namer.unless_zero(rotor.axial, other.rotors[k].axial, indexed("J", count + k));
        namer.unless_zero(rotor.across, other.rotors[k].across, indexed("Jt", count + k));
        if (rotor.ratio != 1 || other.rotors[k].ratio != 1)
            namer.always(rotor.ratio, indexed("r", count + k));
    }
    namer.gravity(result.gravity);
    const Row symbols = share_variables(namer.symbols);
    for (std::size_t k = 0; k < symbols.size(); ++k) *namer.places[k] = symbols[k];
    for (Segment& segment : result.segments)
        segment.inertia.tensor = tensor_of(entries_of(segment.inertia.tensor));
    return {std::move(result), std::move(namer.values)};
}

Matrix rest_rotation(const Segment& segment) {
    const auto& [c, s] = segment.twist;
    const auto& [x, y] = segment.swing;
    return {{x, -y, 0}, {c * y, c * x, -s}, {s * y, s * x, c}};
}

Row axle(const Arm& arm, const Rotor& rotor) {
    if (rotor.sense == 0 || !rotor.carrier) return rotor.axis;
    Row axis{0, 0, rotor.sense};
    for (std::size_t k = rotor.leader; k > *rotor.carrier; --k)
        axis = product(rest_rotation(arm.segments[k]), axis);
    return axis;
}

PseudoInertia<Scalar> lump_of(const Arm& arm, std::size_t index) {
    PseudoInertia<Scalar> lump = pseudo_inertia_about(arm.segments[index].inertia, Row(3));
    for (const Rotor& rotor : arm.rotors) {
        if (rotor.carrier != index) continue;
        const Row axis = axle(arm, rotor);
        for (std::size_t k = 0; k < 3; ++k) {
            lump.tensor[k] = added(lump.tensor[k], (rotor.axial - rotor.across) * axis[k], axis);
            lump.tensor[k][k] += rotor.across;
        }
    }
    return lump;
}

}  // namespace poise::arms
