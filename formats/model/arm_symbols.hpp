#pragma once

// A file of an arm may leave names undefined. It is then read at values in general position, which
// have the same zeros and right angles as the symbols.

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "formats/model/source.hpp"

namespace poise::arms {

struct OpenModel {
    Model sample;
    /// The undefined names that the command line does not set.
    std::vector<std::string> names;
    /// Each of the arm's symbols in those names, as infix, or else in words.
    std::map<std::string, std::string> meanings;
};

/// None if the file defines every name in its masses, inertias, points, axes and gravity.
std::optional<OpenModel> open_model(const ModelSource& source, const Assignments& values,
                                    double tolerance);

}  // namespace poise::arms
