#include "cli/run.hpp"

#include "base/errors.hpp"
#include "base/options.hpp"
#include "cli/usage.hpp"
#include "verbs/context.hpp"

namespace poise::cli {

int run(std::vector<std::string> arguments, Streams streams) {
    try {
        const int status = dispatch(std::move(arguments), streams);
        if (!streams.out.flush()) throw InputError("cannot write to standard output");
        return status;
    } catch (const InputError& error) {
        streams.err << "poise: " << with_flags(error.what()) << "\n";
        return bad_input;
    } catch (const Undecided& error) {
        streams.err << "poise: undecided: " << with_flags(error.what()) << "\n";
    } catch (const TimeUp& error) {
        streams.err << "poise: undecided: " << with_flags(error.what()) << "\n";
    } catch (const std::bad_alloc&) {
        streams.err << "poise: " << verbs::out_of_memory << "\n";
        return bad_input;
    } catch (const std::exception& error) {
        streams.err << "poise: undecided, through a fault in the program: "
                    << with_flags(error.what()) << "\n";
    }
    return undecided;
}

}  // namespace poise::cli
