#include "design/masses/point_masses.hpp"

#include <algorithm>
#include <array>
#include <utility>

namespace poise {
namespace {

/// The centre's vector, and then the principal spreads about it, the widest first.
std::vector<Vector4> principal_parts(const Matrix4& moments) {
    if (moments(3, 3) <= 0) return {};
    std::vector<Vector4> parts{moments.col(3) / std::sqrt(moments(3, 3))};
    const Matrix3 spread = (moments - parts[0] * parts[0].transpose()).topLeftCorner<3, 3>();
    const SingularValues svd = singular_values(spread);
    constexpr double rounding = 1e-13;
    for (long k = 0; k < 3; ++k) {
        const Vector3 axis = svd.vectors.col(k);
        const double width = axis.dot(spread * axis);
        if (width > rounding * moments.trace())
            parts.emplace_back(Vector4::Zero()).head<3>() = std::sqrt(width) * axis;
    }
    return parts;
}

/// In the plane only the polar moment counts. It takes least room along the region's longest axis,
/// and in a circle it is put across the radius, for two equal masses.
Matrix4 along_one_line(const DesignBody& body, const Matrix4& moments) {
    const std::vector<Vector4> parts = principal_parts(moments);
    if (parts.size() < 2) return moments;
    double polar = 0;
    for (std::size_t k = 1; k < parts.size(); ++k) polar += (body.chart * parts[k]).squaredNorm();
    const double a = body.chart.col(0).norm();
    const double b = body.chart.col(1).norm();
    Vector4 line = Vector4::Unit(a >= b ? 0 : 1);
    // Axes this nearly equal make a circle, and a centre must be off its middle to have a radius.
    constexpr double circular = 1e-12;
    constexpr double off_centre = 1e-6;
    if (std::abs(a - b) <= circular * a && parts[0].head<2>().norm() > off_centre * parts[0][3])
        line = Vector4(-parts[0][1], parts[0][0], 0, 0).normalized();
    return parts[0] * parts[0].transpose() +
           (polar > 0 ? polar / std::max(a * a, b * b) : 0) * line * line.transpose();
}

/// The cost of a body's mass, and of its spread about where its centre is now.
Numbers preference_near(const std::vector<DesignBody>& bodies, const Numbers& x) {
    Numbers costs = Numbers::Zero(x.size());
    const double heaviest = std::ranges::max(bodies, {}, &DesignBody::mass_unit).mass_unit;
    // A body lighter than this, in its own unit, has no centre to speak of.
    constexpr double least_mass = 1e-6;
    for (const DesignBody& body : bodies) {
        const Matrix4 moments = body.unpacked(x);
        Matrix4 about = Matrix4::Identity();
        if (moments(3, 3) > least_mass)
            about.col(3).head<3>() = -moments.col(3).head<3>() / moments(3, 3);
        // A body without a region may start far out, which must not make its mass dear.
        if (const double far = about.col(3).head<3>().norm(); far > 1)
            about.col(3).head<3>() /= far;
        body.pack(body.mass_unit / heaviest * about.transpose() * about, costs);
    }
    return costs;
}

/// One step of Newton's method on the equations, in the bodies' vectors, which keeps their ranks.
Numbers nearer_the_equations(const MassProblem& problem, Numbers x) {
    std::vector<Numbers> equations;
    for (const Requirement* each : problem.requirements)
        equations.insert(equations.end(), each->zero.begin(), each->zero.end());
    std::vector<std::pair<const DesignBody*, Vector4>> parts;
    for (const DesignBody& body : *problem.bodies) {
        for (const Vector4& part : principal_parts(body.unpacked(x)))
            parts.emplace_back(&body, part);
    }
    Dense slopes(std::ssize(equations), 4 * std::ssize(parts));
    Numbers misses(slopes.rows());
    for (long i = 0; i < slopes.rows(); ++i) {
        const Numbers& equation = equations[static_cast<std::size_t>(i)];
        misses[i] = equation.dot(with_one(x));
        for (std::size_t k = 0; k < parts.size(); ++k)
            slopes.block<1, 4>(i, 4 * static_cast<long>(k)) =
                2 * parts[k].first->unpacked(equation) * parts[k].second;
    }
    // Directions that barely change the equations would take huge steps.
    constexpr double rank_cutoff = 1e-6;
    const Numbers step = least_squares(slopes, misses, rank_cutoff);
    x.setZero();
    for (std::size_t k = 0; k < parts.size(); ++k) {
        const DesignBody& body = *parts[k].first;
        const Vector4 part = parts[k].second - step.segment<4>(4 * static_cast<long>(k));
        body.pack(body.unpacked(x) + part * part.transpose(), x);
    }
    return x;
}

class Simplifier {
    /// A simpler design may score a little worse, and pass the limits a little further.
    static constexpr double objective_slack = 2e-6;
    static constexpr double limit_slack = 1e-7;

  public:
    Simplifier(const MassProblem& problem, const Numbers& optimum)
        : problem_(problem),
          x_(optimum),
          most_(problem.value(optimum) + objective_slack * problem.scale()),
          slack_(problem.violation(optimum) + limit_slack) {}

    /// A small cost on mass and spread breaks the ties.
    bool prefer_compact(double weight) {
        const Numbers before =
            std::exchange(problem_.preference, weight * preference_near(*problem_.bodies, x_));
        if (accept(solve(problem_))) return true;
        problem_.preference = before;
        return false;
    }

