#pragma once

// Poise's public interface. docs/reference/library.md describes it.

#include <cstddef>
#include <functional>
#include <map>
#include <memory>
#include <optional>
#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

namespace poise::api {

/// The input is bad, or passes a limit. The message gives the place, the rule and the remedy.
struct BadInput : std::runtime_error {
    using std::runtime_error::runtime_error;
};
/// The question could not be decided.
struct NotDecided : std::runtime_error {
    using std::runtime_error::runtime_error;
};

/// A file's parameters or a family's dimensions, each as on the command line: "25 mm".
using Values = std::map<std::string, std::string>;

/// An option's value: a number in SI units, or a text as in a model file, such as "80 mm".
class Value {
  public:
    /// No value.
    Value() = default;
    Value(double number);
    Value(int number) : Value(static_cast<double>(number)) {}
    Value(const char* text) : text_(text) {}
    Value(std::string text) : text_(std::move(text)) {}

    const std::string& text() const { return text_; }

  private:
    std::string text_;
};

/// A linkage, as its file was when it was read. It never changes, and copies are cheap.
class Model {
  public:
    /// From a file in any format that Poise reads, or from a family's name.
    static Model load(const std::string& source, const Values& values = {});
    static Model parse(const std::string& text, const Values& values = {});
    /// The same two, but each verb checks the model as it needs to. So it may be a whole family, a
    /// chain with no ground, an arm in symbols, or a family that lacks the dimensions to be swept.
    static Model open(const std::string& source, const Values& values = {});
    static Model open_text(const std::string& text, const Values& values = {});

    /// In world form.
    std::string yaml() const;
    std::string json() const;
    std::vector<std::string> warnings() const;
    /// In the format that the name implies, as the command writes a design. Returns a warning for
    /// whatever that format cannot hold.
    std::vector<std::string> save(const std::string& path) const;

