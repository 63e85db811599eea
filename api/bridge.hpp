#pragma once

// Between the public header's types and the library's.

#include <poise/poise.hpp>

#include "base/errors.hpp"
#include "base/options.hpp"
#include "render/results/results.hpp"

namespace poise::api {

struct Model::Data {
    verbs::Subject subject;
    /// For a design of masses, the file of the model that it was made for.
    std::shared_ptr<const ModelFile> origin{};
};

struct Access {
    static Model model(verbs::Subject subject, std::shared_ptr<const ModelFile> origin = {}) {
        return Model(std::make_shared<const Model::Data>(
            Model::Data{std::move(subject), std::move(origin)}));
    }
    static Model design(const poise::Model& design, std::shared_ptr<const ModelFile> origin = {}) {
        return model(verbs::subject_of(design), std::move(origin));
    }
    static const verbs::Subject& subject(const Model& model) { return model.data_->subject; }
};

/// With the public kinds of error, which name options as a program does.
template <class Work>
auto guarded(Work work) {
    try {
        return work();
    } catch (const InputError& error) {
        throw BadInput(with_keywords(error.what()));
    } catch (const Undecided& error) {
        throw NotDecided(with_keywords(error.what()));
    } catch (const TimeUp& error) {
        throw NotDecided(error.what());
    }
}

/// One call of a verb. It turns the shared options into a context, and keeps the notices.
class Call {
  public:
    /// With `per_point`, the time limit is left to the verb.
    explicit Call(const Options& options, bool per_point = false);
    Call(const Call&) = delete;
    Call& operator=(const Call&) = delete;

    const verbs::Context& context() const { return context_; }
    double tolerance() const;
    std::optional<double> time_limit() const;
    void remark(const std::vector<std::string>& remarks);

    /// Fills the members that every result has.
    template <class Result, class Found>
    Result finished(Result result, const Found& found) const {
        result.json = rendered(found, poise::Format::json);
        if (options_.format) result.text = rendered(found, format(*options_.format));
        result.notices = notices_;
        return result;
    }

  private:
    static poise::Format format(Format format);

    const Options& options_;
    std::vector<std::string> notices_;
    verbs::Context context_;
};

}  // namespace poise::api