    /// The same for one body at a time, where another's mass or spread is worth more than the cost.
    void prefer_each_compact(double weight) {
        const Numbers costs = weight * preference_near(*problem_.bodies, x_);
        problem_.preference = Numbers::Zero(costs.size());
        for (const DesignBody& body : *problem_.bodies) {
            problem_.preference.segment(body.start, body.count()) =
                costs.segment(body.start, body.count());
            if (!accept(solve(problem_)))
                problem_.preference.segment(body.start, body.count()).setZero();
        }
    }

    /// The others then take up what little those did.
    void leave_out_specks() {
        // A body is a speck if its moments, in its own units, have a trace below this.
        constexpr double speck = 1e-3;
        for (const DesignBody& body : *problem_.bodies)
            problem_.absent.push_back(body.unpacked(x_).trace() < speck);
        if (std::ranges::count(problem_.absent, true) == 0) return;
        if (std::ranges::count(problem_.absent, false) == 0 ? accept(Numbers::Zero(x_.size()))
                                                            : accept(solve(problem_)))
            return;
        problem_.absent.clear();
    }

    void lower_ranks() {
        for (const DesignBody& body : *problem_.bodies) {
            Numbers trial = x_;
            if (body.coordinates.size() == 3)
                body.pack(along_one_line(body, body.unpacked(x_)), trial);
            const std::vector<Vector4> parts = principal_parts(body.unpacked(trial));
            Matrix4 sum = Matrix4::Zero();
            for (std::size_t rank = 0; rank <= parts.size(); ++rank) {
                body.pack(sum, trial);
                if (accept(trial) || rank == parts.size()) break;
                sum += parts[rank] * parts[rank].transpose();
            }
        }
        accept(nearer_the_equations(problem_, x_));
    }

    std::size_t masses() const {
        std::size_t count = 0;
        for (const DesignBody& body : *problem_.bodies)
            count += principal_parts(body.unpacked(x_)).size();
        return count;
    }
    const Numbers& result() const { return x_; }

  private:
    bool accept(const Numbers& x) {
        if (problem_.value(x) > most_ || problem_.violation(x) > slack_) return false;
        x_ = x;
        return true;
    }
    bool accept(const MassSolution& found) {
        return found.status == ConeSolution::Status::optimal && accept(found.x);
    }

    MassProblem problem_;
    Numbers x_;
    double most_;
    double slack_;
};

}  // namespace

Numbers simplest_optimum(const MassProblem& problem, const Numbers& optimum) {
    Simplifier simplifier(problem, optimum);
    bool compact = false;
    // A sharp optimum, such as a load of zero, bears a high cost, which the solver sees more
    // clearly.
    constexpr std::array dearest_first{1e-1, 1e-4, 1e-5, 1e-6};
    for (const double weight : dearest_first) {
        compact = simplifier.prefer_compact(weight);
        if (!compact) continue;
        // The second round measures the spread about the first one's centres.
        simplifier.prefer_compact(weight);
        break;
    }
    constexpr double weight_for_each = 1e-5;
    for (int round = 0; !compact && round < 2; ++round)
        simplifier.prefer_each_compact(weight_for_each);
    simplifier.leave_out_specks();
    // That cost shifts a flat optimum too, so a far smaller one is better if it does as well.
    constexpr double slight_weight = 3e-7;
    Simplifier closer = simplifier;
    closer.prefer_compact(slight_weight);
    closer.lower_ranks();
    simplifier.lower_ranks();
    return closer.masses() <= simplifier.masses() ? closer.result() : simplifier.result();
}

std::vector<Vector4> point_masses(const DesignBody& body, const Matrix4& moments) {
    std::vector<Vector4> parts = principal_parts(moments);
    if (parts.size() < 2) return parts;
    // Turning two of the vectors into each other keeps the sum of their squares. So each can be
    // given an equal share of the room w² − |x|², which puts it inside the ball (Sturm and Zhang
    // 2003).
    const double square = std::max(moments.topLeftCorner<3, 3>().trace() / moments(3, 3),
                                   body.limits.within.empty() ? 0.0 : 1.0);
    const Vector4 signs(-1, -1, -1, square);
    const auto room = [&](const Vector4& a, const Vector4& b) {
        return a.dot(signs.cwiseProduct(b));
    };
    const auto own_room = [&](const Vector4& a) { return room(a, a); };
    const double share = signs.dot(moments.diagonal()) / static_cast<double>(parts.size());
    for (auto rest = parts.begin(); rest + 1 != parts.end(); ++rest) {
        std::ranges::sort(rest, parts.end(), std::greater(), own_room);
        Vector4& high = *rest;
        Vector4& low = parts.back();
        const double above = own_room(high) - share;
        const double below = own_room(low) - share;
        if (above <= 0 || below >= 0) break;
        const double across = room(high, low);
        const double angle =
            std::atan((across + std::sqrt(across * across - above * below)) / -below);
        const Vector4 turned = std::cos(angle) * high + std::sin(angle) * low;
        low = std::cos(angle) * low - std::sin(angle) * high;
        high = turned;
    }
    std::erase_if(parts, [](const Vector4& part) { return part[3] == 0; });
    return parts;
}

}  // namespace poise
