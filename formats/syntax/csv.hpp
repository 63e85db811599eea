#pragma once

// Tables of text, as RFC 4180 defines them and as spreadsheets and scripts write them.

#include <string>
#include <vector>

namespace poise {

/// The cell on one line, and in quotes if it needs them. Text that a spreadsheet would run as a
/// formula gets an apostrophe.
std::string csv_cell(std::string text);
/// The cells of one record. A space as the separator stands for any run of spaces and tabs.
std::vector<std::string> csv_cells(const std::string& record, char separator = ',');

}  // namespace poise

namespace poise::reading {

/// The separators, in the order in which they are tried: beside the first two, a comma is a decimal
/// mark.
inline const std::string csv_separators = ";\t, ";

struct CsvRow {
    int line = 0;
    std::vector<std::string> cells;
};

/// A title, or a comment without its #.
struct CsvRemark {
    int line = 0;
    std::string text;
};

struct Csv {
    /// One of `csv_separators`.
    char separator = ',';
    /// All of one length, with no empty rows, and no empty columns at either side.
    std::vector<CsvRow> rows;
    /// Those above the first row of numbers.
    std::vector<CsvRemark> remarks{};
};

/// Throws InputError for ragged rows, a quote left open, or more than `most_rows`.
Csv read_csv(const std::string& text, const std::string& path, std::size_t most_rows);

/// The text without the spaces, tabs and no-break spaces at its ends.
std::string trimmed(const std::string& text);

}  // namespace poise::reading
