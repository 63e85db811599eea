#pragma once

// Poise's public interface. docs/library.md describes it.

#include <cstddef>
#include <map>
#include <memory>
#include <optional>
#include <stdexcept>
#include <string>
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

/// A linkage that has been read and checked. It never changes, and copies are cheap.
class Model {
  public:
    /// From a file in any format that Poise reads, or from a family's name.
    static Model load(const std::string& source, const Values& values = {});
    static Model parse(const std::string& text, const Values& values = {});

    /// In world form.
    std::string yaml() const;
    std::string json() const;
    std::vector<std::string> warnings() const;

  private:
    friend struct Access;
    struct Data;
    explicit Model(std::shared_ptr<const Data> data);
    std::shared_ptr<const Data> data_;
};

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
    /// Of the verdicts that are proved. It is empty if there is none.
    std::string certificate;
    /// All that the command prints with `--format json`.
    std::string json;
    /// Whether the modes are known to be all.
    bool complete = true;
};

struct Verification {
    bool accepted = false;
    /// What was proved, and on which assumptions; or else the rule that was broken.
    std::vector<std::string> claims;
    std::vector<std::string> assumes;
    std::string reason;
    /// Whether it is accepted and rests on no unproved hypothesis, as `verify --strict` asks.
    bool proved = false;
    /// Those of `assumes` that may be false, or that nothing may meet.
    std::vector<std::string> hypotheses{};
    /// Values of the symbols that meet all of `assumes`, if the certificate gives them.
    Values point{};
};

/// Of a load's magnitude over the motion, in SI units.
struct Load {
    double rms = 0;
    double peak = 0;
};

struct Simulation {
    Load shaking_force;
    Load shaking_moment;
    /// By joint.
    std::map<std::string, Load> drives;
    std::map<std::string, Load> bearings;
    std::string json;
};

struct Optimization {
    double objective = 0;
    double lower_bound = 0;
    Model design;
    std::string json;
};

// Each throws BadInput or NotDecided, and may be called from several threads.

Classification classify(const Model& model);
Verification verify(const std::string& certificate);
Simulation simulate(const Model& model);
/// Counterweights and mass layout, by the model's limits and goals.
Optimization optimize(const Model& model);

}  // namespace poise::api
