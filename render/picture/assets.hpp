#pragma once

// The files of formats/page/, which the build embeds.

namespace poise::page {

extern const char* const figure_css;
extern const char* const report_css;
extern const char* const report_js;

}  // namespace poise::page
