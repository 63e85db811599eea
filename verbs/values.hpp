#pragma once

// The options' values, as a user writes them, for the front ends to fill requests with. Each
// throws InputError, which names the option, for a value that is unreadable or out of range.

#include <optional>
#include <string>

#include "design/bars/bars.hpp"
#include "design/masses/optimize.hpp"

namespace poise::verbs {

double read_tolerance(const std::string& text);
/// In seconds.
double read_time_limit(const std::string& text);
long read_samples(const std::string& text);
int read_jobs(const std::string& text);
double read_path_length(const std::string& text);
Scalar read_reach(const std::string& text);

/// In these two, an empty text stands for a value that is not given.
std::optional<BarMass> read_bar_mass(const std::string& mass, const std::string& per_length);
MassDefaults read_mass_defaults(const std::string& within, const std::string& max_mass,
                                const std::string& density, const std::string& thickness);

/// A figure, as in "peak_bearing.A", with its weight or its limit.
struct WrittenGoal {
    std::string figure;
    std::optional<std::string> value{};
};
using WrittenGoals = std::vector<WrittenGoal>;
/// A later goal on the same figure replaces an earlier one.
std::vector<Goal> read_weights(const WrittenGoals& goals, const Model& model);
std::vector<Goal> read_limits(const WrittenGoals& goals, const Model& model);
std::vector<Goal> read_traded(const WrittenGoals& goals, const Model& model);
/// "force", "dynamic" or "none".
ExactBalance read_exact_balance(const std::string& name);

}  // namespace poise::verbs
