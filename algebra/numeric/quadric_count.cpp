#include "algebra/numeric/quadric_count.hpp"

#include <Eigen/Eigenvalues>
#include <Eigen/LU>
#include <algorithm>
#include <cmath>

#include "algebra/exact/sign.hpp"
#include "algebra/linear/echelon.hpp"
#include "algebra/numeric/quadrics.hpp"
#include "base/deadline.hpp"

namespace poise {
namespace {

Matrix exact_grid(const Grid<double>& grid) {
    Matrix result;
    for (const auto& row : grid) {
        Row& own = result.emplace_back();
        for (const double x : row) own.emplace_back(Rational::from_double(x));
    }
    return result;
}

Forms rounded_forms(const std::vector<Matrix>& forms) {
    Forms result;
    for (const Matrix& form : forms) {
        Grid<double>& own = result.emplace_back();
        for (const Row& row : form)
            std::ranges::transform(row, std::back_inserter(own.emplace_back()), to_double);
    }
    return result;
}

std::vector<Matrix> mixed_forms(const std::vector<Matrix>& forms, const Matrix& weights) {
    const std::size_t order = forms.front().size();
    std::vector<Matrix> result(weights.size(), Matrix(order, Row(order)));
    for (std::size_t k = 0; k < result.size(); ++k) {
        for (std::size_t f = 0; f < forms.size(); ++f) {
            for (std::size_t i = 0; i < order; ++i)
                result[k][i] = added(std::move(result[k][i]), weights[k][f], forms[f][i]);
        }
    }
    return result;
}

/// The forms without the directions that no form depends on.
std::vector<Matrix> essential_forms(std::vector<Matrix> forms) {
    Matrix rows;
    for (const Matrix& form : forms) rows.insert(rows.end(), form.begin(), form.end());
    Matrix kept;
    for (const std::size_t k : row_reduce(rows).pivots) kept.push_back(unit_row(rows[0].size(), k));
    for (Matrix& form : forms) form = congruent(form, kept);
    return forms;
}

/// An invertible matrix near this power of a positive definite one, but for a factor.
Matrix near_power(const Matrix& gram, double power) {
    // A double resolves no eigenvalue below this share of the largest. The next round does.
    constexpr double floor = 1e-14;
    constexpr double grain = 4096;
    Rational largest;
    for (std::size_t k = 0; k < gram.size(); ++k)
        largest = std::max(largest, gram[k][k].rational());
    Eigen::MatrixXd a(gram.size(), gram.size());
    for (std::size_t i = 0; i < gram.size(); ++i) {
        for (std::size_t j = 0; j < gram.size(); ++j)
            a(static_cast<long>(i), static_cast<long>(j)) = to_double(gram[i][j] / largest);
    }
    const Eigen::SelfAdjointEigenSolver<Eigen::MatrixXd> eigen(a);
    const Eigen::VectorXd scales = eigen.eigenvalues().cwiseMax(floor).array().pow(power);
    const Eigen::MatrixXd result =
        eigen.eigenvectors() * scales.asDiagonal() * eigen.eigenvectors().transpose();
    Grid<double> rows;
    for (const auto& row : result.rowwise()) {
        const Eigen::RowVectorXd coarse = (grain * row).array().round() / grain;
        rows.emplace_back(coarse.begin(), coarse.end());
    }
    return exact_grid(rows);
}

/// The same cone in other coordinates, in which its lines stand well apart (operator scaling). A
/// fast rotor, or a long lever, would otherwise make them look parallel.
std::vector<Matrix> well_scaled(std::vector<Matrix> forms) {
    constexpr int rounds = 4;
    const auto entries_of = [&] {
        Matrix entries(forms.size());
        for (std::size_t k = 0; k < forms.size(); ++k) {
            for (const Row& row : forms[k])
                entries[k].insert(entries[k].end(), row.begin(), row.end());
        }
        return entries;
    };
    for (int round = 0; round < rounds; ++round) {
        Matrix columns;
        for (const Matrix& form : forms) columns.insert(columns.end(), form.begin(), form.end());
        const Matrix change = near_power(product(transposed(columns), columns), -0.25);
        for (Matrix& form : forms) form = congruent(form, change);
        const Matrix entries = entries_of();
        forms = mixed_forms(forms, near_power(product(entries, transposed(entries)), -0.5));
    }
    Rational largest;
    for (const Row& row : entries_of()) {
        for (const Scalar& x : row) largest = std::max(largest, abs(x.rational()));
    }
    const long bits = largest.floor().bits() - (1 / largest).floor().bits();
    return mixed_forms(forms, diagonal(Row(forms.size(), pow(Rational(2), -bits))));
}

/// Complex numbers as real ones: n real parts, and then n imaginary parts.
Row in_parts(const ComplexPoint& point, std::size_t count) {
    Row parts(2 * count);
    for (std::size_t k = 0; k < count; ++k) {
        parts[k] = Rational::from_double(point[k].real());
        parts[count + k] = Rational::from_double(point[k].imag());
    }
    return parts;
}

Rational sum_norm(const Row& row) {
    Rational sum;
    for (const Scalar& x : row) sum = sum + abs(x.rational());
    return sum;
}

Rational max_norm(const Matrix& a) {
    Rational largest;
    for (const Row& row : a) largest = std::max(largest, sum_norm(row));
    return largest;
}

/// Bounds |xᵀ Q y| for vectors whose entries are at most 1.
Rational form_bound(const Matrix& form) {
    Rational sum;
    for (const Row& row : form) sum = sum + sum_norm(row);
    return sum;
}

Matrix near_inverse(const Matrix& a) {
    const Grid<double> entries = rounded_forms({a}).front();
    Eigen::MatrixXd dense(a.size(), a.size());
    for (std::size_t k = 0; k < a.size(); ++k)
        dense.row(static_cast<long>(k)) = Eigen::RowVectorXd::Map(entries[k].data(), dense.cols());
    dense = Eigen::MatrixXd(dense.inverse());
    if (!dense.allFinite()) dense.setZero();
    Grid<double> rows;
    for (const auto& row : dense.rowwise()) rows.emplace_back(row.begin(), row.end());
    return exact_grid(rows);
}

/// The radius of a box about the point that holds exactly one zero, which is simple. With A near
/// the inverse of the Jacobian, x − A F(x) maps the box into itself and halves distances there. It
/// commutes with conjugation about a real point, whose zero is therefore real.
std::optional<Rational> isolating_radius(const std::vector<Matrix>& forms,
                                         const ComplexPoint& point) {
    const std::size_t n = forms.size();
    const Row parts = in_parts(point, n + 1);
    const Row re(parts.begin(), parts.begin() + std::ssize(point));
    const Row im(parts.begin() + std::ssize(point), parts.end());
    Matrix slope(2 * n, Row(2 * n));
    Matrix values(2 * n);
    Rational curvature;
    for (std::size_t k = 0; k < n; ++k) {
        const Row a = product(forms[k], re);
        const Row b = product(forms[k], im);
        values[k] = {dot(a, re) - dot(b, im)};
        values[n + k] = {2 * dot(a, im)};
        for (std::size_t j = 0; j < n; ++j) {
            slope[k][j] = slope[n + k][n + j] = 2 * a[j];
            slope[n + k][j] = 2 * b[j];
            slope[k][n + j] = -2 * b[j];
        }
        curvature = std::max(curvature, 4 * form_bound(forms[k]));
    }
    const Matrix inverse = near_inverse(slope);
    Matrix miss = product(inverse, slope);
    for (std::size_t k = 0; k < miss.size(); ++k) miss[k][k] -= 1;
    const Rational radius = 2 * max_norm(product(inverse, values));
    if (max_norm(miss) + max_norm(inverse) * curvature * radius > Rational(1, 2))
        return std::nullopt;
    return radius;
}

/// Whether a form is clearly not zero anywhere in the box about a real point.
bool misses_box(const Matrix& form, const Row& point, const Rational& radius) {
    const Row image = product(form, point);
    return abs(dot(image, point).rational()) >
           radius * (2 * sum_norm(image) + radius * form_bound(form));
}

bool boxes_meet(const Row& a, const Row& b, const Rational& radii) {
    return std::ranges::equal(
        a, b, [&](const Scalar& x, const Scalar& y) { return abs((x - y).rational()) <= radii; });
}

/// How many real lines of a full slice may be zeros of all the forms.
std::optional<std::size_t> proved_lines(std::vector<Matrix> forms, const QuadricSlice& slice) {
    const Matrix basis = transposed(exact_grid(slice.basis));
    for (Matrix& form : forms) form = congruent(form, basis);
    const std::vector<Matrix> square = mixed_forms(forms, exact_grid(slice.weights));
    std::vector<std::pair<Row, Rational>> boxes;
    std::size_t lines = 0;
    for (const ComplexPoint& point : slice.points) {
        check_time();
        const auto radius = isolating_radius(square, point);
        if (!radius) return std::nullopt;
        const Row parts = in_parts(point, point.size());
        const Row re(parts.begin(), parts.begin() + std::ssize(point));
        const Row im(parts.begin() + std::ssize(point), parts.end());
        const auto meets = [&](const auto& box) {
            return boxes_meet(parts, box.first, *radius + box.second);
        };
        const auto misses = [&](const Matrix& form) { return misses_box(form, re, *radius); };
        if (std::ranges::any_of(boxes, meets)) return std::nullopt;
        boxes.emplace_back(parts, *radius);
        if (!is_zero(im) && boxes_meet(im, Row(im.size()), *radius)) return std::nullopt;
        if (is_zero(im) && std::ranges::none_of(forms, misses)) ++lines;
    }
    return lines;
}

}  // namespace

std::optional<RealCone> real_cone(std::vector<Matrix> forms) {
    if (forms.empty()) return std::nullopt;
    const std::size_t variables = forms.front().size();
    forms = essential_forms(std::move(forms));
    const std::size_t count = std::min(forms.size(), forms.front().size() - 1);
    if (count == 0 || count > most_quadrics) return std::nullopt;
    forms = well_scaled(std::move(forms));
    std::mt19937 random;
    const QuadricSlice slice = sliced_zeros(rounded_forms(forms), random);
    const auto lines = slice.is_full() ? proved_lines(forms, slice) : std::nullopt;
    if (!lines) return std::nullopt;
    const RealCone cone{variables - count, *lines};
    // A part that is not real, or a spare form, could leave real zeros of a lower dimension.
    if (cone.dimension > 1 && (count < forms.size() || *lines < slice.points.size()))
        return std::nullopt;
    return cone;
}

}  // namespace poise
