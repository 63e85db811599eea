#include "algebra/text/parse.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <stdexcept>

#include "algebra/exact/elementary.hpp"
#include "algebra/exact/polynomial.hpp"
#include "algebra/exact/sign.hpp"
#include "algebra/text/spelling.hpp"
#include "algebra/text/tokens.hpp"
#include "base/errors.hpp"

namespace poise {
namespace {

[[noreturn]] void pass_limit(const std::string& name, auto most) {
    throw InputError(fmt::format("this passes the limit on {} ({})", name, most));
}

// Room for the most digits under the largest exponent, at 10/3 bits a digit.
constexpr long most_coefficient_bits = (value_limits::digits + value_limits::exponent) * 10 / 3;

/// Checked after every operation, so that no operation starts from large operands.
Scalar bounded(Scalar x) {
    // A constant denominator is no term.
    const std::size_t count = x.size() - (!x.is_rational() && denominator(x).is_rational() ? 1 : 0);
    if (count > value_limits::terms) pass_limit("terms in a value", value_limits::terms);
    const std::vector<VariablePtr> all = variables(x);
    if (all.size() > value_limits::variables) {
        pass_limit("symbols and functions in a value", value_limits::variables);
    }
    for (const VariablePtr& variable : all) {
        if (variable->name.size() > value_limits::characters) {
            pass_limit("characters in a value", value_limits::characters);
        }
    }
    for (const Scalar& part : {numerator(x), denominator(x)}) {
        for (const Term& term : terms(part)) {
            if (term.coefficient.bits() > most_coefficient_bits)
                pass_limit("digits", value_limits::digits);
            for (const auto& power : term.powers) {
                if (power.second > value_limits::degree) pass_limit("degree", value_limits::degree);
            }
        }
    }
    return x;
}

/// Notes each square root in `x`, at any depth, with the number of terms that replace its square.
void collect_roots(const Scalar& x, std::map<std::string, std::size_t>& roots) {
    for (const VariablePtr& root : variables(x)) {
        if (root->kind != Variable::Kind::sqrt || roots.contains(root->name)) continue;
        roots[root->name] = std::max<std::size_t>(root->argument.size(), 2) - 1;
        collect_roots(root->argument, roots);
    }
}

/// A root that both operands hold is squared, and so gives way to its argument. That can multiply
/// the terms beyond all bounds within one operation, so it is checked beforehand.
void bound_expansion(const Scalar& a, const Scalar& b) {
    std::map<std::string, std::size_t> of_a;
    std::map<std::string, std::size_t> of_b;
    collect_roots(a, of_a);
    collect_roots(b, of_b);
    if (of_a.empty() || of_b.empty()) return;
    constexpr std::size_t most_terms = 50 * value_limits::terms;
    std::size_t count = a.size() * b.size();
    for (const auto& [name, size] : of_a) {
        if (!of_b.contains(name)) continue;
        count *= size;
        if (count > most_terms) pass_limit("terms in a value", value_limits::terms);
    }
}

Rational read_number(const std::string& text) {
    const std::size_t mark = std::min(text.find_first_of("eE"), text.size());
    std::string digits = text.substr(0, mark);
    Rational exponent;
    if (mark < text.size()) {
        exponent = Rational::from_digits(text.substr(mark + (text[mark + 1] == '+' ? 2 : 1)));
    }
    if (abs(exponent) > value_limits::exponent) pass_limit("exponents", value_limits::exponent);
    if (digits.starts_with("0.") && digits.size() > 2) digits.erase(0, 1);
    if (const std::size_t point = digits.find('.'); point != std::string::npos) {
        digits.erase(point, 1);
        exponent = exponent - static_cast<long>(digits.size() - point);
    }
    if (std::ssize(digits) > value_limits::digits) pass_limit("digits", value_limits::digits);
    return Rational::from_digits(digits) * pow(Rational(10), exponent.to_long().value_or(0));
}

bool has_unit(const Quantity& x) { return x.unit && *x.unit != si::number; }

Quantity times(const Quantity& a, const Quantity& b) {
    bound_expansion(a.value, b.value);
    return {bounded(a.value * b.value),
            a.unit && b.unit ? std::optional(*a.unit * *b.unit) : std::nullopt};
}

Quantity inverse(const Quantity& x) {
    const Sign of_x = sign(x.value);
    if (of_x == Sign::zero) throw InputError("division by zero");
    if (of_x == Sign::unknown && is_constant(x.value)) {
        throw InputError("division by a number that cannot be told from zero");
    }
    return {1 / x.value, x.unit ? std::optional(pow(*x.unit, -1)) : std::nullopt};
}

struct UnlikeTerms : InputError {
    using InputError::InputError;
};

Quantity plus(const Quantity& a, const Quantity& b) {
    if (has_unit(a) && has_unit(b) && a.unit != b.unit) {
        throw UnlikeTerms(fmt::format("cannot add {} to {}", to_string(b.unit.value_or(Unit{})),
                                      to_string(a.unit.value_or(Unit{}))));
    }
    bound_expansion(numerator(a.value), denominator(b.value));
    bound_expansion(denominator(a.value), b.value);
    return {bounded(a.value + b.value), has_unit(a) || (!a.unit && !has_unit(b)) ? a.unit : b.unit};
}

Quantity square_root(const Quantity& x) {
    std::optional<Unit> unit = x.unit;
    if (unit) {
        unit = Unit{unit->length / 2, unit->mass / 2, unit->time / 2, unit->angle / 2};
        if (pow(*unit, 2) != x.unit) throw InputError("this square root has no unit");
    }
    return {bounded(sqrt(x.value)), unit};
}

Quantity raised(const Quantity& base, const Quantity& exponent) {
    if (has_unit(exponent) || !(2 * exponent.value).is_rational() ||
        !(2 * exponent.value.rational()).is_integer()) {
        throw InputError("an exponent must be a whole number or a half");
    }
    const Rational& power = exponent.value.rational();
    if (abs(power) > value_limits::exponent) pass_limit("exponents", value_limits::exponent);
    Quantity factor = power.is_integer() ? base : square_root(base);
    if (power < 0) factor = inverse(factor);
    Quantity result{1, si::number};
    for (long left = abs(power.numerator()).to_long().value_or(0); left > 0; left /= 2) {
        if (left % 2 == 1) result = times(result, factor);
        if (left > 1) factor = times(factor, factor);
    }
    if (const auto& unit = result.unit) {
        for (const long part : {unit->length, unit->mass, unit->time, unit->angle}) {
            if (std::abs(part) > value_limits::degree) pass_limit("degree", value_limits::degree);
        }
    }
    return result;
}

Quantity call(const std::string& name, const Quantity& argument) {
    if (name == "sqrt") return square_root(argument);
    const std::map<std::string, Variable::Kind> functions{{"sin", Variable::Kind::sin},
                                                          {"cos", Variable::Kind::cos},
                                                          {"tan", Variable::Kind::tan},
                                                          {"atan", Variable::Kind::atan}};
    const auto function = functions.find(name);
    if (function == functions.end()) {
        throw InputError(fmt::format(
            "unknown function {}: the functions are sqrt, sin, cos, tan and atan", quoted(name)));
    }
    if (has_unit(argument) && (name == "atan" || argument.unit != si::radian)) {
        throw InputError(fmt::format("{} cannot take a value in {}", name,
                                     to_string(argument.unit.value_or(Unit{}))));
    }
    return {bounded(apply(function->second, argument.value)), si::number};
}

/// Readings that are tried only where the plain one gives no value of the right kind.
struct Leniency {
    /// "N-m" is a unit, though there is a parameter m.
    bool hyphens = false;
    /// Pounds and ounces are forces, as in "50 oz in" for a torque.
    bool weights = false;
};

class Parser {
  public:
    Parser(std::string_view text, const NameLookup& names, Leniency leniency)
        : tokens_(tokenize(text)), names_(names), leniency_(leniency) {}

