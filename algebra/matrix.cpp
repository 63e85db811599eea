#include "algebra/matrix.hpp"

#include <algorithm>

namespace poise {

bool is_zero(const Row& row) { return std::ranges::all_of(row, &Scalar::is_zero); }

Row unit_row(std::size_t size, std::size_t k) {
    Row row(size);
    row[k] = 1;
    return row;
}

Matrix identity(std::size_t size) { return diagonal(Row(size, 1)); }

Matrix diagonal(const Row& entries) {
    Matrix result(entries.size(), Row(entries.size()));
    for (std::size_t k = 0; k < entries.size(); ++k) result[k][k] = entries[k];
    return result;
}

Matrix congruent(const Matrix& a, const Matrix& b) { return product(product(b, a), transposed(b)); }

}  // namespace poise
