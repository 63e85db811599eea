#include "verbs/values.hpp"

#include <algorithm>

#include "algebra/exact/polynomial.hpp"
#include "algebra/exact/sign.hpp"
#include "algebra/text/parse.hpp"
#include "formats/model/goals.hpp"
#include "verbs/places.hpp"

namespace poise::verbs {
namespace {

Rational number_between(const std::string& name, const std::string& text, const Rational& low,
                        const Rational& high, const Unit& unit = si::number) {
    return of_option(name, text, [&] {
        const Scalar value = parse_value(text, unit);
        if (value.is_rational() && low <= value.rational() && value.rational() <= high)
            return value.rational();
        throw InputError("give a number from " + decimal(low) + " to " + decimal(high));
    });
}

Scalar amount_between(const std::string& name, const std::string& text, const Unit& unit,
                      double low, double high, const char* rule) {
    return of_option(name, text, [&] {
        Scalar value = parse_value(text, unit);
        if (!is_constant(value) || !(to_double(value) >= low && to_double(value) <= high))
            throw InputError(rule);
        return value;
    });
}

template <class Read>
std::vector<Goal> goals_from(const std::string& name, const WrittenGoals& written, Read read) {
    std::vector<Goal> goals;
    for (const WrittenGoal& item : written) {
        const Goal goal = of_option(name, item.figure + (item.value ? "=" + *item.value : ""),
                                    [&] { return read(item); });
        std::erase_if(goals, [&](const Goal& other) { return other.criterion == goal.criterion; });
        goals.push_back(goal);
    }
    return goals;
}

std::vector<Goal> weights_from(const std::string& name, const WrittenGoals& written,
                               const Model& model) {
    return goals_from(name, written, [&](const WrittenGoal& item) {
        return read_weight(read_criterion(item.figure, model), item.value.value_or("1"));
    });
}

}  // namespace

double read_tolerance(const std::string& text) {
    return number_between("tolerance", text, 0, {1, 10000}).to_double();
}

double read_time_limit(const std::string& text) {
    return number_between("time_limit", text, {1, 1000}, 10'000'000, si::second).to_double();
}

long read_samples(const std::string& text) {
    constexpr long most_samples = 1'000'000'000;
    const Scalar given = of_option("samples", text, [&] { return parse_value(text); });
    if (given.is_rational() && given.rational() > most_samples)
        throw InputError(option("samples") + " passes the limit on samples (" +
                         std::to_string(most_samples) + ")");
    const auto samples = given.is_rational() ? given.rational().to_long() : std::nullopt;
    if (samples && *samples >= 1) return *samples;
    throw InputError(option("samples") + " takes a positive whole number, and sets the steps of " +
                     option("csv") + ". The RMS values and peaks choose their own.");
}

int read_jobs(const std::string& text) {
    const auto jobs = number_between("jobs", text, 1, 10'000).to_long();
    if (!jobs) throw InputError(option("jobs") + " takes a whole number");
    return static_cast<int>(*jobs);
}

double read_path_length(const std::string& text) {
    return number_between("length", text, {1, 1000}, 10).to_double();
}

Scalar read_reach(const std::string& text) {
    return amount_between("within", text, si::metre, 1e-9, 1e9,
                          "give a length from 1e-9 to 1e9 m, as in 150mm");
}

std::optional<BarMass> read_bar_mass(const std::string& mass, const std::string& per_length) {
    const auto amount = [](const char* name, const std::string& text, const Unit& unit) {
        return text.empty()
                   ? Scalar()
                   : amount_between(name, text, unit, 0, 1e30, "a number is due, of zero or more");
    };
    if (mass.empty() && per_length.empty()) return std::nullopt;
    return BarMass{amount("bar_mass", mass, si::kilogram),
                   amount("bar_mass_per_length", per_length, {.length = -1, .mass = 1})};
}

MassDefaults read_mass_defaults(const std::string& within, const std::string& max_mass,
                                const std::string& density, const std::string& thickness) {
    const auto positive = [](const char* name, const std::string& text,
                             const Unit& unit) -> std::optional<Scalar> {
        if (text.empty()) return std::nullopt;
        return amount_between(name, text, unit, 1e-30, 1e30, "a positive number is due");
    };
    return {positive("within", within, si::metre), positive("max_mass", max_mass, si::kilogram),
            positive("density", density, {.length = -3, .mass = 1}),
            positive("thickness", thickness, si::metre)};
}

std::vector<Goal> read_weights(const WrittenGoals& goals, const Model& model) {
    return weights_from("minimize", goals, model);
}

std::vector<Goal> read_limits(const WrittenGoals& goals, const Model& model) {
    return goals_from("limit", goals, [&](const WrittenGoal& item) {
        const Criterion criterion = read_criterion(item.figure, model);
        if (!item.value) throw InputError("give the limit too, as in peak_drive=40 or drive=120%");
        return read_limit(criterion, *item.value, model);
    });
}

std::vector<Goal> read_traded(const WrittenGoals& goals, const Model& model) {
    if (is_driven(model)) return weights_from("pareto", goals, model);
    // The trial motion, which is not yet chosen, may drive any joint.
    Model driven = model;
    for (const Joint& joint : model.joints) driven.motion.drives.emplace_back().joint = joint.name;
    return weights_from("pareto", goals, driven);
}

ExactBalance read_exact_balance(const std::string& name) { return read_balance(name); }

}  // namespace poise::verbs
