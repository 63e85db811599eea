#include "cli/usage.hpp"

#include <CLI/CLI.hpp>
#include <algorithm>
#include <map>
#include <optional>

#include "algebra/text/spelling.hpp"
#include "base/errors.hpp"
#include "cli/arguments.hpp"
#include "cli/suffixes.hpp"

namespace poise::cli {
namespace {

struct Verb {
    std::string name;
    std::string question;
    Status (*action)(const Options&, Streams);
    std::string operand;
    std::vector<std::string> examples;
};

const std::vector<Verb>& verbs() {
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

void add_design_options(CLI::App& command, DesignOptions& design) {
    const auto add = [&](const char* name, std::string& value, const char* kind, const char* help) {
        command.add_option(name, value, help)->type_name(kind);
    };
    add("--minimize", design.minimize, "LIST",
        "Figures and weights, as in shaking_force=2,peak_drive");
    command.add_option("--limit", design.limits, "An upper limit, as in mass=2kg or drive=150%")
        ->type_name("X=Y")
        ->allow_extra_args(false);
    add("--balance", design.balance, "KIND",
        "The lightest design with exact force or dynamic balance");
    command.add_flag("--springs", design.springs, "Choose the springs, and leave the masses");
    add("--within", design.within, "X", "How far from its pivot a link's counterweight may be");
    add("--max-mass", design.max_mass, "X", "How much mass each link may take");
    add("--density", design.density, "X", "Of the discs (7850 kg/m^3)");
    add("--thickness", design.thickness, "X", "Of the discs (half their radius)");
}

void add_sweep_options(CLI::App& command, Arguments& arguments) {
    SweepOptions& sweep = arguments.options.sweep;
    command.add_flag("--optimize", sweep.optimize, "Optimise, as any option below also asks for");
    add_design_options(command, arguments.options.design);
    command.add_flag("--resume", sweep.resume,
                     "Keep the rows that the file of -o holds, and go on");
    command.add_option("--shard", sweep.shard, "Only part K of N, counted from 1")
        ->type_name("K/N");
    command.add_option("--jobs", arguments.jobs, "Threads (one a core)")->type_name("N");
}

void add_own_options(CLI::App& command, Arguments& arguments) {
    Options& options = arguments.options;
    const std::string& verb = command.get_name();
    if (verb == "classify") {
        command.add_option("--certificate", options.certificate, "Write the proof, for verify")
            ->type_name("FILE");
        command.add_flag("--explain", options.explain, "Show the derivation");
        command.add_flag("--cross-check", options.cross_check, "Compare with the numeric engine");
        command.add_flag("--numeric", options.numeric, "Answer in floating point, with no proof");
    }
    if (verb == "verify")
        command.add_flag("--strict", options.strict, "Fail if the claim rests on a hypothesis");
    static const std::map<std::string, std::string> pictures{
        {"classify", "Draw the decompositions of a family's Newton polygon"},
        {"simulate", "Plot the loads"},
        {"optimize", "Plot the trade-off of --pareto"},
        {"sweep", "Draw a map of the answers"},
        {"report", "Also write a still picture"}};
    if (pictures.contains(verb))
        command.add_option("--svg", options.svg, pictures.at(verb))->type_name("FILE");
    if (verb == "optimize" || verb == "report") {
        add_design_options(command, options.design);
        command
            .add_option_function<std::string>(
                "--pareto", [&options](const std::string& pair) { options.design.pareto = pair; },
                verb == "report" ? "Plot the trade-off between two figures"
                                 : "The trade-off between two figures, as CSV")
            ->type_name("X,Y")
            ->expected(0, 1)
            ->default_str("");
    }
    if (verb == "sweep") add_sweep_options(command, arguments);
    if (verb == "synthesize") {
        command.add_option("--bar-mass", options.bars.mass, "Of each added bar (0)")
            ->type_name("X");
        command.add_option("--bar-mass-per-length", options.bars.per_length, "In kg/m (0)")
            ->type_name("X");
        command.add_flag("--similar", options.bars.similar, "Add a similar linkage to a four-bar");
    }
    if (verb == "decouple") {
        command.add_flag("--numeric", options.numeric, "Give M, v and g in numbers, not symbols");
        command.add_flag("--explain", options.explain, "Give the formulas however long they are");
        command
            .add_option("--within", options.design.within,
                        "How far from its axis a counterweight's centre may be")
            ->type_name("X");
    }
    if (verb == "trace") {
        command.add_option("--at", arguments.at, "A law's value at the pose to pass through")
            ->type_name("X=Y")
            ->delimiter(',')
            ->allow_extra_args(false);
        command
            .add_option("--length", arguments.length,
                        "To each side, in radians or linkage sizes (0.5)")
            ->type_name("X");
    }
    if (verb == "simulate") {
        command.add_option("--csv", options.csv, "Write the loads over time, or over a workspace")
            ->type_name("FILE");
        command.add_option("--samples", arguments.samples, "The CSV's time steps (360)")
            ->type_name("N");
    }
    if (verb != "verify") {
        command
            .add_option("--snap", arguments.snap,
                        "CAD noise to clear from URDF, MJCF or SDF (1e-9)")
            ->type_name("X");
    }
    if (verb != "verify" && verb != "convert") {
        command
            .add_option("--tolerance", arguments.tolerance,
                        "On the geometry, relative to its size (1e-9)")
            ->type_name("X");
    }
}

void add_verb(CLI::App& app, const Verb& verb, Arguments& arguments) {
    CLI::App& command = *app.add_subcommand(verb.name, verb.question);
    const bool takes_model = verb.action != verify;
    command.add_option(takes_model ? "MODEL" : "FILE", arguments.options.model, verb.operand)
        ->required()
        ->type_name("");
    if (takes_model) {
        command
            .add_option("VALUES", arguments.assignments,
                        verb.action == sweep
                            ? "One or two ranges, as in base=1..4:200, and name=value"
                            : "name=value, as in base=0.25 or alpha=40deg")
            ->type_name("");
    }
    command.add_option("--format", arguments.format, "text (the default), json, markdown or latex")
        ->type_name("NAME");
    const bool designs = verb.action == optimize || verb.action == synthesize ||
                         verb.action == decouple || verb.action == trace;
    command
        .add_option(
            "-o,--output", arguments.options.output,
            designs ? "Write the design to a file, as a model" : "Write the result to a file")
        ->type_name("FILE");
    add_own_options(command, arguments);
    command
        .add_option("--time-limit", arguments.time_limit,
                    verb.action == sweep ? "Seconds after which a point is undecided"
                                         : "Seconds after which it stops as undecided")
        ->type_name("X");
    std::string footer = "Examples:";
    for (const std::string& example : verb.examples)
        footer += "\n  poise " + verb.name + " " + example;
    command.footer(footer);
}

void check_verb(const std::vector<std::string>& arguments) {
    std::vector<std::string> names;
    for (const Verb& verb : verbs()) names.push_back(verb.name);
    const std::string& first = arguments.front();
    if (first.starts_with("-") || std::ranges::count(names, first) != 0) return;
    throw InputError("unknown verb " + quoted(first) + ": use " + listed(names, "or") + "." +
                     suggestion(first, names));
}

}  // namespace

std::variant<Invocation, int> parse_command(std::vector<std::string> words, Streams streams) {
    CLI::App app("Poise tells whether a linkage can be balanced, and proves its answer.", "poise");
    app.set_version_flag("--version", "poise " POISE_VERSION);
    app.require_subcommand(1);
    Arguments arguments;
    std::string footer = "Examples:";
    for (const Verb& verb : verbs()) {
        add_verb(app, verb, arguments);
        footer += "\n  poise " + verb.name + " " + verb.examples.front();
    }
    app.footer(footer +
               "\n\nExit status: 0 answered, 1 certificate rejected, 2 bad input, 3 undecided.");
    if (words.empty()) {
        streams.err << app.help();
        return int{bad_input};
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
    const auto verb =
        std::ranges::find(verbs(), app.get_subcommands().front()->get_name(), &Verb::name);
    Options options = options_of(arguments);
    match_suffixes(verb->name, options);
    return Invocation{verb->action, std::move(options)};
}

}  // namespace poise::cli
