#include "proofs/common/node.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <limits>
#include <nlohmann/json.hpp>
#include <set>

#include "proofs/common/claim.hpp"
#include "proofs/common/limits.hpp"

namespace poise::proofs {
namespace {

using Json = nlohmann::json;

/// Unchecked text, made safe to show on a terminal.
std::string printable(std::string_view text, std::size_t most = 40) {
    std::string result(text.substr(0, most));
    std::ranges::replace_if(
        result, [](char c) { return c < ' ' || c > '~'; }, '?');
    return text.size() > most ? result + "..." : result;
}

std::string lower_case(std::string text) {
    for (char& c : text) c = c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
    return text;
}

/// A first pass over the text. The library's own reader has no bound on depth, and silently keeps
/// the last of two equal keys, where another reader might show the first.
struct Survey : nlohmann::json_sax<Json> {
    struct Level {
        std::set<std::string> keys;
        std::string key;
        std::size_t count = 0;
    };
    std::vector<Level> levels;
    std::string repeated_key;  ///< The path of the first one.
    bool has_capitals = false;

    bool value() {
        if (!levels.empty()) respect(limits::items, ++levels.back().count);
        return true;
    }
    bool open() {
        value();
        levels.emplace_back();
        respect(limits::depth, levels.size());
        return true;
    }
    bool close() {
        levels.pop_back();
        return true;
    }
    bool key(std::string& name) override {
        levels.back().key = name;
        has_capitals = has_capitals || name != lower_case(name);
        if (levels.back().keys.insert(lower_case(name)).second || !repeated_key.empty())
            return true;
        repeated_key = "$";
        for (const Level& level : levels) {
            repeated_key += level.keys.empty() ? fmt::format("[{}]", level.count - 1)
                                               : "." + printable(level.key);
        }
        return true;
    }
    bool parse_error(std::size_t, const std::string&, const Json::exception& error) override {
        const std::string_view message = error.what();
        throw Unreadable("the certificate is not JSON:" +
                         printable(message.substr(message.find(']') + 1), 200));
    }
    bool null() override { return value(); }
    bool boolean(bool) override { return value(); }
    bool number_integer(Json::number_integer_t) override { return value(); }
    bool number_unsigned(Json::number_unsigned_t) override { return value(); }
    bool number_float(double, const std::string&) override { return value(); }
    bool string(std::string&) override { return value(); }
    bool binary(Json::binary_t&) override { return value(); }
    bool start_object(std::size_t) override { return open(); }
    bool start_array(std::size_t) override { return open(); }
    bool end_object() override { return close(); }
    bool end_array() override { return close(); }
};

}  // namespace

Node::Node(std::shared_ptr<const Json> value, std::string path)
    : value_(std::move(value)), path_(std::move(path)) {}

Node Node::child(const Json& value, std::string path) const {
    return {std::shared_ptr<const Json>(value_, &value), std::move(path)};
}

Node Node::read(std::string_view text) {
    respect(limits::bytes, text.size());
    // The library would take a zero byte for the end of the text.
    if (text.find('\0') != std::string_view::npos) {
        throw Unreadable("the certificate is not JSON in UTF-8: it holds a zero byte");
    }
    Survey survey;
    Json::sax_parse(text, &survey);
    const auto lower_keys = [](int, Json::parse_event_t event, Json& value) {
        if (event != Json::parse_event_t::object_end) return true;
        Json lowered = Json::object();
        for (const auto& item : value.items())
            lowered[lower_case(item.key())] = std::move(item.value());
        value = std::move(lowered);
        return true;
    };
    Node top(std::make_shared<const Json>(survey.has_capitals ? Json::parse(text, lower_keys)
                                                              : Json::parse(text)),
             "$");
    if (!survey.repeated_key.empty()) {
        throw Rejected(survey.repeated_key + ": a key may occur only once");
    }
    const long format = top["format"].integer();
    if (format > 1) {
        throw Unreadable(
            fmt::format("the certificate has format {}, and this checker reads format 1", format));
    }
    top["format"].require(format == 1, "the format must be 1");
    return top;
}

void Node::reject(std::string_view rule) const {
    throw Rejected(fmt::format("{}: {}", path_, rule));
}

void Node::require(bool holds, std::string_view rule) const {
    if (!holds) reject(rule);
}

void Node::allow_keys(const std::vector<std::string_view>& keys) const {
    require(value_->is_object(), "this must be an object");
    for (const auto& item : value_->items()) {
        if (std::ranges::find(keys, item.key()) != keys.end()) continue;
        reject(fmt::format("unknown key \"{}\": the keys here are {}", printable(item.key()),
                           fmt::join(keys, ", ")));
    }
}

bool Node::has(std::string_view key) const {
    require(value_->is_object(), "this must be an object");
    return value_->contains(key);
}

Node Node::operator[](std::string_view key) const {
    if (!has(key)) reject(fmt::format("the key \"{}\" is missing", key));
    return child(value_->at(key), fmt::format("{}.{}", path_, key));
}

std::vector<Node> Node::items() const {
    require(value_->is_array(), "this must be an array");
    respect(limits::items, value_->size());
    spend(value_->size());
    std::vector<Node> result;
    result.reserve(value_->size());
    for (const Json& item : *value_) {
        result.push_back(child(item, fmt::format("{}[{}]", path_, result.size())));
    }
    return result;
}

std::vector<Node> Node::items(std::size_t count) const {
    std::vector<Node> result = items();
    if (result.size() != count) {
        reject(fmt::format("the number of items must be {}, not {}", count, result.size()));
    }
    return result;
}

const std::string& Node::text() const {
    require(value_->is_string(), "this must be a string");
    return value_->get_ref<const std::string&>();
}

long Node::integer() const {
    require(value_->is_number_integer(), "this must be an integer");
    // Saturate, so that a huge value meets a limit and cannot wrap round to a small one.
    constexpr double most = std::numeric_limits<int>::max();
    return static_cast<long>(std::clamp(value_->get<double>(), -most, most));
}

bool Node::is_true() const { return *value_ == true; }

std::size_t Node::choice(const std::vector<std::string_view>& options) const {
    const auto found = std::ranges::find(options, lower_case(text()));
    if (found == options.end()) {
        reject(fmt::format("\"{}\" is not one of {}", printable(text()), fmt::join(options, ", ")));
    }
    return static_cast<std::size_t>(found - options.begin());
}

}  // namespace poise::proofs
