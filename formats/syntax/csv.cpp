#include "formats/syntax/csv.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <string_view>

#include "base/errors.hpp"
#include "formats/syntax/keywords.hpp"

namespace poise::reading {
namespace {

constexpr std::size_t most_columns = 200;
constexpr std::size_t most_cells = 2'000'000;

/// The one splitter of records. A quote counts only at the start of a cell. Within quotes,
/// separators and line ends are text, and two quotes are one.
class RecordScanner {
  public:
    RecordScanner(std::string_view text, char separator)
        : rest_(text),
          ends_(separator == ' ' ? " \t\n" : std::string{separator, '\n'}),
          padding_(separator == '\t' ? " " : " \t") {}

    bool done() const { return rest_.empty(); }
    /// Whether a quote ran on to the end of the text.
    bool left_open() const { return left_open_; }
    /// The line on which the next record starts.
    std::string_view line() const { return rest_.substr(0, rest_.find('\n')); }
    int line_number() const { return line_number_; }
    void skip_line() { take(line().size() + 1); }

    /// It keeps the first cell past the limit on columns that is not empty, and no later one.
    CsvRow next() {
        CsvRow row{line_number_, {}};
        for (bool more = true; more;) {
            std::string cell = next_cell();
            if (row.cells.size() < most_columns + (cell.empty() ? 0 : 1))
                row.cells.push_back(std::move(cell));
            more = !done() && take(1) != "\n";
        }
        return row;
    }

  private:
    std::string_view take(std::size_t count) {
        const std::string_view part = rest_.substr(0, count);
        line_number_ += static_cast<int>(std::ranges::count(part, '\n'));
        rest_.remove_prefix(part.size());
        return part;
    }

    std::string next_cell() {
        take(rest_.find_first_not_of(padding_));
        if (!rest_.starts_with('"')) return std::string(take(rest_.find_first_of(ends_)));
        std::string cell;
        for (bool first = true; rest_.starts_with('"'); first = false) {
            take(1);
            cell.append(first ? "" : "\"").append(take(rest_.find('"')));
            left_open_ = take(1).empty();
        }
        // With text after them the quotes stay, so that "1"2 does not pass for 12.
        const std::string after(take(rest_.find_first_of(ends_)));
        return trimmed(after).empty() ? cell : '"' + cell + '"' + after;
    }

