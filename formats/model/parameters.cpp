#include <fmt/core.h>

#include <algorithm>
#include <cctype>

#include "algebra/text/spelling.hpp"
#include "base/bad_value.hpp"
#include "formats/model/overrides.hpp"
#include "formats/model/sections.hpp"

namespace poise::reading {
namespace {

constexpr std::size_t longest_chain = 50;

void check_identifier(const Field& entry) {
    const std::string& name = entry.key();
    const auto in_word = [](unsigned char c) { return std::isalnum(c) != 0 || c == '_'; };
    if (!std::ranges::all_of(name, in_word) || name.find_first_of("0123456789") == 0) {
        entry.fail("a parameter's name is made of letters, digits and _, and starts with no digit");
    }
    if (std::ranges::count(Names{"pi", "sqrt", "sin", "cos", "tan", "atan"}, name) != 0) {
        entry.fail("this name has a meaning in formulas. Choose another.");
    }
}

/// Parameters may use each other in any order, so each is worked out when it is first needed.
struct Resolver {
    Source& source;
    std::vector<Field> entries;
    std::map<std::string, std::string> overrides;
    Names pending{};
    /// For each parameter, the most in a chain that starts with it.
    std::map<std::string, std::size_t> chains{};
    /// The file as it is without the overrides, if there are any.
    Resolver* own = nullptr;

    Quantity look_up(const std::string& name) {
        const auto entry = std::ranges::find(entries, name, &Field::key);
        if (entry == entries.end()) return parameter(source, name);
        if (const auto first = std::ranges::find(pending, name); first != pending.end()) {
            const Names cycle(first, pending.end());
            throw InputError(listed(cycle) + (cycle.size() == 1
                                                  ? " is given in terms of itself"
                                                  : " are given in terms of each other"));
        }
        if (pending.size() + chains.emplace(name, 1).first->second > longest_chain) {
            throw InputError(
                fmt::format("this passes the limit on a chain of parameters ({})", longest_chain));
        }
        if (!source.parameters.contains(name)) {
            pending.push_back(name);
            Quantity result = evaluate(*entry);
            pending.pop_back();
            source.parameters[name] = std::move(result);
        }
        if (!pending.empty())
            chains[pending.back()] = std::max(chains[pending.back()], chains[name] + 1);
        return parameter(source, name);
    }

    Quantity parsed(const std::string& text) {
        return parse_quantity(text, [this](const std::string& name) { return look_up(name); });
    }

    /// None for a value that is faulty, which an override may well be there to replace.
    std::optional<Quantity> if_sound(const Field& entry) {
        pending.clear();
        try {
            return parsed(entry.text());
        } catch (const InputError&) {
            return std::nullopt;
        }
    }

    /// A bare number is in SI units, and of the same kind as the value that it replaces.
    Quantity in_place_of(const Field& entry, const std::string& text, const Quantity& given) const {
        const auto replaced = given.unit == si::number ? own->if_sound(entry) : std::nullopt;
        if (!replaced) return given;
        warn_of_bare_number(entry, *replaced, entries, text, given.value);
        return {given.value, replaced->unit};
    }

    Quantity evaluate(const Field& entry) {
        const auto given = overrides.find(entry.key());
        const bool overridden = given != overrides.end();
        if (!overridden && !entry.is_text())
            throw BadValue(entry.message("one value is due"), entry.key(), "one value is due");
        const std::string& text = overridden ? given->second : entry.text();
        try {
            const Quantity result = parsed(text);
            check_size(result.value);
            return overridden ? in_place_of(entry, text, result) : result;
        } catch (const BadValue&) {
            throw;
        } catch (const InputError& error) {
            throw BadValue(entry.message(fmt::format("{}{}: {}", quoted(text),
                                                     overridden ? " from the command line" : "",
                                                     error.what())),
                           entry.key(), error.what());
        }
    }

    /// Checks what the command line sets beside parameters: a family's keys, and a robot's pose.
    void check_setting(const Field& root, const std::string& name) {
        const auto pose = root.find("pose");
        const bool posed = pose && pose->node().kind == YamlNode::Kind::map;
        const auto entry = (posed ? *pose : root).find(name);
        if (!entry || !overrides.contains(name)) return;
        const YamlNode node{YamlNode::Kind::scalar, 0, name, overrides[name], {}};
        if (const auto given = if_sound(Field(node, source)))
            in_place_of(*entry, node.text, *given);
    }
};

}  // namespace

void read_parameters(const Field& root, const Assignments& values, const Names& others) {
    Resolver resolver{root.source(), {}, {}};
    if (const auto section = root.find("parameters"))
        resolver.entries = section->entries("parameter");
    Names known = others;
    for (const Field& entry : resolver.entries) {
        check_identifier(entry);
        if (std::ranges::count(others, entry.key()) == 0) known.push_back(entry.key());
    }
    const std::string file = location(root.source().path, 0);
    for (const auto& [name, text] : values) {
        if (std::ranges::count(known, name) == 0) {
            throw InputError(fmt::format(
                "{}cannot set {}: {}.{}", file, quoted(name),
                known.empty() ? "the model has no parameters" : "the model takes " + listed(known),
                suggestion(name, known)));
        }
        if (!resolver.overrides.emplace(name, text).second) {
            throw InputError(file + name + " is given twice");
        }
    }
    Source unchanged = root.source();
    Resolver own{unchanged, resolver.entries, {}};
    resolver.own = &own;
    for (const Field& entry : resolver.entries) resolver.look_up(entry.key());
    for (const std::string& name : others) resolver.check_setting(root, name);
}

}  // namespace poise::reading
