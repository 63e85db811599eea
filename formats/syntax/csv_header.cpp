#include "formats/syntax/csv_header.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <charconv>
#include <map>

#include "algebra/exact/sign.hpp"
#include "algebra/text/spelling.hpp"
#include "base/errors.hpp"
#include "formats/syntax/yaml_tree.hpp"

namespace poise::reading {
namespace {

using Cells = std::vector<std::string>;

ColumnTitle column_title(const std::string& cell) {
    const std::size_t open = cell.find_last_of("([");
    if (open == std::string::npos || !(cell.ends_with(')') || cell.ends_with(']')))
        return {cell, cell, ""};
    return {cell, trimmed(cell.substr(0, open)),
            trimmed(cell.substr(open + 1, cell.size() - open - 2))};
}

/// Headers spell units out more often than formulas do.
std::optional<Quantity> header_unit(const std::string& word) {
    static const std::map<std::string, std::string> symbols{
        {"°", "deg"},         {"º", "deg"},          {"degree", "deg"},    {"deg", "deg"},
        {"radian", "rad"},    {"sec", "s"},          {"second", "s"},      {"msec", "ms"},
        {"minute", "min"},    {"millisecond", "ms"}, {"metre", "m"},       {"meter", "m"},
        {"millimetre", "mm"}, {"millimeter", "mm"},  {"centimetre", "cm"}, {"centimeter", "cm"},
        {"µm", "um"},         {"micron", "um"},      {"inch", "in"},       {"inches", "in"},
        {"feet", "ft"},       {"revolution", "rev"}};
    const std::string lower = lower_case(word);
    auto found = symbols.find(lower);
    if (found == symbols.end() && lower.ends_with('s'))
        found = symbols.find(lower.substr(0, lower.size() - 1));
    return find_unit(found == symbols.end() ? lower : found->second);
}

bool is_time(const std::string& cell) {
    const std::string name = lower_case(column_title(cell).name);
    return name == "t" || name == "time";
}

/// The unit of a cell in a row of units, with brackets or without.
std::string unit_in(const std::string& cell) {
    const ColumnTitle title = column_title(cell);
    return title.name.empty() ? title.unit : cell;
}

bool is_unit_of_time(const std::string& word) {
    const auto unit = header_unit(word);
    return unit && unit->unit == si::second;
}

bool has_number(const Cells& cells) {
    return std::ranges::any_of(
        cells, [](const std::string& cell) { return number_in(cell, true).has_value(); });
}

bool is_row_of_units(const Cells& cells) {
    const auto is_unit = [](const std::string& cell) {
        return header_unit(unit_in(cell)).has_value();
    };
    return !number_in(cells[0], true) &&
           (cells[0].empty() ? std::ranges::any_of(cells, is_unit) && !has_number(cells)
                             : is_unit_of_time(unit_in(cells[0])));
}

/// Whether the cells name a time or a unit, as a title would not.
bool looks_like_header(const Cells& cells) {
    return std::ranges::any_of(cells, [](const std::string& cell) {
        return is_time(cell) || header_unit(column_title(cell).unit) ||
               header_unit(cell.substr(cell.find_last_of(" _/") + 1));
    });
}

/// A first row with a slip in it must not be dropped as a header.
bool is_header(const Cells& cells) {
    return !number_in(cells[0], true) && cells[0].find_first_of("0123456789+-.#") != 0 &&
           !(cells.size() == 2 && number_in(cells[1], true));
}

/// A remark need not be split as the numbers are: NumPy writes it as it was given.
std::optional<Cells> cells_of_remark(const std::string& text, char own, std::size_t width) {
    for (const char separator : (own == ' ' ? "" : std::string(1, own)) + csv_separators) {
        Cells cells;
        for (const std::string& part : csv_cells(text, separator)) {
            const std::string cell = trimmed(part);
            const bool of_last = separator == ' ' && cell.find_first_of("([") == 0 &&
                                 !cells.empty() && column_title(cells.back()).unit.empty();
            if (of_last) cells.back() += " " + cell;
            if (!of_last) cells.push_back(cell);
        }
        while (cells.size() > width && cells.back().empty()) cells.pop_back();
        if (cells.size() != width || !is_header(cells)) continue;
        const bool timed = is_time(cells[0]) || is_row_of_units(cells) ||
                           is_unit_of_time(column_title(cells[0]).unit);
        const bool all_names = std::ranges::all_of(cells, [](const std::string& cell) {
            const std::string unit = column_title(cell).unit;
            return !cell.empty() && (unit.empty() || header_unit(unit));
        });
        if (timed || (separator == own && all_names)) return cells;
    }
    return std::nullopt;
}

/// Puts the remark that is most like a header, and any remark of units under it, back as rows.
void restore_header(Csv& csv, bool units_in_rows) {
    std::vector<CsvRow> found;
    for (const CsvRemark& remark : csv.remarks) {
        auto cells = cells_of_remark(remark.text, csv.separator, csv.rows[0].cells.size());
        if (!cells) continue;
        const bool under_names = found.size() == 1 && !units_in_rows && is_row_of_units(*cells);
        const auto merit = [](const Cells& each) {
            return std::pair(is_time(each[0]), looks_like_header(each));
        };
        if (!under_names && !found.empty() && merit(*cells) < merit(found[0].cells)) continue;
        if (!under_names) found.clear();
        found.push_back({remark.line, std::move(*cells)});
    }
    std::erase_if(csv.remarks, [&](const CsvRemark& remark) {
        return std::ranges::count(found, remark.line, &CsvRow::line) != 0;
    });
    csv.rows.insert(csv.rows.begin(), found.begin(), found.end());
}

void add_units(CsvHeader& header, const CsvRow& row, const std::string& path) {
    for (std::size_t k = 0; k < row.cells.size(); ++k) {
        ColumnTitle& title = header.titles[k];
        const std::string unit = unit_in(row.cells[k]);
        if (unit.empty()) continue;
        const auto above = header_unit(title.unit);
        const auto below = header_unit(unit);
        if (above && below && (above->value != below->value || above->unit != below->unit)) {
            throw InputError(fmt::format("{}column {} has the unit {} here. Keep one of the two.",
                                         location(path, row.line), quoted(title.cell),
                                         quoted(unit)));
        }
        if (!above) title.unit = unit;
    }
}

}  // namespace

std::optional<double> number_in(std::string cell, bool decimal_comma) {
    if (decimal_comma) std::ranges::replace(cell, ',', '.');
    if (cell.starts_with('+') && !cell.starts_with("+-")) cell.erase(0, 1);
    double value = 0;
    const char* const end = cell.data() + cell.size();
    const auto [stop, error] = std::from_chars(cell.data(), end, value);
    if (error != std::errc() || stop != end) return std::nullopt;
    return value;
}

CsvHeader take_header(Csv& csv, const std::string& path) {
    std::vector<CsvRow>& rows = csv.rows;
    // A title with as many cells as the table shows only by the header that follows.
    while (rows.size() > 1 && is_time(rows[1].cells[0]) && !number_in(rows[0].cells[0], true) &&
           !looks_like_header(rows[0].cells))
        rows.erase(rows.begin());
    if (const bool units = is_row_of_units(rows[0].cells); units || !is_header(rows[0].cells))
        restore_header(csv, units);
    if (!is_header(rows[0].cells)) return {};
    CsvHeader header{rows[0].line, {}};
    for (const std::string& cell : rows[0].cells) header.titles.push_back(column_title(cell));
    if (!is_time(rows[0].cells[0]) && std::ranges::any_of(rows[0].cells, is_time))
        throw InputError(location(path, header.line) + "the time must be the first column");
    const bool two_rows = rows.size() > 1 && is_row_of_units(rows[1].cells);
    if (two_rows) add_units(header, rows[1], path);
    if (!two_rows && is_row_of_units(rows[0].cells)) {
        for (ColumnTitle& title : header.titles) {
            if (header_unit(title.cell)) title.unit = title.cell;
        }
    }
    rows.erase(rows.begin(), rows.begin() + (two_rows ? 2 : 1));
    return header;
}

std::optional<std::string> hinted_unit(const std::string& text, const Unit& due) {
    if (due == si::radian && text.find("°") != std::string::npos) return "deg";
    const auto in_word = [](char c) {
        return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '\xC2' || c == '\xB5';
    };
    for (auto start = text.begin(); start != text.end();) {
        const auto end = std::find_if_not(start, text.end(), in_word);
        const std::string word(start, end);
        // These are common words too, and count only where a unit would stand.
        const bool common = word == "in" || word == "min" || word == "turn" || word == "rev";
        const bool placed =
            start != text.begin() && (end == text.end() || *end == ')' || *end == ']');
        const auto unit = header_unit(word);
        if (unit && unit->unit == due && unit->value != Scalar(1) && (!common || placed))
            return word;
        start = std::find_if(end, text.end(), in_word);
    }
    return std::nullopt;
}

double column_scale(const ColumnTitle& title, const Unit& due, const std::string& where) {
    if (title.unit.empty()) {
        // "angle_deg" must not pass for radians.
        const auto hint = hinted_unit(title.cell, due);
        const bool degrees = lower_case(title.cell).find("deg") != std::string::npos ||
                             title.cell.find("°") != std::string::npos;
        if (!hint && !degrees) return 1;
        throw InputError(fmt::format("{}column {}: put its unit in brackets, as in \"A ({})\"",
                                     where, quoted(title.cell), hint.value_or("deg")));
    }
    const auto unit = header_unit(title.unit);
    if (unit && unit->unit == due) return to_double(unit->value);
    throw InputError(
        fmt::format("{}column {}: wrong unit: {} is due, or another of its kind, not {}", where,
                    quoted(title.cell), to_string(due), quoted(title.unit)));
}

}  // namespace poise::reading
