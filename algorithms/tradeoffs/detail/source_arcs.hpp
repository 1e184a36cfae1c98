// The source with the discovered vertices contracted into it (Definition 3.2 of Karczmarz, Nadara
// and Sokołowski). A step needs only its t lightest arcs, so only the lightest t √n or so are kept
// in order, and all are sorted anew when those run out. Contracting t vertices with d arcs takes
// amortised work Õ(d + t² + t √n), which is below the cost of a step, and depth Õ(1).
#pragma once

#include <limits>

#include <pram/algorithms/sssp/detail/announce.hpp>
#include <pram/algorithms/tradeoffs/detail/shallow.hpp>

namespace pram::detail {

struct StepSize {
  Index t;
  Writes writes = Writes::exclusive;
};

template <Machine M, WeightDomain D>
class SourceArcs {
  using Path = typename D::Path;
  using W = typename D::Arc;

 public:
  PRAM_COMPILE_ONCE SourceArcs(M& m, const D& domain, const Graph<M, W>& graph, Vertex source,
                               StepSize size)
      : m_(m),
        domain_(domain),
        graph_(graph),
        size_(size),
        room_(size.t << (ceil_log2(graph.vertex_count()) / 2)),
        best_(m, "best offer", graph.vertex_count(), {}),
        discovered_(m, "discovered", graph.vertex_count(), false) {
    const Label<Path> start{domain.zero(), 0, source};
    best_[source] = {start, no_vertex};
    contract(Array<M, Label<Path>>(m, "found", 1, start));
  }

  // E_t(s), lightest first.
  Index top_count() const { return lesser(size_.t, queue_.size()); }
  Label<Path> arc(Index rank) const { return queue_[rank].read(); }
  const Array<M, bool>& discovered() const { return discovered_; }

  // `found` holds the nearest vertices that are left, with their distances.
  PRAM_COMPILE_ONCE void contract(const Array<M, Label<Path>>& found) {
    announce(m_, domain_, found.size(), [&](Index i) {
      const Label<Path> from = found[i];
      return Fan<M, Path, Arc<W>>{from.length, graph_.out(from.end)};
    });
    const Array<M, Offer> better = domain_.round([&] { return better_offers(found); });
    m_.foreach(found.size() + better.size(), [&](Index i) {
      if (i < found.size()) {
        discovered_[found[i]->end] = true;
      } else if (const Offer offer = better[i - found.size()]; !is_vacant(offer)) {
        best_[offer.end] = offer;
      }
    });
    certain_ -= found.size();
    if (certain_ < size_.t) return sort_anew();
    const auto [old, added] = m_.fork([&] { return still_open(queue_); },  //
                                      [&] { return still_open(better); });
    merge_into_queue(old, added);
  }

  // A discovered vertex's best offer came along a tight arc, and hop counts rule out cycles.
  ShortestPaths<M, Path> shortest_paths() const {
    return {.tree = tabulate(m_, "tree", best_, [&](const Offer& offer) {
              return TreeNode<Path>{offer.length, offer.tail};
            })};
  }

 private:
  struct Offer : Label<Path> {
    Vertex tail = not_reached;

    void show(auto field) const {
      Label<Path>::show(field);
      field(tail);
    }
  };

  static constexpr Index all = std::numeric_limits<Index>::max();

  // For each head of an arc out of `found`, the lightest such arc if it beats the source's own.
  Array<M, Offer> better_offers(const Array<M, Label<Path>>& found) const {
    const UnevenRows<M> layout(m_, size_.writes, found.size(),
                               [&](Index i) { return graph_.out(found[i]->end).size(); });
    const auto offers_of = [&](Index i) {
      const Label<Path> from = found[i];
      return mapped(graph_.out(from.end), [this, from](const Arc<W>& arc) {
        const Offer offer{{domain_.extend(from.length, arc.weight), from.hops + 1, arc.head},
                          from.end};
        const Offer known = best_[arc.head];
        return kept_if(is_vacant(known) || Nearer<D>{&domain_}(offer, known), offer);
      });
    };
    return nearest_first(m_, domain_, size_.writes,
                         packed_rows(m_, size_.writes, layout, offers_of));
  }

  // Those that are still arcs of the source. A tail makes one offer to a vertex.
  Array<M, Offer> still_open(const Array<M, Offer>& offers) const {
    return those_that(m_, size_.writes, offers, [&](const Offer& offer) {
      return !is_vacant(offer) && !discovered_[offer.end] && best_[offer.end]->tail == offer.tail;
    });
  }

  void merge_into_queue(const Array<M, Offer>& old, const Array<M, Offer>& added) {
    const Index count = old.size() + added.size();
    const auto offer_at = [&](Index i) {
      return i < old.size() ? old[i].read() : added[i - old.size()].read();
    };
    const Array<M, Index> places = domain_.round([&] {
      return tabulate(m_, "places", count, [&](Index i) {
        const Offer own = offer_at(i);
        const Array<M, Offer>& others = i < old.size() ? added : old;
        return (i < old.size() ? i : i - old.size()) +
               partition_point(0, others.size(),
                               [&](Index j) { return Nearer<D>{&domain_}(others[j].read(), own); });
      });
    });
    queue_ = Array<M, Offer>(m_, "source arcs", lesser(count, room_));
    for_each(m_, places, [&](Index place, Index i) {
      if (place < room_) queue_[place] = offer_at(i);
    });
    if (count > room_) certain_ = lesser(certain_, room_);
  }

  // This is rare and large, so it takes the sort that does less work.
  void sort_anew() {
    const Array<M, Offer> arcs = domain_.round([&] {
      return sorted_by_ranks(m_, Writes::exclusive, still_open(best_),
                             PathsBy<D>{&domain_, PathsBy<D>::nearness});
    });
    queue_ = copy_of(m_, "source arcs", arcs.slice(0, lesser(arcs.size(), room_)));
    certain_ = arcs.size() > room_ ? room_ : all;
  }

  M& m_;
  const D& domain_;
  const Graph<M, W>& graph_;
  StepSize size_;
  Index room_;
  Array<M, Offer> best_;
  Array<M, bool> discovered_;
  Array<M, Offer> queue_;
  Index certain_ = all;  // no arc that is missing from the queue is among so many lightest
};

}  // namespace pram::detail
