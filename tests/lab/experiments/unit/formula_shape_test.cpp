#include <pram/lab/experiments/formula_shape.hpp>

#include <doctest/doctest.h>

#include <pram/lab/experiments/formula.hpp>

namespace pram::lab {
namespace {

TEST_CASE("formulas are printed as in a paper") {
  CHECK(notation_of("n^2 * t") == "n² · t");
  CHECK(notation_of("n/t*log(n)^3") == "n/t · log³ n");
  CHECK(notation_of("m^(5/3)+n^1.5 - n^-1") == "m^(5/3) + n^1.5 − n^−1");
  CHECK(notation_of("sqrt(n) * sqrt(n*L)") == "√n · √(n · L)");
  CHECK(notation_of("log(log(n)) * log(n)^(2/3)") == "log(log n) · log(n)^(2/3)");
  CHECK(notation_of("2^3^n + min(n,1e+9)") == "2^3^n + min(n, 1e+9)");
}

TEST_CASE("a formula's terms") {
  using Terms = std::vector<std::string>;
  CHECK(terms_of("n - 1") == Terms{"n-1"});
  CHECK(terms_of("(n + m) * log(n + 1) + 1e+3") == Terms{"(n)*log(n+1)", "(m)*log(n+1)", "1e+3"});
  CHECK(terms_of("sqrt(max(n, t))") == Terms{"sqrt((n))", "sqrt((t))"});
}

TEST_CASE("the names inside logarithms can be held still") {
  CHECK(with_fixed_logs("n^log(3) * log(n / ln(t))^2 * t") ==
        "n^log(3)*log(fixed.n/ln(fixed.t))^2*t");
}

TEST_CASE("block keeps the values of the first release") {
  const Formula block("block(x)", "");
  for (const auto& [x, value] : {std::pair{1, 8},
                                 {7, 8},
                                 {8, 2},
                                 {16, 2},
                                 {17, 5},
                                 {128, 14},
                                 {1000, 50},
                                 {8192, 104},
                                 {1 << 20, 160}}) {
    CHECK(block({{"x", x}}) == value);
  }
}

}  // namespace
}  // namespace pram::lab
