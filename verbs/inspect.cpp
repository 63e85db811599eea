#include "verbs/inspect.hpp"

namespace poise::verbs {

Findings inspect(const Subject& subject, const InspectRequest& request, const Context& context) {
    const Task task(context, "inspecting");
    const auto file = file_of(subject, context);
    if (file->family && !file->family->immobile.empty())
        return {.immobile = file->family->immobile};
    const Model& model = posed(*file);
    return {model, inspection_of(model, request.tolerance)};
}

}  // namespace poise::verbs
