// Plain copies of catalog algorithms, in which --set fault=K plants one of twelve faults. With
// fault=0 each is right. A parameter, so that one compilation serves for all.
#include <algorithm>
#include <numeric>

#include <pram/lab/one_file.hpp>

using namespace pram;

namespace {

bool planted(const lab::Job& job, Int fault) {
  return job.parameter("fault") == fault;
}

const lab::Parameter fault{.name = "fault", .least = 0};

std::vector<Int> stable_order(const lab::Job& job) {
  const std::vector<Int> keys = lab::numbers_of(job.input);
  std::vector<Int> order(keys.size());
  std::iota(order.begin(), order.end(), 0);
  std::ranges::stable_sort(order, {}, [&](Int i) { return keys[i]; });
  return order;
}

std::vector<Int> prefix_sums(const lab::Job& job) {
  std::vector<Int> sums = lab::numbers_of(job.input);
  std::partial_sum(sums.begin(), sums.end(), sums.begin());
  return sums;
}

std::vector<Int> hops_to_root(const lab::Job& job) {
  const std::vector<Vertex> parents = lab::parents_of(job.input);
  std::vector<Int> hops(parents.size());
  for (Index v = 0; v < std::ssize(parents); ++v) {
    for (Index u = v; parents[u] != u; u = parents[u]) ++hops[v];
  }
  return hops;
}

constexpr Int far = Int{1} << 61;

std::vector<Int> floyd_warshall(const lab::Job& job) {
  const lab::InputGraph& graph = *job.input.graph;
  const Index n = graph.vertex_count();
  std::vector<Int> d(n * n, far);
  for (Index v = 0; v < n; ++v) d[v * n + v] = 0;
  for (Index arc = 0; arc < graph.arc_count(); ++arc) {
    Int& cell = d[graph.tails[arc] * n + graph.heads[arc]];
    cell = std::min(cell, static_cast<Int>(graph.weights[arc]));
  }
  for (Index k = 0; k < n; ++k) {
    for (Index i = 0; i < n * n; ++i) d[i] = std::min(d[i], d[i / n * n + k] + d[k * n + i % n]);
  }
  return d;
}

}  // namespace

// The positions in sorted order. 1: a block's search breaks a tie otherwise than its merging does.
template <Machine M>
auto merge_sort(M& m, const Array<M, Int>& keys, const lab::Job& job) {
  const Index n = keys.size();
  const Index block = greater(2, ceil_log2(n));
  const bool wrong_tie = planted(job, 1);
  auto order = tabulate(m, "order", n, [](Index i) { return i; });
  for (const Index run : m.doubling(n)) {
    Array<M, Index> merged(m, "order", n);
    m.foreach(ceil_div(n, 2 * run), [&](Index pair) {
      const Index first = 2 * run * pair;
      const Index a = lesser(run, n - first);
      const Index b = lesser(run, n - first - a);
      const auto key = [&](Index i) -> Int { return keys[order[first + i]]; };
      m.foreach(ceil_div(a + b, block), [&](Index piece) {
        const Index begin = piece * block;
        Index i = partition_point(greater(0, begin - b), lesser(begin, a), [&](Index taken) {
          return key(taken) + (wrong_tie ? 1 : 0) <= key(a + begin - taken - 1);
        });
        for (Index k = begin, j = begin - i; k < lesser(a + b, begin + block); ++k) {
          const bool from_b = i == a || (j < b && key(a + j) < key(i));
          merged[first + k] = order[first + (from_b ? a + j++ : i++)].read();
        }
      });
    });
    order = std::move(merged);
  }
  return order;
}

// 2: a block's total is kept in 32 bits. 3: the long blocks of a long input lose the remainder.
template <Machine M>
auto block_scan(M& m, const Array<M, Int>& values, const lab::Job& job) {
  const Index n = values.size();
  const Index block = n > 200 ? 32 : 2;
  const Index blocks = planted(job, 3) && n > 200 ? n / block : ceil_div(n, block);
  auto out = copy_of(m, "out", values);
  auto totals = tabulate(m, "totals", blocks, [&](Index b) -> Int {
    Int total = 0;
    for (const Int value : values.slice(b * block, lesser(n, (b + 1) * block))) total += value;
    return planted(job, 2) ? static_cast<std::int32_t>(total) : total;
  });
  scan(m, totals, Int{0}, plus, totals.slice());
  m.foreach(blocks, [&](Index b) {
    Int total = b == 0 ? 0 : totals[b - 1].read();
    for (Index i = b * block; i < lesser(n, (b + 1) * block); ++i) out[i] = total += values[i];
  });
  return out;
}

// 4: the rounds suffice only for half the vertices, from 16 on.
auto jump_to_root(auto& m, const auto& tree, const lab::Job& job) {
  const Index n = tree.vertex_count();
  auto parent = copy_of(m, "parent", tree.parent);
  auto hops = tabulate(m, "hops", n, [&](Index v) -> Int { return v == tree.root ? 0 : 1; });
  for ([[maybe_unused]] const Index reach : m.doubling(planted(job, 4) && n >= 16 ? n / 2 : n)) {
    m.step(n, [&](Index v) {
      const Vertex above = parent[v];
      hops[v] = hops[v] + hops[above];
      parent[v] = parent[above];
    });
  }
  return hops;
}

