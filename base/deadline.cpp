#include "base/deadline.hpp"

#include <utility>

namespace poise {
namespace {

using Clock = std::chrono::steady_clock;
thread_local Deadline thread_deadline;

}  // namespace

Deadline deadline_after(std::optional<double> seconds) {
    if (!seconds) return std::nullopt;
    return Clock::now() +
           std::chrono::duration_cast<Clock::duration>(std::chrono::duration<double>(*seconds));
}

Deadline current_deadline() { return thread_deadline; }

TimeLimit::TimeLimit(Deadline deadline) : outer_(std::exchange(thread_deadline, deadline)) {}

TimeLimit::~TimeLimit() { thread_deadline = outer_; }

void check_time() {
    if (thread_deadline && Clock::now() > *thread_deadline) throw TimeUp();
}

}  // namespace poise
