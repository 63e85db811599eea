// Each linkage of the atlas: the exact answer, with its certificate written and checked, against
// the numeric one.

#include <filesystem>
#include <set>
#include <sstream>

#include "cli/run.hpp"
#include "jobs.hpp"

namespace poise::bench {
namespace {

void add_answer(const std::string& name, const std::vector<std::string>& words,
                const std::string& evidence) {
    add_call(name, [=] {
        std::ostringstream out;
        return cli::run(words, {out, out}) == 0 && out.str().find(evidence) != std::string::npos;
    })->MinTime(0.02);
}

}  // namespace

void add_atlas(Comparisons& comparisons) {
    const std::set<std::filesystem::path> files(
        std::filesystem::directory_iterator(POISE_SOURCE_DIR "/examples/atlas"), {});
    for (const std::filesystem::path& file : files) {
        const std::string name = file.stem();
        add_answer("exact/" + name, {"classify", file}, "Both verdicts are proved");
        add_answer("numeric/" + name, {"classify", file, "--numeric"}, "found in floating point");
        comparisons.push_back({"Exact answer: " + name,
                               "exact/" + name,
                               {"numeric/" + name},
                               3,
                               Comparison::Aim::within});
    }
}

}  // namespace poise::bench
