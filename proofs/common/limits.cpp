#include "proofs/common/limits.hpp"

#include <fmt/core.h>

#include "proofs/common/claim.hpp"

namespace poise::proofs {
namespace {

thread_local std::size_t work_done = 0;
thread_local Limit work_allowed = limits::work;

}  // namespace

void respect(const Limit& limit, std::size_t amount) {
    if (amount <= limit.most) return;
    throw Unreadable(
        fmt::format("the certificate passes the checker's limit of {} {}", limit.most, limit.what));
}

void spend(std::size_t steps) {
    work_done += steps;
    respect(work_allowed, work_done);
}

void reset_work(const Limit& budget) {
    work_done = 0;
    work_allowed = budget;
}

}  // namespace poise::proofs
