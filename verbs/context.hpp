#pragma once

// What a front end gives a verb beside its request: a deadline, and where to tell of its work.

#include <functional>
#include <string>
#include <vector>

#include "base/deadline.hpp"

namespace poise::verbs {

struct Notice {
    enum class Kind {
        /// `text` is a reader's doubt about the model.
        warning,
        /// `text` is why the checker refused the certificate.
        uncertified,
        /// `names` are undefined, and are taken as symbols.
        symbols,
        /// `decouple` does not keep to the model's limits on masses.
        mass_limits_ignored,
        /// The robot's file at the path `text` cannot hold the parts `names`.
        parts_left_out,
        /// The robot's file at the path `text` lacks the closing joints `names`.
        joints_left_out
    };
    Kind kind;
    std::string text{};
    std::vector<std::string> names{};
};

struct Progress {
    /// As in "optimising". It is empty once the work has ended.
    std::string task{};
    /// Both are zero for work that has no count.
    std::size_t done = 0;
    std::size_t total = 0;
};

struct Context {
    Deadline deadline{};
    std::function<void(const Progress&)> progress = [](const Progress&) {};
    std::function<void(const Notice&)> notice = [](const Notice&) {};
    /// Hears of the files that a subject was read from, before the work. It may throw to refuse.
    std::function<void(const std::vector<std::string>&)> inputs = [](const auto&) {};
};

/// While it lives, this thread keeps to the context's deadline, and the task is in progress.
class Task {
  public:
    Task(const Context& context, const std::string& name)
        : context_(context), limit_(context.deadline) {
        context.progress({name});
    }
    Task(const Task&) = delete;
    Task& operator=(const Task&) = delete;
    ~Task() { context_.progress({}); }

  private:
    const Context& context_;
    TimeLimit limit_;
};

constexpr const char* out_of_memory = "this passes the limit on memory that the system sets";

}  // namespace poise::verbs
