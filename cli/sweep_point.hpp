#pragma once

#include <string>

#include "cli/grid.hpp"
#include "cli/verbs.hpp"

namespace poise::cli {

/// Answers the points of a grid. Several threads may ask at once.
class Sweeper {
  public:
    /// Both must outlive it. Prints the first readable point's warnings. Throws InputError for a
    /// fault that is the same at all points, such as an unknown parameter.
    Sweeper(const SweepGrid& grid, const Options& options, Streams streams);

    SweepTask task() const { return task_; }
    /// Its line of CSV, which holds any failure.
    std::string row(std::size_t point) const;

  private:
    std::vector<std::string> last_warnings() const;
    ModelFile file_at(std::size_t point) const;
    /// Settles the task, checks the options against the file, and gives their notices.
    std::vector<std::string> prepare(const ModelFile& file, std::size_t point);
    SweepCells cells_at(std::size_t point) const;

    const SweepGrid& grid_;
    const Options& options_;
    SweepTask task_;
    const Family* family_;
    /// Of a model file, which is read only once.
    std::string text_;
};

}  // namespace poise::cli
