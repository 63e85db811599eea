// Exported models, as MuJoCo and urdfdom read them.

#include <mujoco/mujoco.h>
#include <urdf_parser/urdf_parser.h>

#include <boost/test/unit_test.hpp>
#include <cmath>
#include <memory>

#include <nlohmann/json.hpp>
#include "cli/running.hpp"
#include "design/masses/scores.hpp"

namespace {

using namespace poise;
using namespace poise::test;

struct Mujoco {
    std::unique_ptr<mjModel, decltype(&mj_deleteModel)> model{nullptr, mj_deleteModel};
    std::unique_ptr<mjData, decltype(&mj_deleteData)> data{nullptr, mj_deleteData};

    explicit Mujoco(const std::string& path) {
        std::array<char, 1000> error{};
        model.reset(mj_loadXML(path.c_str(), nullptr, error.data(), error.size()));
        if (!model) throw std::runtime_error(error.data());
        data.reset(mj_makeData(model.get()));
    }
};

std::vector<std::string> models() {
    std::vector<std::string> paths;
    for (const char* folder : {"examples/atlas", "tests/data/loads"}) {
        for (const auto& entry : std::filesystem::directory_iterator(source_path(folder)))
            paths.push_back(entry.path());
    }
    for (const char* name :
         {"slider-crank", "rssr", "parts-arm", "counter-rotating", "dual-v", "family-bennett"})
        paths.push_back(source_path("examples/" + std::string(name) + ".yaml"));
    return paths;
}

}  // namespace

BOOST_AUTO_TEST_CASE(both_load_every_model_whole_and_assembled) {
    const TemporaryFolder folder;
    for (const std::string& path : models()) {
        BOOST_TEST_CONTEXT(path) {
            const double mass = total_mass(*load_model(path, {}).model);
            output_of("convert " + path + " -o " + folder.path("a.urdf"));
            const auto robot = urdf::parseURDFFile(folder.path("a.urdf"));
            BOOST_REQUIRE(robot != nullptr);
            double sum = 0;
            for (const auto& link : robot->links_)
                sum += link.second->inertial ? link.second->inertial->mass : 0;
            BOOST_TEST(std::abs(sum - mass) < 1e-12);

            output_of("convert " + path + " -o " + folder.path("a.xml"));
            const Mujoco mujoco(folder.path("a.xml"));
            BOOST_TEST(std::abs(mj_getTotalmass(mujoco.model.get()) - mass) < 1e-9);
            mj_kinematics(mujoco.model.get(), mujoco.data.get());
            mj_comPos(mujoco.model.get(), mujoco.data.get());
            mj_makeConstraint(mujoco.model.get(), mujoco.data.get());
            for (int k = 0; k < mujoco.data->nefc; ++k)
                BOOST_TEST(std::abs(mujoco.data->efc_pos[k]) < 1e-12);
        }
    }
}

BOOST_AUTO_TEST_CASE(mujoco_s_inverse_dynamics_agree_with_ours) {
    const TemporaryFolder folder;
    // The second joint is written from the child to the parent.
    const std::string file = folder.write(
        "arm.yaml",
        "links:\n  a: {mass: 2, com: [0.3, 0.1, 0], inertia: [0.2, 0.3, 0.25, 0.01, -0.02, 0.03]}\n"
        "  b: {mass: 1, com: [1, 0.2, 0.4], inertia: [0.1, 0.12, 0.15, 0.01, 0, 0]}\n"
        "  c: {mass: 0.5, com: [1.2, 0.5, 0.4], inertia: 0}\n"
        "joints:\n  A: {type: revolute, links: [ground, a], at: [0, 0, 0], axis: [0, 1, 2]}\n"
        "  B: {type: revolute, links: [b, a], at: [0.7, 0, 0.1], axis: [1, 1, 0]}\n"
        "  C: {type: prismatic, links: [b, c], at: [1, 0.5, 0.3], axis: [0, 3, 1]}\n"
        "gravity: [0, 0, -9.81]\nmotion:\n  A: {at: 0.3, rate: 1, acceleration: 2}\n"
        "  B: {at: 0.3, rate: 1, acceleration: 2}\n  C: {at: 0.3, rate: 1, acceleration: 2}\n");
    output_of("convert " + file + " -o " + folder.path("arm.xml"));
    const Mujoco mujoco(folder.path("arm.xml"));
    for (int k = 0; k < 3; ++k) {
        mujoco.data->qpos[k] = 0.3;
        mujoco.data->qvel[k] = 1;
        mujoco.data->qacc[k] = 2;
    }
    mj_inverse(mujoco.model.get(), mujoco.data.get());
    Simulator simulator(*load_model(file, {}).model);
    const Sample& sample = simulator.at(0);
    for (std::size_t k = 0; k < 3; ++k)
        BOOST_CHECK_CLOSE(mujoco.data->qfrc_inverse[k], sample.joints[k].effort, 1e-4);
}

