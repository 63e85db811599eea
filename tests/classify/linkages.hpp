#pragma once

#include <sstream>
#include <stdexcept>
#include <string>

#include "classify/member/classify.hpp"

namespace poise::test {

/// From a family's name, alone or with its dimensions, as in "bennett a=1 alpha=1 beta=2".
inline Classification classification_of(const std::string& line) {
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
    return given.empty() ? classify(*family) : classify(read_linkage(*family, given));
}

inline Answer answer_for(const std::string& line) { return classification_of(line).answer; }

/// The coefficients of linear forms in the answer's parameters.
inline Matrix rows_of(const Row& forms, const Answer& answer) {
    Matrix rows;
    for (const Scalar& form : forms) {
        Row& row = rows.emplace_back();
        for (const std::string& name : answer.parameters) {
            row.push_back(substitute(form, {{name, 1}}) - substitute(form, {{name, 0}}));
        }
    }
    return rows;
}

inline std::string bars(const std::string& family, const std::string& input,
                        const std::string& coupler, const std::string& output,
                        const std::string& base) {
    return family + " input=" + input + " coupler=" + coupler + " output=" + output +
           " base=" + base;
}

}  // namespace poise::test
