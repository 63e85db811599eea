#include "kinematics/model/inertia.hpp"

#include "kinematics/model/parts.hpp"

namespace poise {

std::vector<std::pair<std::size_t, std::size_t>> upper_entries(std::size_t size) {
    std::vector<std::pair<std::size_t, std::size_t>> result;
    result.reserve(size * (size + 1) / 2);
    for (std::size_t i = 0; i < size; ++i) {
        for (std::size_t j = i; j < size; ++j) result.emplace_back(i, j);
    }
    return result;
}

std::size_t entry_index(std::size_t size, std::size_t i, std::size_t j) {
    if (i > j) std::swap(i, j);
    return i * size - i * (i + 1) / 2 + j;
}

std::vector<std::string> parameter_names(std::size_t size) {
    if (size == 3) return {"m", "mx", "my", "J"};
    return {"m", "mx", "my", "mz", "Jxx", "Jyy", "Jzz", "Jxy", "Jxz", "Jyz"};
}

long length_power(const std::string& parameter) {
    if (parameter.starts_with("J")) return 2;
    return parameter == "m" || parameter.starts_with("m_") ? 0 : 1;
}

Matrix matrix_of(const PseudoInertia<Scalar>& body, bool planar) {
    const auto& [mass, moment, tensor] = body;
    const std::size_t last = planar ? 2 : 3;
    const Scalar half_trace = (tensor[0][0] + tensor[1][1] + tensor[2][2]) / 2;
    Matrix p(last + 1, Row(last + 1));
    for (std::size_t i = 0; i < last; ++i) {
        for (std::size_t j = 0; j < last; ++j) p[i][j] = -tensor[i][j];
        p[i][i] += half_trace;
        p[i][last] = p[last][i] = moment[i];
    }
    p[last][last] = mass;
    return p;
}

PseudoInertia<Scalar> from_matrix(const Matrix& p) {
    const std::size_t last = p.size() - 1;
    PseudoInertia<Scalar> body{p[last][last]};
    Scalar trace;
    for (std::size_t i = 0; i < last; ++i) {
        for (std::size_t j = 0; j < last; ++j) body.tensor[i][j] = -p[i][j];
        body.moment[i] = p[i][last];
        trace += p[i][i];
    }
    for (std::size_t k = 0; k < 3; ++k) body.tensor[k][k] += trace;
    return body;
}

Row parameters_of(const PseudoInertia<Scalar>& body, bool planar) {
    const auto& [m, h, t] = body;
    if (planar) return {m, h[0], h[1], t[2][2]};
    return {m, h[0], h[1], h[2], t[0][0], t[1][1], t[2][2], t[0][1], t[0][2], t[1][2]};
}

Matrix pseudo_inertia(const Row& parameters) {
    const Row& p = parameters;
    if (p.size() == 4) return matrix_of({p[0], {p[1], p[2], 0}, flat_tensor(p[3])}, true);
    return matrix_of({p[0], {p[1], p[2], p[3]}, tensor_of({p.begin() + 4, p.end()})}, false);
}

Row parameters_of(const Body& body) {
    return parameters_of(from_matrix(pseudo_inertia(body)), body.com.size() == 2);
}

Matrix pseudo_inertia(const Body& body) {
    Row point = body.com;
    point.emplace_back(1);
    Matrix result;
    for (const Scalar& coordinate : point) result.push_back(scaled(point, body.mass * coordinate));
    for (std::size_t k = 0; k < body.com.size(); ++k) result[k][k] += body.spread;
    return result;
}

}  // namespace poise
