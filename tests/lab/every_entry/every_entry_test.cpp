// Runs every entry of the catalog. This is what takes the algorithms through the sanitizers.
#include <pram/lab/catalog/execute.hpp>
#include <pram/lab/inputs/generators.hpp>
#include <pram/tests/support/graphs.hpp>

namespace pram::lab {
namespace {

void check(const Algorithm& algorithm, const Job& job) {
  if constexpr (threads_only) {
    CAPTURE(algorithm.name);
    const Answer answer = algorithm.run(job, test::thread_settings().back()).answer;
    CHECK_NOTHROW(algorithm.verify(job, answer));
  } else {
    test::check_everywhere(algorithm, job);
  }
}

TEST_CASE("every primitive, at the sizes where its blocks change") {
  for (const Algorithm& algorithm : algorithms()) {
    if (algorithm.problem != Problem::sequence) continue;
    for (const Index n : {1, 2, 7, 8, 9, 16, 17, 64, 65, 129, 1000, 20'000}) {
      if (test::plain_threads_only && n != 9 && n != 65) continue;
      if (threads_only && n > 1000) continue;
      CAPTURE(n);
      const Input input =
          generate(parse_recipe("array:min_weight=-40,max_weight=40,n=" + std::to_string(n)), n);
      check(algorithm, make_job(algorithm, input));
    }
  }
}

TEST_CASE("every entry on its own family, with each of its choices") {
  for (const Algorithm& algorithm : algorithms()) {
    const std::string size = test::plain_threads_only ? ":n=9" : ":n=16";
    const Input input = generate(parse_recipe(algorithm.sample_family() + size), 2);
    check(algorithm, make_job(algorithm, input));
    for (const Parameter& parameter : algorithm.parameters) {
      for (std::size_t i = 1; i < parameter.choices.size(); ++i) {
        const std::string setting = parameter.name + '=' + parameter.choices[i].name;
        if (setting == "variant=printed" || (threads_only && parameter.name == "sssp")) continue;
        CAPTURE(setting);
        try {
          check(algorithm, make_job(algorithm, input, {.settings = {setting}}));
        } catch (const BadInput&) {
          CHECK(parameter.name == "form");  // for another kind of graph
        }
      }
    }
  }
}

TEST_CASE("every entry that takes any graph, on awkward ones") {
  for (const Algorithm& algorithm : algorithms()) {
    if (algorithm.sample_family() != "random") continue;
    for (std::uint64_t seed = 0; seed < (test::plain_threads_only ? 4 : 8); ++seed) {
      CAPTURE(seed);
      const Input input =
          test::awkward_graph(seed, {.most_vertices = 12, .weights = algorithm.weights});
      try {
        check(algorithm, make_job(algorithm, input));
      } catch (const BadInput& refusal) {
        CHECK(test::mentions(refusal.what(), "128"));
      }
    }
  }
}

}  // namespace
}  // namespace pram::lab
