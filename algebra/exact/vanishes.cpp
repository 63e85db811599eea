#include "algebra/exact/vanishes.hpp"

#include <algorithm>

#include "algebra/exact/infix.hpp"
#include "algebra/exact/polynomial.hpp"
#include "algebra/exact/sign.hpp"
#include "base/errors.hpp"

namespace poise {

bool vanishes(const Scalar& x) {
    // Symbols obey no relation, so among them alone the form tells.
    const auto is_symbol = [](const VariablePtr& v) { return v->kind == Variable::Kind::symbol; };
    if (std::ranges::all_of(variables(x), is_symbol)) return x.is_zero();
    const Sign of_x = sign(x);
    if (of_x == Sign::unknown && is_constant(x)) {
        throw Undecided("cannot tell " + infix(x) + " from zero");
    }
    return of_x == Sign::zero;
}

}  // namespace poise
