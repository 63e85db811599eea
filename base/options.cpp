#include "base/options.hpp"

#include <algorithm>

namespace poise {

std::string option(const std::string& name) {
    std::string flag = "--" + name;
    std::ranges::replace(flag, '_', '-');
    return flag;
}

}  // namespace poise
