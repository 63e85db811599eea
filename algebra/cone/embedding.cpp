// The program and its dual are embedded in one homogeneous system,
//
//     Gᵀz + c τ = 0,   G x + s − h τ = 0,   κ + c·x + h·z = 0,   s, z, τ, κ in their cones,
//
// whose solutions are an optimum if τ > 0, and a proof that there is none if κ > 0. Mehrotra's
// predictor and corrector follow its central path, in Nesterov and Todd's scaling.

#include "algebra/cone/embedding.hpp"

#include <Eigen/QR>
#include <algorithm>
#include <cmath>

#include "base/deadline.hpp"

namespace poise {
namespace {

using Vector = Eigen::VectorXd;
using Status = ConeSolution::Status;

struct Iterate {
    Vector x;
    Vector s;
    Vector z;
    double tau = 1;
    double kappa = 1;
};

/// Newton's equations at one iterate, scaled so that s and z are the same point λ.
class Newton {
  public:
    Newton(const ReducedProgram& program, const Jordan& cones, const Iterate& at)
        : program_(program), cones_(cones), at_(at) {
        const Vector root = cones.root(at.s, false);
        const Vector point = cones.sandwich(root, cones.root(cones.sandwich(root, at.z), true));
        shrink_ = cones.root(point, true);
        lambda_ = cones.sandwich(shrink_, at.s);
        centring_ = cones.root(lambda_, true);
        qr_.compute(cones.sandwich_columns(shrink_, program.g));
        h_ = cones.sandwich(shrink_, program.h);
        per_tau_ = solved(-program.c, h_);
    }

    /// The step, with s and z scaled, that removes this share of the residuals and changes the
    /// products λ ∘ λ and τ κ by these amounts.
    Iterate direction(double share, const Vector& products, double product) const {
        const auto& [c, g, h] = program_;
        const Vector sum = cones_.quotient(products, lambda_);
        Iterate step = solved(-share * (g.transpose() * at_.z + c * at_.tau),
                              -sum - share * cones_.sandwich(shrink_, primal_residual()));
        const double gap = at_.kappa + c.dot(at_.x) + h.dot(at_.z);
        step.tau = (share * gap + product / at_.tau + c.dot(step.x) + h_.dot(step.z)) /
                   (at_.kappa / at_.tau + per_tau_.z.squaredNorm());
        step.x += step.tau * per_tau_.x;
        step.z += step.tau * per_tau_.z;
        step.s = sum - step.z;
        step.kappa = (product - at_.kappa * step.tau) / at_.tau;
        return step;
    }

    /// The multiple of a step that reaches the boundary of the cones.
    double room(const Iterate& step) const {
        // It keeps the quotient finite where nothing bounds the step.
        constexpr double tiny = 1e-30;
        return 1 / std::max({tiny, -step.tau / at_.tau, -step.kappa / at_.kappa,
                             -cones_.least_eigenvalue(cones_.sandwich(centring_, step.s)),
                             -cones_.least_eigenvalue(cones_.sandwich(centring_, step.z))});
    }

    Iterate next() const {
        const Vector unit = cones_.unit();
        const Vector squares = cones_.product(lambda_, lambda_);
        const double product = at_.tau * at_.kappa;
        const Iterate guess = direction(1, -squares, -product);
        const double kept = std::pow(1 - std::min(1.0, room(guess)), 3);
        const double target = kept * (lambda_.squaredNorm() + product) / (unit.squaredNorm() + 1);
        const Iterate step =
            direction(1 - kept, target * unit - squares - cones_.product(guess.s, guess.z),
                      target - product - guess.tau * guess.kappa);
        const double length = std::min(1.0, 0.95 * room(step));
        // From its own equation, s keeps the residual free of the scaling's rounding.
        const Vector slack =
            program_.h * step.tau - program_.g * step.x - (1 - kept) * primal_residual();
        return {at_.x + length * step.x, at_.s + length * slack,
                at_.z + length * cones_.sandwich(shrink_, step.z), at_.tau + length * step.tau,
                at_.kappa + length * step.kappa};
    }

  private:
    Vector primal_residual() const { return program_.g * at_.x + at_.s - program_.h * at_.tau; }

    /// One factor of Q. Eigen's own product takes several times as long for a single vector.
    void reflect(long k, Vector& x) const {
        const long below = x.size() - k - 1;
        const auto normal = qr_.matrixQR().col(k).tail(below);
        const double along = qr_.hCoeffs()[k] * (x[k] + normal.dot(x.tail(below)));
        x[k] -= along;
        x.tail(below) -= along * normal;
    }

    /// The x and z with Gᵀz = a and G x − z = b, for the scaled G.
    Iterate solved(const Vector& a, const Vector& b) const {
        const long size = a.size();
        const auto r = qr_.matrixQR().topRows(size).triangularView<Eigen::Upper>();
        const Vector own = r.transpose().solve(a);
        Vector turned = b;
        for (long k = 0; k < qr_.hCoeffs().size(); ++k) reflect(k, turned);
        Iterate result;
        result.x = r.solve(own + turned.head(size));
        turned = -turned;
        turned.head(size) = own;
        for (long k = qr_.hCoeffs().size(); k-- > 0;) reflect(k, turned);
        result.z = std::move(turned);
        return result;
    }

    const ReducedProgram& program_;
    const Jordan& cones_;
    const Iterate& at_;
    Vector shrink_;
    Vector lambda_;
    Vector centring_;
    Vector h_;
    Eigen::HouseholderQR<Eigen::MatrixXd> qr_;
    Iterate per_tau_;
};

Status status_of(const ReducedProgram& program, const Iterate& at, double tolerance) {
    const auto& [c, g, h] = program;
    const Vector primal = g * at.x + at.s;
    const Vector dual = g.transpose() * at.z;
    const double cost = c.dot(at.x);
    const double gap = std::max(at.s.dot(at.z) / at.tau, std::abs(cost + h.dot(at.z)));
    if ((primal - h * at.tau).norm() <= tolerance * at.tau &&
        (dual + c * at.tau).norm() <= tolerance * at.tau &&
        gap <= tolerance * std::max(at.tau, std::abs(cost))) {
        return Status::optimal;
    }
    // Where τ and κ vanish together, the program is on the edge, and neither proof can be trusted.
    if (!(at.kappa > at.tau)) return Status::unsettled;
    if (dual.norm() < -tolerance * h.dot(at.z)) return Status::infeasible;
    return primal.norm() < -tolerance * cost ? Status::unbounded : Status::unsettled;
}

}  // namespace

ReducedSolution solve_embedding(const ReducedProgram& program, const Jordan& cones,
                                double tolerance) {
    constexpr int most_steps = 100;
    Iterate at{Vector::Zero(program.c.size()), cones.unit(), cones.unit()};
    for (int k = 0; k < most_steps; ++k) {
        check_time();
        const bool inside = at.s.allFinite() && at.z.allFinite() &&
                            cones.least_eigenvalue(at.s) > 0 && cones.least_eigenvalue(at.z) > 0;
        if (!inside) break;
        if (const Status status = status_of(program, at, tolerance); status != Status::unsettled) {
            return {status, at.x / at.tau, at.s / at.tau, at.z / at.tau};
        }
        at = Newton(program, cones, at).next();
    }
    return {};
}

}  // namespace poise
