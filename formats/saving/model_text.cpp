#include "formats/saving/model_text.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "algebra/exact/infix.hpp"
#include "algebra/exact/sign.hpp"
#include "algebra/text/parse.hpp"
#include "algebra/text/spelling.hpp"
#include "formats/saving/model_tree.hpp"

namespace poise {
namespace {

/// The name in quotes, unless every YAML reader takes it for text without them.
std::string yaml_name(const std::string& name) {
    const std::string lower = lower_case(name);
    const std::vector<std::string> reserved{"yes", "no", "on", "off", "true", "false", "null"};
    const bool plain =
        !name.empty() && lower[0] >= 'a' && lower[0] <= 'z' &&
        lower.find_first_not_of("abcdefghijklmnopqrstuvwxyz0123456789_-") == std::string::npos &&
        std::ranges::count(reserved, lower) == 0;
    return plain ? name : Json(name).dump();
}

std::string yaml_block(const Json& value, const std::string& indent) {
    constexpr std::size_t width = 100;
    std::string text;
    for (const auto& item : value.items()) {
        const std::string head = indent + (value.is_array() ? "-" : yaml_name(item.key()) + ":");
        const Json& inner = item.value();
        const std::string line = head + " " + flow_text(inner, yaml_name);
        const bool section = indent.empty() && inner.is_object();
        if (inner.is_structured() && !inner.empty() && (section || width_of(line) > width)) {
            text += head + "\n" + yaml_block(inner, indent + "  ");
        } else {
            text += line + "\n";
        }
    }
    return text;
}

}  // namespace

std::string exact_text(const Scalar& x) {
    if (!x.is_rational()) return infix(x);
    const std::string digits = fmt::format("{}", to_double(x));
    return parse_value(digits) == x ? digits : infix(x);
}

std::string flow_text(const Json& value, std::string (*text)(const std::string&)) {
    if (value.is_string()) return text(value.get<std::string>());
    if (value.is_binary()) return {value.get_binary().begin(), value.get_binary().end()};
    if (!value.is_structured()) return value.dump();
    std::string line;
    for (const auto& item : value.items()) {
        if (!line.empty()) line += ", ";
        if (value.is_object()) line += text(item.key()) + ": ";
        line += flow_text(item.value(), text);
    }
    return value.is_array() ? "[" + line + "]" : "{" + line + "}";
}

std::string model_yaml(const Model& model) {
    // A number's text is held as bytes, which tells it from a name that may need quotes.
    const Json tree = model_tree(model, [&](const Scalar& x) {
        const std::string text = model.rounded ? fmt::format("{}", to_double(x)) : exact_text(x);
        return Json::binary({text.begin(), text.end()});
    });
    return yaml_block(tree, "");
}

std::string model_json(const Model& model) { return write_json(to_json(model)); }

}  // namespace poise
