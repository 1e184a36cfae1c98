// The parallel dictionary of Lemma 6.4 of Karczmarz, Nadara and Sokołowski, which only grows. CREW.
// With s entries, a look-up takes O(log s), and a batch of k takes amortised work O(k log(s + k))
// and depth O(log²(s + k)).
#pragma once

#include <optional>

#include <pram/algorithms/primitives/detail/ranked_tree.hpp>

namespace pram::detail {

inline constexpr Index no_key = -1;

// From pairs of numbers, packed into a key, to numbers. It stands on RankedTree and not on
// OrderedMap, because it must outgrow any capacity and its batches are sorted already.
template <Machine M>
class Dictionary {
 public:
  using Value = std::int32_t;

  static Index key_of(Value first, Value second) { return Index{first} << 32 | second; }
  static Value first_in(Index key) { return static_cast<Value>(key >> 32); }
  static Value second_in(Index key) { return static_cast<Value>(key & 0xffffffff); }

  explicit Dictionary(M& m) : m_(m), tree_(m, 0) {}

  Index size() const { return tree_.size(); }

  PRAM_COMPILE_ONCE std::optional<Value> find(Index key) const {
    const KernelMeter look_up(1);
    for (Slot t = tree_.root(); t != no_slot;) {
      const Item item = items_[t];
      if (item.key == key) return item.value;
      const TreeShape shape = tree_.node(t);
      t = key < item.key ? shape.left : shape.right;
    }
    return std::nullopt;
  }

  // The keys that it lacks, ascending and once each; no_key is passed over.
  PRAM_COMPILE_ONCE Array<M, Index> lacking(const Array<M, Index>& keys) const {
    Array<M, Index> absent =
        filter(m_, keys, [&](Index key) { return key != no_key && !find(key); });
    sort(m_, absent.slice(), ascending);
    return distinct(m_, absent, ascending);
  }

  // For keys that `lacking` gave.
  PRAM_COMPILE_ONCE void insert(const Array<M, Index>& keys, const Array<M, Value>& values) {
    if (size() + keys.size() > items_.size()) make_room(2 * (size() + keys.size()));
    place(tabulate(m_, "items", keys.size(), [&](Index i) { return Item{keys[i], values[i]}; }));
  }

 private:
  struct Item {
    Index key;
    Value value;

    void show(auto field) const {
      field(key);
      field(value);
    }
  };

  Index rank_of(Index key) const {
    return tree_.first_where([&](Slot t) { return key < items_[t]->key; }).rank;
  }

  void place(const Array<M, Item>& items) {
    const KernelCall<M, Item> call(m_, "insert", items.size(), Site::here());
    const KernelMeter batch(items.size());
    const Array<M, Ranked> slots = tree_.insert(
        tabulate(m_, "ranks", items, [&](const Item& item) { return rank_of(item.key); }));
    m_.foreach(items.size(), [&](Index i) { items_[slots[i]->slot] = items[i]; });
  }

  void make_room(Index capacity) {
    if (capacity > Index{1} << 30) throw BadInput("the path weights need over 2^29 tree nodes");
    const auto all = tabulate(m_, "items", size(), [&](Index rank) -> Item {
      const KernelMeter look_up(1);
      return items_[tree_.slot_at(rank)];
    });
    tree_ = RankedTree<M>(m_, capacity);
    items_ = Array<M, Item>(m_, "dictionary", capacity);
    place(all);
  }

  M& m_;
  RankedTree<M> tree_;
  Array<M, Item> items_;  // by slot
};

}  // namespace pram::detail
