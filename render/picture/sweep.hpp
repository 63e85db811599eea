#pragma once

// A sweep's rows, as docs/sweep.md describes them. Each is kept as its line of CSV, so that those
// read back from an interrupted run serve as well as new ones.

#include <string>
#include <vector>

#include "classify/answer/answer.hpp"
#include "design/masses/optimize.hpp"
#include "render/markup/document.hpp"
#include "render/picture/picture.hpp"

namespace poise {

struct SweepAxis {
    std::string name;
    std::string unit;
    double first = 0;
    double last = 0;
    long count = 0;
};

enum class SweepTask { classify, optimize, springs };

/// What follows a row's coordinates. It starts with the status, and ends with the message.
using SweepCells = std::vector<std::string>;

/// Of the mode of this name, or else of the one that can be balanced best. Throws InputError if
/// there is none such.
SweepCells verdict_cells(const Answer& answer, const std::string& mode);
SweepCells optimum_cells(const Optimum& optimum);
SweepCells spring_cells(double before, double after);
SweepCells unanswered_cells(SweepTask task, const std::string& status, const std::string& message);

/// With its last comma.
std::string row_start(const std::vector<double>& coordinates);
std::string row_line(const std::vector<double>& coordinates, const SweepCells& cells);

struct SweepTable {
    SweepTask task = SweepTask::classify;
    std::vector<SweepAxis> axes;
    std::vector<std::string> lines{};

    std::string header() const;
    /// Where a column stands among a line's cells.
    std::size_t column(const std::string& name) const;
};

/// As JSON, Markdown or LaTeX.
std::string write_sweep(const SweepTable& sweep, Format format);
Picture sweep_map(const SweepTable& sweep);

}  // namespace poise
