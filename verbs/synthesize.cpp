#include "verbs/synthesize.hpp"

#include "formats/model/source.hpp"
#include "verbs/places.hpp"

namespace poise::verbs {
namespace {

Model chain_of(const Subject& subject, BarPlan& plan, const Context& context) {
    const Source& source = subject.source;
    if (source.family != nullptr) {
        throw InputError(source.name +
                         " is a family, whose links have no masses. Give a file in which the base "
                         "is a link too, as in examples/chain-loop.yaml.");
    }
    if (!source.parsed) return posed(*file_of(subject, context));
    const ModelFile file = read_source(*source.parsed, subject.values, &plan);
    announce(source, file, context);
    return posed(file);
}

}  // namespace

Synthesis synthesize(const Subject& subject, const SynthesizeRequest& request,
                     const Context& context) {
    const Task task(context, "checking");
    BarPlan plan;
    const Model chain = chain_of(subject, plan, context);
    plan.similar = plan.similar || request.similar;
    if (request.bar_mass) plan.all.mass = request.bar_mass;
    return at_place(subject.source.name, [&] {
        if (request.design && !chain.planar) {
            throw InputError("in space there is no model for " + option("design") +
                             " to write, as ball joints alone do not keep a parallelogram in one "
                             "plane. Leave " +
                             option("design") +
                             " out, or give a planar chain's points two coordinates.");
        }
        return poise::synthesize(chain, plan, request.tolerance);
    });
}

}  // namespace poise::verbs
