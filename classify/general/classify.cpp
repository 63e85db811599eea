#include "classify/general/classify.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "base/errors.hpp"
#include "base/options.hpp"
#include "classify/answer/checks.hpp"
#include "classify/answer/labels.hpp"
#include "classify/general/freedom.hpp"
#include "classify/general/mode.hpp"
#include "classify/general/nearness.hpp"
#include "classify/general/second_opinion.hpp"
#include "classify/general/variants.hpp"
#include "kinematics/series/rational_pose.hpp"

namespace poise {
namespace {

bool is_exact(const Model& model) {
    const auto is_given_exactly = [&](const Link& link) {
        return !link.fixed ||
               std::ranges::all_of(world_pseudo_inertia(link.inertia, model.planar), is_rational);
    };
    return !model.rounded && transcendental_joint(model) == nullptr && has_rational_joints(model) &&
           has_rational_gears(model) && std::ranges::all_of(model.links, is_given_exactly);
}

class Classifier {
  public:
    Classifier(const Model& model, const ClassifyOptions& options)
        : given_(model),
          options_(options),
          exact_(!options.numeric && is_exact(model)),
          model_(exact_ ? model : in_doubles(model)),
          frames_(link_frames(model_)) {
        for (const LinkFrame& frame : frames_) placements_.push_back(rigid_placement(frame));
        sampled_ = sampled_modes(model_, placements_, options.tolerance, !exact_);
        if (const Joint* joint = transcendental_joint(model)) {
            note(
                fmt::format("Joint {} is {}. Its equations are not polynomial, as a proof needs "
                            "them to be, so this answer is numeric.",
                            joint->name, joint->kind().name));
        } else if (!exact_ && !options.numeric) {
            note(
                "The joints, gears or fixed inertias are irrational or rounded, so this answer is "
                "numeric. Rational ones get a proof.");
        }
    }

    /// Whether it has left the joints as typed for a special geometry.
    bool has_rounded() const { return has_rounded_; }

    ModelClassification result() {
        if (exact_) {
            answer_exactly();
        } else {
            answer_numerically();
        }
        if (const auto near =
                nearby_geometry(model_, placements_, sampled_, result_.answer, options_.tolerance))
            note(*near);
        result_.answer.model = {model_.name, {}, labels_of(model_).links, frames_};
        for (const Link& link : model_.links) result_.answer.model->links.push_back(link.name);
        result_.answer.parameters = parameter_labels(model_);
        return std::move(result_);
    }

  private:
    void note(const std::string& text) { result_.answer.notes.push_back(text); }
    bool is_singular() const {
        return !sampled_.modes.empty() && sampled_.modes[0].mobility < sampled_.instant_mobility;
    }

    Mode& new_mode(const SampledMode* sampled, long mobility, Evidence evidence) {
        std::vector<CaseAnswer>& cases = result_.answer.cases;
        if (cases.empty()) cases.push_back({"as given", {}, {}, {}});
        Mode& mode = cases[0].modes.emplace_back();
        mode.name = sampled != nullptr && sampled_.modes.size() > 1
                        ? fmt::format("{}: {}", cases[0].modes.size(),
                                      mode_name(model_, *sampled, sampled_.modes))
                        : "through the model's pose";
        mode.mobility = mobility;
        mode.force.evidence = mode.dynamic.evidence = evidence;
        return mode;
    }

    void add_gravity(const ModelMode& of) {
        if (auto balance = gravity_balance(of)) result_.gravity.push_back(std::move(*balance));
    }

    void doubt_small_coefficients(Mode& mode) const {
        const auto in_fractions =
            is_singular() || has_rounded_ ? std::nullopt : with_rational_gears(given_);
        const bool asked =
            in_fractions && is_exact(*in_fractions) && doubt_small_ratios(*in_fractions, mode);
        const bool lost = !asked && has_extreme_ratio(given_);
        // Rounded joints are meant as the special geometry, which a note says.
        const bool tilted = !has_rounded_ && has_all_but_parallel_axes(given_);
        for (Balance* balance : {&mode.force, &mode.dynamic}) {
            if (lost || (tilted && balance->verdict == Verdict::impossible))
                leave_undecided(*balance);
        }
    }

