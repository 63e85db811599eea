#pragma once

// How does the answer change over a range of dimensions?

#include "verbs/grid.hpp"
#include "verbs/optimize.hpp"

namespace poise::verbs {

struct SweepRequest {
    std::vector<Range> ranges{};
    double tolerance = default_tolerance;
    /// What to optimise at each point, which is otherwise classified.
    std::optional<OptimizeRequest> optimize{};
    /// Only this part of the points, counted from 1, of so many.
    long shard = 1;
    long shards = 1;
    /// 0 for all cores.
    int jobs = 0;
    /// Seconds after which a point is undecided.
    std::optional<double> point_limit{};
    /// The CSV file of an interrupted run, whose rows are kept. Empty for none.
    std::string resume{};
};

/// What is known before the first new point is answered.
struct SweepStart {
    /// With the rows that were kept.
    SweepTable table;
    /// How much of the interrupted run's file holds them.
    std::size_t kept_bytes = 0;
    /// Where masses are optimised, the model at the first point that has one, and what was assumed.
    std::optional<Model> sample{};
    std::vector<std::string> assumed{};
};

/// For a front end that saves each row as it comes. The rows come in order.
struct SweepListener {
    std::function<void(const SweepStart&)> start = [](const SweepStart&) {};
    std::function<void(const SweepRow&)> row = [](const SweepRow&) {};
};

/// A point that fails has a row that says so. Throws InputError for a fault that is the same at all
/// points, such as an unknown parameter.
SweepTable sweep(const Subject& subject, const SweepRequest& request, const Context& context,
                 const SweepListener& listener = {});

/// Throws InputError unless the shard is one of the shards.
void check_shard(const SweepRequest& request);
/// The model at the first point that has one, whose joints the goals may name. Throws InputError.
Model sample_model(const Subject& subject, const SweepRequest& request);

}  // namespace poise::verbs
