// The screw engine against second methods: Simbody, and the derivative of the momentum rows.

#include <boost/test/unit_test.hpp>
#include <random>

#include "formats/model/file.hpp"
#include "kinematics/loads/simulator.hpp"
#include "kinematics/motion/driving.hpp"
#include "kinematics/screws/momentum_rows.hpp"
#include "translate.hpp"

namespace {

using namespace poise;

/// A linkage of the source tree, with seeded inertias, turning its first joint.
Model driven_model(const std::string& name, unsigned seed) {
    Model model = *load_model(POISE_SOURCE_DIR "/" + name + ".yaml", {}).model;
    std::mt19937 random(seed);
    const auto fraction = [&] {
        return Scalar(Rational(static_cast<long>(random() % 199) - 99, 50));
    };
    for (Link& link : model.links) {
        Matrix spread(3);
        for (Row& row : spread) row = {fraction(), fraction(), fraction()};
        const Matrix second = congruent(identity(3), spread);
        Matrix tensor = diagonal(Row(3, second[0][0] + second[1][1] + second[2][2]));
        for (std::size_t k = 0; k < 3; ++k) tensor[k] = added(tensor[k], Scalar(-1), second[k]);
        link.inertia = Inertia{
            3 + fraction(), {fraction(), fraction(), model.planar ? 0 : fraction()}, tensor};
    }
    for (Joint& joint : model.joints) {
        if (joint.links[1] == ground) std::swap(joint.links[0], joint.links[1]);
    }
    model.motion = {{{model.joints.front().name, Speed{7, 0}}}, {}, {}};
    return model;
}

template <class Point>
Vector3 vector_of(const Point& x) {
    return {x[0], x[1], x[2]};
}

/// The largest difference over the motion, as a fraction of the largest value.
struct Agreement {
    double difference = 0;
    double size = 0;

    void add(Xyz ours, const oracle::Triple& theirs) {
        difference = std::max(difference, (vector_of(ours) - vector_of(theirs)).norm());
        size = std::max(size, vector_of(theirs).norm());
    }
    double relative() const { return difference / size; }
};

void compare_with_simbody(const Model& model, oracle::Space space) {
    constexpr int steps = 360;
    Simulator simulator(model);
    oracle::Dynamics simbody(oracle::linkage_of(model, space));
    Agreement force;
    Agreement moment;
    Agreement torque;
    Agreement bearings;
    for (int k = 0; k <= steps; ++k) {
        const double time = simulator.duration() * k / steps;
        const Sample& ours = simulator.at(time);
        const oracle::Step& theirs = simbody.at(time);
        force.add(ours.shaking_force, theirs.ground_force);
        moment.add(ours.shaking_moment, theirs.ground_moment);
        torque.add({ours.joints[0].effort}, {theirs.torque});
        for (const auto& [joint, load] : theirs.forces)
            bearings.add(ours.joints[joint].force, load);
    }
    BOOST_TEST(torque.relative() < 1e-9);
    // Statics does not fix a spherical loop's bearing loads, and the shaking leaves out the weight.
    if (space != oracle::Space::spherical) BOOST_TEST(bearings.relative() < 1e-9);
    if (!is_zero(model.gravity)) return;
    BOOST_TEST(force.relative() < 1e-9);
    BOOST_TEST(moment.relative() < 1e-9);
}

/// In the world's axes, about the mechanism's origin and in its units.
Numbers parameters_of(const Mechanism& mechanism) {
    std::vector<double> all;
    for (auto link = mechanism.links.begin() + 1; link != mechanism.links.end(); ++link) {
        const Vector3 q = link->mass * link->com;
        const Matrix3 j =
            link->inertia + q.dot(link->com) * Matrix3::Identity() - q * link->com.transpose();
        if (mechanism.planar) {
            all.insert(all.end(), {link->mass, q.x(), q.y(), j(2, 2)});
        } else {
            all.insert(all.end(), {link->mass, q.x(), q.y(), q.z(), j(0, 0), j(1, 1), j(2, 2),
                                   j(0, 1), j(0, 2), j(1, 2)});
        }
    }
    return Eigen::Map<Numbers>(all.data(), std::ssize(all));
}

}  // namespace

BOOST_AUTO_TEST_SUITE(engine)

BOOST_AUTO_TEST_CASE(loads_agree_with_simbody) {
    using oracle::Space;
    unsigned seed = 0;
    for (const auto& [name, space] : {std::pair("tests/data/loads/four-bar", Space::planar),
                                      {"examples/atlas/slider-crank", Space::planar},
                                      {"examples/atlas/stephenson-six-bar", Space::planar},
                                      {"examples/atlas/spherical-four-bar", Space::spherical},
                                      {"tests/data/loads/rssr", Space::general}}) {
        BOOST_TEST_CONTEXT(name) {
            Model model = driven_model(name, ++seed);
            compare_with_simbody(model, space);
            model.gravity = {3, -9, model.planar ? 0 : 2};
            compare_with_simbody(model, space);
        }
    }
}

