#include "formats/syntax/keywords.hpp"

#include <algorithm>
#include <set>

#include "algebra/text/spelling.hpp"
#include "base/errors.hpp"

namespace poise::reading {
namespace {

using Words = std::set<std::string>;

/// Sections whose keys are names, each with keywords inside.
const Words named{"joints",  "links",     "motion",         "rotors",
                  "springs", "workspace", "counterweights", "layout"};
/// Keys whose values are keywords.
const Words choices{"type",    "family", "sharing",  "balance", "branch",
                    "rounded", "fixed",  "relative", "smooth"};

void lower_keys(YamlNode& map, const std::string& path) {
    if (map.kind != YamlNode::Kind::map) return;
    Words seen;
    for (YamlNode& entry : map.children) {
        // What follows a point is a name, as in "bearing.A".
        const std::size_t point = std::min(entry.key.find('.'), entry.key.size());
        entry.key = lower_case(entry.key.substr(0, point)) + entry.key.substr(point);
        if (!seen.insert(entry.key).second)
            throw InputError(location(path, entry.line) + "the key " + quoted(entry.key) +
                             " is given twice, with different capitals");
        if (choices.contains(entry.key)) entry.text = lower_case(entry.text);
    }
}

/// Lowers the case of a value that is one of these keywords, and not of a name or a formula.
void lower_if(YamlNode& value, const Words& keywords) {
    if (keywords.contains(lower_case(value.text))) value.text = lower_case(value.text);
    for (YamlNode& item : value.children) lower_if(item, keywords);
}

void lower_within(YamlNode& node, const std::string& path) {
    lower_keys(node, path);
    for (YamlNode& entry : node.children) {
        if (entry.key == "links" || entry.key == "link" || entry.key == "on")
            lower_if(entry, {"ground"});
        if (entry.key.ends_with("mass")) lower_if(entry, {"same"});
        if (entry.key == "com" && entry.kind == YamlNode::Kind::list) lower_if(entry, {"free"});
        if (entry.key != "follows") lower_within(entry, path);
    }
}

}  // namespace

std::string plain_minus(const std::string& text) {
    const std::string minus = "\u2212";
    std::string result;
    for (std::size_t k = 0; k < text.size(); ++k) {
        const bool typeset = text.compare(k, minus.size(), minus) == 0;
        result += typeset ? '-' : text[k];
        if (typeset) k += minus.size() - 1;
    }
    return result;
}

void lower_keywords(YamlNode& model, const std::string& path) {
    lower_keys(model, path);
    for (YamlNode& section : model.children) {
        if (section.key == "path" || section.key == "minimize" || section.key == "limits")
            lower_within(section, path);
        if (!named.contains(section.key)) continue;
        for (YamlNode& entry : section.children) {
            if (section.key == "motion" && entry.children.empty()) lower_if(entry, {"driven"});
            lower_within(entry, path);
        }
    }
}

}  // namespace poise::reading
