#include "cli/suffixes.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <filesystem>
#include <map>
#include <vector>

#include "algebra/text/spelling.hpp"
#include "base/errors.hpp"
#include "base/files.hpp"

namespace poise::cli {
namespace {

using FormatNames = std::vector<std::string>;

/// Each format, with its usual suffix first. Any other suffix, .txt among them, says nothing.
const std::map<std::string, FormatNames> suffixes_by_format{
    {"YAML", {".yaml", ".yml"}},
    {"JSON", {".json"}},
    {"Markdown", {".md", ".markdown"}},
    {"LaTeX", {".tex", ".latex"}},
    {"HTML", {".html", ".htm", ".xhtml"}},
    {"CSV", {".csv"}},
    {"SVG", {".svg"}},
    {"URDF", {".urdf"}},
    {"MJCF", {".mjcf"}},
    {"XML", {".xml"}},
    {"SDF", {".sdf", ".world"}},
    {"DXF", {".dxf"}},
    {"STEP", {".step", ".stp"}},
    {"STL", {".stl"}},
    {"IGES", {".iges", ".igs"}},
    {"PDF", {".pdf"}},
    {"TSV", {".tsv"}},
    {"TOML", {".toml"}},
    {"PostScript", {".ps", ".eps"}},
    {"a CAD program's format",
     {".dwg", ".sldprt", ".sldasm", ".ipt", ".iam", ".f3d", ".fcstd", ".scad", ".x_t", ".x_b",
      ".sat", ".brep", ".3dm", ".catpart", ".prt", ".jt", ".gcode"}},
    {"a mesh or a scene",
     {".obj", ".3mf", ".ply", ".dae", ".gltf", ".glb", ".fbx", ".usd", ".usda", ".usdc", ".usdz",
      ".wrl", ".vtk", ".blend", ".xacro", ".mjb"}},
    {"an image or a film",
     {".png", ".jpg", ".jpeg", ".gif", ".bmp", ".tif", ".tiff", ".webp", ".emf", ".svgz", ".mp4",
      ".webm", ".avi", ".mov"}},
    {"an office document",
     {".xlsx", ".xls", ".ods", ".docx", ".doc", ".odt", ".rtf", ".pptx", ".ppt"}},
    {"a binary table", {".mat", ".npy", ".npz", ".h5", ".hdf5", ".parquet", ".pkl", ".sqlite"}},
    {"a program", {".py", ".ipynb", ".m", ".js", ".c", ".cpp"}},
    {"an archive", {".zip", ".gz", ".bz2", ".xz", ".zst", ".tar", ".tgz", ".7z"}}};

const std::map<std::string, Format> answer_formats{
    {"JSON", Format::json}, {"Markdown", Format::markdown}, {"LaTeX", Format::latex}};

/// Empty for a suffix that says nothing.
std::string format_named_by(const std::string& path) {
    const std::string suffix = suffix_of(path);
    for (const auto& [format, suffixes] : suffixes_by_format) {
        if (std::ranges::count(suffixes, suffix) != 0) return format;
    }
    return "";
}

/// `also` are formats that what is written happens to satisfy, as JSON does YAML.
void require_format(const std::string& writer, const std::string& path, const FormatNames& written,
                    const FormatNames& also = {}, const std::string& advice = "") {
    const std::string format = format_named_by(path);
    if (format.empty() ||
        std::ranges::count(written, format) + std::ranges::count(also, format) > 0)
        return;
    FormatNames suffixes;
    for (const std::string& each : written)
        suffixes.push_back(each == "text" ? ".txt" : suffixes_by_format.at(each).front());
    std::error_code ignored;
    const char* loss =
        std::filesystem::exists(path, ignored) ? ", and it would overwrite this file" : "";
    throw InputError(fmt::format("{}: {} names {}, which {} does not write{}. Use {}.{}", path,
                                 suffix_of(path), format, writer, loss, listed(suffixes, "or"),
                                 advice));
}

void match_design(const std::string& verb, const std::string& path) {
    if (const std::string format = format_named_by(path); format == "LaTeX" || format == "Markdown")
        throw InputError(fmt::format(
            "-o takes the design, as a model. To save the answer, write > {} in its place.", path));
    // Whether SDF can be written depends on the model.
    require_format(verb + " -o", path, {"YAML", "JSON", "URDF", "XML"}, {"MJCF", "SDF"});
}

/// `own` is what the verb writes by default.
void match_answer(const std::string& verb, const std::string& own, Invocation& invocation) {
    const std::string format = format_named_by(invocation.files.output);
    const bool converts = verb == "convert";
    if (converts && (format == "URDF" || format == "MJCF" || format == "XML" || format == "SDF"))
        return;
    if (invocation.format == Format::text && answer_formats.contains(format))
        invocation.format = answer_formats.at(format);
    for (const auto& [name, each] : answer_formats) {
        if (each != invocation.format) continue;
        return require_format(verb + " --format " + lower_case(name), invocation.files.output,
                              {name}, {each == Format::json ? "YAML" : ""});
    }
    FormatNames written{own, "JSON", "Markdown", "LaTeX"};
    if (converts) written.insert(written.end(), {"URDF", "XML"});
    const bool has_own_option = verb == "simulate" && (format == "CSV" || format == "SVG");
    require_format(verb + " -o", invocation.files.output, written, {},
                   has_own_option ? " For that, give --" + lower_case(format) + " FILE." : "");
}

}  // namespace

void match_suffixes(const std::string& verb, bool trades, Invocation& invocation) {
    require_format("--csv", invocation.files.csv, {"CSV"});
    require_format("--svg", invocation.files.svg, {"SVG"}, {"XML"});
    require_format("--certificate", invocation.files.certificate, {"JSON"}, {"YAML"});
    if (trades || verb == "sweep")
        return match_answer(trades ? verb + " --pareto" : verb, "CSV", invocation);
    if (verb == "optimize" || verb == "synthesize" || verb == "decouple" || verb == "trace")
        return match_design(verb, invocation.files.output);
    match_answer(verb, verb == "report" ? "HTML" : verb == "convert" ? "YAML" : "text", invocation);
}

}  // namespace poise::cli
