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
struct ReportPart {
    std::string title;
    /// Its own first heading gives way to the title.
    Document document;
    /// As that verb prints it, and the key that it goes under.
    std::string key;
    std::string json;
};

/// Any of it may be missing.
struct Report {
    std::string title;
    /// What could not be done, and why.
    std::vector<std::string> problems{};
    /// What was assumed.
    std::vector<std::string> notices{};
    std::optional<Answer> answer{};
    std::optional<Loads> loads{};
    std::optional<Optimum> optimum{};
    /// With the springs as given, and with the best found.
    std::optional<std::array<Holding, 2>> springs{};
    std::vector<Scene> scenes{};
    std::vector<Plot> plots{};
    std::vector<Plot> bearing_plots{};
    std::vector<ReportPart> parts{};
};

/// One HTML file that needs no other.
std::string write_page(const Report& report);
/// The page for text, and otherwise its words and figures without the pictures.
std::string write_report(const Report& report, Format format);
/// The scenes, over the first two plots.
Picture picture_of(const Report& report);

}  // namespace poise
