#pragma once

// Reads models from text, for the tests of model files.

#include <boost/test/unit_test.hpp>
#include <string>
#include <utility>
#include <vector>

#include "algebra/exact/sign.hpp"
#include "base/errors.hpp"
#include "formats/model/file.hpp"
#include "kinematics/model/parts.hpp"
#include "render/answer/model_listing.hpp"

namespace poise::test {

/// Throws where the value is missing, which fails the test.
template <class T>
T present(const std::optional<T>& value) {
    if (!value) throw std::runtime_error("a value is missing");
    return *value;
}

inline Model model_of(const std::string& text, const Assignments& values = {}) {
    return present(read_model(text, "m.yaml", values).model);
}

inline Inertia inertia_of(const std::string& text) {
    return present(model_of(text).links[0].inertia);
}

/// Whether the values are exactly those that these texts spell.
inline bool equals(const Row& values, const std::vector<std::string>& texts) {
    for (std::size_t k = 0; k < texts.size(); ++k) {
        if (sign(values.at(k) - parse_value(texts[k])) != Sign::zero) return false;
    }
    return true;
}

inline double squared_gap(const Row& a, const Row& b) {
    const Row gap = added(a, Scalar(-1), b);
    return to_double(dot(gap, gap));
}

inline void check_refused(const std::string& text, const std::string& part,
                          const Assignments& values = {}) {
    std::string message = "it was accepted";
    try {
        read_model(text, "m.yaml", values);
    } catch (const InputError& error) {
        message = error.what();
    }
    BOOST_TEST(message.find(part) != std::string::npos,
               text.substr(0, 300) << "\nshould give: " << part << "\nbut gave: " << message);
}

/// Models, each with a part of the error that it must give.
using Refusals = std::vector<std::pair<std::string, std::string>>;
inline void check_refusals(const Refusals& cases) {
    for (const auto& [text, part] : cases) check_refused(text, part);
}

/// One link on a pivot, whose entry is on line 2.
inline std::string planar_link(const std::string& entry) {
    return "links:\n  arm: " + entry +
           "\njoints:\n  A: {type: revolute, links: [ground, arm], at: [1, 1]}\n"
           "  B: {type: revolute, links: [arm, hand], at: [4, 5]}\n";
}

inline std::string spatial_link(const std::string& entry) {
    return "links:\n  arm: " + entry +
           "\njoints:\n  A: {type: revolute, links: [ground, arm], at: [0, 0, 0], axis: [1, 1, "
           "0]}\n"
           "  B: {type: spherical, links: [arm, hand], at: [0, 2, 0]}\n";
}

}  // namespace poise::test
