#include "cli/design_flags.hpp"

#include <algorithm>
#include <string_view>
#include <utility>

#include "verbs/values.hpp"

namespace poise::cli {
namespace {

/// After a point, it takes the longest of the model's joints that fits. With `valued`, that is one
/// which "=" follows, if there is any.
std::size_t figure_length(std::string_view text, const Model& model, bool valued) {
    const std::size_t plain = std::min(text.find_first_of("=,"), text.size());
    const std::size_t point = text.find('.');
    if (point >= plain) return plain;
    std::pair<bool, std::size_t> best{false, plain};
    for (const Joint& joint : model.joints) {
        const std::size_t end = point + 1 + joint.name.size();
        if (!text.substr(point + 1).starts_with(joint.name)) continue;
        const char next = end == text.size() ? ',' : text[end];
        if (next == ',' || next == '=') best = std::max(best, {valued && next == '=', end});
    }
    return best.second;
}

/// Of lists such as "shaking_force=2,peak_drive.A", in which a joint's name may hold "=" and ",".
verbs::WrittenGoals goal_items(const std::vector<std::string>& lists, const Model& model,
                               bool valued) {
    verbs::WrittenGoals items;
    for (std::string_view rest : lists) {
        for (bool more = !rest.empty(); more;) {
            rest.remove_prefix(std::min(rest.find_first_not_of(' '), rest.size()));
            const std::size_t length = figure_length(rest, model, valued);
            const std::size_t end = std::min(rest.find(',', length), rest.size());
            items.push_back({std::string(rest.substr(0, length))});
            if (end > length) items.back().value = rest.substr(length + 1, end - length - 1);
            more = end < rest.size();
            if (more) rest.remove_prefix(end + 1);
        }
    }
    return items;
}

}  // namespace

DesignFlags::DesignFlags(Flags& flags, const char* pareto_help)
    : minimize_(flags.text("--minimize", "LIST",
                           "Figures and weights, as in shaking_force=2,peak_drive")),
      limits_(flags.list("--limit", "X=Y", "An upper limit, as in mass=2kg or drive=150%")),
      balance_(flags.text("--balance", "KIND",
                          "The lightest design with exact force or dynamic balance")),
      springs_(flags.flag("--springs", "Choose the springs, and leave the masses")),
      within_(flags.text("--within", "X", "How far from its pivot a link's counterweight may be")),
      max_mass_(flags.text("--max-mass", "X", "How much mass each link may take")),
      density_(flags.text("--density", "X", "Of the discs (7850 kg/m^3)")),
      thickness_(flags.text("--thickness", "X", "Of the discs (half their radius)")),
      pareto_(pareto_help != nullptr ? &flags.value("--pareto", "X,Y", pareto_help, true)
                                     : nullptr) {}

bool DesignFlags::any() const {
    return springs_ || names_figures() ||
           !(balance_ + within_ + max_mass_ + density_ + thickness_).empty();
}

bool DesignFlags::names_figures() const {
    return trades() || !minimize_.empty() || !limits_.empty();
}

verbs::OptimizeRequest DesignFlags::request(const std::optional<Model>& model,
                                            double tolerance) const {
    verbs::OptimizeRequest request{.tolerance = tolerance, .springs = springs_};
    if (!balance_.empty()) request.balance = verbs::read_exact_balance(balance_);
    request.defaults = verbs::read_mass_defaults(within_, max_mass_, density_, thickness_);
    if (!model) return request;
    request.minimize = verbs::read_weights(goal_items({minimize_}, *model, false), *model);
    request.limits = verbs::read_limits(goal_items(limits_, *model, true), *model);
    if (trades())
        request.pareto =
            verbs::read_traded(goal_items({pareto_->value_or("")}, *model, false), *model);
    return request;
}

}  // namespace poise::cli
