#include "kinematics/series/natural.hpp"

#include <algorithm>

#include "algebra/exact/elementary.hpp"
#include "kinematics/model/inertia.hpp"

namespace poise {
namespace {

using Moving = std::vector<Sparse>;

/// A point (weight 1) or a direction (weight 0), as a link with this displacement carries it.
Moving carried(const Grid<Sparse>& displacement, const Row& x, long weight) {
    Moving result(3);
    for (std::size_t row = 0; row < 3; ++row) {
        add(result[row], weight, displacement[row][3]);
        for (std::size_t k = 0; k < 3; ++k) add(result[row], x[k].rational(), displacement[row][k]);
    }
    return result;
}

Moving difference(Moving a, const Moving& b) {
    for (std::size_t k = 0; k < 3; ++k) add(a[k], -1, b[k]);
    return a;
}

/// a · b + offset.
Sparse inner(const Moving& a, const Moving& b, const Rational& offset = 0) {
    Sparse sum = constant(offset);
    for (std::size_t k = 0; k < 3; ++k) add_product(sum, 1, a[k], b[k]);
    return sum;
}

const Grid<Sparse>& at_rest() {
    static const Grid<Sparse> displacement = [] {
        Grid<Sparse> entries(3, Moving(4));
        for (std::size_t k = 0; k < 3; ++k) entries[k][k] = constant(1);
        return entries;
    }();
    return displacement;
}

const Grid<Sparse>& displacement_of(const Model& model, const NaturalEquations& equations,
                                    const std::string& link) {
    return link == ground ? at_rest() : equations.displacements[link_index(model, link)];
}

/// The entries of a displacement that have unknowns.
std::vector<std::pair<std::size_t, std::size_t>> free_entries(bool planar) {
    if (planar) return {{0, 0}, {0, 3}, {1, 0}, {1, 3}};
    std::vector<std::pair<std::size_t, std::size_t>> all(12);
    for (std::size_t k = 0; k < all.size(); ++k) all[k] = {k / 4, k % 4};
    return all;
}

/// A direction across the axis.
Row across_of(const Row& axis) {
    const Row across = cross(axis, unit_row(3, 0));
    return is_zero(across) ? unit_row(3, 1) : across;
}

/// The gear's joints, each with its weight in a sum of `scaled_rate`s that stays zero.
std::vector<std::pair<const Joint*, Scalar>> weighted_joints(const Model& model, const Gear& gear) {
    std::vector<std::pair<const Joint*, Scalar>> joints;
    Scalar first;
    const auto take = [&](const std::string& name, const Scalar& ratio) {
        const Joint& joint = *std::ranges::find(model.joints, name, &Joint::name);
        const Scalar square = dot(joint.axes[0], joint.axes[0]);
        const Scalar scale = slides(joint) ? 1 / square : square;
        if (joints.empty()) first = scale;
        joints.emplace_back(&joint, ratio * sqrt(scale / first));
    };
    take(gear.joint, -1);
    for (const auto& [name, ratio] : gear.ratios) take(name, ratio);
    return joints;
}

/// A slider's rate times the length of its axis, or a hinge's over it.
Sparse scaled_rate(const Model& model, const Joint& joint, NaturalEquations& system) {
    auto [above, below] = joint_parameter(model, system, joint);
    const auto named = [&](Sparse value, const Rational& unit) {
        Sparse own{{unknown(++system.unknowns), 1}};
        value.erase(Monomial{});
        add(value, -unit, own);
        system.equations.push_back(std::move(value));
        return own;
    };
    if (slides(joint)) return rate(named(above, 1));
    const Row& axis = joint.axes[0];
    const Rational square = dot(across_of(axis), across_of(axis)).rational();
    const Sparse sine = named(above, square * dot(axis, axis).rational());
    Sparse cosine = named(below, square);
    add(cosine, 1, constant(1));
    Sparse result;
    add_product(result, 1, cosine, rate(sine));
    add_product(result, -1, sine, rate(cosine));
    return result;
}

struct Builder {
    NaturalEquations result;

    void keep_together(const Moving& a, const Moving& b) {
        std::ranges::move(difference(a, b), std::back_inserter(result.equations));
    }
    void keep_in_line(const Moving& gap, const Moving& axis) {
        for (std::size_t k = 0; k < 3; ++k) {
            const std::size_t next = (k + 1) % 3;
            Sparse& value = result.equations.emplace_back();
            add_product(value, 1, gap[k], axis[next]);
            add_product(value, -1, gap[next], axis[k]);
        }
    }
    void keep_parallel(const Grid<Sparse>& first, const Grid<Sparse>& second, const Matrix& axes) {
        for (const Row& axis : axes)
            keep_together(carried(first, axis, 0), carried(second, axis, 0));
    }