BOOST_AUTO_TEST_CASE(names_stay_text_and_tiny_products_stay) {
    const TemporaryFolder folder;
    const std::string name = "<b a=\"&\">";
    const std::string file = folder.write(
        "a.yaml", "links: {'" + name +
                      "': {mass: 1, com: [1, 0, 0], inertia: [1, 1, 1, 3e-17, 0, 0]}}\n"
                      "joints: {A: {type: revolute, links: [ground, '" +
                      name + "'], at: [0, 0, 0], axis: [0, 0, 1]}}\n");
    output_of("convert " + file + " -o " + folder.path("a.urdf"));
    BOOST_TEST(urdf::parseURDFFile(folder.path("a.urdf"))->getLink(name)->inertial->ixy == 3e-17);
    output_of("convert " + file + " -o " + folder.path("a.xml"));
    BOOST_TEST(mj_name2id(Mujoco(folder.path("a.xml")).model.get(), mjOBJ_BODY, name.c_str()) == 1);
    BOOST_TEST(contains(contents(folder.path("a.xml")), " 3e-17 "));
}

BOOST_AUTO_TEST_CASE(a_model_comes_back_with_its_loads_ranks_and_verdicts) {
    const TemporaryFolder folder;
    const auto loads = [](const Model& model) {
        Simulator simulator(model);
        return loads_of(simulator);
    };
    for (const char* name :
         {"rssr", "slider-crank", "family-bennett", "counter-rotating", "parts-arm"}) {
        const Model model = *load_model(example(name), {}).model;
        for (const char* file : {"a.urdf", "a.xml"}) {
            output_of("convert " + example(name) + " -o " + folder.path(file));
            Model back = *load_model(folder.path(file), {}).model;
            back.motion = model.motion;
            back.gravity = model.gravity;
            back.moment_about = model.moment_about;
            BOOST_TEST_CONTEXT(name << " as " << file) {
                BOOST_CHECK_CLOSE(loads(back).shaking_force.rms, loads(model).shaking_force.rms,
                                  1e-6);
                BOOST_CHECK_CLOSE(loads(back).shaking_moment.rms, loads(model).shaking_moment.rms,
                                  1e-6);
            }
        }
    }
    const auto summary = [](const std::string& path) {
        const auto mode =
            nlohmann::json::parse(output_of("classify " + path + " --format json"))["modes"][0];
        return nlohmann::json{mode["mobility"], mode["force"]["rank"], mode["force"]["verdict"],
                              mode["dynamic"]["rank"], mode["dynamic"]["verdict"]};
    };
    for (const char* name : {"atlas/rssr", "atlas/bennett", "atlas/sarrus", "atlas/stewart"}) {
        for (const char* file : {"a.urdf", "a.xml"}) {
            output_of("convert " + example(name) + " -o " + folder.path(file));
            BOOST_TEST(summary(folder.path(file)) == summary(example(name)),
                       name << " as " << file);
        }
    }
}

BOOST_AUTO_TEST_CASE(mujoco_loads_a_design_in_its_own_file) {
    const TemporaryFolder folder;
    output_of("convert " + source_path("examples/arm.urdf") + " -o " + folder.path("a.xml"));
    output_of("optimize " + folder.path("a.xml") + " --balance force -o " + folder.path("b.xml"));
    const Mujoco mujoco(folder.path("b.xml"));
    // MuJoCo's own centre of mass stays where it is, in every pose.
    const auto centre = [&](double angle) {
        std::fill_n(mujoco.data->qpos, mujoco.model->nq, angle);
        mj_kinematics(mujoco.model.get(), mujoco.data.get());
        mj_comPos(mujoco.model.get(), mujoco.data.get());
        return Xyz{mujoco.data->subtree_com[0], mujoco.data->subtree_com[1],
                   mujoco.data->subtree_com[2]};
    };
    BOOST_TEST(length(centre(1) - centre(0)) < 1e-7);
}

BOOST_AUTO_TEST_CASE(a_link_may_be_called_world) {
    const TemporaryFolder folder;
    const std::string file =
        folder.write("a.yaml",
                     "links: {world: {mass: 1, com: [1, 0], inertia: 1}}\njoints: {A: {type: "
                     "revolute, links: [ground, world], at: [0, 0]}}");
    output_of("convert " + file + " -o " + folder.path("a.urdf"));
    BOOST_TEST(load_model(folder.path("a.urdf"), {}).model->links.at(0).name == "world_link");
}
