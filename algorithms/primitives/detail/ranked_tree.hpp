// The shape of an ordered set: an AVL tree of slots, addressed by rank and rebuilt by `join`
// (Blelloch, Ferizovic and Sun, "Just Join for Parallel Ordered Sets"). It never sees a key.
#pragma once

#include <pram/algorithms/primitives/group_by.hpp>

namespace pram::detail {

using Slot = std::int32_t;
inline constexpr Slot no_slot = -1;

struct TreeShape {
  Slot left = no_slot;
  Slot right = no_slot;
  std::int32_t size = 0;
  std::int32_t height = 0;

  void show(auto field) const {
    field(left);
    field(right);
  }
};

// A slot, and how many slots of the tree come before it.
struct Ranked {
  Index rank;
  Slot slot;

  void show(auto field) const {
    field(rank);
    field(slot);
  }
};

template <Machine M>
class RankedTree {
 public:
  RankedTree(M& m, Index capacity)
      : m_(&m), nodes_(m, "tree", capacity), free_(m, "free slots", capacity) {}

  Slot root() const { return root_; }
  Index size() const { return size_; }
  TreeShape node(Slot t) const { return t == no_slot ? TreeShape{} : nodes_[t].read(); }

  Slot slot_at(Index rank) const {
    for (Slot t = root_;;) {
      const TreeShape shape = node(t);
      const Index before = node(shape.left).size;
      if (rank == before) return t;
      t = rank < before ? shape.left : shape.right;
      if (rank > before) rank -= before + 1;
    }
  }

  // The first slot that passes a test which all later ones pass too; else no_slot, at rank size().
  template <std::predicate<Slot> Test>
  Ranked first_where(const Test& test) const {
    KernelMeter look_up(1);
    Ranked first{0, no_slot};
    for (Slot t = root_; t != no_slot;) {
      const TreeShape shape = node(t);
      const bool passes = look_up.call(test, t);
      if (passes) first.slot = t;
      if (!passes) first.rank += node(shape.left).size + 1;
      t = passes ? shape.left : shape.right;
    }
    return first;
  }

  // Batches of one, in O(log size), for an owner that numbers the slots itself and so does not use
  // the larger batches below.
  void clear() {
    root_ = no_slot;
    size_ = 0;
  }
  void insert_one(Ranked place) {
    const KernelMeter update(1);
    root_ = with(root_, place);
    ++size_;
  }
  void erase_one(Index rank) {
    const KernelMeter update(1);
    root_ = without(root_, rank);
    --size_;
  }

  // Puts a new slot at each of these ranks, which ascend and refer to the tree as it was.
  PRAM_COMPILE_ONCE Array<M, Ranked> insert(const Array<M, Index>& ranks) {
    const Index k = ranks.size();
    if (size_ + k > nodes_.size()) throw CheckFailed("an ordered set grew past its capacity");
    const Index reused = lesser(k, free_count_);
    Array<M, Ranked> batch = tabulate(*m_, "batch", k, [&](Index i) -> Ranked {
      return {ranks[i],
              i < reused ? free_[free_count_ - 1 - i].read() : static_cast<Slot>(size_ + i)};
    });
    root_ = insert_below(root_, 0, std::as_const(batch).slice());
    free_count_ -= reused;
    size_ += k;
    return batch;
  }

  // Removes these slots, given in any order. Repeats and no_slot are passed over.
  PRAM_COMPILE_ONCE void erase(const Array<M, Ranked>& places) {
    const auto by_rank = [](const Ranked& a, const Ranked& b) { return a.rank < b.rank; };
    auto present = filter(*m_, places, [&](const Ranked& place) { return place.slot != no_slot; });
    sort(*m_, present.slice(), by_rank);
    const Array<M, Ranked> batch = distinct(*m_, present, by_rank);
    root_ = erase_below(root_, 0, batch.slice());
    for_each(*m_, batch,
             [&](const Ranked& place, Index i) { free_[free_count_ + i] = place.slot; });
    free_count_ += batch.size();
    size_ -= batch.size();
  }

 private:
  using Batch = Slice<M, const Ranked>;

  Slot make(Slot left, Slot t, Slot right) {
    const TreeShape l = node(left);
    const TreeShape r = node(right);
    nodes_[t] = {left, right, l.size + r.size + 1, 1 + (l.height < r.height ? r.height : l.height)};
    return t;
  }

