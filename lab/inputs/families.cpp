// The families that belong to no one paper.
#include <algorithm>
#include <cmath>

#include <pram/lab/inputs/draft.hpp>
#include <pram/lab/inputs/undirected.hpp>

namespace pram::lab {
namespace {

void build_array(Draft& draft) {
  Column& values = draft.start_sequence(draft.n());
  for (Index i = 0; i < draft.n(); ++i) values.push_back(draft.random_weight());
}

void build_path(Draft& draft) {
  draft.start_graph(draft.n(), draft.n() - 1);
  for (Index v = 1; v < draft.n(); ++v) draft.add_arc(v - 1, v);
}

void build_complete(Draft& draft) {
  const Index n = draft.n();
  draft.start_graph(n, n * (n - 1));
  for (Index tail = 0; tail < n; ++tail) {
    for (Index head = 0; head < n; ++head) {
      if (head != tail) draft.add_arc(tail, head);
    }
  }
}

void build_grid(Draft& draft) {
  const Index side = std::llround(std::sqrt(static_cast<double>(draft.n())));
  InputGraph& graph = draft.start_graph(side * side, 4 * side * (side - 1));
  for (Index v = 0; v < side * side; ++v) {
    if (v % side + 1 < side) draft.add_arc(v, v + 1);
    if (v / side + 1 < side) draft.add_arc(v, v + side);
  }
  make_undirected(graph);
}

void build_random(Draft& draft) {
  const Index n = draft.n();
  const Index cycle_arcs = n == 1 ? 0 : n;
  const Index m = draft.value("m", {.fallback = 4 * n, .least = cycle_arcs});
  draft.start_graph(n, m);
  std::vector<Vertex> cycle = draft.random().permutation(n);
  // Starting at the first vertex keeps it first when the graph is written as an edge list.
  std::rotate(cycle.begin(), std::find(cycle.begin(), cycle.end(), 0), cycle.end());
  for (Index i = 0; i < cycle_arcs; ++i) draft.add_arc(cycle[i], cycle[(i + 1) % n]);
  for (Index i = cycle_arcs; i < m; ++i) {
    const Index tail = draft.random().vertex(n);
    draft.add_arc(tail, n == 1 ? tail : (tail + draft.random().between(1, n - 1)) % n);
  }
}

const FamilyRegistration array_entry({.name = "array",
                                      .summary = "a sequence of random whole numbers",
                                      .kind = InputKind::sequence,
                                      .build = build_array});
const FamilyRegistration path_entry({.name = "path",
                                     .summary = "a directed path from the first vertex",
                                     .build = build_path});
const FamilyRegistration complete_entry({.name = "complete",
                                         .summary = "an arc from every vertex to every other",
                                         .build = build_complete});
const FamilyRegistration grid_entry(
    {.name = "grid",
     .summary = "an undirected square grid; n is rounded to a square",
     .build = build_grid,
     .rounds_n = true});
const FamilyRegistration random_entry({.name = "random",
                                       .summary = "a random Hamiltonian cycle plus random arcs",
                                       .keys = {{"m", "arcs, by default 4n"}},
                                       .build = build_random});

}  // namespace
}  // namespace pram::lab
