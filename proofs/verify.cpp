#include "proofs/verify.hpp"

#include "proofs/limits.hpp"
#include "proofs/linkage.hpp"
#include "proofs/table.hpp"

namespace poise::proofs {

Claim verify(std::string_view certificate) {
    reset_work();
    const Node top = Node::read(certificate);
    const Family family = read_family(top["family"]);
    top.allow_keys({"format", "family", "dimensions", "modes", "cases"});
    if (top.has("dimensions") || top.has("modes")) return check_linkage(top, family);
    return check_table(top["cases"], family);
}

}  // namespace poise::proofs
