#pragma once

// The file that `synthesize` reads: a model that needs no ground, and may have a section `bars`.

#include "design/bars/bars.hpp"
#include "formats/model/file.hpp"

namespace poise::reading {

class Field;

void read_floating_joints(const Field& root, Model& model);
BarPlan read_bars(const Field& root, const Model& model);

}  // namespace poise::reading
