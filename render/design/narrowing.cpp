#include "render/design/narrowing.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <vector>

#include "algebra/text/spelling.hpp"

namespace poise {
namespace {

/// The kinds' names, in the order of `Narrowing::Kind`.
constexpr std::array narrowing_kinds{"default_within", "default_max_mass", "cap",
                                     "left_out",       "symmetric",        "every_mode",
                                     "springs_kept"};

std::string default_limits_sentence(const Narrowings& alike, const char* what, const char* unit) {
    std::vector<std::string> limits;
    std::vector<std::string> reached;
    for (const Narrowing& each : alike) {
        limits.push_back(fmt::format("{:.4g} {} on {}", each.value, unit, each.link));
        if (each.reached) reached.push_back(each.link);
    }
    return fmt::format("By default, {} {}{}.", what, listed(limits),
                       reached.empty() ? ""
                                       : "; the design reaches this limit on " + listed(reached) +
                                             ", so a wider one may do better");
}

/// The sentence for one or more narrowings of the same kind.
std::string narrowing_sentence(const Narrowings& alike) {
    using Kind = Narrowing::Kind;
    std::vector<std::string> links;
    links.reserve(alike.size());
    for (const Narrowing& each : alike) links.push_back(each.link);
    switch (alike.front().kind) {
        case Kind::default_within:
            return default_limits_sentence(alike,
                                           "the distance of a mass from its pivot is at most", "m");
        case Kind::default_max_mass:
            return default_limits_sentence(alike, "the added mass is at most", "kg");
        case Kind::cap:
            return fmt::format(
                "For want of \"max_mass\" or \"within\", no body of more than about {:g} times the "
                "linkage's mass or inertia is tried on {}.",
                alike.front().value, listed(links, "or"));
        case Kind::left_out:
            return fmt::format(
                "No mass is tried on {}, which \"counterweights\" and \"layout\" leave out.",
                listed(links, "or"));
        case Kind::symmetric:
            return fmt::format(
                "On {}, only bodies that are symmetric about the axis of the idle spin are tried.",
                listed(links));
        case Kind::every_mode:
            return "The pose is a change point, so only designs that are balanced in every mode "
                   "found "
                   "through it are tried.";
        case Kind::springs_kept:
            break;
    }
    return "The springs keep their values, though they have bounds.";
}

}  // namespace

std::string narrowing_text(const Narrowings& narrowings) {
    if (narrowings.empty()) return "";
    std::string text = "The optimum and its bound hold only for a search that was narrowed.";
    for (std::size_t kind = 0; kind < narrowing_kinds.size(); ++kind) {
        Narrowings alike = narrowings;
        std::erase_if(alike, [&](const Narrowing& each) {
            return static_cast<std::size_t>(each.kind) != kind;
        });
        if (!alike.empty()) text.append(" ").append(narrowing_sentence(alike));
    }
    return text;
}

Json narrowing_json(const Narrowings& narrowings) {
    Json list = Json::array();
    for (const Narrowing& each : narrowings) {
        Json entry{{"kind", narrowing_kinds.at(static_cast<std::size_t>(each.kind))}};
        if (!each.link.empty()) entry["link"] = each.link;
        if (each.value > 0) {
            entry["value"] = each.value;
            entry["reached"] = each.reached;
        }
        entry["text"] = narrowing_sentence({each});
        list.push_back(std::move(entry));
    }
    return list;
}

}  // namespace poise