    void add_numeric_mode(const SampledMode& sampled) {
        const Model model = in_doubles(model_);
        const std::vector<LinkFrame> frames = link_frames(model);
        const ModeConditions conditions = numeric_conditions(sampled, frames);
        Mode& mode = new_mode(&sampled, sampled.mobility, Evidence::numeric);
        mode.tolerance = options_.tolerance;
        const ModelMode of{model,
                           frames,
                           conditions,
                           nullptr,
                           is_singular() ? sampled.displacements : std::vector<Matrix>(),
                           options_.tolerance,
                           &sampled};
        describe(of, options_.explain, mode);
        doubt_small_coefficients(mode);
        blame_spins(of, mode);
        add_gravity(of);
        if (options_.cross_check) cross_check(sampled, mode, options_.tolerance);
    }

    /// Whether the samples lack some exact condition only because the geometry is all but special.
    bool is_within_tolerance(const SampledMode& sampled, const ModeConditions& conditions) {
        if (options_.tolerance == 0 || has_extreme_ratio(model_)) return false;
        const std::size_t last = conditions.dynamic.rows.size();
        if (last == 0 || sampled.dynamic.values[last - 1] > probe_reach * options_.tolerance)
            return false;
        if (!probed_) probed_ = sampled_modes(model_, placements_, options_.tolerance, true);
        return std::ranges::any_of(probed_->modes, [&](const SampledMode& mode) {
            return mode.displacements == sampled.displacements && mode.dynamic.rank < last &&
                   mode.dynamic.fragile[mode.dynamic.rank];
        });
    }

    /// Says whether the answer as typed is the one to give.
    bool add_exact_mode(const NaturalEquations& equations, const NaturalPose& pose, long mobility,
                        const SampledMode* sampled) {
        const ModeConditions conditions = series_conditions(equations, frames_, sampled);
        if (sampled != nullptr && is_within_tolerance(*sampled, conditions)) return false;
        if (sampled != nullptr && !confirms(*sampled, conditions, frames_)) {
            if (!pose.empty()) return false;
            throw Undecided(
                fmt::format("the series give {} conditions, which the {} sampled along the motion "
                            "do not confirm",
                            conditions.dynamic.rows.size(), sampled->dynamic.rank));
        }
        Mode& mode =
            new_mode(sampled, mobility, sampled != nullptr ? Evidence::series : Evidence::exact);
        mode.order = conditions.order;
        const bool assumed = mobility != sampled_.counted_mobility;
        if (assumed) mode.assumes = {fmt::format("mobility = {}", mobility)};
        const ModelMode of{model_,
                           frames_,
                           conditions,
                           &equations,
                           pose.empty() ? std::vector<Matrix>() : displacements_of(equations),
                           options_.tolerance};
        auto proofs = describe(of, options_.explain, mode);
        blame_spins(of, mode);
        if (model_.gears.empty())
            result_.proof.modes.push_back({pose, mobility, assumed, std::move(proofs)});
        add_gravity(of);
        if (options_.cross_check && sampled != nullptr)
            cross_check(*sampled, mode, options_.tolerance);
        return true;
    }

    void may_be_short(const std::string& why) {
        result_.answer.complete = false;
        note("This list of modes may be short: " + why +
             ". To ask about another mode, give the linkage at a regular pose of it.");
    }

    void count_branches() {
        if (!exact_) return may_be_short("the branches were sought in floating point");
        if (has_extreme_ratio(model_))
            return may_be_short(
                "with so extreme a gear ratio, floating point cannot tell one mode from another");
        if (const auto doubt = doubt_about_branches(model_, sampled_)) return may_be_short(*doubt);
        note(
            fmt::format("The branches through the pose were counted exactly, and each was "
                        "followed, so no mode is missing.{}",
                        sampled_.modes.size() == sampled_.branches
                            ? ""
                            : " Those whose sampled conditions are the same are one mode."));
    }

