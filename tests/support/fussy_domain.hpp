// A weight domain that holds algorithms to every rule of one.
#pragma once

#include <algorithm>

#include <pram/algorithms/graph/weight_domain.hpp>
#include <pram/tests/support/opaque_weight.hpp>

namespace pram::test {

// Sums of opaque weights, with paths of a type of their own. Like a domain that resolves its
// comparisons in batches, it runs every stage twice and answers wrongly the first time.
class Fussy {
 public:
  using Arc = Opaque;
  struct Path {
    Opaque sum;
    Index arcs = 0;
  };

  static Path zero() { return {}; }
  Path extend(const Path& path, Opaque arc) const { return concat(path, {arc, 1}); }
  Path concat(const Path& first, const Path& second) const {
    require_round();
    if (first.arcs > 0) longest_suffix_ = std::max(longest_suffix_, second.arcs);
    return {first.sum + second.sum, first.arcs + second.arcs};
  }
  std::weak_ordering compare(const Path& a, const Path& b) const {
    return compare_arcs(a.sum, b.sum);
  }
  std::weak_ordering compare_arcs(Opaque a, Opaque b) const {
    require_round();
    return pass_ == Pass::first ? Sums<Opaque>::compare(b, a) : Sums<Opaque>::compare(a, b);
  }

  template <Block Stage>
  auto round(const Stage& stage) const {
    // A kernel has a place of its own in the loop nest, and is no loop.
    Index loops = -detail::strand.open_kernels;
    for (const auto* at = detail::strand.place; at->parent != nullptr; at = at->parent) ++loops;
    if (pass_ != Pass::none || loops > 0) {
      throw CheckFailed("a round inside a round or a loop");
    }
    pass_ = Pass::first;
    stage();
    pass_ = Pass::second;
    auto result = stage();
    pass_ = Pass::none;
    return result;
  }

  Index longest_suffix() const { return longest_suffix_; }

 private:
  enum class Pass { none, first, second };

  void require_round() const {
    if (pass_ == Pass::none) throw CheckFailed("a weight is used outside a round");
  }

  mutable Pass pass_ = Pass::none;
  mutable Index longest_suffix_ = 0;
};

}  // namespace pram::test
