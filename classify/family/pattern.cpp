#include "classify/family/pattern.hpp"

#include <algorithm>
#include <set>

#include "algebra/exact/elementary.hpp"
#include "algebra/exact/infix.hpp"
#include "base/errors.hpp"

namespace poise {

using Kind = Tie::Kind;

Pattern general_pattern(const Family& family) {
    Pattern pattern;
    for (std::size_t k = 0; k < family.dimensions.size(); ++k) pattern.push_back({Kind::same, k});
    return pattern;
}

bool is_symbol(const Pattern& pattern, std::size_t dimension) {
    return pattern[dimension] == Tie{Kind::same, dimension};
}

bool is_degenerate(const Pattern& pattern) {
    return std::ranges::any_of(pattern, [](const Tie& tie) {
        return tie.kind == Kind::zero || tie.kind == Kind::straight;
    });
}

std::vector<std::string> symbols_of(const Family& family, const Pattern& pattern) {
    std::vector<std::string> names;
    for (std::size_t k = 0; k < pattern.size(); ++k) {
        if (is_symbol(pattern, k)) names.push_back(family.dimensions[k]);
    }
    return names;
}

Shape shape_of(const Family& family, const Pattern& pattern) {
    Row values;
    for (const Tie& tie : pattern) {
        const bool named = tie.kind == Kind::same || tie.kind == Kind::supplement;
        values.push_back(named ? symbol(family.dimensions[tie.to])
                               : Scalar(tie.kind == Kind::right));
    }
    values = share_variables(values);
    Shape shape;
    for (std::size_t k = 0; k < pattern.size(); ++k) {
        const bool reversed =
            pattern[k].kind == Kind::supplement || pattern[k].kind == Kind::straight;
        shape.push_back(reversed ? HalfAngle{1, values[k]} : HalfAngle{values[k], 1});
    }
    return shape;
}

Pattern pattern_of(const Family& family, const Row& values) {
    Pattern pattern = general_pattern(family);
    std::vector<std::size_t> kept;
    std::set<std::string> free;
    for (const std::size_t k : family.preferred) {
        for (const std::string& name : symbols(values[k])) free.insert(name);
        if (family.angular && values[k] == 1) pattern[k] = {Kind::right};
        for (const std::size_t other : kept) {
            if (values[k] == values[other]) pattern[k] = {Kind::same, other};
            if (values[k] * values[other] == 1) pattern[k] = {Kind::supplement, other};
        }
        if (is_symbol(pattern, k)) kept.push_back(k);
    }
    if (kept.size() != free.size()) {
        throw Undecided("the closure factors at a geometry that no pattern describes");
    }
    return pattern;
}

Scalar tied_value(const Tie& tie, const Row& dimensions) {
    if (tie.kind == Kind::same) return dimensions[tie.to];
    if (tie.kind == Kind::supplement) return pi() - dimensions[tie.to];
    if (tie.kind == Kind::zero) return 0;
    return tie.kind == Kind::right ? pi() / 2 : pi();
}

std::string spelling(const Family& family, const Tie& tie) {
    Row names;
    for (const std::string& name : family.dimensions) names.push_back(symbol(name));
    return infix(tied_value(tie, names));
}

}  // namespace poise
