// The verbs that design something, and those that take the options of a design.

#include <array>

#include "api/bridge.hpp"
#include "verbs/places.hpp"
#include "verbs/values.hpp"

namespace poise::api {
namespace {

verbs::WrittenGoals written(const Goals& goals) {
    verbs::WrittenGoals items;
    for (const auto& [figure, value] : goals) items.push_back({figure, value.text()});
    return items;
}

/// With no model, the figures are left out.
verbs::OptimizeRequest request_of(const DesignOptions& options,
                                  const std::optional<poise::Model>& model, const Call& call,
                                  const std::optional<FigureNames>& pareto = std::nullopt) {
    verbs::OptimizeRequest request{
        .tolerance = call.tolerance(),
        .defaults = verbs::read_mass_defaults(options.within.text(), options.max_mass.text(),
                                              options.density.text(), options.thickness.text()),
        .springs = options.springs};
    if (options.balance) {
        constexpr std::array kinds{poise::ExactBalance::none, poise::ExactBalance::force,
                                   poise::ExactBalance::dynamic};
        request.balance = kinds.at(static_cast<std::size_t>(*options.balance));
    }
    if (!model) return request;
    request.minimize = verbs::read_weights(written(options.minimize), *model);
    request.limits = verbs::read_limits(written(options.limit), *model);
    if (pareto) {
        verbs::WrittenGoals traded;
        for (const std::string& figure : *pareto) traded.push_back({figure});
        request.pareto = verbs::read_traded(traded, *model);
    }
    return request;
}

verbs::Optimization optimized(const Model& model, const DesignOptions& options, Call& call,
                              const std::optional<FigureNames>& pareto) {
    const verbs::Subject subject = checked(Access::subject(model));
    verbs::Optimization found = verbs::optimize(
        subject, request_of(options, subject.file->model, call, pareto), call.context());
    call.remark(remarks_on(found));
    return found;
}

verbs::SweepRequest request_of(const verbs::Subject& subject, const SweepOptions& options,
                               const Call& call) {
    verbs::SweepRequest request{
        .tolerance = call.tolerance(),
        .shard = options.shard,
        .shards = options.shards,
        .jobs = options.jobs == 0 ? 0 : verbs::read_jobs(std::to_string(options.jobs)),
        .point_limit = call.time_limit(),
        .resume = options.resume};
    for (const Range& range : options.ranges) {
        request.ranges.push_back(verbs::at_place(range.name, [&] {
            return verbs::read_range(range.name, range.first.text(), range.last.text(),
                                     range.count);
        }));
    }
    if (const auto& design = options.optimize) {
        std::optional<poise::Model> sample;
        if (!design->minimize.empty() || !design->limit.empty())
            sample = sample_model(subject, request);
        request.optimize = request_of(*design, sample, call);
    }
    return request;
}

}  // namespace

FullOptimization optimize_with(const Model& model, const OptimizeOptions& options) {
    return guarded([&] {
        Call call(options);
        const verbs::Optimization found = optimized(model, options, call, std::nullopt);
        FullOptimization result{{0, 0, Access::design(*found.design(), found.origin), ""}};
        if (const auto* best = std::get_if<Optimum>(&found.found)) {
            result.objective = best->objective;
            result.lower_bound = best->lower_bound;
            call.remark(best->notices);
        } else {
            result.objective = objective_of(std::get<SpringDesign>(found.found).after);
        }
        return call.finished(std::move(result), found);
    });
}

Optimization optimize(const Model& model) { return optimize_with(model); }

Front pareto(const Model& model, const ParetoOptions& options) {
    return guarded([&] {
        Call call(options);
        const verbs::Optimization found = optimized(model, options, call, options.pareto);
        Front result;
        for (const TradeOff& point : std::get<verbs::Front>(found.found).points)
            result.points.push_back({point.figures[0], point.figures[1], point.added_mass});
        if (options.svg) result.svg = svg_of(found);
        return call.finished(std::move(result), found);
    });
}

Design synthesize(const Model& model, const SynthesizeOptions& options) {
    return guarded([&] {
        Call call(options);
        const Synthesis found = verbs::synthesize(
            Access::subject(model),
            {call.tolerance(),
             verbs::read_bar_mass(options.bar_mass.text(), options.bar_mass_per_length.text()),
             options.similar, options.design},
            call.context());
        call.remark(found.notices);
        Design result;
        if (found.design) result.design = Access::design(*found.design);
        return call.finished(std::move(result), found);
    });
}

Design decouple(const Model& model, const DecoupleOptions& options) {
    return guarded([&] {
        Call call(options);
        verbs::DecoupleRequest request{.tolerance = call.tolerance(),
                                       .numeric = options.numeric,
                                       .explain = options.explain,
                                       .long_dynamics = true,
                                       .design = options.design};
        if (!options.within.text().empty())
            request.within = verbs::read_reach(options.within.text());
        const arms::Study found = verbs::decouple(Access::subject(model), request, call.context());
        Design result;
        if (found.in_numbers()) result.design = Access::design(found.model);
        return call.finished(std::move(result), found);
    });
}

Design trace(const Model& model, const TraceOptions& options) {
    return guarded([&] {
        Call call(options);
        verbs::TraceRequest request{
            {}, verbs::read_path_length(Value(options.length).text()), call.tolerance()};
        for (const auto& [name, value] : options.at) request.at.emplace_back(name, value.text());
        const ReactionlessPath found =
            verbs::trace(Access::subject(model), request, call.context());
        call.remark(found.notices);
        return call.finished(Design{Access::design(found.design)}, found);
    });
}

Sweep sweep(const Model& model, const SweepOptions& options) {
    return guarded([&] {
        Call call(options, true);
        const verbs::Subject& subject = Access::subject(model);
        SweepTask task{};
        const auto start = [&](const verbs::SweepStart& known) {
            call.remark(remarks_on(known));
            task = known.table.task;
            if (options.csv_line && known.kept_bytes == 0)
                options.csv_line(csv_header(known.table));
        };
        const auto add = [&](const SweepRow& row) {
            if (options.csv_line) options.csv_line(csv_line(row, task));
        };
        const SweepTable found =
            verbs::sweep(subject, request_of(subject, options, call), call.context(), {start, add});
        call.remark(remarks_on(found));
        return call.finished(Sweep{options.svg ? svg_of(found) : ""}, found);
    });
}

Report report(const Model& model, const ReportOptions& options) {
    return guarded([&] {
        Call call(options);
        verbs::Subject subject = Access::subject(model);
        if (!subject.is_whole_family()) subject = checked(subject);
        const verbs::Report found =
            verbs::report(subject,
                          request_of(options, subject.file ? subject.file->model : std::nullopt,
                                     call, options.pareto),
                          call.context());
        Report result;
        for (const verbs::Problem& problem : found.problems)
            result.problems.push_back(with_keywords(sentence_of(problem)));
        if (options.svg) result.svg = svg_of(found);
        return call.finished(std::move(result), found);
    });
}

}  // namespace poise::api
