#include "formats/model/overrides.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <set>

#include "algebra/text/spelling.hpp"
#include "algebra/text/tokens.hpp"
#include "base/errors.hpp"

namespace poise::reading {
namespace {

Quantity no_parameter(const std::string& name) { throw UnknownName(name); }

/// Where the unit starts in a text such as "600 kg mm^2".
std::size_t start_of_unit(const std::string& text) {
    const std::vector<Token> tokens = tokenize(text);
    const auto name = std::ranges::find(tokens, Token::Kind::name, &Token::kind);
    return name == tokens.end() ? text.size() : name->column - 1;
}

/// The unit at the end of the entry, or else of a parameter that it uses, if it is of this kind.
std::string written_unit(const Field& entry, const Unit& kind, const std::vector<Field>& parameters,
                         std::set<std::string>& seen) {
    if (!entry.is_text() || !seen.insert(entry.key()).second) return "";
    const std::string& text = entry.text();
    const std::size_t first = start_of_unit(text);
    for (std::size_t start = first; start < text.size(); ++start) {
        if (start > first && text[start - 1] != ' ') continue;
        try {
            std::string unit = text.substr(start);
            if (parse_quantity("1 " + unit, no_parameter).unit == kind) return unit;
        } catch (const InputError&) {
            continue;
        }
    }
    for (const Token& token : tokenize(text)) {
        const auto used = std::ranges::find(parameters, token.text, &Field::key);
        if (used == parameters.end()) continue;
        if (std::string unit = written_unit(*used, kind, parameters, seen); !unit.empty())
            return unit;
    }
    return "";
}

}  // namespace

void warn_of_bare_number(const Field& entry, const Quantity& own,
                         const std::vector<Field>& parameters, const std::string& text,
                         const Scalar& number) {
    if (!own.unit || *own.unit == si::number || number.is_zero()) return;
    std::set<std::string> seen;
    const std::string unit = written_unit(entry, *own.unit, parameters, seen);
    const Scalar one = parse_quantity("1 " + unit, no_parameter).value;
    if (one == Scalar(1) || one.is_zero()) return;
    entry.source().warnings.push_back(fmt::format(
        "{0}{1}={2} has no unit, so it is read as {3} {4}, which is {5} {6}. The file has {7}. If "
        "you mean {6}, write '{1}={2} {6}'.",
        location(entry.source().path, entry.node().line), entry.key(), text, decimal(number),
        to_string(*own.unit), decimal(number / one), unit, quoted(entry.text())));
}

}  // namespace poise::reading
