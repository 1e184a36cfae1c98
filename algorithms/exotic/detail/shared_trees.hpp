// Lemma 6.4 of Karczmarz, Nadara and Sokołowski: a persistent family of binary trees in which equal
// subtrees share one identifier. CREW.
#pragma once

#include <compare>

#include <pram/algorithms/exotic/detail/dictionary.hpp>
#include <pram/algorithms/exotic/detail/path_trees.hpp>

namespace pram::detail {

template <Machine M>
class SharedTrees {
 public:
  SharedTrees(M& m, PathRule rule) : m_(m), rule_(rule), names_(m) {}

  PathRule rule() const { return rule_; }
  Index node_count() const { return names_.size(); }
  // Entry i is the pair whose identifier is first_pair + i.
  Slice<M, const Subtrees> pairs() const { return pairs_.slice(0, node_count()); }

  // For a tree above height 0.
  Subtrees below(TreeId tree) const {
    return tree < first_pair ? Subtrees{tree, tree} : pairs_[tree - first_pair].read();
  }

  // One descent, to the highest leaf that differs. Work and depth O(height).
  PRAM_COMPILE_ONCE std::weak_ordering compare(TreeId a, TreeId b, Index height) const {
    const KernelMeter look_up(1);
    for (; height > 0 && a != b && a != 0 && b != 0; --height) {
      const Subtrees first = below(a);
      const Subtrees second = below(b);
      const bool high_differs = first.high != second.high;
      a = high_differs ? first.high : first.low;
      b = high_differs ? second.high : second.low;
    }
    return a <=> b;
  }

  // One level of the bottom-up naming: the tree with each of these pairs below its root.
  PRAM_COMPILE_ONCE Array<M, TreeId> name(const Array<M, Subtrees>& wanted) {
    const auto keys = tabulate(m_, "keys", wanted, [&](const Subtrees& pair) {
      return is_uniform(pair) ? no_key : Dictionary<M>::key_of(pair.high, pair.low);
    });
    const Array<M, Index> fresh = names_.lacking(keys);
    if (!fresh.empty()) add(fresh);
    return tabulate(m_, "identifiers", keys.size(), [&](Index i) {
      const Index key = keys[i];
      return key == no_key ? wanted[i]->low : names_.find(key).value();
    });
  }

 private:
  // Lemma 6.5 prunes the empty subtrees, and Lemma 6.6 also those that are all ones.
  bool is_uniform(Subtrees pair) const {
    return pair.high == pair.low && pair.low <= (rule_ == PathRule::powers_of_two ? 1 : 0);
  }

  void add(const Array<M, Index>& keys) {
    const Index known = node_count();
    if (known + keys.size() > pairs_.size()) {
      Array<M, Subtrees> roomier(m_, "tree nodes", 2 * (known + keys.size()));
      m_.foreach(known, [&](Index i) { roomier[i] = pairs_[i]; });
      pairs_ = std::move(roomier);
    }
    names_.insert(
        keys, tabulate(m_, "identifiers", keys.size(), [&](Index i) {
          const Index key = keys[i];
          pairs_[known + i] = {Dictionary<M>::first_in(key), Dictionary<M>::second_in(key)};
          return static_cast<TreeId>(first_pair + known + i);
        }));
  }

  M& m_;
  PathRule rule_;
  Dictionary<M> names_;
  Array<M, Subtrees> pairs_;
};

}  // namespace pram::detail
