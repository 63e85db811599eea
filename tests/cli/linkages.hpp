#pragma once

// The linkages of the atlas and of the tests' data, and the program's answers for them.

#include <nlohmann/json.hpp>

#include "running.hpp"

namespace poise::test {

inline std::string linkage_path(const std::string& name) {
    const std::string path = source_path("examples/atlas/" + name + ".yaml");
    return std::filesystem::exists(path) ? path
                                         : source_path("tests/data/mechanisms/" + name + ".yaml");
}

inline nlohmann::json json_of(const std::string& line) {
    return nlohmann::json::parse(output_of(line + " --format json"));
}

inline nlohmann::json linkage_model(const std::string& name) {
    return json_of("convert " + linkage_path(name));
}

inline nlohmann::json answer_for(const nlohmann::json& model, const std::string& verb = "classify",
                                 const std::string& options = "") {
    const TemporaryFolder folder;
    return json_of(verb + " " + folder.write("model.json", model.dump()) + " " + options);
}

}  // namespace poise::test
