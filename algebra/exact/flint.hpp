#pragma once

// FLINT's types, wrapped once. Only this folder's sources include this header.

#include <memory>
#include <new>
#include <vector>

#include "algebra/exact/scalar.hpp"

#include <flint/flint.h>
#include <flint/fmpq.h>
#include <flint/fmpz_mpoly.h>
#include <flint/fmpz_mpoly_factor.h>

#if __FLINT_VERSION >= 3
#include <flint/arb.h>
#include <flint/ca.h>
#include <flint/fmpz_mpoly_q.h>
#else
#include <acb.h>
#include <antic/nf.h>
#include <antic/nf_elem.h>
#include <arb.h>
#include <flint/fmpq_mat.h>
#include <flint/fmpq_poly.h>

namespace poise {
/// Calcium 0.4's inline functions rely on C's implicit conversion from void*.
struct AnyPointer {
    void* pointer;
    template <class T>
    operator T*() const {
        return static_cast<T*>(pointer);
    }
};
}  // namespace poise
#define flint_malloc(size) \
    poise::AnyPointer { flint_malloc(size) }
#define flint_realloc(old, size) \
    poise::AnyPointer { flint_realloc(old, size) }
#include <calcium/ca.h>
#include <calcium/fmpz_mpoly_q.h>
#undef flint_malloc
#undef flint_realloc
#endif

namespace poise {

/// Owns a C value that is made by `init` and freed by `clear`.
template <class T, auto init, auto clear>
class Owned {
  public:
    Owned() { init(&value_); }
    Owned(const Owned&) = delete;
    Owned& operator=(const Owned&) = delete;
    ~Owned() { clear(&value_); }
    operator T*() { return &value_; }

  private:
    T value_{};
};

/// The same, for a value that lives in a context, which must outlive it.
template <class T, class Context, auto init, auto clear>
class OwnedIn {
  public:
    explicit OwnedIn(Context* context) : context_(context) { init(&value_, context_); }
    OwnedIn(const OwnedIn&) = delete;
    OwnedIn& operator=(const OwnedIn&) = delete;
    ~OwnedIn() { clear(&value_, context_); }
    operator T*() { return &value_; }
    T* operator->() { return &value_; }
    const T* get() const { return &value_; }

  private:
    T value_{};
    Context* context_;
};

/// The polynomials in some variables, which are sorted by `comes_before`.
class Ring {
  public:
    explicit Ring(std::vector<VariablePtr> sorted);

    const fmpz_mpoly_ctx_struct* context() const { return context_; }
    const std::vector<VariablePtr>& variables() const { return variables_; }

  private:
    std::vector<VariablePtr> variables_;
    const fmpz_mpoly_ctx_struct* context_;
};
using RingPtr = std::shared_ptr<const Ring>;

/// A quotient of polynomials in lowest terms.
struct Fraction {
    explicit Fraction(RingPtr of) : ring(std::move(of)), value(ring->context()) {}

    const fmpz_mpoly_struct* top() const { return fmpz_mpoly_q_numref(value.get()); }
    const fmpz_mpoly_struct* bottom() const { return fmpz_mpoly_q_denref(value.get()); }

    RingPtr ring;
    OwnedIn<fmpz_mpoly_q_struct, const fmpz_mpoly_ctx_struct, fmpz_mpoly_q_init, fmpz_mpoly_q_clear>
        value;
};
using FractionPtr = std::shared_ptr<const Fraction>;

struct FlintAccess {
    static fmpq* raw(Rational& x) {
        return std::launder(reinterpret_cast<fmpq*>(x.storage_.data()));
    }
    static const fmpq* raw(const Rational& x) {
        return std::launder(reinterpret_cast<const fmpq*>(x.storage_.data()));
    }
    static const long* words(const Rational& x) { return x.words(); }
    /// Null for a rational.
    static const FractionPtr& fraction(const Scalar& x) { return x.fraction_; }
    static Scalar scalar(FractionPtr fraction);
};

inline fmpq* raw(Rational& x) { return FlintAccess::raw(x); }
inline const fmpq* raw(const Rational& x) { return FlintAccess::raw(x); }

Rational to_rational(const fmpz* integer);
Scalar to_scalar(const fmpz_mpoly_struct* polynomial, const RingPtr& ring);
/// Two values, neither rational, written in one ring.
std::pair<FractionPtr, FractionPtr> in_one_ring(const Scalar& a, const Scalar& b);

}  // namespace poise
