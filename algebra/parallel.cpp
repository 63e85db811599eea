#include "algebra/parallel.hpp"

#include <algorithm>
#include <atomic>
#include <exception>
#include <system_error>
#include <thread>
#include <vector>

#include "algebra/flint.hpp"

namespace poise {

void for_each_index(std::size_t count, const std::function<void(std::size_t)>& work) {
    std::atomic<std::size_t> next = 0;
    std::vector<std::exception_ptr> errors(count);
    const auto take_turns = [&] {
        for (std::size_t k = next++; k < count; k = next++) {
            try {
                work(k);
            } catch (...) {
                errors[k] = std::current_exception();
            }
        }
    };
    std::vector<std::jthread> others;
    try {
        while (others.size() + 1 <
               std::min<std::size_t>(count, std::thread::hardware_concurrency())) {
            others.emplace_back([&] {
                take_turns();
                // FLINT keeps caches for each thread.
                flint_cleanup();
            });
        }
    } catch (const std::system_error&) {
        // Where no more threads may start, those that there are do all the work.
    }
    take_turns();
    others.clear();
    for (const std::exception_ptr& error : errors) {
        if (error) std::rethrow_exception(error);
    }
}

}  // namespace poise
