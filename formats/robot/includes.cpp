#include <algorithm>
#include <filesystem>

#include "base/errors.hpp"
#include "base/files.hpp"
#include "formats/robot/robot.hpp"
#include "formats/syntax/yaml_tree.hpp"

namespace poise::importing {

void expand_includes(XmlNode& element, const std::string& main_path, Words& paths) {
    constexpr std::size_t most_files = 100;
    std::vector<XmlNode> children;
    for (XmlNode& child : element.children) {
        if (child.tag != "include") {
            expand_includes(child, main_path, paths);
            children.push_back(std::move(child));
            continue;
        }
        const auto beside = [&](const std::string& file) {
            return (std::filesystem::path(file).parent_path() / child.at("file")).string();
        };
        std::error_code ignored;
        const std::string path =
            beside(std::filesystem::exists(beside(main_path), ignored) ? main_path : child.path);
        const auto is_it = [&](const std::string& other) { return same_file(path, other); };
        if (is_it(main_path) || std::ranges::any_of(paths, is_it))
            child.fail(path + " is read already, and a file may be included only once");
        if (paths.size() == most_files) child.fail("this passes the limit on included files (100)");
        if (!std::filesystem::is_regular_file(path, ignored))
            child.fail("there is no file " + path);
        paths.push_back(path);
        XmlNode included = read_xml(reading::plain_lines(read_file(path), path), path);
        expand_includes(included, main_path, paths);
        std::ranges::move(included.children, std::back_inserter(children));
    }
    element.children = std::move(children);
}

}  // namespace poise::importing
