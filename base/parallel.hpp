#pragma once

// Work on all cores, whose result does not depend on how many there are.

#include <cstddef>
#include <functional>
#include <string>

namespace poise {

/// Calls `work` with each index below `count`, under the caller's deadline. If any calls throw, the
/// exception of the least index is passed on.
void for_each_index(std::size_t count, const std::function<void(std::size_t)>& work);

/// Hands `take` the result of `work` for each index from `begin` up to `end`, in that order, as
/// soon as it is there. It uses at most `threads` threads, or all cores for 0.
void stream_in_order(std::size_t begin, std::size_t end,
                     const std::function<std::string(std::size_t)>& work,
                     const std::function<void(const std::string&)>& take, int threads);

}  // namespace poise
