// One step of the screw engine (positions, rates, accelerations and reactions), against Simbody for
// a loop and MuJoCo for an arm.

#include <mujoco/mujoco.h>

#include <cmath>
#include <memory>
#include <numbers>

#include "base/files.hpp"
#include "formats/model/file.hpp"
#include "formats/robot/export.hpp"
#include "jobs.hpp"
#include "kinematics/loads/simulator.hpp"
#include "process.hpp"
#include "translate.hpp"

namespace poise::bench {
namespace {

// A hundred turns: over many more, the angle's rounding would pass the accuracy asked of Simbody.
constexpr int degrees = 36000;
constexpr double arm_step = 1e-3;

/// One degree a step, turn after turn.
template <class Engine>
void turn(benchmark::State& state, Engine& engine, double speed) {
    const double step = std::numbers::pi / 180 / speed;
    double steps = 0;
    while (state.KeepRunning()) benchmark::DoNotOptimize(&engine.at(++steps * step));
}

/// Joint k turns at k + 1 radians a second.
Model turning_arm() {
    Model arm = *load_model(POISE_SOURCE_DIR "/examples/arms/six-joint.yaml", {}).model;
    for (const Joint& joint : arm.joints)
        arm.motion.drives.push_back({joint.name, Speed{std::ssize(arm.motion.drives) + 1, 0}});
    return arm;
}

class MujocoArm {
  public:
    explicit MujocoArm(const Model& arm) {
        const ScratchFile file(write_mjcf(arm));
        model_.reset(mj_loadXML(file.path().c_str(), nullptr, nullptr, 0));
        model_->opt.disableflags |= mjDSBL_CONSTRAINT | mjDSBL_CONTACT | mjDSBL_SENSOR;
        data_.reset(mj_makeData(model_.get()));
    }

    /// The `lean` way leaves out the mass matrix, which mj_inverse forms and does not need here.
    const double* torques(double time, bool lean) {
        for (int k = 0; k < model_->nv; ++k) {
            data_->qvel[k] = k + 1;
            data_->qpos[k] = time * (k + 1);
        }
        if (!lean) mj_inverse(model_.get(), data_.get());
        if (lean) {
            for (const auto stage : {mj_kinematics, mj_comPos, mj_comVel})
                stage(model_.get(), data_.get());
            mj_rne(model_.get(), data_.get(), 1, data_->qfrc_inverse);
        }
        return data_->qfrc_inverse;
    }

  private:
    std::unique_ptr<mjModel, decltype(&mj_deleteModel)> model_{nullptr, mj_deleteModel};
    std::unique_ptr<mjData, decltype(&mj_deleteData)> data_{nullptr, mj_deleteData};
};

void mujoco_steps(benchmark::State& state, bool lean) {
    const Model arm = turning_arm();
    MujocoArm peer(arm);
    const Sample own = Simulator(arm).at(1);
    for (std::size_t k = 0; k < own.joints.size(); ++k) {
        if (std::abs(peer.torques(1, lean)[k] - own.joints[k].effort) > 1e-6)
            return state.SkipWithError("MuJoCo finds other torques");
    }
    for (double time = 0; state.KeepRunning(); time += arm_step)
        benchmark::DoNotOptimize(peer.torques(time, lean));
}

}  // namespace

void add_engine(Comparisons& comparisons) {
    const Model four_bar =
        *load_model(POISE_SOURCE_DIR "/tests/data/loads/four-bar.yaml", {}).model;
    add_benchmark("Poise/loop", [four_bar](benchmark::State& state) {
        Simulator simulator(four_bar);
        turn(state, simulator, 2 * std::numbers::pi / simulator.duration());
    })->Iterations(degrees);
    add_benchmark("Simbody/loop", [four_bar](benchmark::State& state) {
        const oracle::Linkage linkage = oracle::linkage_of(four_bar, oracle::Space::planar);
        oracle::Dynamics dynamics(linkage);
        turn(state, dynamics, linkage.speed);
    })->Iterations(degrees / 10);
    comparisons.push_back({"A four-bar's dynamics step", "Poise/loop", {"Simbody/loop"}, 10});

    add_benchmark("Poise/arm", [](benchmark::State& state) {
        Simulator simulator(turning_arm());
        for (double time = 0; state.KeepRunning(); time += arm_step)
            benchmark::DoNotOptimize(&simulator.at(time));
    });
    add_benchmark("MuJoCo/arm", [](benchmark::State& state) { mujoco_steps(state, false); });
    add_benchmark("MuJoCo/arm/lean", [](benchmark::State& state) { mujoco_steps(state, true); });
    comparisons.push_back({"Inverse dynamics of a six-joint arm", "Poise/arm", {"MuJoCo/arm"}, 1});
    comparisons.push_back(
        {"  beside only MuJoCo's stages that it needs", "Poise/arm", {"MuJoCo/arm/lean"}});
}

}  // namespace poise::bench
