#include "api/bridge.hpp"

#include <fmt/core.h>

#include "base/files.hpp"
#include "verbs/values.hpp"

namespace poise::api {
namespace {

verbs::Subject subject_at(verbs::Source source, const Values& values) {
    return {std::move(source), {values.begin(), values.end()}};
}

std::string world_form(const Model& model, poise::Format format) {
    return guarded(
        [&] { return rendered(verbs::convert(Access::subject(model), {}, {}), format); });
}

}  // namespace

Value::Value(double number) : text_(fmt::format("{}", number)) {}

Model::Model(std::shared_ptr<const Data> data) : data_(std::move(data)) {}

Model Model::open(const std::string& source, const Values& values) {
    return guarded([&] { return Access::model(subject_at(verbs::open_source(source), values)); });
}

Model Model::open_text(const std::string& text, const Values& values) {
    return guarded(
        [&] { return Access::model(subject_at(verbs::source_of_text(text, "model"), values)); });
}

Model Model::load(const std::string& source, const Values& values) {
    return guarded([&] { return Access::model(checked(open(source, values).data_->subject)); });
}

Model Model::parse(const std::string& text, const Values& values) {
    return guarded([&] { return Access::model(checked(open_text(text, values).data_->subject)); });
}

std::string Model::yaml() const { return world_form(*this, poise::Format::text); }

std::string Model::json() const { return world_form(*this, poise::Format::json); }

std::vector<std::string> Model::warnings() const {
    std::vector<std::string> all = guarded([&] { return checked(data_->subject).file->warnings; });
    for (std::string& warning : all) warning = with_keywords(warning);
    return all;
}

std::vector<std::string> Model::save(const std::string& path) const {
    return guarded([&] {
        std::vector<std::string> losses;
        const verbs::Context context{.notice = [&](const verbs::Notice& notice) {
            losses.push_back(with_keywords(sentence_of(notice)));
        }};
        const auto file = checked(data_->subject).file;
        write_file(path,
                   design_file(verbs::posed(*file), data_->origin.get(), path, false, context));
        return losses;
    });
}

Call::Call(const Options& options, bool per_point) : options_(options) {
    if (!per_point) context_.deadline = deadline_after(time_limit());
    context_.notice = [this](const verbs::Notice& notice) { remark({sentence_of(notice)}); };
    context_.progress = [this](const verbs::Progress& progress) {
        if (options_.progress && !progress.task.empty())
            options_.progress({progress.task, progress.done, progress.total});
    };
}

double Call::tolerance() const {
    return options_.tolerance ? verbs::read_tolerance(Value(*options_.tolerance).text())
                              : default_tolerance;
}

std::optional<double> Call::time_limit() const {
    if (!options_.time_limit) return std::nullopt;
    return verbs::read_time_limit(Value(*options_.time_limit).text());
}

void Call::remark(const std::vector<std::string>& remarks) {
    for (const std::string& each : remarks) notices_.push_back(with_keywords(each));
}

poise::Format Call::format(Format format) {
    if (format == Format::markdown) return poise::Format::markdown;
    return format == Format::latex ? poise::Format::latex : poise::Format::text;
}

}  // namespace poise::api
