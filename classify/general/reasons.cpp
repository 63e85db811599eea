#include "classify/general/reasons.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "algebra/linear/noisy.hpp"
#include "algebra/text/spelling.hpp"

namespace poise {
namespace {

using Names = std::vector<std::string>;

/// The solver's rounding in a numeric obstruction, as a fraction of a link's largest entry.
constexpr double solver_rounding = 1e-6;

/// A link's part of an obstruction is a second moment about some point, plus a multiple of its
/// mass. Either may be absent.
struct LinkTerm {
    bool inertia = false;
    bool mass = false;
    /// The joint at that point, if there is one.
    std::string about;
};

LinkTerm link_term(const Model& model, std::size_t link, const LinkFrame& frame, const Row& part,
                   double noise) {
    // In units of the linkage's size, and with the largest entry 1, so that noise has a meaning.
    const Scalar size = Rational::from_double(extent(model));
    Row units(frame.order(), size);
    units.back() = 1;
    Matrix y = congruent(dual_matrix(frame, part), diagonal(units));
    Rational largest;
    for (std::size_t k = 0; k < y.size(); ++k) largest = std::max(largest, y[k][k].rational());
    if (largest.is_zero()) return {};
    for (Row& row : y) row = scaled(row, Scalar(1 / largest));
    const auto pivots = row_reduce(y, leftmost(y.size()).columns, noise).value_or(Echelon()).pivots;
    LinkTerm term;
    term.mass = std::ranges::count(pivots, y.size() - 1) != 0;
    term.inertia = pivots.size() > (term.mass ? 1U : 0U);
    for (const Joint& joint : model.joints) {
        if (!joins(joint, model.links[link].name) || travels(joint) || !term.about.empty())
            continue;
        Row point = scaled(components(frame, added(joint.at, Scalar(-1), frame.origin)), 1 / size);
        point.emplace_back(1);
        if (is_negligible(dot(point, product(y, point)), noise * noise))
            term.about = joint.name == model.links[link].name ? "its axis" : joint.name;
    }
    return term;
}

struct Culprits {
    Names fixed;
    Names free;
    /// The free links whose inertia counts, as in "crank about A".
    Names inertias;
    Names masses;
    bool behind_sliders = true;
};

Culprits culprits_of(const Model& model, const std::vector<LinkFrame>& frames, const Row& row,
                     bool exact) {
    const auto parents = parent_joints(model);
    Culprits result;
    for (std::size_t k = 0; k < model.links.size(); ++k) {
        const Link& link = model.links[k];
        const Row part = link_part(row, k, frames[k].parameters());
        if (is_zero(part)) continue;
        (link.fixed ? result.fixed : result.free).push_back(link.name);
        result.behind_sliders = result.behind_sliders && !parents[k];
        if (link.fixed) continue;
        const LinkTerm term = link_term(model, k, frames[k], part, exact ? 0 : solver_rounding);
        if (term.mass) result.masses.push_back(link.name);
        if (term.inertia)
            result.inertias.push_back(link.name +
                                      (term.about.empty() ? "" : " about " + term.about));
    }
    return result;
}

/// What is summed, as in "the inertias of crank about A and rod, and the mass of slider".
std::string quantities(const Culprits& of) {
    const auto phrase = [](const char* one, const char* several, const Names& names) {
        return fmt::format("the {} of {}", names.size() == 1 ? one : several, listed(names));
    };
    if (of.inertias.empty()) return phrase("mass", "masses", of.masses);
    std::string inertias = phrase("inertia", "inertias", of.inertias);
    if (of.masses.empty()) return inertias;
    return inertias + (of.inertias.size() > 1 ? ", and " : " and ") +
           phrase("mass", "masses", of.masses);
}

std::string dynamic_reason(const Culprits& of) {
    if (of.inertias.size() + of.masses.size() == 1) {
        const std::string& name = of.free[0];
        return fmt::format(
            "nothing can cancel all the angular momentum of {}, so its {} would have to be zero",
            name, of.masses.empty() ? "inertia" + of.inertias[0].substr(name.size()) : "mass");
    }
    return quantities(of) + " would have to cancel each other, but each is positive";
}

std::string direction_text(const Row& axis) {
    std::string text;
    const Scalar length = Rational::from_double(norm(axis));
    for (const Scalar& x : axis) text += (text.empty() ? "" : ", ") + decimal(x / length, 3);
    return "[" + text + "]";
}

std::string holds_text(const std::vector<HeldSpin>& spins) {
    Names universal;
    Names holds;
    for (const HeldSpin& spin : spins) {
        if (spin.hold.kind().has_cross()) {
            universal.push_back(spin.hold.name);
        } else {
            holds.push_back((spin.hold.held ? "a lock on " : "a prismatic joint at ") +
                            spin.hold.name);
        }
    }
    if (universal.size() == 1 && holds.empty()) {
        const std::vector<Row>& axes = spins[0].hold.axes;
        return fmt::format("a universal joint at {} (axes {} and {})", universal[0],
                           direction_text(axes[0]), direction_text(axes[1]));
    }
    if (!universal.empty())
        holds.push_back("one choice of universal joints at " + listed(universal));
    return listed(holds);
}

}  // namespace

std::string reason_for(const Model& model, const std::vector<LinkFrame>& frames,
                       const Obstacle& obstacle, bool exact) {
    const Culprits of = culprits_of(model, frames, obstacle.row, exact);
    if (of.free.empty())
        return fmt::format("no other link can make up for {}, as given", listed(of.fixed));
    const std::string given =
        of.fixed.empty() ? "" : fmt::format("making up for {}, as given, ", listed(of.fixed));
    if (obstacle.triangle_inequality) {
        return fmt::format(
            "positive masses and moments of inertia can meet the conditions, but {}{} would {} the "
            "triangle inequality: one principal moment would be at least the sum of the other two",
            given, given.empty() ? listed(of.free, "or") : "",
            given.empty() ? "have to break" : "make " + listed(of.free, "or") + " break");
    }
    if (!given.empty()) {
        return fmt::format("{}would leave {} with no positive {}", given, listed(of.free, "or"),
                           of.inertias.empty() ? "mass"
                           : of.masses.empty() ? "inertia"
                                               : "mass or inertia");
    }
    if (obstacle.dynamic) return dynamic_reason(of);
    return "nothing can cancel the mass of " + listed(of.free) +
           (of.behind_sliders ? ", which can be reached from the ground only through sliders" : "");
}

std::string reason_with_spins(const std::vector<HeldSpin>& spins, bool dynamic,
                              const Balance* held) {
    const bool one = spins.size() == 1;
    Names links;
    for (const HeldSpin& spin : spins)
        links.insert(links.end(), spin.links.begin(), spin.links.end());
    const std::string text = fmt::format(
        "{} {} an idle spin about {}, and {}", listed(links),
        !one                ? "each have"
        : links.size() == 1 ? "has"
                            : "have",
        one ? fmt::format("the line through {} and {}", spins[0].axis[0], spins[0].axis[1])
            : "a line through two joints",
        dynamic ? "nothing can cancel a spin's angular momentum"
                : "its mass is then swung round that line");
    if (held == nullptr || held->verdict == Verdict::undecided)
        return text + fmt::format(". What holding {} would give is undecided", one ? "it" : "them");
    const std::string with =
        fmt::format(". With {} to hold {}, {} balance would ", holds_text(spins),
                    one ? "it" : "them", dynamic ? "dynamic" : "force");
    return text + with +
           (held->verdict == Verdict::possible ? "be possible"
                                               : "still be impossible: " + held->reason);
}

}  // namespace poise
