#include <filesystem>
#include <random>

#include "base/files.hpp"
#include "formats/model/bars.hpp"
#include "formats/model/source.hpp"
#include "formats/models.hpp"

using namespace poise;
using namespace poise::test;

namespace {

const std::string source_folder = POISE_SOURCE_DIR;

Model loaded_model(const std::string& family, const Assignments& values) {
    return present(load_model(family, values).model);
}

void check_reads_back(const Model& model) {
    for (const Format format : {Format::text, Format::json}) {
        const Model again = model_of(write_model(model, format));
        BOOST_TEST(write_model(again, Format::text) == write_model(model, Format::text));
        BOOST_REQUIRE(again.joints.size() == model.joints.size());
        for (std::size_t k = 0; k < model.joints.size(); ++k) {
            BOOST_TEST(again.joints[k].name == model.joints[k].name);
            BOOST_TEST(squared_gap(again.joints[k].at, model.joints[k].at) <=
                       (model.rounded ? 1e-28 : 0));
        }
    }
}

std::string sketched_four_bar(const std::string& b, const std::string& c) {
    return "joints:\n  A: {type: revolute, links: [ground, crank], at: [0, 0]}\n"
           "  B: {type: revolute, links: [crank, coupler], " +
           b + "}\n  C: {type: revolute, links: [coupler, rocker], near: " + c +
           "}\n  D: {type: revolute, links: [ground, rocker], at: [5, 0]}\n"
           "lengths: [[A, B, 1], [B, C, sqrt(20)], [C, D, sqrt(10)]]\n";
}

}  // namespace

BOOST_AUTO_TEST_SUITE(model_forms)

BOOST_AUTO_TEST_CASE(format_1_is_read_exactly) {
    const Model model =
        loaded_model(source_folder + "/tests/data/model-v1.yaml", {{"step", "1ft"}});
    BOOST_TEST(equals(model.joints[1].at, {"0.6096", "0", "0"}));
    BOOST_TEST(equals(model.joints[6].axes[0], {"0", "-1", "0"}));
    BOOST_TEST(equals(present(model.links[0].inertia).tensor[2], {"-0.02", "0.03", "0.4"}));
    BOOST_TEST(!model.links[3].inertia.has_value());
    const auto speed = std::get<Speed>(present(model.motion.drives[0].law));
    BOOST_TEST(equals({speed.speed, speed.from}, {"50*pi/3", "pi/18"}));
    const auto state = std::get<Instant>(present(model.motion.drives[2].law));
    BOOST_TEST(equals({state.at, state.rate, state.acceleration}, {"0.1", "2", "3"}));
    const auto sine = std::get<Sine>(present(present(model.motion.path).displacement[0]));
    BOOST_TEST(equals({sine.amplitude, sine.frequency, sine.phase, sine.about},
                      {"0.01", "5", "pi/2", "0.001"}));
    const std::string text = write_model(model, Format::text);
    for (const char* part :
         {"gravity: [0, 0, -9.81]", "moment_about: [0.1, 0, 0]", "J9: driven", "duration: 3",
          "J2: {sweep: [0, 0.02], time: 2}", "J8: {hold: pi/36}", "sharing: local-first",
          "z: {quintic: [0, 0.1, 0], time: 0.5}", "angle: {table: [[0.0, 0.0], [0.1, 0.2], ",
          "a: {max_mass: 3, within: 0.1, of: J1}", "drive: 0.2"}) {
        BOOST_TEST(text.find(part) != std::string::npos, part);
    }
    check_reads_back(model);
}

