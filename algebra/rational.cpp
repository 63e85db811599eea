#include "algebra/rational.hpp"

#include <cmath>
#include <stdexcept>

#include "algebra/flint.hpp"

namespace poise {
namespace {

template <auto operation>
Rational combine(const Rational& a, const Rational& b) {
    Rational result;
    operation(raw(result), raw(a), raw(b));
    return result;
}

// FLINT aborts on a zero divisor.
void require_divisor(const Rational& divisor) {
    if (divisor.sign() == 0) throw std::domain_error("division by zero");
}

}  // namespace

Rational::Rational(long integer) {
    static_assert(sizeof(storage_) == sizeof(fmpq));
    fmpq* value = new (storage_.data()) fmpq;
    fmpq_init(value);
    fmpz_set_si(fmpq_numref(value), integer);
}

Rational::Rational(long numerator, long denominator)
    : Rational(Rational(numerator) / denominator) {}

Rational::Rational(const Rational& other) : Rational() { fmpq_set(raw(*this), raw(other)); }

Rational::Rational(Rational&& other) noexcept : Rational() { fmpq_swap(raw(*this), raw(other)); }

Rational& Rational::operator=(const Rational& other) {
    if (this != &other) fmpq_set(raw(*this), raw(other));
    return *this;
}

Rational& Rational::operator=(Rational&& other) noexcept {
    fmpq_swap(raw(*this), raw(other));
    return *this;
}

Rational::~Rational() { fmpq_clear(raw(*this)); }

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

Rational operator+(const Rational& a, const Rational& b) { return combine<fmpq_add>(a, b); }
Rational operator-(const Rational& a, const Rational& b) { return combine<fmpq_sub>(a, b); }
Rational operator*(const Rational& a, const Rational& b) { return combine<fmpq_mul>(a, b); }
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
