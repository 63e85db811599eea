#pragma once

#include <chrono>
#include <mutex>
#include <ostream>
#include <thread>

#include "verbs/context.hpp"

namespace poise::cli {

/// Shows what is being done and for how long, once a second has passed; or how many of some items
/// are done, and how long the rest will take. It writes nothing unless `err` is standard error and
/// that is a terminal.
class ProgressLine {
  public:
    explicit ProgressLine(std::ostream& err);

    void show(const verbs::Progress& progress);
    /// Until it is next drawn, so that other lines may be written.
    void hide();

  private:
    void count_seconds(const std::stop_token& stop, const std::string& task);
    void draw_bar(std::size_t done, std::size_t total);
    void draw(const std::string& text);

    std::ostream* err_;
    std::mutex mutex_;
    bool drawn_ = false;
    /// How many items were done when the bar was first drawn, and when that was.
    std::optional<std::size_t> first_;
    std::chrono::steady_clock::time_point start_;
    std::jthread clock_;
};

}  // namespace poise::cli
