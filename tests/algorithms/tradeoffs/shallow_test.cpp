// The wide pack and sort against the standard library, on both sides of each change of level.
#include <algorithm>
#include <random>

#include <pram/algorithms/tradeoffs/detail/arc_rows.hpp>
#include <pram/tests/support/graphs.hpp>

namespace pram::detail {
namespace {

Model model_for(Writes writes) {
  return writes == Writes::exclusive ? Model::crew : Model::crcw_combining;
}

TEST_CASE("packing keeps the order, and sorting is stable") {
  std::mt19937 bits(1);
  const auto by_tens = [](Vertex a, Vertex b) { return a / 10 < b / 10; };
  const auto odd = [](Vertex v) { return v % 2 == 1; };
  for (const Writes writes : {Writes::exclusive, Writes::combining}) {
    for (const int n : {0, 1, 2, 3, 16, 17, 32, 33, 256, 257, 1024, 1025}) {
      CAPTURE(n);
      std::vector<Vertex> values(n);
      std::ranges::generate(values, [&] { return static_cast<Vertex>(bits() % 500); });
      Inspector m({.model = model_for(writes)});
      auto given = load(m, "values", values);
      const auto packed = unload(m.run([&] { return those_that(m, writes, given, odd); }));
      const auto in_order =
          unload(m.run([&] { return sorted_by_ranks(m, writes, std::move(given), by_tens); }));
      std::vector<Vertex> wanted;
      std::ranges::copy_if(values, std::back_inserter(wanted), odd);
      CHECK(packed == wanted);
      std::ranges::stable_sort(values, by_tens);
      CHECK(in_order == values);
    }
  }
}

TEST_CASE("freshening passes a long run of contracted heads once, and looks no further") {
  constexpr Vertex n = 4000;
  constexpr Vertex first_left = 1000;
  Inspector m({.model = Model::crew});
  ArcRows<Inspector, Int> rows{load(m, "rows", std::vector<Span>{{0, n}}),
                               load(m, "arcs", n, [](Index v) {
                                 return Arc<Int>{as_vertex(v), v};
                               })};
  const auto gone = load(m, "gone", n, [](Index v) { return v != 7 && v < first_left; });
  const auto work_of_freshening = [&] {
    m.run([&] {
      m.phase("freshen", [&] { rows.freshen(m, Writes::exclusive, 0, 3, gone); });
      CHECK(rows[0][0]->head == 7);
      CHECK(rows[0][1]->head == first_left);
      CHECK(rows[0].size() == 1 + n - first_left);
    });
    return m.report().phases[0].work;
  };
  const Int first = work_of_freshening();
  CHECK(first > first_left);
  CHECK(work_of_freshening() < 200);
}

}  // namespace
}  // namespace pram::detail
