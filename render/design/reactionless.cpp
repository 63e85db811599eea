#include "render/design/reactionless.hpp"

#include <fmt/core.h>

#include <numbers>

#include "formats/syntax/json.hpp"

namespace poise {
namespace {

Json shaking_json(const Loads& loads) {
    return {
        {"shaking_force", {{"rms", loads.shaking_force.rms}, {"peak", loads.shaking_force.peak}}},
        {"shaking_moment",
         {{"rms", loads.shaking_moment.rms}, {"peak", loads.shaking_moment.peak}}}};
}

std::string path_json(const ReactionlessPath& path) {
    Json result{{"format", 1}, {"cancels_force", path.cancels_force}};
    result.update(shaking_json(path.loads));
    if (path.straight) result["straight"] = shaking_json(*path.straight);
    for (const PathCoordinate& each : path.coordinates) result["path"][each.name] = each.values;
    result["notices"] = path.notices;
    result["design"] = to_json(path.design);
    return write_json(result);
}

Table points_table(const ReactionlessPath& path) {
    constexpr std::size_t rows = 10;
    Table table{Grid<std::string>(rows + 2)};
    for (const PathCoordinate& each : path.coordinates) {
        table.rows[0].push_back(fmt::format("{} ({})", each.name, each.angle ? "deg" : "m"));
        for (std::size_t k = 0; k <= rows; ++k)
            table.rows[k + 1].push_back(
                fmt::format("{:.6g}", each.values[k * (each.values.size() - 1) / rows] *
                                          (each.angle ? 180 / std::numbers::pi : 1)));
    }
    return table;
}

}  // namespace

std::string write_path(const ReactionlessPath& path, Format format) {
    if (format == Format::json) return path_json(path);
    Table shaking{{{"Peak", "Force (N)", "Moment (N m)"}}};
    const auto add = [&](const char* name, const Loads& loads) {
        shaking.rows.push_back({name, fmt::format("{:.3g}", loads.shaking_force.peak),
                                fmt::format("{:.3g}", loads.shaking_moment.peak)});
    };
    add("Along this path", path.loads);
    if (path.straight) add("Straight between its ends", *path.straight);
    Document document{Heading{1, path.design.name},
                      Paragraph{fmt::format("Along this path the {} stays zero, at any speed. Run "
                                            "steadily in {:.3g} s, it shakes as follows:",
                                            path.cancels_force ? "momentum" : "angular momentum",
                                            path.loads.duration)},
                      shaking};
    for (const std::string& notice : path.notices)
        document.emplace_back(Paragraph{"Note: " + notice});
    document.emplace_back(
        Paragraph{"Some of its points, counted from the model's pose. -o FILE writes all of them, "
                  "as the model's motion."});
    document.emplace_back(points_table(path));
    return write(document, format);
}

}  // namespace poise
