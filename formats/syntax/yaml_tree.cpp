#include "formats/syntax/yaml_tree.hpp"

#include <fmt/core.h>
#include <yaml-cpp/eventhandler.h>
#include <yaml-cpp/exceptions.h>
#include <yaml-cpp/parser.h>

#include <algorithm>
#include <map>
#include <optional>
#include <sstream>

#include "algebra/text/spelling.hpp"
#include "base/errors.hpp"
#include "formats/syntax/keywords.hpp"
#include "formats/syntax/yaml_typing.hpp"

namespace poise::reading {
namespace {

constexpr std::size_t most_model_megabytes = 8;
constexpr std::size_t most_depth = 20;
/// The most entries in any one map, such as a section of a model.
constexpr std::size_t most_entries = 1000;
/// The limit on a tree's size, in bytes of memory, so that aliases can multiply neither nodes nor
/// text without bound.
constexpr std::size_t most_weight = 64U << 20U;

std::size_t weight(const YamlNode& node) {
    std::size_t sum = sizeof(YamlNode) + node.key.size() + node.text.size();
    for (const YamlNode& child : node.children) sum += weight(child);
    return sum;
}

std::size_t depth(const YamlNode& node) {
    std::size_t deepest = 0;
    for (const YamlNode& child : node.children) deepest = std::max(deepest, depth(child));
    const bool nests = node.kind == YamlNode::Kind::list || node.kind == YamlNode::Kind::map;
    return deepest + (nests ? 1 : 0);
}

/// The library's own tree keeps duplicate keys silently, and lets an alias hold itself.
class TreeBuilder : public YAML::EventHandler {
  public:
    explicit TreeBuilder(std::string path) : path_(std::move(path)) {}
    YamlNode take() { return std::move(root_); }

    void OnDocumentStart(const YAML::Mark& mark) override {
        if (started_) fail(mark, "a second YAML document starts here. A file holds one model.");
        started_ = true;
    }
    void OnDocumentEnd() override {}
    void OnNull(const YAML::Mark& mark, YAML::anchor_t anchor) override {
        add(fresh(YamlNode::Kind::empty, mark, "", ""), anchor, mark);
    }
    void OnScalar(const YAML::Mark& mark, const std::string& tag, YAML::anchor_t anchor,
                  const std::string& value) override {
        if (tag == "?") check_spaces(value, mark);
        add(fresh(YamlNode::Kind::scalar, mark, tag, value), anchor, mark);
    }
    void OnAlias(const YAML::Mark& mark, YAML::anchor_t anchor) override {
        const auto found = anchors_.find(anchor);
        if (found == anchors_.end()) fail(mark, "an alias cannot stand inside its own anchor");
        spend(weight(found->second), mark);
        check_depth(depth(found->second), mark);
        add(found->second, YAML::NullAnchor, mark);
    }
    void OnSequenceStart(const YAML::Mark& mark, const std::string& tag, YAML::anchor_t anchor,
                         YAML::EmitterStyle::value /*style*/) override {
        open_.push_back({fresh(YamlNode::Kind::list, mark, tag, ""), anchor, mark, {}, {}});
    }
    void OnMapStart(const YAML::Mark& mark, const std::string& tag, YAML::anchor_t anchor,
                    YAML::EmitterStyle::value /*style*/) override {
        open_.push_back({fresh(YamlNode::Kind::map, mark, tag, ""), anchor, mark, {}, {}});
    }
    void OnSequenceEnd() override { close(); }
    void OnMapEnd() override { close(); }

  private:
    struct Open {
        YamlNode node;
        YAML::anchor_t anchor;
        YAML::Mark mark;
        /// A map's key that waits for its value.
        std::optional<YamlNode> key;
        std::map<std::string, int> key_lines;
    };

    [[noreturn]] void fail(const YAML::Mark& mark, const std::string& rule) const {
        throw InputError(location(path_, mark.line + 1) + rule);
    }

    /// Checks the spaces of text without quotes. A formula or a title may hold any space, but in a
    /// key or a link's name an odd one stands for indentation or a gap that the library did not
    /// see.
    void check_spaces(const std::string& text, const YAML::Mark& mark) const {
        const bool is_key =
            open_.empty() || (open_.back().node.kind == YamlNode::Kind::map && !open_.back().key);
        const auto holder = std::find_if(open_.rbegin(), open_.rend(),
                                         [](const Open& each) { return each.key.has_value(); });
        const std::string key = holder == open_.rend() ? "" : holder->key->text;
        const std::string plain = with_plain_spaces(text);
        if (plain == text) return;
        const bool hides_key = key != "name" && plain.find(": ") != std::string::npos;
        if (!is_key && !hides_key && key != "links") return;
        if (const auto fault = odd_space(text)) fail(mark, fault->rule);
    }

    void spend(std::size_t bytes, const YAML::Mark& mark) {
        spent_ += bytes;
        if (spent_ <= most_weight) return;
        fail(mark, fmt::format("this passes the limit on a model's size in memory, with any "
                               "aliases expanded ({} MB)",
                               most_weight >> 20U));
    }

    void check_depth(std::size_t more, const YAML::Mark& mark) const {
        if (open_.size() + more <= most_depth) return;
        fail(mark, fmt::format("this passes the limit on nesting ({} levels)", most_depth));
    }

