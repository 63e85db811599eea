#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <filesystem>
#include <numbers>
#include <set>

#include "algebra/exact/sign.hpp"
#include "algebra/text/spelling.hpp"
#include "base/errors.hpp"
#include "base/files.hpp"
#include "formats/model/sections.hpp"
#include "formats/syntax/csv_header.hpp"
#include "kinematics/motion/rounding.hpp"

namespace poise::reading {
namespace {

constexpr std::size_t least_rows = 4;
constexpr std::size_t most_rows = 100000;

std::size_t chosen_column(const Field& law, const CsvHeader& header, std::size_t width) {
    const bool has_header = !header.titles.empty();
    const auto wanted = law.find("column");
    if (!wanted) {
        if (width == 2) return 1;
        law.fail(fmt::format("the table has {} columns. {}Choose one with \"column\".", width,
                             has_header ? "" : "Give it a header. "));
    }
    if (!has_header) wanted->fail("the table has no header that names its columns");
    Names names;
    for (std::size_t k = 1; k < width; ++k) {
        const ColumnTitle& title = header.titles[k];
        names.push_back(title.cell == wanted->text() ? title.cell : title.name);
    }
    if (std::ranges::count(names, wanted->text()) > 1) wanted->fail("two columns have this name");
    return wanted->choice(names, "column") + 1;
}

/// What a column's numbers are multiplied by. A unit that only a title or comment names is not
/// taken, but draws a warning.
double scale_of(const Field& file, const Csv& csv, const CsvHeader& header, std::size_t column,
                const Unit& due, const std::string& path) {
    const ColumnTitle title = header.titles.empty() ? ColumnTitle() : header.titles[column];
    for (const CsvRemark& remark : csv.remarks) {
        const auto hint = title.unit.empty() ? hinted_unit(remark.text, due) : std::nullopt;
        if (!hint) continue;
        file.source().warnings.push_back(fmt::format(
            "{}this line mentions {}, but is no header, so column {} is read in {}. A header has a "
            "name for each column, with its unit in brackets.",
            location(path, remark.line), quoted(*hint), column + 1, to_string(due)));
        break;
    }
    return column_scale(title, due, location(path, header.line));
}

void add_sample(Tabulated& table, double time, double value, const std::string& where) {
    if (!table.times.empty() && (time - table.times.back()) * largest_value < 1) {
        throw InputError(fmt::format("{}times must rise, but {} s follows {} s", where, time,
                                     table.times.back()));
    }
    table.times.push_back(time);
    table.values.push_back(value);
}

/// The file's name is relative to the model's folder.
std::pair<std::string, std::string> path_and_text(const Field& file) {
    namespace fs = std::filesystem;
    const std::string path = (fs::path(file.source().path).parent_path() / file.name()).string();
    std::error_code ignored;
    if (path == "-" || fs::is_other(path, ignored)) file.fail("a table must be a regular file");
    try {
        return {path, read_file(path)};
    } catch (const InputError& error) {
        file.fail(error.what());
    }
}

/// Beside other separators than semicolons, a comma before three digits could mark thousands.
bool has_decimal_commas(const Csv& csv) {
    const auto is_decimal = [](const std::string& cell) {
        const std::size_t comma = cell.find(',');
        return comma != std::string::npos && number_in(cell, true) &&
               (cell.size() != comma + 4 || cell.starts_with("0,") || cell.starts_with("-0,"));
    };
    return csv.separator == ';' || std::ranges::any_of(csv.rows, [&](const CsvRow& row) {
               return std::ranges::any_of(row.cells, is_decimal);
           });
}

/// Takes the degree signs off a column, and says whether there were any. A bare 0 needs none.
bool strip_degrees(Csv& csv, std::size_t column, const std::string& path) {
    const std::string sign = "°";
    std::vector<CsvRow>& rows = csv.rows;
    if (std::ranges::none_of(rows,
                             [&](const CsvRow& row) { return row.cells[column].ends_with(sign); }))
        return false;
    for (CsvRow& row : rows) {
        std::string& cell = row.cells[column];
        if (cell.ends_with(sign)) {
            cell = trimmed(cell.substr(0, cell.size() - sign.size()));
        } else if (number_in(cell, true) != 0.0) {
            throw InputError(location(path, row.line) + quoted(cell) +
                             " has no degree sign, though others in its column do");
        }
    }
    return true;
}

/// `marks` gathers the decimal marks that the table has used, of which there may be only one.
double cell_value(const Csv& csv, std::size_t row, std::size_t column, bool decimal_comma,
                  std::set<char>& marks, const std::string& where) {
    const std::string& cell = csv.rows[row].cells[column];
    const auto value = number_in(cell, decimal_comma);
    if (!value || !std::isfinite(*value) || std::abs(*value) > largest_value) {
        throw InputError(
            fmt::format("{}column {}: {} is not a number of a size below {}{}", where, column + 1,
                        quoted(cell), largest_value,
                        !value && number_in(cell, true)
                            ? ". Its comma could mark thousands: write decimals with a point."
                            : ""));
    }
    if (const std::size_t mark = cell.find_first_of(".,"); mark != std::string::npos)
        marks.insert(cell[mark]);
    if (marks.size() > 1) throw InputError(where + "decimal points and commas are mixed");
    return *value;
}

Tabulated table_in_file(const Field& law, const Unit& unit) {
    const Field file = law.at("table");
    const auto [path, text] = path_and_text(file);
    file.source().tables.push_back(path);
    Csv csv = read_csv(text, path, most_rows);
    if (csv.rows.empty() || csv.rows[0].cells.size() < 2) {
        file.fail(path + " needs a column of times and one of values, with commas between them");
    }
    const std::size_t width = csv.rows[0].cells.size();
    const CsvHeader header = take_header(csv, path);
    const bool decimal_comma = has_decimal_commas(csv);
    const std::size_t chosen = chosen_column(law, header, width);
    const double tick = scale_of(file, csv, header, 0, si::second, path);
    double scale = scale_of(file, csv, header, chosen, unit, path);
    if (unit == si::radian && strip_degrees(csv, chosen, path)) scale = std::numbers::pi / 180;
    Tabulated table;
    std::set<char> marks;
    for (std::size_t k = 0; k < csv.rows.size(); ++k) {
        const std::string where = location(path, csv.rows[k].line);
        const auto number = [&](std::size_t column) {
            return cell_value(csv, k, column, decimal_comma, marks, where);
        };
        const double time = tick * number(0);
        add_sample(table, time, scale * number(chosen), where);
    }
    if (table.times.size() < least_rows) {
        file.fail(fmt::format("a spline needs {} rows or more, but {} has {}", least_rows, path,
                              table.times.size()));
    }
    return table;
}

Tabulated table_in_model(const Field& law, const Unit& unit) {
    const Field rows = law.at("table");
    if (const auto column = law.find("column")) column->fail("only a table in a file has columns");
    Tabulated table;
    for (const Field& row :
         rows.items(least_rows, most_rows, fmt::format("{} to {} rows", least_rows, most_rows))) {
        const auto pair = row.items(2, 2, "a time and a value, as in [0.1, 30 deg]");
        const double time = to_double(pair[0].value(si::second));
        add_sample(table, time, to_double(pair[1].value(unit)), row.message(""));
    }
    return table;
}

}  // namespace

Tabulated read_table(const Field& law, const Unit& unit) {
    Tabulated table =
        law.at("table").is_list() ? table_in_model(law, unit) : table_in_file(law, unit);
    const auto smooth = law.find("smooth");
    if (!smooth || !smooth->truth()) return table;
    if (auto fit = smoothed(table)) return std::move(*fit);
    smooth->warn("the table is exact, or too short to show any rounding, so it is used as it is");
    return table;
}

}  // namespace poise::reading
