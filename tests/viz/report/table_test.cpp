#include <pram/viz/report/table.hpp>

#include <doctest/doctest.h>

namespace pram::viz {
namespace {

Table one_row(const std::vector<std::string>& cells) {
  return {std::vector<std::string>(cells.size(), "h"), {cells}};
}

TEST_CASE("CSV quotes separators, and disarms formulas but not negative numbers") {
  CHECK(as_csv(one_row({"a,\"b\"", "=1+1", " @x", "-5", "-5+x", "two\nlines", ""})) ==
        "h,h,h,h,h,h,h\n\"a,\"\"b\"\"\",'=1+1,\"' @x\",-5,'-5+x,two lines,\n");
  CHECK(as_csv(one_row({"a;b", "-1e-05", "-inf", "\u00a0=1"})) ==
        "h,h,h,h\n\"a;b\",-1e-05,'-inf,\"'\u00a0=1\"\n");
}

TEST_CASE("Markdown holds no markup") {
  CHECK(as_markdown(one_row({"a|b", "<b>*[x](y)`"})) ==
        "| h | h |\n| --- | --- |\n| a\\|b | \\<b\\>\\*\\[x](y)\\` |\n");
}

TEST_CASE("LaTeX holds no commands") {
  CHECK(as_latex(one_row({"[\\input{x}", "50% & $_^ ≤"})) ==
        "\\begin{tabular}{ll}\n\\hline\nh & h \\\\\n\\hline\n"
        "{[}\\textbackslash{}input\\{x\\} & 50\\% \\& \\$\\_\\textasciicircum{} $\\le$ \\\\\n"
        "\\hline\n\\end{tabular}\n");
}

TEST_CASE("text is aligned") {
  CHECK(as_text(one_row({"long", ""})) == "h     h\nlong\n");
}

}  // namespace
}  // namespace pram::viz
