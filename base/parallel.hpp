#pragma once

// Work on all cores, whose result does not depend on how many there are.

#include <cstddef>
#include <functional>

namespace poise {

/// Calls `work` with each index below `count`, under the caller's deadline. If any calls throw, the
/// exception of the least index is passed on.
void for_each_index(std::size_t count, const std::function<void(std::size_t)>& work);

/// Calls `work` with each index from `begin` up to `end`, and `take` with each in that order, as
/// soon as its work is done. It uses at most `threads` threads, or all cores for 0.
void stream_in_order(std::size_t begin, std::size_t end,
                     const std::function<void(std::size_t)>& work,
                     const std::function<void(std::size_t)>& take, int threads);

}  // namespace poise
