// Lemma 3.3: a priority queue that sorts its values only as far as blocks of M.
#pragma once

#include <pram/algorithms/bmssp/block_lists.hpp>
#include <pram/algorithms/bmssp/selection.hpp>

namespace pram::detail {

struct QueueSizes {
  Index keys;      // every key is below this
  Index capacity;  // the most keys that are held at once
  Index block;     // the lemma's M
};

// Making one costs O(keys), so each level of the recursion keeps one for all of its calls.
template <Machine M, WeightDomain D>
class BlockQueue {
 public:
  using Tuple = TupleOf<D>;

  BlockQueue(M& m, const TupleOrder<D>& less, const QueueSizes& sizes)
      : less_(less),
        block_size_(sizes.block),
        lists_(m, sizes.keys, sizes.capacity),
        tree_(m, Lists::most_blocks(sizes.capacity)),
        upper_bounds_(m, "upper bounds", Lists::most_blocks(sizes.capacity)),
        gathered_(m, "gathered", sizes.capacity) {}

  bool empty() const { return lists_.size() == 0; }

  // Initialize. Every value to come must be below the bound.
  void initialize(const Tuple& bound) {
    lists_.clear();
    last_ = lists_.add_block_before(Lists::inserted);
    upper_bounds_[last_] = bound;
    tree_.clear();
    tree_.insert_one({0, last_});
  }

  // Insert, in amortised time O(max(1, log(N/M))). A key keeps the smaller of two values.
  void insert(const Tuple& pair) {
    if (lists_.contains(pair.end) && !less_(pair, lists_.value(pair.end))) return;
    erase(pair.end);
    const Ranked block = block_for(pair);
    lists_.add(pair, block.slot);
    if (lists_.block(block.slot).size > block_size_) split(block);
  }

  // Delete, if the key is there. The paper would drop an empty last block too, and Insert would
  // then find none for a value above the other upper bounds.
  void erase(Vertex key) {
    if (!lists_.contains(key)) return;
    const NodeId id = lists_.remove(key);
    const auto block = lists_.block(id);
    if (block.size > 0 || id == last_) return;
    if (block.sequence == Lists::inserted) tree_.erase_one(block_for(upper_bounds_[id]).rank);
    lists_.remove_empty_block(id);
  }

  // BatchPrepend, in amortised time O(L max(1, log(L/M))), of values below all that are held.
  void batch_prepend(Slice<M, const Tuple> pairs) {
    if (pairs.empty()) return;
    for (const Tuple pair : pairs) erase(pair.end);
    const NodeId block = prepend_block();
    for (const Tuple pair : pairs) {
      if (!lists_.contains(pair.end)) {
        lists_.add(pair, block);
      } else if (less_(pair, lists_.value(pair.end))) {
        lists_.set_value(pair);
      }
    }
    if (lists_.block(block).size <= block_size_) return;
    gathered_.clear();
    gather(block);
    prepend_by_medians(gathered_.slice());
  }

  // Pull, in amortised time O(keys pulled): moves the M smallest to `keys`, and returns the least
  // value left, or else the bound. The paper gathers M from each sequence, but only M + 1 tell
  // whether any are left.
  Tuple pull(BoundedList<M>& keys) {
    gathered_.clear();
    gather_prefix(Lists::prepended);
    gather_prefix(Lists::inserted);
    const Slice<M, Tuple> smallest = gathered_.slice();
    const bool takes_all = smallest.size() <= block_size_;
    if (!takes_all) partition_at_rank(smallest, block_size_, less_);
    keys.clear();
    for (Index i = 0; i < lesser(smallest.size(), block_size_); ++i) {
      const Vertex key = smallest[i]->end;
      keys.push(key);
      erase(key);
    }
    return takes_all ? upper_bounds_[last_].read() : smallest[block_size_].read();
  }

 protected:
  using Lists = BlockLists<M, typename D::Path>;

  const Lists& lists() const { return lists_; }
  Tuple upper_bound(NodeId block) const { return upper_bounds_[block]; }
  Index tree_height() const { return tree_.node(tree_.root()).height; }

 private:
  // The first block of D₁ whose upper bound is not below the value.
  Ranked block_for(const Tuple& value) const {
    return tree_.first_where(
        [&](NodeId id) { return id == last_ || !less_(upper_bounds_[id], value); });
  }

  void gather(NodeId block) {
    lists_.visit_block(block, [&](const Tuple& pair) { gathered_.push(pair); });
  }

  void gather_prefix(NodeId ring) {
    const Index enough = gathered_.size() + block_size_ + 1;
    for (NodeId id = lists_.block(ring).next; id != ring && gathered_.size() < enough;
         id = lists_.block(id).next) {
      gather(id);
    }
  }

  NodeId prepend_block() { return lists_.add_block_before(lists_.block(Lists::prepended).next); }

  void move_to(NodeId block, Slice<M, Tuple> pairs) {
    for (const Tuple pair : pairs) {
      erase(pair.end);
      lists_.add(pair, block);
    }
  }

  // Split: the smaller half moves to a new block, whose upper bound is the median.
  void split(Ranked block) {
    gathered_.clear();
    gather(block.slot);
    const Slice<M, Tuple> pairs = gathered_.slice();
    const Index half = pairs.size() / 2;
    partition_at_rank(pairs, half - 1, less_);
    const NodeId lower = lists_.add_block_before(block.slot);
    upper_bounds_[lower] = pairs[half - 1];
    tree_.insert_one({block.rank, lower});
    move_to(lower, pairs.slice(0, half));
  }

  void prepend_by_medians(Slice<M, Tuple> pairs) {
    if (pairs.size() <= ceil_div(block_size_, 2)) {
      move_to(prepend_block(), pairs);
      return;
    }
    const Index half = pairs.size() / 2;
    partition_at_rank(pairs, half, less_);
    prepend_by_medians(pairs.slice(half, pairs.size()));
    prepend_by_medians(pairs.slice(0, half));
  }

  TupleOrder<D> less_;
  Index block_size_;
  Lists lists_;
  RankedTree<M> tree_;  // of the blocks of D₁
  Array<M, Tuple> upper_bounds_;
  BoundedList<M, Tuple> gathered_;
  NodeId last_ = no_node;  // the block of D₁ whose upper bound is B
};

}  // namespace pram::detail
