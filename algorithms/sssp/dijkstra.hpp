// Dijkstra's algorithm with a binary heap ("A Note on Two Problems in Connexion with Graphs").
// Non-negative weights. EREW; work and depth O((n + m) log n).
#pragma once

#include <pram/algorithms/sssp/detail/announce.hpp>
#include <pram/algorithms/sssp/detail/story.hpp>
#include <pram/algorithms/sssp/shortest_paths.hpp>

namespace pram {
namespace detail {

// The part of a weight domain that compares paths.
template <class D>
concept PathOrder = requires(const D& domain, const typename D::Path& path, int stage()) {
  { domain.compare(path, path) } -> std::convertible_to<std::weak_ordering>;
  { domain.round(stage) } -> std::same_as<int>;
};

// A binary heap of vertices by distance, with decrease-key. Each operation is a kernel.
template <Machine M, PathOrder D>
class VertexHeap {
 public:
  struct Item {
    typename D::Path key;
    Vertex vertex;

    void show(auto field) const {
      field("key", key);
      field.vertex("vertex", vertex);
    }
  };

  VertexHeap(M& m, const D& domain, Index n)
      : m_(m), domain_(domain), items_(m, "heap", n), position_(m, "heap position", n) {}

  bool empty() const { return size_ == 0; }
  Slice<M, const Item> items() const { return items_.slice(0, size_); }
  void clear() { size_ = 0; }
  void push(const Item& item, Site site = Site::here()) {
    const KernelCall<M> call(m_, "heap push", no_count, site);
    sift_up(size_++, item);
  }
  void decrease(const Item& item, Site site = Site::here()) {
    const KernelCall<M> call(m_, "heap decrease", no_count, site);
    sift_up(position_[item.vertex], item);
  }

  Item pop(Site site = Site::here()) {
    const KernelCall<M> call(m_, "heap pop", no_count, site);
    const Item least = items_[0];
    if (--size_ > 0) sift_down(items_[size_]);
    return least;
  }

 private:
  bool before(KernelMeter& kernel, const Item& a, const Item& b) const {
    return kernel.call(
        [&] { return domain_.round([&] { return std::is_lt(domain_.compare(a.key, b.key)); }); });
  }

  void place(Index at, const Item& item) {
    items_[at] = item;
    position_[item.vertex] = as_vertex(at);
  }

  void sift_up(Index hole, const Item& item) {
    KernelMeter kernel(1);
    for (; hole > 0; hole = (hole - 1) / 2) {
      const Item parent = items_[(hole - 1) / 2];
      if (!before(kernel, item, parent)) break;
      place(hole, parent);
    }
    place(hole, item);
  }

  void sift_down(const Item& item) {
    KernelMeter kernel(1);
    Index hole = 0;
    for (Index child = 1; child < size_; child = 2 * hole + 1) {
      Item lesser = items_[child];
      if (child + 1 < size_) {
        const Item right = items_[child + 1];
        if (before(kernel, right, lesser)) {
          lesser = right;
          ++child;
        }
      }
      if (!before(kernel, lesser, item)) break;
      place(hole, lesser);
      hole = child;
    }
    place(hole, item);
  }

  M& m_;
  const D& domain_;
  Array<M, Item> items_;
  Array<M, Vertex> position_;
  Index size_ = 0;
};

}  // namespace detail

template <Machine M, CellValue W, WeightDomain D = Sums<W>>
ShortestPaths<M, typename D::Path> dijkstra(M& m, const Graph<M, W>& graph, Vertex source,
                                            const D& domain = {}) {
  using Path = typename D::Path;
  Array<M, TreeNode<Path>> tree(m, "tree", graph.vertex_count(), {});
  detail::VertexHeap<M, D> heap(m, domain, graph.vertex_count());
  tree[source] = {domain.zero(), no_vertex};
  heap.push({domain.zero(), source});

  for ([[maybe_unused]] const Index turn : m.turns()) {
    const auto nearest = heap.pop();
    const auto arcs = graph.out(nearest.vertex);
    detail::announce(m, domain, 1, [&](Index) {
      return detail::Fan<M, Path, Arc<W>>{nearest.key, arcs};
    });
    for (const Arc<W> arc : arcs) {
      const TreeNode<Path> known = tree[arc.head];
      const Path offer = domain.round([&] { return domain.extend(nearest.key, arc.weight); });
      if (!known.reached()) {
        heap.push({offer, arc.head});
      } else if (domain.round([&] { return std::is_lt(domain.compare(offer, known.distance)); })) {
        heap.decrease({offer, arc.head});
      } else {
        continue;
      }
      tree[arc.head] = {offer, nearest.vertex};
    }
    detail::tell_dijkstra_step(m, graph, nearest.vertex, tree, heap);
    if (heap.empty()) break;
  }
  return {.tree = std::move(tree)};
}

}  // namespace pram
