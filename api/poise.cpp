#include <poise/poise.hpp>

#include "api/verdicts.hpp"
#include "base/errors.hpp"
#include "design/masses/scores.hpp"
#include "formats/model/file.hpp"
#include "formats/syntax/keywords.hpp"
#include "proofs/verify.hpp"
#include "render/answer/answer.hpp"
#include "render/answer/gravity.hpp"
#include "render/design/optimum.hpp"
#include "render/motion/simulation.hpp"

namespace poise::api {

struct Model::Data {
    ModelFile file;
};

struct Access {
    static Model model(ModelFile file) {
        return Model(std::make_shared<const Model::Data>(Model::Data{std::move(file)}));
    }
    static Model model(const poise::Model& design) {
        ModelFile file;
        file.model = design;
        return model(std::move(file));
    }
    static const ModelFile& file(const Model& model) { return model.data_->file; }
    static const poise::Model& posed(const Model& model) {
        const ModelFile& own = file(model);
        if (!own.model) throw InputError(own.no_model);
        return *own.model;
    }
};

namespace {

/// With the public kinds of error.
template <class Work>
auto guarded(Work work) {
    try {
        return work();
    } catch (const InputError& error) {
        throw BadInput(error.what());
    } catch (const proofs::Unreadable& error) {
        throw BadInput(error.what());
    } catch (const Undecided& error) {
        throw NotDecided(error.what());
    }
}

Balance balance_of(const poise::Balance& balance, const poise::Mode& mode, const Answer& answer) {
    return {balance.conditions.size(),
            to_string(balance.verdict),
            to_string(balance.evidence),
            balance.when,
            balance.reason,
            (balance.evidence == Evidence::numeric ? decimal_equations : equations)(
                balance.conditions, answer.parameters),
            answer.model ? mode.assumes : answer.provisos,
            balance.misses ? std::optional(balance.misses->empty()) : std::nullopt,
            balance.design ? std::optional(Access::model(balance.design->model)) : std::nullopt};
}

Load load_of(const Figures& figures) { return {figures.rms, figures.peak}; }

}  // namespace

Model::Model(std::shared_ptr<const Data> data) : data_(std::move(data)) {}

Model Model::load(const std::string& source, const Values& values) {
    return guarded([&] {
        return Access::model(load_model(source, {values.begin(), values.end()}));
    });
}

Model Model::parse(const std::string& text, const Values& values) {
    return guarded([&] {
        return Access::model(read_model(text, "model", {values.begin(), values.end()}));
    });
}

std::string Model::yaml() const {
    return guarded([&] { return write_model(Access::posed(*this), Format::text); });
}

std::string Model::json() const {
    return guarded([&] { return write_model(Access::posed(*this), Format::json); });
}

std::vector<std::string> Model::warnings() const { return data_->file.warnings; }

Classification classify(const Model& model) {
    return guarded([&] {
        const ModelFile& file = Access::file(model);
        const auto [answer, gravity, certificate, refusal] =
            needs_its_own_answer(file, false) ? checked(Access::posed(model), {})
                                              : checked(poise::classify(*file.family), true);
        Classification result{{},
                              certificate.value_or(""),
                              write_answer(answer, gravity, Format::json),
                              answer.complete};
        for (const CaseAnswer& each : answer.cases) {
            for (const poise::Mode& mode : each.modes)
                result.modes.push_back({mode.name, mode.mobility,
                                        balance_of(mode.force, mode, answer),
                                        balance_of(mode.dynamic, mode, answer)});
        }
        return result;
    });
}

Verification verify(const std::string& certificate) {
    return guarded([&]() -> Verification {
        try {
            proofs::Claim claim = proofs::verify(
                reading::plain_minus(reading::plain_lines(certificate, "certificate")));
            claim.statements.insert(claim.statements.begin(), claim.title);
            return {true,
                    claim.statements,
                    claim.provisos,
                    "",
                    claim.hypotheses.empty(),
                    claim.hypotheses,
                    {claim.point.begin(), claim.point.end()}};
        } catch (const proofs::Rejected& error) {
            return {false, {}, {}, error.what()};
        }
    });
}

Simulation simulate(const Model& model) {
    return guarded([&] {
        const poise::Model& own = Access::posed(model);
        Simulator simulator(own);
        const Loads loads = loads_of(simulator);
        Simulation result{load_of(loads.shaking_force),
                          load_of(loads.shaking_moment),
                          {},
                          {},
                          write_loads(own, loads, Format::json)};
        for (const std::size_t k : joints_of(own, {Criterion::Load::drive}))
            result.drives[own.joints[k].name] = load_of(loads.joints[k].effort);
        for (std::size_t k = 0; k < own.joints.size(); ++k)
            result.bearings[own.joints[k].name] = load_of(loads.joints[k].force);
        return result;
    });
}

Optimization optimize(const Model& model) {
    return guarded([&] {
        std::vector<std::string> notices;
        Optimum optimum =
            poise::optimize(with_defaults(Access::posed(model), {}, default_tolerance, notices));
        optimum.notices.insert(optimum.notices.begin(), notices.begin(), notices.end());
        return Optimization{optimum.objective, optimum.lower_bound, Access::model(optimum.design),
                            write_optimum(optimum, Format::json)};
    });
}

}  // namespace poise::api
