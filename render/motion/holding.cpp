#include "render/motion/holding.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "algebra/text/spelling.hpp"
#include "formats/syntax/csv.hpp"
#include "formats/syntax/json.hpp"
#include "kinematics/model/whereabouts.hpp"
#include "render/motion/simulation.hpp"

namespace poise {
namespace {

std::string counted_poses(const Holding& holding) {
    return fmt::format("{} pose{}", holding.poses.size(), holding.poses.size() == 1 ? "" : "s");
}

std::vector<std::string> holding_notices(const Model& model, const Holding& holding) {
    std::vector<std::string> result;
    if (is_zero(model.gravity))
        result.emplace_back("There is no gravity. To give the links weight, set \"gravity\".");
    for (std::size_t k = 0; k < model.springs.size(); ++k) {
        const Spring& spring = model.springs[k];
        const double shortest = length_range(holding, k)[0];
        if (shortest >= to_double(spring.free_length.value) * (1 - 1e-9)) continue;
        result.push_back(
            fmt::format("Spring {} gets shorter than its free length ({:.6g} m against {} m), so "
                        "it must be able to push.",
                        spring.name, shortest, decimal(spring.free_length.value)));
    }
    if (holding.idle_spins.empty()) return result;
    result.push_back(fmt::format("The idle spin of {} is held.", listed(holding.idle_spins)));
    double largest = 0;
    for (std::size_t k = 0; k < holding.joints.size(); ++k) {
        for (const bool sprung : {false, true})
            largest = std::max(largest, figures_of(holding, k, sprung).size.peak);
    }
    if (holding.spin_torque > 1e-6 * largest) {
        result.back() += fmt::format(
            " This takes a torque of up to {:.3g} N m, which no joint "
            "supplies. Keep its mass and its springs on its axis.",
            holding.spin_torque);
    }
    return result;
}

/// One row of the table of torques, for each joint.
struct Variant {
    const char* name;
    const Holding& holding;
    bool sprung;
};

Table torque_table(const std::vector<Variant>& variants) {
    Table table{{{"Joint", "Springs", "RMS", "Peak", "Unit", "Peak at"}}};
    const std::vector<HoldingJoint>& joints = variants.front().holding.joints;
    for (std::size_t k = 0; k < joints.size(); ++k) {
        for (const auto& [name, holding, sprung] : variants) {
            const auto [size, pose] = figures_of(holding, k, sprung);
            table.rows.push_back({joints[k].name, name, figure(size.rms), figure(size.peak),
                                  joints[k].slides ? "N" : "N m",
                                  pose_text(joints, holding.poses[pose].values)});
        }
    }
    return table;
}

double peak_force(const Spring& spring, const std::array<double, 2>& lengths) {
    const double rest = to_double(spring.free_length.value);
    return to_double(spring.stiffness.value) * std::max(rest - lengths[0], lengths[1] - rest);
}

Table lengths_table(const Model& model, const Holding& holding) {
    Table table{{{"Spring", "Free length (m)", "Shortest (m)", "Longest (m)", "Peak force (N)"}}};
    for (std::size_t k = 0; k < model.springs.size(); ++k) {
        const Spring& spring = model.springs[k];
        const auto lengths = length_range(holding, k);
        table.rows.push_back({spring.name, decimal(spring.free_length.value), figure(lengths[0]),
                              figure(lengths[1]), figure(peak_force(spring, lengths))});
    }
    return table;
}

Table values_table(const Model& start, const Model& design) {
    Table table{{{"Spring", "Value", "Start", "Best found", "Bounds"}}};
    // Far from the origin, the leading digits of an anchor only say where the linkage is.
    const double sizes = length(to_xyz(own_origin(start))) / own_size(start);
    const int digits = static_cast<int>(std::clamp(7 + std::log10(sizes), 6.0, 16.0));
    for (std::size_t s = 0; s < start.springs.size(); ++s) {
        const Spring& spring = design.springs[s];
        const auto add = [&](const std::string& name, std::size_t place) {
            const auto& [value, bounds] = value_at(spring, place);
            const bool reached = bounds && (value == bounds->low || value == bounds->high);
            const auto text = [&](const Scalar& x) {
                return decimal(x, place < stiffness_place ? digits : 6);
            };
            table.rows.push_back(
                {spring.name, name, text(value_at(start.springs[s], place).value), text(value),
                 bounds ? fmt::format("{} to {}{}", text(bounds->low), text(bounds->high),
                                      reached ? ", reached" : "")
                        : "fixed"});
        };
        add("stiffness (N/m)", stiffness_place);
        add("free length (m)", free_length_place);
        for (std::size_t k = 0; k < stiffness_place; ++k) {
            if (!design.planar || k % 3 != 2)
                add(fmt::format("{} on {} (m)", "xyz"[k % 3], spring.anchors.at(k / 3).link), k);
        }
    }
    return table;
}

Json torques_json(const Holding& holding, bool sprung) {
    Json result = Json::object();
    for (std::size_t k = 0; k < holding.joints.size(); ++k) {
        const auto [size, pose] = figures_of(holding, k, sprung);
        Json& entry = result[holding.joints[k].name] = {{"rms", size.rms}, {"peak", size.peak}};
        for (std::size_t j = 0; j < holding.joints.size(); ++j)
            entry["at"][holding.joints[j].name] = holding.poses[pose].values[j];
    }
    return result;
}

Json holding_json(const Model& model, const Holding& holding) {
    Json result{{"poses", holding.poses.size()},
                {"objective", objective_of(holding)},
                {"torques", torques_json(holding, true)},
                {"without_springs", torques_json(holding, false)},
                {"springs", Json::object()}};
    for (std::size_t k = 0; k < model.springs.size(); ++k) {
        const auto lengths = length_range(holding, k);
        result["springs"][model.springs[k].name] = {
            {"stiffness", to_double(model.springs[k].stiffness.value)},
            {"free_length", to_double(model.springs[k].free_length.value)},
            {"shortest", lengths[0]},
            {"longest", lengths[1]},
            {"peak_force", peak_force(model.springs[k], lengths)}};
    }
    result["notices"] = holding_notices(model, holding);
    return result;
}

void add_springs(Document& document, const Model& model, const Holding& holding) {
    if (!model.springs.empty()) document.emplace_back(lengths_table(model, holding));
    for (const std::string& notice : holding_notices(model, holding))
        document.emplace_back(Paragraph{notice});
}

}  // namespace

Json holding_tree(const Model& model, const Holding& holding, const Loads* loads) {
    Json result = loads != nullptr ? to_json(model, *loads) : Json{{"format", 1}};
    result["holding"] = holding_json(model, holding);
    return result;
}

std::string write_holding(const Model& model, const Holding& holding, const Loads* loads,
                          Format format) {
    if (format == Format::json) return write_json(holding_tree(model, holding, loads));
    return write(holding_document(model, holding, loads), format);
}

Document holding_document(const Model& model, const Holding& holding, const Loads* loads) {
    Document document = loads != nullptr ? loads_document(model, *loads) : Document();
    document.emplace_back(
        loads != nullptr
            ? Heading{2, "Holding torques at " + counted_poses(holding)}
            : Heading{1, title_of(model) + ": holding torques at " + counted_poses(holding)});
    std::vector<Variant> variants{{"none", holding, false}};
    if (!model.springs.empty()) variants.push_back({"as given", holding, true});
    document.emplace_back(torque_table(variants));
    document.emplace_back(
        Paragraph{"These hold the linkage still. The joints' values count from the model's pose."});
    add_springs(document, model, holding);
    return document;
}

void write_poses(std::ostream& out, const Model& model, const Holding& holding) {
    std::string line;
    const auto end_line = [&] {
        line.back() = '\n';
        out << line;
        line.clear();
    };
    for (const char* quantity : {"position_", "torque_", "bare_torque_"}) {
        for (const HoldingJoint& joint : holding.joints)
            line.append(csv_cell(quantity + joint.name)).append(",");
    }
    for (const Spring& spring : model.springs)
        line.append(csv_cell("length_" + spring.name)).append(",");
    end_line();
    for (const HeldPose& pose : holding.poses) {
        for (const auto* values : {&pose.values, &pose.sprung, &pose.bare, &pose.lengths}) {
            // Adding zero turns -0 into 0.
            for (const double value : *values) line += fmt::format("{},", value + 0.0);
        }
        end_line();
    }
}

Json spring_design_tree(const Model& start, const SpringDesign& design) {
    return {{"format", 1},
            {"objective", objective_of(design.after)},
            {"lower_bound", 0},
            {"evidence", "best found"},
            {"starts", design.starts},
            {"converged", design.converged},
            {"before", holding_json(start, design.before)},
            {"after", holding_json(design.model, design.after)},
            {"design", to_json(design.model)}};
}

std::string write_spring_design(const Model& start, const SpringDesign& design, Format format) {
    if (format == Format::json) return write_json(spring_design_tree(start, design));
    return write(spring_design_document(start, design), format);
}

Document spring_design_document(const Model& start, const SpringDesign& design) {
    Document document{
        Heading{1, title_of(start) + ": springs, best found"},
        Paragraph{fmt::format(
            "Half the sum of the squared holding torques, at {} of the {}, goes from {:.6g} to "
            "{:.6g}. This is the best found from {} starts, of which {} converged. The problem is "
            "not convex, so a better design may exist.",
            counted_poses(design.after), start.workspace.empty() ? "motion" : "workspace",
            objective_of(design.before), objective_of(design.after), design.starts,
            design.converged)},
        values_table(start, design.model),
        Paragraph{"Anchors are in world coordinates at the model's pose, from which the joints' "
                  "values count too."},
        Heading{2, "Holding torques"},
        torque_table({{"none", design.before, false},
                      {"start", design.before, true},
                      {"best found", design.after, true}})};
    add_springs(document, design.model, design.after);
    return document;
}

}  // namespace poise
