#include "proofs/family/geometry.hpp"

namespace poise::proofs {
namespace {

/// A bar's length and the cosine and sine of its twist, each times n.
struct Bar {
    Polynomial n;
    Polynomial length;
    Polynomial cos;
    Polynomial sin;
};

Bar bar_of(const Pattern& pattern, std::size_t index) {
    const Entry& entry = pattern.entries[pattern.family.bars[index]];
    if (!pattern.family.twisted()) {
        return {constant(1), variable(first_symbol + entry.symbol), constant(1), {}};
    }
    const auto [s, c] = half_twist(entry);
    const Polynomial sin = constant(2) * s * c;
    const bool has_length = pattern.family.loop == Loop::bennett;
    return {s * s + c * c, has_length ? sin : Polynomial{}, c * c - s * s, sin};
}

/// n Tx(l) Rx(twist)
Matrix across(const Bar& bar) {
    const Polynomial o;
    return {{bar.n, o, o, o},
            {o, bar.cos, bar.sin, o},
            {o, o - bar.sin, bar.cos, o},
            {bar.length, o, o, bar.n}};
}

/// Rz(theta), for z = exp(i theta)
Matrix turn(std::size_t z) {
    const Polynomial o;
    const Polynomial one = constant(1);
    const Polynomial half = constant(cln::cl_RA(1) / 2);
    const Polynomial cos = half * (variable(z) + variable(z, -1));
    const Polynomial sin = half * variable(unit) * (variable(z, -1) - variable(z));
    return {{cos, sin, o, o}, {o - sin, cos, o, o}, {o, o, one, o}, {o, o, o, one}};
}

Matrix compose(const Matrix& a, Matrix b) {
    for (Vector& column : b) column = a * column;
    return b;
}

Polynomial dot(const Vector& a, const Vector& b) { return a[0] * b[0] + a[1] * b[1] + a[2] * b[2]; }

Vector cross(const Vector& a, const Vector& b) {
    return {a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0], {}};
}

Matrix without_z(Matrix m) {
    m.erase(m.begin() + 2);
    for (Vector& column : m) column.erase(column.begin() + 2);
    return m;
}

}  // namespace

Vector operator*(const Matrix& m, const Vector& v) {
    Vector result(m.size());
    for (std::size_t column = 0; column < m.size(); ++column) {
        for (std::size_t row = 0; row < m.size(); ++row) result[row] += m[column][row] * v[column];
    }
    return result;
}

Geometry geometry_of(const Pattern& pattern) {
    const Bar input = bar_of(pattern, 0);
    const Bar coupler = bar_of(pattern, 1);
    const Bar output = bar_of(pattern, 2);
    const Bar base = bar_of(pattern, 3);
    const Polynomial n = base.n * output.n;

    const Matrix input_frame = turn(z1);
    const Matrix output_frame = compose(across(base), turn(z2));
    const Matrix input_tip = compose(input_frame, across(input));     // times n(input)
    const Matrix output_tip = compose(output_frame, across(output));  // times n
    const Vector& d = input_tip[2];
    const Vector& c = output_tip[2];
    const Vector& q1 = input_tip[3];
    const Vector normal = cross(d, c);
    // The chord times n. In each family, either q1 is 0 or n(input) = n(output).
    const Vector h =
        Matrix{output_tip[3], q1, d, c} * Vector{constant(1), Polynomial{} - base.n, {}, {}};

    // The common denominator is n(input) n^2 n(coupler)^2.
    const Polynomial i = variable(unit);
    const Polynomial nn = n * n;
    const Polynomial mm = coupler.n * coupler.n;
    Geometry result;
    result.closure = {(dot(h, h) * mm - coupler.length * coupler.length * nn) * input.n,
                      (dot(d, c) * coupler.n - coupler.cos * input.n * n) * (n * coupler.n),
                      i * dot(h, d) * (n * mm), i * dot(h, c) * (input.n * mm),
                      dot(normal, h) * mm - coupler.length * coupler.sin * input.n * nn};

    if (pattern.family.twisted()) {
        const Vector& first = pattern.family.loop == Loop::spherical ? normal : h;
        result.frames = {input_frame, Matrix{first, c, d, q1}, output_frame};
    } else {
        result.frames = {without_z(input_frame), without_z({h, cross(d, h), d, q1}),
                         without_z(output_frame)};
    }
    return result;
}

Polynomial momentum(const Vector& u, const Vector& v, std::size_t row, std::size_t column,
                    const Polynomial& f) {
    const auto partial = [&](std::size_t z) {
        return euler_derivative(u[row], z) * v[column] - u[row] * euler_derivative(v[column], z);
    };
    return euler_derivative(f, z2) * partial(z1) - euler_derivative(f, z1) * partial(z2);
}

}  // namespace poise::proofs
