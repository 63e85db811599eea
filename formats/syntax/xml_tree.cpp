#include "formats/syntax/xml_tree.hpp"

#include <fmt/core.h>
#include <tinyxml2.h>

#include <algorithm>
#include <charconv>
#include <cmath>
#include <optional>
#include <sstream>

#include "algebra/text/spelling.hpp"
#include "base/errors.hpp"
#include "formats/syntax/field.hpp"
#include "formats/syntax/keywords.hpp"

namespace poise::importing {
namespace {

std::string without_margins(const std::string& text) {
    const std::size_t first = text.find_first_not_of(" \t\n");
    if (first == std::string::npos) return "";
    return text.substr(first, text.find_last_not_of(" \t\n") + 1 - first);
}

/// The exact value of a number as C writes it.
std::optional<Rational> literal_value(std::string word) {
    constexpr std::size_t most_characters = 400;
    word = reading::plain_minus(word);
    if (word.starts_with('+')) word.erase(0, 1);
    double value = 0;
    const auto [stop, error] = std::from_chars(word.data(), word.data() + word.size(), value);
    if (error != std::errc() || stop != word.data() + word.size() ||
        word.size() > most_characters || !(std::abs(value) <= reading::largest_value))
        return std::nullopt;
    if (value == 0) return Rational();
    const std::size_t mark = word.find_first_of("eE");
    long exponent = mark == std::string::npos ? 0 : std::stol(word.substr(mark + 1));
    std::string digits = word.substr(0, mark);
    if (const std::size_t point = digits.find('.'); point != std::string::npos)
        exponent -= static_cast<long>(digits.size() - point - 1);
    std::erase_if(digits, [](char c) { return c == '.' || c == '-'; });
    return Rational::from_digits(digits) * pow(Rational(10), exponent) * (value < 0 ? -1 : 1);
}

/// Follows the parser through the text, since tinyxml2 keeps lines but no offsets.
struct TagScanner {
    const std::string& text;
    std::size_t at = 0;