    Quantity whole() {
        if (peek().kind == Token::Kind::end) throw InputError("the value is empty");
        Quantity result = sum();
        if (peek().kind != Token::Kind::end) fail("an operator");
        return result;
    }

  private:
    const Token& peek(std::size_t ahead = 0) const {
        return tokens_[std::min(next_ + ahead, tokens_.size() - 1)];
    }

    bool accept(const char* mark) {
        if (peek().kind != Token::Kind::mark || peek().text != mark) return false;
        ++next_;
        return true;
    }

    [[noreturn]] void fail(const std::string& expected) const {
        if (peek().kind == Token::Kind::end)
            throw InputError("it ends where " + expected + " is due");
        throw InputError(fmt::format("found {} at character {}, where {} is due{}",
                                     quoted(peek().text), peek().column, expected,
                                     peek().text == "," ? "; write decimals with a point" : ""));
    }

    Quantity sum() {
        Quantity result = product();
        while (peek().text == "+" || peek().text == "-") result = plus(result, product());
        return result;
    }

    Quantity product() {
        Quantity result = signed_power();
        // With a symbol in it, the result does not know its unit.
        bool unit_written = false;
        while (true) {
            if (accept("*")) {
                result = times(result, signed_power());
            } else if (accept("/")) {
                // "1/2 mm" is half a millimetre, but "6 m/2 s" is a speed.
                Quantity divisor = signed_power();
                if ((unit_written || has_unit(result)) && peek().kind == Token::Kind::name) {
                    divisor = times(divisor, unit());
                }
                result = times(result, inverse(divisor));
            } else if (peek().kind == Token::Kind::name) {
                result = times(result, unit());
                unit_written = true;
            } else {
                return result;
            }
        }
    }

