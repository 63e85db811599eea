// Classifying and verifying, against Singular. The baselines only derive the conditions of a
// general linkage: they find no special cases, and do not decide whether real links can meet them.

#include "comparison.hpp"
#include "process.hpp"

namespace {

using namespace poise::bench;

Command singular(const std::string& baseline, const std::string& expected) {
    return {{"Singular", "-q", "--no-tty", "--no-rc",
             POISE_SOURCE_DIR "/bench/baselines/" + baseline + ".sing"},
            expected};
}

}  // namespace

int main(int argc, char** argv) {
    add_process("classify_four_bar", {{POISE_PROGRAM, "classify", "four-bar", "input=2",
                                       "coupler=7", "output=6", "base=8"},
                                      "balance"});
    add_process("singular_four_bar", singular("four_bar", "rank 8\n"));
    add_process("classify_spherical", {{POISE_PROGRAM, "classify", "spherical"}, "balance"});
    add_process("singular_spherical", singular("spherical", "rank 15\n"));
    std::vector<Comparison> comparisons{{"classify_four_bar", "singular_four_bar", 2},
                                        {"classify_spherical", "singular_spherical", 0.1}};

    for (const std::string family : {"four-bar", "spherical", "bennett"}) {
        const std::string certificate = POISE_SOURCE_DIR "/proofs/theorems/" + family + ".json";
        add_process("verify/" + family, {{POISE_PROGRAM, "verify", certificate}, "accepted"});
        comparisons.push_back({"verify/" + family, "singular_spherical", 1});
    }
    return run_and_compare(argc, argv, comparisons);
}
