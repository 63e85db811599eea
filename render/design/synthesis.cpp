#include "render/design/synthesis.hpp"

#include <fmt/core.h>

#include <cmath>

#include "algebra/text/spelling.hpp"
#include "kinematics/model/xyz.hpp"

namespace poise {
namespace {

/// What is this small beside `scale` is rounding.
std::string part_figure(double x, double scale = 0) {
    constexpr double rounding = 1e-12;
    return std::abs(x) <= rounding * scale ? "0" : fmt::format("{:.6g}", x);
}

std::string part_figure(std::complex<double> z, double scale) {
    const std::string real = part_figure(z.real(), scale);
    const std::string imaginary = part_figure(std::abs(z.imag()), scale);
    if (imaginary == "0") return part_figure(z.real(), scale);
    return fmt::format("{} {} {}i", real, z.imag() < 0 ? '-' : '+', imaginary);
}

std::string counted(std::size_t count, const std::string& noun) {
    return fmt::format("{} {}{}", count, noun, count == 1 ? "" : "s");
}

class Page {
  public:
    explicit Page(const Synthesis& synthesis)
        : of_(synthesis), chain_(synthesis.chain), linkage_(synthesis.linkage) {}

    Document document() && {
        const std::string& name = chain_.model.name;
        page_.emplace_back(Heading{1, name.empty() ? "Principal vector linkage" : name});
        add_verdict();
        for (const std::string& notice : of_.notices) say(notice);
        add_points();
        if (chain_.elements < links()) add_closing();
        if (links() < linkage_.parts.size()) add_bars();
        add_pins();
        if (of_.moments) add_moments(*of_.moments);
        return std::move(page_);
    }

  private:
    std::size_t links() const { return chain_.model.links.size(); }
    const std::string& pin(std::size_t k) const { return linkage_.pins[k].name; }
    const std::string& part(std::size_t k) const { return linkage_.parts[k].name; }
    void say(const std::string& text) { page_.emplace_back(Paragraph{text}); }
    void heading(const std::string& text) { page_.emplace_back(Heading{2, text}); }

    std::string point(std::size_t k) const {
        const Xyz at = to_xyz(linkage_.place(linkage_.pins[k].reach));
        const double scale = length(at);
        return fmt::format("({}, {}{})", part_figure(at.x, scale), part_figure(at.y, scale),
                           chain_.model.planar ? "" : ", " + part_figure(at.z, scale));
    }

    void add_verdict() {
        const SynthesisChecks& checks = of_.checks;
        say(fmt::format(
            "With {}, the centre of mass of all {} kg is always the joint {}, at {}. Pinned to the "
            "ground there, the linkage is force balanced with no counterweight.",
            counted(linkage_.parts.size() - links(), "added bar"), decimal(of_.mass),
            pin(linkage_.pivot), point(linkage_.pivot)));
        if (!of_.design) {
            say(fmt::format(
                "In space, ball joints alone do not keep a parallelogram in one plane, so there is "
                "no model. With the parallelograms imposed, the centre of mass stays within {:.1e} "
                "m of that joint at {} random poses.",
                checks.drift, checks.poses));
            return;
        }
        say(fmt::format(
            "Checked: classify finds {} and {}, which the masses meet {}. In simulate, the centre "
            "of mass stays within {:.1e} m of the pivot, and the shaking force within {:.1e} N.{}",
            counted(static_cast<std::size_t>(checks.mobility), "freedom"),
            counted(checks.conditions, "force condition"),
            checks.exact ? "exactly" : "in floating point", checks.drift, checks.shaking_force,
            checks.redundant_constraints == 0
                ? ""
                : fmt::format(" With {}, it moves only if its bars are made true.",
                              counted(static_cast<std::size_t>(checks.redundant_constraints),
                                      "redundant constraint"))));
    }

    void add_points() {
        heading("Principal points");
        say("Each is a pin on its link. The principal dimensions are its distances from the link's "
            "joints. Lengths are in m, and masses in kg.");
        Table table{{{"Link", "Pin", "At", "Dimensions"}}};
        for (std::size_t link = 0; link < chain_.elements; ++link) {
            const std::size_t own = chain_.ends.size() + link;
            std::vector<std::string> row{part(link), pin(own), point(own), ""};
            for (const std::size_t joint : chain_.joints_of(link)) {
                row[3] =
                    fmt::format("{} to {}", part_figure(distance(of_, {own, joint})), pin(joint));
                table.rows.push_back(row);
                row.assign(4, "");
            }
            if (chain_.ends.empty()) table.rows.push_back(row);
        }
        page_.emplace_back(std::move(table));
    }

