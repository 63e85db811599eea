#include "cli/arguments.hpp"

#include <map>

#include "base/files.hpp"
#include "cli/places.hpp"

namespace poise::cli {
namespace {

/// An option's value, which must be a number in this range.
Rational number(const std::string& option, const std::string& text, const Rational& low,
                const Rational& high, const Unit& unit = si::number) {
    return of_option(option, text, [&] {
        const Scalar value = parse_value(text, unit);
        if (value.is_rational() && low <= value.rational() && value.rational() <= high)
            return value.rational();
        throw InputError("give a number from " + decimal(low) + " to " + decimal(high));
    });
}

void check_outputs(const Options& options) {
    for (const std::string& other : {options.certificate, options.csv, options.svg}) {
        if (same_file(options.output, other))
            throw InputError(other + " is named for two outputs. Give each its own file.");
    }
    if (same_file(options.svg, options.csv) || same_file(options.svg, options.certificate))
        throw InputError(options.svg + " is named for two outputs. Give each its own file.");
    if (options.svg == "-")
        throw InputError("--svg needs a file's name, since the answer takes standard output");
    if (options.certificate == "-")
        throw InputError(
            "--certificate needs a file's name, since the answer takes standard output");
}

Assignments assignments_of(const std::vector<std::string>& words) {
    Assignments result;
    for (const std::string& each : words) {
        const std::size_t mark = each.find('=');
        if (mark == std::string::npos || mark == 0) {
            throw InputError(quoted(each) +
                             " is not of the form name=value. Quote a value that has spaces, as in "
                             "'base=25 mm'.");
        }
        result.emplace_back(each.substr(0, mark), each.substr(mark + 1));
    }
    return result;
}

}  // namespace

Options options_of(const Arguments& arguments) {
    static const std::map<std::string, Format> formats{{"text", Format::text},
                                                       {"json", Format::json},
                                                       {"markdown", Format::markdown},
                                                       {"latex", Format::latex}};
    Options options = arguments.options;
    if (!formats.contains(arguments.format)) {
        throw InputError(
            "unknown format " + quoted(arguments.format) + ": use text, json, markdown or latex" +
            (arguments.format == "csv" ? ". For loads over time, give simulate --csv FILE." : ""));
    }
    options.format = formats.at(arguments.format);
    options.assignments = assignments_of(arguments.assignments);
    options.at = assignments_of(arguments.at);
    if (arguments.length)
        options.length = number("--length", *arguments.length, {1, 1000}, 10).to_double();
    if (arguments.snap) options.assignments.emplace_back("snap", *arguments.snap);
    if (arguments.samples) {
        constexpr long most_samples = 1'000'000'000;
        const Scalar given = of_option("--samples", *arguments.samples,
                                       [&] { return parse_value(*arguments.samples); });
        if (given.is_rational() && given.rational() > most_samples)
            throw InputError("--samples passes the limit on samples (" +
                             std::to_string(most_samples) + ")");
        const auto samples = given.is_rational() ? given.rational().to_long() : std::nullopt;
        if (!samples || *samples < 1 || options.csv.empty()) {
            throw InputError(
                "--samples takes a positive whole number, and sets the steps of --csv. The RMS "
                "values and peaks choose their own.");
        }
        options.samples = *samples;
    }
    if (arguments.tolerance)
        options.tolerance = number("--tolerance", *arguments.tolerance, 0, {1, 10000}).to_double();
    if (arguments.time_limit) {
        options.time_limit =
            number("--time-limit", *arguments.time_limit, {1, 1000}, 10'000'000, si::second)
                .to_double();
    }
    if (arguments.jobs) {
        const auto jobs = number("--jobs", *arguments.jobs, 1, 10'000).to_long();
        if (!jobs) throw InputError("--jobs takes a whole number");
        options.sweep.jobs = static_cast<int>(*jobs);
    }
    check_outputs(options);
    return options;
}

}  // namespace poise::cli
