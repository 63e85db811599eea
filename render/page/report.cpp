#include "render/page/report.hpp"

#include "formats/syntax/json.hpp"

namespace poise {
namespace {

std::string report_json(const Report& report) {
    Json result{{"format", 1}, {"problems", report.problems}, {"notices", report.notices}};
    for (const ReportPart& part : report.parts) result[part.key] = Json::parse(part.json);
    return write_json(result);
}

}  // namespace

std::string write_report(const Report& report, Format format) {
    if (format == Format::text) return write_page(report);
    if (format == Format::json) return report_json(report);
    Document document{Heading{1, report.title}};
    for (const std::string& problem : report.problems) document.emplace_back(Paragraph{problem});
    for (const std::string& notice : report.notices)
        document.emplace_back(Paragraph{"Note: " + notice});
    for (const ReportPart& part : report.parts) {
        document.emplace_back(Heading{1, part.title});
        document.insert(document.end(), part.document.begin() + 1, part.document.end());
    }
    return write(document, format);
}

Picture picture_of(const Report& report) {
    std::vector<Picture> rows;
    if (!report.scenes.empty()) rows.push_back(picture_of(report.scenes));
    std::vector<Plot> plots = report.plots;
    if (plots.size() > 2) plots.resize(2);
    rows.push_back(picture_of(plots, ""));
    return tiled(rows, 1, report.title);
}

}  // namespace poise