    /// The value of a unit's name, with its last part raised to the power if the name is two run
    /// together.
    std::optional<Quantity> named_unit(std::string name, const Quantity& power) const {
        if (leniency_.weights && (name == "lb" || name == "oz")) name += 'f';
        if (const auto one = find_unit(name == "\u03bcm" ? "um" : name)) return raised(*one, power);
        if (const auto parts = joined_units(name))
            return times(*named_unit(parts->first, {1, si::number}),
                         *named_unit(parts->second, power));
        // As in "kg m2", where the digit has lost its height.
        const bool squared = name.ends_with("m2") || name.ends_with("n2") || name.ends_with("s2");
        if (!squared && !name.ends_with("m3")) return std::nullopt;
        name.pop_back();
        return named_unit(name, times(power, {squared ? 2 : 3, si::number}));
    }

    bool is_unknown(const std::string& name) const {
        try {
            names_(name);
            return false;
        } catch (const UnknownName&) {
            return true;
        }
    }

    /// Whether the next mark joins a further unit to the one just read.
    bool unit_follows() const {
        const Token& name = peek(1);
        if (name.kind != Token::Kind::name || !named_unit(name.text, {1, si::number})) return false;
        const std::string& mark = peek().text;
        if (mark == "*" || mark == "/") return is_reserved_unit(name.text) || is_unknown(name.text);
        const Token& last = tokens_[next_ - 1];
        const bool tight = last.column + last.text.size() + 1 == name.column;
        return tight &&
               (mark == "." || (mark == "-" && (leniency_.hyphens || is_unknown(name.text))));
    }

    Quantity unit() {
        Quantity result = unit_power();
        while (unit_follows()) {
            const bool divides = tokens_[next_++].text == "/";
            result = times(result, divides ? inverse(unit_power()) : unit_power());
        }
        return result;
    }

    Quantity unit_power() {
        const std::string& name = tokens_[next_++].text;
        const auto one = named_unit(name, accept("^") ? signed_power() : Quantity{1, si::number});
        if (!one) {
            throw InputError(fmt::format(
                "unknown unit \"{0}\": the units are {1}. To multiply by {0}, write *{0}", name,
                unit_names()));
        }
        return *one;
    }

