// The attributes that MJCF and SDF define for the elements that bear on the physics. A slip in one
// of them would otherwise leave its default in force.

#include <algorithm>
#include "formats/robot/robot.hpp"

namespace poise::importing {

void check_attributes(const XmlNode& element, const std::string& format, Robot& robot) {
    using Table = std::map<std::string, std::string>;
    static const std::string turn = " quat axisangle euler xyaxes zaxis";
    static const std::string equality = "name class active solref solimp ";
    static const Table mjcf{
        {"body", "name childclass mocap pos gravcomp sleep user" + turn},
        {"frame", "name childclass pos" + turn},
        {"inertial", "pos mass diaginertia fullinertia" + turn},
        {"joint",
         equality +
             "type group pos axis springdamper limited actuatorfrclimited solreflimit solimplimit "
             "solreffriction solimpfriction stiffness range actuatorfrcrange actuatorgravcomp "
             "margin ref springref armature damping frictionloss user joint1 joint2 polycoef"},
        {"geom",
         "name class type contype conaffinity condim group priority size material friction mass "
         "density shellinertia solmix solref solimp margin gap fromto pos hfield mesh fitscale "
         "rgba fluidshape fluidcoef user" +
             turn},
        {"site", "name class type group pos material size fromto rgba user" + turn},
        {"connect", equality + "body1 body2 anchor site1 site2"},
        {"weld", equality + "body1 body2 anchor site1 site2 relpose torquescale"},
        {"compiler",
         "autolimits boundmass boundinertia settotalmass balanceinertia strippath coordinate angle "
         "fitaabb eulerseq meshdir texturedir assetdir discardvisual convexhull usethread "
         "fusestatic inertiafromgeom inertiagrouprange exactmeshinertia saveinertial alignfree"}};
    static const Table sdf{{"pose", "relative_to frame rotation_format degrees"},
                           {"inertial", "auto"},
                           {"inertia", ""},
                           {"mass", ""},
                           {"axis", ""},
                           {"axis2", ""},
                           {"xyz", "expressed_in"},
                           {"link", "name"},
                           {"joint", "name type"},
                           {"frame", "name attached_to"},
                           {"mimic", "joint axis"}};
    static const Words apart{"tendon", "actuator", "sensor", "plugin", "extension", "gui", "state"};
    const Table& table = format == "sdf" ? sdf : mjcf;
    if (table.contains(element.tag)) robot.expect_attributes(element, table.at(element.tag));
    for (const XmlNode& child : element.children) {
        if (std::ranges::count(apart, child.tag) == 0) check_attributes(child, format, robot);
    }
}

}  // namespace poise::importing
