// The helical joint against a slider and a hinge that are geared, which move the same way.

#include <fmt/core.h>

#include <boost/test/unit_test.hpp>
#include <numbers>

#include "algebra/linear/echelon.hpp"
#include "base/errors.hpp"
#include "classify/general/classify.hpp"
#include "formats/model/file.hpp"
#include "formats/robot/export.hpp"
#include "kinematics/assembly/inspection.hpp"
#include "kinematics/loads/loads.hpp"
#include "kinematics/model/centring.hpp"
#include "render/answer/model_listing.hpp"

namespace {

using namespace poise;

Model threaded_model(const std::string& text) {
    const auto model = read_model(text, "m.yaml", {}).model;
    if (!model) throw std::runtime_error("the model has no pose");
    return *model;
}

/// A nut that winds along a swinging arm, on a skew thread or on its geared twin.
Model nut_on_arm(const std::string& pitch, bool geared) {
    const std::string place = "at: [0.3, 0.1, 0], axis: [2, 1, 2]";
    const std::string thread =
        geared ? fmt::format(
                     "  H: {{type: revolute, links: [carriage, nut], {0}}}\n"
                     "  P: {{type: prismatic, links: [arm, carriage], {0}}}\n"
                     "gears: {{P: {{H: {1}/(2*pi)}}}}\n",
                     place, pitch)
               : fmt::format("  H: {{type: helical, links: [arm, nut], {}, pitch: {}}}\n", place,
                             pitch);
    return threaded_model(fmt::format(
        "links:\n  arm: {{mass: 2, com: [0.1, 0.02, 0], inertia: [0.02, 0.03, 0.04, 0, 0, 0]}}\n"
        "  nut: {{mass: 1, com: [0.3, 0.2, 0.1], inertia: [0.003, 0.004, 0.005, 0, 0, 0]}}\n{}"
        "joints:\n  A: {{type: revolute, links: [ground, arm], at: [0, 0, 0], axis: [0, 0, 1]}}\n{}"
        "motion: {{A: {{sine: 1, frequency: 1}}, H: {{sine: 9, frequency: 2}}}}\n",
        geared ? "  carriage: {mass: 0, fixed: true}\n" : "", thread));
}

/// A screw whose nut pushes a slider-crank, which is stretched at x = 0.7 and folded at x = 0.1.
Model screw_jack(const std::string& pitch) {
    return threaded_model(fmt::format(R"(joints:
  M: {{type: revolute, links: [ground, screw], at: [0.8, 0, 0], axis: [1, 0, 0]}}
  H: {{type: helical, links: [screw, nut], at: [0.5, 0, 0], axis: [1, 0, 0], pitch: {}}}
  C: {{type: revolute, links: [nut, rod], at: [0.5, 0, 0], axis: [0, 0, 1]}}
  B: {{type: revolute, links: [rod, crank], at: [0.18, 0.24, 0], axis: [0, 0, 1]}}
  A: {{type: revolute, links: [crank, ground], at: [0, 0, 0], axis: [0, 0, 1]}}
motion: {{M: {{speed: 1}}}}
)",
                                      pitch));
}

template <class Act>
void check_thread_refused(const Act& act, const std::string& part) {
    BOOST_CHECK_EXCEPTION(act(), InputError, [&](const InputError& error) {
        return std::string(error.what()).find(part) != std::string::npos;
    });
}

}  // namespace

BOOST_AUTO_TEST_SUITE(helical)

BOOST_AUTO_TEST_CASE(loads_are_those_of_the_geared_twin) {
    for (const char* pitch : {"0.2", "-0.013"}) {
        Simulator own(nut_on_arm(pitch, false));
        Simulator twin(nut_on_arm(pitch, true));
        for (const double time : {0.0, 0.13, 0.4, 0.77}) {
            const Sample& a = own.at(time);
            const Sample& b = twin.at(time);
            const double slack = 1e-9 * (1 + length(b.shaking_force));
            BOOST_TEST(length(a.shaking_force - b.shaking_force) < slack);
            BOOST_TEST(length(a.shaking_moment - b.shaking_moment) < slack);
            for (std::size_t k = 0; k < 2; ++k) {
                BOOST_TEST(length(a.joints[k].at - b.joints[k].at) < 1e-12);
                BOOST_TEST(std::abs(a.joints[k].effort - b.joints[k].effort) < slack);
                BOOST_TEST(length(a.joints[k].force - b.joints[k].force) < slack);
            }
            // The thread's moment about its axis is that under which its thrust does no work.
            const Xyz axis = own.places()[1].turned(direction(Xyz{2, 1, 2}));
            const double lead = std::stod(pitch) / (2 * std::numbers::pi);
            const Xyz moment = b.joints[1].moment - lead * dot(axis, b.joints[1].force) * axis;
            BOOST_TEST(length(a.joints[1].moment - moment) < slack);
        }
    }
}

