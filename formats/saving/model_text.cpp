#include <fmt/core.h>

#include <algorithm>
#include <cctype>

#include "algebra/exact/infix.hpp"
#include "algebra/exact/sign.hpp"
#include "algebra/text/parse.hpp"
#include "algebra/text/spelling.hpp"
#include "formats/model/file.hpp"
#include "formats/saving/model_tree.hpp"

namespace poise {
namespace {

/// As a decimal where that is exact, so that 1.76 comes back as it was written.
std::string exact_text(const Scalar& x) {
    if (!x.is_rational()) return infix(x);
    const std::string digits = fmt::format("{}", to_double(x));
    return parse_value(digits) == x ? digits : infix(x);
}

/// In quotes, unless every YAML reader takes it for text without them.
std::string yaml_name(const std::string& name) {
    std::string lower;
    for (const char c : name)
        lower += static_cast<char>(std::tolower(static_cast<unsigned char>(c)));
    const std::vector<std::string> reserved{"yes", "no", "on", "off", "true", "false", "null"};
    const bool plain =
        !name.empty() && lower[0] >= 'a' && lower[0] <= 'z' &&
        lower.find_first_not_of("abcdefghijklmnopqrstuvwxyz0123456789_-") == std::string::npos &&
        std::ranges::count(reserved, lower) == 0;
    return plain ? name : Json(name).dump();
}

using TextWriter = std::string (*)(const std::string&);

/// On one line, with names and marked formulas written by `text`.
std::string flow(const Json& value, TextWriter text) {
    if (value.is_string()) return text(value.get<std::string>());
    if (!value.is_structured()) return value.dump();
    std::string line;
    for (const auto& item : value.items()) {
        if (!line.empty()) line += ", ";
        if (value.is_object()) line += text(item.key()) + ": ";
        line += flow(item.value(), text);
    }
    return value.is_array() ? "[" + line + "]" : "{" + line + "}";
}

std::string yaml_text(const std::string& text) {
    const std::vector<Span> parts = spans(text);
    const auto formula = std::ranges::find(parts, true, &Span::formula);
    return formula == parts.end() ? yaml_name(text) : formula->text;
}

std::string yaml_block(const Json& value, const std::string& indent) {
    constexpr std::size_t width = 100;
    std::string text;
    for (const auto& item : value.items()) {
        const std::string head = indent + (value.is_array() ? "-" : yaml_name(item.key()) + ":");
        const Json& inner = item.value();
        const std::string line = head + " " + flow(inner, yaml_text);
        const bool section = indent.empty() && inner.is_object();
        if (inner.is_structured() && !inner.empty() && (section || columns(line) > width)) {
            text += head + "\n" + yaml_block(inner, indent + "  ");
        } else {
            text += line + "\n";
        }
    }
    return text;
}

std::string cell_text(const Json& value) {
    return flow(value, [](const std::string& text) { return text; });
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
    if (format == Format::json) return write_json(to_json(model));
    if (format != Format::text) return write(model_document(model), format);
    // The mark of a formula tells numbers from names, which cannot hold it.
    const Json tree = model_tree(model, [&](const Scalar& x) {
        return math(model.rounded ? fmt::format("{}", to_double(x)) : exact_text(x));
    });
    return yaml_block(tree, "");
}

}  // namespace poise
