#include "render/picture/picture.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "render/markup/html.hpp"
#include "render/picture/assets.hpp"

namespace poise {

Picture tiled(const std::vector<Picture>& pictures, std::size_t across, const std::string& title) {
    Picture sheet{0, 0, title, ""};
    double left = 0;
    double top = 0;
    for (std::size_t k = 0; k < pictures.size(); ++k) {
        if (k % across == 0) {
            left = 0;
            top = sheet.height;
        }
        sheet.body +=
            fmt::format("<g transform='translate({} {})'>\n{}</g>\n", left, top, pictures[k].body);
        left += pictures[k].width;
        sheet.width = std::max(sheet.width, left);
        sheet.height = std::max(sheet.height, top + pictures[k].height);
    }
    return sheet;
}

std::string svg_text(double x, double y, const std::string& kind, const std::string& text) {
    return fmt::format("<text x='{:.1f}' y='{:.1f}' class='{}'>{}</text>\n", x, y, kind,
                       markup_text(text));
}

std::string inline_svg(const Picture& picture) {
    return fmt::format(
        "<svg class='figure' viewBox='0 0 {} {}' role='img' aria-label='{}'>\n{}</svg>\n",
        picture.width, picture.height, markup_text(picture.title), picture.body);
}

std::string write_svg(const Picture& picture) {
    return fmt::format(
        "<svg xmlns='http://www.w3.org/2000/svg' class='figure' width='{0}' height='{1}' "
        "viewBox='0 0 {0} {1}'>\n<title>{2}</title>\n<style>\n{3}</style>\n"
        "<rect width='{0}' height='{1}' fill='white'/>\n{4}</svg>\n",
        picture.width, picture.height, markup_text(picture.title), page::figure_css, picture.body);
}

}  // namespace poise
