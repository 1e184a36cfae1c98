// The monoids of Lemma 6.3 of Karczmarz, Nadara and Sokołowski, as one WeightDomain. New paths are
// named when the algorithm announces them, so extending one is a look-up. CREW.
#pragma once

#include <pram/algorithms/exotic/detail/tree_sums.hpp>
#include <pram/algorithms/graph/graph.hpp>
#include <pram/algorithms/sssp/detail/label.hpp>

namespace pram::detail {

template <Machine M>
class TreeDomain {
 public:
  using Path = TreeId;
  struct Arc {
    std::int32_t rank = 0;  // among the distinct weights
    TreeId tree = 0;

    void show(auto field) const { field(tree); }
  };

  // `sums` remembers every sum that was made, since near-lists ask for the same in phase after
  // phase.
  TreeDomain(M& m, SharedTrees<M>& trees, Dictionary<M>& sums, Index height)
      : m_(m), trees_(trees), sums_(sums), height_(height) {}

  static Path zero() { return 0; }
  Path extend(Path path, Arc arc) const { return concat(path, arc.tree); }
  PRAM_COMPILE_ONCE Path concat(Path first, Path second) const {
    if (first == 0 || second == 0) return first + second;
    if (const auto sum = sums_.find(key_of(first, second))) return *sum;
    throw CheckFailed("a path weight is made that was not announced");
  }
  std::weak_ordering compare(Path a, Path b) const { return trees_.compare(a, b, height_); }
  static std::weak_ordering compare_arcs(Arc a, Arc b) { return a.rank <=> b.rank; }
  template <Block Stage>
  static auto round(const Stage& stage) {
    return stage();
  }

  // For `announce`.
  static Index request(Path path, pram::Arc<Arc> arc) { return key_of(path, arc.weight.tree); }
  static Index request(Path path, Label<Path> onward) { return key_of(path, onward.length); }
  PRAM_COMPILE_ONCE void name_paths(const Array<M, Index>& requests) const {
    m_.phase("name paths", [&] {
      const Array<M, Index> keys = sums_.lacking(requests);
      if (keys.empty()) return;
      const auto terms = tabulate(m_, "sums", keys, [&](Index key) {
        return TreeSum{Dictionary<M>::first_in(key), Dictionary<M>::second_in(key)};
      });
      sums_.insert(keys, add_trees(m_, trees_, terms, height_));
    });
  }

 private:
  static Index key_of(Path first, Path second) {
    return first == 0 || second == 0 ? no_key : Dictionary<M>::key_of(first, second);
  }

  M& m_;
  SharedTrees<M>& trees_;
  Dictionary<M>& sums_;
  Index height_;
};

}  // namespace pram::detail
