#include "design/masses/regressor.hpp"

#include <algorithm>

#include "algebra/exact/sign.hpp"
#include "design/masses/scores.hpp"
#include "kinematics/screws/mechanism.hpp"

namespace poise {
namespace {

using Load = Criterion::Load;

/// Where a figure's rows come from.
struct Source {
    Load load;
    std::vector<std::size_t> joints;
    /// The components that are not always zero.
    std::size_t first = 0;
    long count = 3;

    Source(const Model& model, const Criterion& criterion)
        : load(criterion.load), joints(joints_of(model, criterion)) {
        if (load == Load::drive || (model.planar && load == Load::shaking_moment)) count = 1;
        if (model.planar && load == Load::shaking_moment) first = 2;
        if (model.planar && count == 3) count = 2;
        if (joints.empty()) joints = {0};
    }

    void write(const Sample& sample, long time, long times, long column, Dense& rows) const {
        for (std::size_t k = 0; k < joints.size(); ++k) {
            const JointSample& joint = sample.joints[joints[k]];
            const Xyz vector = load == Load::shaking_force    ? sample.shaking_force
                               : load == Load::shaking_moment ? sample.shaking_moment
                               : load == Load::bearing        ? joint.force
                                                              : Xyz{joint.effort};
            rows.col(column).segment((static_cast<long>(k) * times + time) * count, count) =
                to_vector(vector).segment(static_cast<long>(first), count);
        }
    }
};

/// A few rows with the same lengths as many.
Dense compressed(const Dense& rows) {
    constexpr double rounding = 1e-13;
    const SingularValues svd = singular_values(rows);
    const long rank = std::max(1L, svd.rank(rounding * svd.values[0]));
    return svd.values.head(rank).asDiagonal() * svd.vectors.leftCols(rank).transpose();
}

Dense added_mass(const Model& model, const std::vector<DesignBody>& bodies) {
    Numbers row = Numbers::Zero(unknowns_of(bodies) + 1);
    for (const DesignBody& body : bodies) {
        body.pack(body.mass_unit * Vector4::UnitW().asDiagonal().toDenseMatrix(), row);
        const auto& own = model.links[body.link].inertia;
        if (body.limits.whole && own) row[row.size() - 1] -= to_double(own->mass);
    }
    return row.transpose();
}

}  // namespace

Numbers Figure::lengths(const Numbers& x) const {
    const Numbers values = rows * with_one(x);
    return values.reshaped(components, values.size() / components).colwise().norm();
}

double Figure::at(const Numbers& x) const {
    if (criterion.load == Load::mass) return rows.row(0).dot(with_one(x));
    if (criterion.measure == Criterion::Measure::peak) return lengths(x).maxCoeff();
    const double rms = (rows * with_one(x)).norm();
    return criterion.measure == Criterion::Measure::rms ? rms : rms * rms;
}

std::vector<Figure> figures_of(const Model& model, Simulator& simulator,
                               const std::vector<DesignBody>& bodies,
                               const std::vector<Criterion>& criteria, long steps) {
    const long unknowns = unknowns_of(bodies);
    std::vector<std::pair<std::size_t, Moments>> units;
    for (const DesignBody& body : bodies) {
        for (long k = 0; k < body.count(); ++k) {
            const Matrix4 moments =
                body.in_world(body.unpacked(Numbers::Unit(unknowns, body.start + k)));
            Moments& entries = units.emplace_back(body.link, Moments()).second;
            for (std::size_t i = 0; i < entries.size(); ++i)
                Eigen::Map<Vector4>(entries.at(i).data()) = moments.col(static_cast<long>(i));
        }
    }
    const std::vector<Tick> ticks = ticks_of(simulator, steps, 2);
    const long times = std::ssize(ticks);
    std::vector<Source> sources;
    std::vector<Figure> figures;
    for (const Criterion& criterion : criteria) {
        const Source& source = sources.emplace_back(model, criterion);
        figures.push_back({criterion,
                           Dense(std::ssize(source.joints) * times * source.count, unknowns + 1),
                           source.count});
    }
    simulator.restart();
    for (long time = 0; time < times; ++time) {
        const auto write = [&](const Sample& sample, long column) {
            for (std::size_t k = 0; k < figures.size(); ++k)
                sources[k].write(sample, time, times, column, figures[k].rows);
        };
        write(simulator.at(ticks[static_cast<std::size_t>(time)].time), unknowns);
        long column = 0;
        for (const auto& [link, moments] : units)
            write(simulator.share_of(link, moments), column++);
    }
    for (Figure& figure : figures) {
        if (figure.criterion.load == Load::mass) {
            figure.rows = added_mass(model, bodies);
        } else if (figure.criterion.measure != Criterion::Measure::peak) {
            for (long row = 0; row < figure.rows.rows(); ++row)
                figure.rows.row(row) *= std::sqrt(
                    ticks[static_cast<std::size_t>(row / figure.components % times)].weight());
            figure.rows = compressed(figure.rows);
        }
    }
    return figures;
}

}  // namespace poise
