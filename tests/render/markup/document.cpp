#include "render/markup/document.hpp"

#include <boost/test/unit_test.hpp>
#include <sstream>

#include "algebra/text/spelling.hpp"
#include "render/markup/latex_math.hpp"

using namespace poise;

namespace {

std::size_t widest_line(const std::string& text) {
    std::size_t widest = 0;
    std::istringstream lines(text);
    for (std::string line; std::getline(lines, line);) widest = std::max(widest, width_of(line));
    return widest;
}

/// Without spaces, line breaks and the marks of split words.
std::string squeezed(std::string text) {
    std::erase_if(text, [](char c) { return c == ' ' || c == '\n' || c == '\\'; });
    return text;
}

std::string repeated(const std::string& piece, std::size_t count) {
    std::string text;
    for (std::size_t k = 0; k < count; ++k) text += piece;
    return text;
}

}  // namespace

BOOST_AUTO_TEST_SUITE(documents)

BOOST_AUTO_TEST_CASE(text_fits_the_page_and_loses_nothing) {
    for (const char* piece : {"7", "α", "x*", "word ", "(a + b)*", "a - ", "β/"}) {
        for (const std::size_t count : {1U, 38U, 75U, 76U, 77U, 78U, 79U, 80U, 81U, 160U, 500U}) {
            const std::string text = repeated(piece, count) + "1";
            BOOST_TEST_INFO_SCOPE(text);
            for (const Block& block : Document{Heading{3, text}, Paragraph{math(text)},
                                               Formulas{{text}}, Table{{{math(text)}}}}) {
                const std::string written = write_text({block});
                BOOST_TEST(widest_line(written) <= 80U);
                BOOST_TEST(squeezed(written) == squeezed(text));
            }
            BOOST_TEST(widest_line(write_text({Table{{{text, "two words", text}}}})) <= 80U);
        }
    }
}

BOOST_AUTO_TEST_CASE(a_short_formula_stays_on_one_line) {
    const std::string lead = repeated("word ", 14) + "when";
    BOOST_TEST(write_text({Paragraph{lead + " " + math("d^2 > 2*l^2")}}) ==
               lead + "\nd^2 > 2*l^2\n");
}

BOOST_AUTO_TEST_CASE(a_long_formula_breaks_before_its_signs) {
    const std::vector<std::string> expected{"first*x", "    + (a - b)*y", "    - last = 0"};
    BOOST_TEST(wrapped_formula("first*x + (a - b)*y - last = 0", 16) == expected,
               boost::test_tools::per_element());
}

BOOST_AUTO_TEST_CASE(markdown_escapes_text_but_not_formulas) {
    BOOST_TEST(write_markdown({Heading{2, "a_b"}, Table{{{"x|y", math("a_b*c")}, {"", "<1>"}}}}) ==
               "## a\\_b\n\n| x\\|y | `a_b*c` |\n|---|---|\n|  | \\<1\\> |\n");
}

BOOST_AUTO_TEST_CASE(latex_sets_infix_as_mathematics) {
    BOOST_TEST(latex_math("sqrt(x^(-1))") == "\\sqrt{x^{-1}}");
    BOOST_TEST(latex_math("sin(75deg)") == "\\sin(75{}^{\\circ})");
    BOOST_TEST(latex_math("1.5e-05") == "1.5\\times 10^{-5}{}");
    BOOST_TEST(latex_math("2e+10") == "2\\times 10^{10}{}");
    BOOST_TEST(latex_text("1 % of a_b") == "1 \\% of a\\_b");
    BOOST_TEST(latex_text("\"open\" --format m^2") == "``open'' -{}-format m\\textsuperscript{2}");
}

BOOST_AUTO_TEST_SUITE_END()
