#include "oracle.hpp"

#include <Simbody.h>

#include <map>

namespace oracle {
namespace {

using SimTK::MobilizedBody;
using SimTK::Real;
using SimTK::UnitVec3;
using SimTK::Vec3;

Vec3 vec(const Triple& x) { return {x[0], x[1], x[2]}; }
Triple triple(const Vec3& x) { return {x[0], x[1], x[2]}; }

class ConstantSpeed : public SimTK::Motion::Custom::Implementation {
  public:
    explicit ConstantSpeed(Real speed) : speed_(speed) {}
    SimTK::Motion::Level getLevel(const SimTK::State& /*state*/) const override {
        return SimTK::Motion::Position;
    }
    void calcPrescribedPosition(const SimTK::State& state, int /*count*/, Real* q) const override {
        *q = speed_ * state.getTime();
    }
    void calcPrescribedPositionDot(const SimTK::State& /*state*/, int /*count*/,
                                   Real* rate) const override {
        *rate = speed_;
    }
    void calcPrescribedPositionDotDot(const SimTK::State& /*state*/, int /*count*/,
                                      Real* change) const override {
        *change = 0;
    }

  private:
    Real speed_;
};

/// Every body's frame is the world's at the first pose.
MobilizedBody hung(MobilizedBody& parent, const Joint& joint, const Link& link) {
    const auto& i = link.inertia;
    const SimTK::Inertia central(i[0], i[1], i[2], i[3], i[4], i[5]);
    const SimTK::Body::Rigid body(SimTK::MassProperties(
        link.mass, vec(link.com), central + SimTK::Inertia(vec(link.com), link.mass)));
    if (joint.type == Type::ball)
        return MobilizedBody::Ball(parent, vec(joint.at), body, vec(joint.at));
    const UnitVec3 axis(vec(joint.axes[0]));
    if (joint.type == Type::universal) {
        const SimTK::Transform frame(
            SimTK::Rotation(axis, SimTK::XAxis, vec(joint.axes[1]), SimTK::YAxis), vec(joint.at));
        return MobilizedBody::Universal(parent, frame, body, frame);
    }
    if (joint.type == Type::slider) {
        const SimTK::Transform frame(SimTK::Rotation(axis, SimTK::XAxis), vec(joint.at));
        return MobilizedBody::Slider(parent, frame, body, frame);
    }
    const SimTK::Transform frame(SimTK::Rotation(axis, SimTK::ZAxis), vec(joint.at));
    return MobilizedBody::Pin(parent, frame, body, frame);
}

void close_loop(MobilizedBody& first, MobilizedBody& second, const Joint& joint, Space space) {
    const Vec3 at = vec(joint.at);
    if (joint.type == Type::ball) {
        const SimTK::Constraint::Ball held(first, at, second, at);
        return;
    }
    const UnitVec3 axis(vec(joint.axes[0]));
    for (const UnitVec3& across : {axis.perp(), UnitVec3(axis % axis.perp())}) {
        if (space == Space::planar) {
            const SimTK::Constraint::PointInPlane held(first, across, SimTK::dot(across, at),
                                                       second, at);
        } else {
            const SimTK::Constraint::ConstantAngle held(first, across, second, axis, SimTK::Pi / 2);
        }
    }
}

}  // namespace

struct Dynamics::Parts {
    SimTK::MultibodySystem system;
    SimTK::SimbodyMatterSubsystem matter{system};
    SimTK::GeneralForceSubsystem forces{system};
    /// By the joint that each hangs from.
    std::map<std::size_t, SimTK::MobilizedBodyIndex> tree;
    SimTK::State state;
    SimTK::Vector_<SimTK::SpatialVec> reactions;
    Step step;
};

Dynamics::Dynamics(const Linkage& linkage) : parts_(std::make_unique<Parts>()) {
    Parts& p = *parts_;
    const SimTK::Force::UniformGravity gravity(p.forces, p.matter, vec(linkage.gravity));
    std::map<std::size_t, SimTK::MobilizedBodyIndex> bodies{{0, SimTK::GroundIndex}};
    const auto body = [&](std::size_t link) -> MobilizedBody& {
        return p.matter.updMobilizedBody(bodies.at(link));
    };
    for (std::size_t round = 0; round <= linkage.links.size(); ++round) {
        for (std::size_t k = 0; k < linkage.joints.size(); ++k) {
            const Joint& joint = linkage.joints[k];
            if ((round == 0 && joint.first != 0) || bodies.count(joint.first) == 0 ||
                bodies.count(joint.second) != 0)
                continue;
            p.tree[k] = hung(body(joint.first), joint, linkage.links[joint.second - 1])
                            .getMobilizedBodyIndex();
            bodies[joint.second] = p.tree[k];
        }
    }
    for (std::size_t k = 0; k < linkage.joints.size(); ++k) {
        const Joint& joint = linkage.joints[k];
        if (p.tree.count(k) == 0)
            close_loop(body(joint.first), body(joint.second), joint, linkage.space);
    }
    const SimTK::Motion::Custom drive(p.matter.updMobilizedBody(p.tree.at(0)),
                                      new ConstantSpeed(linkage.speed));
    p.state = p.system.realizeTopology();
    at(0);
}

Dynamics::~Dynamics() = default;

const Step& Dynamics::at(double time) {
    constexpr Real accuracy = 1e-12;
    Parts& p = *parts_;
    const Real h = time - p.state.getTime();
    if (h != 0) {
        // The same prediction as Poise's engine makes, so that both need as many corrections.
        const SimTK::Vector change = h * p.state.getQDot() + (h * h / 2) * p.state.getQDotDot();
        p.state.updQ() += change;
    }
    p.state.setTime(time);
    p.system.project(p.state, accuracy);
    p.system.realize(p.state, SimTK::Stage::Acceleration);
    p.matter.calcMobilizerReactionForces(p.state, p.reactions);
    Vec3 force(0);
    Vec3 moment(0);
    p.step.forces.clear();
    for (const auto& [joint, index] : p.tree) {
        const MobilizedBody& body = p.matter.getMobilizedBody(index);
        const SimTK::SpatialVec& reaction = p.reactions[index];
        p.step.forces.emplace_back(joint, triple(reaction[1]));
        if (!body.getParentMobilizedBody().isGround()) continue;
        const Vec3 point =
            body.findStationLocationInGround(p.state, body.getOutboardFrame(p.state).p());
        force -= reaction[1];
        moment -= reaction[0] + point % reaction[1];
    }
    p.step.ground_force = triple(force);
    p.step.ground_moment = triple(moment);
    p.step.torque =
        -p.matter.getMobilizedBody(p.tree.at(0)).getOneTau(p.state, SimTK::MobilizerUIndex(0));
    return p.step;
}

}  // namespace oracle