    Quantity signed_power() {
        // Each bracket comes here once, and may bring one sign or exponent that is not counted.
        if (depth_++ > value_limits::nesting + 2 * brackets_)
            pass_limit("nesting", value_limits::nesting);
        Quantity result;
        if (accept("-")) {
            result = times({-1, si::number}, signed_power());
        } else if (accept("+")) {
            result = signed_power();
        } else {
            result = primary();
            if (accept("^")) result = raised(result, signed_power());
        }
        --depth_;
        return result;
    }

    Quantity primary() {
        if (accept("(")) return rest_of_bracket();
        if (peek().kind == Token::Kind::number)
            return {read_number(tokens_[next_++].text), si::number};
        if (peek().kind != Token::Kind::name) fail("a number, a name or \"(\"");
        const std::string& name = tokens_[next_++].text;
        if (accept("(")) return call(name, rest_of_bracket());
        for (const char* function : {"sqrt", "sin", "cos", "tan", "atan"}) {
            if (name == function) fail("\"(\"");
        }
        return name == "pi" ? Quantity{pi(), si::number} : names_(name);
    }

    Quantity rest_of_bracket() {
        if (++brackets_ > value_limits::nesting) pass_limit("nesting", value_limits::nesting);
        Quantity result = sum();
        if (!accept(")")) fail("\")\"");
        --brackets_;
        return result;
    }

    std::vector<Token> tokens_;
    const NameLookup& names_;
    Leniency leniency_;
    std::size_t next_ = 0;
    std::size_t depth_ = 0;
    std::size_t brackets_ = 0;
};

Quantity read_quantity(std::string_view text, const NameLookup& names, Leniency leniency) {
    const auto starts_character = [](unsigned char c) { return (c & 0xC0U) != 0x80U; };
    if (static_cast<std::size_t>(std::ranges::count_if(text, starts_character)) >
        value_limits::characters) {
        pass_limit("characters in a value", value_limits::characters);
    }
    try {
        Quantity result = Parser(text, names, leniency).whole();
        result.value = rationalized(result.value);
        return result;
    } catch (const UnlikeTerms&) {
        if (leniency.hyphens) throw;
        return read_quantity(text, names, {true, leniency.weights});
    } catch (const std::domain_error& error) {
        throw InputError(error.what());
    }
}

std::optional<Scalar> lenient_value(std::string_view text, const Unit& expected,
                                    const NameLookup& names) {
    for (const Leniency leniency : {Leniency{false, true}, {true, false}, {true, true}}) {
        try {
            const Quantity quantity = read_quantity(text, names, leniency);
            if (quantity.unit == expected) return quantity.value;
        } catch (const InputError&) {
            continue;
        }
    }
    return std::nullopt;
}

}  // namespace

Quantity as_symbol(const std::string& name) {
    // What other programs print for a missing number must not pass for a symbol.
    const std::string lower = lower_case(name);
    for (const char* word : {"nan", "inf", "infinity", "null", "none", "undefined"}) {
        if (lower == word) throw InputError(fmt::format("\"{}\" is not a finite number", name));
    }
    return {symbol(name), std::nullopt};
}

Quantity parse_quantity(std::string_view text, const NameLookup& names) {
    return read_quantity(text, names, {});
}

Scalar parse_value(std::string_view text, const Unit& expected, const NameLookup& names) {
    const Quantity quantity = parse_quantity(text, names);
    // A power over a speed is a torque for each radian.
    constexpr Unit torque{.length = 2, .mass = 1, .time = -2};
    if (expected == torque && quantity.unit == torque * pow(si::radian, -1)) return quantity.value;
    if (has_unit(quantity) && quantity.unit != expected) {
        if (const auto value = lenient_value(text, expected, names)) return *value;
        throw InputError(fmt::format(
            "wrong unit: this is in {}, but {} is due", to_string(quantity.unit.value_or(Unit{})),
            expected == si::number ? "a plain number" : "a value in " + to_string(expected)));
    }
    return quantity.value;
}

}  // namespace poise
