#pragma once

// What all the verbs share on the command line: the model, the outputs and the terminal.

#include <functional>

#include "cli/flags.hpp"
#include "cli/progress.hpp"
#include "cli/run.hpp"
#include "render/markup/document.hpp"
#include "verbs/subject.hpp"

namespace poise::cli {

struct Invocation {
    std::string model;
    Assignments values;
    Format format = Format::text;
    Outputs files;
    double tolerance = default_tolerance;
    /// In seconds.
    std::optional<double> time_limit;
};

struct Command : Invocation {
    Streams streams;
    ProgressLine& progress;
    /// It prints the notices, and refuses an output that is one of the model's own files.
    verbs::Context context;

    verbs::Subject subject() const { return {verbs::open_source(model), values}; }
    /// One line of standard error.
    void tell(const std::string& message) const;
    void remark(const std::vector<std::string>& remarks) const;
    void print(const std::string& text) const;
    /// Writes the answer to the file of `-o`, or else to standard output.
    void deliver(const std::string& answer) const;
    /// Writes the design to the file of `-o`, as a model, and the answer to standard output. With
    /// `-o -`, the design takes the answer's place.
    void deliver_design(const Model& design, const std::string& answer,
                        const ModelFile* origin = nullptr) const;
};

/// Each of the functions below declares a verb's options, and returns what runs the verb.
using Action = std::function<Status(const Command&)>;

Action classify(Flags& flags);
Action verify(Flags& flags);
Action inspect(Flags& flags);
Action simulate(Flags& flags);
Action optimize(Flags& flags);
Action synthesize(Flags& flags);
Action decouple(Flags& flags);
Action trace(Flags& flags);
Action sweep(Flags& flags);
Action report(Flags& flags);
Action convert(Flags& flags);

/// Runs the action under a `time_limit` on all of it.
Status perform(const Action& action, const Invocation& invocation, std::optional<double> time_limit,
               Streams streams);

/// From words of the form name=value. Throws InputError.
Assignments assignments_of(const std::vector<std::string>& words);

}  // namespace poise::cli
