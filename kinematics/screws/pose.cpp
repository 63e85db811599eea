#include "kinematics/screws/pose.hpp"

namespace poise {
namespace {

Displacement pair_displacement(const Pair& pair, const Numbers& coordinates, const Numbers& change,
                               const Displacement& before) {
    Displacement result;
    if (pair.kind().is_ball()) {
        const Vector3 turn = change.segment<3>(pair.start);
        // Renormalised, since this is the one state that gathers rounding from step to step.
        const Eigen::Quaterniond turned(rotation_by(turn.normalized(), turn.norm()) *
                                        before.rotation);
        result.rotation = turned.normalized().toRotationMatrix();
    } else {
        for (long k = 0; k < pair.count(); ++k) {
            const Screw& unit = pair.screws[static_cast<std::size_t>(k)];
            const double value = coordinates[pair.start + k];
            if (angular(unit).squaredNorm() == 0) {
                result.shift += value * linear(unit);
            } else if (k == 0) {
                result.rotation = rotation_by(angular(unit), value);
                if (pair.lead != 0) result.shift = pair.lead * value * angular(unit);
            } else {
                result.rotation *= rotation_by(angular(unit), value);
            }
        }
    }
    result.shift += pair.at - result.rotation * pair.at;
    return result;
}

}  // namespace

Pose model_pose(const Mechanism& mechanism) {
    Pose pose{Numbers::Zero(mechanism.freedoms),
              std::vector<Displacement>(mechanism.pairs.size()),
              std::vector<Displacement>(mechanism.links.size()),
              {}};
    for (const Pair& pair : mechanism.pairs) {
        pose.screws.insert(pose.screws.end(), pair.screws.begin(), pair.screws.end());
    }
    return pose;
}

void displace(const Mechanism& mechanism, const Numbers& change, Pose& pose) {
    pose.coordinates += change;
    for (std::size_t k = 0; k < mechanism.pairs.size(); ++k) {
        pose.pairs[k] =
            pair_displacement(mechanism.pairs[k], pose.coordinates, change, pose.pairs[k]);
    }
    for (const Crossing& step : mechanism.tree) {
        const auto [from, to] = ends(mechanism, step);
        const Displacement& across = pose.pairs[step.pair];
        pose.links[to] = pose.links[from] * (step.sign > 0 ? across : across.inverse());
    }
    auto next = pose.screws.begin();
    for (std::size_t k = 0; k < mechanism.pairs.size(); ++k) {
        const Pair& pair = mechanism.pairs[k];
        for (const Screw& unit : pair.screws) *next++ = pose.links[pair.first].carry(unit);
        if (pair.kind().has_cross()) {
            next[-1] = (pose.links[pair.first] * pose.pairs[k]).carry(pair.screws[1]);
        }
    }
}

void circuit_matrix(const Mechanism& mechanism, const Pose& pose, Dense& matrix) {
    long row = 0;
    for (const auto& circuit : mechanism.circuits) {
        for (const auto& [index, sign] : circuit) {
            const Pair& pair = mechanism.pairs[index];
            for (long freedom = pair.start; freedom < pair.start + pair.count(); ++freedom) {
                for (long k = 0; k < mechanism.screw_size(); ++k) {
                    matrix(row + k, freedom) =
                        sign * pose.screw_of(freedom)[mechanism.screw_start() + k];
                }
            }
        }
        row += mechanism.screw_size();
    }
    for (const auto& gear : mechanism.gears) {
        for (const auto& [freedom, weight] : gear) matrix(row, freedom) = weight;
        ++row;
    }
}

Dense circuit_matrix(const Mechanism& mechanism, const Pose& pose) {
    Dense matrix = Dense::Zero(mechanism.equations(), mechanism.freedoms);
    circuit_matrix(mechanism, pose, matrix);
    return matrix;
}

void closing_twists(const Mechanism& mechanism, const Pose& pose, Numbers& twists) {
    long row = 0;
    for (const auto& circuit : mechanism.circuits) {
        const std::size_t chord = circuit.front().pair;
        const Pair& pair = mechanism.pairs[chord];
        const Displacement gap =
            pose.links[pair.first] * pose.pairs[chord] * pose.links[pair.second].inverse();
        const Screw twist = -screw(small_turn(gap.rotation), gap.shift);
        for (long k = 0; k < mechanism.screw_size(); ++k)
            twists[row++] = twist[mechanism.screw_start() + k];
    }
    for (const auto& gear : mechanism.gears) {
        double& gap = twists[row++] = 0;
        for (const auto& [freedom, weight] : gear) gap -= weight * pose.coordinates[freedom];
    }
}

Screw pair_twist(const Pair& pair, const Pose& pose, const Numbers& rates) {
    Screw twist = Screw::Zero();
    for (long k = pair.start; k < pair.start + pair.count(); ++k)
        twist += rates[k] * pose.screw_of(k);
    return twist;
}

void link_twists(const Mechanism& mechanism, const Pose& pose, const Numbers& rates,
                 std::vector<Screw>& twists) {
    twists.resize(mechanism.links.size());
    twists[0].setZero();
    for (const Crossing& step : mechanism.tree) {
        const auto [from, to] = ends(mechanism, step);
        twists[to] = twists[from] + step.sign * pair_twist(mechanism.pairs[step.pair], pose, rates);
    }
}

}  // namespace poise
