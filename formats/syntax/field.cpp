#include "formats/syntax/field.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "algebra/exact/sign.hpp"
#include "algebra/text/spelling.hpp"
#include "base/bad_value.hpp"
#include "formats/syntax/yaml_typing.hpp"

namespace poise::reading {
namespace {

constexpr std::size_t most_name_bytes = 200;
constexpr double least_positive = 1e-30;

/// Whether `quoted` would show every character as it is.
bool is_printable(const std::string& text) {
    const auto continues = [](char c) { return (static_cast<unsigned char>(c) & 0xC0U) == 0x80U; };
    for (std::size_t start = 0, end = 0; start < text.size(); start = end) {
        for (end = start + 1; end < text.size() && continues(text[end]);) ++end;
        const std::string character = text.substr(start, end - start);
        if (quoted(character) != "\"" + character + "\"") return false;
    }
    return true;
}

/// The nearest name, or else all of them if they are few.
std::string advice(const std::string& name, const Names& known) {
    constexpr std::size_t most_shown = 24;
    std::string nearest = name.size() <= most_name_bytes ? suggestion(name, known) : "";
    if (!nearest.empty() || known.empty() || known.size() > most_shown) return nearest;
    return " Use " + listed(known, "or") + ".";
}

}  // namespace

std::string Field::message(const std::string& rule) const {
    return location(source_->path, node_->line) + (trail_.empty() ? "" : trail_ + ": ") + rule;
}

void Field::fail(const std::string& rule) const { throw InputError(message(rule)); }

void Field::warn(const std::string& rule) const { source_->warnings.push_back(message(rule)); }

Field Field::child(const YamlNode& node, const std::string& label) const {
    Field result(node, *source_);
    result.outer_ = trail_;
    result.trail_ = trail_ + (trail_.empty() || label.empty() ? "" : ": ") + label;
    return result;
}

void Field::require_map() const {
    if (node_->kind == YamlNode::Kind::map) return;
    fail(fmt::format("keys with values are due, as in {{key: value}}, but this is {}",
                     is_text() ? quoted(node_->text) : (is_list() ? "a list" : "empty")));
}

void Field::allow(const Names& keys) const {
    require_map();
    for (const YamlNode& entry : node_->children) {
        if (std::ranges::count(keys, entry.key) != 0) continue;
        const Field place = child(entry, "");
        if (entry.kind == YamlNode::Kind::empty && entry.key.find_first_of("0123456789") == 0) {
            place.fail("found a stray " + quoted(entry.key) + ". Write decimals with a point.");
        }
        if (entry.key.find(':') != std::string::npos) {
            place.fail("unknown key " + quoted(entry.key) + ". Put a space after the colon.");
        }
        place.key_choice(keys, "key");
    }
}

std::optional<Field> Field::find(const std::string& key) const {
    require_map();
    const auto found = std::ranges::find(node_->children, key, &YamlNode::key);
    if (found == node_->children.end()) return std::nullopt;
    return child(*found, key);
}

Field Field::at(const std::string& key, const std::string& remedy) const {
    if (auto found = find(key)) return *found;
    fail(fmt::format("the key \"{}\" is missing.{}{}", key, remedy.empty() ? "" : " ", remedy));
}

Field Field::one_of(const Names& keys) const {
    Names present;
    for (const std::string& key : keys) {
        if (find(key)) present.push_back(key);
    }
    if (present.empty()) fail("one of the keys " + listed(keys, "or") + " is due");
    if (present.size() > 1) fail(listed(present) + " exclude each other. Keep one of them.");
    return at(present[0]);
}

std::vector<Field> Field::entries(const std::string& kind) const {
    if (node_->kind != YamlNode::Kind::empty) require_map();
    Field outer = *this;
    outer.trail_ = outer_;
    std::vector<Field> result;
    for (const YamlNode& entry : node_->children) {
        result.push_back(outer.child(entry, kind + " " + quoted(entry.key)));
        result.back().check_name(entry.key);
    }
    return result;
}

std::vector<Field> Field::items(std::size_t least, std::size_t most,
                                const std::string& shape) const {
    const std::size_t count = node_->children.size();
    if (!is_list()) fail("this must be a list of " + shape);
    if (count < least || count > most) {
        fail(fmt::format("this must be a list of {}, but it has {} {}", shape, count,
                         count == 1 ? "entry" : "entries"));
    }
    std::vector<Field> result;
    result.reserve(count);
    for (const YamlNode& item : node_->children) result.push_back(child(item, ""));
    return result;
}

const std::string& Field::text() const {
    if (node_->kind == YamlNode::Kind::empty) fail("the value is missing");
    if (!is_text())
        fail(is_list() ? "one value is due, not a list" : "one value is due, not a map");
    return node_->text;
}

void Field::check_name(const std::string& name) const {
    if (name.empty()) fail("a name cannot be empty");
    if (name.size() > most_name_bytes) {
        fail(fmt::format("this passes the limit on a name's length ({} bytes)", most_name_bytes));
    }
    if (!is_printable(name)) fail("a name must be UTF-8 text with no control characters");
}

std::string Field::name() const {
    check_name(text());
    return text();
}

std::size_t Field::position(const std::string& name, const Names& known,
                            const std::string& kind) const {
    const auto found = std::ranges::find(known, name);
    if (found == known.end()) {
        if (const auto fault = odd_space(name)) fail(fault->rule);
        fail(fmt::format("unknown {} {}.{}", kind, quoted(name), advice(name, known)));
    }
    return static_cast<std::size_t>(found - known.begin());
}

std::size_t Field::choice(const Names& known, const std::string& kind) const {
    return position(text(), known, kind);
}

std::size_t Field::key_choice(const Names& known, const std::string& kind) const {
    return position(key(), known, kind);
}

Scalar Field::value(const Unit& unit) const {
    const std::string& written = text();
    try {
        Scalar result = parse_value(
            written, unit, [&](const std::string& name) { return parameter(*source_, name); });
        check_size(result);
        return sign(result) == Sign::zero ? Scalar() : result;
    } catch (const InputError& error) {
        throw BadValue(message(quoted(written) + ": " + error.what()), key(), error.what());
    }
}

Scalar Field::not_negative(const Unit& unit) const {
    Scalar result = value(unit);
    if (sign(result) == Sign::negative) fail("this cannot be negative, but is " + decimal(result));
    return result;
}

Scalar Field::positive(const Unit& unit) const {
    Scalar result = value(unit);
    if (sign(result) != Sign::positive) fail("this must be positive, but is " + decimal(result));
    if (to_double(result) < least_positive) {
        fail(fmt::format("{} passes the lower limit of {}", decimal(result), least_positive));
    }
    return result;
}

Scalar Field::value_or_zero(const std::string& key, const Unit& unit) const {
    const auto found = find(key);
    return found ? found->value(unit) : Scalar();
}

Row Field::point(const Unit& unit) const {
    const auto given = items(2, 3, "2 or 3 coordinates, as in [0, 1.5]");
    if (source_->coordinates == 0) {
        source_->coordinates = given.size();
        source_->coordinates_from = fmt::format("the point on line {}", node_->line);
    }
    if (given.size() != source_->coordinates) {
        fail(fmt::format("this has {} coordinates, but {} makes the model {}. Give {} everywhere.",
                         given.size(), source_->coordinates_from, planar() ? "planar" : "spatial",
                         source_->coordinates));
    }
    Row result(3);
    for (std::size_t k = 0; k < given.size(); ++k) result[k] = given[k].value(unit);
    return result;
}

Row Field::direction() const {
    // A direction may be the difference of two points, and so carry a length.
    Row result = point(si::metre);
    if (std::sqrt(to_double(dot(result, result))) * largest_value < 1) {
        fail("a zero axis has no direction. Give a vector of any other length.");
    }
    return result;
}

Quantity parameter(const Source& source, const std::string& name) {
    if (const auto found = source.parameters.find(name); found != source.parameters.end()) {
        return found->second;
    }
    Names known;
    for (const auto& each : source.parameters) known.push_back(each.first);
    throw UnknownName(fmt::format("unknown name {}: it is not under \"parameters\".{}",
                                  quoted(name), suggestion(name, known)));
}

void check_size(const Scalar& constant) {
    constexpr double smallest = 1e-300;
    const Sign side = sign(constant);
    if (side == Sign::zero) return;
    if (side == Sign::unknown) throw InputError("this cannot be told from zero. Write it simply.");
    // In doubles, so that a value that is written as the limit equals it.
    const double size = std::abs(to_double(constant));
    if (size > largest_value || size < smallest) {
        throw InputError(fmt::format("{} passes the limit on a value's size ({} to {})",
                                     decimal(constant), smallest, largest_value));
    }
}

std::string point_text(const Row& point, bool planar) {
    return fmt::format("[{}, {}{}]", decimal(point[0]), decimal(point[1]),
                       planar ? "" : ", " + decimal(point[2]));
}

}  // namespace poise::reading
