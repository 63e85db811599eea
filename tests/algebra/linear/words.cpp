// Arithmetic that is done in machine words, against that of any size.

#include <boost/test/unit_test.hpp>
#include <climits>

#include "algebra/linear/modular.hpp"
#include "algebra/samples.hpp"

BOOST_AUTO_TEST_CASE(integers_cross_the_size_of_a_word) {
    using poise::Rational;
    const Rational third(1, 3);
    const std::vector<long> edges{
        0,           1,        -1,      1L << 31, (1L << 62) - 1, 1L << 62, 1 - (1L << 62),
        -(1L << 62), LONG_MAX, LONG_MIN};
    for (const long a : edges) {
        BOOST_TEST(Rational(a).to_string() == std::to_string(a));
        for (const long b : edges) {
            Rational copy = a;
            copy = Rational(b) * 1;
            BOOST_TEST(copy == b);
            BOOST_TEST(a + copy == (a + third) + (b - third));
            BOOST_TEST(a - copy == (a + third) - (b + third));
            BOOST_TEST(a * copy == (a * third) * (b * third) / (third * third));
        }
    }
}

BOOST_AUTO_TEST_CASE(products_of_residues_are_those_of_integers) {
    using namespace poise;
    std::mt19937_64 random(1);
    for (const Residue prime :
         {(Residue{1} << 61U) - 1, (Residue{1} << 62U) - 57, (Residue{1} << 60U) + 33}) {
        const Modulus modulus(prime);
        for (Residue k = 1; k < 2000; ++k) {
            const Residue a = k < 20 ? prime - k : random() % prime;
            const Residue b = k % 2 == 0 ? prime - 1 : random() % prime;
            BOOST_TEST(modulus.product(a, b) ==
                       modulus.of(Rational(static_cast<long>(a)) * static_cast<long>(b)));
        }
    }
}
