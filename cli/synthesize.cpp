#include "algebra/exact/polynomial.hpp"
#include "algebra/exact/sign.hpp"
#include "algebra/text/parse.hpp"
#include "algebra/text/spelling.hpp"
#include "base/errors.hpp"
#include "cli/places.hpp"
#include "cli/progress.hpp"
#include "cli/verbs.hpp"
#include "formats/model/bars.hpp"
#include "render/design/synthesis.hpp"

namespace poise::cli {
namespace {

Scalar amount(const std::string& option, const std::string& text, const Unit& unit) {
    if (text.empty()) return 0;
    return of_option(option, text, [&] {
        Scalar value = parse_value(text, unit);
        if (!is_constant(value) || !(to_double(value) >= 0 && to_double(value) <= 1e30))
            throw InputError("a number is due, of zero or more");
        return value;
    });
}

}  // namespace

Status synthesize(const Options& options, Streams streams) {
    BarPlan plan;
    const ModelFile file =
        admitted(load_chain(options.model, options.assignments, plan), options, streams);
    if (!file.model) throw InputError(file.no_model);
    const BarOptions& bars = options.bars;
    plan.similar = plan.similar || bars.similar;
    if (!bars.mass.empty() || !bars.per_length.empty()) {
        plan.all.mass = {
            amount("--bar-mass", bars.mass, si::kilogram),
            amount("--bar-mass-per-length", bars.per_length, {.length = -1, .mass = 1})};
    }
    if (!file.model->planar && !options.output.empty()) {
        throw InputError(options.model +
                         ": in space there is no model for -o to write, as ball joints alone do "
                         "not keep a parallelogram in one plane. Leave -o out, or give a planar "
                         "chain's points two coordinates.");
    }
    const Synthesis synthesis = at_place(options.model, [&] {
        const Progress progress(streams.err, "checking");
        return poise::synthesize(*file.model, plan, options.tolerance);
    });
    if (options.output == "-") {
        for (const std::string& notice : synthesis.notices)
            streams.err << "poise: notice: " << notice << "\n";
    }
    deliver_design(synthesis.design.value_or(Model()), write_synthesis(synthesis, options.format),
                   options, streams);
    return answered;
}

}  // namespace poise::cli
