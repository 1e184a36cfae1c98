#include <pram/lab/experiments/grid.hpp>

#include <doctest/doctest.h>

#include <pram/sim/errors.hpp>

namespace pram::lab {
namespace {

std::string error_of(const std::string& text) {
  try {
    Formula(text, "here")({{"n", 8}, {"nn", 1}});
  } catch (const BadInput& error) {
    return error.what();
  }
  return "no error";
}

// The column that the last line's caret points at.
std::size_t caret_of(const std::string& text) {
  const std::string error = error_of(text);
  REQUIRE(error.ends_with('^'));
  return error.size() - error.rfind('\n') - 4;
}

std::string points_of(const std::string& gen, const std::vector<std::string>& settings = {}) {
  std::string text;
  for (const GridPoint& point : Grid(gen, settings, "here").points()) {
    text += (text.empty() ? "" : "; ") + point.recipe;
    for (const std::string& setting : point.settings) text += " " + setting;
  }
  return text;
}

TEST_CASE("formulas") {
  const Variables variables{{"n", 1024}, {"t", 1}, {"set_up.work", 7}};
  const auto value = [&](const char* text) { return Formula(text, "here")(variables); };
  CHECK(value("n^2 * log(n)^2 / 4") == 1024 * 1024 * 25);
  CHECK(value("log(t)") == 1);
  CHECK(value("max(sqrt(n), 40) + ceil(0.5) + set_up.work") == 48);
  CHECK(value("block(2^20)") == 160);
}

TEST_CASE("a wrong formula is pointed at") {
  CHECK(error_of("n * k") == "here: unknown name 'k'; here there are n, nn\n  n * k\n      ^");
  CHECK(caret_of("nn * log(l)") == 9);
  CHECK(caret_of("n log(n)") == 2);
  CHECK(caret_of("2 n") == 2);
  CHECK(caret_of("n * * 2") == 4);
  CHECK(caret_of("lg(n)") == 2);
  CHECK(caret_of("n²") == 1);
  CHECK(caret_of("n = 2") == 2);
  CHECK(caret_of("n, 2") == 1);
  CHECK(caret_of("log(n") == 5);
  CHECK(error_of("1 / (n - 8)").starts_with("here: the value is not a finite number, n = 8"));
}

TEST_CASE("ranges, lists and formulas of earlier keys") {
  CHECK(points_of("a:n=2^2..2^4") == "a:n=4; a:n=8; a:n=16");
  CHECK(points_of("a:n=10..1e3:x10") == "a:n=10; a:n=100; a:n=1000");
  CHECK(points_of("a:n=1..8:+3") == "a:n=1; a:n=4; a:n=7");
  CHECK(points_of("a:m=max(n,6)*2,n=8,4") == "a:n=4,m=12; a:n=8,m=16");
  CHECK(points_of("a:n=1000", {"t=1,2", "l=t*n^(1/3)"}) == "a:n=1000 t=1 l=10; a:n=1000 t=2 l=20");
  CHECK(points_of("a:n=1,w=-9007199254740993") == "a:n=1,w=-9007199254740993");
}

TEST_CASE("a bad grid is refused") {
  for (const std::string gen :
       {"a", "a:m=3", "a:4", "a:n=", "a:n=8..4", "a:n=0..4", "a:n=1..4:x1", "a:n=1..4:2", "a:n=2.5",
        "a:n=2^70", "a:n=1,n=2", "a:n=m", "a:n=1..", "a:n=1..1e9:+1"}) {
    CAPTURE(gen);
    CHECK_THROWS_AS(points_of(gen), BadInput);
  }
}

}  // namespace
}  // namespace pram::lab
