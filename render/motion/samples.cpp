#include <fmt/format.h>

#include <algorithm>
#include <iterator>

#include "formats/syntax/csv.hpp"
#include "render/motion/simulation.hpp"

namespace poise {
namespace {

std::string heading(const std::string& quantity, const std::string& joint) {
    return csv_cell(joint.empty() ? quantity : quantity + "_" + joint);
}

/// Calls `put` with each column's quantity, axis, joint and value.
template <class Put>
void for_each_column(const Model& model, const Sample& sample, Put put) {
    const auto along = [&](const char* quantity, const std::string& joint, Xyz x, bool moment) {
        for (std::size_t k = 0; k < 3; ++k) {
            if (!model.planar || (k == 2) == moment)
                put(quantity, std::string_view("xyz").substr(k, 1), joint, x[k]);
        }
    };
    const std::string none;
    put("time", "", none, sample.time);
    along("shaking_force_", none, sample.shaking_force, false);
    along("shaking_moment_", none, sample.shaking_moment, true);
    for (std::size_t k = 0; k < model.joints.size(); ++k) {
        const Joint& joint = model.joints[k];
        const JointSample& now = sample.joints[k];
        if (joint.kind().can_be_driven()) {
            put("position", "", joint.name, now.value);
            put("rate", "", joint.name, now.rate);
            put("acceleration", "", joint.name, now.acceleration);
        }
        if (std::ranges::count(model.motion.drives, joint.name, &Drive::joint) != 0)
            put("drive", "", joint.name, now.effort);
        along("", joint.name, now.at, false);
        along("force_", joint.name, now.force, false);
        if (bears_moment(model, joint)) along("moment_", joint.name, now.moment, true);
    }
}

}  // namespace

void write_samples(std::ostream& out, const Model& model, Simulator& simulator, long steps) {
    if (simulator.duration() == 0) steps = 0;
    simulator.restart();
    std::string line;
    const auto end_line = [&] {
        line.back() = '\n';
        out << line;
        line.clear();
    };
    for_each_column(
        model, simulator.at(0),
        [&](const char* quantity, std::string_view axis, const std::string& joint, double) {
            line += heading(std::string(quantity).append(axis), joint) + ",";
        });
    end_line();
    for (long k = 0; k <= steps && out; ++k) {
        const double part = k == 0 ? 0 : static_cast<double>(k) / static_cast<double>(steps);
        for_each_column(model, simulator.at(part * simulator.duration()),
                        [&](const char*, std::string_view, const std::string&, double value) {
                            // Adding zero turns -0 into 0.
                            fmt::format_to(std::back_inserter(line), "{},", value + 0.0);
                        });
        end_line();
    }
}

}  // namespace poise
