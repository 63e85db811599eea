#pragma once

#include <array>
#include <string>
#include <string_view>
#include <vector>

#include "proofs/family/pattern.hpp"

namespace poise::proofs {

enum class Answer { possible, impossible, conditional };
constexpr std::array<std::string_view, 3> answer_names{"possible", "impossible", "conditional"};

struct Verdict {
    Answer answer = Answer::impossible;
    std::string when;   ///< For a conditional verdict: the text p > q,
    Polynomial excess;  ///< and in a case, p - q.
};

/// A mode's verdicts, in the order of `balance_names` and of the enum Balance.
using Verdicts = std::array<Verdict, 2>;
constexpr std::array<std::string_view, 2> balance_names{"force", "dynamic"};

/// A case whose reasons have been checked.
struct Case {
    Pattern pattern;
    std::vector<Verdicts> modes;
};

/// Checks rules 1 to 6, except how many modes a degenerate case has, which depends on its use.
Case check_case(const Node& node, const Family& family);

Answer read_answer(const Node& node);

/// A sentence for each mode. `where` names the case, and is empty for one linkage.
std::vector<std::string> describe_modes(const std::vector<Verdicts>& modes, std::string_view where);

/// "1 mode", "2 modes"
std::string count_modes(std::size_t count);

}  // namespace poise::proofs
