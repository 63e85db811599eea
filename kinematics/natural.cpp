#include "kinematics/natural.hpp"

#include <algorithm>

namespace poise {
namespace {

using Moving = std::vector<Affine>;
const Affine one{{0, 1}};

Affine plus(Affine a, const Rational& factor, const Affine& b) {
    for (const auto& [unknown, coefficient] : b) a[unknown] = a[unknown] + factor * coefficient;
    return a;
}

void add_product(Quadratic& sum, const Rational& factor, const Affine& a, const Affine& b) {
    for (const auto& [i, x] : a) {
        for (const auto& [j, y] : b) {
            Rational& entry = sum[{std::min(i, j), std::max(i, j)}];
            entry = entry + factor * x * y;
        }
    }
}

/// A point (weight 1) or a direction (weight 0), as a link with this 3 × 4 displacement carries it.
Moving carried(const Grid<Affine>& displacement, const Row& x, long weight) {
    Moving result;
    for (const auto& row : displacement) {
        Affine sum = plus({}, weight, row[3]);
        for (std::size_t k = 0; k < 3; ++k) sum = plus(sum, x[k].rational(), row[k]);
        result.push_back(sum);
    }
    return result;
}

Grid<Affine> at_rest() {
    Grid<Affine> displacement(3, Moving(4));
    for (std::size_t k = 0; k < 3; ++k) displacement[k][k] = one;
    return displacement;
}

struct Builder {
    NaturalEquations result;

    /// Says that the value stays what it is at the model's pose.
    void keep(Quadratic value) {
        value.erase({0, 0});
        std::erase_if(value, [](const auto& term) { return term.second == 0; });
        if (!value.empty()) result.equations.push_back(std::move(value));
    }
    void keep_angle(const Moving& a, const Moving& b) {
        Quadratic value;
        for (std::size_t k = 0; k < 3; ++k) add_product(value, 1, a[k], b[k]);
        keep(value);
    }
    void keep_together(const Moving& a, const Moving& b) {
        for (std::size_t k = 0; k < 3; ++k) {
            Quadratic value;
            add_product(value, 1, plus(a[k], -1, b[k]), one);
            keep(value);
        }
    }
    void keep_in_line(const Moving& a, const Moving& b, const Moving& axis) {
        for (std::size_t k = 0; k < 3; ++k) {
            const std::size_t next = (k + 1) % 3;
            Quadratic value;
            add_product(value, 1, plus(a[k], -1, b[k]), axis[next]);
            add_product(value, -1, plus(a[next], -1, b[next]), axis[k]);
            keep(value);
        }
    }

    Grid<Affine> add_link(bool planar) {
        Grid<Affine> d = at_rest();
        for (std::size_t row = 0; row < (planar ? 2U : 3U); ++row) {
            for (std::size_t k = 0; k < 4; ++k) {
                if (!planar || k == 0 || k == 3) d[row][k][++result.unknowns] = 1;
            }
        }
        if (planar) {
            d[0][1] = plus({}, -1, d[1][0]);
            d[1][1] = d[0][0];
        }
        for (std::size_t i = 0; i < 3; ++i) {
            for (std::size_t j = i; j < 3; ++j) keep_angle(column(d, i), column(d, j));
        }
        return d;
    }

    void add_joint(const Joint& joint, const Grid<Affine>& first, const Grid<Affine>& second) {
        const JointType type = joint.type;
        const Moving near = carried(first, joint.at, 1);
        const Moving far = carried(second, joint.at, 1);
        if (type == JointType::prismatic || type == JointType::cylindrical) {
            keep_in_line(near, far, carried(first, joint.axes[0], 0));
        } else {
            keep_together(near, far);
        }
        if (type == JointType::universal) {
            keep_angle(carried(first, joint.axes[0], 0), carried(second, joint.axes[1], 0));
            return;
        }
        const bool locked = type == JointType::prismatic || type == JointType::fixed;
        for (const Row& axis : locked ? identity(3) : joint.axes) {
            keep_together(carried(first, axis, 0), carried(second, axis, 0));
        }
    }
};

Grid<Affine> frame_pose(Grid<Affine> pose, const Row& origin, bool planar) {
    const Moving moved = carried(pose, origin, 1);
    for (std::size_t k = 0; k < 3; ++k) pose[k][3] = moved[k];
    pose.push_back({{}, {}, {}, one});
    if (!planar) return pose;
    pose.erase(pose.begin() + 2);
    for (Moving& row : pose) row.erase(row.begin() + 2);
    return pose;
}

}  // namespace

bool has_rational_joints(const Model& model) {
    const auto rational = [](const Row& row) {
        return std::ranges::all_of(row, &Scalar::is_rational);
    };
    return std::ranges::all_of(model.joints, [&](const Joint& joint) {
        return rational(joint.at) && std::ranges::all_of(joint.axes, rational);
    });
}

const Joint& frame_joint(const Model& model, const Link& link) {
    // A pivot on the ground gives the plainest conditions.
    return *std::ranges::min_element(model.joints, {}, [&](const Joint& joint) {
        const auto lacks = [&](const std::string& name) {
            return std::ranges::count(joint.links, name) == 0;
        };
        return std::tuple(lacks(link.name), joint.type == JointType::prismatic, lacks(ground));
    });
}

NaturalEquations natural_equations(const Model& model) {
    Builder builder;
    std::map<std::string, Grid<Affine>> displacements{{ground, at_rest()}};
    for (const Link& link : model.links) {
        displacements[link.name] = builder.add_link(model.planar);
        builder.result.poses.push_back(
            frame_pose(displacements[link.name], frame_joint(model, link).at, model.planar));
    }
    for (const Joint& joint : model.joints) {
        builder.add_joint(joint, displacements.at(joint.links[0]),
                          displacements.at(joint.links[1]));
    }
    return builder.result;
}

}  // namespace poise
