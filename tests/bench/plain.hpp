// The loops of scan, sort and bellman_ford, written out in sequential C++ without the DSL. They
// share an engine's block sizes and its allocator, so that a ratio shows the engine alone.
#pragma once

#include <algorithm>
#include <span>
#include <utility>

#include <pram/algorithms/primitives/sequence.hpp>
#include <pram/sim/threads.hpp>

namespace pram::bench::plain {

enum class Loops { of_simulator, of_threads };

inline Index block_of(Loops loops, Index n) {
  return loops == Loops::of_simulator ? 2 : detail::sequential_block<Threads>(n, 2);
}

template <class T>
class Buffer {
 public:
  explicit Buffer(Index size) : storage_(detail::allocate("", size, sizeof(T))) {}
  Buffer(const Buffer&) = delete;
  Buffer& operator=(const Buffer&) = delete;
  ~Buffer() { detail::release(storage_); }

  T* data() const { return static_cast<T*>(storage_->cells()); }

 private:
  detail::Storage* storage_;
};

template <class T, class Value, class Op>
[[gnu::always_inline]] inline T fold(Index begin, Index end, const Value& value, const Op& op) {
  T total = value(begin);
  for (Index i = begin + 1; i < end; ++i) total = op(total, value(i));
  return total;
}

template <class T>
struct Stored {
  const T* values;
  T operator()(Index i) const { return values[i]; }
};

// For n ≥ 1.
template <class T, class Value, class Op>
T reduce(Index n, Index block, const Value& value, const Op& op) {
  if (n <= block) return fold<T>(0, n, value, op);
  const Index blocks = ceil_div(n, block);
  const Buffer<T> totals(blocks);
  for (Index b = 0; b < blocks; ++b) {
    totals.data()[b] = fold<T>(b * block, std::min(n, (b + 1) * block), value, op);
  }
  return reduce<T>(blocks, block, Stored<T>{totals.data()}, op);
}

inline void scan(Int* a, Index n, Index block) {
  const auto sweep = [a](Index begin, Index end, Int total) {
    for (Index i = begin; i < end; ++i) a[i] = total += a[i];
  };
  if (n <= block) return sweep(0, n, 0);
  const Index blocks = ceil_div(n, block);
  const Buffer<Int> buffer(blocks);
  Int* totals = buffer.data();
  for (Index b = 0; b < blocks; ++b) {
    Int total = 0;
    for (Index i = b * block; i < std::min(n, (b + 1) * block); ++i) total += a[i];
    totals[b] = total;
  }
  scan(totals, blocks, 2);
  for (Index b = 0; b < blocks; ++b) {
    sweep(b * block, std::min(n, (b + 1) * block), b == 0 ? 0 : totals[b - 1]);
  }
}

template <class T, class Less>
void merge(std::span<const T> a, std::span<const T> b, T* out, Index least_block, Less less) {
  const Index a_size = std::ssize(a);
  const Index b_size = std::ssize(b);
  const Index block = std::max(least_block, ceil_log2(a_size + b_size));
  for (Index begin = 0; begin < a_size + b_size; begin += block) {
    const Index end = std::min(a_size + b_size, begin + block);
    Index i = std::max<Index>(0, begin - b_size);
    for (Index limit = std::min(begin, a_size); i < limit;) {
      const Index middle = i + (limit - i) / 2;
      if (less(b[begin - middle - 1], a[middle])) {
        limit = middle;
      } else {
        i = middle + 1;
      }
    }
    Index j = begin - i;
    Index k = begin;
    for (; k < end && i < a_size && j < b_size; ++k) {
      const bool from_b = less(b[j], a[i]);
      out[k] = from_b ? b[j] : a[i];
      i += static_cast<Index>(!from_b);
      j += static_cast<Index>(from_b);
    }
    for (; k < end; ++k) out[k] = i < a_size ? a[i++] : b[j++];
  }
}

template <class T, class Less>
void merge_sort(T* in, T* out, T* spare, Index n, Index block, Less less) {
  if (n <= std::min<Index>(block, 8)) {
    for (Index i = 0; i < n; ++i) {
      const T value = in[i];
      Index hole = i;
      for (; hole > 0 && less(value, out[hole - 1]); --hole) out[hole] = out[hole - 1];
      out[hole] = value;
    }
    return;
  }
  const Index half = n / 2;
  merge_sort(in, spare, out, half, block, less);
  merge_sort(in + half, spare + half, out + half, n - half, block, less);
  merge<T>({spare, spare + half}, {spare + half, spare + n}, out, block, less);
}

template <class T, class Less>
void sort(T* a, Index n, Loops loops, Less less) {
  const Buffer<T> spare(n);
  merge_sort(a, a, spare.data(), n, block_of(loops, n), less);
}

struct Arc {
  std::int32_t head;
  Int weight;
};

struct Node {
  Int distance = 0;
  std::int32_t parent = -2;

  bool reached() const { return parent != -2; }
};

// From vertex 0, on a graph without negative cycles. Returns the sum of the distances.
inline Int bellman_ford(const std::int32_t* offsets, const Arc* arcs, Index n, Loops loops) {
  struct Whole {
    std::int32_t tail;
    std::int32_t head;
    Int weight;
  };
  const Index m = offsets[n];
  const Buffer<Whole> wholes(m);
  Whole* incoming = wholes.data();
  for (std::int32_t u = 0; u < n; ++u) {
    for (Index i = offsets[u]; i < offsets[u + 1]; ++i)
      incoming[i] = {u, arcs[i].head, arcs[i].weight};
  }
  sort(incoming, m, loops, [](const Whole& a, const Whole& b) { return a.head < b.head; });
  const Buffer<Index> starts(n + 1);
  Index* start = starts.data();
  for (Index v = 0; v <= n; ++v) {
    start[v] = std::partition_point(incoming, incoming + m,
                                    [v](const Whole& arc) { return arc.head < v; }) -
               incoming;
  }

  const Buffer<Node> trees(2 * n);
  Node* tree = trees.data();
  Node* next = tree + n;
  std::fill(tree, next, Node{});
  tree[0].parent = -1;
  const auto beats = [](const Node& a, const Node& b) {
    return a.reached() && (!b.reached() || a.distance < b.distance);
  };
  const auto better = [&](const Node& a, const Node& b) { return beats(b, a) ? b : a; };
  for (bool any = true; any; std::swap(tree, next)) {
    const Buffer<bool> flags(n);
    bool* improved = flags.data();
    for (Index v = 0; v < n; ++v) {
      const auto offer = [&](Index j) {
        const Whole& arc = incoming[start[v] + j];
        const Node& tail = tree[arc.tail];
        return tail.reached() ? Node{tail.distance + arc.weight, arc.tail} : Node{};
      };
      const Index degree = start[v + 1] - start[v];
      // Beside threads, the plain loop takes no tree at any degree.
      const Index block = loops == Loops::of_simulator ? 2 : degree;
      const Node best = degree == 0 ? Node{} : reduce<Node>(degree, block, offer, better);
      improved[v] = beats(best, tree[v]);
      next[v] = improved[v] ? best : tree[v];
    }
    const auto flag = [&](Index v) -> Index { return improved[v] ? 1 : 0; };
    any = reduce<Index>(n, block_of(loops, n), flag, std::plus()) > 0;
  }
  Int sum = 0;
  for (Index v = 0; v < n; ++v) sum += tree[v].distance;
  return sum;
}

}  // namespace pram::bench::plain
