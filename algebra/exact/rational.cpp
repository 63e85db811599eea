#include "algebra/exact/rational.hpp"

#include <cmath>
#include <stdexcept>

#include "algebra/exact/flint.hpp"

namespace poise {
namespace {

template <auto operation>
Rational combine(const Rational& a, const Rational& b) {
    Rational result;
    operation(raw(result), raw(a), raw(b));
    return result;
}

long upper_word(const Rational& x) { return FlintAccess::words(x)[0]; }

bool are_short_integers(const Rational& a, const Rational& b) {
    return FlintAccess::words(a)[1] == 1 && FlintAccess::words(b)[1] == 1 &&
           upper_word(a) <= COEFF_MAX && upper_word(b) <= COEFF_MAX;
}

// FLINT aborts on a zero divisor.
void require_divisor(const Rational& divisor) {
    if (divisor.sign() == 0) throw std::domain_error("division by zero");
}

}  // namespace

static_assert(sizeof(Rational) == sizeof(fmpq) && COEFF_MAX == (1L << 62) - 1);

void Rational::set_large(long integer) { fmpz_set_si(fmpq_numref(raw(*this)), integer); }
void Rational::copy_large(const Rational& other) { fmpq_set(raw(*this), raw(other)); }
void Rational::release() { fmpq_clear(raw(*this)); }

Rational::Rational(long numerator, long denominator)
    : Rational(Rational(numerator) / denominator) {}

Rational Rational::from_digits(const std::string& digits) {
    Rational result;
    if (fmpz_set_str(fmpq_numref(raw(result)), digits.c_str(), 10) != 0) {
        throw std::invalid_argument("not an integer: " + digits);
    }
    return result;
}

Rational Rational::from_double(double value) {
    if (!std::isfinite(value)) throw std::domain_error("a number is not finite");
    constexpr int mantissa_bits = 53;
    int exponent = 0;
    const double mantissa = std::ldexp(std::frexp(value, &exponent), mantissa_bits);
    return Rational(static_cast<long>(mantissa)) * pow(Rational(2), exponent - mantissa_bits);
}

Rational to_rational(const fmpz* integer) {
    Rational result;
    fmpz_set(fmpq_numref(raw(result)), integer);
    return result;
}

int Rational::sign() const { return fmpq_sgn(raw(*this)); }
bool Rational::is_integer() const { return fmpz_is_one(fmpq_denref(raw(*this))) != 0; }
Rational Rational::numerator() const { return to_rational(fmpq_numref(raw(*this))); }
Rational Rational::denominator() const { return to_rational(fmpq_denref(raw(*this))); }
long Rational::bits() const { return static_cast<long>(fmpq_height_bits(raw(*this))); }

Rational Rational::floor() const {
    Rational result;
    fmpz_fdiv_q(fmpq_numref(raw(result)), fmpq_numref(raw(*this)), fmpq_denref(raw(*this)));
    return result;
}

std::optional<long> Rational::to_long() const {
    if (!is_integer() || fmpz_fits_si(fmpq_numref(raw(*this))) == 0) return std::nullopt;
    return fmpz_get_si(fmpq_numref(raw(*this)));
}

double Rational::to_double() const {
    Owned<arf_struct, arf_init, arf_clear> nearest;
    arf_set_fmpq(nearest, raw(*this), 53, ARF_RND_NEAR);
    return arf_get_d(nearest, ARF_RND_NEAR);
}

std::string Rational::to_string() const {
    const std::unique_ptr<char, void (*)(void*)> text(fmpq_get_str(nullptr, 10, raw(*this)),
                                                      flint_free);
    return text.get();
}

Rational operator+(const Rational& a, const Rational& b) {
    return are_short_integers(a, b) ? Rational(upper_word(a) + upper_word(b))
                                    : combine<fmpq_add>(a, b);
}

Rational operator-(const Rational& a, const Rational& b) {
    return are_short_integers(a, b) ? Rational(upper_word(a) - upper_word(b))
                                    : combine<fmpq_sub>(a, b);
}

Rational operator*(const Rational& a, const Rational& b) {
    long product = 0;
    if (are_short_integers(a, b) && !__builtin_mul_overflow(upper_word(a), upper_word(b), &product))
        return product;
    return combine<fmpq_mul>(a, b);
}

Rational operator-(const Rational& a) { return Rational() - a; }
bool operator==(const Rational& a, const Rational& b) { return fmpq_equal(raw(a), raw(b)) != 0; }

Rational operator/(const Rational& a, const Rational& b) {
    require_divisor(b);
    return combine<fmpq_div>(a, b);
}

std::strong_ordering operator<=>(const Rational& a, const Rational& b) {
    return fmpq_cmp(raw(a), raw(b)) <=> 0;
}

Rational abs(const Rational& x) { return x.sign() < 0 ? -x : x; }
Rational gcd(const Rational& a, const Rational& b) { return combine<fmpq_gcd>(a, b); }

Rational pow(const Rational& base, long exponent) {
    if (exponent < 0) require_divisor(base);
    Rational result;
    fmpq_pow_si(raw(result), raw(base), exponent);
    return result;
}

std::optional<Rational> exact_root(const Rational& x) {
    if (x.sign() < 0) return std::nullopt;
    Rational root;
    fmpz_sqrt(fmpq_numref(raw(root)), fmpq_numref(raw(x)));
    fmpz_sqrt(fmpq_denref(raw(root)), fmpq_denref(raw(x)));
    fmpq_canonicalise(raw(root));
    if (root * root != x) return std::nullopt;
    return root;
}

Rational simplest_between(const Rational& low, const Rational& high) {
    return combine<fmpq_simplest_between>(low, high);
}

}  // namespace poise