BOOST_AUTO_TEST_CASE(examples_load_without_warning_and_read_back) {
    for (const auto& entry : std::filesystem::directory_iterator(source_folder + "/examples")) {
        if (entry.path().extension() != ".yaml") continue;
        BOOST_TEST_CONTEXT(entry.path()) {
            // Only synthesize takes a chain that has no ground, and `bars`.
            const bool chain = entry.path().filename().string().starts_with("chain-");
            BarPlan bars;
            const ModelFile file = chain ? read_source(load_source(entry.path()), {}, &bars)
                                         : load_model(entry.path(), {});
            for (const std::string& warning : file.warnings)
                BOOST_TEST((file.imported && warning.find("snapped") != std::string::npos),
                           warning);
            if (!chain) check_reads_back(present(file.model));
        }
    }
}

BOOST_AUTO_TEST_CASE(the_reference_pages_models_load) {
    const std::string page = read_file(source_folder + "/docs/reference/model.md");
    const std::string fence = "```yaml\n";
    for (auto at = page.find(fence); at != std::string::npos; at = page.find(fence, at)) {
        at += fence.size();
        const ModelFile file = read_model(page.substr(at, page.find("```", at) - at), "page", {});
        BOOST_TEST((file.model && file.warnings.empty()));
    }
}

