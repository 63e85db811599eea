#include "design/springs/springs.hpp"

#include <fmt/core.h>
#include <nlopt.h>

#include <algorithm>
#include <cmath>
#include <memory>
#include <random>

#include "algebra/text/parse.hpp"
#include "base/errors.hpp"
#include "base/parallel.hpp"
#include "kinematics/model/whereabouts.hpp"

namespace poise {
namespace {

using Values = std::vector<double>;

struct Unknown {
    std::size_t spring = 0;
    std::size_t place = 0;
    double low = 0;
    double high = 0;
};

std::vector<Unknown> variables_of(const Model& model) {
    std::vector<Unknown> variables;
    for (std::size_t s = 0; s < model.springs.size(); ++s) {
        for (std::size_t place = 0; place <= free_length_place; ++place) {
            if (const auto& bounds = value_at(model.springs[s], place).bounds)
                variables.push_back({s, place, to_double(bounds->low), to_double(bounds->high)});
        }
    }
    return variables;
}

struct Evaluation {
    double objective = 0;
    Values gradient;
    /// For each variable, the sum of the squares of the torques' derivatives.
    Values curvature;
    /// The sum of the squares of the terms that the torques are made of.
    double terms = 0;
};

struct Problem {
    const WorkspacePoses& workspace;
    Grid<double> weights;
    std::vector<PlainSpring> springs;
    std::vector<Unknown> variables;
    /// Those that count.
    std::vector<std::size_t> poses{};

    Evaluation at(const Values& x) const {
        std::vector<PlainSpring> own = springs;
        for (std::size_t k = 0; k < x.size(); ++k)
            own[variables[k].spring].values.at(variables[k].place) = x[k];
        Evaluation result{0, Values(x.size()), Values(x.size())};
        std::vector<Stretch> stretches;
        std::vector<SpringValues> slopes(own.size());
        for (const std::size_t pose : poses) {
            stretches.clear();
            for (const PlainSpring& spring : own)
                stretches.emplace_back(spring, workspace.poses[pose]);
            for (std::size_t joint = 0; joint < workspace.joints.size(); ++joint) {
                double torque = weights[pose][joint];
                result.terms += torque * torque;
                for (std::size_t s = 0; s < own.size(); ++s) {
                    slopes[s] = stretches[s].gradient(joint);
                    const double share =
                        own[s].values[stiffness_place] * slopes[s][stiffness_place];
                    torque += share;
                    result.terms += share * share;
                }
                result.objective += torque * torque / 2;
                for (std::size_t k = 0; k < x.size(); ++k) {
                    const double slope = slopes[variables[k].spring][variables[k].place];
                    result.gradient[k] += torque * slope;
                    result.curvature[k] += slope * slope;
                }
            }
        }
        return result;
    }
};

struct Candidate {
    Values x;
    Evaluation value{};
    bool converged = false;
};

/// Whether the torques are at right angles to every change that the bounds allow, or are rounding.
bool is_stationary(const Problem& problem, const Candidate& candidate, double negligible) {
    const Evaluation& value = candidate.value;
    if (!std::isfinite(value.objective)) return false;
    if (value.objective <= negligible) return true;
    // A slope counts if it is large beside both the torques left and the rounding of their terms,
    // and if following it to the bound would gain a share of the objective.
    constexpr double flat = 1e-4;
    constexpr double rounding = 1e-9;
    constexpr double least_gain = 1e-8;
    for (std::size_t k = 0; k < candidate.x.size(); ++k) {
        const Unknown& variable = problem.variables[k];
        const double slope = std::abs(value.gradient[k]);
        const double room =
            value.gradient[k] > 0 ? candidate.x[k] - variable.low : variable.high - candidate.x[k];
        const double allowed =
            flat * std::sqrt(2 * value.objective) + rounding * std::sqrt(value.terms);
        if (slope > allowed * std::sqrt(value.curvature[k]) &&
            slope * room > least_gain * value.objective)
            return false;
    }
    return true;
}

/// One run of SLSQP. Its units make the objective and each curvature about 1 at the start, so that
/// stiffnesses and lengths of any size are alike to it.
class Descent {
  public:
    Descent(const Problem& problem, Candidate& best)
        : problem_(problem), best_(best), start_(best.x), size_(2 * best.value.objective) {
        for (std::size_t k = 0; k < start_.size(); ++k) {
            const Unknown& variable = problem.variables[k];
            units_.push_back(
                std::min(variable.high - variable.low, std::sqrt(size_ / best.value.curvature[k])));
        }
    }

