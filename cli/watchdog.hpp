#pragma once

#include <ostream>
#include <thread>

#include "base/deadline.hpp"

namespace poise::cli {

/// Ends the process as undecided, if it still lives a second after the deadline: one call of FLINT
/// or of the checker cannot be interrupted. It does nothing unless `err` is standard error.
class Watchdog {
  public:
    Watchdog(std::ostream& err, Deadline deadline);

  private:
    std::jthread thread_;
};

}  // namespace poise::cli
