#pragma once

// What a verb is asked about. Copies are cheap, and several threads may share one.

#include <memory>
#include <string>

#include "formats/model/file.hpp"
#include "kinematics/motion/survey.hpp"
#include "verbs/context.hpp"

namespace poise {
struct ModelSource;
}

namespace poise::verbs {

/// A file or a family, read and parsed once.
struct Source {
    /// As the user gave it. It goes before the complaints about the linkage, unless it is empty.
    std::string name{};
    /// The family, if the name is one's.
    const Family* family = nullptr;
    /// Null for a model that was designed.
    std::shared_ptr<const ModelSource> parsed{};
};

/// `name` is a path, "-" for standard input, or a family's name. Both throw InputError.
Source open_source(const std::string& name);
Source source_of_text(const std::string& text, const std::string& name);

/// A source at some values.
struct Subject {
    Source source;
    Assignments values{};
    /// The checked model with its warnings. While it is null, each verb reads the source as it
    /// needs to: as a whole family, a chain with no ground, an arm in symbols, or point by point.
    std::shared_ptr<const ModelFile> file{};

    bool is_whole_family() const { return source.family != nullptr && values.empty(); }
};

Subject subject_of(Model model);
/// With its `file`. Throws InputError.
Subject checked(Subject subject);
/// Tells the context of the files that were read, and of the warnings.
void announce(const Source& source, const ModelFile& file, const Context& context);
/// The subject's file, checked and announced.
std::shared_ptr<const ModelFile> file_of(const Subject& subject, const Context& context);
/// Throws InputError if the file fixes no pose.
const Model& posed(const ModelFile& file);

}  // namespace poise::verbs
