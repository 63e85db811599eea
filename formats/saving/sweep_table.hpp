#pragma once

// A sweep's rows, and the reader of the CSV file that an interrupted sweep left.

#include <optional>
#include <string>
#include <vector>

#include "classify/answer/answer.hpp"
#include "design/masses/narrowing.hpp"

namespace poise {

struct SweepAxis {
    std::string name;
    std::string unit;
    double first = 0;
    double last = 0;
    long count = 0;
};

enum class SweepTask { classify, optimize, springs };
enum class PointStatus { ok, undecided, failed };
std::string to_string(PointStatus status);

/// The verdicts of one mode at one point. With no `modes`, only the evidence means anything.
struct PointVerdicts {
    long modes = 0;
    std::string case_name{};
    std::string mode{};
    long mobility = 0;
    Verdict force{};
    long force_rank = 0;
    Verdict dynamic{};
    long dynamic_rank = 0;
    Evidence evidence{};

    friend bool operator==(const PointVerdicts&, const PointVerdicts&) = default;
};

struct SweepRow {
    /// The point's coordinates, in SI units.
    std::vector<double> at{};
    PointStatus status = PointStatus::ok;
    std::optional<PointVerdicts> verdicts{};
    /// An optimum's figures, in the order of `answer_columns`.
    std::vector<double> figures{};
    std::string message{};
    Narrowings narrowed{};
};

struct SweepTable {
    SweepTask task = SweepTask::classify;
    std::vector<SweepAxis> axes;
    std::vector<SweepRow> rows{};
};

/// The columns between a row's status and its message.
std::vector<std::string> answer_columns(SweepTask task);
/// All the columns.
std::vector<std::string> sweep_columns(const SweepTable& sweep);
std::string sweep_header(const SweepTable& sweep);

struct EarlierRows {
    std::string path{};
    std::vector<SweepRow> rows{};
    /// The size of the header and the whole rows. What follows them was cut short.
    std::size_t bytes = 0;
};
/// Nothing, if there is no such file. Throws InputError unless it has this sweep's columns.
EarlierRows read_earlier_rows(const std::string& path, const SweepTable& sweep);
[[noreturn]] void refuse_to_resume(const std::string& path, std::size_t line,
                                   const std::string& fault);

}  // namespace poise
