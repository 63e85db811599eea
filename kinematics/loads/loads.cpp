#include "kinematics/loads/loads.hpp"

#include <algorithm>
#include <cmath>

#include "base/errors.hpp"

namespace poise {
namespace {

double squared(Xyz x) { return dot(x, x); }

/// Gathers one squared magnitude, step by step.
struct Tally {
    double mean = 0;
    double coarse_mean = 0;
    double peak = 0;
    std::array<double, 2> before{};

    void add(double square, const Tick& tick) {
        const auto [time, k, steps, share] = tick;
        mean += tick.weight() * square;
        if (k % 2 == 0) coarse_mean += Tick{time, k / 2, steps / 2, share}.weight() * square;
        peak = std::max(peak, square);
        const double bend = 2 * before[1] - before[0] - square;
        const double slope = (square - before[0]) / 2;
        // The top of the parabola through the last three, if no other three lie more evenly round
        // it.
        if (k >= 2 && bend > 0 && slope >= (k == 2 ? -bend : -bend / 2) &&
            slope <= (k == steps ? bend : bend / 2)) {
            peak = std::max(peak, before[1] + slope * slope / (2 * bend));
        }
        before = {before[1], square};
    }
    Figures figures() const { return {std::sqrt(mean), std::sqrt(peak)}; }
};

enum Place : std::size_t { shaking_force, shaking_moment, spin_torque, first_joint };
enum JointColumn : std::size_t { effort, force, moment, per_joint };

std::vector<Tally> tallied(Simulator& simulator, long steps) {
    simulator.restart();
    std::vector<Tally> tallies(first_joint +
                               per_joint * simulator.circumstances().unbounded.size());
    for (const Tick& tick : ticks_of(simulator, steps, 4)) {
        const Sample& sample = simulator.at(tick.time);
        auto next = tallies.begin();
        const auto add = [&](std::initializer_list<double> squares) {
            for (const double square : squares) next++->add(square, tick);
        };
        add({squared(sample.shaking_force), squared(sample.shaking_moment),
             sample.spin_torque * sample.spin_torque});
        for (const JointSample& joint : sample.joints) {
            add({joint.effort * joint.effort, squared(joint.force), squared(joint.moment)});
        }
    }
    if (!std::ranges::all_of(
            tallies, [](const Tally& tally) { return std::isfinite(tally.mean + tally.peak); })) {
        throw InputError(
            "the loads pass the range of floating point. Are the masses, lengths and speeds in SI "
            "units?");
    }
    return tallies;
}

/// What a tally's load is divided by to give a force, so that loads compare alike in any units.
double arm_of_tally(std::size_t place, const Circumstances& circumstances) {
    if (place == shaking_force) return 1;
    if (place == shaking_moment) return circumstances.lever;
    if (place == spin_torque) return circumstances.size;
    const std::size_t part = (place - first_joint) % per_joint;
    const bool slides = circumstances.sliding[(place - first_joint) / per_joint];
    return part == force || (part == effort && slides) ? 1 : circumstances.size;
}

/// A load that is rounding noise beside the others is not asked to settle, nor is an unbounded one.
double relative_change(const std::vector<Tally>& tallies, const Circumstances& circumstances) {
    double largest = 0;
    for (std::size_t k = 0; k < tallies.size(); ++k)
        largest = std::max(largest, std::sqrt(tallies[k].mean) / arm_of_tally(k, circumstances));
    constexpr double noise_share = 1e-5;
    // Near a change point, the geometry's own rounding is magnified.
    constexpr double magnified_noise_share = 1e-1;
    const double noise =
        (circumstances.change_points.empty() ? noise_share : magnified_noise_share) * largest;
    double change = 0;
    for (std::size_t k = 0; k < tallies.size(); ++k) {
        const bool bearing = k >= first_joint && (k - first_joint) % per_joint != effort;
        if (k == spin_torque || (bearing && !circumstances.change_points.empty()) ||
            tallies[k].mean == 0)
            continue;
        const double rms = std::sqrt(tallies[k].mean);
        change = std::max(change, std::abs(rms - std::sqrt(tallies[k].coarse_mean)) /
                                      std::max(rms, noise * arm_of_tally(k, circumstances)));
    }
    return change;
}

}  // namespace

double Tick::weight() const {
    if (steps == 0) return 1;
    return share *
           (k == 0 || k == steps ? 1.0
            : k % 2 == 1         ? 4.0
                                 : 2.0) /
           (3 * static_cast<double>(steps));
}

std::vector<Tick> ticks_of(const Simulator& simulator, long steps, long block) {
    if (steps == 0) return {Tick()};
    // Rounding must not add a block to a whole number of them.
    constexpr double count_slack = 1e-6;
    std::vector<double> ends = simulator.corners();
    ends.push_back(simulator.duration());
    std::vector<Tick> ticks;
    double start = 0;
    for (const double end : ends) {
        const double share = (end - start) / simulator.duration();
        const double wanted =
            std::max(share, 1 / static_cast<double>(ends.size())) * static_cast<double>(steps);
        const long own =
            block * std::lround(std::ceil(wanted / static_cast<double>(block) - count_slack));
        for (long k = 0; k <= own; ++k)
            ticks.push_back(
                {std::lerp(start, end, static_cast<double>(k) / static_cast<double>(own)), k, own,
                 share});
        start = end;
    }
    return ticks;
}

Loads loads_of(Simulator& simulator) {
    // Divisible by 4, and by most small numbers of pieces.
    constexpr long block = 1440;
    constexpr long most_steps = 512 * block;
    const double blocks =
        std::max({1.0, simulator.cycles() / 4,
                  static_cast<double>(simulator.corners().size() + 1) * 8 / block});
    Loads loads;
    loads.duration = simulator.duration();
    loads.steps = loads.duration == 0 ? 0 : block * std::lround(std::ceil(blocks));
    const long limit = std::min(most_steps, 64 * loads.steps);
    std::vector<Tally> tallies = tallied(simulator, loads.steps);
    while ((loads.change = relative_change(tallies, simulator.circumstances())) > settled_change &&
           2 * loads.steps <= limit) {
        loads.steps *= 2;
        tallies = tallied(simulator, loads.steps);
    }
    loads.shaking_force = tallies[shaking_force].figures();
    loads.shaking_moment = tallies[shaking_moment].figures();
    loads.spin_torque = tallies[spin_torque].figures();
    for (std::size_t k = first_joint; k < tallies.size(); k += per_joint) {
        loads.joints.push_back({tallies[k + effort].figures(), tallies[k + force].figures(),
                                tallies[k + moment].figures()});
    }
    loads.circumstances = simulator.circumstances();
    // A change point at the very end counts, though its time may be found a little late.
    constexpr double end_slack = 1e-4;
    std::erase_if(loads.circumstances.change_points,
                  [&](double time) { return time > loads.duration * (1 + end_slack); });
    simulator.restart();
    return loads;
}

}  // namespace poise
