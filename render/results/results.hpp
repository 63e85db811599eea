#pragma once

// Each verb's result as people and scripts see it: the answer, the picture and the remarks.

#include <ostream>
#include <string>
#include <vector>

#include "render/markup/document.hpp"
#include "verbs/convert.hpp"
#include "verbs/decouple.hpp"
#include "verbs/inspect.hpp"
#include "verbs/report.hpp"
#include "verbs/sweep.hpp"
#include "verbs/synthesize.hpp"
#include "verbs/trace.hpp"
#include "verbs/verify.hpp"

namespace poise {

std::string rendered(const verbs::Verdicts& result, Format format);
/// Empty for a certificate that proves nothing, except as JSON.
std::string rendered(const verbs::Verification& claim, Format format);
std::string rendered(const verbs::Findings& result, Format format);
std::string rendered(const verbs::Simulation& result, Format format);
/// A trade-off's text is CSV.
std::string rendered(const verbs::Optimization& result, Format format);
std::string rendered(const Synthesis& result, Format format);
std::string rendered(const arms::Study& result, Format format);
std::string rendered(const ReactionlessPath& result, Format format);
/// Its text is CSV.
std::string rendered(const SweepTable& result, Format format);
/// Its text is a page of HTML.
std::string rendered(const verbs::Report& result, Format format);
/// Its text is YAML. A robot's file has only its own format.
std::string rendered(const verbs::Conversion& result, Format format);

// Whole SVG files. Each throws InputError if there is nothing to draw.

std::string svg_of(const verbs::Verdicts& result);
std::string svg_of(const verbs::Simulation& result);
std::string svg_of(const verbs::Optimization& result);
std::string svg_of(const SweepTable& result);
std::string svg_of(const verbs::Report& result);

/// The loads at each pose of the workspace, or else at each time step.
void write_csv(std::ostream& out, const verbs::Simulation& result);
/// The first line of a sweep's CSV, and each further one.
std::string csv_header(const SweepTable& sweep);
std::string csv_line(const SweepRow& row, SweepTask task);

// Sentences for a reader who may not see the answer's text. Their options are still marks.

std::string sentence_of(const verbs::Notice& notice);
std::string sentence_of(const verbs::Problem& problem);
std::vector<std::string> remarks_on(const verbs::Simulation& result);
std::vector<std::string> remarks_on(const verbs::Optimization& result);
std::vector<std::string> remarks_on(const verbs::SweepStart& start);
std::vector<std::string> remarks_on(const SweepTable& result);
std::vector<std::string> remarks_on(const verbs::Report& result);

}  // namespace poise
