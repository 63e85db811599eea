#include "kinematics/model/inertia.hpp"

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

Matrix pseudo_inertia(const Row& parameters) {
    const Row& p = parameters;
    if (p.size() == 4) return {{p[3] / 2, 0, p[1]}, {0, p[3] / 2, p[2]}, {p[1], p[2], p[0]}};
    const Scalar half_trace = (p[4] + p[5] + p[6]) / 2;
    return {{half_trace - p[4], -p[7], -p[8], p[1]},
            {-p[7], half_trace - p[5], -p[9], p[2]},
            {-p[8], -p[9], half_trace - p[6], p[3]},
            {p[1], p[2], p[3], p[0]}};
}

Row parameters_of(const Body& body) {
    const Matrix p = pseudo_inertia(body);
    if (p.size() == 3) return {p[2][2], p[0][2], p[1][2], p[0][0] + p[1][1]};
    return {p[3][3],           p[0][3],           p[1][3],  p[2][3],  p[1][1] + p[2][2],
            p[0][0] + p[2][2], p[0][0] + p[1][1], -p[0][1], -p[0][2], -p[1][2]};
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
