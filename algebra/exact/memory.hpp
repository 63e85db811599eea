#pragma once

namespace poise {

/// FLINT and GMP abort when memory runs out, and cannot be unwound. This has them call `stop`
/// instead, which must not return. It holds for the whole process, so it is for programs, not
/// libraries, to call.
void on_memory_exhausted(void (*stop)());

}  // namespace poise
