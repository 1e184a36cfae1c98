// lex-bottleneck and binary-sssp against big integers, and the trees of Lemmas 6.4 to 6.6.
#include <set>

#include <fmt/core.h>
#include <boost/multiprecision/cpp_int.hpp>

#include <pram/algorithms/exotic/detail/tree_sums.hpp>
#include <pram/lab/topics/exotic/answers.hpp>
#include <pram/lab/topics/primitives/instances.hpp>
#include <pram/sim/load.hpp>
#include <pram/tests/support/graphs.hpp>

namespace pram::lab {
namespace {

using Big = boost::multiprecision::number<boost::multiprecision::cpp_int_backend<>,
                                          boost::multiprecision::et_off>;
using Terms = std::vector<ExoticPathsAnswer::Term>;

// From vertex 0, where the weight w means 2^(digits · w).
std::vector<std::optional<Big>> big_distances(const InputGraph& graph, int digits) {
  std::vector<std::optional<Big>> distances(graph.vertex_count());
  distances[0] = 0;
  for (bool changed = true; std::exchange(changed, false);) {
    for (Index arc = 0; arc < graph.arc_count(); ++arc) {
      if (!distances[graph.tails[arc]]) continue;
      const Big offer =
          *distances[graph.tails[arc]] + (Big(1) << digits * static_cast<int>(graph.weights[arc]));
      std::optional<Big>& known = distances[graph.heads[arc]];
      if (known && *known <= offer) continue;
      known = offer;
      changed = true;
    }
  }
  return distances;
}

ExoticPathsAnswer exotic_paths(const char* name, const Input& input,
                               std::vector<std::string> settings = {"sssp=tradeoff-dense"}) {
  const Algorithm& algorithm = find_algorithm(name);
  return test::check_everywhere(algorithm, make_job(algorithm, input, {std::move(settings)}))
      .answer.as<ExoticPathsAnswer>();
}

TEST_CASE("both problems match big integers, with every choice of SSSP") {
  for (std::uint64_t seed = 0; seed < test::seeds(200); ++seed) {
    if (seed % 8 == 5 || seed % 8 == 6) continue;  // too many digits for the reference
    CAPTURE(seed);
    const Input input = test::awkward_graph(seed);
    const char* const choices[] = {"dijkstra",       "parallel-dijkstra", "bellman-ford",
                                   "tradeoff-basic", "tradeoff-dense",    "tradeoff-dense",
                                   "tradeoff-dense"};
    const std::vector<std::string> settings{
        fmt::format("sssp={}", choices[seed % 7]), fmt::format("t={}", 1 + seed % 5),
        fmt::format("l={}", 1 + seed % 3), fmt::format("p={}", 2 + seed % 11)};
    // With 8 digits to a weight, no multiplicity spills into the next.
    for (const auto& [name, digits] : {std::pair{"lex-bottleneck", 8}, {"binary-sssp", 1}}) {
      const ExoticPathsAnswer found = exotic_paths(name, input, settings);
      const auto wanted = big_distances(*input.graph, digits);
      for (Index v = 0; v < input.n(); ++v) {
        REQUIRE(found.reached(v) == wanted[v].has_value());
        if (!found.reached(v)) continue;
        Big total = 0;
        for (const auto& [weight, count] : found.distance(v)) {
          total += Big(count) << digits * static_cast<int>(weight);
        }
        CHECK((total == *wanted[v]));
      }
    }
  }
}

TEST_CASE("every choice of SSSP on trees is an algorithm of its own") {
  const Input input = read_text("a b 2\nb c 2\na c 4\nc d 1\n", "graph.txt");
  for (const char* name : {"lex-bottleneck", "binary-sssp"}) {
    const Algorithm& algorithm = find_algorithm(name);
    const Parameter& sssp = algorithm.parameters.front();
    std::set<Int> works;
    for (const Choice& choice : sssp.choices) {
      CHECK(test::mentions(sssp.summary, choice.name));
      const Job job = make_job(algorithm, input, {{"sssp=" + choice.name}});
      works.insert(algorithm.run(job, SimulatorOptions{}).report.cost.work);
    }
    CHECK(works.size() == sssp.choices.size());
    CHECK_THROWS_AS(make_job(algorithm, input, {{"sssp=hopset-sssp"}}), BadInput);
  }
}

TEST_CASE("huge exponents are reported as given, and carries cross the gaps that they can") {
  const Int128 huge = power_of_ten(18);
  const Input input = read_text(
      "s a 1e18\na b 1e18\nb c 1000000000000000001\ns c "
      "1000000000000000003\nc d 5\nd e -9e37\ne f 9e37\n",
      "graph.txt");
  const ExoticPathsAnswer sums = exotic_paths("binary-sssp", input);
  CHECK((sums.distance(2) == Terms{{huge + 1, 1}}));
  CHECK((sums.distance(4) == Terms{{huge + 2, 1}, {5, 1}}));
  CHECK((sums.distance(6).size() == 4));
  CHECK((exotic_paths("lex-bottleneck", input).distance(3) == Terms{{huge + 1, 1}, {huge, 2}}));
}

TEST_CASE("many light arcs outweigh a heavy one in a sum, but never in the lexicographic order") {
  for (const int exponent : {4, 5, 6, 1000}) {
    std::string text = fmt::format("0 33 {}\n", exponent);
    for (int v = 0; v < 33; ++v) text += fmt::format("{} {} 0\n", v, v + 1);
    const Input input = read_text(text, "graph.txt");
    const Vertex end = *input.graph->labels.find("33");
    CHECK((exotic_paths("binary-sssp", input).distance(end) ==
           (exponent <= 5 ? Terms{{exponent, 1}} : Terms{{5, 1}, {0, 1}})));
    CHECK((exotic_paths("lex-bottleneck", input).distance(end) == Terms{{0, 33}}));
  }
}

TEST_CASE("decimals are weights, but not exponents") {
  const Input input = read_text("a b 0.5\nb c -0.25\na c 0.75\n", "graph.txt");
  CHECK((exotic_paths("lex-bottleneck", input).distance(2) == Terms{{50, 1}, {-25, 1}}));
  const Algorithm& binary = find_algorithm("binary-sssp");
  CHECK_THROWS_WITH_AS(binary.run(make_job(binary, input), SimulatorOptions{}),
                       doctest::Contains("whole number"), BadInput);
}

TEST_CASE("the check of exotic paths rejects wrong distances and parents") {
  const Input input = read_text("a b 2\nb c 2\na c 4\nd a 1\n", "graph.txt");
  for (const char* name : {"lex-bottleneck", "binary-sssp"}) {
    const Algorithm& algorithm = find_algorithm(name);
    const auto rejects = [&](const char* why, void (*spoil)(ExoticPathsAnswer&)) {
      ExoticPathsAnswer wrong = exotic_paths(name, input);
      spoil(wrong);
      CHECK(test::mentions(
          test::failure_of([&] { algorithm.verify(make_job(algorithm, input), wrong); }), why));
    };
    rejects("a shorter path", [](ExoticPathsAnswer& wrong) { wrong.trees[1] = wrong.trees[2]; });
    rejects("its parent", [](ExoticPathsAnswer& wrong) { wrong.trees[2] = wrong.trees[1]; });
    rejects("its parent", [](ExoticPathsAnswer& wrong) { wrong.parents[2] = 0; });
    rejects("its parent", [](ExoticPathsAnswer& wrong) { wrong.trees[3] = 0; });
    rejects("can be reached", [](ExoticPathsAnswer& wrong) { wrong.trees[2] = wrong.no_tree; });
  }
}

// Adds pairs of earlier trees, at random. Binary sums wrap at 2^8, which reaches every case of the
// carry rules, all ones included; a multiset is kept as digits of 8 bits.
TEST_CASE("Lemmas 6.4 to 6.6: trees add and compare as their values, with one identifier each") {
  for (const PathRule rule : {PathRule::lex_bottleneck, PathRule::powers_of_two}) {
    const bool binary = rule == PathRule::powers_of_two;
    const Index height = 3;
    Simulator m;
    pram::detail::SharedTrees<Simulator> trees(m, rule);
    const auto leaves = load(m, "leaves", 8, [](Index i) { return i; });
    std::vector<TreeId> ids =
        unload(m.run([&] { return single_leaves(m, trees, leaves, height); }));
    std::vector<std::uint64_t> values(8);
    for (int leaf = 0; leaf < 8; ++leaf) values[leaf] = 1ULL << (binary ? leaf : 8 * leaf);

    std::mt19937_64 bits(1);
    for (int batch = 0; batch < (binary ? 30 : 7); ++batch) {
      const auto sums = load(m, "sums", 100, [&](Index) {
        const std::size_t a = bits() % ids.size();
        const std::size_t b = bits() % ids.size();
        values.push_back(binary ? (values[a] + values[b]) % 256 : values[a] + values[b]);
        return pram::detail::TreeSum{ids[a], ids[b]};
      });
      for (const TreeId id : unload(m.run([&] { return add_trees(m, trees, sums, height); }))) {
        ids.push_back(id);
      }
    }
    if (binary) CHECK(std::set(values.begin(), values.end()).contains(255));
    Index wrong = 0;
    m.run([&] {
      for (std::size_t a = 0; a < ids.size(); ++a) {
        for (std::size_t b = a % 16; b < a; b += 16) {
          if ((ids[a] == ids[b]) != (values[a] == values[b])) ++wrong;
          if (trees.compare(ids[a], ids[b], height) != (values[a] <=> values[b])) ++wrong;
        }
      }
    });
    CHECK(wrong == 0);
  }
}

}  // namespace
}  // namespace pram::lab
