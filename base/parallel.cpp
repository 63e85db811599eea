#include "base/parallel.hpp"

#include <oneapi/tbb/parallel_for.h>
#include <oneapi/tbb/parallel_pipeline.h>
#include <oneapi/tbb/task_arena.h>

#include <algorithm>
#include <exception>
#include <vector>

#include "base/deadline.hpp"

namespace poise {

void for_each_index(std::size_t count, const std::function<void(std::size_t)>& work) {
    std::vector<std::exception_ptr> errors(count);
    const auto one = [&, deadline = current_deadline()](std::size_t k) {
        try {
            const TimeLimit limit(deadline);
            check_time();
            work(k);
        } catch (...) {
            errors[k] = std::current_exception();
        }
    };
    // A thread that waits here must not spend the caller's time on other work.
    tbb::this_task_arena::isolate(
        [&] { tbb::parallel_for(std::size_t{0}, count, one, tbb::simple_partitioner()); });
    for (const std::exception_ptr& error : errors) {
        if (error) std::rethrow_exception(error);
    }
}

void stream_in_order(std::size_t begin, std::size_t end,
                     const std::function<void(std::size_t)>& work,
                     const std::function<void(std::size_t)>& take, int threads) {
    // So that one slow item does not idle the other threads.
    constexpr std::size_t ahead = 32;
    const auto next = [&](tbb::flow_control& flow) {
        if (begin >= end) flow.stop();
        return begin++;
    };
    const auto step = [&](std::size_t index) {
        work(index);
        return index;
    };
    const int cores = tbb::this_task_arena::max_concurrency();
    const int used = threads == 0 ? cores : std::min(threads, cores);
    tbb::task_arena(used).execute([&] {
        tbb::parallel_pipeline(
            ahead * static_cast<std::size_t>(used),
            tbb::make_filter<void, std::size_t>(tbb::filter_mode::serial_in_order, next) &
                tbb::make_filter<std::size_t, std::size_t>(tbb::filter_mode::parallel, step) &
                tbb::make_filter<std::size_t, void>(tbb::filter_mode::serial_in_order, take));
    });
}

}  // namespace poise
