// The two near-list tradeoffs against Boost.Graph, over the whole range of their parameters.
#include <fmt/core.h>

#include <pram/lab/inputs/generators.hpp>
#include <pram/lab/topics/tradeoffs/jobs.hpp>
#include <pram/tests/support/graphs.hpp>

namespace pram::lab {
namespace {

Int observed_max(const Execution& run, const std::string& name) {
  for (const Observed& seen : run.report.observed) {
    if (seen.name == name) return seen.max;
  }
  return 0;
}

TEST_CASE("thousands of awkward graphs") {
  for (const char* name : {"tradeoff-sparse", "tradeoff-dense"}) {
    const Algorithm& algorithm = find_algorithm(name);
    int with_heavy = 0;
    int split = 0;
    for (std::uint64_t seed = 0; seed < 2500; ++seed) {
      CAPTURE(seed);
      const Input input = test::awkward_graph(seed, {.most_vertices = seed % 10 == 0 ? 70 : 25});
      std::mt19937_64 bits(seed);
      // Now and then a parameter goes up to n and beyond.
      const auto up_to = [&](Index most) {
        return bits() % (bits() % 16 == 0 ? input.n() + 2 : most);
      };
      const Job job = make_job(
          algorithm, input,
          {.settings = {fmt::format("t={}", 1 + up_to(7)), fmt::format("l={}", 1 + up_to(6)),
                        fmt::format("p={}", 2 + up_to(10))}});
      const Execution run = seed % 25 == 0 ? test::check_everywhere(algorithm, job)
                                           : algorithm.run(job, SimulatorOptions{});
      REQUIRE_NOTHROW(algorithm.verify(job, run.answer));
      REQUIRE((algorithm.run(job, ThreadsOptions{.threads = 2}).answer == run.answer));
      with_heavy += observed_max(run, "heavy") > 1 ? 1 : 0;
      split += observed_max(run, "split vertices") > input.n() ? 1 : 0;
    }
    CHECK(with_heavy > 500);
    CHECK((split > 200) == (algorithm.name == "tradeoff-sparse"));
  }
}

TEST_CASE("complete graphs, whose vertices are split into long chains") {
  for (const char* name : {"tradeoff-sparse", "tradeoff-dense"}) {
    const Algorithm& algorithm = find_algorithm(name);
    const Input input = generate(parse_recipe("complete:n=27,min_weight=0,max_weight=9"), 1);
    test::check_everywhere(algorithm,
                           make_job(algorithm, input, {.settings = {"t=3"}, .source = "5"}));
  }
}

TEST_CASE("a source with more arcs than are kept in order") {
  for (const char* name : {"tradeoff-basic", "tradeoff-sparse", "tradeoff-dense"}) {
    for (const char* t : {"t=1", "t=3"}) {
      const Algorithm& algorithm = find_algorithm(name);
      const Input input = generate(parse_recipe("random:n=150,m=900,min_weight=0,max_weight=3"), 1);
      test::check_everywhere(algorithm, make_job(algorithm, input, {.settings = {t}}));
    }
  }
}

TEST_CASE("tradeoff-sparse is shallower than sequential Dijkstra") {
  const Input input = generate(parse_recipe("random:n=2^10"), 1);
  const auto depth = [&](const char* name, const Request& request) {
    const Algorithm& algorithm = find_algorithm(name);
    return algorithm.run(make_job(algorithm, input, request), SimulatorOptions{}).report.cost.depth;
  };
  CHECK(depth("tradeoff-sparse", {{"t=16", "l=16", "p=256"}}) < depth("dijkstra", {}));
}

TEST_CASE("each gadget puts its vertices into H") {
  const auto largest_subgraph = [](const char* name, const std::string& family) {
    const Input input = generate(parse_recipe(family + ",for_t=4,for_l=2,for_p=20"), 1);
    const Algorithm& algorithm = find_algorithm(name);
    const Job job = make_job(algorithm, input, {{"t=4", "l=2", "p=20"}});
    return observed_max(test::check_everywhere(algorithm, job), "subgraph");
  };
  // The source and 5 vertices of its path, or its last 4; then owners, with rings of 5.
  CHECK(largest_subgraph("tradeoff-sparse", "ladders:n=120") == 5 + 1 + 3 * 2 * (1 + 5));
  CHECK(largest_subgraph("tradeoff-sparse", "bristles:n=500") == 5 + 4 * 10 * (1 + 5));
  CHECK(largest_subgraph("tradeoff-dense", "fans:n=220") == 5 + 1 + 2 * 4 * (1 + 4 * 5));
}

TEST_CASE("a discovery step does not touch all vertices") {
  // The source reaches a path of 60 vertices only, and one phase covers them all.
  for (const char* name : {"tradeoff-sparse", "tradeoff-dense"}) {
    const auto step_work = [&](Index n) {
      std::string text = fmt::format("p sp {} 59\n", n);
      for (int v = 1; v < 60; ++v) text += fmt::format("a {} {} 1\n", v, v + 1);
      const Input input = read_text(text, "path.gr");
      const Algorithm& algorithm = find_algorithm(name);
      Int work = 0;
      for (const PhaseCost& phase :
           algorithm.run(make_job(algorithm, input, {{"t=2", "l=100", "p=9"}}), SimulatorOptions{})
               .report.phases) {
        if (phase.name == "discover" || phase.name == "contract") work += phase.work;
      }
      return work;
    };
    CHECK(step_work(120) > 0);
    CHECK(step_work(120) == step_work(60'000));
  }
}

TEST_CASE("the memory guard follows the degrees and the split vertices") {
  const auto gigabytes = [](const char* name, const char* recipe, Int t) {
    const Input input = generate(parse_recipe(recipe), 1);
    return find_algorithm(name).memory({.input = input, .parameters = {{"t", t}}}) / 1e9;
  };
  CHECK(gigabytes("tradeoff-dense", "path:n=1000", 1000) < 1);
  CHECK(gigabytes("tradeoff-sparse", "complete:n=400", 1 << 14) > 100);
}

TEST_CASE("at fixed n the depth falls as t grows") {
  const Input input = generate(parse_recipe("random:n=512"), 1);
  for (const char* name : {"tradeoff-sparse", "tradeoff-dense"}) {
    const Algorithm& algorithm = find_algorithm(name);
    Int previous = no_limit;
    for (const int t : {1, 2, 4, 8}) {
      const Job job =
          make_job(algorithm, input, {{fmt::format("t={}", t), "l=8", fmt::format("p={}", 8 * t)}});
      const Int depth = algorithm.run(job, SimulatorOptions{}).report.cost.depth;
      CHECK(depth < std::exchange(previous, depth));
    }
  }
}

TEST_CASE("the defaults are the paper's, and a t outside a theorem's range is pointed out") {
  const auto job_of = [](const char* name, const Input& input, const Request& request = {}) {
    return make_job(find_algorithm(name), input, request);
  };
  const Input small = generate(parse_recipe("path:n=131071"), 1);
  const Input large = generate(parse_recipe("random:n=2^17,m=2^18"), 1);
  CHECK(job_of("tradeoff-dense", small).parameter("t") == 1);
  const Tradeoff dense = tradeoff_of(job_of("tradeoff-dense", large));
  CHECK(std::vector{dense.t, dense.l, dense.p} == std::vector<Index>{2, 2, 16});
  const Tradeoff sparse = tradeoff_of(job_of("tradeoff-sparse", large, {{"t=2"}}));
  CHECK(std::vector{sparse.l, sparse.p} == std::vector<Index>{16, 128});
  CHECK(job_of("tradeoff-sparse", large).parameter("t") == 4);

  const auto remark = find_algorithm("tradeoff-dense").remark;
  CHECK(test::mentions(remark(job_of("tradeoff-dense", small, {{"t=2"}})), "outside the range"));
  CHECK(remark(job_of("tradeoff-dense", large, {{"t=2"}})).empty());
}

}  // namespace
}  // namespace pram::lab
