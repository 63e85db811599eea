#include "classify/family/linkage.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>

#include "algebra/exact/elementary.hpp"
#include "algebra/exact/infix.hpp"
#include "algebra/exact/sign.hpp"
#include "algebra/text/spelling.hpp"
#include "base/bad_value.hpp"
#include "classify/family/degenerate.hpp"
#include "classify/family/link_conditions.hpp"

namespace poise {
namespace {

/// The length of a Bennett linkage's base and coupler, which follows from the other dimensions.
const std::string implied_length = "b";

std::vector<std::string> required_names(const Family& family) {
    std::vector<std::string> names = family.dimensions;
    if (!family.scale.empty()) names.insert(names.begin(), family.scale);
    return names;
}

bool is_reserved(const std::string& name, const Family& family) {
    std::vector<std::string> taken = link_parameter_names({.bars = {}, .planar = !family.angular});
    taken.insert(taken.end(), {"z1", "z2", "or", "deg"});
    return std::ranges::count(taken, name) != 0;
}

[[noreturn]] void refuse_symbol(const std::string& name) {
    throw InputError(quoted(name) + " has a meaning in the answer. Choose another symbol.");
}

/// Where the pivots are coaxial, the answer names the angles at which the links are assembled.
void check_assembly_symbols(const Linkage& linkage) {
    const Family& family = *linkage.family;
    const Scalar& base = linkage.dimensions[family.of_bar[base_bar]];
    if (sign(base) != Sign::zero && !(family.angular && sign(pi() - base) == Sign::zero)) return;
    for (const Scalar& value : linkage.dimensions) {
        for (const std::string& name : symbols(value)) {
            if (std::ranges::count(assembly_symbols, name) != 0) refuse_symbol(name);
        }
    }
}

struct Reader {
    const Family& family;
    const NameLookup& outside;
    std::map<std::string, std::string> texts;
    std::map<std::string, Quantity> known;
    std::vector<std::string> reading;

    bool is_angle(const std::string& name) const {
        return family.angular && std::ranges::count(family.dimensions, name) != 0;
    }

    Quantity look_up(const std::string& name) {
        if (is_reserved(name, family)) refuse_symbol(name);
        if (!texts.contains(name)) return outside(name);
        if (texts.at(name) == name || name == reading.back()) return outside(name);
        if (std::ranges::count(reading, name) != 0) {
            throw InputError(listed(reading) + " are given in terms of each other");
        }
        return value_of(name);
    }

    Quantity value_of(const std::string& name) {
        if (const auto found = known.find(name); found != known.end()) return found->second;
        const Unit unit = is_angle(name) ? si::radian : si::metre;
        reading.push_back(name);
        try {
            const NameLookup names = [this](const std::string& other) { return look_up(other); };
            known[name] = {parse_value(texts.at(name), unit, names), std::nullopt};
            check_range(name, known[name].value);
        } catch (const BadValue&) {
            throw;
        } catch (const InputError& error) {
            throw BadValue(fmt::format("{}={}: {}", name, quoted(texts.at(name)), error.what()),
                           name, error.what());
        }
        reading.pop_back();
        return known[name];
    }

