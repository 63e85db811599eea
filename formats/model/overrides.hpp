#pragma once

// A bare number from the command line, in place of a value that the file gives with a unit.

#include <string>

#include "formats/syntax/field.hpp"

namespace poise::reading {

/// Warns that the number was read in SI units, if the `entry` is written in others. `parameters`
/// are the file's, and `own` is the entry's value without any override.
void warn_of_bare_number(const Field& entry, const Quantity& own,
                         const std::vector<Field>& parameters, const std::string& text,
                         const Scalar& number);

}  // namespace poise::reading
