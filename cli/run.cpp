#include "base/errors.hpp"
#include "base/files.hpp"
#include "cli/usage.hpp"
#include "cli/watchdog.hpp"

namespace poise::cli {
namespace {

int dispatch(std::vector<std::string> words, Streams streams) {
    const auto parsed = parse_command(std::move(words), streams);
    if (const int* status = std::get_if<int>(&parsed)) return *status;
    const auto& [action, options] = std::get<Invocation>(parsed);
    const Deadline deadline = deadline_after(action == sweep ? std::nullopt : options.time_limit);
    const Watchdog watchdog(streams.err, deadline);
    const TimeLimit limit(deadline);
    return action(options, streams);
}

}  // namespace

void deliver(const std::string& result, const Options& options, Streams streams) {
    if (!options.output.empty() && options.output != "-") return write_file(options.output, result);
    if (!(streams.out << result << std::flush)) throw InputError("cannot write to standard output");
}

int run(std::vector<std::string> arguments, Streams streams) {
    try {
        const int status = dispatch(std::move(arguments), streams);
        if (!streams.out.flush()) throw InputError("cannot write to standard output");
        return status;
    } catch (const InputError& error) {
        streams.err << "poise: " << error.what() << "\n";
        return bad_input;
    } catch (const Undecided& error) {
        streams.err << "poise: undecided: " << error.what() << "\n";
    } catch (const TimeUp& error) {
        streams.err << "poise: undecided: " << error.what() << "\n";
    } catch (const std::bad_alloc&) {
        streams.err << "poise: " << out_of_memory << "\n";
        return bad_input;
    } catch (const std::exception& error) {
        streams.err << "poise: undecided, through a fault in the program: " << error.what() << "\n";
    }
    return undecided;
}

}  // namespace poise::cli
