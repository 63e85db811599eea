#pragma once

#include <cstddef>
#include <string_view>

/// The bounds that keep any input from exhausting time, memory or the stack.
namespace poise::proofs {

struct Limit {
    std::size_t most;
    std::string_view what;
};

namespace limits {
constexpr Limit bytes{16'000'000, "bytes in a certificate"};
constexpr Limit depth{32, "levels of nesting"};
constexpr Limit items{100'000, "items in an array"};
constexpr Limit characters{4'000, "characters in an expression"};
constexpr Limit digits{1'000, "digits in an integer"};
constexpr Limit power{64, "for a power"};
constexpr Limit factors{64, "factors in a product"};
constexpr Limit terms{100'000, "terms in a computed polynomial"};
constexpr Limit bits{40'000, "bits in a computed number"};
constexpr Limit degree{512, "for a computed power in a dimension"};
constexpr Limit expansion{2'000, "terms in an expanded dimension"};
constexpr Limit work{30'000'000, "steps of arithmetic"};

// For certificates with the key `linkage`. The first two replace `digits` and `work`.
constexpr Limit model_digits{20'000, digits.what};
constexpr Limit model_work{200'000'000, work.what};
constexpr Limit links{100, "moving links"};
constexpr Limit joints{300, "joints"};
constexpr Limit name{1'000, "bytes in a name"};
constexpr Limit modes{64, "modes"};
constexpr Limit order{256, "for the order of a motion"};
constexpr Limit relations{2'000, "relations"};
}  // namespace limits

/// Throws Unreadable, naming the limit, if `amount` passes it.
void respect(const Limit& limit, std::size_t amount);

/// Counts steps against the budget. A step is about one product of two small terms.
/// Small inputs can imply huge products, so the work is counted where it is done.
void spend(std::size_t steps);

/// Starts the count again, for a new certificate.
void reset_work(const Limit& budget);

}  // namespace poise::proofs