    YamlNode fresh(YamlNode::Kind kind, const YAML::Mark& mark, const std::string& tag,
                   const std::string& text) {
        if (tag.size() > 1) fail(mark, "a model takes no YAML tags. Remove " + quoted(tag) + ".");
        if (kind == YamlNode::Kind::list || kind == YamlNode::Kind::map) check_depth(1, mark);
        spend(sizeof(YamlNode) + text.size(), mark);
        return {kind, mark.line + 1, "", text, {}};
    }

    void close() {
        Open last = std::move(open_.back());
        open_.pop_back();
        add(std::move(last.node), last.anchor, last.mark);
    }

    void add(YamlNode node, YAML::anchor_t anchor, const YAML::Mark& mark) {
        if (anchor != YAML::NullAnchor) {
            spend(weight(node), mark);
            anchors_[anchor] = node;
        }
        if (open_.empty()) {
            root_ = std::move(node);
            return;
        }
        Open& parent = open_.back();
        if (parent.node.kind == YamlNode::Kind::map && !parent.key) {
            if (node.kind != YamlNode::Kind::scalar)
                fail(mark, "a key is due here, as in key: value");
            const auto [first, is_new] = parent.key_lines.emplace(node.text, mark.line + 1);
            if (!is_new) {
                fail(mark, fmt::format("duplicate key {}: it is on line {} too. Keep one of them.",
                                       quoted(node.text), first->second));
            }
            if (open_.size() >= 2 && parent.key_lines.size() > most_entries && open_[0].key)
                fail(mark, fmt::format("this passes the limit on {} ({})", open_[0].key->text,
                                       most_entries));
            parent.key = std::move(node);
            return;
        }
        if (parent.key) {
            node.key = parent.key->text;
            node.line = parent.key->line;
            parent.key.reset();
        }
        parent.node.children.push_back(std::move(node));
    }

    std::string path_;
    bool started_ = false;
    std::size_t spent_ = 0;
    YamlNode root_;
    std::vector<Open> open_;
    std::map<YAML::anchor_t, YamlNode> anchors_;
};

/// The library reads all of a list or map in brackets before it reports any of it, so the limits on
/// those are checked first. Brackets in text count too, which only a most unusual text would feel.
void check_brackets(const std::string& text, const std::string& path) {
    constexpr long most_marks = 1'000'000;
    constexpr long most_open = 10'000;
    long marks = 0;
    long open = 0;
    int line = 1;
    for (const char c : text) {
        if (c == '\n') ++line;
        if (c == '[' || c == '{') ++open, ++marks;
        if ((c == ']' || c == '}') && open > 0) --open;
        if (c == ',') ++marks;
        if (open > most_open)
            throw InputError(fmt::format("{}this passes the limit on nesting ({} levels)",
                                         location(path, line), most_depth));
        if (marks > most_marks)
            throw InputError(
                fmt::format("{}this passes the limit on commas and opening brackets ({})",
                            location(path, line), most_marks));
    }
}

YamlNode tree_of(const std::string& text, const std::string& path) {
    std::istringstream stream(text);
    TreeBuilder builder(path);
    YAML::Parser parser(stream);
    if (parser.HandleNextDocument(builder)) parser.HandleNextDocument(builder);
    return builder.take();
}

/// The library refuses surrogates. They are joined only then, since outside double quotes the same
/// characters are no escapes.
YamlNode tree_with_surrogates(const std::string& text, const std::string& path) {
    try {
        return tree_of(text, path);
    } catch (const YAML::Exception& error) {
        if (!error.msg.starts_with(YAML::ErrorMsg::INVALID_UNICODE)) throw;
        return tree_of(with_joined_surrogates(text), path);
    }
}

/// Whether the text gets past this line once its spaces are ordinary ones.
bool is_mended_by_spaces(const std::string& text, const std::string& path, int line) {
    try {
        tree_with_surrogates(with_plain_spaces(text), path);
        return true;
    } catch (const YAML::Exception& error) {
        return error.mark.line + 1 > line;
    }
}

[[noreturn]] void refuse_syntax(const std::string& text, const std::string& path,
                                const YAML::Exception& error) {
    const int line = error.mark.line + 1;
    auto fault = indenting_tab(text, line);
    if (const auto space = odd_space(text);
        !fault && space && is_mended_by_spaces(text, path, line))
        fault = space;
    if (fault) throw InputError(location(path, fault->line) + fault->rule);
    throw InputError(fmt::format(
        "{}this is not valid YAML ({}). Check the brackets, quotes and indentation up to here.",
        location(path, line), quoted(error.msg)));
}

}  // namespace

std::string location(const std::string& path, int line) {
    return line > 0 ? fmt::format("{}:{}: ", path, line) : path + ": ";
}

YamlNode read_yaml(const std::string& text, const std::string& path) {
    if (text.size() > most_model_megabytes << 20U) {
        throw InputError(fmt::format("{}: this passes the limit on a model's size ({} MB)", path,
                                     most_model_megabytes));
    }
    // With no line end after it, the library refuses a quote that is never closed.
    std::string lines = plain_lines(text, path);
    lines.erase(lines.find_last_not_of(" \t\n") + 1);
    check_brackets(lines, path);
    YamlNode root;
    try {
        root = tree_with_surrogates(lines, path);
    } catch (const YAML::Exception& error) {
        refuse_syntax(lines, path, error);
    }
    lower_keywords(root, path);
    return root;
}

}  // namespace poise::reading
