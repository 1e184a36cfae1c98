#include <algorithm>
#include <cmath>

#include <pram/lab/catalog/load_graph.hpp>
#include <pram/lab/topics/planar/instances.hpp>
#include <pram/lab/topics/planar/jobs.hpp>
#include <pram/lab/topics/sssp/jobs.hpp>
#include <pram/tests/support/fussy_domain.hpp>
#include <pram/tests/support/observed.hpp>
#include <pram/tests/support/planar_graphs.hpp>

namespace pram::lab {
namespace {

using test::OpaqueKey;
using W = Weight<Inspector, Int128>;

struct Product {
  std::vector<Int128> minima;
  Report blocks;
  Cost cost;
};

// The least labels[u] + entry(u, v) for each v, by Monge blocks. `unreachable` labels are left out.
Product product(const std::vector<Int128>& entries, const std::vector<Int128>& labels,
                Direction direction) {
  const Index b = std::ssize(labels);
  Inspector m({.model = Model::crew});
  const Sums<W> sums;
  const auto matrix = load(m, "entries", b * b, [&](Index i) {
    return Length<W>{W(entries[i]), 0};
  });
  std::vector<Hop<W>> offers;
  for (Vertex u = 0; u < b; ++u) {
    if (labels[u] != unreachable) offers.push_back({{W(labels[u]), 0}, u});
  }
  const auto rows = load(m, "labels", offers);
  const auto bad = m.run([&] {
    Array<Inspector, Index> marks(m, "marks", b * b);
    pram::detail::mark_bad_cells<Inspector, Sums<W>>(m, {sums}, matrix.slice(), b, marks.slice());
    pram::detail::count_bad_cells(m, marks.slice(), b);
    return marks;
  });
  Product result{.blocks = m.report()};
  const auto best = m.run([&] {
    Array<Inspector, Hop<W>> minima(m, "minima", b);
    pram::detail::column_minima<Inspector, Sums<W>>(
        m,
        {{sums}, rows.slice(), matrix.slice(), {bad.slice(), b}, direction == Direction::backward},
        {0, rows.size()}, {0, b}, minima.slice());
    return minima;
  });
  result.cost = m.report().cost;
  for (const Hop<W>& offer : unload(best)) result.minima.push_back(offer.length.weight.word());
  return result;
}

// The distances between the vertices on the rim of a square grid, in the order of a walk around it.
std::vector<Int128> rim_distances(Index side, std::uint64_t seed) {
  const Input grid = generate(
      parse_recipe("holey-grid:hole=0,potential=0,n=" + std::to_string(side * side)), seed);
  std::vector<Index> rim;
  for (const auto& [start, stride] : {std::array<Index, 2>{0, 1},
                                      {side - 1, side},
                                      {side * side - 1, -1},
                                      {side * side - side, -side}}) {
    for (Index i = 0; i + 1 < side; ++i) rim.push_back(start + i * stride);
  }
  std::vector<Int128> entries;
  for (const Index u : rim) {
    const auto distances = reference_distances(*grid.graph, static_cast<Vertex>(u));
    for (const Index v : rim) entries.push_back(distances[v]);
  }
  return entries;
}

TEST_CASE("Lemma 20: column minima are right for any matrix, Monge or not, in both directions") {
  for (std::uint64_t seed = 0; seed < test::seeds(48); ++seed) {
    CAPTURE(seed);
    InputRandom random(seed);
    const Index side = random.between(2, 10);
    const Index b = 4 * (side - 1);
    std::vector<Int128> entries = rim_distances(side, seed);
    for (Index faults = std::array<Index, 3>{0, 3, b * b}[seed % 3]; faults > 0; --faults) {
      entries[random.between(0, b * b - 1)] = random.between(-2, 2) * 1000;
    }
    std::vector<Int128> labels(b, 0);
    for (Index u = 1; u < b; ++u) {
      labels[u] =
          seed % 4 == 1 && random.between(0, 1) == 0 ? unreachable : random.between(0, 3000);
    }
    const Direction direction = seed % 8 < 4 ? Direction::forward : Direction::backward;
    std::vector<Int128> wanted(b, unreachable);
    for (Index i = 0; i < b * b; ++i) {
      const Index u = direction == Direction::forward ? i / b : i % b;
      const Index v = direction == Direction::forward ? i % b : i / b;
      if (labels[u] != unreachable) wanted[v] = std::min(wanted[v], labels[u] + entries[i]);
    }
    CHECK((product(entries, labels, direction).minima == wanted));
  }
}

TEST_CASE("the order of a walk around the hole is what makes the step cheap") {
  const Index b = 156;
  const std::vector<Int128> entries = rim_distances(b / 4 + 1, 1);
  const std::vector<Vertex> place = InputRandom(1).permutation(b);
  std::vector<Int128> shuffled(b * b);
  for (Index i = 0; i < b * b; ++i) shuffled[place[i / b] * b + place[i % b]] = entries[i];
  const std::vector<Int128> labels(b, 0);
  const Product ordered = product(entries, labels, Direction::forward);
  const Product unordered = product(shuffled, labels, Direction::forward);
  CHECK(test::observed(ordered.blocks, "bad cells per vertex").max == 1);
  CHECK(test::observed(unordered.blocks, "bad cells per vertex").max > b / 4);
  // What the claims allow for one hole.
  CHECK(test::observed(ordered.blocks, "block sides per vertex").max <= 2 * std::log2(b));
  CHECK(test::observed(unordered.blocks, "block sides per vertex").max > 2 * std::log2(b));
  CHECK(ordered.cost.comparisons < b * b / 4);
  CHECK(unordered.cost.comparisons > b * b / 2);
}

TEST_CASE("a matrix of eight rows costs one test more than reading it whole") {
  const Index b = 8;
  const Product found = product(rim_distances(3, 1), std::vector<Int128>(b, 0), Direction::forward);
  const Int each_column = 2 + 2 * b;
  CHECK(found.cost.work == 1 + 6 + b * each_column);  // the array, the test and the columns
}

TEST_CASE("opaque weights, in a domain that answers wrongly at first, give right answers") {
  const Algorithm& algorithm = find_algorithm("planar-sssp");
  for (std::uint64_t seed = 0; seed < test::seeds(16); ++seed) {
    CAPTURE(seed);
    const Input input = test::awkward_planar_graph(seed, {30, Weights::any});
    Inspector m({.model = algorithm.model});
    const auto plane = load_plane_graph(m, input);
    const auto graph = load_graph<test::Opaque>(m, *input.graph, OpaqueKey::hide);
    const auto paths = m.run(
        [&] { return planar_sssp(m, graph, decompose(m, plane), 0, {.small = 6}, test::Fussy{}); });
    const Answer answer =
        answer_of(paths, [](const auto& path) { return OpaqueKey::reveal(path.sum); });
    CHECK_NOTHROW(algorithm.verify(make_job(algorithm, input), answer));
  }
}

TEST_CASE("distances from every node are a feasible price function") {
  Inspector m({.model = Model::crcw_combining});
  const Input input = generate(parse_recipe("triangulation:n=40"), 1);
  const auto plane = load_plane_graph(m, input);
  const auto graph = load_graph<W>(m, *input.graph);
  const Sums<W> sums;
  const auto tree = m.run([&] { return decompose(m, plane); });
  const auto prices = unload(m.run([&] {
    const auto darts = dart_lengths(m, tree.graph, graph.arcs.slice(), sums);
    const auto dense = dense_distance_graphs(m, tree, darts, {.small = 8}, sums);
    return distances_from(m, tree, dense, every_node, sums);
  }));
  const std::vector<Vertex> node_of = unload(tree.graph.node_of);
  const auto price = [&](Vertex v) { return prices[node_of[v]].weight.word(); };
  int negative = 0;
  for (ArcId arc = 0; arc < input.m(); ++arc) {
    const Int128 weight = input.graph->weights[arc];
    negative += weight < 0 ? 1 : 0;
    CHECK((weight + price(input.graph->tails[arc]) >= price(input.graph->heads[arc])));
  }
  CHECK(negative > 0);
}

}  // namespace
}  // namespace pram::lab
