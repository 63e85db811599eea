#include "design/masses/mass_program.hpp"

#include <algorithm>
#include <array>
#include <set>

namespace poise {
namespace {

using Status = ConeSolution::Status;
using Measure = Criterion::Measure;
/// For each peak among the objective's terms and then the limits, the vectors that bound it.
using Watched = std::vector<std::set<long>>;

/// No body is tried whose mass, or whose inertia, is more than this many times the linkage's.
constexpr double absurd = 1000;

bool is_peak(const Aim& aim) { return aim.figure->criterion.measure == Measure::peak; }

std::vector<Aim> all_aims(const MassProblem& problem) {
    std::vector<Aim> aims = problem.objective;
    aims.insert(aims.end(), problem.limits.begin(), problem.limits.end());
    return aims;
}

bool is_bounded(const MassProblem& problem, const DesignBody& body) {
    return std::ranges::count(problem.requirements, &body, &Requirement::bounds_mass) != 0 &&
           std::ranges::count(problem.requirements, &body, &Requirement::bounds_size) != 0;
}

/// What counts towards `absurd`. A body's units come from its limits, which must not live on in
/// this once they have been dropped.
Matrix4 bulk(const MassProblem& problem, const DesignBody& body) {
    const auto is_dropped = [&](auto bound) {
        return std::ranges::count(problem.requirements, &body, bound) == 0;
    };
    Vector4 weights = Vector4::Ones();
    for (long k = 0; k < 3 && is_dropped(&Requirement::bounds_size); ++k)
        weights[k] = std::min(1.0, std::pow(body.chart.col(k).norm() / body.reach, 2));
    if (is_dropped(&Requirement::bounds_mass))
        weights *= std::min(1.0, body.mass_unit / body.linkage_mass);
    return weights.asDiagonal();
}

/// Its variables are the unknowns of the bodies that are present, and a bound on each term of the
/// objective.
class ProgramBuilder {
  public:
    explicit ProgramBuilder(const MassProblem& problem)
        : problem_(problem), unknowns_(unknowns_of(*problem.bodies)) {
        for (std::size_t k = 0; k < problem.bodies->size(); ++k) {
            const DesignBody& body = (*problem.bodies)[k];
            if (!problem.absent.empty() && problem.absent[k]) continue;
            present_.push_back(&body);
            for (long i = 0; i < body.count(); ++i) columns_.push_back(body.start + i);
        }
    }

    /// Nothing if the equations contradict each other.
    std::optional<ConeProgram> program(const Watched& watched) {
        program_ = {};
        for (const long k : columns_)
            program_.c.push_back(problem_.preference.size() == 0 ? 0 : problem_.preference[k]);
        for (const Aim& aim : problem_.objective)
            program_.c.push_back(aim.value * aim.scale / problem_.scale());
        for (const DesignBody* body : present_) {
            program_.cones.push_back({Cone::Kind::semidefinite, body->coordinates.size()});
            for (long k = 0; k < body->count(); ++k)
                add_row(Numbers::Unit(unknowns_ + 1, body->start + k));
            if (is_bounded(problem_, *body)) continue;
            Numbers room = Numbers::Unit(unknowns_ + 1, unknowns_);
            body->pack(-bulk(problem_, *body) / absurd, room);
            add_inequality(room);
        }
        for (const Requirement* requirement : problem_.requirements) {
            for (const Numbers& row : requirement->not_negative) add_inequality(row);
        }
        const std::vector<Aim> aims = all_aims(problem_);
        for (std::size_t k = 0; k < aims.size(); ++k) add_aim(aims[k], k, watched[k]);
        return add_equations() ? std::optional(std::move(program_)) : std::nullopt;
    }

    Numbers unknowns(const Reals& variables) const {
        Numbers x = Numbers::Zero(unknowns_);
        for (std::size_t k = 0; k < columns_.size(); ++k) x[columns_[k]] = variables[k];
        return x;
    }
    /// The bound on an aim's figure, over its scale.
    double bound(const Aim& aim, std::size_t place, const Reals& variables) const {
        return place < problem_.objective.size() ? variables[columns_.size() + place]
                                                 : aim.value / aim.scale;
    }
    /// If one has grown until it was stopped, all that have grown with it.
    std::vector<std::string> runaways(const Numbers& x) const {
        std::vector<std::string> links;
        bool stopped = false;
        for (const DesignBody* body : present_) {
            const double share = is_bounded(problem_, *body)
                                     ? 0
                                     : (bulk(problem_, *body) * body->unpacked(x)).trace() / absurd;
            stopped = stopped || share > 0.99;
            if (share > 0.05) links.push_back(body->limits.link);
        }
        return stopped ? links : std::vector<std::string>();
    }

