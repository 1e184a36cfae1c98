#include <pram/algorithms/apsp/repeated_squaring.hpp>
#include <pram/lab/catalog/load_graph.hpp>
#include <pram/lab/topics/apsp/answers.hpp>
#include <pram/tests/support/graphs.hpp>
#include <pram/tests/support/opaque_weight.hpp>

namespace pram::lab {
namespace {

Answer with_opaque_weights(const Input& input) {
  Inspector m({.model = Model::crew});
  const auto graph = load_graph<test::Opaque>(m, *input.graph, test::OpaqueKey::hide);
  const auto result = m.run([&] { return repeated_squaring(m, graph); });
  if (!result.negative_cycle.empty()) return NegativeCycleAnswer{unload(result.negative_cycle)};
  AllPairsAnswer answer;
  for (const auto& distance : unload(result.distances)) {
    answer.matrix.push_back(distance.finite() ? test::OpaqueKey::reveal(distance.weight())
                                              : unreachable);
  }
  return answer;
}

TEST_CASE("repeated-squaring on awkward graphs, with integer and with opaque weights") {
  const Algorithm& algorithm = find_algorithm("repeated-squaring");
  int cycles = 0;
  for (std::uint64_t seed = 0; seed < test::seeds(60); ++seed) {
    CAPTURE(seed);
    const Input input = test::awkward_graph(seed, {.most_vertices = 18, .weights = Weights::any});
    const Answer answer = test::check_everywhere(algorithm, make_job(algorithm, input)).answer;
    CHECK((with_opaque_weights(input) == answer));
    cycles += answer.find<NegativeCycleAnswer>() != nullptr ? 1 : 0;
  }
  if (!test::plain_threads_only) CHECK(cycles >= 5);
}

TEST_CASE("infinity stays infinite beside the largest weights that each width takes") {
  const Algorithm& algorithm = find_algorithm("repeated-squaring");
  for (const char* weight : {"-29826160", "-128102389400760774", "-1e36"}) {
    std::string path;
    for (int v = 1; v < 9; ++v)
      path += std::to_string(v) + ' ' + std::to_string(v + 1) + ' ' + weight + '\n';
    const Input input = read_text(path, "path.txt");
    test::check_everywhere(algorithm, make_job(algorithm, input));
  }
}

}  // namespace
}  // namespace pram::lab
