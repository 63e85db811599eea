#include "design/bars/synthesis.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <set>

#include "algebra/text/spelling.hpp"
#include "base/errors.hpp"
#include "kinematics/model/parts.hpp"
#include "kinematics/model/transform.hpp"

namespace poise {
namespace {

/// Nearer to flat than this angle, or shorter than this part of the longest bar, cannot be built.
constexpr double least = 1e-4;

/// Irrational values are rounded, and then all is worked out in fractions.
void make_rational(Model& model, BarPlan& plan) {
    bool exact = !model.rounded && has_rational_joints(model);
    const auto round = [&](Scalar& x) {
        if (x.is_rational()) return;
        exact = false;
        x = Rational::from_double(to_double(x));
    };
    const auto round_stock = [&](BarStock& stock) {
        if (stock.mass) round(stock.mass->mass), round(stock.mass->per_length);
        if (stock.centre) round(stock.centre->along), round(stock.centre->across);
    };
    round_stock(plan.all);
    for (auto& each : plan.each) round_stock(each.second);
    std::ranges::for_each(plan.ties, round);
    for (Link& link : model.links) {
        if (!link.inertia) continue;
        round(link.inertia->mass);
        std::ranges::for_each(link.inertia->com, round);
    }
    if (!exact) model = in_doubles(std::move(model));
}

Row span_of(const FloatingChain& chain, const std::vector<std::size_t>& joints) {
    return added(chain.model.joints[joints[1]].at, -1, chain.model.joints[joints[0]].at);
}

void check_masses(const FloatingChain& chain) {
    const std::vector<Link>& links = chain.model.links;
    bool any = false;
    for (std::size_t k = 0; k < links.size(); ++k) {
        const bool massless = chain.inertia(k).mass.is_zero();
        any = any || !massless;
        if (!massless || chain.joints_of(k).size() > 1) continue;
        throw InputError(
            fmt::format("link {} has no mass, but at the end of a chain it needs one, or its bars "
                        "have no length. Give it a mass, or leave it out.",
                        quoted(links[k].name)));
    }
    if (!any) throw InputError("no link has any mass. Under \"links\", give each its own.");
}

void check_closing(const FloatingChain& chain, const BarPlan& plan) {
    const std::vector<Link>& links = chain.model.links;
    const auto binary = [&](std::size_t k) { return chain.joints_of(k).size() == 2; };
    if (plan.similar && !(chain.model.planar && links.size() == 4 && chain.elements == 3 &&
                          binary(0) && binary(1) && binary(2))) {
        throw InputError(
            "a similar linkage needs four links in one planar loop: only then is S a point of one "
            "of its bars. The ground is none of the four: give a four-bar's base as a link with a "
            "mass, or leave \"similar\" out.");
    }
    for (std::size_t k = plan.similar ? 0 : chain.elements; k < links.size(); ++k) {
        const auto joints = chain.joints_of(k);
        const Xyz span = to_xyz(span_of(chain, joints));
        if (length(span) == 0) {
            throw InputError(
                fmt::format("both joints of link {} lie at one point. Move them apart.",
                            quoted(links[k].name)));
        }
        const Xyz arm = to_xyz(added(chain.inertia(k).com, -1, chain.model.joints[joints[0]].at));
        const double off = length(across(arm, direction(span)));
        // A centre this near to the line, for the link's length, is off it only by rounding.
        constexpr double on_line = 1e-13;
        if (chain.model.planar || chain.inertia(k).mass.is_zero() || off <= on_line * length(span))
            continue;
        throw InputError(fmt::format(
            "link {} closes a loop in space, so its centre of mass must lie on the line of its "
            "joints, but it is {:.3g} m off. Move it, or choose another under \"bars: closing\".",
            quoted(links[k].name), off));
    }
}

void check_plan(const FloatingChain& chain, const BarPlan& plan) {
    const Matrix anywhere(chain.elements, Row(3));
    std::vector<std::string> names;
    for (const LinkagePart& part : linkage_on(chain, plan, anywhere).parts)
        names.push_back(part.name);
    names.erase(names.begin(), names.begin() + std::ssize(chain.model.links));
    bool off_axis = plan.all.centre && !plan.all.centre->across.is_zero();
    for (const auto& [name, stock] : plan.each) {
        off_axis = off_axis || (stock.centre && !stock.centre->across.is_zero());
        if (std::ranges::count(names, name) != 0) continue;
        throw InputError(fmt::format(
            "bars: each: there is no bar {}.{} Without \"each\", the answer lists them.",
            quoted(name), suggestion(name, names)));
    }
    if (off_axis && !chain.model.planar)
        throw InputError(
            "bars: in space, a bar's centre of mass lies on its axis. Give one value.");
    if (!plan.ties.empty() && !plan.similar)
        throw InputError("bars: \"ties\" belong to the similar linkage. Add \"similar: true\".");
}

void check_lengths(const FloatingChain& chain, const PrincipalLinkage& linkage) {
    double longest = 0;
    for (const LinkagePin& pin : linkage.pins)
        longest = std::max(longest, length(to_xyz(total(pin.reach))));
    for (std::size_t k = chain.model.links.size(); k < linkage.parts.size(); ++k) {
        const LinkagePart& bar = linkage.parts[k];
        const double size = length(to_xyz(linkage.span(bar.ends[0], bar.ends[1])));
        if (size > least * least * longest) continue;
        throw InputError(fmt::format(
            "bar {} would have no length, which leaves its parallelogram flat in every pose. Move "
            "the centre of mass of link {} away from its joint{}.",
            bar.name, quoted(chain.model.links[bar.turns_with].name),
            chain.joints_of(bar.turns_with).size() > 1 ? ", or change its mass" : ""));
    }
}

/// The least angle by which a parallelogram is short of lying flat.
double room_of(Synthesis& synthesis) {
    const PrincipalLinkage& linkage = synthesis.linkage;
    double room = 1;
    for (const auto& [corner, left, right, opposite] : linkage.parallelograms) {
        if (is_zero(linkage.span(corner, left)) || is_zero(linkage.span(corner, right))) continue;
        const Xyz a = direction(to_xyz(linkage.span(corner, left)));
        const Xyz b = direction(to_xyz(linkage.span(corner, right)));
        const double angle = std::atan2(length(cross(a, b)), std::abs(dot(a, b)));
        room = std::min(room, angle);
        if (angle >= least) continue;
        const auto link_of = [&, from = corner](std::size_t to) {
            const auto part =
                std::ranges::find_first_of(linkage.pins[from].parts, linkage.pins[to].parts);
            return quoted(synthesis.chain.model.links[linkage.parts[*part].turns_with].name);
        };
        const std::string message = fmt::format(
            "At this pose the parallelogram of {} lies flat, so the linkage could fold the wrong "
            "way. Give the chain in a pose with link {} turned against link {}.",
            listed({linkage.pins[corner].name, linkage.pins[left].name, linkage.pins[opposite].name,
                    linkage.pins[right].name}),
            link_of(left), link_of(right));
        if (synthesis.chain.model.planar) throw InputError("a" + message.substr(1));
        synthesis.notices.push_back(message);
        break;
    }
    return room;
}

/// A pin of several parts is a joint from the first of them, or from the ground, to each other.
Model model_of(const FloatingChain& chain, const PrincipalLinkage& linkage) {
    Model model = chain.model;
    model.name += model.name.empty() ? "Principal vector linkage" : "";
    for (std::size_t k = model.links.size(); k < linkage.parts.size(); ++k) {
        const LinkagePart& bar = linkage.parts[k];
        model.links.push_back(
            {bar.name, Inertia{bar.mass, linkage.place(bar.com), flat_tensor(bar.inertia)}});
    }
    std::set<std::string> taken;
    for (const LinkagePin& pin : linkage.pins) taken.insert(pin.name);
    for (std::size_t k = chain.ends.size(); k < linkage.pins.size(); ++k) {
        const LinkagePin& pin = linkage.pins[k];
        std::vector<std::string> names;
        if (k == linkage.pivot) names.push_back(ground);
        for (const std::size_t part : pin.parts) names.push_back(linkage.parts[part].name);
        for (std::size_t other = 1; other < names.size(); ++other) {
            std::string name = other == 1 ? pin.name : fmt::format("{}_{}", pin.name, other);
            while (other > 1 && !taken.insert(name).second) name += '_';
            model.joints.push_back({name,
                                    JointType::revolute,
                                    {names[0], names[other]},
                                    linkage.place(pin.reach),
                                    {{0, 0, 1}}});
        }
    }
    model.rounded = false;
    return model;
}

MomentMatrix moment_matrix(const FloatingChain& chain, const PrincipalLinkage& linkage) {
    using Complex = std::complex<double>;
    const auto complex = [](const Row& v) { return Complex(to_double(v[0]), to_double(v[1])); };
    const std::size_t count = chain.model.links.size();
    MomentMatrix result{{}, Grid<Complex>(count, std::vector<Complex>(count))};
    std::vector<Complex> units;
    for (std::size_t k = 0; k < count; ++k) {
        const auto& [from, to] = result.directions.emplace_back(baseline(chain, k));
        units.push_back(std::polar(1.0, std::arg(complex(linkage.span(from, to)))));
    }
    for (const LinkagePart& part : linkage.parts) {
        result.entries[part.turns_with][part.turns_with] += to_double(part.inertia);
        for (std::size_t j = 0; j < chain.elements; ++j) {
            const Complex left = complex(share(part.com, j)) / units[j];
            result.entries[j][j] += to_double(part.mass) * std::norm(left);
            for (std::size_t k = j + 1; k < chain.elements; ++k) {
                result.entries[j][k] +=
                    to_double(part.mass) * std::conj(left) * complex(share(part.com, k)) / units[k];
                result.entries[k][j] = std::conj(result.entries[j][k]);
            }
        }
    }
    return result;
}

}  // namespace

std::array<std::size_t, 2> baseline(const FloatingChain& chain, std::size_t link) {
    const auto joints = link < chain.elements ? chain.tree_joints_of(link) : chain.joints_of(link);
    for (const std::size_t other : joints) {
        if (!is_zero(span_of(chain, {joints[0], other}))) return {joints[0], other};
    }
    const std::size_t principal_point = chain.ends.size() + link;
    return {principal_point, joints.empty() ? principal_point : joints[0]};
}

Synthesis synthesize(const Model& model, BarPlan plan, double tolerance) {
    Synthesis result;
    result.chain = floating_chain(model, plan.closing, result.notices);
    FloatingChain& chain = result.chain;
    make_rational(chain.model, plan);
    check_masses(chain);
    check_closing(chain, plan);
    check_plan(chain, plan);
    result.linkage = principal_linkage(chain, plan);
    // In space, only the points and dimensions are given, and a dimension may be zero.
    if (chain.model.planar) check_lengths(chain, result.linkage);
    const double room = room_of(result);
    for (const LinkagePart& part : result.linkage.parts) result.mass += part.mass;
    if (!chain.model.planar) {
        result.checks = checked_with_parallelograms_imposed(result);
        return result;
    }
    Model design = model_of(chain, result.linkage);
    result.checks = checked_in_motion(result, design, room, tolerance);
    result.design = result.linkage.rounded ? in_doubles(std::move(design)) : std::move(design);
    if (!chain.ends.empty()) result.moments = moment_matrix(chain, result.linkage);
    return result;
}

}  // namespace poise