    /// Returns how many evaluations it took. The best point that it meets is kept however it ends.
    int run(int most_evaluations) {
        Values low;
        Values high;
        for (std::size_t k = 0; k < start_.size(); ++k) {
            const Unknown& variable = problem_.variables[k];
            low.push_back(units_[k] > 0 ? (variable.low - start_[k]) / units_[k] : 0);
            high.push_back(units_[k] > 0 ? (variable.high - start_[k]) / units_[k] : 0);
        }
        const std::unique_ptr<nlopt_opt_s, void (*)(nlopt_opt)> solver(
            nlopt_create(NLOPT_LD_SLSQP, static_cast<unsigned>(start_.size())), nlopt_destroy);
        if (!solver) throw std::bad_alloc();
        nlopt_set_lower_bounds(solver.get(), low.data());
        nlopt_set_upper_bounds(solver.get(), high.data());
        nlopt_set_min_objective(solver.get(), evaluate, this);
        // A run ends when its steps stall, or when next to nothing is left of the objective.
        constexpr double least_change = 1e-13;
        constexpr double low_enough = 1e-12;
        nlopt_set_ftol_rel(solver.get(), least_change);
        nlopt_set_stopval(solver.get(), low_enough);
        nlopt_set_maxeval(solver.get(), most_evaluations);
        Values y(start_.size());
        double least = 0;
        nlopt_optimize(solver.get(), y.data(), &least);
        return std::max(1, nlopt_get_numevals(solver.get()));
    }

  private:
    static double evaluate(unsigned count, const double* y, double* gradient, void* self) {
        Descent& run = *static_cast<Descent*>(self);
        Values x(count);
        for (std::size_t k = 0; k < count; ++k) {
            const Unknown& variable = run.problem_.variables[k];
            x[k] = std::clamp(run.start_[k] + run.units_[k] * y[k], variable.low, variable.high);
        }
        const Evaluation value = run.problem_.at(x);
        for (std::size_t k = 0; k < count && gradient != nullptr; ++k)
            gradient[k] = value.gradient[k] * run.units_[k] / run.size_;
        if (value.objective < run.best_.value.objective) run.best_ = {x, value};
        return value.objective / run.size_;
    }

