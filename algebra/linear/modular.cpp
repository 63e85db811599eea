#include "algebra/linear/modular.hpp"

#include <algorithm>
#include <optional>

#include "algebra/exact/flint.hpp"
#include "base/deadline.hpp"
#include "base/errors.hpp"

#include <flint/nmod_mat.h>
#include <flint/ulong_extras.h>

namespace poise {
namespace {

class ResidueMatrix {
  public:
    ResidueMatrix(long rows, long columns, Residue prime) {
        nmod_mat_init(&value_, rows, columns, prime);
    }
    ResidueMatrix(const ResidueMatrix&) = delete;
    ResidueMatrix& operator=(const ResidueMatrix&) = delete;
    ~ResidueMatrix() { nmod_mat_clear(&value_); }

    mp_limb_t* row(long k) { return nmod_mat_entry_ptr(&value_, k, 0); }
    long reduce() { return nmod_mat_rref(&value_); }

  private:
    nmod_mat_struct value_{};
};

fmpz* integer(Rational& x) { return fmpq_numref(raw(x)); }

/// Whole numbers, known modulo the product of the primes so far.
struct Lifted {
    Grid<Rational> entries;
    Rational modulus = 1;

    void add(const Grid<Residue>& image, Residue prime) {
        if (modulus == 1)
            entries.assign(image.size(),
                           std::vector<Rational>(image.empty() ? 0 : image[0].size()));
        if (image.size() != entries.size()) throw Undecided("a rank differs between two primes");
        for (std::size_t i = 0; i < image.size(); ++i) {
            for (std::size_t j = 0; j < image[i].size(); ++j) {
                Rational next;
                if (modulus == 1) {
                    fmpz_set_ui(integer(next), image[i][j]);
                } else {
                    fmpz_CRT_ui(integer(next), integer(entries[i][j]), integer(modulus),
                                image[i][j], prime, 0);
                }
                entries[i][j] = std::move(next);
            }
        }
        modulus = modulus * static_cast<long>(prime);
    }

    /// The fractions with these residues, if they have the further image too.
    std::optional<Matrix> confirmed(const Grid<Residue>& image, const Modulus& further) {
        if (modulus == 1 || image.size() != entries.size()) return std::nullopt;
        Matrix result(entries.size());
        for (std::size_t i = 0; i < entries.size(); ++i) {
            for (std::size_t j = 0; j < entries[i].size(); ++j) {
                Rational x;
                if (fmpq_reconstruct_fmpz(raw(x), integer(entries[i][j]), integer(modulus)) == 0 ||
                    further.of(x) != image[i][j]) {
                    return std::nullopt;
                }
                result[i].emplace_back(x);
            }
        }
        return result;
    }
};

}  // namespace

Modulus::Modulus(Residue prime)
    : prime_(prime), inverse_(static_cast<Residue>((Wide{1} << 124U) / prime)) {
    if (prime >> 60U == 0 || prime >> 62U != 0) throw std::logic_error("a prime is out of range");
}

Residue Modulus::of(const Rational& x) const {
    const Residue below = fmpz_fdiv_ui(fmpq_denref(raw(x)), prime_);
    if (below == 0) throw Undecided("a denominator is a multiple of the prime in use");
    const Residue above = fmpz_fdiv_ui(fmpq_numref(raw(x)), prime_);
    return below == 1 ? above : product(above, n_invmod(below, prime_));
}

Grid<Residue> Modulus::reduced(const Grid<Residue>& rows) const {
    check_time();
    if (rows.empty() || rows[0].empty()) return {};
    const long width = std::ssize(rows[0]);
    ResidueMatrix matrix(std::ssize(rows), width, prime_);
    for (std::size_t k = 0; k < rows.size(); ++k)
        std::ranges::copy(rows[k], matrix.row(static_cast<long>(k)));
    Grid<Residue> result;
    for (long k = 0, rank = matrix.reduce(); k < rank; ++k)
        result.emplace_back(matrix.row(k), matrix.row(k) + width);
    return result;
}

Matrix reconstructed(const std::function<Grid<Residue>(const Modulus&)>& image) {
    constexpr int most_primes = 200;
    Lifted lifted;
    Residue prime = Residue{1} << 61U;
    for (int k = 0; k < most_primes; ++k) {
        prime = n_nextprime(prime, 1);
        const Modulus modulus(prime);
        const Grid<Residue> next = image(modulus);
        if (auto result = lifted.confirmed(next, modulus)) return std::move(*result);
        lifted.add(next, prime);
    }
    throw Undecided("the exact coefficients pass the limit of 1800 digits");
}

}  // namespace poise
