#include "classify/model_verdicts.hpp"

#include <algorithm>
#include <cmath>
#include <set>

#include "algebra/spelling.hpp"
#include "classify/feasibility.hpp"
#include "kinematics/natural.hpp"
#include "kinematics/parts.hpp"
#include "kinematics/survey.hpp"

namespace poise {
namespace {

Inertia inertia_of(const Row& parameters, const Row& origin) {
    const Row& p = parameters;
    const Row all = p.size() == 4 ? Row{p[0], p[1], p[2], 0, 0, 0, p[3], 0, 0, 0} : p;
    const Row arm = scaled(Row{all[1], all[2], all[3]}, 1 / all[0]);
    const Matrix own = tensor_of({all.begin() + 4, all.end()});
    // The parallel-axis theorem, backwards.
    const Matrix central = tensor_about({-all[0], arm, own}, Row(3));
    return {all[0], added(origin, Scalar(1), arm),
            p.size() == 4 ? diagonal({0, 0, central[2][2]}) : central};
}

/// A power of ten near the largest distance of a joint from the first.
Scalar length_unit(const Model& model) {
    double longest = 0;
    for (const Joint& joint : model.joints) {
        for (const Scalar& x : added(joint.at, Scalar(-1), model.joints.front().at))
            longest = std::max(longest, std::abs(to_double(x)));
    }
    return pow(Rational(10), longest == 0 ? 0 : std::lround(std::log10(longest / 2)));
}

/// A kilogram, shared among the link's joints and spread a little about each.
Row bare_link(const Model& model, const Link& link, const Scalar& unit) {
    Row sum(model.planar ? 4 : 10);
    long count = 0;
    for (const Joint& joint : model.joints) {
        if (std::ranges::count(joint.links, link.name) == 0) continue;
        const Inertia lump{1, joint.at, diagonal(Row(3, unit * unit / 50))};
        sum = added(sum, Scalar(1),
                    parameters_about(lump, frame_joint(model, link).at, model.planar));
        ++count;
    }
    return scaled(sum, Scalar(Rational(1, count)));
}

/// The links that no chain of joints without a slider leads to from the ground.
std::set<std::string> behind_sliders(const Model& model) {
    std::set<std::string> behind;
    for (const Link& link : model.links) behind.insert(link.name);
    for (std::size_t round = 0; round < model.links.size(); ++round) {
        for (const Joint& joint : model.joints) {
            const bool slides =
                joint.type == JointType::prismatic || joint.type == JointType::cylindrical;
            if (slides || (behind.contains(joint.links[0]) && behind.contains(joint.links[1])))
                continue;
            for (const std::string& name : joint.links) behind.erase(name);
        }
    }
    return behind;
}

std::string reason_for(const Model& model, const Row& obstruction, bool dynamic) {
    const std::set<std::string> behind = behind_sliders(model);
    std::vector<std::string> names;
    for (std::size_t k = 0; k < model.links.size(); ++k) {
        if (!is_zero(link_part(obstruction, k, model.planar ? 4 : 10)))
            names.push_back(model.links[k].name);
    }
    if (dynamic)
        return "the conditions make a sum of moments of inertia of " + listed(names) +
               " vanish, and each is positive";
    const bool slide =
        std::ranges::all_of(names, [&](const std::string& name) { return behind.contains(name); });
    return "nothing can cancel the mass of " + listed(names) +
           (slide ? ", which can be reached from the ground only through sliders" : "");
}

/// The solver works in a unit of length near the linkage's size.
struct Scaling {
    Row units;

    Row times(Row row, long power) const {
        for (std::size_t k = 0; k < row.size(); ++k) row[k] *= pow(units[k % units.size()], power);
        return row;
    }
    Echelon of(Echelon conditions) const {
        for (std::size_t k = 0; k < conditions.rows.size(); ++k) {
            const Row row = times(conditions.rows[k], 1);
            conditions.rows[k] = scaled(row, 1 / row[conditions.pivots[k]]);
        }
        return conditions;
    }
};

Model design_of(Model model, const Row& parameters, bool dynamic) {
    for (std::size_t k = 0; k < model.links.size(); ++k) {
        model.links[k].inertia = inertia_of(link_part(parameters, k, model.planar ? 4 : 10),
                                            frame_joint(model, model.links[k]).at);
    }
    model.name = (model.name.empty() ? "Linkage" : model.name) +
                 (dynamic ? ", dynamically balanced" : ", force balanced");
    if (model.motion.drives.empty()) model.motion = trial_motion(model);
    return model;
}

}  // namespace

Row parameters_of(const Model& model) {
    Row all;
    for (const Link& link : model.links) {
        const Inertia inertia = link.inertia.value_or(point_mass(0, Row(3)));
        std::ranges::copy(parameters_about(inertia, frame_joint(model, link).at, model.planar),
                          std::back_inserter(all));
    }
    return all;
}

void decide(const Model& model, const Echelon& force, const Echelon& dynamic, ModelAnswer& answer) {
    const Scalar unit = length_unit(model);
    Scaling scaling;
    for (const std::string& name : parameter_names(model.planar ? 3 : 4))
        scaling.units.push_back(pow(unit, length_power(name)));
    BalanceProblem problem{scaling.units.size(), {}, {}};
    for (const Link& link : model.links)
        problem.bare_links.push_back(scaling.times(bare_link(model, link, unit), -1));
    for (const bool both : {false, true}) {
        ModelBalance& balance = both ? answer.dynamic : answer.force;
        problem.conditions = scaling.of(both ? dynamic : force);
        if (answer.force.verdict == Verdict::impossible) {
            balance.verdict = Verdict::impossible;
            balance.reason = "not even the force can be balanced";
        } else if (const auto parameters = light_design(problem)) {
            balance.verdict = Verdict::possible;
            balance.design = design_of(model, scaling.times(*parameters, 1), both);
        } else if (const auto row = obstructing_row(problem, scaling.of(force).rows)) {
            balance.verdict = Verdict::impossible;
            balance.reason = reason_for(model, *row, both);
        }
    }
}

}  // namespace poise
