// Writes a design into the text of the file that its model came from.

#include <fmt/core.h>

#include <algorithm>

#include "algebra/exact/sign.hpp"
#include "algebra/text/spelling.hpp"
#include "base/errors.hpp"
#include "formats/model/import.hpp"
#include "formats/robot/robot.hpp"
#include "kinematics/model/parts.hpp"

namespace poise {
namespace importing {
namespace {

struct TextEdit {
    std::size_t begin = 0;
    std::size_t end = 0;
    std::string text;
};

Row without_noise(Row values) {
    constexpr double last_digits = 1e-15;
    const double noise = last_digits * norm(values);
    for (Scalar& x : values) x = std::abs(to_double(x)) < noise ? Scalar() : x;
    return values;
}

/// The inertia as the format writes it, in lines with no margin.
std::string inertial_text(const std::string& format, Inertia inertia) {
    inertia.com = without_noise(inertia.com);
    const double mass = to_double(inertia.mass);
    const std::string at = fmt::format("{} {} {}", to_double(inertia.com[0]),
                                       to_double(inertia.com[1]), to_double(inertia.com[2]));
    const Row entries = without_noise(entries_of(inertia.tensor));
    const auto e = [&](std::size_t k) { return to_double(entries[k]); };
    if (format == "mujoco") {
        const bool full = !is_zero(Row(entries.begin() + 3, entries.end()));
        return fmt::format(R"(<inertial pos="{}" mass="{}" {}="{} {} {}{}"/>)", at, mass,
                           full ? "fullinertia" : "diaginertia", e(0), e(1), e(2),
                           full ? fmt::format(" {} {} {}", e(3), e(4), e(5)) : "");
    }
    if (format == "robot") {
        return fmt::format(R"(<inertial>
  <origin xyz="{}" rpy="0 0 0"/>
  <mass value="{}"/>
  <inertia ixx="{}" ixy="{}" ixz="{}" iyy="{}" iyz="{}" izz="{}"/>
</inertial>)",
                           at, mass, e(0), e(3), e(4), e(1), e(5), e(2));
    }
    return fmt::format(R"(<inertial>
  <pose>{} 0 0 0</pose>
  <mass>{}</mass>
  <inertia>
    <ixx>{}</ixx> <iyy>{}</iyy> <izz>{}</izz>
    <ixy>{}</ixy> <ixz>{}</ixz> <iyz>{}</iyz>
  </inertia>
</inertial>)",
                       at, mass, e(0), e(1), e(2), e(3), e(4), e(5));
}

std::string with_breaks(const std::string& text, const std::string& line_break) {
    std::string result;
    for (const char c : text) result += c == '\n' ? line_break : std::string(1, c);
    return result;
}

/// A line break, and the margin of the line on which the element starts.
std::string break_before(const std::string& text, const XmlNode& element) {
    const std::size_t start = text.rfind('\n', element.begin) + 1;
    return "\n" + text.substr(start, text.find_first_not_of(" \t", start) - start);
}

void check_writable(const ImportedFile& file, const XmlNode& element) {
    if (element.path == file.root.path) return;
    element.fail(
        "this would have to change, but stands in an included file. Open that file itself, or "
        "write the design as YAML.");
}

TextEdit inertial_edit(const ImportedFile& file, const XmlNode& link, const Inertia& inertia) {
    check_writable(file, link);
    const std::string text = inertial_text(file.root.tag, inertia);
    if (const XmlNode* old = link.child("inertial")) {
        check_writable(file, *old);
        return {old->begin, old->end, with_breaks(text, break_before(file.text, *old))};
    }
    for (const XmlNode* frame : link.all("frame")) {
        if (frame->child("inertial") != nullptr)
            frame->fail("move the <inertial> out of this frame, or write the design as YAML");
    }
    const std::string margin = break_before(file.text, link);
    const std::string inner = with_breaks("\n" + text, margin + "  ");
    if (link.content != link.end) return {link.content, link.content, inner};
    return {link.end - 2, link.end,
            fmt::format(">{}{}</{}>", inner, margin,
                        file.text.substr(link.begin + 1, link.tag.size()))};
}

/// Takes an attribute out of an opening tag.
void drop_attribute(const ImportedFile& file, const XmlNode& element, const std::string& key,
                    std::vector<TextEdit>& edits) {
    check_writable(file, element);
    const std::string tag = file.text.substr(element.begin, element.content - element.begin);
    const std::size_t begin = element.begin + lower_case(tag).find(key);
    const std::size_t quote = file.text.find_first_of("\"'", begin);
    edits.push_back({begin - 1, file.text.find(file.text[quote], quote + 1) + 1, ""});
}

bool same_inertia(const std::optional<Inertia>& a, const std::optional<Inertia>& b) {
    const auto numbers = [](const std::optional<Inertia>& inertia) {
        return inertia ? parameters_about(*inertia, Row(3), false) : Row(10);
    };
    constexpr double rounding = 1e-13;
    return norm(added(numbers(a), Scalar(-1), numbers(b))) <= rounding * norm(numbers(a));
}

/// The body that names the link takes the change. If no body could have what that leaves it, it
/// takes the whole link's mass, and the bodies fixed to it none.
void share_out(const ImportedFile& file, const std::vector<std::size_t>& carriers,
               std::size_t carrier, const Inertia& whole,
               std::map<std::size_t, Inertia>& inertias) {
    std::vector<Inertia> parts{whole};
    std::vector<std::size_t> others;
    for (std::size_t k = 0; k < carriers.size(); ++k) {
        const auto& inertia = file.robot.bodies[k].inertia;
        if (k == carrier || carriers[k] != carrier || !inertia || inertia->mass.is_zero()) continue;
        Inertia& part = parts.emplace_back(placed(*inertia, file.pose.poses[k]));
        part.mass = -part.mass;
        for (Row& row : part.tensor) row = scaled(row, Scalar(-1));
        others.push_back(k);
    }
    Inertia own = combined(parts);
    if (sign(own.mass) != Sign::positive || !is_physical(own.tensor)) {
        own = whole;
        for (const std::size_t k : others) inertias.insert_or_assign(k, point_mass(0, Row(3)));
    }
    inertias.insert_or_assign(carrier, placed(own, file.pose.poses[carrier].inverse()));
}

/// The bodies whose inertials are to be written, in their own frames.
std::map<std::size_t, Inertia> new_inertias(const ImportedFile& file, const Model& model,
                                            const Model& design) {
    const Robot& robot = file.robot;
    const std::vector<std::size_t> carriers = carriers_of(robot, file.pose);
    std::map<std::string, std::size_t> named;
    std::map<std::size_t, Inertia> inertias;
    for (std::size_t k = 0; k < carriers.size(); ++k) {
        const RobotBody& body = robot.bodies[k];
        if (body.element == nullptr) continue;
        if (carriers[k] == k) named[link_name(robot, k)] = k;
        if (body.restated && body.inertia && body.unknown.empty())
            inertias.emplace(k, *body.inertia);
    }
    for (const Link& link : design.links) {
        const auto old = std::ranges::find(model.links, link.name, &Link::name);
        if (old != model.links.end() && same_inertia(old->inertia, link.inertia)) continue;
        if (!named.contains(link.name)) {
            throw InputError(
                fmt::format("{}: the design changes link {}, which this file does not have. Write "
                            "the design as YAML.",
                            file.root.path, quoted(link.name)));
        }
        share_out(file, carriers, named[link.name], link.inertia.value_or(point_mass(0, Row(3))),
                  inertias);
    }
    return inertias;
}

/// The text is in UTF-8 by now, whatever it declares.
void declare_utf8(const ImportedFile& file, std::vector<TextEdit>& edits) {
    const std::size_t declaration = file.text.find("<?xml");
    const std::size_t key = file.text.find("encoding", declaration);
    if (key >= std::min(file.root.begin, file.text.find("?>", declaration))) return;
    const std::size_t begin = file.text.find_first_of("\"'", key) + 1;
    const std::size_t end = file.text.find_first_of("\"'", begin);
    if (begin != 0 && end < file.root.begin && file.text.substr(begin, end - begin) != "utf-8")
        edits.push_back({begin, end, "UTF-8"});
}

}  // namespace
}  // namespace importing