BOOST_AUTO_TEST_CASE(ranks_and_verdicts_are_those_of_the_geared_twin) {
    const Answer own = classify(nut_on_arm("0.2", false)).answer;
    const Answer twin = classify(nut_on_arm("2*pi/31", true)).answer;
    const Mode& a = own.cases.at(0).modes.at(0);
    const Mode& b = twin.cases.at(0).modes.at(0);
    BOOST_TEST(a.mobility == b.mobility);
    BOOST_TEST((a.force.evidence == Evidence::numeric));
    BOOST_TEST(own.notes.at(0).find("H is helical") != std::string::npos);
    BOOST_TEST((a.force.verdict == b.force.verdict));
    BOOST_TEST((a.dynamic.verdict == b.dynamic.verdict));
    // The twin's conditions on its massless carriage are left out.
    for (const auto part : {&Mode::force, &Mode::dynamic}) {
        Matrix rows = (b.*part).conditions;
        for (Row& row : rows) row.resize(own.parameters.size());
        BOOST_TEST((a.*part).conditions.size() == row_reduce(rows).rows.size());
    }
}

BOOST_AUTO_TEST_CASE(a_fine_thread_has_the_ranks_of_a_coarse_one_or_is_undecided) {
    const auto ranks = [](const std::string& pitch) {
        const Mode mode = classify(screw_jack(pitch)).answer.cases.at(0).modes.at(0);
        return std::pair(mode.force.conditions.size(), mode.dynamic.conditions.size());
    };
    BOOST_TEST((ranks("1 mm") == ranks("0.5")));
    BOOST_CHECK_THROW(ranks("1e-7"), Undecided);
}

BOOST_AUTO_TEST_CASE(a_range_runs_over_many_turns_to_the_dead_centres) {
    for (const Model& model : {screw_jack("0.02"), centred(screw_jack("0.02"), 7).model}) {
        const Inspection inspection = inspection_of(model, default_tolerance);
        BOOST_TEST(inspection.survey.mobility == 1);
        // A right-handed screw that turns forwards draws its nut back.
        const DriveRange& range = inspection.survey.ranges.at(0);
        BOOST_TEST(std::abs(range.high.value_or(0) / (2 * std::numbers::pi) - 20) < 1e-4);
        BOOST_TEST(std::abs(range.low.value_or(0) / (2 * std::numbers::pi) + 10) < 1e-4);
        BOOST_TEST(!inspection.assemblies.complete());
    }
}

BOOST_AUTO_TEST_CASE(the_pitch_survives_saving) {
    for (const Format format : {Format::text, Format::json}) {
        const Model again = threaded_model(write_model(screw_jack("-5 mm"), format));
        BOOST_TEST((again.joints[1].pitch == Scalar(Rational(-1, 200))));
    }
}

BOOST_AUTO_TEST_CASE(what_cannot_be_is_refused) {
    const auto joint = [](const std::string& keys) {
        return [keys] { threaded_model("joints: {H: {links: [ground, nut], " + keys + "}}"); };
    };
    const std::string place = "at: [0, 0, 0], axis: [0, 0, 1]";
    check_thread_refused(joint("type: helical, at: [0, 0], axis: [1, 0], pitch: 1"),
                         "leaves the plane");
    check_thread_refused(joint("type: helical, " + place), "pitch");
    check_thread_refused(joint("type: helical, pitch: 0, " + place), "cannot be zero");
    check_thread_refused(joint("type: revolute, pitch: 1, " + place), "has no pitch");
    check_thread_refused([] { write_urdf(screw_jack("1")); }, "is helical");
    check_thread_refused([] { write_mjcf(screw_jack("1")); }, "is helical");
}

BOOST_AUTO_TEST_SUITE_END()
