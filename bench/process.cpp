#include "process.hpp"

#include <benchmark/benchmark.h>
#include <fcntl.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <filesystem>
#include <optional>

#include "base/files.hpp"
#include "comparison.hpp"

namespace poise::bench {
namespace {

std::string read_to_end(int file) {
    std::string text;
    std::array<char, 4096> block{};
    for (ssize_t count = 0; (count = read(file, block.data(), block.size())) > 0;) {
        text.append(block.data(), static_cast<std::size_t>(count));
    }
    return text;
}

void measure(benchmark::State& state, const Command& command, bool times_itself) {
    while (state.KeepRunning()) {
        const auto output = output_of(command.words);
        if (!output) {
            state.SkipWithError((command.words[0] + " is missing, or failed").c_str());
        } else if (output->find(command.expected) == std::string::npos) {
            state.SkipWithError(("the output lacks \"" + command.expected + "\"").c_str());
        } else if (times_itself) {
            state.SetIterationTime(std::stod(*output));
        }
    }
}

}  // namespace

std::optional<std::string> output_of(std::vector<std::string> words) {
    std::vector<char*> arguments(words.size() + 1);
    for (std::size_t k = 0; k < words.size(); ++k) arguments[k] = words[k].data();
    std::array<int, 2> ends{};
    if (pipe2(ends.data(), O_CLOEXEC) != 0) return std::nullopt;

    posix_spawn_file_actions_t files;
    posix_spawn_file_actions_init(&files);
    posix_spawn_file_actions_addopen(&files, STDIN_FILENO, "/dev/null", O_RDONLY, 0);
    posix_spawn_file_actions_adddup2(&files, ends[1], STDOUT_FILENO);
    pid_t child = 0;
    const int error =
        posix_spawnp(&child, arguments[0], &files, nullptr, arguments.data(), environ);
    posix_spawn_file_actions_destroy(&files);
    close(ends[1]);
    std::string output = read_to_end(ends[0]);
    close(ends[0]);

    int status = 0;

    if (error != 0 || waitpid(child, &status, 0) != child || status != 0) return std::nullopt;
    return output;
}

void add_process(const std::string& name, const Command& command) {
    add_benchmark(name, [command](benchmark::State& state) {
        measure(state, command, false);
    })->UseRealTime();
}

void add_peer(const std::string& name, const Command& command) {
    add_benchmark(name, [command](benchmark::State& state) { measure(state, command, true); })
        ->UseManualTime()
        ->Iterations(1);
}

std::string baseline(const std::string& file) {
    return POISE_SOURCE_DIR "/bench/baselines/" + file;
}

ScratchFile::ScratchFile(const std::string& text)
    : path_(std::filesystem::temp_directory_path() / "poise-XXXXXX") {
    close(mkstemp(path_.data()));
    write_file(path_, text);
}

ScratchFile::~ScratchFile() { unlink(path_.c_str()); }

}  // namespace poise::bench
