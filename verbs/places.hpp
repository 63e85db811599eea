#pragma once

// Complaints from the library, with the place that they are about.

#include <string>

#include "algebra/text/spelling.hpp"
#include "base/errors.hpp"
#include "base/options.hpp"

namespace poise::verbs {

/// An empty place adds nothing.
template <class Work>
auto at_place(const std::string& place, Work work) {
    try {
        return work();
    } catch (const InputError& error) {
        if (place.empty()) throw;
        throw InputError(place + ": " + error.what());
    }
}

template <class Read>
auto of_option(const std::string& name, const std::string& value, Read read) {
    return at_place(option(name) + " " + quoted(value), read);
}

}  // namespace poise::verbs
