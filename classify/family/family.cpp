#include "classify/family/family.hpp"

#include <algorithm>

namespace poise {
namespace {

Family four_bar() {
    return {
        .name = "four-bar",
        .title = "Planar four-bar",
        .dimensions = {bar_names.begin(), bar_names.end()},
        .scale = "",
        .of_bar = {0, 1, 2, 3},
        .preferred = {base_bar, input_bar, output_bar, coupler_bar},
        .reversals = {},
        .case_names = {{"input, coupler, output, base", "general"},
                       {"input, base, input, base", "parallelogram"},
                       {"input, input, base, base", "deltoid-1"},
                       {"base, output, output, base", "deltoid-2"},
                       {"base, base, base, base", "rhomboid"},
                       {"input, coupler, output, 0", "zero-base"}},
        .hints = {{{1, 2}, base_bar, {1, 8}}, {-1, coupler_bar, {1, 2}}, {2, coupler_bar, {1, 2}}}};
}

Family spherical() {
    return {.name = "spherical",
            .title = "Spherical four-bar",
            .dimensions = {bar_names.begin(), bar_names.end()},
            .angular = true,
            .scale = "",
            .of_bar = {0, 1, 2, 3},
            .preferred = {base_bar, input_bar, output_bar, coupler_bar},
            .reversals = {{0, 1}, {1, 2}, {2, 3}},
            // Moore's (2009) numbering.
            .case_names = {{"input, coupler, output, base", "general"},
                           {"input, base, input, base", "B1"},
                           {"base, output, output, base", "B2"},
                           {"input, input, base, base", "B3"},
                           {"base, base, base, base", "B4"},
                           {"input, pi - base, pi - input, base", "B5"},
                           {"pi - base, pi - output, output, base", "B6"},
                           {"input, pi - input, pi - base, base", "B7"},
                           {"base, pi - base, pi - base, base", "B8"},
                           {"pi - base, pi - base, base, base", "B9"},
                           {"pi - base, base, pi - base, base", "B10"},
                           {"pi/2, pi/2, pi/2, pi/2", "B11"}},
            .hints = {}};
}

Family bennett() {
    return {.name = "bennett",
            .title = "Bennett linkage",
            .dimensions = {"alpha", "beta"},
            .angular = true,
            .scale = "a",
            .of_bar = {0, 1, 0, 1},
            .preferred = {0, 1},
            .reversals = {},
            .case_names = {{"alpha, beta", "general"}, {"alpha, alpha", "folded"}},
            .hints = {}};
}

}  // namespace

const std::vector<Family>& families() {
    static const std::vector<Family> all{four_bar(), spherical(), bennett()};
    return all;
}

const Family* find_family(const std::string& name) {
    const auto found = std::ranges::find(families(), name, &Family::name);
    return found == families().end() ? nullptr : &*found;
}

Loop loop_of(const Family& family, const Shape& shape) {
    Loop loop{.bars = {}, .planar = !family.angular};
    for (std::size_t k = 0; k < loop.bars.size(); ++k) {
        const HalfAngle& value = shape[family.of_bar[k]];
        loop.bars[k] = family.angular ? Bar{family.scale.empty() ? Scalar() : value.sin(), value}
                                      : Bar{value.s, {}};
    }
    return loop;
}

}  // namespace poise
