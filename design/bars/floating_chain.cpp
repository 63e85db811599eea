#include "design/bars/floating_chain.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <bit>

#include "algebra/text/spelling.hpp"
#include "base/errors.hpp"

namespace poise {
namespace {

constexpr std::size_t most_loops = 20;

bool has(LinkSet set, std::size_t link) { return (set >> link & 1U) != 0; }

void check_joints(const Model& model) {
    for (const Joint& joint : model.joints) {
        if (!joint.kind().is_rigid() && !travels(joint)) continue;
        throw InputError(fmt::format(
            "joint {} {}", quoted(joint.name),
            travels(joint) ? "slides, but parallelograms can follow only links that turn about a "
                             "shared point. Use a revolute joint."
                           : "is fixed. Write its two links as one, with \"parts\"."));
    }
}

void check_links(const Model& model) {
    if (!model.gears.empty() || std::ranges::any_of(model.joints, &Joint::held) ||
        std::ranges::any_of(model.links, &Link::held)) {
        throw InputError(
            "the bars balance every motion of the free chain, so it takes no \"hold\", \"gears\" "
            "or \"rotors\". Add them to the model that is written for the design.");
    }
    for (const Link& link : model.links) {
        if (link.inertia) continue;
        throw InputError(
            fmt::format("link {} has no mass, but the bars' lengths follow from the masses. Under "
                        "\"links\", give it a mass, com and inertia.",
                        quoted(link.name)));
    }
}

Model floating(const Model& given, std::vector<std::string>& notices) {
    Model model;
    model.name = given.name;
    model.planar = given.planar;
    model.rounded = given.rounded;
    model.links = given.links;
    model.gravity = given.gravity;
    model.moment_about = given.moment_about;
    std::vector<std::string> dropped;
    for (const Joint& joint : given.joints) {
        if (!joins(joint, ground)) {
            model.joints.push_back(joint);
        } else {
            dropped.push_back(joint.name);
        }
    }
    if (!dropped.empty()) {
        notices.push_back(fmt::format(
            "Only the centre of mass may stand on the ground, so {} left out.{}",
            dropped.size() == 1 ? "joint " + dropped[0] + " is"
                                : "joints " + listed(dropped) + " are",
            dropped.size() == 1 ? ""
                                : " To keep the loop closed, make the base a link with a mass."));
    }
    if (is_driven(given) || !given.springs.empty() || !given.goals.masses.empty() ||
        !given.workspace.empty())
        notices.emplace_back("The file's motion, springs and limits are not carried over.");
    return model;
}

void find_ends(FloatingChain& chain) {
    chain.ends.clear();
    for (const Joint& joint : chain.model.joints) {
        chain.ends.push_back(
            {link_index(chain.model, joint.links[0]), link_index(chain.model, joint.links[1])});
    }
}

/// The first link that the others cannot reach without those left out, or else their number.
std::size_t first_apart(const FloatingChain& chain, const std::vector<bool>& left_out) {
    std::vector<bool> seen = left_out;
    const auto first_unseen = [&] {
        return static_cast<std::size_t>(std::find(seen.begin(), seen.end(), false) - seen.begin());
    };
    std::vector<std::size_t> front{first_unseen()};
    while (!front.empty()) {
        const std::size_t link = front.back();
        front.pop_back();
        if (seen[link]) continue;
        seen[link] = true;
        for (const std::size_t joint : chain.joints_of(link))
            front.push_back(chain.beyond(joint, link));
    }
    return first_unseen();
}

std::vector<bool> closing_links(const FloatingChain& chain, const std::vector<std::string>& chosen,
                                std::size_t loops) {
    const std::size_t count = chain.model.links.size();
    std::vector<bool> closing(count);
    const auto open_at = [&](std::size_t link) {
        const auto joints = chain.joints_of(link);
        if (loops == 0 || closing[link] || joints.size() != 2 ||
            closing[chain.beyond(joints[0], link)] || closing[chain.beyond(joints[1], link)])
            return false;
        closing[link] = true;
        closing[link] = first_apart(chain, closing) == count;
        if (closing[link]) --loops;
        return static_cast<bool>(closing[link]);
    };
    constexpr const char* rule =
        "A closing link lies on a loop, has two joints, and touches no other closing link.";
    for (const std::string& name : chosen) {
        if (!open_at(link_index(chain.model, name)))
            throw InputError(
                fmt::format("bars: closing: {} cannot be one. {}", quoted(name), rule));
    }
    for (std::size_t link = count; link-- > 0;) open_at(link);
    if (loops > 0) {
        throw InputError(fmt::format(
            "a loop is left with no link to close it. {} Choose them under \"bars: closing\", or "
            "open the loop.",
            rule));
    }
    return closing;
}

void find_ways(FloatingChain& chain) {
    const std::size_t n = chain.elements;
    chain.towards.assign(n, std::vector<std::size_t>(n));
    for (std::size_t start = 0; start < n; ++start) {
        for (const std::size_t first : chain.tree_joints_of(start)) {
            std::vector<std::array<std::size_t, 2>> front{{first, start}};
            while (!front.empty()) {
                const auto [joint, from] = front.back();
                front.pop_back();
                const std::size_t link = chain.beyond(joint, from);
                chain.towards[start][link] = first;
                for (const std::size_t next : chain.tree_joints_of(link)) {
                    if (next != joint) front.push_back({next, link});
                }
            }
        }
    }
}

[[noreturn]] void refuse_size(std::size_t links, const std::string& bars) {
    throw InputError(
        fmt::format("a tree of {} links needs {} bars, which passes the limit of {}. Join some "
                    "links into one, or balance the branches apart.",
                    links, bars, most_bars));
}

void find_sets(FloatingChain& chain) {
    std::size_t bars = 0;
    for (LinkSet set = 1; set < 1U << chain.elements; ++set) {
        const auto inner = std::ranges::count_if(chain.ends, [&](const auto& ends) {
            return std::max(ends[0], ends[1]) < chain.elements && has(set, ends[0]) &&
                   has(set, ends[1]);
        });
        if (inner + 1 != std::popcount(set)) continue;
        chain.sets.push_back(set);
        bars += chain.leaves(set).size();
    }
    if (bars > most_bars) refuse_size(chain.elements, std::to_string(bars));
    std::ranges::stable_sort(chain.sets, {}, [](LinkSet set) { return std::popcount(set); });
}

}  // namespace

std::vector<std::size_t> FloatingChain::joints_of(std::size_t link) const {
    std::vector<std::size_t> joints;
    for (std::size_t k = 0; k < ends.size(); ++k) {
        if (ends[k][0] == link || ends[k][1] == link) joints.push_back(k);
    }
    return joints;
}

std::vector<std::size_t> FloatingChain::tree_joints_of(std::size_t link) const {
    std::vector<std::size_t> joints = joints_of(link);
    std::erase_if(joints, [&](std::size_t joint) { return beyond(joint, link) >= elements; });
    return joints;
}

std::vector<std::size_t> FloatingChain::leaves(LinkSet set) const {
    std::vector<std::size_t> result;
    for (std::size_t link = 0; link < elements; ++link) {
        const auto inside = [&](std::size_t joint) { return has(set, beyond(joint, link)); };
        if (has(set, link) && std::ranges::count_if(tree_joints_of(link), inside) == 1)
            result.push_back(link);
    }
    return result;
}

FloatingChain floating_chain(const Model& model, const std::vector<std::string>& closing,
                             std::vector<std::string>& notices) {
    check_links(model);
    FloatingChain chain;
    chain.model = floating(model, notices);
    check_joints(chain.model);
    find_ends(chain);
    std::vector<Link>& links = chain.model.links;
    if (const std::size_t apart = first_apart(chain, std::vector<bool>(links.size()));
        apart < links.size()) {
        throw InputError(fmt::format(
            "no joints lead from link {} to link {}, and the ground does not count. Join them, or "
            "give each chain its own file.",
            quoted(links[0].name), quoted(links[apart].name)));
    }
    const std::size_t loops = chain.ends.size() + 1 - links.size();
    if (loops > most_loops) {
        throw InputError(
            fmt::format("the chain has {} loops, which passes the limit of {}", loops, most_loops));
    }
    // No tree has fewer bars than a series.
    const std::size_t n = links.size() - std::min(loops, links.size() - 1);
    if (n * (n - 1) > most_bars) refuse_size(n, fmt::format("at least {}", n * (n - 1)));

    const std::vector<bool> closes = closing_links(chain, closing, loops);
    links.clear();
    for (const bool last : {false, true}) {
        for (std::size_t k = 0; k < closes.size(); ++k) {
            if (closes[k] == last) links.push_back(model.links[k]);
        }
    }
    chain.elements = n;
    find_ends(chain);
    find_ways(chain);
    find_sets(chain);
    return chain;
}

}  // namespace poise
