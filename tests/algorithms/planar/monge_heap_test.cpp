#include <algorithm>

#include <pram/algorithms/planar/monge/monge_heap.hpp>
#include <pram/lab/inputs/draft.hpp>
#include <pram/sim/load.hpp>
#include <pram/tests/support/graphs.hpp>

namespace pram::detail {
namespace {

using Value = Length<Int>;

// As in Dijkstra's algorithm, a row's label is at least the last key that left.
TEST_CASE("a Monge heap gives up its columns in the order of their least offers") {
  for (std::uint64_t seed = 0; seed < test::seeds(200); ++seed) {
    CAPTURE(seed);
    lab::InputRandom random(seed);
    const Index n = random.between(1, 30);
    std::vector<Int> row_place(n);
    std::vector<Int> column_place(n);
    for (Int& place : row_place) place = random.between(0, 20);
    for (Int& place : column_place) place = random.between(0, 20);
    std::ranges::sort(row_place);
    std::ranges::sort(column_place, std::greater<>());
    const auto entry = [&](Index u, Index v) {
      return (row_place[u] - column_place[v]) * (row_place[u] - column_place[v]);
    };

    Inspector m({.model = Model::erew});
    const Sums<Int> domain;
    const auto entries = load(m, "entries", n * n, [&](Index i) {
      return Value{entry(i / n, i % n), 0};
    });
    const auto prices = load(m, "prices", n, [](Index) { return Value{0, 0}; });
    m.run([&] {
      Array<Inspector, Vertex> cheapest(m, "cheapest", 2 * n * n);
      Array<Inspector, Value> labels(m, "labels", n);
      Array<Inspector, ColumnSpan<Int>> spans(m, "spans", 2 * n - 1);
      const Range all{0, n};
      const MongeHeap<Inspector, Sums<Int>> heap{
          {{domain}, entries.slice(), prices.slice(), cheapest.slice(), false},
          labels.slice(),
          spans.slice(),
          all};
      heap.clear();
      constexpr Int gone = 1'000'000;
      std::vector<Int> least(n, gone - 1);
      Int key = 0;
      for (const Vertex row : random.permutation(n)) {
        const Int label = key + random.between(0, 30);
        labels[row] = Value{label, 0};
        heap.matrix.find_cheapest(row, all);
        heap.activate(row, all);
        for (Index v = 0; v < n; ++v) {
          if (least[v] != gone) least[v] = std::min(least[v], label + entry(row, v));
        }
        while (random.between(0, 1) == 0 && std::ranges::min(least) != gone) {
          const PricedOffer<Int> offer = heap.least();
          key = offer.label.weight;
          REQUIRE(key == std::ranges::min(least));
          REQUIRE(key == std::exchange(least[offer.vertex], gone));
          heap.remove(offer.vertex, all);
        }
      }
      CHECK((heap.least().vertex == no_vertex) == (std::ranges::min(least) == gone));
    });
  }
}

}  // namespace
}  // namespace pram::detail
