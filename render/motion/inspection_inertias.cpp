#include <algorithm>

#include "kinematics/model/whereabouts.hpp"
#include "render/motion/inspection.hpp"

namespace poise {
namespace {

bool is_massless(const LinkInertia& link) { return link.shape == MassShape::massless; }

Table soundness_table(const std::vector<LinkInertia>& links, bool planar) {
    Table table{{{"Link", "Shape", "Mass", planar ? "Moment" : "Principal moments", "Radius"}}};
    for (const LinkInertia& link : links) {
        std::string moments;
        for (const double moment : link.principal_moments)
            moments += (moments.empty() ? "" : ", ") + figure(moment);
        table.rows.push_back({link.link, shape_name(link.shape), figure(link.mass),
                              is_massless(link) ? "-" : moments,
                              is_massless(link) ? "-" : figure(link.radius_of_gyration)});
    }
    return table;
}

/// The label stands in the first row only.
void add_mass_rows(Table& table, const std::string& label, const LinkInertia& link,
                   const EquivalentMasses& masses, const Model& model) {
    const double size = own_size(model) + link.radius_of_gyration;
    for (const EquivalentMass& each : masses) {
        table.rows.push_back({&each == masses.data() ? label : "", figure(each.mass, link.mass),
                              coordinates(each.at, model.planar, size)});
    }
}

void add_masses_at_joints(Document& document, const std::vector<LinkInertia>& links,
                          const Model& model, std::optional<MassesAtJoint> LinkInertia::*kind,
                          const std::string& lead) {
    Table table{{{"Link (joint)", "Mass", "At"}}};
    for (const LinkInertia& link : links) {
        if (const auto& set = link.*kind)
            add_mass_rows(table, link.link + " (" + set->joint + ")", link, set->masses, model);
    }
    if (table.rows.size() == 1) return;
    document.emplace_back(Paragraph{lead});
    document.emplace_back(table);
}

void add_point_masses(Document& document, const std::vector<LinkInertia>& links,
                      const Model& model) {
    const bool planar = model.planar;
    document.emplace_back(Heading{2, "Equivalent point masses"});
    document.emplace_back(Paragraph{
        std::string("Each set has its link's mass, centre of mass and inertia, so it shakes the "
                    "frame just as the link does. ") +
        (planar ? "A planar model gives only the moment about z, so each plate is taken to be "
                  "spread alike along x and y. "
                : "") +
        "Masses are in kg, and points in metres at the model's pose:"});
    Table table{{{"Link", "Mass", "At"}}};
    for (const LinkInertia& link : links) add_mass_rows(table, link.link, link, link.masses, model);
    document.emplace_back(table);
    add_masses_at_joints(document, links, model, &LinkInertia::two,
                         planar
                             ? "For motion in the plane two masses are enough, and the first "
                               "can be at a joint (Romero 2023):"
                             : "A rod's first mass can be at a joint on its line (Romero 2023):");
    add_masses_at_joints(document, links, model, &LinkInertia::seven,
                         "Chaudhary and Saha (2008) use seven masses, at corners of a box. Here "
                         "the box is centred on the joint named, with edges along the world's "
                         "axes. These masses may be negative although the link is a real body:");
}

}  // namespace

std::string shape_name(MassShape shape) {
    constexpr std::array names{"massless", "point mass", "thin rod", "plate", "solid"};
    return names.at(static_cast<std::size_t>(shape));
}

Document inertias_section(const Model& model, const Inspection& inspection) {
    const std::vector<LinkInertia>& links = inspection.inertias;
    Document document{Heading{2, "Inertias"}};
    if (std::ranges::all_of(links, is_massless)) {
        document.emplace_back(
            Paragraph{"Every link is massless. Give each a mass, com and inertia under \"links\" "
                      "to have them checked and turned into point masses."});
        return document;
    }
    document.emplace_back(Paragraph{
        std::string("Every inertia is that of a body that can exist. Masses are in kg, and moments "
                    "in kg m^2 about the centre of mass. The radius of gyration is in metres") +
        (model.planar ? ":" : ", about the axis of the largest moment:")});
    document.emplace_back(soundness_table(links, model.planar));
    add_point_masses(document, links, model);
    return document;
}

}  // namespace poise