BOOST_AUTO_TEST_CASE(names_stay_text) {
    const Model model = model_of(R"(name: "1e3"
joints:
  "a: #b": {type: revolute, links: [ground, "null"], at: [0, 0]}
  'é"\': {type: revolute, links: ["null", "x_1|$%"], at: [1, 0]})");
    check_reads_back(model);
    BOOST_TEST(write_model(model, Format::text).find("name: \"1e3\"") != std::string::npos);
    BOOST_TEST(write_model(model, Format::markdown).find("\\|") != std::string::npos);
    BOOST_TEST(write_model(model, Format::latex).find("\\$\\%") != std::string::npos);
}

BOOST_AUTO_TEST_CASE(parts_have_the_textbook_inertias) {
    const auto moments = [](const std::string& part) {
        return entries_of(inertia_of(spatial_link("{parts: [" + part + "]}")).tensor);
    };
    BOOST_TEST(equals(moments("{rod: [[0, 0, 0], [1, 1, 0]], mass: 12}"), {"1", "1", "2", "-1"}));
    BOOST_TEST(equals(moments("{box: A, size: [1, 2, 3], mass: 12}"), {"13", "10", "5", "0"}));
    BOOST_TEST(equals(
        moments("{disc: A, axis: [0, 5, 0], radius: 2, inner_radius: 1, thickness: 3, mass: 4}"),
        {"8", "10", "8", "0"}));
    const Inertia pair =
        inertia_of(planar_link("{parts: [{point: A, mass: 4}, {point: B, mass: 1}]}"));
    BOOST_TEST(equals({pair.mass, pair.com[0], pair.com[1], pair.tensor[2][2]},
                      {"5", "1.6", "1.8", "20"}));
}

BOOST_AUTO_TEST_CASE(a_links_own_frame_is_turned_into_the_worlds) {
    const Inertia flat =
        inertia_of(planar_link("{frame: [A, B], mass: 2, com: [5, 1], inertia: 55, about: A}"));
    BOOST_TEST(equals({flat.com[0], flat.com[1], flat.tensor[2][2]}, {"3.2", "5.6", "3"}));
    // The frame's x, y and z are the world's y, z and x.
    for (const std::string frame : {"[A, B]", "[A, B, [0, 7, 1]]"}) {
        const Inertia solid = inertia_of(spatial_link(
            "{frame: " + frame + ", mass: 1, com: [1, 2, 3], inertia: [4, 5, 6, 1, 0, 0]}"));
        BOOST_TEST(equals(solid.com, {"3", "1", "2"}));
        BOOST_TEST(equals(entries_of(solid.tensor), {"6", "4", "5", "0", "0", "1"}));
    }
}

BOOST_AUTO_TEST_CASE(a_family_stands_in_its_mode_at_its_angle) {
    const auto joint_c = [](Assignments values, const Assignments& more) {
        values.insert(values.end(), more.begin(), more.end());
        values.emplace_back("angle", "90deg");
        return loaded_model("four-bar", values).joints[2].at;
    };
    const Assignments equal{{"input", "1"}, {"coupler", "2"}, {"output", "1"}, {"base", "2"}};
    BOOST_TEST(equals(joint_c(equal, {{"mode", "crossed"}}), {"6/5", "-3/5"}));
    const Assignments general{
        {"input", "1"}, {"coupler", "sqrt(20)"}, {"output", "sqrt(10)"}, {"base", "5"}};
    BOOST_TEST(squared_gap(joint_c(general, {}), {4, 3, 0}) < 1e-60);
    BOOST_TEST(to_double(joint_c(general, {{"branch", "right"}})[1]) < 0);
    const ModelFile unposed = load_model("four-bar", equal);
    BOOST_TEST(!unposed.model.has_value());
    BOOST_TEST(unposed.no_model.find("\"crossed\"") != std::string::npos);
}

BOOST_AUTO_TEST_CASE(a_familys_inertias_are_in_link_frames) {
    for (const std::string head : {"family: four-bar\ninput: 1\ncoupler: 4\noutput: 3\nbase: 3.5\n",
                                   "family: bennett\na: 1\nalpha: 2*atan(1/3)\nbeta: 90deg\n"}) {
        const std::string text = head +
                                 "links: {output: {mass: 2, com: C, inertia: 0}, "
                                 "coupler: {mass: 3, com: C, inertia: 0}}";
        const Model model = model_of(text);
        for (const std::size_t link : {coupler_bar, output_bar}) {
            BOOST_TEST(squared_gap(present(model.links[link].inertia).com, model.joints[2].at) ==
                       0);
        }
        const Row parameters = present(present(read_model(text, "m.yaml", {}).family).parameters);
        const Row output(parameters.end() - std::ssize(parameters) / 3, parameters.end());
        BOOST_TEST((model.planar ? equals(output, {"2", "6", "0", "18"})
                                 : equals(output, {"2", "2", "0", "0", "0", "2", "2", "0"})));
    }
}

BOOST_AUTO_TEST_CASE(a_sketch_finds_the_assembly_that_was_drawn) {
    std::mt19937 random(4);
    const auto rough = [&](double x) {
        return std::to_string(x + static_cast<double>(random() % 1001) / 500 - 1);
    };
    for (int round = 0; round < 20; ++round) {
        const Model model =
            model_of(sketched_four_bar("at: [0, 1]", "[" + rough(4) + ", " + rough(3) + "]"));
        BOOST_TEST(model.rounded);
        BOOST_TEST(squared_gap(model.joints[2].at, {4, 3, 0}) < 1e-26);
    }
    BOOST_TEST(to_double(model_of(sketched_four_bar("at: [0, 1]", "[3, -2]")).joints[2].at[1]) < 0);
    const Model loose = model_of(sketched_four_bar("near: [0, 1.3]", "[4, 3]"));
    BOOST_TEST(squared_gap(loose.joints[1].at, {0, 1, 0}) < 1e-12);
}

BOOST_AUTO_TEST_CASE(a_sketched_slider_lands_on_its_line) {
    const Model model = loaded_model(source_folder + "/examples/sketch-six-bar.yaml", {});
    const Row& pin = model.joints[5].at;
    BOOST_TEST(std::abs(to_double(pin[1]) - 0.3) < 1e-15);
    BOOST_TEST(std::abs(squared_gap(pin, model.joints[4].at) - 0.0625) < 1e-15);
}

BOOST_AUTO_TEST_CASE(a_sketch_that_cannot_close_names_its_bars) {
    std::string text = sketched_four_bar("at: [0, 1]", "[4, 3]");
    text.replace(text.find("sqrt(20)"), 8, "1");
    check_refused(text, "m.yaml:6: lengths: the loop does not close");
    check_refused(text, "B-C (1 m) is 0.468 m too short and C-D (3.16228 m) is 0.468 m too short");
}

BOOST_AUTO_TEST_SUITE_END()
