#pragma once

// A limit on the time that a thread's work may take. Long loops look at it as they go.

#include <chrono>
#include <exception>
#include <optional>

namespace poise {

/// Unlike Undecided, it is never a reason to try another method.
struct TimeUp : std::exception {
    const char* what() const noexcept override { return "the time limit has passed"; }
};

using Deadline = std::optional<std::chrono::steady_clock::time_point>;
Deadline deadline_after(std::optional<double> seconds);
Deadline current_deadline();

/// This thread's deadline, while it lives.
class TimeLimit {
  public:
    explicit TimeLimit(Deadline deadline);
    TimeLimit(const TimeLimit&) = delete;
    TimeLimit& operator=(const TimeLimit&) = delete;
    ~TimeLimit();

  private:
    Deadline outer_;
};

/// Throws TimeUp once this thread's deadline has passed.
void check_time();

}  // namespace poise
