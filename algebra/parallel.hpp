#pragma once

#include <cstddef>
#include <functional>

namespace poise {

/// Calls `work` with each index below `count`, on all cores. If any calls throw, the exception of
/// the least index is passed on.
void for_each_index(std::size_t count, const std::function<void(std::size_t)>& work);

}  // namespace poise
