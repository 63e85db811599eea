#pragma once

#include <sstream>
#include <stdexcept>
#include <string>

#include "classify/member/classify.hpp"

namespace poise::test {

/// From a family's name, alone or with its dimensions, as in "bennett a=1 alpha=1 beta=2".
inline Answer answer_for(const std::string& line) {
    std::istringstream words(line);
    std::string word;
    words >> word;
    const Family* family = find_family(word);
    if (family == nullptr) throw std::invalid_argument("no family " + word);
    Assignments given;
    while (words >> word) {
        const std::size_t mark = word.find('=');
        given.emplace_back(word.substr(0, mark), word.substr(mark + 1));
    }
    return (given.empty() ? classify(*family) : classify(read_linkage(*family, given))).answer;
}

inline std::string bars(const std::string& family, const std::string& input,
                        const std::string& coupler, const std::string& output,
                        const std::string& base) {
    return family + " input=" + input + " coupler=" + coupler + " output=" + output +
           " base=" + base;
}

}  // namespace poise::test
