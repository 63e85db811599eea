#include "proofs/values/infix.hpp"

#include <cln/integer.h>
#include <fmt/core.h>
#include <ginac/ginac.h>

#include <algorithm>

#include "proofs/common/limits.hpp"
#include "proofs/values/compare.hpp"
#include "proofs/values/numbers.hpp"

namespace poise::proofs {
namespace {

constexpr std::string_view digits = "0123456789";
constexpr std::string_view name_characters =
    "0123456789_abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";

/// Checks the size of spellings that the format lacks. If they are too large as well, that is the
/// fault to name.
void respect_size(const Limit& limit, const Real& value) {
    if (GiNaC::ex(value.above / value.below - limit.most).info(GiNaC::info_flags::positive))
        respect(limit, limit.most + 1);
}

/// Recursive descent, with one function for each level of precedence.
class Reader {
  public:
    Reader(const Node& node, Scope& scope) : node_(node), scope_(scope), text_(node.text()) {
        respect(limits::characters, text_.size());
    }

    Real sum() {
        respect(limits::depth, ++depth_);
        Real result = product();
        while (true) {
            if (take('+')) {
                result = result + product();
            } else if (take('-')) {
                result = result - product();
            } else {
                --depth_;
                return result;
            }
        }
    }

    void expect(char c) {
        if (!take(c)) fail(fmt::format("\"{}\"", c));
    }

    void finish() {
        if (skip_spaces() < text_.size()) fail("an operator or the end");
    }

  private:
    Real product() {
        Real result = factor();
        while (true) {
            if (take('*')) {
                result = result * factor();
            } else if (take('/')) {
                const std::size_t start = skip_spaces();
                const Real divisor = factor();
                result = divide(result, divisor, since(start));
            } else {
                return result;
            }
        }
    }

    Real factor() {
        const bool negative = take('-');
        Real result = atom();
        if (take('^')) {
            const std::string_view run = take_run(digits);
            if (run.empty() && take('(')) respect_size(limits::power, bracketed());
            if (run.empty()) fail("a whole number");
            const cln::cl_RA power = cln::min(read_digits(node_, run), limits::power.most + 1);
            const int count = cln::cl_I_to_int(cln::numerator(power));
            respect(limits::power, static_cast<std::size_t>(count));
            result = raised(result, count);
        }
        return negative ? Real{} - result : result;
    }

    Real atom() {
        if (take('(')) return bracketed();
        if (const std::string_view run = take_run(digits); !run.empty()) {
            if (text_.substr(at_).starts_with('e') &&
                text_.substr(at_ + 1).find_first_of(digits) == 0) {
                ++at_;
                respect_size(limits::digits,
                             {GiNaC::numeric(read_digits(node_, take_run(digits)))});
                fail("a number with no exponent");
            }
            return {GiNaC::numeric(read_digits(node_, run))};
        }
        const std::string_view name = take_name();
        if (name.empty()) fail("a number, a name or a bracket");
        if (name == "pi") return {GiNaC::Pi};
        if (name == "sqrt" || name == "sin" || name == "cos" || name == "tan" || name == "atan") {
            return call(name);
        }
        const std::string key(name);
        return {scope_.symbols.try_emplace(key, GiNaC::possymbol(key)).first->second};
    }

    Real bracketed() {
        Real result = sum();
        expect(')');
        return result;
    }

    Real call(std::string_view name) {
        const std::size_t start = skip_spaces();
        expect('(');
        const Real argument = bracketed();
        if (name == "sqrt") return root(argument, since(start));
        if (name == "atan") return arctangent(argument);
        if (name == "sin") return sine(argument);
        if (name == "cos") return cosine(argument);
        return divide(sine(argument), cosine(argument), "cos" + since(start));
    }

    // A value is shown to be defined before GiNaC sees it, since GiNaC would cancel x/x to 1.
    Real divide(const Real& a, const Real& b, const std::string& divisor) {
        const Sign sign = sign_of(b);
        node_.require(sign != Sign::zero && sign != Sign::unsettled,
                      fmt::format("the divisor {} must be shown not to be zero", divisor));
        if (sign == Sign::symbolic)
            scope_.provisos.push_back({Proviso::Kind::nonzero, {b}, divisor + " != 0"});
        return a / b;
    }

    Real root(const Real& a, const std::string& radicand) {
        const Sign sign = sign_of(a);
        // The symbols may cancel, as in (1 - x)/(x - 1), and GiNaC would take an imaginary root.
        const Sign cancelled = sign == Sign::symbolic ? sign_of(real(a.above / a.below)) : sign;
        node_.require(cancelled != Sign::negative && sign != Sign::unsettled,
                      fmt::format("the radicand {} must be shown not to be negative", radicand));
        if (sign == Sign::symbolic)
            scope_.provisos.push_back({Proviso::Kind::not_negative, {a}, radicand + " >= 0"});
        return sign == Sign::zero ? Real{} : square_root(a);
    }

    std::size_t skip_spaces() {
        at_ = std::min(text_.find_first_not_of(' ', at_), text_.size());
        return at_;
    }

    bool take(char c) {
        const bool found = text_.substr(skip_spaces()).starts_with(c);
        if (found) ++at_;
        return found;
    }

    std::string_view take_run(std::string_view characters) {
        const std::size_t start = skip_spaces();
        at_ = std::min(text_.find_first_not_of(characters, start), text_.size());
        return text_.substr(start, at_ - start);
    }

    /// Greek letters count, but for π, which a reader of the claim would take for the number.
    std::string_view take_name() {
        const std::size_t start = skip_spaces();
        while (true) {
            at_ = std::min(text_.find_first_not_of(name_characters, at_), text_.size());
            const std::string_view letter = text_.substr(at_, 2);
            if (letter < "\u0391" || letter > "\u03c9" || letter == "\u03c0") break;
            at_ += letter.size();
        }
        return text_.substr(start, at_ - start);
    }

    /// The text that has been read from `start` on.
    std::string since(std::size_t start) const {
        const std::string_view read = text_.substr(start, at_ - start);
        return std::string(read.substr(0, read.find_last_not_of(' ') + 1));
    }

    [[noreturn]] void fail(std::string_view expected) const {
        node_.reject(fmt::format("expected {} at character {}", expected, at_ + 1));
    }

    const Node& node_;
    Scope& scope_;
    std::string_view text_;
    std::size_t at_ = 0;
    std::size_t depth_ = 0;
};

}  // namespace

Real read_expression(const Node& node, Scope& scope) {
    Reader reader(node, scope);
    Real result = reader.sum();
    reader.finish();
    return result;
}

Real read_relation(const Node& node, Scope& scope) {
    Reader reader(node, scope);
    const Real greater = reader.sum();
    reader.expect('>');
    const Real lesser = reader.sum();
    reader.finish();
    return greater - lesser;
}

}  // namespace poise::proofs