    const Problem& problem_;
    Candidate& best_;
    Values start_;
    Values units_;
    double size_;
};

Candidate descended(const Problem& problem, const Values& start, int evaluations,
                    double negligible) {
    constexpr int one_run = 1000;
    // Another run follows only if the last one took this share off the objective.
    constexpr double least_gain = 1e-10;
    Candidate best{start, problem.at(start)};
    for (double last = HUGE_VAL; evaluations > 0 && best.value.objective > negligible &&
                                 best.value.objective < last * (1 - least_gain);) {
        last = best.value.objective;
        evaluations -= Descent(problem, best).run(std::min(evaluations, one_run));
    }
    best.converged = is_stationary(problem, best, negligible);
    return best;
}

std::vector<Candidate> starts_of(const Problem& problem, std::size_t count) {
    std::mt19937 random;
    std::vector<Candidate> starts(count);
    for (const auto& [spring, place, low, high] : problem.variables) {
        starts[0].x.push_back(problem.springs[spring].values.at(place));
        for (std::size_t k = 1; k < count; ++k) {
            const double part = static_cast<double>(random()) / std::mt19937::max();
            // Stiffnesses may span decades, so every other start spreads them by ratio.
            const bool by_ratio = place == stiffness_place && k % 2 == 0;
            constexpr double least_share = 1e-6;
            const double least = std::max(low, least_share * high);
            const double x =
                by_ratio ? least * std::pow(high / least, part) : low + part * (high - low);
            starts[k].x.push_back(std::clamp(x, low, high));
        }
    }
    return starts;
}

/// All of them, or a seeded choice of `most`.
std::vector<std::size_t> some_poses(std::size_t count, std::size_t most) {
    std::mt19937 random;
    std::vector<std::size_t> poses;
    for (std::size_t k = 0; k < count; ++k) {
        if (random() % (count - k) < most - poses.size()) poses.push_back(k);
    }
    return poses;
}

/// Sets the value to 12 digits, which a file can hold exactly, and within the exact bounds.
void set(Adjustable& adjustable, const Unknown& variable, double x) {
    // A value that differs from a bound only in its last digits takes the bound itself.
    constexpr double at_bound = 1e-11;
    constexpr double vanishing = 1e-100;
    const double near = at_bound * std::min(variable.high - variable.low, std::abs(x)) + vanishing;
    if (adjustable.bounds && (x - variable.low <= near || variable.high - x <= near)) {
        adjustable.value =
            x - variable.low <= near ? adjustable.bounds->low : adjustable.bounds->high;
        return;
    }
    const std::string digits = fmt::format("{:.12g}", std::abs(x) < vanishing ? 0 : x);
    adjustable.value = parse_value(digits);
    if (const double kept = to_double(adjustable.value);
        kept <= variable.low || kept >= variable.high)
        adjustable.value = Rational::from_double(x);
}

SpringDesign searched_springs(const Model& model, double tolerance, const SpringSearch& search) {
    constexpr std::size_t poses_in_search = 400;
    constexpr std::size_t finalists = 4;
    if (!has_adjustable_springs(model)) {
        throw InputError(
            "no spring has a value with bounds, so there is nothing to choose. Under \"springs\", "
            "write one as in stiffness: {start: 100, bounds: [10, 10000]}.");
    }
    const WorkspacePoses workspace = workspace_poses(model, tolerance);
    SpringDesign design{model, holding_of(model, workspace), {}, search.starts};
    Problem problem{workspace, weight_torques(model, workspace), plain_springs(model),
                    variables_of(model), some_poses(workspace.poses.size(), poses_in_search)};
    std::vector<Candidate> candidates = starts_of(problem, search.starts);
    const Values own = candidates.front().x;
    const auto descend = [&] {
        // Torques below 1e-12 of the load are rounding. With no weight, the start is the load.
        constexpr double rounding_squared = 1e-24;
        double load = 0;
        for (const std::size_t k : problem.poses)
            load += dot(problem.weights[k], problem.weights[k]);
        const double negligible = rounding_squared * (load > 0 ? load : problem.at(own).terms);
        for_each_index(candidates.size(), [&](std::size_t k) {
            candidates[k] =
                descended(problem, candidates[k].x, search.most_evaluations, negligible);
        });
        // Of equally good designs, the first is that from the user's own start.
        std::ranges::stable_sort(candidates, {}, [&](const Candidate& each) {
            const double objective = each.value.objective;
            return std::isnan(objective) ? HUGE_VAL : std::max(objective, negligible);
        });
        return static_cast<std::size_t>(
            std::ranges::count(candidates, true, &Candidate::converged));
    };
    design.converged = descend();
    // The best few are followed further, and on all the poses.
    candidates.resize(std::min(finalists, candidates.size()));
    if (problem.poses.size() < workspace.poses.size()) candidates.push_back({own});
    problem.poses = some_poses(workspace.poses.size(), workspace.poses.size());
    design.converged = std::max(design.converged, descend());
    if (design.converged == 0) {
        throw Undecided(
            fmt::format("the search for springs converged from none of its {} starts. "
                        "Narrow the bounds, or fix some of the values.",
                        search.starts));
    }
    for (std::size_t k = 0; k < problem.variables.size(); ++k) {
        const Unknown& variable = problem.variables[k];
        if (candidates.front().x[k] == own[k]) continue;
        set(value_at(design.model.springs[variable.spring], variable.place), variable,
            candidates.front().x[k]);
    }
    design.after = holding_of(design.model, workspace);
    return design;
}

}  // namespace

bool has_adjustable_springs(const Model& model) { return !variables_of(model).empty(); }

SpringDesign best_springs(const Model& model, double tolerance, const SpringSearch& search) {
    const Row origin = own_origin(model);
    SpringDesign design = searched_springs(seen_from(model, origin), tolerance, search);
    std::vector<Spring> springs = shifted(design.model, origin).springs;
    design.model = model;
    design.model.springs = std::move(springs);
    return design;
}

}  // namespace poise
