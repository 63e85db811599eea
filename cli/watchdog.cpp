#include "cli/watchdog.hpp"

#include <condition_variable>
#include <cstdlib>
#include <iostream>
#include <mutex>

#include "base/files.hpp"
#include "cli/run.hpp"

namespace poise::cli {

Watchdog::Watchdog(std::ostream& err, Deadline deadline) {
    if (&err != &std::cerr || !deadline) return;
    thread_ =
        std::jthread([end = *deadline + std::chrono::seconds(1)](const std::stop_token& stop) {
            std::mutex mutex;
            std::unique_lock lock(mutex);
            std::condition_variable_any wake;
            if (wake.wait_until(lock, stop, end, [&] { return stop.stop_requested(); })) return;
            std::cerr << "poise: undecided: " << TimeUp().what() << "\n";
            abandon_drafts();
            std::_Exit(undecided);
        });
}

}  // namespace poise::cli
