#pragma once

// Drawings in SVG. Their looks are in render/page/figure.css.

#include <string>
#include <vector>

namespace poise {

struct Picture {
    double width = 0;
    double height = 0;
    /// A description of the picture, for a reader who cannot see it.
    std::string title;
    /// Its elements.
    std::string body;
};

/// The pictures in rows of this many, from left to right.
Picture tiled(const std::vector<Picture>& pictures, std::size_t across, const std::string& title);
/// A `text` element of this class, for any text.
std::string svg_text(double x, double y, const std::string& kind, const std::string& text);
/// The picture's SVG, for a page that has the style sheet.
std::string inline_svg(const Picture& picture);
/// A whole file.
std::string write_svg(const Picture& picture);

}  // namespace poise