  private:
    void add_row(const Numbers& affine) {
        Reals& row = program_.g.emplace_back(program_.c.size());
        for (std::size_t k = 0; k < columns_.size(); ++k) row[k] = -affine[columns_[k]];
        program_.h.push_back(affine[unknowns_]);
    }
    void add_inequality(const Numbers& affine) {
        program_.cones.push_back({Cone::Kind::linear, 1});
        add_row(affine);
    }
    /// Adds the aim's bound to the last row.
    void add_bound(const Aim& aim, std::size_t place) {
        if (place < problem_.objective.size()) {
            program_.g.back()[columns_.size() + place] = -1;
        } else {
            program_.h.back() += aim.value / aim.scale;
        }
    }
    /// The length of the rows is at most the bound, or with `square` its root: |(2r, t − 1)| ≤ t
    /// + 1.
    void add_length(const Dense& rows, const Aim& aim, std::size_t place, bool square) {
        const Numbers one = Numbers::Unit(unknowns_ + 1, unknowns_);
        program_.cones.push_back(
            {Cone::Kind::second_order, static_cast<std::size_t>(rows.rows()) + (square ? 2 : 1)});
        for (const double offset : square ? Reals{1, -1} : Reals{0}) {
            add_row(offset * one);
            add_bound(aim, place);
        }
        const double factor = square ? 2 / std::sqrt(aim.scale) : 1 / aim.scale;
        for (long k = 0; k < rows.rows(); ++k) add_row(factor * rows.row(k).transpose());
    }
    void add_aim(const Aim& aim, std::size_t place, const std::set<long>& watched) {
        const Figure& figure = *aim.figure;
        if (figure.criterion.load == Criterion::Load::mass) {
            add_inequality(-figure.rows.row(0).transpose() / aim.scale);
            add_bound(aim, place);
        } else if (!is_peak(aim)) {
            add_length(figure.rows, aim, place, figure.criterion.measure == Measure::mean_square);
        }
        for (const long k : watched)
            add_length(figure.rows.middleRows(k * figure.components, figure.components), aim, place,
                       false);
    }

    /// Sampled conditions are dependent only to within rounding, so they are reduced here.
    bool add_equations() {
        constexpr double rounding = 1e-9;
        std::vector<Numbers> rows;
        for (const Requirement* each : problem_.requirements)
            rows.insert(rows.end(), each->zero.begin(), each->zero.end());
        if (rows.empty()) return true;
        Dense a(std::ssize(rows), std::ssize(columns_));
        Numbers b(a.rows());
        for (long i = 0; i < a.rows(); ++i) {
            const Numbers& row = rows[static_cast<std::size_t>(i)];
            a.row(i) = row(columns_).transpose();
            b[i] = -row[unknowns_];
        }
        const SingularValues svd = singular_values(a);
        Numbers rest = b;
        for (long k = 0; k < svd.rank(rounding); ++k) {
            const Numbers image = a * svd.vectors.col(k) / svd.values[k];
            program_.a.emplace_back(svd.vectors.col(k).begin(), svd.vectors.col(k).end())
                .resize(program_.c.size());
            program_.b.push_back(image.dot(b) / svd.values[k]);
            rest -= image.dot(b) * image;
        }
        return rest.norm() <= 10 * rounding;
    }

