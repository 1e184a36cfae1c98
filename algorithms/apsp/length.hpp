// Path lengths for the hub and planar algorithms, on top of any weight domain.
#pragma once

#include <cstdint>

#include <pram/algorithms/graph/ids.hpp>
#include <pram/algorithms/graph/weight_domain.hpp>

namespace pram {

// Ordered by `missing`, then by weight, then by `hops`; infinite by default. Counting missing arcs
// keeps the distances in a planar piece finite without a large weight. Counting hops keeps the
// tight arcs acyclic where cycles weigh zero.
template <CellValue Path>
struct Length {
  static constexpr std::int32_t infinite = std::int32_t{1} << 30;

  Path weight{};
  std::int32_t missing = infinite;  // edges taken in a direction in which the digraph has no arc
  std::uint32_t hops = 0;           // arcs of the digraph

  bool finite() const { return missing != infinite; }
  bool exists() const { return missing == 0; }  // whether it is a path of the digraph

  void show(auto field) const {
    if (!finite()) return;
    field(missing);
    field(weight);
    field(hops);
  }
};

// The arithmetic of lengths. All but zero() and missing_arc() belong inside a round of the domain.
template <WeightDomain D>
struct Lengths {
  using Path = typename D::Path;
  using Value = Length<Path>;

  const D& domain;

  PRAM_INLINE Value zero() const { return {domain.zero(), 0, 0}; }
  PRAM_INLINE Value missing_arc() const { return {domain.zero(), 1, 0}; }
  PRAM_INLINE Value arc(const typename D::Arc& weight) const {
    return {domain.extend(domain.zero(), weight), 0, 1};
  }

  PRAM_INLINE Value sum(const Value& a, const Value& b) const {
    if (!a.finite() || !b.finite()) return {};
    return {domain.concat(a.weight, b.weight), a.missing + b.missing, a.hops + b.hops};
  }
  PRAM_INLINE bool less(const Value& a, const Value& b) const {
    if (a.missing != b.missing || !a.finite()) return a.missing < b.missing;
    const auto order = domain.compare(a.weight, b.weight);
    return std::is_lt(order) || (std::is_eq(order) && a.hops < b.hops);
  }
  PRAM_INLINE bool negative(const Value& a) const { return less(a, zero()); }
};

// A length and the vertex at its far end: an arc in a list, or an offer to a label.
template <CellValue Path>
struct Hop {
  Length<Path> length;
  Vertex from = no_vertex;

  void show(auto field) const {
    field(length);
    field(from);
  }
};

namespace detail {

inline constexpr Index offers_in_sequence = 16;

template <Machine M, WeightDomain D, LoopBody Offer>
PRAM_COMPILE_ONCE Hop<typename D::Path> best_of_halves(M& m, KernelMeter& kernel,
                                                       Lengths<D> lengths, Index begin, Index end,
                                                       const Offer& offer);

template <Machine M, WeightDomain D, LoopBody Offer>
PRAM_INLINE Hop<typename D::Path> best_in_range(M& m, KernelMeter& kernel, Lengths<D> lengths,
                                                Index begin, Index end, const Offer& offer) {
  if (end - begin > offers_in_sequence)
    return best_of_halves(m, kernel, lengths, begin, end, offer);
  Hop<typename D::Path> best;
  for (Index i = begin; i < end; ++i) {
    Hop<typename D::Path> next;
    const bool better = kernel.call([&] {
      next = offer(i);
      return lengths.less(next.length, best.length);
    });
    if (better) best = next;
  }
  return best;
}

template <Machine M, WeightDomain D, LoopBody Offer>
PRAM_COMPILE_ONCE Hop<typename D::Path> best_of_halves(M& m, KernelMeter& kernel,
                                                       Lengths<D> lengths, Index begin, Index end,
                                                       const Offer& offer) {
  const Index middle = (begin + end) / 2;
  const auto best = m.fork([&] { return best_in_range(m, kernel, lengths, begin, middle, offer); },
                           [&] { return best_in_range(m, kernel, lengths, middle, end, offer); });
  const auto right_wins = [&] { return lengths.less(best.right.length, best.left.length); };
  return kernel.call(right_wins) ? best.right : best.left;
}

// The first of the shortest among offer(begin), ..., offer(end - 1). It is the kernel reduce
// without its arrays, which matters in the innermost loops. Linear work, logarithmic depth.
template <Machine M, WeightDomain D, LoopBody Offer>
PRAM_INLINE Hop<typename D::Path> best_offer(M& m, Lengths<D> lengths, Index begin, Index end,
                                             const Offer& offer, Site site = Site::here()) {
  const KernelCall<M, Hop<typename D::Path>> call(m, "least of", end - begin, site);
  KernelMeter kernel(end - begin);
  const EngineState<M> own(&kernel);
  return best_in_range(m, kernel, lengths, begin, end, offer);
}

}  // namespace detail
}  // namespace pram
