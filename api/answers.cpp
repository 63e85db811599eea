// The verbs that answer a question about a model or a certificate.

#include <sstream>

#include "api/bridge.hpp"
#include "render/answer/answer.hpp"
#include "verbs/values.hpp"

namespace poise::api {
namespace {

Balance balance_of(const poise::Balance& balance, const poise::Mode& mode, const Answer& answer) {
    return {balance.conditions.size(),
            to_string(balance.verdict),
            to_string(balance.evidence),
            balance.when,
            with_keywords(balance.reason),
            (balance.evidence == Evidence::numeric ? decimal_equations : equations)(
                balance.conditions, answer.parameters),
            answer.model ? mode.assumes : answer.provisos,
            balance.misses ? std::optional(balance.misses->empty()) : std::nullopt,
            balance.design ? std::optional(Access::design(balance.design->model)) : std::nullopt};
}

void add_loads(Simulation& result, const poise::Model& model, const Loads& loads) {
    const auto load_of = [](const Figures& figures) { return Load{figures.rms, figures.peak}; };
    result.shaking_force = load_of(loads.shaking_force);
    result.shaking_moment = load_of(loads.shaking_moment);
    for (const std::size_t k : verbs::driven_joints(model))
        result.drives[model.joints[k].name] = load_of(loads.joints[k].effort);
    for (std::size_t k = 0; k < model.joints.size(); ++k)
        result.bearings[model.joints[k].name] = load_of(loads.joints[k].force);
}

}  // namespace

FullClassification classify_with(const Model& model, const ClassifyOptions& options) {
    return guarded([&] {
        using Polygons = verbs::ClassifyRequest::Polygons;
        Call call(options);
        const verbs::Verdicts found = verbs::classify(
            Access::subject(model),
            {call.tolerance(), options.numeric, options.explain, options.cross_check,
             options.certificate, options.svg ? Polygons::required : Polygons::none},
            call.context());
        const Answer& answer = found.answer;
        FullClassification result;
        result.certificate = found.certificate.value_or("");
        result.complete = answer.complete;
        result.decided = found.decided;
        if (options.svg) result.svg = svg_of(found);
        for (const CaseAnswer& each : answer.cases) {
            for (const poise::Mode& mode : each.modes)
                result.modes.push_back({mode.name, mode.mobility,
                                        balance_of(mode.force, mode, answer),
                                        balance_of(mode.dynamic, mode, answer)});
        }
        return call.finished(std::move(result), found);
    });
}

FullVerification verify_with(const std::string& certificate, const VerifyOptions& options) {
    return guarded([&] {
        Call call(options);
        const verbs::Verification found =
            verbs::verify(certificate, "certificate", {options.strict}, call.context());
        FullVerification result{
            {found.refusal.empty(), found.statements, found.provisos, with_keywords(found.refusal)},
            found.valid && found.hypotheses.empty(),
            found.hypotheses,
            {found.point.begin(), found.point.end()}};
        if (found.valid) result.claims.insert(result.claims.begin(), found.title);
        return call.finished(std::move(result), found);
    });
}

Inspection inspect(const Model& model, const Options& options) {
    return guarded([&] {
        Call call(options);
        const verbs::Findings found =
            verbs::inspect(Access::subject(model), {call.tolerance()}, call.context());
        return call.finished(Inspection(), found);
    });
}

FullSimulation simulate_with(const Model& model, const SimulateOptions& options) {
    return guarded([&] {
        Call call(options);
        const long samples = verbs::read_samples(std::to_string(options.samples));
        const verbs::Simulation found = verbs::simulate(
            Access::subject(model), {call.tolerance(), options.svg, samples}, call.context());
        call.remark(remarks_on(found));
        FullSimulation result;
        if (found.loads) add_loads(result, *found.model, *found.loads);
        if (options.csv) {
            std::ostringstream table;
            write_csv(table, found);
            result.csv = table.str();
        }
        if (options.svg) result.svg = svg_of(found);
        return call.finished(std::move(result), found);
    });
}

Conversion convert(const Model& model, const ConvertOptions& options) {
    return guarded([&] {
        Call call(options);
        verbs::ConvertRequest request;
        if (options.robot) {
            request.robot = options.robot == RobotFormat::urdf ? verbs::RobotFormat::urdf
                                                               : verbs::RobotFormat::mjcf;
        }
        verbs::Conversion found = verbs::convert(Access::subject(model), request, call.context());
        const std::string robot = std::exchange(found.robot, std::nullopt).value_or("");
        return call.finished(Conversion{robot}, found);
    });
}

Classification classify(const Model& model) { return classify_with(model); }
Verification verify(const std::string& certificate) { return verify_with(certificate); }
Simulation simulate(const Model& model) { return simulate_with(model); }

}  // namespace poise::api
