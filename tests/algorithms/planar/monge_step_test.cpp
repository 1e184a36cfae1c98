#include <pram/lab/topics/primitives/answers.hpp>
#include <pram/tests/support/observed.hpp>
#include <pram/tests/support/planar_graphs.hpp>

namespace pram::lab {
namespace {

Input labelled_matrix(const std::string& text) {
  return read_text(text, "step.txt", {.kind = find_algorithm("monge-step").input_kind()});
}

TEST_CASE("monge-step on one hole, and on matrices that are not Monge") {
  const Algorithm& step = find_algorithm("monge-step");
  for (std::uint64_t seed = 0; seed < test::seeds(24); ++seed) {
    CAPTURE(seed);
    const std::string family = seed % 2 == 0 ? "one-hole:n=" : "matrix:min_weight=-900,n=";
    const Input input =
        generate(parse_recipe(family + std::to_string(1 + 2 * seed)), seed, step.input_kind());
    const Execution monge = test::check_everywhere(step, make_job(step, input));
    CHECK((step.run(make_job(step, input, {{"step=plain"}}), SimulatorOptions{}).answer ==
           monge.answer));
    if (seed % 2 == 0) CHECK(test::observed(monge.report, "bad cells per vertex").max <= 1);
  }
}

TEST_CASE("monge-step keeps a label that nothing improves, and refuses other shapes") {
  const Algorithm& step = find_algorithm("monge-step");
  const auto stepped = [&](const std::string& text) {
    const Input input = labelled_matrix(text);
    return step.run(make_job(step, input), SimulatorOptions{}).answer.as<SequenceAnswer>();
  };
  CHECK((stepped("9 1.5\n4 9\n\n0 7\n") == SequenceAnswer{{0, 15}, 1}));
  CHECK_THROWS_WITH_AS(stepped("0 1\n1 0\n\n1 2 3\n"),
                       doctest::Contains("2 rows, 2 columns and 3 labels"), BadInput);
  CHECK_THROWS_WITH_AS(stepped("0 1 2\n1 0 2\n\n1 2\n"), doctest::Contains("3 columns"), BadInput);
  CHECK_THROWS_WITH_AS(stepped("0 5e18\n1 0\n\n1 2\n"), doctest::Contains("64 bits"), BadInput);
}

}  // namespace
}  // namespace pram::lab