BOOST_AUTO_TEST_CASE(the_momentum_rows_change_at_the_rate_of_the_shaking) {
    constexpr double h = 2e-4;
    for (const std::string name : {"tests/data/loads/four-bar", "tests/data/loads/rssr",
                                   "tests/data/loads/bennett", "examples/atlas/scotch-yoke"}) {
        const Model model = driven_model(name, 11);
        const Mechanism mechanism = mechanism_of(model);
        const Driving driving = driving_of(mechanism, model.motion, default_tolerance);
        Tracer tracer(mechanism, driving.controls, default_tolerance, targets_of(driving),
                      Solver(mechanism, driving.controls, default_tolerance).state_at_model_pose(),
                      1);
        Simulator simulator(model);
        for (const double time : {0.1, 0.35, 0.8}) {
            Screw rate = Screw::Zero();
            for (const auto& [steps, weight] : {std::pair(-2, 1), {-1, -8}, {1, 8}, {2, -1}}) {
                const State& state = *tracer.advance(time + steps * h).front().state;
                const Dense rows = momentum_rows(mechanism, state.pose, state.twists,
                                                 std::vector<Displacement>(model.links.size()));
                rate += weight / (12 * h) * rows.lazyProduct(parameters_of(mechanism));
            }
            const Sample& sample = simulator.at(time);
            const double size = mechanism.size;
            const Vector3 force = size * linear(rate);
            const Vector3 moment =
                size * size * moment_about(rate, mechanism.point(model.moment_about));
            BOOST_TEST_CONTEXT(name << " at " << time) {
                BOOST_TEST((force + vector_of(sample.shaking_force)).norm() < 1e-7 * force.norm());
                BOOST_TEST((moment + vector_of(sample.shaking_moment)).norm() <
                           1e-7 * moment.norm());
            }
        }
    }
}

BOOST_AUTO_TEST_CASE(a_law_s_rates_are_its_derivatives) {
    constexpr double h = 1e-5;
    const Tabulated table{{1, 1.1, 1.4, 1.5, 2}, {0, 3, -1, 2, 1}};
    for (const Law& law : {Law(Speed{3, 1}), Law(Sweep{1, -2, 1}), Law(Sine{2, 1, 1, 5}),
                           Law(Quintic{{0, 2, -1}, Rational(1, 2)}), Law(table)}) {
        const Timing timing = timing_of(law);
        for (const double time : {0.05, 0.3, 0.77}) {
            const Derivatives before = timing.at(time - h);
            const Derivatives after = timing.at(time + h);
            BOOST_TEST(std::abs((after.value - before.value) / (2 * h) - timing.at(time).rate) <
                       1e-6);
            BOOST_TEST(std::abs((after.rate - before.rate) / (2 * h) -
                                timing.at(time).acceleration) < 1e-5);
        }
    }
}

BOOST_AUTO_TEST_CASE(a_table_of_a_cubic_gives_the_cubic) {
    for (Tabulated table :
         {Tabulated{{0, 0.3, 1, 1.2}, {}}, Tabulated{{0, 0.1, 0.5, 0.6, 1.1, 1.2}, {}}}) {
        for (const double t : table.times) table.values.push_back(t * (1 + t * (2 * t - 3)));
        for (const double t : {0.0, 0.2, 0.7, 1.2}) {
            BOOST_TEST(std::abs(timing_of(table).at(t).acceleration - (12 * t - 6)) < 1e-11);
        }
    }
}

BOOST_AUTO_TEST_CASE(the_survey_counts_freedoms) {
    struct Expected {
        const char* name;
        long mobility;
        long redundant;
        std::size_t spins;
    };
    for (const auto& [name, mobility, redundant, spins] :
         {Expected{"tests/data/loads/bennett", 1, 3, 0},
          {"examples/atlas/delta", 9, 0, 6},
          {"examples/atlas/sarrus", 1, 1, 0},
          {"examples/atlas/five-bar", 2, 0, 0},
          {"tests/data/mechanisms/shaky-chain", 0, 1, 0}}) {
        const Survey found = survey(driven_model(name, 1));
        BOOST_TEST_CONTEXT(name) {
            BOOST_TEST(found.mobility == mobility);
            BOOST_TEST(found.redundant_constraints == redundant);
            BOOST_TEST(found.idle_spins.size() == spins);
        }
    }
}

BOOST_AUTO_TEST_SUITE_END()