    void check_range(const std::string& name, const Scalar& value) const {
        const bool bennett = !family.scale.empty();
        const Sign low = sign(value);
        if (!is_angle(name)) {
            if (low == Sign::negative) throw InputError("a length cannot be negative");
            if (low == Sign::zero && bennett) {
                throw InputError(
                    "a Bennett linkage's lengths are positive. With no lengths, the "
                    "loop is of the family \"spherical\".");
            }
            return;
        }
        const Sign high = sign(pi() - value);
        if (low == Sign::negative || high == Sign::negative) {
            const bool degrees = value.is_rational() && low == Sign::positive &&
                                 value.rational() <= 180 &&
                                 texts.at(name).find("rad") == std::string::npos;
            throw InputError(fmt::format(
                "{} lies between 0 and 180 degrees{}{}", bennett ? "a twist" : "an arc",
                is_constant(value) ? fmt::format(", but this is {} radians, or {} degrees.",
                                                 decimal(value), decimal(value * 180 / pi()))
                                   : ".",
                degrees
                    ? fmt::format(" If you mean degrees, write {}={}deg.", name, decimal(value, 15))
                    : ""));
        }
        if (bennett && (low == Sign::zero || high == Sign::zero)) {
            throw InputError(
                "a Bennett linkage's twists lie strictly between 0 and 180 degrees. "
                "With parallel axes, the loop is of the family \"four-bar\".");
        }
    }
};

void check_implied_length(const Linkage& linkage, const Scalar& given) {
    const Scalar fits = linkage.scale * sin(linkage.dimensions[1]) / sin(linkage.dimensions[0]);
    if (sign(given - fits) == Sign::zero) return;
    const std::string exact = infix(rationalized(fits));
    throw InputError(fmt::format(
        "b={} breaks Bennett's condition a/sin(alpha) = b/sin(beta), without which the loop is "
        "rigid. The value that fits is b={}{}. Leave b out to use it.",
        infix(given), exact,
        is_constant(fits) && decimal(fits, 10) != exact ? " (about " + decimal(fits, 10) + ")"
                                                        : ""));
}

}  // namespace

Linkage read_linkage(const Family& family, const Assignments& given, const NameLookup& names) {
    std::vector<std::string> missing = required_names(family);
    const std::string needs = fmt::format("{} takes {}.", family.name, listed(missing));
    std::vector<std::string> allowed = missing;
    if (!family.scale.empty()) allowed.push_back(implied_length);
    Reader reader{family, names, {}, {}, {}};
    for (const auto& [name, text] : given) {
        if (std::ranges::count(allowed, name) == 0) {
            throw InputError(fmt::format("unknown dimension {}: {}{}", quoted(name), needs,
                                         suggestion(name, allowed)));
        }
        if (!reader.texts.emplace(name, text).second) throw InputError(name + " is given twice");
        std::erase(missing, name);
    }
    for (const auto& each : given) reader.value_of(each.first);
    if (!missing.empty()) {
        throw InputError(
            fmt::format("missing {}: {} Give them all, as numbers or symbols, or none "
                        "for the whole table.",
                        listed(missing), needs));
    }
    Linkage linkage{&family, {}};
    for (const std::string& name : family.dimensions) {
        linkage.dimensions.push_back(reader.value_of(name).value);
    }
    if (!family.scale.empty()) linkage.scale = reader.value_of(family.scale).value;
    if (reader.texts.contains(implied_length)) {
        check_implied_length(linkage, reader.value_of(implied_length).value);
    }
    check_assembly_symbols(linkage);
    return linkage;
}

bool is_constant(const Linkage& linkage) {
    return is_constant(linkage.scale) &&
           std::ranges::all_of(linkage.dimensions, [](const Scalar& x) { return is_constant(x); });
}

bool is_plain(const Linkage& linkage) {
    const auto is_short = [](const Scalar& x) {
        return x.is_rational() && x.rational().bits() <= 128;
    };
    return std::ranges::all_of(named_dimensions(linkage), [&](const auto& each) {
        const Scalar& x = each.second;
        const std::vector<VariablePtr> inside = variables(x);
        if (inside.size() == 1 && inside[0]->kind == Variable::Kind::atan) {
            return is_short(inside[0]->argument) && x == 2 * Scalar(*inside[0]);
        }
        return is_short(x) || is_short(x / pi());
    });
}

std::vector<std::pair<std::string, Scalar>> named_dimensions(const Linkage& linkage) {
    std::vector<std::pair<std::string, Scalar>> result;
    if (!linkage.family->scale.empty()) result.emplace_back(linkage.family->scale, linkage.scale);
    for (std::size_t k = 0; k < linkage.dimensions.size(); ++k) {
        result.emplace_back(linkage.family->dimensions[k], linkage.dimensions[k]);
    }
    return result;
}

std::string dimension_text(const Scalar& value, bool angle) {
    const bool degrees = angle && (value / pi()).is_rational();
    const Scalar shown = degrees ? value * 180 / pi() : value;
    // Far enough within the reader's limits for the digits to be read back.
    constexpr long most_bits = 1000;
    if (!shown.is_rational() || shown.rational().bits() > most_bits) return infix(value);
    const std::string digits = decimal(shown, 12);
    if (parse_value(digits) != shown) return infix(value);
    return degrees ? digits + "deg" : digits;
}

}  // namespace poise
