#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "algebra/exact/infix.hpp"
#include "algebra/exact/sign.hpp"
#include "algebra/linear/echelon.hpp"
#include "render/answer/answer.hpp"

namespace poise {
namespace {

/// The equation in decimals, with all the digits of a double if `digits` is 0.
std::string decimal_equation(const Row& row, const std::vector<std::string>& names,
                             int digits = 0) {
    std::string text;
    for (std::size_t k = 0; k < row.size(); ++k) {
        if (row[k].is_zero()) continue;
        const double value = to_double(row[k]);
        const std::string size = digits == 0 ? fmt::format("{}", std::abs(value))
                                             : fmt::format("{:.{}g}", std::abs(value), digits);
        if (!text.empty() || value < 0) text += text.empty() ? "-" : value < 0 ? " - " : " + ";
        text += size == "1" ? names[k] : fmt::format("{}*{}", size, names[k]);
    }
    return text + " = 0";
}

}  // namespace

std::vector<std::string> equations(const Matrix& rows, const std::vector<std::string>& names) {
    std::vector<std::string> result;
    for (const Row& row : rows) result.push_back(infix_sum(row, names) + " = 0");
    return result;
}

std::vector<std::string> led_equations(const Matrix& rows, const std::vector<std::string>& names) {
    std::vector<std::string> result;
    for (Row row : rows) {
        std::vector<std::string> own = names;
        const auto lead = static_cast<long>(std::ranges::min(
            leftmost(row.size()).columns, {},
            [&](std::size_t k) { return !(row[k] == 1 && length_power(names[k]) == 1); }));
        std::rotate(row.begin(), row.begin() + lead, row.begin() + lead + 1);
        std::rotate(own.begin(), own.begin() + lead, own.begin() + lead + 1);
        result.push_back(infix_sum(row, own) + " = 0");
    }
    return result;
}

std::vector<std::string> decimal_equations(const Matrix& rows,
                                           const std::vector<std::string>& names) {
    std::vector<std::string> result;
    for (const Row& row : rows) result.push_back(decimal_equation(row, names));
    return result;
}

std::vector<std::string> short_equations(const Matrix& rows,
                                         const std::vector<std::string>& names) {
    constexpr std::size_t longest = 14;
    constexpr int digits = 6;
    std::vector<std::string> result;
    for (const Row& row : rows) {
        if (std::ranges::all_of(row, [](const Scalar& x) { return infix(x).size() <= longest; })) {
            result.push_back(equations({row}, names).front());
            continue;
        }
        // By the first term of the highest power of length.
        const std::size_t lead = std::ranges::max(
            leftmost(row.size()).columns, {},
            [&](std::size_t k) { return row[k].is_zero() ? -1 : length_power(names[k]); });
        Row scaled_row(row.size());
        for (std::size_t k = 0; k < row.size(); ++k) {
            if (!row[k].is_zero())
                scaled_row[k] = approximate(row[k], 64) / abs(approximate(row[lead], 64));
        }
        result.push_back(decimal_equation(scaled_row, names, digits));
    }
    return result;
}

}  // namespace poise
