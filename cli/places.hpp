#pragma once

// Complaints from the library, with the place that they are about.

#include <string>

#include "algebra/text/spelling.hpp"
#include "base/errors.hpp"

namespace poise::cli {

template <class Work>
auto at_place(const std::string& place, Work work) {
    try {
        return work();
    } catch (const InputError& error) {
        throw InputError(place + ": " + error.what());
    }
}

template <class Read>
auto of_option(const std::string& option, const std::string& value, Read read) {
    return at_place(option + " " + quoted(value), read);
}

}  // namespace poise::cli
