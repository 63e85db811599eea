#include "formats/syntax/json.hpp"

#include "algebra/exact/infix.hpp"
#include "algebra/exact/sign.hpp"
#include "base/options.hpp"

namespace poise {
namespace {

std::string scalar_text(const Json& value) {
    const Json spelt = value.is_string() ? Json(with_flags(value.get<std::string>())) : value;
    return spelt.dump(-1, ' ', false, Json::error_handler_t::replace);
}

/// The value's text. With `indent` negative, it is on one line.
std::string laid_out(const Json& value, long indent, std::size_t width) {
    if (!value.is_structured() || value.empty()) return scalar_text(value);
    if (indent >= 0) {
        std::string line = laid_out(value, -1, width);
        if (line.size() + static_cast<std::size_t>(indent) <= width) return line;
    }
    const auto margin = [&](long more) {
        return indent < 0 ? "" : "\n" + std::string(static_cast<std::size_t>(indent + more), ' ');
    };
    std::string text = value.is_array() ? "[" : "{";
    for (const auto& item : value.items()) {
        if (text.size() > 1) text += indent < 0 ? ", " : ",";
        text += margin(2);
        if (value.is_object()) text += scalar_text(item.key()) + ": ";
        text += laid_out(item.value(), indent < 0 ? indent : indent + 2, width);
    }
    return text + margin(0) + (value.is_array() ? "]" : "}");
}

}  // namespace

Json to_json(const Scalar& value, bool rounded) {
    // Beyond 53 bits, many readers would round an integer.
    constexpr long exact_bits = 53;
    if (value.is_rational() && value.rational().bits() <= exact_bits) {
        if (const auto integer = value.rational().to_long()) return *integer;
    }
    return rounded ? Json(to_double(value)) : Json(infix(value));
}

std::string write_json(const Json& value, std::size_t width) {
    return laid_out(value, 0, width) + "\n";
}

}  // namespace poise