bool is_same_format(const ImportedFile& file, const std::string& path) {
    const std::string name = lower_case(path);
    if (file.root.tag == "robot") return name.ends_with(".urdf");
    if (file.root.tag == "sdf") return name.ends_with(".sdf") || name.ends_with(".world");
    return name.ends_with(".xml") || name.ends_with(".mjcf");
}

std::vector<std::string> added_joints(const ImportedFile& file) { return file.closing_joints; }

std::string with_inertials(const ImportedFile& file, const Model& model, const Model& design) {
    using namespace importing;
    std::vector<TextEdit> edits;
    const Model at_pose = design.way_back.empty() ? design : moved(design, design.way_back);
    for (const auto& [body, inertia] : new_inertias(file, model, at_pose)) {
        if (file.root.tag == "mujoco" && inertia.mass.is_zero() &&
            file.robot.bodies[body].element->children.empty())
            continue;
        edits.push_back(inertial_edit(file, *file.robot.bodies[body].element, inertia));
    }
    // With these, MuJoCo would scale the new inertials or pass them over.
    for (const XmlNode* compiler : file.root.all("compiler")) {
        if (compiler->has("settotalmass")) drop_attribute(file, *compiler, "settotalmass", edits);
        if (lower_case(compiler->get("inertiafromgeom")) == "true")
            drop_attribute(file, *compiler, "inertiafromgeom", edits);
    }
    declare_utf8(file, edits);
    if (file.text.find(rounded_mark) == std::string::npos)
        edits.push_back({file.root.end, file.root.end, "\n" + rounded_mark});
    std::ranges::sort(edits, std::greater(), &TextEdit::begin);
    std::string text = file.text;
    for (const TextEdit& edit : edits) text.replace(edit.begin, edit.end - edit.begin, edit.text);
    return file.crlf ? with_breaks(text, "\r\n") : text;
}

}  // namespace poise
