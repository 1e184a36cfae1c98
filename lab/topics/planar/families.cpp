// Planar families. Each edge is two arcs with weights of their own, which hidden potentials shift:
// many arcs turn negative, and no cycle changes its weight. The order of the arcs supplies the
// embedding.
#include <algorithm>
#include <cmath>
#include <unordered_map>
#include <utility>

#include <pram/lab/inputs/arc_order.hpp>
#include <pram/lab/inputs/draft.hpp>

namespace pram::lab {
namespace {

class PlanarDraft {
 public:
  PlanarDraft(Draft& draft, Index vertices, Index edges)
      : draft_(draft),
        graph_(draft.start_graph(vertices, 2 * edges)),
        extras_(draft.random().next()),
        transit_(draft.value("transit", {.least = 0})),
        capacity_(draft.value("capacity", {.least = 0})),
        potential_(vertices),
        supply_(vertices) {
    InputRandom heights(extras_.next());
    const Int most = draft.value("potential", {.fallback = 1000, .least = 0});
    for (Int& height : potential_) height = heights.between(0, most);
  }

  void add_edge(Index u, Index v, Int surcharge = 0) {
    add_arc(u, v, Int128{draft_.random_weight()} + surcharge);
    add_arc(v, u, Int128{draft_.random_weight()} + surcharge);
  }

  // The supplies are those of a hidden flow, so they can be met.
  void add_arc(Index tail, Index head, Int128 weight) {
    graph_.tails.push_back(static_cast<Vertex>(tail));
    graph_.heads.push_back(static_cast<Vertex>(head));
    graph_.weights.push_back(weight + potential_[tail] - potential_[head]);
    if (transit_ > 0) graph_.transit.push_back(extras_.between(1, transit_));
    if (capacity_ == 0) return;
    const Int capacity = extras_.between(1, capacity_);
    const Int flow = extras_.between(0, capacity);
    graph_.lower_bounds.push_back(0);
    graph_.capacities.push_back(capacity);
    supply_[tail] += flow;
    supply_[head] -= flow;
  }

  void finish(const ArcTurn& turn) {
    list_arcs_by_turn(graph_, turn);
    if (capacity_ == 0) return;
    for (const Int128 supply : supply_) graph_.supplies.push_back(supply);
  }

 private:
  Draft& draft_;
  InputGraph& graph_;
  InputRandom extras_;
  Int transit_;
  Int capacity_;
  std::vector<Int> potential_;
  std::vector<Int128> supply_;
};

Index side_of_square(Index n) {
  return std::llround(std::sqrt(static_cast<double>(n)));
}

// A triangulated sphere, by the third corner of the triangle to the left of each dart.
class Triangles {
 public:
  void add(Vertex a, Vertex b, Vertex c) {
    apex_[key(a, b)] = c;
    apex_[key(b, c)] = a;
    apex_[key(c, a)] = b;
  }
  Vertex apex(Vertex u, Vertex v) const { return apex_.at(key(u, v)); }

  // Makes the edge the other diagonal of its two triangles, unless that is an edge already.
  void flip(std::pair<Vertex, Vertex>& edge) {
    const auto [u, v] = edge;
    const Vertex left = apex(u, v);
    const Vertex right = apex(v, u);
    if (left == right || apex_.contains(key(left, right))) return;
    apex_.erase(key(u, v));
    apex_.erase(key(v, u));
    add(u, right, left);
    add(v, left, right);
    edge = {left, right};
  }

  // Numbers the darts out of each vertex in their order around it.
  ArcTurn turns(const std::vector<std::pair<Vertex, Vertex>>& edges) const {
    std::unordered_map<Int, Index> turn;
    for (const auto& [a, b] : edges) {
      for (auto [u, v] : {std::pair(a, b), std::pair(b, a)}) {
        for (Index i = 0; turn.emplace(key(u, v), i).second; ++i) v = apex(u, v);
      }
    }
    return [turn = std::move(turn)](Vertex u, Vertex v) { return turn.at(key(u, v)); };
  }

 private:
  static Int key(Vertex u, Vertex v) { return Int{u} << 32 | v; }

