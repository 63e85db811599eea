#include "cli/goal_lists.hpp"

#include <algorithm>
#include <string_view>
#include <utility>

namespace poise::cli {
namespace {

std::size_t figure_length(std::string_view text, const Model& model, bool valued) {
    const std::size_t plain = std::min(text.find_first_of("=,"), text.size());
    const std::size_t point = text.find('.');
    if (point >= plain) return plain;
    std::pair<bool, std::size_t> best{false, plain};
    for (const Joint& joint : model.joints) {
        const std::size_t end = point + 1 + joint.name.size();
        if (!text.substr(point + 1).starts_with(joint.name)) continue;
        const char next = end == text.size() ? ',' : text[end];
        if (next == ',' || next == '=') best = std::max(best, {valued && next == '=', end});
    }
    return best.second;
}

}  // namespace

std::vector<GoalItem> goal_items(const std::string& list, const Model& model, bool valued) {
    std::vector<GoalItem> items;
    std::string_view rest = list;
    for (bool more = !list.empty(); more;) {
        rest.remove_prefix(std::min(rest.find_first_not_of(' '), rest.size()));
        const std::size_t length = figure_length(rest, model, valued);
        const std::size_t end = std::min(rest.find(',', length), rest.size());
        GoalItem& item = items.emplace_back(GoalItem{std::string(rest.substr(0, length)), {}});
        if (end > length) item.value = rest.substr(length + 1, end - length - 1);
        more = end < rest.size();
        if (more) rest.remove_prefix(end + 1);
    }
    return items;
}

}  // namespace poise::cli
