#include <fmt/core.h>

#include "algebra/errors.hpp"
#include "cli/verbs.hpp"
#include "formats/files.hpp"

namespace poise::cli {

ModelFile load(const Options& options, Streams streams) {
    const bool from_file = find_family(options.model) == nullptr;
    for (const auto& [option, path] : Assignments{{"-o", options.output},
                                                  {"--csv", options.csv},
                                                  {"--certificate", options.certificate}}) {
        if (from_file && same_file(options.model, path)) {
            throw InputError(fmt::format(
                "{}: {} would overwrite the model's own file. Choose another name.", path, option));
        }
    }
    ModelFile file = load_model(options.model, options.assignments);
    for (const std::string& warning : file.warnings) {
        streams.err << "poise: warning: " << warning << "\n";
    }
    return file;
}

Model load_posed(const Options& options, Streams streams) {
    ModelFile file = load(options, streams);
    if (!file.model) throw InputError(file.no_model);
    return std::move(*file.model);
}

}  // namespace poise::cli
