#include "cli/usage.hpp"

#include <CLI/CLI.hpp>
#include <algorithm>
#include <map>
#include <optional>

#include "algebra/text/spelling.hpp"
#include "base/errors.hpp"
#include "base/files.hpp"
#include "cli/suffixes.hpp"
#include "verbs/values.hpp"

namespace poise::cli {
namespace {

struct Verb {
    std::string name;
    std::string question;
    Action (*declare)(Flags&);
    std::string operand;
    std::vector<std::string> examples;
};

const std::vector<Verb>& all_verbs() {
    constexpr const char* any_model = "A model file, - for standard input, or a family";
    static const std::vector<Verb> all{
        {"classify",
         "Can this linkage be balanced, how, and what is one design?",
         classify,
         "four-bar, spherical, bennett, or a model file",
         {"four-bar input=1 coupler=4 output=1 base=4", "four-bar",
          "four-bar input=l coupler=d output=l base=d",
          "spherical input=30deg coupler=75deg output=60deg base=80deg",
          "bennett a=1 alpha=40deg beta=90deg --certificate proof.json",
          "examples/atlas/watt-six-bar.yaml"}},
        {"verify",
         "Is this certificate right?",
         verify,
         "A certificate, or - for standard input",
         {"proof.json"}},
        {"inspect",
         "Is my model sound? Mobility, loops, assemblies, inertias.",
         inspect,
         any_model,
         {"examples/jansen.yaml"}},
        {"simulate",
         "How hard does it shake, and what do motors and bearings carry?",
         simulate,
         any_model,
         {"examples/slider-crank.yaml", "examples/dual-v.yaml --csv loads.csv --samples 1000"}},
        {"optimize",
         "Which counterweights, mass layout or springs are best?",
         optimize,
         any_model,
         {"examples/four-bar.yaml", "examples/four-bar.yaml --balance force -o balanced.yaml",
          "examples/four-bar.yaml --minimize peak_shaking_force --limit drive=150%",
          "examples/four-bar.yaml --pareto shaking_force,mass"}},
        {"synthesize",
         "Which added bars balance this chain with no counterweight?",
         synthesize,
         "A model file, which needs no ground, or - for standard input",
         {"examples/chain-three.yaml -o balanced.yaml",
          "examples/chain-three.yaml --bar-mass-per-length '0.2 kg/m'",
          "examples/chain-loop.yaml"}},
        {"decouple",
         "Which counterweights and discs give this arm constant inertias?",
         decouple,
         "A model of a serial arm, or - for standard input",
         {"examples/arms/planar-rrr.yaml", "examples/arms/spatial-rrr.yaml -o decoupled.yaml"}},
        {"trace",
         "Along which path does it move without shaking?",
         trace,
         any_model,
         {"examples/dual-v.yaml balance=1 --at x=0.08 --at y=0.08 -o path.yaml"}},
        {"sweep",
         "How does the answer change over a range of dimensions?",
         sweep,
         any_model,
         {"four-bar input=1 output=1 coupler=base base=1..4:200",
          "four-bar input=1 output=1 coupler=0.5..3:26 base=0.5..3:26 --svg map.svg",
          "examples/crossed-sweep.yaml span=150mm..400mm:26 --optimize -o mass.csv --svg "
          "mass.svg"}},
        {"report",
         "Show me all of it on one page.",
         report,
         any_model,
         {"examples/four-bar.yaml -o report.html",
          "examples/four-bar.yaml --balance force -o report.html --svg picture.svg"}},
        {"convert",
         "Give me this model in world form.",
         convert,
         any_model,
         {"four-bar input=1 coupler=4 output=3 base=3.5",
          "examples/slider-crank.yaml --format json"}}};
    return all;
}

/// The shared options, as they were typed.
struct Arguments {
    Invocation invocation;
    std::vector<std::string> values;
    std::string format = "text";
    std::optional<std::string> snap;
    std::optional<std::string> tolerance;
    std::optional<std::string> time_limit;
};

/// `flags` keeps the values of the verb's own options.
Action add_verb(CLI::App& app, const Verb& verb, Arguments& arguments, std::deque<Flags>& flags) {
    CLI::App& command = *app.add_subcommand(verb.name, verb.question);
    const auto add = [&](const char* name, auto& value, const char* kind, const std::string& help) {
        return command.add_option(name, value, help)->type_name(kind);
    };
    Invocation& invocation = arguments.invocation;
    const bool takes_model = verb.declare != verify;
    const bool sweeps = verb.declare == sweep;
    const bool designs = verb.declare == optimize || verb.declare == synthesize ||
                         verb.declare == decouple || verb.declare == trace;
    add(takes_model ? "MODEL" : "FILE", invocation.model, "", verb.operand)->required();
    if (takes_model) {
        add("VALUES", arguments.values, "",
            sweeps ? "One or two ranges, as in base=1..4:200, and name=value"
                   : "name=value, as in base=0.25 or alpha=40deg");
    }
    add("--format", arguments.format, "NAME", "text (the default), json, markdown or latex");
    add("-o,--output", invocation.files.output, "FILE",
        designs ? "Write the design to a file, as a model" : "Write the result to a file");
    Action action = verb.declare(flags.emplace_back(command, invocation.files));
    if (takes_model)
        add("--snap", arguments.snap, "X", "CAD noise to clear from URDF, MJCF or SDF (1e-9)");
    if (takes_model && verb.declare != convert)
        add("--tolerance", arguments.tolerance, "X",
            "On the geometry, relative to its size (1e-9)");
    add("--time-limit", arguments.time_limit, "X",
        sweeps ? "Seconds after which a point is undecided"
               : "Seconds after which it stops as undecided");
    std::string footer = "Examples:";
    for (const std::string& example : verb.examples)
        footer += "\n  poise " + verb.name + " " + example;
    command.footer(footer);
    return action;
}

void check_outputs(const Outputs& files) {
    for (const std::string& other : {files.certificate, files.csv, files.svg}) {
        if (same_file(files.output, other))
            throw InputError(other + " is named for two outputs. Give each its own file.");
    }
    if (same_file(files.svg, files.csv) || same_file(files.svg, files.certificate))
        throw InputError(files.svg + " is named for two outputs. Give each its own file.");
    if (files.svg == "-")
        throw InputError("--svg needs a file's name, since the answer takes standard output");
    if (files.certificate == "-")
        throw InputError(
            "--certificate needs a file's name, since the answer takes standard output");
}

Invocation invocation_of(const Arguments& arguments) {
    static const std::map<std::string, Format> formats{{"text", Format::text},
                                                       {"json", Format::json},
                                                       {"markdown", Format::markdown},
                                                       {"latex", Format::latex}};
    if (!formats.contains(arguments.format)) {
        throw InputError(
            "unknown format " + quoted(arguments.format) + ": use text, json, markdown or latex" +
            (arguments.format == "csv" ? ". For loads over time, give simulate --csv FILE." : ""));
    }
    Invocation result = arguments.invocation;
    result.format = formats.at(arguments.format);
    result.values = assignments_of(arguments.values);
    if (arguments.snap) result.values.emplace_back("snap", *arguments.snap);
    if (arguments.tolerance) result.tolerance = verbs::read_tolerance(*arguments.tolerance);
    if (arguments.time_limit) result.time_limit = verbs::read_time_limit(*arguments.time_limit);
    check_outputs(result.files);
    return result;
}

void check_verb(const std::vector<std::string>& arguments) {
    std::vector<std::string> names;
    for (const Verb& verb : all_verbs()) names.push_back(verb.name);
    const std::string& first = arguments.front();
    if (first.starts_with("-") || std::ranges::count(names, first) != 0) return;
    throw InputError("unknown verb " + quoted(first) + ": use " + listed(names, "or") + "." +
                     suggestion(first, names));
}

}  // namespace

const bool& Flags::flag(const char* name, const char* help) {
    command_.add_flag(name, flags_.emplace_back(), std::string(help));
    return flags_.back();
}

const std::string& Flags::text(const char* name, const char* kind, const char* help) {
    command_.add_option(name, texts_.emplace_back(), help)->type_name(kind);
    return texts_.back();
}

const std::optional<std::string>& Flags::value(const char* name, const char* kind, const char* help,
                                               bool bare) {
    std::optional<std::string>& value = values_.emplace_back();
    CLI::Option* option = command_.add_option_function<std::string>(
        name, [&value](const std::string& given) { value = given; }, help);
    option->type_name(kind);
    if (bare) option->expected(0, 1)->default_str("");
    return value;
}

const std::vector<std::string>& Flags::list(const char* name, const char* kind, const char* help,
                                            bool commas) {
    CLI::Option* option = command_.add_option(name, lists_.emplace_back(), help)->type_name(kind);
    if (commas) option->delimiter(',');
    option->allow_extra_args(false);
    return lists_.back();
}

void Flags::file(const char* name, std::string Outputs::*path, const char* help) {
    command_.add_option(name, outputs_.*path, help)->type_name("FILE");
}

int dispatch(std::vector<std::string> words, Streams streams) {
    CLI::App app("Poise tells whether a linkage can be balanced, and proves its answer.", "poise");
    app.set_version_flag("--version", "poise " POISE_VERSION);
    app.require_subcommand(1);
    Arguments arguments;
    std::deque<Flags> flags;
    std::map<std::string, Action> actions;
    std::string footer = "Examples:";
    for (const Verb& verb : all_verbs()) {
        actions[verb.name] = add_verb(app, verb, arguments, flags);
        footer += "\n  poise " + verb.name + " " + verb.examples.front();
    }
    app.footer(footer +
               "\n\nExit status: 0 answered, 1 certificate rejected, 2 bad input, 3 undecided.");
    if (words.empty()) {
        streams.err << app.help();
        return bad_input;
    }
    check_verb(words);
    std::ranges::reverse(words);
    try {
        app.parse(words);
    } catch (const CLI::Success& request) {
        return app.exit(request, streams.out, streams.err);
    } catch (const CLI::ParseError& error) {
        throw InputError(std::string(error.what()) + ". See --help.");
    }
    const CLI::App& command = *app.get_subcommands().front();
    const std::string& verb = command.get_name();
    Invocation invocation = invocation_of(arguments);
    match_suffixes(verb, verb == "optimize" && command.count("--pareto") > 0, invocation);
    // A sweep's limit is on each of its points.
    return perform(actions.at(verb), invocation,
                   verb == "sweep" ? std::nullopt : invocation.time_limit, streams);
}

}  // namespace poise::cli
