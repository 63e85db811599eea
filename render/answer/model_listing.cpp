#include "render/answer/model_listing.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "algebra/text/spelling.hpp"
#include "formats/saving/model_text.hpp"
#include "formats/saving/model_tree.hpp"

namespace poise {
namespace {

std::string cell_text(const Json& value) {
    return flow_text(value, [](const std::string& text) { return text; });
}

/// A row for each entry of the section, and a column for each of these keys that any of them has.
Table section_table(const Json& section, const std::string& kind,
                    const std::vector<std::pair<std::string, std::string>>& titles) {
    Table table{{{kind}}};
    for (const auto& entry : section.items()) table.rows.push_back({entry.key()});
    for (const auto& column : titles) {
        const auto has_key = [&](const Json& entry) { return entry.contains(column.first); };
        if (std::none_of(section.begin(), section.end(), has_key)) continue;
        table.rows[0].push_back(column.second);
        std::size_t row = 0;
        for (const Json& entry : section) {
            table.rows[++row].push_back(has_key(entry) ? cell_text(entry[column.first]) : "");
        }
    }
    return table;
}

/// The laws and the other settings. A tabulated law is too long for a cell, and gets its own table.
void add_settings(Document& document, const Json& tree) {
    Table settings{{{"Setting", "Value"}}};
    Document tabulated;
    const auto add = [&](const std::string& title, const Json& value) {
        if (!value.contains("table") || !value["table"].is_array())
            return settings.rows.push_back({title, cell_text(value)});
        Table table{{{"Time (s)", "Value"}}};
        for (const Json& row : value["table"]) table.rows.push_back({row[0].dump(), row[1].dump()});
        tabulated.insert(tabulated.end(), {Heading{2, "Table: " + title}, table});
    };
    for (const char* key : {"hold", "gravity", "moment_about", "duration", "sharing", "balance"}) {
        if (tree.contains(key)) add(key, tree[key]);
    }
    for (const std::string key : {"gears", "motion", "path", "workspace", "minimize", "limits"}) {
        if (!tree.contains(key)) continue;
        for (const auto& item : tree[key].items()) add(key + " " + item.key(), item.value());
    }
    if (settings.rows.size() > 1)
        document.insert(document.end(), {Heading{2, "Settings"}, settings});
    document.insert(document.end(), tabulated.begin(), tabulated.end());
}

Document model_document(const Model& model) {
    constexpr std::size_t longest_in_cell = 16;
    const Json tree = model_tree(model, [&](const Scalar& x) {
        const std::string exact = exact_text(x);
        if (model.rounded || exact.size() > longest_in_cell) return decimal(x);
        return x.is_rational() ? exact : math(exact);
    });
    Document document{
        Heading{1, model.name.empty() ? "Model" : model.name},
        Paragraph{fmt::format("A {} linkage, in world coordinates and SI units. Inertias are about "
                              "the centres of mass{}. Long values are rounded to six digits.",
                              model.planar ? "planar" : "spatial",
                              model.planar ? "" : ", as [ixx, iyy, izz, ixy, ixz, iyz]")}};
    const auto add = [&](const char* key, const char* title, const char* kind,
                         const std::vector<std::pair<std::string, std::string>>& titles) {
        if (!tree.contains(key) || tree[key].empty()) return;
        document.insert(document.end(),
                        {Heading{2, title}, section_table(tree[key], kind, titles)});
    };
    add("links", "Links", "Link",
        {{"mass", "Mass"}, {"com", "Centre"}, {"inertia", "Inertia"}, {"fixed", "Fixed"}});
    add("joints", "Joints", "Joint",
        {{"type", "Type"}, {"links", "Links"}, {"at", "At"}, {"axis", "Axis"}, {"axes", "Axes"}});
    add("springs", "Springs", "Spring",
        {{"from", "From"},
         {"to", "To"},
         {"stiffness", "Stiffness"},
         {"free_length", "Free length"}});
    const std::vector<std::pair<std::string, std::string>> limits{{"min_mass", "Least mass"},
                                                                  {"max_mass", "Most mass"},
                                                                  {"frame", "Frame"},
                                                                  {"within", "Within"},
                                                                  {"of", "Of"},
                                                                  {"com", "Centre"},
                                                                  {"inertia", "Inertia"},
                                                                  {"density", "Density"},
                                                                  {"thickness", "Thickness"}};
    add("counterweights", "Counterweights", "Link", limits);
    add("layout", "Layout", "Link", limits);
    add_settings(document, tree);
    return document;
}

}  // namespace

std::string write_model(const Model& model, Format format) {
    if (format == Format::json) return model_json(model);
    return format == Format::text ? model_yaml(model) : write(model_document(model), format);
}

}  // namespace poise
