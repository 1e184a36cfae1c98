#include <pram/lab/topics/planar/embedding.hpp>

#include <algorithm>
#include <map>
#include <set>

#include <fmt/core.h>
#include <boost/pending/disjoint_sets.hpp>

#include <pram/lab/catalog/load_graph.hpp>
#include <pram/lab/inputs/text/words.hpp>
#include <pram/lab/topics/planar/planarity.hpp>
#include <pram/lab/topics/planar/supplied_order.hpp>

namespace pram::lab {
namespace {

// The arcs between two vertices u ≤ v. The i-th of each direction share an edge.
struct ArcBundle {
  std::vector<ArcId> rising;
  std::vector<ArcId> falling;

  ArcId width() const { return static_cast<ArcId>(std::max({rising.size(), falling.size(), 1UL})); }
};

struct Skeleton {
  detail::SimpleEdges edges;
  std::vector<ArcBundle> bundles;  // by edge
  std::vector<std::vector<ArcId>> loops;
};

Skeleton skeleton_of(const InputGraph& graph) {
  const RowOrder order = row_order(graph);
  Skeleton skeleton{.loops = std::vector<std::vector<ArcId>>(graph.vertex_count())};
  std::map<std::pair<Vertex, Vertex>, ArcBundle> bundles;
  for (ArcId position = 0; position < graph.arc_count(); ++position) {
    const Vertex u = graph.tails[order.ids[position]];
    const Vertex v = graph.heads[order.ids[position]];
    if (u < v) bundles[{u, v}].rising.push_back(position);
    if (v < u) bundles[{v, u}].falling.push_back(position);
    if (u == v) skeleton.loops[u].push_back(position);
  }
  boost::disjoint_sets_with_storage<> components(graph.vertex_count());
  for (auto& [ends, bundle] : bundles) {
    components.union_set(ends.first, ends.second);
    skeleton.edges.push_back(ends);
    skeleton.bundles.push_back(std::move(bundle));
  }
  for (Vertex v = 1; v < graph.vertex_count(); ++v) {
    if (components.find_set(v - 1) == components.find_set(v)) continue;
    components.union_set(v - 1, v);
    skeleton.edges.emplace_back(v - 1, v);
    skeleton.bundles.emplace_back();
  }
  return skeleton;
}

using Neighbours = std::map<Vertex, std::set<Vertex>>;

Neighbours without_loose_ends(const detail::SimpleEdges& edges) {
  Neighbours neighbours;
  for (const auto& [u, v] : edges) {
    neighbours[u].insert(v);
    neighbours[v].insert(u);
  }
  for (const auto& entry : neighbours) {
    for (Vertex v = entry.first; neighbours.at(v).size() == 1;) {
      const Vertex next = *neighbours.at(v).begin();
      neighbours.at(v).clear();
      neighbours.at(next).erase(v);
      v = next;
    }
  }
  return neighbours;
}

// Boost's obstacle can have paths to spare. Each starts at one of its few branch vertices.
Neighbours kuratowski_subgraph(Index n, detail::SimpleEdges edges) {
  for (const auto& [v, neighbours] : without_loose_ends(edges)) {
    if (neighbours.size() < 3) continue;
    for (const Vertex w : neighbours) {
      detail::SimpleEdges fewer = edges;
      std::erase(fewer, std::pair(std::min(v, w), std::max(v, w)));
      if (!detail::test_planarity(n, fewer).obstacle.empty()) edges = std::move(fewer);
    }
  }
  return without_loose_ends(edges);
}

std::string why_not_planar(const Input& input, const detail::SimpleEdges& edges,
                           const std::vector<ArcId>& obstacle) {
  std::map<Vertex, Vertex> number;  // within the obstacle, so that testing it again is cheap
  const auto renumbered = [&](Vertex v) {
    return number.emplace(v, static_cast<Vertex>(number.size())).first->second;
  };
  detail::SimpleEdges small;
  for (const ArcId e : obstacle) {
    const Vertex u = renumbered(edges[e].first);
    const Vertex v = renumbered(edges[e].second);
    small.emplace_back(std::min(u, v), std::max(u, v));
  }
  const Neighbours subgraph = kuratowski_subgraph(std::ssize(number), small);
  std::vector<std::string> branches;
  std::vector<std::string> between;
  for (const auto& [v, own] : number) {
    const auto found = subgraph.find(own);
    if (found == subgraph.end() || found->second.empty()) continue;
    (found->second.size() > 2 ? branches : between).push_back(input.graph->labels[v]);
  }
  return fmt::format("{} is not planar: the vertices {} form a {}{}", input.origin,
                     listed(branches), branches.size() == 5 ? "K5" : "K3,3",
                     between.empty() ? "" : ", by paths through " + listed(between));
}

}  // namespace

Embedding embed(const Input& input) {
  require_planar_size(input);
  const Skeleton skeleton = skeleton_of(*input.graph);
  const detail::Planarity planarity = detail::test_planarity(input.n(), skeleton.edges);
  if (!planarity.obstacle.empty()) {
    throw BadInput(why_not_planar(input, skeleton.edges, planarity.obstacle));
  }

  Embedding plane{.offsets = {0}};
  const auto next_dart = [&] { return static_cast<ArcId>(plane.darts.size()); };
  const auto arc_at = [](const std::vector<ArcId>& arcs, ArcId i) {
    return i < std::ssize(arcs) ? arcs[i] : no_arc;
  };
  std::vector<ArcId> first_dart(skeleton.edges.size());
  for (Vertex v = 0; v < input.n(); ++v) {
    for (const ArcId e : planarity.around[v]) {
      const auto [low, high] = skeleton.edges[e];
      const ArcBundle& bundle = skeleton.bundles[e];
      if (v == low) {
        first_dart[e] = next_dart();
        for (ArcId i = 0; i < bundle.width(); ++i) {
          plane.darts.push_back({high, no_arc, arc_at(bundle.rising, i)});
        }
        continue;
      }
      // Parallel edges meet their two ends in opposite orders.
      for (ArcId i = bundle.width() - 1; i >= 0; --i) {
        plane.darts[first_dart[e] + i].twin = next_dart();
        plane.darts.push_back({low, first_dart[e] + i, arc_at(bundle.falling, i)});
      }
    }
    for (const ArcId loop : skeleton.loops[v]) {
      const ArcId dart = next_dart();
      plane.darts.push_back({v, dart + 1, loop});
      plane.darts.push_back({v, dart, no_arc});
    }
    plane.offsets.push_back(next_dart());
  }
  return plane;
}

}  // namespace pram::lab
