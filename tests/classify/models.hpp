#pragma once

// The models that the tests classify. Only this header knows how a model is read.

#include <filesystem>
#include <string>

#include "base/files.hpp"
#include "classify/answer/checks.hpp"
#include "classify/member/classify.hpp"
#include "formats/model/file.hpp"

namespace poise::test {

/// The contents of one of the project's files.
inline std::string source_text(const std::string& name) {
    return read_file(POISE_SOURCE_DIR "/" + name);
}

inline Model model_of(const std::string& text) {
    return read_model(text, "model.yaml", {}).model.value();
}

inline Model example_model(const std::string& name, const Assignments& values = {}) {
    return load_model(POISE_SOURCE_DIR "/examples/" + name + ".yaml", values).model.value();
}

/// A linkage of the atlas or of the tests' data, with `more` added to its file.
inline Model linkage_model(const std::string& name, const std::string& more = "") {
    const std::string in_atlas = "examples/atlas/" + name + ".yaml";
    const bool found = std::filesystem::exists(POISE_SOURCE_DIR "/" + in_atlas);
    return model_of(source_text(found ? in_atlas : "tests/data/mechanisms/" + name + ".yaml") +
                    more);
}

/// The answer for a file in family form, with the file's masses held against the conditions.
inline Answer answer_with_masses(const std::string& text) {
    const auto member = read_model(text, "model.yaml", {}).family.value();
    Answer answer = classify(member.linkage).answer;
    check_masses(answer, member.parameters.value());
    return answer;
}

}  // namespace poise::test