    const MassProblem& problem_;
    long unknowns_;
    std::vector<const DesignBody*> present_;
    std::vector<long> columns_;
    ConeProgram program_;
};

Watched first_watched(const MassProblem& problem) {
    constexpr long spread = 37;
    Watched watched;
    for (const Aim& aim : all_aims(problem)) {
        const long count = aim.figure->rows.rows() / aim.figure->components;
        std::set<long>& own = watched.emplace_back();
        for (long k = 0; is_peak(aim) && k < spread; ++k) own.insert(k * count / spread);
    }
    return watched;
}

/// Adds the highest of the local peaks that pass the bound, and says whether any was new.
bool watch_more(const Numbers& lengths, double bound, std::set<long>& watched) {
    constexpr std::size_t most = 16;
    // A peak that passes the bound by no more than the solver's error does not count.
    constexpr double relative_slack = 1e-7;
    constexpr double absolute_slack = 1e-9;
    std::vector<long> passing;
    for (long k = 0; k < lengths.size(); ++k) {
        const bool top = (k == 0 || lengths[k] >= lengths[k - 1]) &&
                         (k + 1 == lengths.size() || lengths[k] >= lengths[k + 1]);
        if (top && lengths[k] > bound * (1 + relative_slack) + absolute_slack &&
            !watched.contains(k))
            passing.push_back(k);
    }
    std::ranges::stable_sort(passing, std::greater(), [&](long k) { return lengths[k]; });
    passing.resize(std::min(passing.size(), most));
    watched.insert(passing.begin(), passing.end());
    return !passing.empty();
}

/// Limits that leave no room inside the cones cost the solver some digits.
ConeSolution as_closely_as_possible(const ConeProgram& program) {
    ConeSolution found;
    constexpr std::array tightest_first{1e-9, 1e-8, 1e-7, 1e-6};
    for (const double tolerance : tightest_first) {
        found = solve(program, tolerance);
        if (found.status != Status::unsettled) break;
    }
    return found;
}

}  // namespace

double MassProblem::value(const Numbers& x) const {
    double sum = 0;
    for (const Aim& aim : objective) sum += aim.value * aim.figure->at(x);
    return sum;
}

double MassProblem::scale() const {
    double sum = 0;
    for (const Aim& aim : objective) sum += aim.value * aim.scale;
    return sum;
}

double MassProblem::violation(const Numbers& x) const {
    const Numbers affine = with_one(x);
    double most = 0;
    for (const Requirement* requirement : requirements) {
        for (const Numbers& row : requirement->zero)
            most = std::max(most, std::abs(row.dot(affine)));
        for (const Numbers& row : requirement->not_negative)
            most = std::max(most, -row.dot(affine));
    }
    for (const Aim& aim : limits)
        most = std::max(most, (aim.figure->at(x) - aim.value) / aim.scale);
    return most;
}

ConeProgram cone_program(const MassProblem& problem) {
    return ProgramBuilder(problem).program(first_watched(problem)).value_or(ConeProgram());
}

MassSolution solve(const MassProblem& problem) {
    constexpr int most_rounds = 60;
    ProgramBuilder builder(problem);
    Watched watched = first_watched(problem);
    const std::vector<Aim> aims = all_aims(problem);
    for (int round = 0; round < most_rounds; ++round) {
        const auto program = builder.program(watched);
        if (!program) return {Status::infeasible};
        const ConeSolution found = as_closely_as_possible(*program);
        if (found.status != Status::optimal) return {found.status};
        const Numbers x = builder.unknowns(found.x);
        bool more = false;
        for (std::size_t k = 0; k < aims.size(); ++k) {
            if (is_peak(aims[k]))
                more |= watch_more(aims[k].figure->lengths(x) / aims[k].scale,
                                   builder.bound(aims[k], k, found.x), watched[k]);
        }
        if (!more)
            return {Status::optimal, x, found.lower_bound * problem.scale(), builder.runaways(x)};
    }
    return {};
}

Narrowings narrowings_at(const MassProblem& problem, const Numbers& x) {
    // The solver stops a little short of a limit, and leaves specks where no mass is needed.
    constexpr double short_of_limit = 1e-3;
    constexpr double speck = 1e-7;
    Narrowings all;
    for (const Requirement* each : problem.requirements) {
        if (!each->narrowing) continue;
        Narrowing& narrowing = all.emplace_back(*each->narrowing);
        const DesignBody* body =
            each->bounds_mass != nullptr ? each->bounds_mass : each->bounds_size;
        if (body == nullptr) continue;
        const double mass = body->unpacked(x)(3, 3);
        narrowing.reached =
            mass > speck && each->not_negative[0].dot(with_one(x)) < short_of_limit * mass;
    }
    for (const DesignBody& body : *problem.bodies) {
        if (!is_bounded(problem, body))
            all.push_back({Narrowing::Kind::cap, body.limits.link, absurd});
    }
    return all;
}

bool is_bounded(const MassProblem& problem) {
    return std::ranges::all_of(*problem.bodies,
                               [&](const DesignBody& body) { return is_bounded(problem, body); });
}

std::vector<std::string> conflict_in(MassProblem problem) {
    problem.objective.clear();
    const auto drop_what_is_not_needed = [&problem](auto member) {
        for (std::size_t k = (problem.*member).size(); k-- > 0;) {
            MassProblem without = problem;
            (without.*member).erase((without.*member).begin() + static_cast<long>(k));
            if (solve(without).status == Status::infeasible) problem = std::move(without);
        }
    };
    drop_what_is_not_needed(&MassProblem::limits);
    drop_what_is_not_needed(&MassProblem::requirements);
    std::vector<std::string> names;
    names.reserve(problem.limits.size() + problem.requirements.size());
    for (const Aim& aim : problem.limits)
        names.push_back("the limit on " + to_string(aim.figure->criterion));
    for (const Requirement* requirement : problem.requirements) names.push_back(requirement->name);
    return names;
}

}  // namespace poise
