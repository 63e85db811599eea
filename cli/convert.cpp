#include "algebra/text/spelling.hpp"
#include "base/errors.hpp"
#include "cli/suffixes.hpp"
#include "cli/verbs.hpp"
#include "formats/robot/export.hpp"

namespace poise::cli {

Status convert(const Options& options, Streams streams) {
    const Model model = load_posed(options, streams);
    if (!deliver_as_robot(model, options, streams))
        deliver(write_model(model, options.format), options, streams);
    return answered;
}

bool deliver_as_robot(const Model& model, const Options& options, Streams streams) {
    if (suffix_of(options.output) == ".world")
        throw InputError(options.output +
                         ": SDF is written only for a design that came from SDF. Use .yaml, .json, "
                         ".urdf or .xml.");
    const auto text = robot_file_for(options.output, model);
    if (!text) return false;
    deliver(*text, options, streams);
    if (const auto parts = left_out_of_robot_files(model); !parts.empty())
        streams.err << "poise: warning: " << options.output << " cannot hold " << listed(parts)
                    << ". A .yaml file holds everything.\n";
    return true;
}

}  // namespace poise::cli
