#pragma once

#include <string>
#include <vector>

#include "design/masses/optimize.hpp"
#include "render/markup/document.hpp"

namespace poise {

Document optimum_document(const Optimum& optimum);
std::string write_optimum(const Optimum& optimum, Format format);
/// A criterion's title, as in "peak shaking force (N)".
std::string criterion_title(const Model& model, const Criterion& criterion);

/// Those of any point of the front.
Narrowings narrowings_of(const std::vector<TradeOff>& front);
/// The front as CSV, or for JSON as a list of points.
std::string write_front(const Model& model, const std::array<Criterion, 2>& criteria,
                        const std::vector<TradeOff>& front, Format format);

}  // namespace poise
