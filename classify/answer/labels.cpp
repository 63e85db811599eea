#include "classify/answer/labels.hpp"

#include <algorithm>
#include <cctype>

namespace poise {
namespace {

template <class T>
std::vector<std::string> plain_names(const std::vector<T>& things) {
    std::vector<std::string> labels;
    bool fit = true;
    for (const T& thing : things) {
        std::string& label = labels.emplace_back(thing.name);
        std::ranges::replace_if(
            label, [](char c) { return c == ' ' || c == '-' || c == '.'; }, '_');
        fit =
            fit && std::ranges::count(labels, label) == 1 && std::ranges::all_of(label, [](char c) {
                return std::isalnum(static_cast<unsigned char>(c)) != 0 || c == '_';
            });
    }
    for (std::size_t k = 0; !fit && k < labels.size(); ++k) labels[k] = std::to_string(k + 1);
    return labels;
}

}  // namespace

Labels labels_of(const Model& model) {
    return {plain_names(model.links), plain_names(model.joints), plain_names(model.springs)};
}

}  // namespace poise
