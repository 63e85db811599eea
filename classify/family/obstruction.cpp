#include "classify/family/obstruction.hpp"

#include <algorithm>

#include "kinematics/model/inertia.hpp"

namespace poise {
namespace {

/// Reads the entries of the links' matrices Y off a row.
struct Layout {
    std::size_t size;

    std::size_t each() const { return size * (size + 1) / 2; }
    std::size_t place(std::size_t link, std::size_t i, std::size_t j) const {
        return link * each() + entry_index(size, i, j);
    }
    Row entry(std::size_t link, std::size_t i, std::size_t j) const {
        Row functional(moving_links * each());
        functional[place(link, i, j)] = Rational(1, i == j ? 1 : 2);
        return functional;
    }
    Matrix matrix(const Row& row, std::size_t link) const {
        Matrix result(size, Row(size));
        for (const auto& [i, j] : upper_entries(size)) {
            result[i][j] = result[j][i] = dot(entry(link, i, j), row);
        }
        return result;
    }
};

/// The points and directions of a link that never move. Mass there is free, so Y vanishes on them.
Matrix still_vectors(const Layout& layout, const Echelon& force, std::size_t link) {
    Matrix velocities;
    for (const Row& row : force.rows) {
        Row& velocity = velocities.emplace_back();
        for (std::size_t k = 0; k < layout.size; ++k) {
            velocity.push_back(row[layout.place(link, k, layout.size - 1)]);
        }
    }
    return null_space(row_reduce(velocities), layout.size);
}

/// The combinations that vanish on the still vectors, and in which a crank appears only through its
/// moment of inertia about its pivot.
Matrix admissible(const Layout& layout, const Conditions& conditions) {
    Matrix basis = conditions.steady.rows;
    for (std::size_t link = 0; link < moving_links; ++link) {
        for (const Row& still : still_vectors(layout, conditions.force, link)) {
            for (std::size_t i = 0; i < layout.size; ++i) {
                Row functional(moving_links * layout.each());
                for (std::size_t j = 0; j < layout.size; ++j) {
                    functional = added(functional, still[j], layout.entry(link, i, j));
                }
                basis = annihilated(basis, functional);
            }
        }
        if (link == coupler_bar) continue;
        basis = annihilated(basis, layout.entry(link, 0, 1));
        basis = annihilated(basis,
                            added(layout.entry(link, 0, 0), Scalar(-1), layout.entry(link, 1, 1)));
    }
    return basis;
}

/// The combination with this nonzero weight on a crank whose coupler has the most zero rows, and
/// then the most zero entries.
std::optional<Row> sparsest(const Layout& layout, Matrix basis, const Row& weight) {
    const auto weighs = [&](const Row& row) { return !dot(weight, row).is_zero(); };
    const auto clear = [&](const std::vector<Row>& entries) {
        Matrix narrower = basis;
        for (const Row& entry : entries) narrower = annihilated(narrower, entry);
        if (std::ranges::any_of(narrower, weighs)) basis = narrower;
    };
    if (std::ranges::none_of(basis, weighs)) return std::nullopt;
    // In the plane the first two diagonal entries are one, so the second row waits for the last.
    for (std::size_t turn = 0; turn < layout.size; ++turn) {
        const std::size_t i = (layout.size - turn) % layout.size;
        std::vector<Row> entries;
        for (std::size_t j = 0; j < layout.size; ++j)
            entries.push_back(layout.entry(coupler_bar, i, j));
        clear(entries);
    }
    for (const auto& [i, j] : upper_entries(layout.size)) {
        if (i != j) clear({layout.entry(coupler_bar, i, j)});
    }
    const Row& row = *std::ranges::find_if(basis, weighs);
    return scaled(row, 1 / dot(weight, row));
}

std::optional<Obstruction> as_obstruction(const Layout& layout, const Row& row,
                                          const Region& region) {
    Obstruction result{row, {}, {}};
    for (std::size_t link = 0; link < moving_links; ++link) {
        const auto squares = polynomial_squares(layout.matrix(row, link));
        if (!squares) return std::nullopt;
        result.squares[link] = *squares;
        for (const Square& square : *squares) {
            if (!is_nonzero(denominator(square.weight), region)) return std::nullopt;
            const SignForm form = sign_form(square.weight, region);
            if (!result.threshold && form.open.size() == 1) {
                result.threshold = form.sign == Sign::positive ? -form.open[0] : form.open[0];
            }
            const auto assumed =
                result.threshold ? std::optional(-*result.threshold) : std::nullopt;
            if (!is_positive(square.weight, region, false, assumed)) return std::nullopt;
        }
    }
    return result;
}

/// A guess at an obstruction: functionals that vanish on it, and one that does not.
struct Trial {
    Matrix zero;
    Row weight;
};

/// The cranks' moments of inertia in small ratios; and, in space, a coupler whose Y is the squared
/// distance in the plane of its two axes.
std::vector<Trial> trials(const Layout& layout, const std::vector<Matrix>& bases) {
    const auto gram = [&](std::size_t link) {
        return product(transposed(bases[link]), bases[link]);
    };
    const auto like = [&](const Row& a, const Scalar& of_a, const Row& b, const Scalar& of_b) {
        return added(scaled(a, of_b), -of_a, b);
    };
    const Row input = layout.entry(input_bar, 0, 0);
    const Row output = scaled(layout.entry(output_bar, 0, 0), 1 / gram(output_bar)[0][0]);
    std::vector<Trial> result;
    for (const auto& [of_input, of_output] : {std::pair(0, 1), {1, 0}, {1, 1}, {1, 2}, {2, 1}}) {
        result.push_back(
            {{like(input, of_input, output, of_output)}, of_input != 0 ? input : output});
    }
    if (layout.size == 3) return result;
    const Matrix metric = gram(coupler_bar);
    const Row first = layout.entry(coupler_bar, 1, 1);
    result.push_back({{like(first, metric[1][1], layout.entry(coupler_bar, 1, 2), metric[1][2]),
                       like(first, metric[1][1], layout.entry(coupler_bar, 2, 2), metric[2][2])},
                      scaled(first, 1 / metric[1][1])});
    return result;
}

}  // namespace

std::optional<std::vector<Square>> polynomial_squares(const Matrix& symmetric) {
    auto squares = sum_of_squares(symmetric);
    if (!squares) return squares;
    for (Square& square : *squares) {
        const Scalar multiple = common_denominator(square.vector);
        square = {square.weight / (multiple * multiple), scaled(square.vector, multiple)};
    }
    return squares;
}

std::vector<Obstruction> obstructions(const std::vector<Matrix>& bases,
                                      const Conditions& conditions, const Region& region) {
    const Layout layout{bases.front().size()};
    const Matrix all = admissible(layout, conditions);
    std::vector<Obstruction> partial;
    for (const Trial& trial : trials(layout, bases)) {
        Matrix basis = all;
        for (const Row& functional : trial.zero) basis = annihilated(basis, functional);
        const auto row = sparsest(layout, basis, trial.weight);
        if (!row) continue;
        const auto found = as_obstruction(layout, *row, region);
        if (found && !found->threshold) return {*found};
        if (found) partial.push_back(*found);
    }
    return partial;
}

}  // namespace poise
