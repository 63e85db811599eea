#pragma once

#include <optional>
#include <ostream>
#include <string>
#include <vector>

#include "classify/family/linkage.hpp"
#include "formats/model/file.hpp"
#include "kinematics/motion/survey.hpp"
#include "render/markup/document.hpp"

namespace poise::cli {

enum Status { answered = 0, rejected = 1, bad_input = 2, undecided = 3 };
constexpr const char* out_of_memory = "this passes the limit on memory that the system sets";

/// What the command line adds to a model's limits and goals, as it was typed.
struct DesignOptions {
    std::string minimize;
    std::vector<std::string> limits;
    std::string balance;
    std::string within;
    std::string max_mass;
    std::string density;
    std::string thickness;
    std::optional<std::string> pareto;
    bool springs = false;

    bool asks_for_masses() const {
        return pareto || !limits.empty() ||
               !(minimize + balance + within + max_mass + density + thickness).empty();
    }
};

/// What the command line says of the bars that `synthesize` adds, as it was typed.
struct BarOptions {
    std::string mass;
    std::string per_length;
    bool similar = false;
};

struct SweepOptions {
    bool optimize = false;
    bool resume = false;
    /// As in "2/8".
    std::string shard;
    /// 0 for all cores.
    int jobs = 0;
};

struct Options {
    std::string model;
    Assignments assignments;
    Format format = Format::text;
    std::string output;
    std::string certificate;
    bool explain = false;
    bool cross_check = false;
    bool numeric = false;
    bool strict = false;
    std::string csv;
    std::string svg;
    long samples = 360;
    double tolerance = default_tolerance;
    DesignOptions design;
    /// The pose that a path passes through, and how far it is followed.
    Assignments at;
    double length = 0.5;
    BarOptions bars;
    SweepOptions sweep;
    /// In seconds.
    std::optional<double> time_limit;
};

struct Streams {
    std::ostream& out;
    std::ostream& err;
};

/// Writes the result to the file of `-o`, or else to standard output.
void deliver(const std::string& result, const Options& options, Streams streams);

/// Writes the design to the file of `-o`, as a model, and the answer to standard output. With
/// `-o -`, the design takes the answer's place. Given the `source`, a design for an imported file
/// is written as that file with new inertials, if `-o` names its format.
void deliver_design(const Model& design, const std::string& answer, const Options& options,
                    Streams streams, const ModelFile* source = nullptr);

/// Writes the model to the file of `-o`, if its name asks for URDF or MJCF. Says whether it did.
bool deliver_as_robot(const Model& model, const Options& options, Streams streams);

/// Loads the model and prints its warnings. Refuses an output file that is the model's own.
ModelFile load(const Options& options, Streams streams);
/// The same for a file that has been read.
ModelFile admitted(ModelFile file, const Options& options, Streams streams);
/// The same, for a verb that needs a pose.
Model load_posed(const Options& options, Streams streams);
/// With the command line's limits and goals, and defaults for whatever is still missing.
Model with_options(Model model, const Options& options, std::vector<std::string>& notices,
                   bool weighs = true);

Status classify(const Options& options, Streams streams);
Status verify(const Options& options, Streams streams);
Status inspect(const Options& options, Streams streams);
Status simulate(const Options& options, Streams streams);
Status optimize(const Options& options, Streams streams);
Status trace(const Options& options, Streams streams);
Status synthesize(const Options& options, Streams streams);
Status decouple(const Options& options, Streams streams);
Status sweep(const Options& options, Streams streams);
Status report(const Options& options, Streams streams);
Status convert(const Options& options, Streams streams);

/// The whole program, without the first argument, which is its own name.
int run(std::vector<std::string> arguments, Streams streams);

}  // namespace poise::cli
