#pragma once

// The names and units of a table's columns, wherever above the numbers they stand.

#include <optional>
#include <string>
#include <vector>

#include "algebra/text/units.hpp"
#include "formats/syntax/csv.hpp"

namespace poise::reading {

/// A column's title, as in "A (deg)" or "A [deg]".
struct ColumnTitle {
    /// The title as it was written.
    std::string cell;
    std::string name;
    std::string unit;
};

struct CsvHeader {
    int line = 0;
    /// One for each column, or none if there is no header.
    std::vector<ColumnTitle> titles;
};

/// Takes the header, and any row of units under it, out of the table's rows or remarks. Throws
/// InputError if the time is not the first column, or a column has two units.
CsvHeader take_header(Csv& csv, const std::string& path);

/// What a column's numbers are multiplied by. Throws InputError for a unit of the wrong kind, or
/// one that is only hinted at.
double column_scale(const ColumnTitle& title, const Unit& due, const std::string& where);

/// The first word of the text that is a unit of this kind, but not the SI one.
std::optional<std::string> hinted_unit(const std::string& text, const Unit& due);

/// The value of a cell that is a number and nothing else.
std::optional<double> number_in(std::string cell, bool decimal_comma);

}  // namespace poise::reading