    void add_modes_through_change_point() {
        note("The pose is a change point. Each design stands at a regular pose of its own mode.");
        if (sampled_.lost_branches > 0)
            throw Undecided("a branch through the pose could not be followed" + singular_remedy);
        count_branches();
        for (const SampledMode& sampled : sampled_.modes) {
            const auto pose = exact_ && model_.gears.empty()
                                  ? rational_pose(model_, sampled.displacements, sampled.mobility)
                                  : std::nullopt;
            if (pose) {
                const NaturalEquations equations = natural_equations(model_, *pose);
                const auto mobility =
                    static_cast<long>(SeriesMotion(equations, Modulus(counting_prime)).mobility());
                if (mobility == sampled.mobility &&
                    add_exact_mode(equations, *pose, mobility, &sampled))
                    continue;
            }
            add_numeric_mode(sampled);
            if (exact_ && model_.gears.empty())
                note(
                    fmt::format("No rational pose of mode {} was found, so it has no proof. Give "
                                "the linkage at a regular pose to get one.",
                                result_.answer.cases[0].modes.size()));
        }
    }

    void rigid(const std::string& reason, Evidence evidence) {
        result_.answer.reason = reason;
        result_.answer.evidence = evidence;
    }

    void answer_for_special_geometry() {
        note(
            fmt::format("As typed, the joints miss a special geometry by no more than about the "
                        "tolerance, {:g} of the linkage's size. This is the numeric answer for "
                        "that geometry. {} 0 gives the exact one, as typed.",
                        options_.tolerance, option("tolerance")));
        exact_ = false;
        has_rounded_ = true;
        sampled_ = sampled_modes(model_, placements_, options_.tolerance, true);
        answer_numerically();
    }

    void answer_exactly() {
        const NaturalEquations equations = natural_equations(model_);
        ExactFreedom found = exact_freedom(model_, equations, sampled_, options_.tolerance);
        switch (found.kind) {
            case ExactFreedom::Kind::regular:
                if (add_exact_mode(equations, {}, found.mobility, found.walked)) return;
                return answer_for_special_geometry();
            case ExactFreedom::Kind::near_special:
                return answer_for_special_geometry();
            case ExactFreedom::Kind::change_point:
                return add_modes_through_change_point();
            case ExactFreedom::Kind::rigid:
                result_.proof.lock = std::move(found.lock);
                return rigid(found.reason, result_.proof.lock ? Evidence::proved : Evidence::exact);
            case ExactFreedom::Kind::unsettled:
                return answer_numerically();
        }
    }

    void answer_numerically() {
        if (is_singular()) return add_modes_through_change_point();
        if (!sampled_.modes.empty()) return add_numeric_mode(sampled_.modes.front());
        const long instant = sampled_.instant_mobility;
        if (instant > 0 && (sampled_.lost_branches > 0 || instant == sampled_.counted_mobility))
            throw Undecided("the linkage seems to move, but its motion cannot be followed" +
                            singular_remedy);
        rigid(instant == 0 ? "In floating point, its joints leave it no freedom."
                           : "It is only shaky: it can start to move, but in floating point no "
                             "finite motion is found.",
              Evidence::numeric);
        if (instant > 0) may_be_short("a motion was sought only in floating point");
    }

    const Model& given_;
    ClassifyOptions options_;
    bool exact_;
    bool has_rounded_ = false;
    Model model_;
    std::vector<LinkFrame> frames_;
    std::vector<Matrix> placements_;
    SampledModes sampled_;
    /// The same walks, with the joints shaken too.
    std::optional<SampledModes> probed_;
    ModelClassification result_;
};

}  // namespace

ModelClassification classify(const Model& model, const ClassifyOptions& options) {
    Classifier classifier(model, options);
    try {
        return classifier.result();
    } catch (const Undecided&) {
        if (!classifier.has_rounded()) throw;
    }
    ClassifyOptions as_typed = options;
    as_typed.tolerance = 0;
    ModelClassification result = Classifier(model, as_typed).result();
    result.answer.notes.emplace_back(
        "The joints may lie within the tolerance of a special geometry, but that has no clear "
        "answer. This is the exact one, as typed.");
    return result;
}

}  // namespace poise
