// Everything that decomposition.hpp promises, held against plain searches and walks.
#include <algorithm>
#include <cmath>
#include <set>

#include <pram/lab/topics/planar/jobs.hpp>
#include <pram/tests/support/observed.hpp>
#include <pram/tests/support/planar_graphs.hpp>

namespace pram::lab {
namespace {

template <class T>
using Lists = std::vector<std::vector<T>>;

struct Plain {
  std::vector<Dart> darts;
  std::vector<Vertex> vertex_of;
  std::vector<Vertex> node_of;
  std::vector<Index> levels;
  std::vector<Piece> pieces;
  Lists<BoundaryNode> boundary;
  Lists<Exit> exits;
  Lists<CutArc> cut;
  Report report;
};

template <Machine M, class T>
Lists<T> lists_of(const Segments<M, T>& segments) {
  Lists<T> lists;
  for (Index i = 0; i < segments.count(); ++i) lists.push_back(unload(segments[i]));
  return lists;
}

Plain decomposed(const Input& input, CutMethod method) {
  Inspector m({.model = Model::crcw_combining, .shuffle = 5});
  const auto plane = load_plane_graph(m, input);
  const auto tree = m.run([&] { return decompose(m, plane, method); });
  return {unload(tree.graph.darts), unload(tree.graph.vertex_of), unload(tree.graph.node_of),
          unload(tree.levels),      unload(tree.pieces),          lists_of(tree.boundary),
          lists_of(tree.exits),     lists_of(tree.cut),           m.report()};
}

template <class Follows>
Index reached_from(const Plain& tree, Vertex start, const Follows& follows) {
  std::set<Vertex> seen{start};
  for (std::vector<Vertex> open{start}; !open.empty();) {
    const Vertex x = open.back();
    open.pop_back();
    for (ArcId d = 3 * x; d < 3 * x + 3; ++d) {
      const Dart dart = tree.darts[d];
      if (follows(dart) && seen.insert(dart.head).second) open.push_back(dart.head);
    }
  }
  return std::ssize(seen);
}

void check_cubic_graph(const Input& input, const Plain& tree) {
  std::multiset<std::tuple<Vertex, Vertex, ArcId>> expected;
  std::multiset<std::tuple<Vertex, Vertex, ArcId>> found;
  const Embedding plane = embed(input);
  for (Vertex v = 0; v < input.n(); ++v) {
    for (ArcId d = plane.offsets[v]; d < plane.offsets[v + 1]; ++d) {
      expected.emplace(v, plane.darts[d].head, plane.darts[d].arc);
    }
    REQUIRE(tree.vertex_of[tree.node_of[v]] == v);
    REQUIRE(reached_from(tree, tree.node_of[v], [](Dart dart) { return dart.arc == inner_arc; }) ==
            std::ranges::count(tree.vertex_of, v));
  }
  for (ArcId d = 0; d < std::ssize(tree.darts); ++d) {
    const Dart dart = tree.darts[d];
    REQUIRE(tree.darts[dart.twin].twin == d);
    REQUIRE(dart.head == (dart.twin == d ? no_vertex : tail_node(dart.twin)));
    if (dart.head == no_vertex || dart.arc == inner_arc) continue;
    found.emplace(tree.vertex_of[tail_node(d)], tree.vertex_of[dart.head], dart.arc);
  }
  CHECK((found == expected));
}

bool leaves(const Plain& tree, const Piece& piece, ArcId d) {
  return tree.darts[d].head != no_vertex && !piece.contains(tree.darts[d].head);
}

void check_holes(const Plain& tree, Index p) {
  const Piece piece = tree.pieces[p];
  const auto next_exit = [&](ArcId d) {
    do {
      if (piece.contains(tree.darts[d].head)) d = tree.darts[d].twin;
      d = d - d % 3 + (d + 1) % 3;
    } while (!leaves(tree, piece, d));
    return d;
  };
  const std::vector<Exit>& exits = tree.exits[p];
  std::set<ArcId> listed;
  std::vector<std::pair<Vertex, int>> boundary;
  int holes = 0;
  for (std::size_t i = 0, start = 0; i < exits.size(); ++i) {
    REQUIRE(exits[i].hole == holes);
    const bool last = i + 1 == exits.size() || exits[i + 1].hole != holes;
    REQUIRE(next_exit(exits[i].dart) == exits[last ? start : i + 1].dart);
    listed.insert(exits[i].dart);
    ArcId first = 3 * tail_node(exits[i].dart);
    while (!leaves(tree, piece, first)) ++first;
    if (first == exits[i].dart) boundary.emplace_back(tail_node(first), holes);
    if (last) start = i + 1;
    if (last) ++holes;
  }
  REQUIRE(piece.holes == holes);
  REQUIRE(listed.size() == exits.size());
  for (ArcId d = 3 * piece.begin; d < 3 * piece.end; ++d)
    listed.insert(leaves(tree, piece, d) ? d : -1);
  REQUIRE(listed.size() == exits.size() + 1);
  REQUIRE(std::ranges::equal(boundary, tree.boundary[p], {}, {}, [](const BoundaryNode& entry) {
    return std::pair(entry.node, entry.hole);
  }));
}

void check_inner_graph(const Plain& tree, Index p) {
  const Piece piece = tree.pieces[p];
  const Piece first = tree.pieces[piece.child];
  std::vector<BoundaryNode> inner = tree.boundary[piece.child];
  for (const BoundaryNode& entry : tree.boundary[piece.child + 1]) inner.push_back(entry);
  for (Index i = 0; i < std::ssize(tree.boundary[p]); ++i) {
    const BoundaryNode entry = tree.boundary[p][i];
    REQUIRE((inner[entry.inner].node == entry.node && inner[entry.inner].outer == i));
  }
  REQUIRE(std::ranges::count(inner, no_vertex, &BoundaryNode::outer) ==
          inner.size() - tree.boundary[p].size());

  std::multiset<ArcId> crossing;
  for (ArcId d = 3 * first.begin; d < 3 * first.end; ++d) {
    if (leaves(tree, first, d) && !leaves(tree, piece, d)) crossing.insert({d, tree.darts[d].twin});
  }
  REQUIRE(crossing.size() == tree.cut[p].size());
  REQUIRE(std::ranges::is_sorted(tree.cut[p], {}, &CutArc::tail));
  for (const CutArc& arc : tree.cut[p]) {
    REQUIRE(crossing.erase(arc.dart) == 1);
    REQUIRE(inner[arc.tail].node == tail_node(arc.dart));
    REQUIRE(inner[arc.head].node == tree.darts[arc.dart].head);
  }
}

Report check_decomposition(const Input& input, CutMethod method = CutMethod::clustered) {
  const Plain tree = decomposed(input, method);
  check_cubic_graph(input, tree);
  REQUIRE(tree.pieces[0].size() == tree.vertex_of.size());
  REQUIRE(tree.levels.back() == tree.pieces.size());
  for (Index p = 0, level = 0, next_child = 1; p < std::ssize(tree.pieces); ++p) {
    if (p == tree.levels[level + 1]) REQUIRE(next_child == tree.levels[++level + 1]);
    const Piece piece = tree.pieces[p];
    REQUIRE(reached_from(tree, piece.begin, [&](Dart dart) { return piece.contains(dart.head); }) ==
            piece.size());
    REQUIRE(piece.holes <= level);
    REQUIRE(piece.is_leaf() == (piece.size() <= most_leaf_nodes));
    check_holes(tree, p);
    if (piece.is_leaf()) {
      REQUIRE(tree.cut[p].empty());
      for (const auto& entry : tree.boundary[p]) REQUIRE(piece.begin + entry.inner == entry.node);
      continue;
    }
    REQUIRE(piece.child == std::exchange(next_child, next_child + 2));
    const Piece a = tree.pieces[piece.child];
    const Piece b = tree.pieces[piece.child + 1];
    REQUIRE((a.begin == piece.begin && a.end == b.begin && b.end == piece.end));
    REQUIRE((a.parent == p && b.parent == p));
    REQUIRE(4 * lesser(a.size(), b.size()) >= piece.size());
    REQUIRE(tree.cut[p].size() / 2 <= 2 * std::sqrt(piece.size() + 4) + 3);
    check_inner_graph(tree, p);
  }
  return tree.report;
}

TEST_CASE("awkward planar graphs") {
  for (std::uint64_t seed = 0; seed < test::seeds(200); ++seed) {
    CAPTURE(seed);
    check_decomposition(test::awkward_planar_graph(seed, {seed % 10 == 9 ? 300 : 60}));
  }
}

TEST_CASE("the families, of which a tube needs the levels of the search") {
  for (const char* recipe : {"tube:n=900,width=3", "tube:n=900,width=12", "triangulation:n=400",
                             "holey-grid:n=900,hole=3", "path:n=300"}) {
    CAPTURE(recipe);
    for (const CutMethod method : {CutMethod::clustered, CutMethod::searched}) {
      check_decomposition(generate(parse_recipe(recipe), 1), method);
    }
  }
}

TEST_CASE("depths in a tree of faces give the sizes of its cuts, and long cuts are declined") {
  namespace inner = pram::detail;
  Inspector m({.model = Model::crcw_combining});
  const auto plane = load_plane_graph(m, generate(parse_recipe("tube:n=300,width=3"), 1));
  m.run([&] {
    const auto cubic = cubic_graph(m, plane);
    const auto twin = tabulate(m, "twins", cubic.darts, [](const Dart& dart) { return dart.twin; });
    const auto faces = inner::faces_of(m, twin);
    const auto clustered = inner::clustered_tree(m, twin, faces);
    const auto tour = inner::tour_of(m, clustered);
    const auto depths = inner::face_depths(m, twin, clustered, tour);
    int balanced = 0;
    for (ArcId d = 0; d < twin.size(); ++d) {
      const Index entry = tour.place[d];
      const Index leave = tour.place[clustered[d]];
      if (4 * (leave - entry) < twin.size()) continue;
      ++balanced;
      CHECK(depths.distance(entry, leave) + 1 == inner::split_tour(m, twin, tour, d).cut);
    }
    CHECK(balanced > 50);
    CHECK(inner::sparsest_tree_cut(m, twin, clustered).has_value());
    // The cycles of a breadth-first tree run along the tube.
    CHECK(!inner::sparsest_tree_cut(m, twin, inner::search_faces(m, twin, faces).tree_twin));
  });
}

TEST_CASE("clusters cut a tube without searching it from end to end") {
  const Report report = check_decomposition(generate(parse_recipe("tube:n=1600,width=4"), 1));
  CHECK(test::observed(report, "fallbacks").max == 0);
  CHECK(test::observed(report, "face levels").max + test::observed(report, "cluster rounds").max <
        1600 / 4 / 2);
}

}  // namespace
}  // namespace pram::lab
