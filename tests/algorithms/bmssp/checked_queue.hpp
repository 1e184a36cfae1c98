// The queue of Lemma 3.3, held against a std::map and its own invariants after every operation.
#pragma once

#include <algorithm>
#include <cmath>
#include <map>
#include <vector>

#include <pram/algorithms/bmssp/block_queue.hpp>
#include <pram/sim/simulator.hpp>
#include <pram/tests/algorithms/bmssp/plain_tuples.hpp>

namespace pram::test {

using UncheckedQueue = detail::BlockQueue<Simulator, Guarded>;

class CheckedQueue : public UncheckedQueue {
 public:
  // Over all queues.
  static inline Index erased_keys = 0;
  static inline Index batches_above_a_block = 0;

  CheckedQueue(Simulator& m, const detail::TupleOrder<Guarded>& less,
               const detail::QueueSizes& sizes)
      : UncheckedQueue(m, less, sizes), sizes_(sizes) {}

  void initialize(const Tuple& bound) {
    UncheckedQueue::initialize(bound);
    bound_ = plain(bound);
    model_.clear();
    insertions_ = 0;
    check_structure();
  }

  void insert(const Tuple& pair) {
    expect(plain(pair) < bound_, "Insert: the value is below B");
    keep_smaller(plain(pair));
    ++insertions_;
    UncheckedQueue::insert(pair);
    check_structure();
  }

  void erase(Vertex key) {
    UncheckedQueue::erase(key);
    if (model_.erase(key) == 0) return;
    ++erased_keys;
    check_structure();
  }

  void batch_prepend(Slice<Simulator, const Tuple> pairs) {
    const Plain least = least_value();
    for (Index i = 0; i < pairs.size(); ++i) {
      expect(plain(pairs[i]) < least, "BatchPrepend: the values are below all that are held");
      keep_smaller(plain(pairs[i]));
    }
    if (pairs.size() > sizes_.block) ++batches_above_a_block;
    UncheckedQueue::batch_prepend(pairs);
    check_structure();
  }

  Tuple pull(detail::BoundedList<Simulator>& keys) {
    const Tuple separator = UncheckedQueue::pull(keys);
    expect(keys.size() == std::min(sizes_.block, std::ssize(model_)), "Pull: M keys, or all");
    for (Index i = 0; i < keys.size(); ++i) {
      const auto held = model_.extract(keys.slice()[i].read());
      expect(!held.empty() && held.mapped() < plain(separator), "Pull: the keys are below x");
    }
    expect(plain(separator) == least_value(), "Pull: x is the least value left, or else B");
    check_structure();
    return separator;
  }

  Plain least_value() const {
    Plain least = bound_;
    for (const auto& [key, value] : model_) least = std::min(least, value);
    return least;
  }

  std::vector<Index> sizes_in_d0() const { return block_sizes(Lists::prepended); }
  std::vector<Index> sizes_in_d1() const { return block_sizes(Lists::inserted); }

 private:
  void keep_smaller(const Plain& pair) {
    model_[pair.end] = std::min(model_[pair.end], pair);
    expect(std::ssize(model_) <= sizes_.capacity, "the keys fit the capacity");
  }

  std::vector<Index> block_sizes(detail::NodeId ring) const {
    std::vector<Index> sizes;
    for (auto id = lists().block(ring).next; id != ring; id = lists().block(id).next) {
      sizes.push_back(lists().block(id).size);
    }
    return sizes;
  }

  // Returns the number of pairs.
  Index check_sequence(detail::NodeId ring) const {
    Index pairs = 0;
    Plain floor{.length = -1};
    for (auto id = lists().block(ring).next; id != ring; id = lists().block(id).next) {
      Plain largest = floor;
      Index size = 0;
      lists().visit_block(id, [&](const Tuple& pair) {
        const auto held = model_.find(pair.end);
        expect(held != model_.end() && held->second == plain(pair), "a key has its least value");
        expect(floor < plain(pair), "blocks are in order");
        largest = std::max(largest, plain(pair));
        ++size;
      });
      const bool last_of_d1 = ring == Lists::inserted && lists().block(id).next == ring;
      expect(size <= sizes_.block && (size > 0 || last_of_d1), "a block has 1 to M pairs");
      floor = ring == Lists::inserted ? plain(upper_bound(id)) : largest;
      expect(largest <= floor, "a block keeps to its upper bound");
      pairs += size;
    }
    return pairs;
  }

  void check_structure() const {
    expect(check_sequence(Lists::prepended) + check_sequence(Lists::inserted) == std::ssize(model_),
           "every key is in one block");
    expect(empty() == model_.empty(), "the queue knows whether it is empty");
    const Index blocks = std::ssize(sizes_in_d1());
    expect(blocks <= 1 + insertions_ / ceil_div(sizes_.block, 2), "D₁ has O(N/M) blocks");
    expect(static_cast<double>(tree_height()) < 1.4405 * std::log2(blocks + 2) - 0.3277,
           "the search tree has the height of an AVL tree");
  }

  detail::QueueSizes sizes_;
  Plain bound_;
  std::map<Vertex, Plain> model_;
  Index insertions_ = 0;
};

}  // namespace pram::test
