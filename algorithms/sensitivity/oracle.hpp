// A distance sensitivity oracle (Bernstein and Karger, "A Nearly Optimal Oracle for Avoiding Failed
// Vertices and Edges"): O(m + n² log n) cells in expectation, and at most 16 reads a query.
#pragma once

#include <pram/algorithms/sensitivity/detail/tables.hpp>

namespace pram {

// Made by dso_a, dso_b or dso_c.
template <Machine M, IntegerWeight W>
class FailureOracle {
 public:
  FailureOracle(detail::dso::UniquePaths<M, W> paths, detail::dso::Tables<M, W> tables)
      : paths_{{paths.n(), std::move(paths.network.arcs)}, std::move(paths.pairs)},
        tables_(std::move(tables)) {}

  Index vertex_count() const { return paths_.n(); }

  // From x to y without the arc at this position of the graph.
  Distance<W> distance(Index x, Index y, ArcId failed) const {
    return unperturbed(paths_.network, tables_.query(paths_, x, y, failed));
  }

  // The oracle fixes one shortest path for each pair. This is its last arc, or no_arc.
  ArcId last_arc(Index x, Index y) const { return paths_.between(x, y).last_arc; }
  bool path_has(Index x, Index y, ArcId arc) const { return paths_.crossing(x, y, arc).on_path; }

  // All that it holds.
  Index cells() const {
    return paths_.network.arcs.size() + paths_.pairs.size() + tables_.centres.marks.size() +
           tables_.centres.tops.size() + tables_.covered.offsets.size() +
           tables_.covered.values.size() + tables_.without_bottleneck.size();
  }

 private:
  detail::dso::UniquePaths<M, W> paths_;  // without what only preprocessing needs
  detail::dso::Tables<M, W> tables_;
};

// The printed constructions of DSO-B and DSO-C can answer too small a distance.
enum class OracleVariant { repaired, printed };

struct OracleOptions {
  OracleVariant variant = OracleVariant::repaired;
  // The repair takes oversampling · log n hubs for each g vertices, where it should hit g. Fewer
  // save work. The answers stay right, but below 3 the depth bound is no longer assured.
  double oversampling = 3;
  // If set, all-pairs distances come from hub_apsp, which makes the model CRCW-common.
  std::optional<HubOptions> all_pairs;
};

}  // namespace pram
