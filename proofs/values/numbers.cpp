#include "proofs/values/numbers.hpp"

#include <cln/integer.h>
#include <cln/integer_io.h>

#include <algorithm>
#include <cstdlib>

#include "proofs/common/limits.hpp"

namespace poise::proofs {
namespace {

int read_power(const Node& node) {
    const long power = node.integer();
    respect(limits::power, static_cast<std::size_t>(std::labs(power)));
    return static_cast<int>(power);
}

Polynomial read_terms(const Node& node, std::size_t symbols, std::size_t variables) {
    Polynomial result;
    for (const Node& term : node.items()) {
        const std::vector<Node> fields = term.items(1 + symbols + variables);
        Powers powers{};
        for (std::size_t k = 0; k < symbols; ++k) {
            const int power = read_power(fields[1 + k]);
            fields[1 + k].require(power >= 0, "a symbol's power must not be negative");
            powers.at(first_symbol + k) = power;
        }
        for (std::size_t k = 0; k < variables; ++k) powers[k] = read_power(fields[1 + symbols + k]);
        const cln::cl_RA value = read_fraction(fields[0], limits::digits);
        term.require(!cln::zerop(value), "a term's coefficient must not be zero");
        term.require(result.terms.emplace(powers, value).second, "a monomial may occur only once");
    }
    return result;
}

Product read_product(const Node& node, std::size_t symbols) {
    Product result;
    for (const Node& factor : node.items()) {
        result.push_back(read_terms(factor, symbols, 0));
        respect(limits::factors, result.size());
    }
    return result;
}

}  // namespace

cln::cl_RA read_digits(const Node& node, std::string_view digits, const Limit& limit) {
    const auto is_digit = [](char c) { return '0' <= c && c <= '9'; };
    node.require(!digits.empty() && std::ranges::all_of(digits, is_digit),
                 "this must be an integer or a fraction, such as \"-3/4\"");
    respect(limit, digits.size());
    return cln::read_integer(10, 0, digits.data(), 0, digits.size());
}

cln::cl_RA read_fraction(const Node& node, const Limit& limit) {
    std::string_view text = node.text();
    const bool negative = text.starts_with('-');
    if (negative) text.remove_prefix(1);
    const std::size_t slash = text.find('/');
    cln::cl_RA value = read_digits(node, text.substr(0, slash), limit);
    if (slash != std::string_view::npos) {
        const cln::cl_RA denominator = read_digits(node, text.substr(slash + 1), limit);
        node.require(!cln::zerop(denominator), "a denominator must not be zero");
        value = value / denominator;
    }
    return negative ? -value : value;
}

Polynomial read_laurent(const Node& node, std::size_t symbols) {
    return read_terms(node, symbols, 2);
}

Squares read_squares(const Node& node, std::size_t symbols, std::size_t size) {
    node.allow_keys({link_names.begin(), link_names.end()});
    Squares result;
    for (std::size_t link = 0; link < result.size(); ++link) {
        for (const Node& item : node[link_names[link]].items()) {
            item.allow_keys({"weight", "vector"});
            Square square{item, read_product(item["weight"], symbols), {}};
            for (const Node& entry : item["vector"].items(size)) {
                square.vector.push_back(read_product(entry, symbols));
            }
            result[link].push_back(std::move(square));
        }
    }
    return result;
}

Polynomial expanded(const Product& product) {
    Polynomial result = constant(1);
    for (const Polynomial& factor : product) result = result * factor;
    return result;
}

}  // namespace poise::proofs
