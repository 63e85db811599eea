#pragma once

// All that is known of a model, on one page.

#include <array>
#include <optional>
#include <string>
#include <vector>

#include "classify/answer/answer.hpp"
#include "kinematics/loads/holding.hpp"
#include "render/markup/document.hpp"
#include "render/picture/plot.hpp"
#include "render/picture/scene.hpp"

namespace poise {

/// One verb's answer.
struct PagePart {
    std::string title;
    /// Its own first heading gives way to the title.
    Document document;
    /// The id of its section.
    std::string key;
};

/// Any of it may be missing.
struct Page {
    std::string title;
    /// What could not be done, and why.
    std::vector<std::string> problems{};
    /// What was assumed.
    std::vector<std::string> notices{};
    std::optional<Answer> answer{};
    std::optional<Loads> loads{};
    std::optional<Optimum> optimum{};
    /// The holding loads with the springs as given, and with the best found.
    std::optional<std::array<Holding, 2>> springs{};
    Picture polygons{};
    std::vector<Scene> scenes{};
    std::vector<Plot> plots{};
    std::vector<Plot> bearing_plots{};
    std::vector<PagePart> parts{};
};

/// One HTML file that needs no other.
std::string write_page(const Page& report);

}  // namespace poise