  // As make, for heights that differ by at most 2.
  Slot balance(Slot left, Slot t, Slot right) {
    const TreeShape l = node(left);
    const TreeShape r = node(right);
    if (l.height > r.height + 1) {
      const TreeShape inner = node(l.right);
      if (inner.height <= node(l.left).height) return make(l.left, left, make(l.right, t, right));
      const Slot new_left = make(l.left, left, inner.left);
      return make(new_left, l.right, make(inner.right, t, right));
    }
    if (r.height > l.height + 1) {
      const TreeShape inner = node(r.left);
      if (inner.height <= node(r.right).height) return make(make(left, t, r.left), right, r.right);
      const Slot new_left = make(left, t, inner.left);
      return make(new_left, r.left, make(inner.right, right, r.right));
    }
    return make(left, t, right);
  }

  // Work O(1 + the difference of the heights).
  Slot join(Slot left, Slot t, Slot right) {
    const TreeShape l = node(left);
    const TreeShape r = node(right);
    if (l.height > r.height + 1) return balance(l.left, left, join(l.right, t, right));
    if (r.height > l.height + 1) return balance(join(left, t, r.left), right, r.right);
    return make(left, t, right);
  }

  struct SplitLast {
    Slot rest;
    Slot last;
  };

  SplitLast split_last(Slot t) {
    const TreeShape shape = node(t);
    if (shape.right == no_slot) return {shape.left, t};
    const SplitLast split = split_last(shape.right);
    return {balance(shape.left, t, split.rest), split.last};
  }

  Slot join(Slot left, Slot right) {
    if (left == no_slot) return right;
    const SplitLast split = split_last(left);
    return join(split.rest, split.last, right);
  }

  Slot with(Slot t, Ranked place) {
    if (t == no_slot) return make(no_slot, place.slot, no_slot);
    const TreeShape shape = node(t);
    const Index before = node(shape.left).size;
    if (place.rank <= before) return balance(with(shape.left, place), t, shape.right);
    return balance(shape.left, t, with(shape.right, {place.rank - before - 1, place.slot}));
  }

  Slot without(Slot t, Index rank) {
    const TreeShape shape = node(t);
    const Index before = node(shape.left).size;
    if (rank == before) return join(shape.left, shape.right);
    if (rank < before) return balance(without(shape.left, rank), t, shape.right);
    return balance(shape.left, t, without(shape.right, rank - before - 1));
  }

  static Index count_below(Batch batch, Index rank) {
    return bisect(0, batch.size(), [&](Index i) { return batch[i]->rank < rank; });
  }

  // Forks only when both subtrees change.
  template <auto update>
  Forked<Slot, Slot> update_children(TreeShape shape, Index first_rank, Index own_rank, Batch left,
                                     Batch right) {
    const auto new_left = [&] { return (this->*update)(shape.left, first_rank, left); };
    const auto new_right = [&] { return (this->*update)(shape.right, own_rank + 1, right); };
    if (left.empty() || right.empty()) return {new_left(), new_right()};
    return m_->fork(new_left, new_right);
  }

  Slot insert_below(Slot t, Index first_rank, Batch batch) {
    if (batch.empty()) return t;
    const TreeShape shape = node(t);
    const Index rank = first_rank + node(shape.left).size;
    // Under a leaf, the middle of the batch becomes the root.
    const Index left_end = t == no_slot ? batch.size() / 2 : count_below(batch, rank + 1);
    const Index right_begin = t == no_slot ? left_end + 1 : left_end;
    const auto [left, right] = update_children<&RankedTree::insert_below>(
        shape, first_rank, rank, batch.slice(0, left_end), batch.slice(right_begin, batch.size()));
    return join(left, t == no_slot ? batch[left_end]->slot : t, right);
  }

  Slot erase_below(Slot t, Index first_rank, Batch batch) {
    if (batch.empty()) return t;
    const TreeShape shape = node(t);
    const Index rank = first_rank + node(shape.left).size;
    const Index left_end = count_below(batch, rank);
    const bool goes = left_end < batch.size() && batch[left_end]->slot == t;
    const auto [left, right] = update_children<&RankedTree::erase_below>(
        shape, first_rank, rank, batch.slice(0, left_end),
        batch.slice(goes ? left_end + 1 : left_end, batch.size()));
    return goes ? join(left, right) : join(left, t, right);
  }

  M* m_;
  Array<M, TreeShape> nodes_;
  Array<M, Slot> free_;  // a stack; with it empty, the slots in use are the first size_
  Index free_count_ = 0;
  Slot root_ = no_slot;
  Index size_ = 0;
};

}  // namespace pram::detail