    void add_link(const NaturalPose& pose) {
        Grid<Sparse>& d = result.displacements.emplace_back(at_rest());
        for (const auto& [i, j] : free_entries(result.planar)) {
            if (!pose.empty()) add(d[i][j], 1, constant(pose[result.unknowns]));
            d[i][j][unknown(++result.unknowns)] = 1;
        }
        if (result.planar) {
            add(d[0][1], -1, d[1][0]);
            d[1][1] = d[0][0];
        }
        for (const auto& [i, j] : upper_entries(3))
            result.equations.push_back(inner(column(d, i), column(d, j), i == j ? -1 : 0));
    }

    void add_joint(const Joint& joint, const Grid<Sparse>& first, const Grid<Sparse>& second) {
        const Moving near = carried(first, joint.at, 1);
        const Moving far = carried(second, joint.at, 1);
        if (slides(joint)) {
            keep_in_line(difference(near, far), carried(first, joint.axes[0], 0));
        } else {
            keep_together(near, far);
        }
        if (joint.acting().has_cross()) {
            result.equations.push_back(inner(carried(first, joint.axes[0], 0),
                                             carried(second, joint.axes[1], 0),
                                             -dot(joint.axes[0], joint.axes[1]).rational()));
            return;
        }
        keep_parallel(first, second, joint.acting().turns == 0 ? identity(3) : joint.axes);
    }
};

}  // namespace

NaturalEquations natural_equations(const Model& model, const NaturalPose& pose) {
    Builder builder;
    builder.result.planar = model.planar;
    for (std::size_t k = 0; k < model.links.size(); ++k) builder.add_link(pose);
    for (const Joint& joint : model.joints) {
        builder.add_joint(joint, displacement_of(model, builder.result, joint.links[0]),
                          displacement_of(model, builder.result, joint.links[1]));
    }
    for (std::size_t k = 0; k < model.links.size(); ++k) {
        if (model.links[k].held)
            builder.keep_parallel(at_rest(), builder.result.displacements[k], identity(3));
    }
    for (const Gear& gear : model.gears) {
        Sparse sum;
        for (const auto& [joint, weight] : weighted_joints(model, gear))
            add(sum, weight.rational(), scaled_rate(model, *joint, builder.result));
        builder.result.equations.push_back(std::move(sum));
    }
    return std::move(builder.result);
}

bool has_rational_gears(const Model& model) {
    return std::ranges::all_of(model.gears, [&](const Gear& gear) {
        return std::ranges::all_of(weighted_joints(model, gear),
                                   [](const auto& each) { return each.second.is_rational(); });
    });
}

NaturalPose natural_pose(const std::vector<Matrix>& displacements, bool planar) {
    NaturalPose pose;
    for (const Matrix& displacement : displacements) {
        for (const auto& [i, j] : free_entries(planar))
            pose.push_back(displacement[i][j].rational() - (i == j ? 1 : 0));
    }
    return pose;
}

std::vector<Matrix> displacements_of(const NaturalEquations& equations) {
    std::vector<Matrix> result(equations.displacements.size(), identity(4));
    for (std::size_t link = 0; link < result.size(); ++link) {
        for (const auto& [i, j] : free_entries(false))
            result[link][i][j] = constant_term(equations.displacements[link][i][j]);
    }
    return result;
}

Grid<Sparse> displaced(const NaturalEquations& equations, std::size_t link, const Matrix& frame) {
    const std::size_t last = frame.size() - 1;
    Grid<Sparse> pose(frame.size(), Moving(frame.size()));
    for (std::size_t j = 0; j <= last; ++j) {
        Row x = column(frame, j);
        x[last] = 0;
        const Moving moved = carried(equations.displacements[link], x, j == last ? 1 : 0);
        for (std::size_t i = 0; i < last; ++i) pose[i][j] = moved[i];
    }
    pose[last][last] = constant(1);
    return pose;
}

std::array<Sparse, 2> joint_parameter(const Model& model, const NaturalEquations& equations,
                                      const Joint& joint) {
    const Grid<Sparse>& first = displacement_of(model, equations, joint.links[0]);
    const Grid<Sparse>& second = displacement_of(model, equations, joint.links[1]);
    const Row& axis = joint.axes[0];
    if (slides(joint)) {
        return {inner(difference(carried(second, joint.at, 1), carried(first, joint.at, 1)),
                      carried(first, axis, 0)),
                constant(1)};
    }
    const Row across = across_of(axis);
    const Moving turned = carried(second, across, 0);
    return {inner(carried(first, cross(axis, across), 0), turned),
            inner(carried(first, across, 0), turned, dot(across, across).rational())};
}

std::vector<std::pair<std::size_t, std::size_t>> momentum_entries(bool planar, bool dynamic) {
    const std::size_t last = planar ? 2 : 3;
    auto entries = upper_entries(last + 1);
    std::erase_if(entries, [&](const auto& at) {
        return at.first == at.second || (!dynamic && at.second != last);
    });
    return entries;
}

}  // namespace poise
