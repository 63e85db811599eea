#include "formats/model/arm_symbols.hpp"

#include <algorithm>
#include <cmath>
#include <random>

#include "algebra/exact/infix.hpp"
#include "algebra/exact/polynomial.hpp"
#include "algebra/exact/sign.hpp"
#include "algebra/text/parse.hpp"
#include "algebra/text/spelling.hpp"
#include "base/errors.hpp"
#include "design/arms/arm.hpp"

namespace poise::arms {
namespace {

using reading::YamlNode;
using Samples = std::map<std::string, Scalar>;

constexpr std::size_t most_names = 120;

struct Finder {
    std::vector<std::string> defined;
    Samples samples;
    /// The names that first occur in an inertia, and every formula that holds a name.
    std::vector<std::string> inertias;
    Row formulas;
    // The same file must give the same answer.
    std::minstd_rand random{1};  // NOLINT(cert-msc32-c,cert-msc51-cpp)

    /// A sample from 1 to 1.8, so that any three are the moments of a body.
    Scalar next() { return Rational(1'000'000 + static_cast<long>(random() % 800'000), 1'000'000); }

    void read(const YamlNode& node, const Scalar& scale, bool inertia) {
        if (node.kind != YamlNode::Kind::scalar) return;
        try {
            const auto read = parse_quantity(node.text, [&](const std::string& name) {
                if (std::ranges::count(defined, name) == 0 && !samples.contains(name)) {
                    samples[name] = next() * scale;
                    if (inertia) inertias.push_back(name);
                }
                return as_symbol(name);
            });
            if (!is_constant(read.value)) formulas.push_back(read.value);
        } catch (const InputError&) {
            // The reader will say what is wrong, and where.
            return;
        }
    }

    void search(const YamlNode& node) {
        static const std::vector<std::string> numbers{"mass", "inertia", "radius"};
        static const std::vector<std::string> lists{"com",     "at",      "axis",
                                                    "inertia", "gravity", "follows"};
        if (std::ranges::count(numbers, node.key) != 0) read(node, 1, node.key == "inertia");
        const bool holds_values = std::ranges::count(lists, node.key) != 0;
        for (std::size_t k = 0; k < node.children.size(); ++k) {
            // Entries past the third are products of inertia, which must be small.
            if (holds_values)
                read(node.children[k], k < 3 ? Rational(1) : Rational(1, 100),
                     node.key == "inertia");
            search(node.children[k]);
        }
    }
};

Model model_at(ModelSource source, const Assignments& values, const Samples& samples) {
    YamlNode& tree = source.tree;
    auto section = std::ranges::find(tree.children, "parameters", &YamlNode::key);
    if (section == tree.children.end())
        section = tree.children.insert(section, {YamlNode::Kind::map, 0, "parameters", "", {}});
    for (const auto& [name, value] : samples)
        section->children.push_back({YamlNode::Kind::scalar, 0, name, infix(value), {}});
    ModelFile file = read_source(source, values);
    if (!file.model) throw InputError(file.no_model);
    return std::move(*file.model);
}

/// Changes the sizes of the samples until the links can exist: an inertia about a joint must be
/// large, and a moment beside given numbers must be of their size.
Model valid_sample(const ModelSource& source, const Assignments& values, Finder& finder) {
    constexpr int most_tries = 200;
    const Samples first = finder.samples;
    std::string fault;
    for (int k = 0; k < most_tries; ++k) {
        try {
            return model_at(source, values, finder.samples);
        } catch (const InputError& error) {
            if (k == 0) fault = error.what();
        }
        const auto some_size = [&] {
            return pow(Scalar(10), static_cast<long>(finder.random() % 7) - 3);
        };
        const Scalar of_inertias = k == 0 ? 1000 : some_size();
        for (auto& [name, value] : finder.samples) {
            const bool inertia = std::ranges::count(finder.inertias, name) != 0;
            value = first.at(name) * (inertia ? of_inertias
                                      : k < most_tries / 10
                                          ? 1
                                          : 1 + static_cast<long>(finder.random() % 5));
        }
    }
    throw InputError(fault +
                     " (Undefined names were given sample values here, and no others that were "
                     "tried did better.)");
}

/// One of the file's formulas, or the difference of two, that has this value at the samples.
std::optional<Scalar> written_as(const Scalar& value,
                                 const std::vector<std::pair<Scalar, double>>& formulas) {
    // An irrational value was rounded to 13 digits.
    constexpr double rounding = 1e-11;
    const double wanted = to_double(value);
    for (const auto& [less, its] : formulas) {
        for (const auto& [formula, own] : formulas) {
            if (std::abs(own - its - wanted) <= rounding * std::abs(wanted)) return formula - less;
        }
    }
    return std::nullopt;
}

/// The formulas and their values, with zero first, and the names that the command line sets put in.
std::vector<std::pair<Scalar, double>> valued_formulas(const Finder& finder,
                                                       const Assignments& values) {
    std::vector<std::pair<Scalar, double>> result{{0, 0}};
    Samples given;
    for (const auto& [name, text] : values) given[name] = parse_quantity(text).value;
    for (const Scalar& written : finder.formulas) {
        const Scalar formula = substitute(written, given);
        const Scalar value = substitute(formula, finder.samples);
        if (!is_constant(formula) && is_constant(value))
            result.emplace_back(formula, to_double(value));
    }
    return result;
}

/// Fits each symbol as a linear function of the names, and tests the fit at a further point.
template <class Read>
std::map<std::string, std::string> meanings_of(const std::vector<std::string>& names,
                                               Finder& finder, const Assignments& values,
                                               const Read& values_at) {
    const Scalar step = Rational(1, 10'000'000);
    const Samples start = values_at(finder.samples);
    Samples further = finder.samples;
    Samples fits = start;
    Samples predictions = start;
    std::map<std::string, std::vector<std::string>> depends;
    for (const std::string& name : names) {
        Samples moved = finder.samples;
        moved[name] += step;
        const Scalar stride = finder.next() + 1;
        further[name] += stride * step;
        for (const auto& [own, value] : values_at(moved)) {
            if (!start.contains(own) || value == start.at(own)) continue;
            const Scalar change = value - start.at(own);
            fits[own] += change / step * (symbol(name) - finder.samples[name]);
            predictions[own] += change * stride;
            depends[own].push_back(name);
        }
    }
    std::map<std::string, std::string> meanings;
    const auto formulas = valued_formulas(finder, values);
    for (const auto& [own, value] : values_at(further)) {
        const std::optional<Scalar> formula = value == predictions[own] ? fits[own]
                                              : start.contains(own)
                                                  ? written_as(start.at(own), formulas)
                                                  : std::nullopt;
        meanings[own] = formula ? infix(*formula) : "depends on " + listed(depends[own]);
    }
    return meanings;
}

}  // namespace

std::optional<OpenModel> open_model(const ModelSource& source, const Assignments& values,
                                    double tolerance) {
    Finder finder;
    for (const YamlNode& section : source.tree.children) {
        if (section.key == "family") return std::nullopt;
        if (section.key != "parameters") continue;
        for (const YamlNode& entry : section.children) finder.defined.push_back(entry.key);
    }
    for (const YamlNode& section : source.tree.children) {
        if (section.key != "parameters") finder.search(section);
    }
    if (finder.samples.empty() || finder.samples.size() > most_names) return std::nullopt;
    OpenModel result{valid_sample(source, values, finder), {}, {}};
    for (const auto& sample : finder.samples) {
        if (std::ranges::count(values, sample.first, &Assignments::value_type::first) == 0)
            result.names.push_back(sample.first);
    }
    if (result.names.empty()) return result;
    result.meanings = meanings_of(result.names, finder, values, [&](const Samples& samples) {
        const Arm arm = arm_of(model_at(source, values, samples), tolerance);
        Samples found;
        for (const auto& [name, value] : named(arm, arm).values) found[name] = value;
        return found;
    });
    return result;
}

}  // namespace poise::arms
