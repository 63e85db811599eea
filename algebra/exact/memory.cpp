#include "algebra/exact/memory.hpp"

#include <cstdlib>

#include "algebra/exact/flint.hpp"

namespace poise {
namespace {

void (*stop_for_memory)() = nullptr;

void* granted(void* block) {
    if (block == nullptr) stop_for_memory();
    return block;
}

void* allocate(std::size_t size) { return granted(std::malloc(size)); }
void* reallocate(void* block, std::size_t size) { return granted(std::realloc(block, size)); }

}  // namespace

void on_memory_exhausted(void (*stop)()) {
    stop_for_memory = stop;
    __flint_set_memory_functions(
        allocate,
        [](std::size_t count, std::size_t size) { return granted(std::calloc(count, size)); },
        reallocate, std::free);
    mp_set_memory_functions(
        allocate,
        [](void* block, std::size_t, std::size_t size) { return reallocate(block, size); },
        nullptr);
}

}  // namespace poise
