#include <fmt/core.h>

#include "algebra/text/spelling.hpp"
#include "base/errors.hpp"
#include "base/files.hpp"
#include "cli/suffixes.hpp"
#include "cli/verbs.hpp"
#include "formats/model/import.hpp"

namespace poise::cli {

ModelFile load(const Options& options, Streams streams) {
    return admitted(load_model(options.model, options.assignments), options, streams);
}

ModelFile admitted(ModelFile file, const Options& options, Streams streams) {
    std::vector<std::string> read = file.tables;
    if (find_family(options.model) == nullptr) read.push_back(options.model);
    for (const auto& [option, path] : Assignments{{"-o", options.output},
                                                  {"--csv", options.csv},
                                                  {"--svg", options.svg},
                                                  {"--certificate", options.certificate}}) {
        for (const std::string& source : read) {
            if (!same_file(source, path)) continue;
            throw InputError(fmt::format(
                "{}: {} would overwrite the model's own file. Choose another name.", path, option));
        }
    }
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

void deliver_design(const Model& design, const std::string& answer, const Options& options,
                    Streams streams, const ModelFile* source) {
    if (source != nullptr && source->imported &&
        is_same_format(*source->imported, options.output)) {
        deliver(with_inertials(*source->imported, *source->model, design), options, streams);
        if (const auto joints = added_joints(*source->imported); !joints.empty())
            streams.err << fmt::format(
                "poise: warning: {} lacks the closing joint{} {}, as the imported file does. "
                "Import it in that file's place.\n",
                options.output, joints.size() == 1 ? "" : "s", listed(joints));
    } else if (!options.output.empty() && !deliver_as_robot(design, options, streams)) {
        const std::string suffix = suffix_of(options.output);
        const bool json =
            suffix == ".json" || (options.format == Format::json && suffix != ".yaml");
        deliver(write_model(design, json ? Format::json : Format::text), options, streams);
    }
    if (options.output != "-") deliver(answer, Options(), streams);
}

}  // namespace poise::cli
