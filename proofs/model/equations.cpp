#include "proofs/model/equations.hpp"

#include <algorithm>
#include <iterator>

namespace poise::proofs::model {
namespace {

Coordinates unit_vector(std::size_t k) {
    Coordinates result;
    result.at(k) = 1;
    return result;
}

template <class Ring>
Ring dot(const std::array<Ring, 3>& a, const std::array<Ring, 3>& b) {
    Ring result = a[0] * b[0];
    for (std::size_t k = 1; k < 3; ++k) add(result, 1, a[k] * b[k]);
    return result;
}

/// The cross product, in the order z, x, y.
template <class Ring>
std::array<Ring, 3> in_line(const std::array<Ring, 3>& d, const std::array<Ring, 3>& w) {
    std::array<Ring, 3> result;
    for (std::size_t k = 0; k < 3; ++k) {
        result[k] = d[k] * w[(k + 1) % 3];
        add(result[k], -1, d[(k + 1) % 3] * w[k]);
    }
    return result;
}

template <class Ring>
void append(std::vector<Ring>& list, std::array<Ring, 3> more) {
    std::ranges::move(more, std::back_inserter(list));
}

}  // namespace

template <class Ring>
Configuration<Ring>::Configuration(const Linkage& linkage, const Sparse& pose,
                                   std::vector<Ring> changes, Ring one)
    : linkage_(linkage), one_(std::move(one)), frames_(linkage.links.size() + 1) {
    for (const auto& [place, value] : pose) add(changes.at(place), value, one_);
    auto change = changes.begin();
    for (std::size_t link = 1; link < frames_.size(); ++link) {
        Frame& t = frames_[link];
        if (linkage.planar) {
            for (Ring* entry : {&t[0][0], &t[0][3], &t[1][0], &t[1][3]}) *entry = *change++;
            t[1][1] = t[0][0];
            add(t[0][1], -1, t[1][0]);
        } else {
            for (std::size_t k = 0; k < 12; ++k) t[k / 4][k % 4] = std::move(*change++);
        }
    }
    for (Frame& t : frames_) {
        for (std::size_t k = 0; k < 4; ++k) add(t[k][k], 1, one_);
    }
}

/// T p
template <class Ring>
auto Configuration<Ring>::moved(const Frame& frame, const Coordinates& p) -> Triple {
    Triple result;
    for (std::size_t i = 0; i < 3; ++i) {
        for (std::size_t j = 0; j < 4; ++j) add(result[i], p[j], frame[i][j]);
    }
    return result;
}

/// T p - U p
template <class Ring>
auto Configuration<Ring>::gap(const Frame& t, const Frame& u, const Coordinates& p) -> Triple {
    Triple result = moved(t, p);
    for (std::size_t i = 0; i < 3; ++i) {
        for (std::size_t j = 0; j < 4; ++j) add(result[i], -p[j], u[i][j]);
    }
    return result;
}

template <class Ring>
void Configuration<Ring>::append_joint(std::vector<Ring>& result, const Joint& joint) const {
    const Frame &t = frames_[joint.links[0]], &u = frames_[joint.links[1]];
    const Triple d = gap(t, u, joint.at);
    const bool slides = joint.type == Type::prismatic || joint.type == Type::cylindrical;
    append(result, slides ? in_line(d, moved(t, joint.axes[0])) : d);
    switch (joint.type) {
        case Type::revolute:
        case Type::cylindrical:
            append(result, gap(t, u, joint.axes[0]));
            break;
        case Type::prismatic:
        case Type::fixed:
            for (std::size_t k = 0; k < 3; ++k) append(result, gap(t, u, unit_vector(k)));
            break;
        case Type::universal: {
            const Coordinates &a = joint.axes[0], &b = joint.axes[1];
            result.push_back(dot(moved(t, a), moved(u, b)));
            add(result.back(), -1, dot(moved(frames_[0], a), moved(frames_[0], b)));
            break;
        }
        case Type::spherical:
            break;
    }
}

template <class Ring>
std::vector<Ring> Configuration<Ring>::equations() const {
    std::vector<Ring> result;
    for (std::size_t link = 1; link < frames_.size(); ++link) {
        std::array<Triple, 3> columns;
        for (std::size_t k = 0; k < 3; ++k) columns[k] = moved(frames_[link], unit_vector(k));
        for (const auto& [i, j] : triangle_places(3)) {
            result.push_back(dot(columns[i], columns[j]));
            if (i == j) add(result.back(), -1, one_);
        }
    }
    for (const Joint& joint : linkage_.joints) append_joint(result, joint);
    for (std::size_t link = 1; link < frames_.size(); ++link) {
        if (!linkage_.links[link - 1].held) continue;
        for (std::size_t k = 0; k < 3; ++k) {
            append(result, gap(frames_[0], frames_[link], unit_vector(k)));
        }
    }
    return result;
}

template <class Ring>
Ring Configuration<Ring>::determinant(std::size_t link) const {
    const Frame& t = frames_.at(link + 1);
    const Triple normal = in_line(moved(t, unit_vector(0)), moved(t, unit_vector(1)));
    return dot(normal, Triple{t[2][2], t[0][2], t[1][2]});
}

template <class Ring>
std::vector<Ring> Configuration<Ring>::momentum(Momentum kind, std::size_t parameter) const {
    const std::size_t order = linkage_.order();
    const auto places = triangle_places(order);
    const Frame& frame = frames_.at(1 + parameter / places.size());
    // The plane drops the third row and column, so its last is the fourth of space.
    const auto t = [&](std::size_t row, std::size_t column) -> const Ring& {
        return frame[row + 1 == order ? 3 : row][column + 1 == order ? 3 : column];
    };
    const auto [a, b] = places[parameter % places.size()];
    std::vector<Ring> result;
    for (const auto& [i, j] : places) {
        if (i == j || (kind == Momentum::linear && j + 1 != order)) continue;
        result.push_back(wedge(t(i, a), t(j, b)));
        if (a != b) add(result.back(), 1, wedge(t(i, b), t(j, a)));
    }
    return result;
}

template class Configuration<Terms>;
template class Configuration<Series>;

}  // namespace poise::proofs::model