  private:
    friend struct Access;
    struct Data;
    explicit Model(std::shared_ptr<const Data> data);
    std::shared_ptr<const Data> data_;
};

// Options. Each has the name and the meaning of the command's. One that names a file there is a
// switch here, and the result's member of the same name then holds that file's text.

/// A verb's `text` is its default: HTML for a report, CSV for a sweep or a front, YAML for a model.
enum class Format { text, markdown, latex };

struct Progress {
    std::string task;
    /// Both are zero for work that has no count.
    std::size_t done = 0;
    std::size_t total = 0;
};

/// What every verb takes.
struct Options {
    /// The format of the result's `text`, which is otherwise left empty.
    std::optional<Format> format{};
    /// On the geometry, relative to its size.
    std::optional<double> tolerance{};
    /// Seconds after which the call, or a point of a sweep, is undecided.
    std::optional<double> time_limit{};
    std::function<void(const Progress&)> progress{};
};

struct ClassifyOptions : Options {
    bool certificate = true;
    bool explain = false;
    bool cross_check = false;
    bool numeric = false;
    bool svg = false;
};

struct VerifyOptions : Options {
    bool strict = false;
};

struct SimulateOptions : Options {
    bool csv = false;
    long samples = 360;
    bool svg = false;
};

/// Figures are named as in a model file: "shaking_force", "peak_bearing.A".
using FigureNames = std::vector<std::string>;
/// Figures with their weights, or with their limits, which may be such as "150%".
using Goals = std::vector<std::pair<std::string, Value>>;
enum class ExactBalance { none, force, dynamic };

/// What is added to the model's own limits and goals.
struct DesignOptions {
    Goals minimize{};
    Goals limit{};
    std::optional<ExactBalance> balance{};
    bool springs = false;
    Value within{};
    Value max_mass{};
    Value density{};
    Value thickness{};
};

struct OptimizeOptions : Options, DesignOptions {};

struct ParetoOptions : OptimizeOptions {
    /// The two figures to trade, or none for the model's own two.
    FigureNames pareto{};
    bool svg = false;
};

struct ReportOptions : OptimizeOptions {
    std::optional<FigureNames> pareto{};
    bool svg = false;
};

struct SynthesizeOptions : Options {
    Value bar_mass{};
    Value bar_mass_per_length{};
    bool similar = false;
    /// Whether it is an error if there can be no design.
    bool design = false;
};

struct DecoupleOptions : Options {
    bool numeric = false;
    bool explain = false;
    Value within{};
    /// Whether it is an error if there can be no design.
    bool design = false;
};

struct TraceOptions : Options {
    std::map<std::string, Value> at{};
    double length = 0.5;
};

/// Equal steps of a parameter or a dimension, with both ends.
struct Range {
    std::string name;
    Value first;
    Value last;
    long count = 0;
};

struct SweepOptions : Options {
    /// One or two. The last changes fastest.
    std::vector<Range> ranges{};
    /// With this each point is optimised, and otherwise classified.
    std::optional<DesignOptions> optimize{};
    /// Only this part, counted from 1, of so many.
    long shard = 1;
    long shards = 1;
    /// 0 for all cores.
    int jobs = 0;
    /// The CSV file of an interrupted run, whose rows are kept. It is only read.
    std::string resume{};
    /// Takes each new line of the CSV as it comes, in order, on any one thread at a time.
    std::function<void(const std::string&)> csv_line{};
    bool svg = false;
};

enum class RobotFormat { urdf, mjcf };

struct ConvertOptions : Options {
    std::optional<RobotFormat> robot{};
};

// Results. In each, `json` is all that the command prints with `--format json`, `text` is the
// answer in the options' `format`, and `notices` are the warnings and remarks that go with it.

/// Texts are spelt as in the JSON answer.
struct Balance {
    std::size_t rank = 0;
    std::string verdict;
    std::string evidence;
    std::string when;
    std::string reason;
    std::vector<std::string> conditions;
    std::vector<std::string> assumes;
    std::optional<bool> satisfied;
    std::optional<Model> design;
};

struct Mode {
    std::string name;
    long mobility = 0;
    Balance force;
    Balance dynamic;
};

struct Classification {
    /// None if the linkage does not move.
    std::vector<Mode> modes;
    /// The certificate of the verdicts that are proved. It is empty if there is none.
    std::string certificate;
    std::string json;
};

struct FullClassification : Classification {
    /// Whether the modes are known to be all.
    bool complete = true;
    /// Whether no verdict is undecided, and none fails its cross-check.
    bool decided = true;
    std::string svg{};
    std::string text{};
    std::vector<std::string> notices{};
};

struct Verification {
    bool accepted = false;
    /// What was proved, and on which assumptions; or else the rule that was broken.
    std::vector<std::string> claims;
    std::vector<std::string> assumes;
    std::string reason;
};

struct FullVerification : Verification {
    /// Whether it is accepted and rests on no unproved hypothesis, as `verify --strict` asks.
    bool proved = false;
    /// Those of `assumes` that may be false, or that nothing may meet.
    std::vector<std::string> hypotheses{};
    /// Values of the symbols that meet all of `assumes`, if the certificate gives them.
    Values point{};
    std::string json{};
    std::string text{};
    std::vector<std::string> notices{};
};

struct Inspection {
    std::string json{};
    std::string text{};
    std::vector<std::string> notices{};
};

/// Of a load's magnitude over the motion, in SI units.
struct Load {
    double rms = 0;
    double peak = 0;
};

/// A model with a workspace and no motion has only holding torques, which are in `json`.
struct Simulation {
    Load shaking_force;
    Load shaking_moment;
    /// By joint.
    std::map<std::string, Load> drives;
    std::map<std::string, Load> bearings;
    std::string json;
};

struct FullSimulation : Simulation {
    std::string csv{};
    std::string svg{};
    std::string text{};
    std::vector<std::string> notices{};
};

struct Optimization {
    double objective = 0;
    double lower_bound = 0;
    Model design;
    std::string json;
};

struct FullOptimization : Optimization {
    std::string text{};
    std::vector<std::string> notices{};
};

struct Front {
    struct Point {
        double first = 0;
        double second = 0;
        double added_mass = 0;
    };
    std::vector<Point> points{};
    std::string svg{};
    std::string json{};
    std::string text{};
    std::vector<std::string> notices{};
};

struct Design {
    /// None for a chain in space, or for an arm in symbols.
    std::optional<Model> design{};
    std::string json{};
    std::string text{};
    std::vector<std::string> notices{};
};

struct Sweep {
    std::string svg{};
    std::string json{};
    std::string text{};
    std::vector<std::string> notices{};
};

struct Report {
    /// What could not be done, and why.
    std::vector<std::string> problems{};
    std::string svg{};
    std::string json{};
    std::string text{};
    std::vector<std::string> notices{};
};

struct Conversion {
    /// The robot's file, if one was asked for.
    std::string robot{};
    std::string json{};
    std::string text{};
    std::vector<std::string> notices{};
};

// The verbs. Each throws BadInput or NotDecided, and may be called from several threads.

FullClassification classify_with(const Model& model, const ClassifyOptions& options = {});
FullVerification verify_with(const std::string& certificate, const VerifyOptions& options = {});
Inspection inspect(const Model& model, const Options& options = {});
FullSimulation simulate_with(const Model& model, const SimulateOptions& options = {});
/// Counterweights, mass layout or springs, by the model's limits and goals.
FullOptimization optimize_with(const Model& model, const OptimizeOptions& options = {});
/// The trade-off that `optimize` gives with its option `pareto`.
Front pareto(const Model& model, const ParetoOptions& options = {});
Design synthesize(const Model& model, const SynthesizeOptions& options = {});
Design decouple(const Model& model, const DecoupleOptions& options = {});
Design trace(const Model& model, const TraceOptions& options = {});
Sweep sweep(const Model& model, const SweepOptions& options);
Report report(const Model& model, const ReportOptions& options = {});
Conversion convert(const Model& model, const ConvertOptions& options = {});

// Four verbs in short, with no options. These functions and their results never gain an argument,
// an overload or a member, so a program may take their addresses and unpack what they return.

Classification classify(const Model& model);
Verification verify(const std::string& certificate);
Simulation simulate(const Model& model);
Optimization optimize(const Model& model);

}  // namespace poise::api
