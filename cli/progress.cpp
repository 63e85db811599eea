#include "cli/progress.hpp"

#include <fmt/core.h>
#include <unistd.h>

#include <condition_variable>
#include <iostream>

namespace poise::cli {

ProgressLine::ProgressLine(std::ostream& err)
    : err_(&err == &std::cerr && isatty(STDERR_FILENO) != 0 ? &err : nullptr) {}

void ProgressLine::show(const verbs::Progress& progress) {
    if (err_ == nullptr) return;
    clock_ = {};
    if (progress.total > 0) return draw_bar(progress.done, progress.total);
    hide();
    if (progress.task.empty()) return;
    clock_ = std::jthread(
        [this, task = progress.task](const std::stop_token& stop) { count_seconds(stop, task); });
}

void ProgressLine::hide() {
    const std::lock_guard lock(mutex_);
    if (std::exchange(drawn_, false)) *err_ << "\r\033[K" << std::flush;
}

void ProgressLine::draw(const std::string& text) {
    const std::lock_guard lock(mutex_);
    drawn_ = true;
    *err_ << "\r" << text << "\033[K" << std::flush;
}

void ProgressLine::count_seconds(const std::stop_token& stop, const std::string& task) {
    std::mutex mutex;
    std::unique_lock lock(mutex);
    std::condition_variable_any wake;
    long seconds = 0;
    while (
        !wake.wait_for(lock, stop, std::chrono::seconds(1), [&] { return stop.stop_requested(); }))
        draw(fmt::format("poise: {}: {} s", task, ++seconds));
}

void ProgressLine::draw_bar(std::size_t done, std::size_t total) {
    constexpr std::size_t width = 30;
    const auto now = std::chrono::steady_clock::now();
    if (!first_) {
        first_ = done;
        start_ = now;
    }
    std::string text = fmt::format("[{:<{}}] {} of {}", std::string(width * done / total, '#'),
                                   width, done, total);
    if (done > *first_) {
        const std::chrono::duration<double> spent = now - start_;
        text += fmt::format(", {:.0f} s left", spent.count() * static_cast<double>(total - done) /
                                                   static_cast<double>(done - *first_));
    }
    draw(text);
}

}  // namespace poise::cli
