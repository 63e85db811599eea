#include <csignal>
#include <cstdio>
#include <cstdlib>
#include <iostream>

#include "algebra/exact/memory.hpp"
#include "base/files.hpp"
#include "cli/run.hpp"
#include "verbs/context.hpp"

namespace {

/// The process still ends by the signal, so that a shell's loop or make stops too.
void end_by_signal(int number) {
    poise::abandon_drafts();
    std::signal(number, SIG_DFL);
    std::raise(number);
}

void tidy_up_on_signals() {
    struct sigaction action {};
    action.sa_handler = end_by_signal;
    sigfillset(&action.sa_mask);
    for (const int number : {SIGINT, SIGTERM, SIGHUP, SIGQUIT, SIGPIPE, SIGXCPU, SIGXFSZ}) {
        // One that is ignored, as under nohup, stays so.
        struct sigaction before {};
        if (sigaction(number, nullptr, &before) == 0 && before.sa_handler == SIG_DFL)
            sigaction(number, &action, nullptr);
    }
}

}  // namespace

int main(int count, char** arguments) {
    tidy_up_on_signals();
    poise::on_memory_exhausted([] {
        std::fprintf(stderr, "poise: %s\n", poise::verbs::out_of_memory);
        poise::abandon_drafts();
        std::_Exit(poise::cli::bad_input);
    });
    return poise::cli::run({arguments + 1, arguments + count}, {std::cout, std::cerr});
}
