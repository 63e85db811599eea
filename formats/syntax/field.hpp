#pragma once

// A place in a model file. It reads what stands there, or says where and why it cannot.

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "algebra/linear/matrix.hpp"
#include "algebra/text/parse.hpp"
#include "formats/syntax/yaml_tree.hpp"

namespace poise::reading {

using Names = std::vector<std::string>;

/// Products of a few values below this size, and quotients by values above its inverse, stay
/// within the range of a double.
constexpr double largest_value = 1e30;

/// What all the fields of one file share.
struct Source {
    std::string path;
    std::map<std::string, Quantity> parameters;
    /// The number of a point's coordinates, or 0 until the first is read.
    std::size_t coordinates = 0;
    /// What set that number, as in "the point on line 3".
    std::string coordinates_from;
    Names warnings;
    Names tables;
};

class Field {
  public:
    Field(const YamlNode& node, Source& source) : node_(&node), source_(&source) {}

    const YamlNode& node() const { return *node_; }
    const std::string& key() const { return node_->key; }
    Source& source() const { return *source_; }
    bool planar() const { return source_->coordinates == 2; }
    bool is_text() const { return node_->kind == YamlNode::Kind::scalar; }
    bool is_list() const { return node_->kind == YamlNode::Kind::list; }

    /// The rule, after the file, the line and the keys that lead here.
    std::string message(const std::string& rule) const;
    [[noreturn]] void fail(const std::string& rule) const;
    void warn(const std::string& rule) const;

    /// Requires a map with no other keys than these.
    void allow(const Names& keys) const;
    std::optional<Field> find(const std::string& key) const;
    /// `remedy` follows the complaint if the key is missing.
    Field at(const std::string& key, const std::string& remedy = "") const;
    /// The one of these keys that the map has.
    Field one_of(const Names& keys) const;
    /// The entries of a map whose keys are users' names for things of this kind, such as "link".
    std::vector<Field> entries(const std::string& kind) const;
    /// The items of a list. `shape` shows what is due, as in "two links, as in [ground, crank]".
    std::vector<Field> items(std::size_t least, std::size_t most, const std::string& shape) const;

    const std::string& text() const;
    /// Text that is safe to print in any format.
    std::string name() const;
    /// The position of the text among the known names of this kind of thing.
    std::size_t choice(const Names& known, const std::string& kind) const;
    bool truth() const { return choice({"false", "true"}, "truth value") == 1; }
    /// The position of the key among the known names.
    std::size_t key_choice(const Names& known, const std::string& kind) const;

    Scalar value(const Unit& unit) const;
    Scalar positive(const Unit& unit) const;
    Scalar not_negative(const Unit& unit) const;
    /// Zero if the map has no such key.
    Scalar value_or_zero(const std::string& key, const Unit& unit) const;
    /// A point with three entries, however many the model's points have.
    Row point(const Unit& unit = si::metre) const;
    /// The same, of any length but zero.
    Row direction() const;

  private:
    Field child(const YamlNode& node, const std::string& label) const;
    void require_map() const;
    void check_name(const std::string& name) const;
    std::size_t position(const std::string& name, const Names& known,
                         const std::string& kind) const;

    const YamlNode* node_;
    Source* source_;
    /// The way to this field, as in `link "crank": com`.
    std::string trail_;
    /// The same without its last key.
    std::string outer_;
};

/// A parameter's value. Throws InputError if there is none of this name.
Quantity parameter(const Source& source, const std::string& name);
/// Throws InputError if doubles cannot carry the constant.
void check_size(const Scalar& constant);
/// A point's text, as in "[0, 1.5]".
std::string point_text(const Row& point, bool planar);

template <class T>
Names names_of(const std::vector<T>& things) {
    Names names;
    names.reserve(things.size());
    for (const T& thing : things) names.push_back(thing.name);
    return names;
}

}  // namespace poise::reading
