#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <numeric>

#include "algebra/exact/sign.hpp"
#include "algebra/text/spelling.hpp"
#include "formats/model/sections.hpp"
#include "kinematics/assembly/sketch.hpp"
#include "kinematics/model/whereabouts.hpp"

namespace poise::reading {
namespace {

constexpr std::size_t most_sketched = 200;

Sketch::Place place_of(const Row& p) { return {to_double(p[0]), to_double(p[1]), to_double(p[2])}; }

Sketch::Place unit_place(const Row& v) {
    const Sketch::Place p = place_of(v);
    const double length = std::hypot(p[0], p[1], p[2]);
    return {p[0] / length, p[1] / length, p[2] / length};
}

bool is_on(const Joint& joint, const std::string& link) {
    return joint.links[0] == link || joint.links[1] == link;
}

/// Where several links share a pin, their joints are written at one point, and stay together.
std::vector<std::size_t> pins_of(const Model& model, const std::vector<bool>& loose) {
    std::vector<std::size_t> pin(model.joints.size());
    std::iota(pin.begin(), pin.end(), 0);
    for (std::size_t k = 0; k < pin.size(); ++k) {
        for (std::size_t j = 0; j < k; ++j) {
            const Joint& a = model.joints[j];
            const Joint& b = model.joints[k];
            if (!loose[j] || !loose[k] || a.at != b.at) continue;
            if (!is_on(a, b.links[0]) && !is_on(a, b.links[1])) continue;
            const auto [kept, merged] = std::minmax({pin[j], pin[k]});
            std::ranges::replace(pin, merged, kept);
        }
    }
    return pin;
}

/// The links that meet at this joint's pin.
Names links_at(const Model& model, const std::vector<std::size_t>& pin, std::size_t joint) {
    Names links;
    for (std::size_t k = 0; k < pin.size(); ++k) {
        if (pin[k] != pin[joint]) continue;
        links.insert(links.end(), model.joints[k].links.begin(), model.joints[k].links.end());
    }
    return links;
}

Sketch::Distance read_bar(const Field& bar, const Model& model,
                          const std::vector<std::size_t>& pin) {
    const auto parts = bar.items(3, 3, "two joints and their distance, as in [A, B, 0.25]");
    const Names names = names_of(model.joints);
    const std::size_t a = parts[0].choice(names, "joint");
    const std::size_t b = parts[1].choice(names, "joint");
    const std::string both = quoted(names[a]) + " and " + quoted(names[b]);
    if (pin[a] == pin[b]) bar.fail(both + " are sketched at one point. Draw them apart.");
    const Names here = links_at(model, pin, a);
    if (std::ranges::find_first_of(here, links_at(model, pin, b)) == here.end()) {
        bar.fail(both + " share no link, so no bar holds them apart");
    }
    return {{pin[a], pin[b]}, to_double(parts[2].positive(si::metre))};
}

void guide_along_line(Sketch& sketch, std::size_t point, const Row& through, const Row& axis) {
    const Row first =
        axis[0].is_zero() && axis[1].is_zero() ? Row{1, 0, 0} : cross<Scalar>({0, 0, 1}, axis);
    for (const Row& normal : {first, cross(axis, first)}) {
        sketch.guides.push_back({point, place_of(through), unit_place(normal)});
    }
}

/// A slider's first pin stays on its line, and a crank's pins stay in their planes of rotation.
void add_guides(Sketch& sketch, const Model& model, const std::vector<std::size_t>& pin,
                const Joint& base) {
    const std::string& link = base.links[base.links[0] == ground ? 1 : 0];
    for (std::size_t k = 0; k < model.joints.size(); ++k) {
        const Joint& joint = model.joints[k];
        if (&joint == &base || !is_on(joint, link) || joint.kind().is_slider()) continue;
        if (base.kind().is_slider()) {
            if (sketch.loose[k]) guide_along_line(sketch, pin[k], base.at, base.axes[0]);
            return;
        }
        if (base.kind().is_pin() && !model.planar && sketch.loose[k]) {
            sketch.guides.push_back({pin[k], place_of(joint.at), unit_place(base.axes[0])});
        }
    }
}

[[noreturn]] void fail_to_close(const Field& lengths, const std::vector<Field>& bars,
                                const Sketch& sketch, const SolvedSketch& solved) {
    Names misses;
    for (const std::size_t k : solved.missed) {
        const auto& [ends, length] = sketch.distances[k];
        const Sketch::Place& a = solved.points[ends[0]];
        const Sketch::Place& b = solved.points[ends[1]];
        const double reached = std::hypot(a[0] - b[0], a[1] - b[1], a[2] - b[2]);
        const auto& names = bars[k].node().children;
        misses.push_back(fmt::format("{}-{} ({:.6g} m) is {:.3g} m too {}", names[0].text,
                                     names[1].text, length, std::abs(reached - length),
                                     reached > length ? "short" : "long"));
    }
    if (misses.empty())
        lengths.fail("the loop does not close: a pin cannot reach its slider's line");
    bars[solved.missed[0]].fail(fmt::format(
        "the loop does not close. At the best fit near the sketch, {}. Check the lengths and the "
        "joints with \"at\", which cannot move, and sketch no bent bars in a straight line.",
        listed(misses)));
}

}  // namespace

void close_sketch(const Field& root, Model& model) {
    Sketch sketch;
    const auto entries = root.at("joints").entries("joint");
    for (const Field& entry : entries) sketch.loose.push_back(entry.find("near").has_value());
    if (std::ranges::count(sketch.loose, true) == 0 && !root.find("lengths")) return;
    const Field lengths = root.at("lengths", "Joints with \"near\" are placed by bars' lengths.");
    if (entries.size() > most_sketched) {
        lengths.fail(fmt::format("this passes the limit on a sketch's joints ({})", most_sketched));
    }
    // The bars are closed about the sketch's own centre, where doubles hold its shape.
    const Row origin = own_origin(model);
    const Model near = seen_from(model, origin);
    for (const Joint& joint : near.joints) sketch.points.push_back(place_of(joint.at));
    const std::vector<std::size_t> pin = pins_of(model, sketch.loose);
    const auto bars = lengths.items(1, most_sketched, fmt::format("1 to {} bars", most_sketched));
    for (const Field& bar : bars) sketch.distances.push_back(read_bar(bar, model, pin));
    for (const Joint& joint : near.joints) {
        if (is_on(joint, ground) && joint.axes.size() == 1) add_guides(sketch, near, pin, joint);
    }
    const SolvedSketch solved = solve_sketch(sketch);
    if (!solved.closed) fail_to_close(lengths, bars, sketch, solved);
    for (std::size_t k = 0; k < entries.size(); ++k) {
        if (!sketch.loose[k]) continue;
        const auto holds = [&](const Sketch::Distance& bar) {
            return bar.ends[0] == pin[k] || bar.ends[1] == pin[k];
        };
        if (std::ranges::none_of(sketch.distances, holds)) {
            entries[k].warn("no bar under \"lengths\" ends here, so the sketch sets its place");
        }
        const Sketch::Place& at = solved.points[pin[k]];
        // What is left of a zero is noise.
        constexpr double relative_noise = 1e-18;
        constexpr double absolute_noise = 1e-100;
        const double noise = relative_noise * std::hypot(at[0], at[1], at[2]) + absolute_noise;
        for (std::size_t i = 0; i < 3; ++i) {
            model.joints[k].at[i] =
                origin[i] + Rational::from_double(std::abs(at[i]) > noise ? at[i] : 0);
        }
        model.rounded = true;
    }
}

}  // namespace poise::reading