    std::string_view rest_;
    std::string ends_;
    std::string_view padding_;
    int line_number_ = 1;
    bool left_open_ = false;
};

bool is_numeral(const std::string& cell) {
    return !cell.empty() && cell.find_first_not_of("0123456789+-.,eE") == std::string::npos;
}

bool is_filled(const std::string& cell) { return !cell.empty(); }

/// What a spreadsheet shows in place of a number, as in #N/A, #DIV/0! or #####.
bool is_error_value(const std::string& cell) {
    const bool shouted =
        std::ranges::none_of(cell, [](char c) { return c == ' ' || (c >= 'a' && c <= 'z'); });
    return cell.starts_with('#') && shouted &&
           (cell.ends_with('!') || cell.ends_with('?') || cell.starts_with("#N/") ||
            cell == "#NV" || cell.starts_with("###"));
}

bool is_words(const CsvRow& row) {
    return !is_numeral(row.cells[0]) && !is_error_value(row.cells[0]);
}

/// Among the numbers, a comment needs a space after its #.
bool is_comment(const std::string& line, char separator, bool in_numbers) {
    if (line.find_first_not_of('#') == std::string::npos) return !line.empty();
    if (in_numbers) return line.starts_with("# ");
    const std::string first = line.substr(0, line.find(separator));
    const bool lost_number =
        is_error_value(first) && first != line &&
        (first.back() != '#' || is_numeral(line.substr(line.rfind(separator) + 1)));
    return line.starts_with('#') && !lost_number;
}

bool starts_with_number(const CsvRow& row) {
    const auto first = std::ranges::find_if(row.cells, is_filled);
    return first != row.cells.end() && is_numeral(*first);
}

CsvRow next_trimmed(RecordScanner& scanner) {
    CsvRow row = scanner.next();
    for (std::string& cell : row.cells) cell = trimmed(cell);
    return row;
}

/// The first that splits the most of the early rows into a number and more.
char separator_of(const std::string& text) {
    constexpr int rows_tried = 2000;
    char best = ',';
    int most = 0;
    for (const char separator : csv_separators) {
        RecordScanner scanner(text, separator);
        int count = 0;
        for (int k = 0; k < rows_tried && !scanner.done(); ++k) {
            const CsvRow row = next_trimmed(scanner);
            if (starts_with_number(row) && std::ranges::count_if(row.cells, is_filled) > 1) ++count;
        }
        // A later one must do far better, so that a faulty row does not change the choice.
        if (count > 2 * most) best = separator, most = count;
    }
    return best;
}

[[noreturn]] void refuse_table_size(const std::string& where, const char* what, std::size_t most) {
    throw InputError(fmt::format("{}this passes the limit on {} ({})", where, what, most));
}

Csv records_of(const std::string& text, const std::string& path, std::size_t most_rows) {
    Csv csv{separator_of(text), {}};
    bool in_numbers = false;
    std::size_t cells = 0;
    for (RecordScanner scanner(text, csv.separator); !scanner.done();) {
        const int number = scanner.line_number();
        const std::string line = trimmed(std::string(scanner.line()));
        // These only bound the memory: the table's own size shows once it is trimmed.
        if (csv.rows.size() + csv.remarks.size() > 2 * most_rows)
            refuse_table_size(location(path, number), "rows", most_rows);
        if (cells > 2 * most_cells) refuse_table_size(path + ": ", "cells", most_cells);
        if (is_comment(line, csv.separator, in_numbers)) {
            const std::size_t start = std::min(line.find_first_not_of('#'), line.size());
            if (!in_numbers) csv.remarks.push_back({number, trimmed(line.substr(start))});
            scanner.skip_line();
            continue;
        }
        CsvRow row = next_trimmed(scanner);
        if (scanner.left_open())
            throw InputError(location(path, number) + "a quote in this row is never closed");
        if (std::ranges::none_of(row.cells, is_filled)) continue;
        in_numbers = in_numbers || starts_with_number(row);
        cells += row.cells.size();
        csv.rows.push_back(std::move(row));
    }
    return csv;
}

/// Returns the width of the last row, without the columns that no row fills.
std::size_t trim_columns(std::vector<CsvRow>& rows) {
    std::size_t first = most_columns;
    std::size_t end = 0;
    for (const CsvRow& row : rows) {
        for (std::size_t k = 0; k < row.cells.size(); ++k) {
            if (is_filled(row.cells[k])) first = std::min(first, k), end = std::max(end, k + 1);
        }
    }
    const std::size_t width = std::min(end, rows.back().cells.size()) - first;
    for (CsvRow& row : rows) {
        row.cells.erase(row.cells.begin(), row.cells.begin() + static_cast<long>(first));
        while (row.cells.size() > width && row.cells.back().empty()) row.cells.pop_back();
    }
    return width;
}

/// Words alone in the first cell. A header that has lost a column is no title, and is refused.
bool is_title(const CsvRow& row, std::size_t width) {
    const std::vector<std::string>& cells = row.cells;
    return width > 1 && is_words(row) &&
           (std::none_of(cells.begin() + 1, cells.end(), is_filled) || cells[0].starts_with('#') ||
            cells[0].starts_with("sep="));
}

CsvRemark as_remark(const CsvRow& row, char separator) {
    std::string text;
    for (const std::string& cell : row.cells) text.append(cell).push_back(separator);
    text.pop_back();
    return {row.line, trimmed(text.substr(text.starts_with('#') ? 1 : 0))};
}

/// Moves the rows that stand above the table to the remarks.
void set_titles_aside(Csv& csv, std::size_t width) {
    std::size_t count = 0;
    for (; count < csv.rows.size(); ++count) {
        const CsvRow& row = csv.rows[count];
        // A title with separators in it shows only by the header that follows. Between spaces,
        // even a header's cells cannot be counted.
        const bool headed = count + 1 < csv.rows.size() && is_words(csv.rows[count + 1]);
        const bool other_width = row.cells.size() != width;
        const bool spaced = csv.separator == ' ' && (other_width || !is_numeral(row.cells.back()));
        const bool misfit = is_words(row) && ((headed && other_width) || spaced);
        if (!is_title(row, width) && !misfit) break;
        csv.remarks.push_back(as_remark(row, csv.separator));
    }
    csv.rows.erase(csv.rows.begin(), csv.rows.begin() + static_cast<long>(count));
    std::ranges::sort(csv.remarks, {}, &CsvRemark::line);
}

}  // namespace

std::string trimmed(const std::string& text) {
    std::string_view rest = text;
    for (std::size_t size = 0; size != rest.size();) {
        size = rest.size();
        for (const std::string_view space : {" ", "\t", "\u00a0", "\u202f"}) {
            if (rest.starts_with(space)) rest.remove_prefix(space.size());
            if (rest.ends_with(space)) rest.remove_suffix(space.size());
        }
    }
    return std::string(rest);
}

Csv read_csv(const std::string& text, const std::string& path, std::size_t most_rows) {
    Csv csv = records_of(plain_minus(plain_lines(text, path)), path, most_rows);
    if (csv.rows.empty()) return csv;
    const std::size_t width = trim_columns(csv.rows);
    set_titles_aside(csv, width);
    if (csv.rows.size() > most_rows)
        refuse_table_size(location(path, csv.rows[most_rows].line), "rows", most_rows);
    for (const CsvRow& row : csv.rows) {
        const CsvRow& top = csv.rows.front();
        if (row.cells.size() > most_columns)
            refuse_table_size(location(path, row.line), "columns", most_columns);
        if (row.cells.size() != top.cells.size()) {
            throw InputError(fmt::format("{}this row has {} cells, but line {} has {}",
                                         location(path, row.line), row.cells.size(), top.line,
                                         top.cells.size()));
        }
    }
    if (width * csv.rows.size() > most_cells) refuse_table_size(path + ": ", "cells", most_cells);
    return csv;
}

}  // namespace poise::reading

std::vector<std::string> poise::csv_cells(const std::string& record, char separator) {
    return reading::RecordScanner(record, separator).next().cells;
}

std::string poise::csv_cell(std::string text) {
    std::ranges::replace_if(
        text, [](unsigned char c) { return c < ' '; }, ' ');
    if (text.find_first_of("=+-@") == text.find_first_not_of(' ') && !text.empty())
        text.insert(0, "'");
    if (text.find_first_of(",;\"") == std::string::npos) return text;
    std::string escaped = "\"";
    for (const char c : text) escaped.append(c == '"' ? 2 : 1, c);
    return escaped + "\"";
}
