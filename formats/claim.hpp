#pragma once

#include <string>
#include <vector>

#include "formats/document.hpp"

namespace poise {

/// What the checker accepted.
std::string write_claim(const std::string& title, const std::vector<std::string>& statements,
                        const std::vector<std::string>& provisos, Format format);
/// Why it did not, as JSON.
std::string rejection_json(const std::string& reason);

}  // namespace poise
