#include "verbs/convert.hpp"

#include "base/errors.hpp"
#include "base/files.hpp"
#include "formats/model/import.hpp"
#include "formats/robot/export.hpp"
#include "formats/saving/model_text.hpp"

namespace poise::verbs {
namespace {

std::optional<std::string> robot_text(const Model& model, const ConvertRequest& request,
                                      const Context& context) {
    if (!request.robot) return std::nullopt;
    auto text = robot_file_for(request.robot == RobotFormat::urdf ? ".urdf" : ".mjcf", model);
    if (const auto parts = left_out_of_robot_files(model); !parts.empty())
        context.notice({Notice::Kind::parts_left_out, request.name, parts});
    return text;
}

}  // namespace

Conversion convert(const Subject& subject, const ConvertRequest& request, const Context& context) {
    const Task task(context, "converting");
    const Model model = posed(*file_of(subject, context));
    return {model, robot_text(model, request, context)};
}

ConvertRequest conversion_to(const std::string& path) {
    const std::string suffix = suffix_of(path);
    if (suffix == ".sdf") {
        throw InputError(
            path +
            ": a new model can be written as .urdf, .xml (MJCF), .yaml or .json, but not as SDF");
    }
    if (suffix == ".world") {
        throw InputError(path +
                         ": SDF is written only for a design that came from SDF. Use .yaml, .json, "
                         ".urdf or .xml.");
    }
    if (suffix == ".urdf") return {RobotFormat::urdf, path};
    if (suffix == ".xml" || suffix == ".mjcf") return {RobotFormat::mjcf, path};
    return {};
}

std::string design_file(const Model& design, const ModelFile* origin, const std::string& path,
                        bool json, const Context& context) {
    if (origin != nullptr && origin->imported && is_same_format(*origin->imported, path)) {
        std::string text = with_inertials(*origin->imported, posed(*origin), design);
        if (const auto joints = added_joints(*origin->imported); !joints.empty())
            context.notice({Notice::Kind::joints_left_out, path, joints});
        return text;
    }
    if (auto text = robot_text(design, conversion_to(path), context)) return std::move(*text);
    const std::string suffix = suffix_of(path);
    return suffix == ".json" || (json && suffix != ".yaml") ? model_json(design)
                                                            : model_yaml(design);
}

}  // namespace poise::verbs
