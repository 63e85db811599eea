#include "verbs/subject.hpp"

#include "base/errors.hpp"
#include "formats/model/source.hpp"

namespace poise::verbs {

Source open_source(const std::string& name) {
    return {name, find_family(name), std::make_shared<const ModelSource>(load_source(name))};
}

Source source_of_text(const std::string& text, const std::string& name) {
    return {name, nullptr, std::make_shared<const ModelSource>(parse_source(text, name))};
}

Subject subject_of(Model model) {
    ModelFile file;
    file.model = std::move(model);
    return {{}, {}, std::make_shared<const ModelFile>(std::move(file))};
}

Subject checked(Subject subject) {
    if (subject.file) return subject;
    if (!subject.source.parsed) throw InputError("a designed model has no parameters to set");
    subject.file =
        std::make_shared<const ModelFile>(read_source(*subject.source.parsed, subject.values));
    return subject;
}

void announce(const Source& source, const ModelFile& file, const Context& context) {
    std::vector<std::string> paths = file.tables;
    if (source.family == nullptr) paths.push_back(source.name);
    context.inputs(paths);
    for (const std::string& warning : file.warnings)
        context.notice({Notice::Kind::warning, warning});
}

std::shared_ptr<const ModelFile> file_of(const Subject& subject, const Context& context) {
    auto file = checked(subject).file;
    announce(subject.source, *file, context);
    return file;
}

const Model& posed(const ModelFile& file) {
    if (!file.model) throw InputError(file.no_model);
    return *file.model;
}

}  // namespace poise::verbs
