#pragma once

// What the command and the C++ interface both answer: verdicts, of which none is called proved
// unless the checker accepts it. These may be called from several threads.

#include <optional>
#include <string>
#include <vector>

#include "classify/general/classify.hpp"
#include "classify/member/classify.hpp"
#include "formats/model/file.hpp"

namespace poise {

struct Verdicts {
    Answer answer;
    std::vector<GravityBalance> gravity{};
    std::optional<std::string> certificate{};
    /// Why the checker refused the certificate, if it did.
    std::string refusal{};
};

Verdicts checked(const Model& model, const ClassifyOptions& options);
/// The certificate is made only if it is `wanted`, or if the checker might not accept it.
Verdicts checked(Classification family, bool wanted);

/// A family's theorem is about links that are all free to move and to be designed, with no springs.
/// Throws InputError if the file needs its own answer and has no pose.
bool needs_its_own_answer(const ModelFile& file, bool numeric);
/// With the file's own masses held against the conditions.
Classification classify(const FamilyModel& family);

bool is_decided(const Answer& answer);

}  // namespace poise
