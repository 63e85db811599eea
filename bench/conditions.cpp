// From a linkage's geometry to its reduced conditions, against Singular and SymPy. Nothing is kept
// between calls.

#include <fmt/core.h>

#include "classify/general/conditions.hpp"
#include "classify/member/classify.hpp"
#include "formats/model/file.hpp"
#include "jobs.hpp"
#include "process.hpp"

namespace poise::bench {
namespace {

struct Member {
    std::string family;
    std::string stem;
    /// Lengths, or the tangents of half the twists.
    Row values;
    std::size_t rank;
    double aim_in_symbols;
};

Command singular(const std::string& stem, const std::string& kind, std::size_t rank) {
    return {{"Singular", "-q", "--no-tty", "--no-rc", "-u", kind, baseline("common.sing"),
             baseline(stem + ".sing")},
            fmt::format(" rank {}\n", rank)};
}

std::size_t rank_in_numbers(const Family& family, const Row& values) {
    Shape shape;
    for (const Scalar& value : values)
        shape.push_back(family.angular ? HalfAngle{numerator(value), denominator(value)}
                                       : HalfAngle{value, 1});
    const Loop loop = loop_of(family, shape);
    return vanishing_conditions(momentum_of(loop).parts, closure(loop), {}).dynamic.rows.size();
}

std::size_t rank_in_symbols(const Family& family, const Case& general) {
    const Loop loop = loop_of(family, shape_of(family, general.pattern));
    return vanishing_conditions(momentum_of(loop).parts, closure(loop), general.region)
        .dynamic.rows.size();
}

void add_member(const Member& member, Comparisons& comparisons) {
    const Family& family = *find_family(member.family);
    const std::string numbers = "/" + member.stem + "/numbers";
    const std::string symbols = "/" + member.stem + "/symbols";
    add_call("Poise" + numbers,
             [&family, member] { return rank_in_numbers(family, member.values) == member.rank; });
    add_peer("Singular" + numbers, singular(member.stem, "numbers", member.rank));
    add_peer("SymPy" + numbers, {{"/usr/bin/python3", baseline("families.py"), member.stem},
                                 fmt::format(" rank {}\n", member.rank)});
    comparisons.push_back({"Conditions, given dimensions: " + member.family,
                           "Poise" + numbers,
                           {"Singular" + numbers, "SymPy" + numbers},
                           5});
    add_call("Poise" + symbols, [&family, member, general = derive_cases(family).front()] {
        return rank_in_symbols(family, general) == member.rank;
    });
    add_peer("Singular" + symbols, singular(member.stem, "symbols", member.rank));
    comparisons.push_back({"Conditions in symbols: " + member.family,
                           "Poise" + symbols,
                           {"Singular" + symbols},
                           member.aim_in_symbols});
}

}  // namespace

void add_conditions(Comparisons& comparisons) {
    add_member({"four-bar", "four_bar", {2, 7, 6, 8}, 8, 3}, comparisons);
    add_member({"spherical",
                "spherical",
                {Rational(1, 5), Rational(1, 2), Rational(2, 3), Rational(3, 4)},
                15,
                30},
               comparisons);
    add_member({"bennett", "bennett", {Rational(1, 3), Rational(1, 2)}, 13, 3}, comparisons);

    constexpr std::size_t watt_rank = 13;
    add_call("Poise/watt",
             [model = *load_model(POISE_SOURCE_DIR "/examples/atlas/watt-six-bar.yaml", {}).model] {
                 return series_conditions(natural_equations(model), link_frames(model), nullptr)
                            .dynamic.rows.size() == watt_rank;
             });
    add_peer("Singular/watt", singular("watt", "numbers", watt_rank));
    comparisons.push_back({"Conditions of the Watt six-bar", "Poise/watt", {"Singular/watt"}, 20});
}

}  // namespace poise::bench
