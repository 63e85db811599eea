#pragma once

#include <cstddef>
#include <memory>
#include <nlohmann/json_fwd.hpp>
#include <string>
#include <string_view>
#include <vector>

namespace poise::proofs {

/// A place in a certificate. Each accessor rejects, with the path, a value of the wrong shape.
class Node {
  public:
    /// The top of the document. Throws Unreadable unless it is JSON of format 1, within the limits.
    static Node read(std::string_view text);

    [[noreturn]] void reject(std::string_view rule) const;
    void require(bool holds, std::string_view rule) const;

    /// Requires an object with no keys but these. A missing one is rejected when it is asked for.
    void allow_keys(const std::vector<std::string_view>& keys) const;
    bool has(std::string_view key) const;
    Node operator[](std::string_view key) const;

    std::vector<Node> items() const;
    std::vector<Node> items(std::size_t count) const;
    const std::string& text() const;
    long integer() const;
    bool is_true() const;

    /// The index of this text among `options`.
    std::size_t choice(const std::vector<std::string_view>& options) const;

  private:
    Node(std::shared_ptr<const nlohmann::json> value, std::string path);
    Node child(const nlohmann::json& value, std::string path) const;

    std::shared_ptr<const nlohmann::json> value_;
    std::string path_;
};

}  // namespace poise::proofs