    void add_closing() {
        heading("Equivalent masses");
        say("For force balance, a link that closes a loop acts as a mass at each of its joints. An "
            "imaginary part stands for mass off the line between them.");
        Table table{{{"Link", "Joint", "Mass"}}};
        for (std::size_t link = chain_.elements; link < links(); ++link) {
            const auto masses = equivalent_masses(of_, link);
            for (std::size_t k = 0; k < 2; ++k) {
                table.rows.push_back({part(link), pin(baseline(chain_, link).at(k)),
                                      part_figure(masses.at(k), std::abs(masses[0] + masses[1]))});
            }
        }
        page_.emplace_back(std::move(table));
    }

    void add_bars() {
        heading("Parts: bars");
        say("A bar is named by its two ends. Its centre of mass is measured from the first: along "
            "the bar, and to its left.");
        Table table{{{"Bar", "Length", "Turns with", "Mass", "Centre of mass"}}};
        for (std::size_t k = links(); k < linkage_.parts.size(); ++k) {
            const LinkagePart& bar = linkage_.parts[k];
            const double size = distance(of_, bar.ends);
            const auto [along, left] = measured_on(of_, bar.com, bar.ends);
            table.rows.push_back(
                {bar.name, part_figure(size), part(bar.turns_with),
                 part_figure(to_double(bar.mass)),
                 bar.mass.is_zero()
                     ? ""
                     : fmt::format("{}, {}", part_figure(along, size), part_figure(left, size))});
        }
        page_.emplace_back(std::move(table));
    }

    void add_pins() {
        heading("Parts: pins");
        Table table{{{"Pin", "At", "Joins"}}};
        for (std::size_t k = 0; k < linkage_.pins.size(); ++k) {
            std::vector<std::string> names;
            if (k == linkage_.pivot) names.push_back(ground);
            for (const std::size_t each : linkage_.pins[k].parts) names.push_back(part(each));
            table.rows.push_back({pin(k), point(k), listed(names)});
        }
        page_.emplace_back(std::move(table));
    }

    void add_moments(const MomentMatrix& matrix) {
        heading("Moment balance");
        std::vector<std::string> angles;
        Table table{{{"j", "k", "K_jk (kg m^2)"}}};
        for (std::size_t j = 0; j < links(); ++j) {
            const auto [from, to] = matrix.directions[j];
            angles.push_back(fmt::format("{} to {} for {}", pin(from), pin(to), part(j)));
            for (std::size_t k = j; k == j || k < chain_.elements; ++k) {
                const double scale = std::abs(matrix.entries[j][j] + matrix.entries[k][k]);
                table.rows.push_back({part(j), part(k), part_figure(matrix.entries[j][k], scale)});
            }
        }
        say(fmt::format(
            "The angular momentum is the sum of K_kk w_k over the links, and of Re[K_jk exp(i(t_k "
            "- t_j))] (w_j + w_k) over their pairs. K is Hermitian, w is the rate of t, and t is "
            "the direction from {}. The shaking moment vanishes only if these angles are coupled.",
            listed(angles)));
        page_.emplace_back(std::move(table));
    }

    const Synthesis& of_;
    const FloatingChain& chain_;
    const PrincipalLinkage& linkage_;
    Document page_;
};

}  // namespace

double distance(const Synthesis& synthesis, const std::array<std::size_t, 2>& pins) {
    return length(to_xyz(synthesis.linkage.span(pins[0], pins[1])));
}

std::array<double, 2> measured_on(const Synthesis& synthesis, const Reach& point,
                                  const std::array<std::size_t, 2>& pins) {
    const PrincipalLinkage& linkage = synthesis.linkage;
    const Row span = linkage.span(pins[0], pins[1]);
    const Row arm = total(added(point, -1, linkage.pins[pins[0]].reach));
    const Xyz normal = to_xyz(cross(span, arm));
    const double size = distance(synthesis, pins);
    return {to_double(dot(span, arm)) / size,
            (synthesis.chain.model.planar ? normal.z : length(normal)) / size};
}

std::array<std::complex<double>, 2> equivalent_masses(const Synthesis& synthesis,
                                                      std::size_t link) {
    const LinkagePart& part = synthesis.linkage.parts[link];
    const auto joints = baseline(synthesis.chain, link);
    const auto [along, left] = measured_on(synthesis, part.com, joints);
    const auto z = std::complex(along, left) / distance(synthesis, joints);
    return {to_double(part.mass) * (1.0 - z), to_double(part.mass) * z};
}

std::string write_synthesis(const Synthesis& synthesis, Format format) {
    return format == Format::json ? synthesis_json(synthesis)
                                  : write(Page(synthesis).document(), format);
}

}  // namespace poise
