// The source with the discovered vertices contracted into it (Definition 3.2 of Karczmarz, Nadara
// and Sokołowski). Its arcs are Dijkstra's queue, kept in a batch-parallel tree. CREW; contracting
// k vertices with d arcs takes work O((k + d) log n) and depth O(log² n).
#pragma once

#include <pram/algorithms/primitives/ordered_set.hpp>
#include <pram/algorithms/sssp/detail/announce.hpp>
#include <pram/algorithms/sssp/detail/label.hpp>
#include <pram/algorithms/sssp/shortest_paths.hpp>

namespace pram::detail {

template <Machine M, WeightDomain D>
class ContractedSource {
  using Path = typename D::Path;

 public:
  PRAM_COMPILE_ONCE ContractedSource(M& m, const D& domain, const Graph<M, typename D::Arc>& graph,
                                     Vertex source)
      : m_(m),
        domain_(domain),
        graph_(graph),
        best_(m, "best offer", graph.vertex_count(), {}),
        discovered_(m, "discovered", graph.vertex_count(), false),
        arcs_(m, "source arcs", graph.vertex_count(), Nearer<D>{&domain}) {
    const Label<Path> start{domain.zero(), 0, source};
    best_[source] = {start, no_vertex};
    contract(Array<M, Label<Path>>(m, "found", 1, start));
  }

  Index arc_count() const { return arcs_.size(); }
  // The source's arcs by increasing weight; O(log n).
  Label<Path> arc(Index rank) const { return arcs_.at(rank); }
  bool discovered(Vertex v) const { return discovered_[v]; }

  // `found` holds the nearest vertices that are left, with their distances.
  PRAM_COMPILE_ONCE void contract(const Array<M, Label<Path>>& found) {
    announce(m_, domain_, found.size(), [&](Index i) {
      const Label<Path> from = found[i];
      return Fan<M, Path, Arc<typename D::Arc>>{from.length, graph_.out(from.end)};
    });
    const Array<M, Offer> better = domain_.round([&] { return better_offers(found); });
    const auto old_arcs = tabulate(m_, "old arcs", found.size() + better.size(), [&](Index i) {
      const Vertex v = i < found.size() ? found[i]->end : better[i - found.size()]->label.end;
      return best_[v]->label;
    });
    arcs_.erase(labels_where(old_arcs, [](Vertex v) { return v != no_vertex; }).slice());

    for_each(m_, found, [&](const Label<Path>& label) { discovered_[label.end] = true; });
    const auto new_arcs = tabulate(m_, "new arcs", better, [&](const Offer& offer) {
      best_[offer.label.end] = offer;
      return offer.label;
    });
    arcs_.insert(labels_where(new_arcs, [&](Vertex v) { return !discovered(v); }).slice());
  }

  // A discovered vertex's best offer came along a tight arc, and hop counts rule out cycles.
  ShortestPaths<M, Path> shortest_paths() const {
    return {.tree = tabulate(m_, "tree", best_, [&](const Offer& offer) {
              return TreeNode<Path>{offer.label.length, offer.tail};
            })};
  }

 private:
  struct Offer {
    Label<Path> label;
    Vertex tail = not_reached;

    void show(auto field) const {
      field(label);
      if (label.end != no_vertex) field.vertex("tail", tail);
    }
  };

  template <std::predicate<Vertex> Keep>
  Array<M, Label<Path>> labels_where(const Array<M, Label<Path>>& labels, const Keep& keep) const {
    return filter(m_, labels, [&](const Label<Path>& label) { return keep(label.end); });
  }

  // For each head of an arc out of `found`, the lightest such arc if it beats the source's own.
  Array<M, Offer> better_offers(const Array<M, Label<Path>>& found) const {
    Array<M, Offer> offers =
        flatten(m_, found.size(), [&](Index i) {
          const Label<Path> from = found[i];
          return mapped(graph_.out(from.end), [this, from](const Arc<typename D::Arc>& arc) {
            return Offer{{domain_.extend(from.length, arc.weight), from.hops + 1, arc.head},
                         from.end};
          });
        }).values;
    sort(m_, offers.slice(), [&](const Offer& a, const Offer& b) {
      return ByEndThenNearer<D>{&domain_}(a.label, b.label);
    });
    return filter(m_, offers, [&](const Offer& own, Index i) {
      const Label<Path>& offer = own.label;
      if (i > 0 && offers[i - 1]->label.end == offer.end) return false;
      const Label<Path> known = best_[offer.end]->label;
      return known.end == no_vertex || Nearer<D>{&domain_}(offer, known);
    });
  }

  M& m_;
  const D& domain_;
  const Graph<M, typename D::Arc>& graph_;
  Array<M, Offer> best_;
  Array<M, bool> discovered_;
  OrderedSet<M, Label<Path>, Nearer<D>> arcs_;
};

}  // namespace pram::detail
