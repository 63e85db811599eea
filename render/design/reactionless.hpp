#pragma once

#include <string>

#include "design/paths/reactionless.hpp"
#include "render/markup/document.hpp"

namespace poise {

std::string write_path(const ReactionlessPath& path, Format format);

}  // namespace poise