  std::unordered_map<Int, Vertex> apex_;
};

void build_triangulation(Draft& draft) {
  const Index n = draft.n();
  PlanarDraft planar(draft, n, 3 * n);
  std::vector<std::pair<Vertex, Vertex>> edges{{0, 1}, {1, 2}, {2, 0}};
  if (n < 3) edges.resize(n - 1);
  const auto any_edge = [&]() -> auto& {
    return edges[draft.random().between(0, std::ssize(edges) - 1)];
  };
  Triangles triangles;
  triangles.add(0, 1, 2);
  triangles.add(2, 1, 0);
  for (Vertex v = 3; v < n; ++v) {
    auto [a, b] = any_edge();
    if (draft.random().between(0, 1) == 1) std::swap(a, b);
    const Vertex c = triangles.apex(a, b);
    for (const auto& [from, to] : {std::pair(a, b), std::pair(b, c), std::pair(c, a)}) {
      triangles.add(from, to, v);
      edges.emplace_back(from, v);
    }
  }
  for (Index flips = 0; n > 3 && flips < 12 * n; ++flips) triangles.flip(any_edge());
  for (const auto& [u, v] : edges) planar.add_edge(u, v);
  planar.finish(triangles.turns(edges));
}

// Holes of k by k vertices stand in rows, with streets of k vertices around them.
void build_holey_grid(Draft& draft) {
  const Index k = std::min(draft.value("hole", {.fallback = 2, .least = 0}), draft.n());
  const Index side = side_of_square(k == 0 ? draft.n() : draft.n() * 4 / 3);
  const auto in_band = [&](Index i) { return k > 0 && i / k % 2 == 1 && (i / k + 1) * k < side; };
  Index band = 0;
  for (Index i = 0; i < side; ++i) band += in_band(i) ? 1 : 0;
  const Index vertices = side * side - band * band;
  PlanarDraft planar(draft, vertices, 2 * vertices);
  std::vector<Index> last(side, no_vertex);  // in each column
  for (Index row = 0, v = 0; row < side; ++row) {
    for (Index column = 0; column < side; ++column) {
      const Index above = std::exchange(last[column], no_vertex);
      if (in_band(row) && in_band(column)) continue;
      if (above != no_vertex) planar.add_edge(above, v);
      if (column > 0 && last[column - 1] != no_vertex) planar.add_edge(v - 1, v);
      last[column] = v++;
    }
  }
  planar.finish([](Vertex tail, Vertex head) {
    return head < tail ? (head == tail - 1 ? 0 : 1) : (head == tail + 1 ? 2 : 3);
  });
}

void build_tube(Draft& draft) {
  const Index n = draft.n();
  const Index width = draft.value("width", {.fallback = 8, .least = 3});
  PlanarDraft planar(draft, n, 2 * n);
  for (Index v = 1; v < n; ++v) {
    if (v % width > 0) planar.add_edge(v - 1, v);
    if (v % width == width - 1) planar.add_edge(v - width + 1, v);
    if (v >= width) planar.add_edge(v - width, v);
  }
  planar.finish([width](Vertex tail, Vertex head) {
    if (head / width != tail / width) return head < tail ? 1 : 3;
    return head % width == (tail + 1) % width ? 2 : 0;
  });
}

// Vertices are numbered along the path. An edge across it skips fewer than 2 · side of its arcs.
void build_serpentine(Draft& draft) {
  const Index side = side_of_square(draft.n());
  PlanarDraft planar(draft, side * side, 2 * side * side);
  for (Index v = 1; v < side * side; ++v) {
    planar.add_arc(v - 1, v, 1);
    planar.add_arc(v, v - 1, 1);
    if (v >= side && v % side > 0) planar.add_edge(v - 2 * (v % side) - 1, v, 2 * side);
  }
  planar.finish(winding_turn(side));
}

// The distance from u to v is concave in the way x from u to v around the hole. So the matrix is
// Monge on either side of its diagonal, and no block that crosses the diagonal is.
void build_one_hole(Draft& draft) {
  const Index b = draft.n();
  Column& entries = draft.start_matrix(b, b);
  for (Index cell = 0; cell < b * b; ++cell) {
    const Index x = (cell % b - cell / b + b) % b;
    entries.push_back(x * (b - x));
  }
  Column& labels = draft.start_sequence(b);
  for (Index u = 0; u < b; ++u) labels.push_back(draft.random().between(0, 8 * b - 1));
}

std::vector<FamilyKey> with_planar_keys(std::vector<FamilyKey> keys) {
  keys.push_back({"potential", "the greatest hidden potential, by default 1000"});
  keys.push_back({"transit", "the greatest transit time; by default there are none"});
  keys.push_back({"capacity", "the greatest capacity, with feasible supplies; by default none"});
  return keys;
}

const FamilyRegistration triangulation_entry({.name = "triangulation",
                                              .summary = "a random planar graph with 3n - 6 edges",
                                              .keys = with_planar_keys({}),
                                              .build = build_triangulation});
const FamilyRegistration holey_grid_entry(
    {.name = "holey-grid",
     .summary = "a square grid with square holes, of about n vertices",
     .keys = with_planar_keys({{"hole", "the side of a hole, by default 2; 0 for none"}}),
     .build = build_holey_grid,
     .rounds_n = true});
const FamilyRegistration tube_entry(
    {.name = "tube",
     .summary = "a long grid that is rolled into a cylinder",
     .keys = with_planar_keys({{"width", "vertices around it, by default 8"}}),
     .build = build_tube});
const FamilyRegistration serpentine_entry(
    {.name = "serpentine",
     .summary = "a square grid whose shortest paths wind through every row",
     .keys = with_planar_keys({}),
     .build = build_serpentine,
     .rounds_n = true});
const FamilyRegistration one_hole_entry(
    {.name = "one-hole",
     .summary =
         "distances between n vertices around a hole, and labels below 8n; weights are fixed",
     .kind = InputKind::matrix.paired_with(InputKind::sequence),
     .build = build_one_hole});

}  // namespace
}  // namespace pram::lab
