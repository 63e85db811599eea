#include <boost/test/unit_test.hpp>
#include <numbers>

#include "base/options.hpp"
#include "kinematics/model/parts.hpp"
#include "kinematics/model/xyz.hpp"
#include "running.hpp"

using namespace poise;
using namespace poise::test;

namespace {

Model imported(const std::string& text, const Assignments& values = {}) {
    return *read_model(text, "robot", values).model;
}

std::string warnings_of(const std::string& text) {
    std::string all;
    for (const std::string& warning : read_model(text, "robot", {}).warnings) all += warning;
    return all;
}

double apart(const Row& point, Xyz expected) { return length(to_xyz(point) - expected); }

void check_same_masses(const Model& a, const Model& b, double tolerance) {
    BOOST_REQUIRE(a.links.size() == b.links.size());
    for (std::size_t k = 0; k < a.links.size(); ++k) {
        const Row x = parameters_about(*a.links[k].inertia, Row(3), false);
        const Row y = parameters_about(*b.links[k].inertia, Row(3), false);
        for (std::size_t i = 0; i < x.size(); ++i)
            BOOST_TEST(std::abs(to_double(x[i] - y[i])) <= tolerance, k << " " << i);
    }
}

std::string rod_link(const std::string& name) {
    return "<link name='" + name +
           "'><inertial><origin xyz='.5 0 0'/><mass value='1'/>"
           "<inertia ixx='.01' iyy='.1' izz='.1' ixy='0' ixz='0' iyz='0'/></inertial></link>";
}

std::string hinge(const std::string& name, const std::string& parent, const std::string& child,
                  const std::string& x, const std::string& more = "") {
    return "<joint name='" + name + "' type='continuous'><parent link='" + parent +
           "'/><child link='" + child + "'/><origin xyz='" + x + " 0 0'/><axis xyz='0 0 1'/>" +
           more + "</joint>";
}

/// A crank of 1 and a rocker on a base of 5, and a coupler, all along x and not yet joined.
std::string open_four_bar(const std::string& more) {
    return "<robot><link name='base'/>" + rod_link("crank") + rod_link("coupler") +
           rod_link("rocker") + hinge("A", "base", "crank", "0") +
           hinge("B", "crank", "coupler", "1") + hinge("D", "base", "rocker", "5") + more +
           "</robot>";
}

std::string mjcf(const std::string& bodies, const std::string& more = "") {
    return "<mujoco>" + more + "<worldbody>" + bodies + "</worldbody></mujoco>";
}

/// One pendulum, whose frames are turned, in each format.
const std::vector<std::pair<std::string, std::string>> pendulums{
    {"p.urdf", R"(<robot name="p"><link name="world"/><!-- <link> -->
  <link name="bob"><inertial><origin xyz="1 0 0" rpy="0 0 1.57079632679"/><mass value="2"/>
    <inertia ixx="0.2" iyy="0.3" izz="0.4" ixy="0.01" ixz="2.4e-114" iyz="0"/></inertial></link>
  <joint name="J" type="continuous"><parent link="world"/><child link="bob"/>
    <origin xyz="0 0 3" rpy="1.57079632679 0 1.57079632679"/><axis xyz="0 0 1"/></joint></robot>)"},
    {"p.xml", R"(<mujoco><!-- <link> --><worldbody><frame pos="0 0 3" euler="0 0 90">
  <body name="bob" quat="1 1 0 0"><joint name="J"/>
    <inertial pos="1 0 0" mass="2" fullinertia="0.3 0.2 0.4 -0.01 0 0"/></body>
  </frame></worldbody></mujoco>)"},
    {"p.sdf", R"(<sdf version="1.9"><model name="p"><pose>0 0 1 0 0 0</pose><!-- <link> -->
  <frame name="F"><pose degrees="true">0 0 2 0 0 90</pose></frame>
  <model name="inner"><pose relative_to="F" rotation_format="quat_xyzw">0 0 0 1 0 0 1</pose>
  <link name="bob"><inertial><pose>1 0 0 0 0 0</pose><mass>2</mass>
    <inertia><ixx>0.3</ixx><iyy>0.2</iyy><izz>0.4</izz><ixy>-0.01</ixy></inertia></inertial></link></model>
  <joint name="J" type="revolute"><parent>world</parent><child>inner::bob</child>
    <axis><xyz expressed_in="__model__">1 0 0</xyz></axis></joint></model></sdf>)"}};

}  // namespace

BOOST_AUTO_TEST_SUITE(importing_robots)

BOOST_AUTO_TEST_CASE(three_formats_give_one_exact_pendulum) {
    const Model expected = imported(
        "links: {bob: {mass: 2, com: [0, 1, 3], inertia: [0.4, 0.3, 0.2, 0, 0, -0.01]}}\n"
        "joints: {J: {type: revolute, links: [ground, bob], at: [0, 0, 3], axis: [1, 0, 0]}}");
    for (const auto& [name, text] : pendulums) {
        const Model model = imported(text);
        check_same_masses(model, expected, 0);
        BOOST_TEST((model.joints[0].at == expected.joints[0].at), name);
        BOOST_TEST((model.joints[0].axes == expected.joints[0].axes), name);
        BOOST_TEST(to_double(model.gravity[2]) == (name == "p.sdf" ? -9.8 : -9.81));
    }
}

BOOST_AUTO_TEST_CASE(snapping_is_told_and_gives_a_proof) {
    const std::string arm = source_path("examples/arm.urdf");
    const Outcome outcome = run("classify " + arm + " --format json");
    BOOST_TEST(contains(outcome.err, "1.57079632679 to pi/2"));
    BOOST_TEST(contains(outcome.out, "\"proved\""));
    BOOST_TEST(contains(output_of("convert --snap 0 " + arm), "rounded: true"));
    const std::string rough =
        mjcf("<body euler='1.5708 0 0'><joint/></body>", "<compiler angle='radian'/>");
    BOOST_TEST(contains(warnings_of(rough), poise::option("snap") + " 4e-06"));
    BOOST_TEST((imported(rough, {{"snap", "4e-6"}}).joints[0].axes[0] == Row{0, -1, 0}));
}

BOOST_AUTO_TEST_CASE(the_orientations_of_mjcf_agree) {
    const auto turned = [](const std::string& how, const std::string& compiler = "") {
        return imported(mjcf("<body " + how + "><joint pos='1 2 3'/></body>", compiler));
    };
    for (const char* how :
         {"quat='.5 .5 .5 .5'", "axisangle='1 1 1 120'", "euler='90 90 0'", "xyaxes='0 2 0 0 1 1'"})
        BOOST_TEST((turned(how).joints[0].at == Row{3, 1, 2}), how);
    BOOST_TEST(
        (turned("euler='90 0 90'", "<compiler eulerseq='XYZ'/>").joints[0].at == Row{3, 1, 2}));
    BOOST_TEST((turned("zaxis='1 0 0'").joints[0].at == Row{3, 2, -1}));
}

BOOST_AUTO_TEST_CASE(geoms_take_their_classes_and_add_up) {
    const std::string classes =
        "<default><geom density='500'/><default class='a'><geom type='capsule' size='.1 .3'/>"
        "<default class='b'><geom size='.2'/></default></default></default>";
    const Model capsule = imported(mjcf("<body childclass='b'><joint/><geom/></body>", classes));
    // Two half balls, each with its centre 3/8 of the radius from its face, on a cylinder.
    const double tube = 500 * std::numbers::pi * 0.04 * 0.6;
    const double ball = 500 * std::numbers::pi * 0.008 * 4 / 3;
    const double across = tube * (0.12 + 0.36) / 12 + ball * (83 * 0.04 / 320 + 0.375 * 0.375);
    BOOST_TEST(std::abs(to_double(capsule.links[0].inertia->mass) - tube - ball) < 1e-12);
    BOOST_TEST(std::abs(to_double(capsule.links[0].inertia->tensor[0][0]) - across) < 1e-12);
    check_same_masses(
        imported(mjcf(
            "<body><joint/><geom type='box' size='.1' fromto='0 0 0 1 0 0'/>"
            "<body pos='1 0 0'><geom type='box' size='.1' fromto='0 0 0 1 0 0'/></body></body>",
            "<compiler settotalmass='6'/>")),
        imported(
            mjcf("<body><joint/><geom type='box' size='1 .1 .1' pos='1 0 0' mass='6'/></body>")),
        0);
}

BOOST_AUTO_TEST_CASE(several_joints_in_a_body_act_in_order) {
    const Model model = imported(
        mjcf("<body name='b'><joint name='x' type='slide' axis='2 0 0' ref='1'/><joint name='z' "
             "ref='10'/><geom size='.1' pos='1 0 0'/></body>"),
        {{"x", "3"}, {"z", "100deg"}});
    BOOST_TEST(model.links[0].fixed);
    BOOST_TEST(apart(model.links[1].inertia->com, {2, 1, 0}) < 1e-15);
}

BOOST_AUTO_TEST_CASE(an_open_loop_is_assembled_on_the_branch_asked_for) {
    const std::string loop =
        "<loop name='C' type='revolute'><predecessor link='coupler'><origin xyz='5 0 0'/>"
        "</predecessor><successor link='rocker'><origin xyz='3 0 0'/></successor>"
        "<axis xyz='0 0 1'/></loop>";
    const std::string ball =
        "<drake:ball_constraint><drake:ball_constraint_body_A name='coupler'/>"
        "<drake:ball_constraint_p_AP value='5 0 0'/><drake:ball_constraint_body_B name='rocker'/>"
        "<drake:ball_constraint_p_BQ value='3 0 0'/></drake:ball_constraint>";
    for (const std::string& closure : {loop, ball}) {
        const std::string text = open_four_bar(closure);
        BOOST_TEST(apart(imported(text, {{"A", "0"}, {"D", "1"}}).joints[3].at, {5, 3, 0}) < 1e-12);
        BOOST_TEST(apart(imported(text, {{"A", "0"}, {"D", "-1"}}).joints[3].at, {5, -3, 0}) <
                   1e-12);
        const Model free = imported(text);
        BOOST_TEST(std::abs(apart(free.joints[3].at, to_xyz(free.joints[1].at)) - 5) < 1e-12);
        BOOST_TEST(std::abs(apart(free.joints[3].at, {5, 0, 0}) - 3) < 1e-12);
    }
}

BOOST_AUTO_TEST_CASE(a_model_closes_and_loads_an_imported_file) {
    const TemporaryFolder folder;
    folder.write("open.urdf", open_four_bar(""));
    const auto with_rocker = [&](const std::string& length) {
        return folder.write(
            "m.yaml",
            "import: open.urdf\npose: {A: 0, D: 1}\nmotion: {A: {speed: 10}}\n"
            "links: {rocker: {add: {mass: 1, com: [1.5, 0, 0], inertia: 0}}}\n"
            "joints: {C: {type: revolute, links: [coupler, rocker], axis: [0, 0, 1],"
            " at: [[5, 0, 0], [" +
                length + ", 0, 0]]}}");
    };
    const Model model = *load_model(with_rocker("3"), {}).model;
    BOOST_TEST(apart(model.links[link_index(model, "rocker")].inertia->com, {5, 1, 0}) < 1e-12);
    BOOST_TEST(run("simulate " + with_rocker("3")).status == 0);
    BOOST_TEST(contains(run("inspect " + with_rocker("30")).err, "no assembly was found"));
}

BOOST_AUTO_TEST_CASE(mimics_and_equalities_are_gears) {
    const Model urdf = imported(
        "<robot><link name='o'/>" + rod_link("a") + rod_link("b") + hinge("A", "o", "a", "0") +
        hinge("B", "o", "b", "2",
              "<mimic joint='A' multiplier='-2' offset='1.5707963267948966'/>") +
        "</robot>");
    BOOST_TEST(apart(urdf.links[1].inertia->com, {2, 0.5, 0}) == 0);
    const Model other =
        imported(mjcf("<body><joint name='A'/></body><body><joint name='B'/></body>",
                      "<equality><joint joint1='B' joint2='A' polycoef='0 -2 0 0 0'/></equality>"));
    for (const Model& model : {urdf, other}) {
        BOOST_REQUIRE(model.gears.size() == 1U);
        BOOST_TEST(model.gears[0].joint == "B");
        BOOST_TEST((model.gears[0].ratios[0] == std::pair<std::string, Scalar>("A", -2)));
    }
}

BOOST_AUTO_TEST_CASE(a_design_is_written_into_its_own_file) {
    const TemporaryFolder folder;
    auto files = pendulums;
    files.emplace_back("arm.urdf", contents(source_path("examples/arm.urdf")));
    files.emplace_back("geoms.xml", mjcf("<body><joint/><geom size='.1' pos='.3 0 0'/></body>",
                                         "<compiler inertiafromgeom='true' settotalmass='2'/>"));
    files.emplace_back("capital-geoms.xml",
                       mjcf("<body><joint/><geom size='.1' pos='.3 0 0'/></body>"
                            "<body><joint/><inertial pos='0 0 0' mass='1' diaginertia='1 1 "
                            "1'/><geom size='.1'/></body>",
                            "<compiler inertiafromgeom='True'/>"));
    for (const auto& [name, text] : files) {
        const std::string line = "optimize " + folder.write(name, text) + " --balance force -o ";
        const std::string target = folder.path("new-" + name);
        output_of(line + target);
        output_of(line + folder.path("new.yaml"));
        const std::string written = contents(target);
        check_same_masses(imported(written), imported(contents(folder.path("new.yaml"))), 1e-11);
        if (name.ends_with("geoms.xml")) continue;
        BOOST_TEST(written.starts_with(text.substr(0, text.find("<inertial"))), name);
        BOOST_TEST(contains(written, text.substr(text.size() - 30, 29)), name);
        BOOST_TEST(contains(output_of("classify " + folder.path("new-" + name)), "are force"),
                   name);
    }
}

BOOST_AUTO_TEST_CASE(a_flat_parallelogram_is_balanced_in_both_modes) {
    const TemporaryFolder folder;
    const std::string flat = folder.write(
        "flat.urdf",
        open_four_bar(
            "<loop name='C' type='revolute'><predecessor link='coupler'><origin xyz='5 0 0'/>"
            "</predecessor><successor link='rocker'><origin xyz='1 0 0'/></successor>"
            "<axis xyz='0 0 1'/></loop>"));
    output_of("optimize " + flat + " --balance force -o " + folder.path("new.urdf"));
    const std::string answer = output_of("classify " + folder.path("new.urdf"));
    BOOST_TEST(contains(answer, "own masses are force"));
    BOOST_TEST(!contains(answer, "not balanced"));
}

BOOST_AUTO_TEST_CASE(holding_one_finger_holds_its_mimic) {
    const TemporaryFolder folder;
    const std::string body = "<geom size='1'/></body>";
    folder.write(
        "r.xml",
        "<mujoco><worldbody><body><joint name='A'/><geom size='1'/><body><joint name='L'/>" + body +
            "<body><joint name='R'/>" + body +
            "</body></worldbody><equality><joint joint1='R' joint2='L'/></equality></mujoco>");
    const std::string model =
        output_of("convert " + folder.write("a.yaml", "import: r.xml\nhold: [L]"));
    BOOST_TEST(contains(model, "hold: [L, R]"));
    BOOST_TEST(output_of("convert " + folder.write("b.yaml", model)) == model);
}

BOOST_AUTO_TEST_CASE(nothing_is_dropped_in_silence) {
    BOOST_TEST(contains(warnings_of(mjcf("<body><joint/><geom size='1' mas='2'/></body>")),
                        "attribute \"mas\" of <geom>"));
    BOOST_TEST(contains(
        warnings_of("<sdf><model name='m'><link name='a'><inertial><inertia "
                    "ixx='2'/></inertial></link><joint name='j' "
                    "type='revolute'><parent>world</parent><child>a</child></joint></model></sdf>"),
        "attribute \"ixx\" of <inertia>"));
    const std::string told =
        warnings_of(mjcf("<body><freejoint/><body><joint damping='1' armature='.1' range='0 "
                         "1'/><goem/></body></body>"));
    for (const char* part : {"floats freely", "damping", "armatures", "joint limits", "<goem>"})
        BOOST_TEST(contains(told, part), part);
    const TemporaryFolder folder;
    for (const auto& [text, part] : Assignments{
             {"<robot><xacro:arm/></robot>", "Run xacro first"},
             {"<robot><link></robot>", "not valid XML"},
             {"<html/>", "this is no model"},
             {open_four_bar(hinge("E", "crank", "rokcer", "0")), "Did you mean \"rocker\""},
             {open_four_bar(rod_link("e") + hinge("E", "crank", "e", "0,5")), "is no number"},
             {open_four_bar("<coupling/>"), "ignore: [coupling]"},
             {mjcf("<body><joint/><geom type='mesh' mesh='m'/></body>"), "comes from the mesh"},
             {mjcf("<body><joint/><inertial mass='1' diaginertia='1 1 3'/></body>"), "triangle"},
             {mjcf("<include file='r.txt'/>"), "only once"},
             {"<sdf><model name='m'><link name='a'><pose relative_to='a'/></link></model></sdf>",
              "in terms of itself"}}) {
        const Outcome outcome = run("inspect " + folder.write("r.txt", text));
        BOOST_TEST(outcome.status == 2, text);
        BOOST_TEST(contains(outcome.err, part), outcome.err);
    }
}

BOOST_AUTO_TEST_CASE(what_would_lock_or_couple_joints_is_not_dropped_in_silence) {
    const std::string arm =
        "<robot><link name='base'/>" + rod_link("a") + rod_link("b") + hinge("J", "base", "a", "0");
    const std::string plugin =
        "<gazebo><plugin><joint>J</joint><mimicJoint>K</mimicJoint></plugin></gazebo></robot>";
    BOOST_TEST(contains(warnings_of(arm + hinge("K", "a", "b", "1") + plugin), "mimic plugin"));
    BOOST_TEST(warnings_of(arm + hinge("K", "a", "b", "1", "<mimic joint='J'/>") + plugin).empty());
    const std::string locked =
        warnings_of(arm +
                    "<joint name='K' type='revolute'><parent link='a'/><child link='b'/><limit "
                    "lower='0' upper='0'/></joint><gazebo "
                    "reference='a'><turnGravityOff>true</turnGravityOff></gazebo></robot>");
    BOOST_TEST(contains(locked, "equal limits"));
    BOOST_TEST(contains(locked, "gravity"));
    BOOST_TEST(contains(warnings_of("<mujoco><worldbody><body mocap='true'/><body><joint/><geom "
                                    "size='1'/></body></worldbody></mujoco>"),
                        "mocap"));
}

BOOST_AUTO_TEST_CASE(flat_and_massless_links_come_back_from_mjcf_as_they_were) {
    const TemporaryFolder folder;
    const std::string file = folder.path("a.xml");
    output_of("convert " + example("grasper") + " -o " + file);
    BOOST_TEST(contains(output_of("classify " + file), "own masses are dynamically"));
    output_of("convert " + example("atlas/bennett") + " -o " + file);
    BOOST_TEST(total_mass(imported(contents(file))) == 0);
    for (const std::string least : {"0", "4e-13", "1e-12", "2e-12"}) {
        std::string tiny = "links: {a: {mass: 1e-5, com: [0, 0, 0], inertia: [" + least;
        tiny +=
            ", 3e-12, 3e-12, 0, 0, 0]}}\n"
            "joints: {A: {type: revolute, links: [ground, a], at: [0, 0, 0], axis: [1, 0, 0]}}";
        output_of("convert " + folder.write("a.yaml", tiny) + " -o " + file);
        check_same_masses(imported(contents(file)), imported(tiny), 1e-24);
    }
}

BOOST_AUTO_TEST_SUITE_END()