    void pass(const std::string& mark) {
        at = std::min(text.find(mark, at), text.size() - mark.size()) + mark.size();
    }
    /// Moves past the next opening or closing tag, and returns where it began.
    std::size_t next() {
        for (pass("<"); at < text.size() && (text[at] == '!' || text[at] == '?'); pass("<")) {
            if (text.compare(at, 3, "!--") == 0) {
                at += 3;
                pass("-->");
            } else if (text.compare(at, 8, "![CDATA[") == 0) {
                pass("]]>");
            } else {
                pass(text[at] == '?' ? "?>" : ">");
            }
        }
        const std::size_t begin = at - 1;
        while (at < text.size()) {
            const char c = text[at++];
            if (c == '>') break;
            if (c == '"' || c == '\'') pass(std::string(1, c));
        }
        return begin;
    }
};

/// The parser takes time with the square of a tag's attributes.
void check_attribute_counts(const std::string& text, const std::string& path) {
    constexpr long most_attributes = 1000;
    for (TagScanner scanner{text}; scanner.at < text.size();) {
        const auto begin = text.begin() + static_cast<long>(scanner.next());
        if (std::count(begin, text.begin() + static_cast<long>(scanner.at), '=') <= most_attributes)
            continue;
        const auto line = static_cast<int>(1 + std::count(text.begin(), begin, '\n'));
        throw InputError(fmt::format("{}this passes the limit on a tag's attributes ({})",
                                     reading::location(path, line), most_attributes));
    }
}

XmlNode plain_node(const tinyxml2::XMLElement& element, const std::string& path,
                   TagScanner& scanner) {
    XmlNode node;
    node.tag = lower_case(element.Name());
    node.path = path;
    node.line = element.GetLineNum();
    node.begin = scanner.next();
    node.content = scanner.at;
    bool macro = node.tag.starts_with("xacro:");
    for (const auto* each = element.FirstAttribute(); each != nullptr; each = each->Next()) {
        const std::string key = lower_case(each->Name());
        if (node.has(key)) node.fail("the attribute " + quoted(key) + " is given twice. Keep one.");
        const std::string& value = node.attributes[key] = without_margins(each->Value());
        macro = macro || (node.tag != "mesh" && value.find("${") != std::string::npos);
    }
    if (macro) {
        node.fail(
            "this is a xacro macro. Run xacro first, as in: xacro robot.urdf.xacro > robot.urdf");
    }
    for (const auto* each = element.FirstChild(); each != nullptr; each = each->NextSibling()) {
        if (const auto* inner = each->ToElement())
            node.children.push_back(plain_node(*inner, path, scanner));
        if (each->ToText() != nullptr) node.text += each->Value();
        if (each->ToComment() != nullptr) node.comment = without_margins(each->Value());
    }
    node.text = without_margins(node.text);
    if (scanner.text[node.content - 2] != '/') scanner.next();
    node.end = scanner.at;
    return node;
}

}  // namespace

std::string XmlNode::place() const {
    return fmt::format("{}<{}>{}: ", reading::location(path, line), tag,
                       has("name") ? " " + quoted(get("name")) : "");
}

void XmlNode::fail(const std::string& rule) const { throw InputError(place() + rule); }

std::vector<const XmlNode*> XmlNode::all(const std::string& name) const {
    std::vector<const XmlNode*> found;
    for (const XmlNode& each : children) {
        if (each.tag == name) found.push_back(&each);
    }
    return found;
}

const XmlNode* XmlNode::child(const std::string& name) const {
    const auto found = all(name);
    if (found.size() > 1)
        found[1]->fail(fmt::format("there is one on line {} already. Keep one.", found[0]->line));
    return found.empty() ? nullptr : found[0];
}

const XmlNode& XmlNode::need(const std::string& name) const {
    if (const XmlNode* found = child(name)) return *found;
    fail("its <" + name + "> is missing");
}

std::string XmlNode::get(const std::string& key, const std::string& otherwise) const {
    return has(key) ? at(key) : otherwise;
}

const std::string& XmlNode::at(const std::string& key) const {
    if (key.empty()) return text;
    if (!has(key)) fail("the attribute \"" + key + "\" is missing");
    return attributes.at(key);
}

Row XmlNode::numbers(const std::string& key, std::size_t least, std::size_t most) const {
    const std::string label = key.empty() ? "" : key + ": ";
    std::istringstream words(at(key));
    Row values;
    for (std::string word; words >> word;) {
        const auto value = literal_value(word);
        if (!value) {
            fail(fmt::format("{}{} is no number of a size up to 1e30. {}", label, quoted(word),
                             word.find('$') != std::string::npos
                                 ? "Run xacro first."
                                 : "Write decimals with a point, and spaces between numbers."));
        }
        values.emplace_back(*value);
    }
    if (values.size() < least || values.size() > most) {
        fail(
            fmt::format("{}this takes {} number{}, but has {}", label,
                        least == most ? std::to_string(most) : fmt::format("{} to {}", least, most),
                        most == 1 ? "" : "s", values.size()));
    }
    return values;
}

Row XmlNode::numbers_or(const std::string& key, const Row& otherwise) const {
    return has(key) ? numbers(key, otherwise.size(), otherwise.size()) : otherwise;
}

Scalar XmlNode::number_or(const std::string& key, const Scalar& otherwise) const {
    return has(key) ? number(key) : otherwise;
}

std::size_t XmlNode::choice(const std::string& key, const std::vector<std::string>& words) const {
    const std::string word = lower_case(at(key));
    const auto found = std::ranges::find(words, word);
    if (found == words.end()) {
        fail(fmt::format("unknown {} {}. Use {}.", key.empty() ? "value" : key, quoted(at(key)),
                         listed(words, "or")));
    }
    return static_cast<std::size_t>(found - words.begin());
}

bool XmlNode::truth(const std::string& key) const {
    return choice(key, {"false", "true", "0", "1"}) % 2 == 1;
}

XmlNode read_xml(const std::string& lines, const std::string& path) {
    constexpr std::size_t most_xml_megabytes = 32;
    constexpr long most_tags = 400'000;
    if (lines.size() > most_xml_megabytes << 20U)
        throw InputError(fmt::format("{}: this passes the limit on a model's size ({} MB)", path,
                                     most_xml_megabytes));
    // The parser refuses a declaration after a comment, which many generated files have.
    std::string text = lines;
    if (const std::size_t from = text.find("<?xml "); from != std::string::npos) {
        const std::size_t to = text.find("?>", from);
        for (std::size_t k = from; to != std::string::npos && k < to + 2; ++k)
            text[k] = text[k] == '\n' ? '\n' : ' ';
    }
    if (std::ranges::count(text, '<') > most_tags)
        throw InputError(fmt::format("{}: this passes the limit on tags ({})", path, most_tags));
    check_attribute_counts(text, path);
    tinyxml2::XMLDocument document;
    if (document.Parse(text.data(), text.size()) == tinyxml2::XML_ELEMENT_DEPTH_EXCEEDED) {
        throw InputError(fmt::format("{}this passes the limit on nesting ({} levels)",
                                     reading::location(path, document.ErrorLineNum()),
                                     TINYXML2_MAX_ELEMENT_DEPTH - 2));
    }
    if (document.Error() || document.RootElement() == nullptr) {
        throw InputError(
            fmt::format("{}this is not valid XML ({}). Check the tags and quotes from here on.",
                        reading::location(path, document.ErrorLineNum()),
                        document.Error() ? document.ErrorName() : "it has no element"));
    }
    if (const auto* second = document.RootElement()->NextSiblingElement()) {
        throw InputError(reading::location(path, second->GetLineNum()) +
                         "this stands after the end of the document's root element");
    }
    TagScanner scanner{text};
    return plain_node(*document.RootElement(), path, scanner);
}

}  // namespace poise::importing