// 5: a round too few. 6: of parallel arcs in a row, only the first counts. 7: a tie replaces the
// parent, which closes cycles of zeros.
template <Machine M, class W>
ShortestPaths<M, W> rounds_of_relaxing(M& m, const Graph<M, W>& graph, const lab::Job& job) {
  using Node = TreeNode<W>;
  const Index n = graph.vertex_count();
  const auto incoming = incoming_arcs(m, graph);
  Array<M, Node> tree(m, "tree", n, {});
  tree[job.source] = {W{}, no_vertex};
  for ([[maybe_unused]] const Index round :
       m.turns(greater(n - (planted(job, 5) && n > 4 ? 2 : 1), 0))) {
    tree = tabulate(m, "tree", n, [&](Index v) {
      Node best = tree[v];
      Vertex last = no_vertex;
      for (const WholeArc<W> arc : incoming[v]) {
        const Node u = tree[arc.tail];
        const bool is_missed = std::exchange(last, arc.tail) == arc.tail && planted(job, 6);
        if (!u.reached() || is_missed || arc.tail == v || v == job.source) continue;
        const W offer = u.distance + arc.weight;
        if (!best.reached() || offer < best.distance ||
            (planted(job, 7) && offer == best.distance)) {
          best = {offer, arc.tail};
        }
      }
      return best;
    });
  }
  return {.tree = std::move(tree)};
}

// 8: sifting down misses a right child that is the heap's last item. 9: a lowered key rises one
// level at most. 10: sifting down leaves an item's old position on record.
template <Machine M, class W>
ShortestPaths<M, W> heap_search(M& m, const Graph<M, W>& graph, const lab::Job& job) {
  const Index n = graph.vertex_count();
  Array<M, TreeNode<W>> tree(m, "tree", n, {});
  Array<M, Vertex> heap(m, "heap", n);
  Array<M, Index> position(m, "position", n);
  Array<M, bool> settled(m, "settled", n, false);
  Index size = 0;
  const auto before = [&](Vertex u, Vertex v) { return tree[u]->distance < tree[v]->distance; };
  const auto place = [&](Index at, Vertex v) {
    heap[at] = v;
    position[v] = at;
  };
  const auto sift_up = [&](Index hole, Vertex v, Index levels) {
    for (; hole > 0 && levels-- > 0 && before(v, heap[(hole - 1) / 2]); hole = (hole - 1) / 2) {
      place(hole, heap[(hole - 1) / 2]);
    }
    place(hole, v);
  };
  const auto sift_down = [&](Vertex v) {
    Index hole = 0;
    for (Index child = 1; child < size; hole = child, child = 2 * hole + 1) {
      if (child + (planted(job, 8) ? 2 : 1) < size && before(heap[child + 1], heap[child])) ++child;
      if (!before(heap[child], v)) break;
      const Vertex risen = heap[child];
      heap[hole] = risen;
      if (!planted(job, 10)) position[risen] = hole;
    }
    place(hole, v);
  };
  tree[job.source] = {W{}, no_vertex};
  sift_up(size++, job.source, n);
  for ([[maybe_unused]] const Index turn : m.turns()) {
    if (size == 0) break;
    const Vertex u = heap[0];
    settled[u] = true;
    if (--size > 0) sift_down(heap[size]);
    for (const Arc<W> arc : graph.out(u)) {
      const TreeNode<W> known = tree[arc.head];
      const W offer = tree[u]->distance + arc.weight;
      if (settled[arc.head] || (known.reached() && !(offer < known.distance))) continue;
      tree[arc.head] = {offer, u};
      const Index hole = known.reached() ? position[arc.head].read() : size++;
      sift_up(hole, arc.head, known.reached() && planted(job, 9) ? 1 : n);
    }
  }
  return {.tree = std::move(tree)};
}

// 11: it stops when the first row stands still. 12: a loop takes the place of the diagonal's zero.
template <Machine M, class W>
auto squaring(M& m, const Graph<M, W>& graph, const lab::Job& job) {
  const Index n = graph.vertex_count();
  Array<M, Int> matrix(m, "distances", n * n, far);
  m.foreach(n, [&](Index u) {
    matrix[u * n + u] = 0;
    for (const Arc<W> arc : graph.out(u)) {
      const auto weight = static_cast<Int>(arc.weight.word());
      const bool replaces =
          weight < matrix[u * n + arc.head] || (planted(job, 12) && arc.head == u);
      if (replaces) matrix[u * n + arc.head] = weight;
    }
  });
  for ([[maybe_unused]] const Index reach : m.doubling(n)) {
    auto squared = tabulate(m, "distances", n * n, [&](Index i) {
      Int best = matrix[i];
      for (Index k = 0; k < n; ++k)
        best = lesser(best, matrix[i / n * n + k] + matrix[k * n + i % n]);
      return best;
    });
    std::swap(matrix, squared);
    const Index watched = planted(job, 11) ? n : n * n;
    if (!any_of(m, watched, [&](Index i) { return matrix[i] < squared[i]; })) break;
  }
  return matrix;
}

PRAM_ON_NUMBERS(merge_sort, .parameters = {fault}, .answer = as_count,
                .verify = same_as([](const Job& job) { return stable_order(job); }));
PRAM_ON_NUMBERS(block_scan, .parameters = {fault},
                .verify = same_as([](const Job& job) { return prefix_sums(job); }));
PRAM_ON(tree, jump_to_root, .parameters = {fault},
        .verify = same_as([](const Job& job) { return hops_to_root(job); }));
PRAM_ON_GRAPH(rounds_of_relaxing, .problem = Problem::single_source,
              .weights = Weights::non_negative, .parameters = {fault},
              .verify = verify_single_source);
PRAM_ON_GRAPH(heap_search, .problem = Problem::single_source, .weights = Weights::non_negative,
              .parameters = {fault}, .verify = verify_single_source);
PRAM_ON_GRAPH(squaring, .weights = Weights::non_negative, .parameters = {fault},
              .verify = same_as([](const Job& job) { return floyd_warshall(job); }));
