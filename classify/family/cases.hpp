#pragma once

// A family's cases: the geometries at which its closure factors in the same way.

#include <functional>
#include <string>
#include <vector>

#include "algebra/exact/region.hpp"
#include "classify/family/pattern.hpp"

namespace poise {

struct Case {
    std::string name;
    Pattern pattern;
    /// Leaves out the more special cases.
    Region region;
};

/// The general case, every special one, and the degenerate ones that the family names.
std::vector<Case> derive_cases(const Family& family);
/// The same, but without looking into the patterns that are not `wanted`. They, and the cases
/// within them, may be missing.
std::vector<Case> derive_cases(const Family& family,
                               const std::function<bool(const Pattern&)>& wanted);
/// Under its customary name, if it has one.
Case degenerate_case(const Family& family, const Pattern& pattern);

/// An irreducible factor of a case's closure.
struct Component {
    std::string name;
    Laurent factor;
};
/// Those in which both cranks move come first.
std::vector<Component> components(const Family& family, const Case& of);

}  // namespace poise
