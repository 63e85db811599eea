#include "formats/model/goals.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "algebra/exact/sign.hpp"
#include "algebra/text/spelling.hpp"
#include "base/errors.hpp"
#include "formats/model/sections.hpp"

namespace poise {
namespace {

using Load = Criterion::Load;
using Measure = Criterion::Measure;

Unit unit_of(const Criterion& criterion, const Model& model) {
    constexpr Unit newton{.length = 1, .mass = 1, .time = -2};
    if (criterion.load == Load::mass) return si::kilogram;
    const bool slides = std::ranges::any_of(model.motion.drives, [&](const Drive& drive) {
        return (criterion.joint.empty() || criterion.joint == drive.joint) &&
               kind_of(std::ranges::find(model.joints, drive.joint, &Joint::name)->type)
                   .is_slider();
    });
    const bool moment =
        criterion.load == Load::shaking_moment || (criterion.load == Load::drive && !slides);
    return pow(moment ? newton * si::metre : newton,
               criterion.measure == Measure::mean_square ? 2 : 1);
}

Scalar not_negative(const std::string& text, const Unit& unit, const NameLookup& names) {
    Scalar value = parse_value(text, unit, names);
    reading::check_size(value);
    if (sign(value) == Sign::negative)
        throw InputError("this cannot be negative, but is " + decimal(value));
    return value;
}

Quantity no_name(const std::string& name) {
    throw UnknownName("a number is due, not " + quoted(name));
}

Goal limit_of(const Criterion& criterion, const std::string& value, const Model& model,
              const NameLookup& names) {
    if (!value.ends_with('%'))
        return {criterion, not_negative(value, unit_of(criterion, model), names), false};
    return {criterion, not_negative(value.substr(0, value.size() - 1), si::number, names) / 100,
            true};
}

reading::Names joints_with(Load load, const Model& model) {
    if (load == Load::bearing) return reading::names_of(model.joints);
    reading::Names names;
    for (const Drive& drive : model.motion.drives) {
        if (load == Load::drive) names.push_back(drive.joint);
    }
    return names;
}

}  // namespace

Criterion read_criterion(const std::string& name, const Model& model) {
    const std::string head = name.substr(0, name.find('.'));
    for (const Load load :
         {Load::shaking_force, Load::shaking_moment, Load::drive, Load::bearing, Load::mass}) {
        for (const Measure measure : {Measure::rms, Measure::mean_square, Measure::peak}) {
            const std::string own = to_string(Criterion{load, measure});
            const bool named =
                head == own || (load == Load::bearing && head == own + "s") ||
                (measure == Measure::rms && load != Load::mass && head == "rms_" + own);
            if (!named || (load == Load::mass && measure != Measure::rms)) continue;
            if (head == name) return {load, measure};
            const std::string joint = name.substr(head.size() + 1);
            const reading::Names known = joints_with(load, model);
            if (std::ranges::count(known, joint) != 0) return {load, measure, joint};
            throw InputError(fmt::format("{}: there is no {} at a joint {}.{}", quoted(name),
                                         to_string(Criterion{load}), quoted(joint),
                                         suggestion(joint, known)));
        }
    }
    throw InputError(fmt::format(
        "unknown load {}. Use shaking_force, shaking_moment, drive, bearing or mass, as in "
        "peak_drive, mean_square_shaking_force or bearing.A.",
        quoted(name)));
}

Goal read_weight(const Criterion& criterion, const std::string& value) {
    return {criterion, not_negative(value, si::number, no_name), true};
}

Goal read_limit(const Criterion& criterion, const std::string& value, const Model& model) {
    return limit_of(criterion, value, model, no_name);
}

ExactBalance read_balance(const std::string& name) {
    const auto found = std::ranges::find(reading::balance_names, name);
    if (found == reading::balance_names.end())
        throw InputError("unknown balance " + quoted(name) + ": use force, dynamic or none");
    return static_cast<ExactBalance>(found - reading::balance_names.begin());
}

namespace reading {
namespace {

std::vector<Goal> read_figures(const Field& section, const Model& model, bool limits) {
    const NameLookup names = [&](const std::string& name) {
        return parameter(section.source(), name);
    };
    std::vector<Goal> goals;
    for (const Field& entry : section.entries(limits ? "limit on" : "weight of")) {
        if (!limits && entry.key() == "relative") continue;
        const std::string& text = entry.text();
        try {
            const Criterion criterion = read_criterion(entry.key(), model);
            goals.push_back(limits ? limit_of(criterion, text, model, names)
                                   : Goal{criterion, not_negative(text, si::number, names)});
        } catch (const InputError& error) {
            entry.fail(error.what());
        }
        if (std::ranges::count(goals, goals.back().criterion, &Goal::criterion) > 1)
            entry.fail("this is given twice");
    }
    return goals;
}

}  // namespace

void read_goals(const Field& root, Model& model) {
    Goals& goals = model.goals;
    for (const bool whole : {false, true}) {
        const auto section = root.find(whole ? "layout" : "counterweights");
        if (!section) continue;
        for (const Field& entry :
             section->entries(whole ? "layout of link" : "counterweight on link"))
            goals.masses.push_back(read_mass_limits(entry, model, whole));
    }
    if (const auto limits = root.find("limits")) goals.limits = read_figures(*limits, model, true);
    if (const auto balance = root.find("balance"))
        goals.balance = static_cast<ExactBalance>(balance->choice(balance_names, "balance"));
    const auto weights = root.find("minimize");
    if (!weights) return;
    goals.minimize = read_figures(*weights, model, false);
    if (std::ranges::all_of(goals.minimize, &Scalar::is_zero, &Goal::value))
        weights->fail("at least one weight must be positive");
    if (const auto relative = weights->find("relative")) {
        for (Goal& goal : goals.minimize) goal.relative = relative->truth();
    }
}

}  // namespace reading
}  // namespace poise
