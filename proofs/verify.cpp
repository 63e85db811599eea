#include "proofs/verify.hpp"

#include <cln/exception.h>

#include <mutex>

#include "proofs/common/limits.hpp"
#include "proofs/family/linkage.hpp"
#include "proofs/family/table.hpp"
#include "proofs/model/model.hpp"

namespace poise::proofs {

namespace {

Claim check_certificate(std::string_view certificate) {
    const Node top = Node::read(certificate);
    reset_work(top.has("linkage") ? limits::model_work : limits::work);
    if (top.has("linkage")) return model::check_model(top);
    const Family family = read_family(top["family"]);
    top.allow_keys({"format", "family", "dimensions", "modes", "cases", "point"});
    if (top.has("dimensions") || top.has("modes")) return check_linkage(top, family);
    top.allow_keys({"format", "family", "cases"});
    return check_table(top["cases"], family);
}

[[noreturn]] void reject_as_undefined(const std::exception& error) {
    throw Rejected(std::string("$: each value must be defined, but one is not: ") + error.what());
}

}  // namespace

Claim verify(std::string_view certificate) {
    // CLN and GiNaC are not safe in two threads, even on separate data.
    static std::mutex mutex;
    const std::scoped_lock alone(mutex);
    // Divisors that each vanish only for some values of the symbols may have a product that is
    // zero. GiNaC and CLN report that, and any other pole, in these ways.
    try {
        return check_certificate(certificate);
    } catch (const std::domain_error& error) {
        reject_as_undefined(error);
    } catch (const std::overflow_error& error) {
        reject_as_undefined(error);
    } catch (const cln::runtime_exception& error) {
        reject_as_undefined(error);
    }
}

}  // namespace poise::proofs
