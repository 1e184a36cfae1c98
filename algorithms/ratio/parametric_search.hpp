// Parametric search (Megiddo, "Applying Parallel Computation Algorithms in the Design of Serial
// Algorithms") as a weight domain: an algorithm runs on linear functions of a hidden number x*, and
// an oracle settles the comparisons of each round together. CRCW-combining.
#pragma once

#include <pram/algorithms/graph/weight_domain.hpp>
#include <pram/algorithms/primitives/pack.hpp>
#include <pram/algorithms/primitives/sort.hpp>
#include <pram/algorithms/ratio/ratio_cycle.hpp>

namespace pram {

// The function x ↦ constant - x · slope.
template <Machine M>
struct Linear {
  WideWeight<M> constant;
  WideWeight<M> slope;

  PRAM_INLINE friend Linear operator+(const Linear& a, const Linear& b) {
    return {a.constant + b.constant, a.slope + b.slope};
  }
  void show(auto field) const {
    field(constant);
    field(slope);
  }
};

// low ≤ x* < high.
struct RatioInterval {
  Ratio low = Ratio::minus_infinity();
  Ratio high = Ratio::infinity();
};

// A comparison answers as it would just below `high`, so the answers of a pass always form an
// order, and it notes its root if that lies inside the interval. A round whose pass noted roots
// narrows the interval by a binary search among them, and runs its stage again. So whatever a round
// returns is right for every x strictly inside the interval, then and later.
//
// Each pass settles one more level of the comparisons that depend on each other, which makes
// O(depth · log work) oracle calls. The caller sees to it that a difference of two constants times
// a difference of two slopes fits in 127 bits.
template <Machine M>
class ParametricSearch {
 public:
  using Arc = Linear<M>;
  using Path = Linear<M>;
  // Whether x ≤ x*. It is DSL code, called outside any loop.
  using Oracle = detail::FunctionRef<bool(const Ratio& x)>;

  // A pass keeps up to `room` roots, and takes O(room) work to gather them if it has any; so room
  // should be about what an oracle call costs. The oracle must outlive the search.
  ParametricSearch(M& m, const RatioInterval& start, Index room, Oracle at_most_hidden)
      : m_(m),
        at_most_hidden_(at_most_hidden),
        interval_(start),
        roots_(m, "roots", greater(room, 1), Noted{}),
        unsettled_(m, "unsettled", 1, false),
        salt_(draw_salt()) {}

  PRAM_INLINE static Path zero() { return {}; }
  PRAM_INLINE static Path extend(const Path& path, const Arc& arc) { return path + arc; }
  PRAM_INLINE static Path concat(const Path& first, const Path& second) { return first + second; }
  std::weak_ordering compare_arcs(const Arc& a, const Arc& b) const { return compare(a, b); }

  PRAM_COMPILE_ONCE std::weak_ordering compare(const Path& a, const Path& b) const {
    const std::weak_ordering before_root = a.slope <=> b.slope;
    if (std::is_eq(before_root)) return a.constant <=> b.constant;
    const Path& steep = std::is_gt(before_root) ? a : b;
    const Path& flat = std::is_gt(before_root) ? b : a;
    const Ratio root{(steep.constant - flat.constant).word(), (steep.slope - flat.slope).word()};
    if (!below(root, interval_.high)) return before_root;
    if (below(interval_.low, root)) note(root);
    return std::is_gt(before_root) ? std::weak_ordering::less : std::weak_ordering::greater;
  }

  template <Block Stage>
  auto round(const Stage& stage) const {
    detail::Outcome<Stage> outcome;
    repeat_until_settled([&] { outcome.fill(stage); });
    return outcome.take();
  }

  const RatioInterval& interval() const { return interval_; }

  // Records "rounds", "repeats" (passes beyond a round's first) and "oracle calls".
  void observe() const {
    m_.observe("rounds", rounds_);
    m_.observe("repeats", repeats_);
    m_.observe("oracle calls", oracle_calls_);
  }

 private:
  static constexpr std::uint64_t vacant = ~std::uint64_t{0};

  struct Noted {
    std::uint64_t hash = vacant;
    Ratio root;

    friend bool operator<(const Noted& a, const Noted& b) {
      if (a.hash != b.hash) return a.hash < b.hash;
      if (a.root.numerator != b.root.numerator) return a.root.numerator < b.root.numerator;
      return a.root.denominator < b.root.denominator;
    }
    void show(auto field) const {
      if (hash != vacant) field(root);
    }
  };

  PRAM_INLINE static bool below(const Ratio& a, const Ratio& b) {
    return WideWeight<M>(a.numerator * b.denominator) < WideWeight<M>(b.numerator * a.denominator);
  }

  std::uint64_t draw_salt() const { return m_.random(std::numeric_limits<Index>::max()); }

  static std::uint64_t stirred(std::uint64_t hash, Int128 word) {
    return detail::mix(detail::mix(hash ^ static_cast<std::uint64_t>(word >> 64)) ^
                       static_cast<std::uint64_t>(word));
  }

  // A comparison has no cell of its own, so roots are hashed to cells. Those that stay are a random
  // sample, and the few that are lost and still matter come up again in the next pass.
  void note(const Ratio& root) const {
    const std::uint64_t hash = stirred(stirred(salt_, root.numerator), root.denominator);
    roots_[detail::scale_down(hash, roots_.size())].write_min({detail::mix(hash) / 2, root});
    unsettled_[0].write_common(true);
  }

  PRAM_COMPILE_ONCE void repeat_until_settled(detail::FunctionRef<void()> pass) const {
    ++rounds_;
    for (pass(); unsettled_[0]; pass()) {
      ++repeats_;
      m_.phase("settle", [&] { narrow(take_roots()); });
    }
  }

  Array<M, Ratio> take_roots() const {
    const Array<M, Index> used =
        positions_where(m_, roots_.size(), [&](Index i) { return roots_[i]->hash != vacant; });
    unsettled_[0] = false;
    salt_ = draw_salt();
    return tabulate(m_, "roots", used, [&](Index cell) {
      const Ratio root = roots_[cell]->root;
      roots_[cell] = Noted{};
      return root;
    });
  }

  void narrow(Array<M, Ratio> roots) const {
    sort(m_, roots.slice(), [](const Ratio& a, const Ratio& b) { return below(a, b); });
    partition_point(0, roots.size(), [&](Index i) {
      const Ratio root = roots[i];
      if (!below(interval_.low, root)) return true;
      if (!below(root, interval_.high)) return false;
      ++oracle_calls_;
      const bool at_most = at_most_hidden_(root);
      (at_most ? interval_.low : interval_.high) = root;
      return at_most;
    });
  }

  M& m_;
  Oracle at_most_hidden_;
  // Algorithms hold their domain as const. Only the two arrays change inside a loop.
  mutable RatioInterval interval_;
  mutable Array<M, Noted> roots_;
  mutable Array<M, bool> unsettled_;
  mutable std::uint64_t salt_;
  mutable Index rounds_ = 0;
  mutable Index repeats_ = 0;
  mutable Index oracle_calls_ = 0;
};

}  // namespace pram
