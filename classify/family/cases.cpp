#include "classify/family/cases.hpp"

#include <algorithm>
#include <map>
#include <set>

#include "algebra/toric/splitting.hpp"

namespace poise {
namespace {

using Kind = Tie::Kind;

/// Lengths, or half-tangents.
Row values_of(const Family& family, const Pattern& pattern) {
    Row values;
    for (const HalfAngle& pair : shape_of(family, pattern)) values.push_back(pair.s / pair.c);
    return values;
}

std::vector<Laurent> closure_factors(const Family& family, const Pattern& pattern) {
    const Shape shape = shape_of(family, pattern);
    std::vector<Laurent> factors = irreducible_factors(closure(loop_of(family, shape)));
    // Back over the shape's own list of variables, where all further arithmetic is fastest.
    Substitution symbols;
    for (std::size_t k = 0; k < shape.size(); ++k) {
        if (is_symbol(pattern, k)) symbols[family.dimensions[k]] = shape[k].s;
    }
    for (Laurent& factor : factors) factor = substitute(factor, symbols);
    return factors;
}

/// The patterns within this one at which a factor of the closure splits further.
std::set<Pattern> refinements(const Family& family, const Pattern& pattern) {
    std::set<Pattern> result;
    for (const Laurent& factor : closure_factors(family, pattern)) {
        for (const Splitting& splitting : splittings(factor, symbols_of(family, pattern))) {
            for (const Substitution& locus : splitting.loci) {
                Row values = values_of(family, pattern);
                for (Scalar& value : values) value = substitute(value, locus);
                result.insert(pattern_of(family, values));
            }
        }
    }
    return result;
}

Pattern reversed(const Family& family, const Pattern& pattern,
                 const std::vector<std::size_t>& twists) {
    Row values = values_of(family, pattern);
    for (const std::size_t k : twists) values[k] = 1 / values[k];
    return pattern_of(family, values);
}

using Lattice = std::map<Pattern, std::set<Pattern>>;

/// Records a pattern's refinements, and by symmetry those of all its images.
void record(const Family& family, const Pattern& pattern, const std::set<Pattern>& finer,
            Lattice& lattice) {
    if (!lattice.emplace(pattern, finer).second) return;
    for (const auto& twists : family.reversals) {
        std::set<Pattern> images;
        for (const Pattern& each : finer) images.insert(reversed(family, each, twists));
        record(family, reversed(family, pattern, twists), images, lattice);
    }
}

void explore(const Family& family, const Pattern& pattern,
             const std::function<bool(const Pattern&)>& wanted, Lattice& lattice) {
    if (lattice.contains(pattern) || !wanted(pattern)) return;
    const std::set<Pattern> finer = refinements(family, pattern);
    record(family, pattern, finer, lattice);
    for (const Pattern& each : finer) explore(family, each, wanted, lattice);
}

Region region_of(const Family& family, const Pattern& pattern, const std::set<Pattern>& finer) {
    Region region;
    const Row own = values_of(family, pattern);
    for (const Pattern& each : finer) {
        const Row other = values_of(family, each);
        Row equations;
        for (std::size_t k = 0; k < pattern.size(); ++k) {
            if (is_symbol(pattern, k) && !is_symbol(each, k)) {
                equations.push_back(numerator(own[k] - other[k]));
            }
        }
        if (equations.size() == 1) {
            region.nonzero.push_back(equations.front());
        } else {
            region.excluded.push_back(equations);
        }
    }
    return region;
}

std::string pattern_text(const Family& family, const Pattern& pattern) {
    std::string text;
    for (const Tie& tie : pattern) text += (text.empty() ? "" : ", ") + spelling(family, tie);
    return text;
}

auto find_name(const Family& family, const Pattern& pattern) {
    return std::ranges::find(family.case_names, pattern_text(family, pattern),
                             &std::pair<std::string, std::string>::first);
}

std::string name_of(const Family& family, const Pattern& pattern, const std::string& otherwise) {
    const auto found = find_name(family, pattern);
    return found == family.case_names.end() ? otherwise : found->second;
}

/// A name, after the place that it takes among a case's modes.
std::pair<int, std::string> mode_name(const Family& family, const Case& of, const Laurent& factor) {
    const Point degree = std::ranges::max(bounding_box(newton_polygon(factor)));
    if (degree.x == 0 || degree.y == 0) {
        const bool at_zero = (factor[degree] + factor[{}]).is_zero();
        return {(degree.y == 0 ? 2 : 4) + (at_zero ? 0 : 1),
                degree.y == 0 ? "input at rest" : "output at rest"};
    }
    if (of.pattern == general_pattern(family)) return {0, "general"};
    if (degree != Point{1, 1}) return {0, "kite"};
    // The crossed mode is the one that a rhombus loses: there its factor falls apart.
    const Scalar determinant = factor[{0, 0}] * factor[{1, 1}] - factor[{1, 0}] * factor[{0, 1}];
    const std::vector<std::string> names = symbols_of(family, of.pattern);
    const bool crossed = substitute(determinant, {{names.front(), symbol(names.back())}}).is_zero();
    if (std::ranges::count(of.pattern, Kind::supplement, &Tie::kind) == 0) {
        return crossed ? std::pair(0, "crossed") : std::pair(1, "open");
    }
    if (names.size() == 1) return {0, "moving"};
    return crossed ? std::pair(0, "first") : std::pair(1, "second");
}

}  // namespace

std::vector<Case> derive_cases(const Family& family) {
    return derive_cases(family, [](const Pattern&) { return true; });
}

std::vector<Case> derive_cases(const Family& family,
                               const std::function<bool(const Pattern&)>& wanted) {
    Lattice lattice;
    explore(family, general_pattern(family), wanted, lattice);
    std::vector<Case> cases;
    for (const auto& [pattern, finer] : lattice) {
        cases.push_back({name_of(family, pattern, pattern_text(family, pattern)), pattern,
                         region_of(family, pattern, finer)});
    }
    for (std::size_t k = 0; k < family.dimensions.size(); ++k) {
        Pattern pattern = general_pattern(family);
        pattern[k] = {Kind::zero};
        if (!name_of(family, pattern, "").empty())
            cases.push_back(degenerate_case(family, pattern));
    }
    std::ranges::stable_sort(cases, {}, [&](const Case& each) {
        return std::ranges::find(family.case_names, each.name,
                                 &std::pair<std::string, std::string>::second);
    });
    return cases;
}

Case degenerate_case(const Family& family, const Pattern& pattern) {
    std::string name;
    for (std::size_t k = 0; k < pattern.size(); ++k) {
        if (is_symbol(pattern, k)) continue;
        name += name.empty() ? "" : ", ";
        name += (pattern[k].kind == Kind::zero ? "zero-" : "antipodal-") + family.dimensions[k];
    }
    return {name_of(family, pattern, name), pattern, {}};
}

std::vector<Component> components(const Family& family, const Case& of) {
    std::multimap<std::pair<int, std::string>, Laurent> named;
    for (const Laurent& factor : closure_factors(family, of.pattern)) {
        named.emplace(mode_name(family, of, factor), factor);
    }
    std::vector<Component> result;
    for (const auto& [key, factor] : named) {
        const auto& [place, name] = key;
        // At right angles a crank can rest in either of two poses.
        const bool twin = place >= 2 && named.contains({place ^ 1, name});
        result.push_back(
            {!twin ? name : name + (place % 2 == 0 ? " (0 deg)" : " (180 deg)"), factor});
    }
    return result;
}

}  // namespace poise
