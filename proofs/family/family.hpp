#pragma once

#include <array>
#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "proofs/common/node.hpp"

namespace poise::proofs {

/// A signed sum of a family's dimensions, plus a multiple of pi.
struct Sum {
    std::array<int, 4> signs{};
    int pis = 0;
};

enum class Loop { four_bar, spherical, bennett };

struct Family {
    Loop loop;
    std::string_view noun;
    std::vector<std::string_view> dimensions;  ///< Those that a pattern gives.
    std::array<std::size_t, 4> bars;           ///< The dimension of input, coupler, output, base.
    std::vector<Sum> forms;                    ///< The change-point forms, linearly independent.
    std::size_t special;                       ///< How many of them vanish on a special geometry.
    std::vector<Sum> slacks;

    /// Whether the dimensions are angles.
    bool twisted() const { return loop != Loop::four_bar; }
};

Family read_family(const Node& node);

/// "sum `relation` 0", with the negative terms moved to the right and `texts` for the dimensions.
std::string spell(const Sum& sum, std::string_view relation, const std::vector<std::string>& texts);

/// The sums b ± i ± o ± c with an even number of minus signs. The last has none.
constexpr std::array<Sum, 4> even_sums{
    {{{1, -1, -1, 1}}, {{-1, -1, 1, 1}}, {{-1, 1, -1, 1}}, {{1, 1, 1, 1}}}};

}  // namespace poise::proofs
