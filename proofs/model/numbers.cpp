#include "proofs/model/numbers.hpp"

#include <cln/integer.h>
#include <fmt/core.h>

#include "proofs/common/limits.hpp"
#include "proofs/model/rank.hpp"
#include "proofs/values/numbers.hpp"

namespace poise::proofs::model {

std::vector<std::array<std::size_t, 2>> triangle_places(std::size_t order) {
    std::vector<std::array<std::size_t, 2>> result;
    for (std::size_t row = 0; row < order; ++row) {
        for (std::size_t column = row; column < order; ++column) result.push_back({row, column});
    }
    return result;
}

void add_product(Number& sum, const Number& a, const Number& b) {
    const std::size_t bits = bit_size(sum) + bit_size(a) + bit_size(b);
    spend(2 + bits / 32 + (bits / 1024) * (bits / 1024));
    sum = sum + a * b;
}

Definite definiteness(const Triangle& matrix, std::size_t order) {
    std::array<std::array<Number, 4>, 4> m;
    auto entry = matrix.begin();
    for (const auto& [row, column] : triangle_places(order)) m.at(row).at(column) = *entry++;
    Definite result = Definite::positive;
    for (std::size_t k = 0; k < order; ++k) {
        if (cln::minusp(m[k][k])) return Definite::no;
        if (cln::zerop(m[k][k])) result = Definite::semi;
        for (std::size_t i = k + 1; i < order; ++i) {
            if (cln::zerop(m[k][i])) continue;
            if (cln::zerop(m[k][k])) return Definite::no;
            const Number ratio = -m[k][i] / m[k][k];
            for (std::size_t j = i; j < order; ++j) add_product(m[i][j], ratio, m[k][j]);
        }
    }
    return result;
}

Number read_number(const Node& node) {
    Number value = read_fraction(node, limits::model_digits);
    node.require(residue(cln::denominator(value)) != 0,
                 "the prime 2^61 - 1 must divide no denominator");
    return value;
}

std::size_t read_place(const Node& node, std::size_t count) {
    const long place = node.integer();
    if (place < 1 || static_cast<std::size_t>(place) > count) {
        node.reject(fmt::format("this must lie between 1 and {}", count));
    }
    return static_cast<std::size_t>(place - 1);
}

Sparse read_vector(const Node& node, std::size_t size) {
    Sparse result;
    std::size_t next = 0;
    for (const Node& item : node.items()) {
        const std::vector<Node> fields = item.items(2);
        const std::size_t place = read_place(fields[0], size);
        fields[0].require(place >= next, "the places must rise");
        next = place + 1;
        const Number value = read_number(fields[1]);
        if (!cln::zerop(value)) result.emplace_hint(result.end(), place, value);
    }
    return result;
}

Triangle read_matrix(const Node& node, std::size_t order) {
    Triangle result;
    for (const Node& item : node.items(order * (order + 1) / 2)) {
        result.push_back(read_number(item));
    }
    return result;
}

}  // namespace poise::proofs::model
