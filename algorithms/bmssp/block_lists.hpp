// The two sequences of blocks of Lemma 3.3, as linked lists of linked lists.
#pragma once

#include <pram/algorithms/bmssp/estimates.hpp>
#include <pram/algorithms/bmssp/vertex_list.hpp>
#include <pram/algorithms/primitives/detail/ranked_tree.hpp>

namespace pram::detail {

using NodeId = Slot;
inline constexpr NodeId no_node = no_slot;

// Hands out small numbers, those that were given back first.
template <Machine M>
class IdPool {
 public:
  IdPool(M& m, const char* name, Index capacity) : spare_(m, name, capacity) {}

  NodeId take() { return spare_.empty() ? unused_++ : spare_.pop(); }
  void give_back(NodeId id) { spare_.push(id); }
  void reset() {
    spare_.clear();
    unused_ = 0;
  }

 private:
  BoundedList<M, NodeId> spare_;
  NodeId unused_ = 0;
};

// A tuple is a pair of the lemma: its end is the key. Whatever visits nothing costs O(1).
template <Machine M, CellValue Path>
class BlockLists {
 public:
  using Tuple = PathTuple<Path>;

  // Each sequence is a ring through an empty block with one of these numbers.
  static constexpr NodeId prepended = 0;  // D₀
  static constexpr NodeId inserted = 1;   // D₁

  struct BlockHead {
    NodeId previous;
    NodeId next;
    NodeId sequence;
    NodeId first_item = no_node;
    std::int32_t size = 0;

    void show(auto field) const {
      field(next);
      field(size);
    }
  };

  // Beside a block for each pair: the two rings', the last of D₁, and one that is being filled.
  static constexpr Index most_blocks(Index capacity) { return capacity + 4; }

  BlockLists(M& m, Index keys, Index capacity)
      : item_of_(m, "item of key", keys, no_node),
        values_(m, "item values", capacity),
        links_(m, "item links", capacity),
        blocks_(m, "blocks", most_blocks(capacity)),
        item_ids_(m, "spare items", capacity),
        block_ids_(m, "spare blocks", most_blocks(capacity)) {
    make_rings();
  }

  Index size() const { return size_; }
  BlockHead block(NodeId id) const { return blocks_[id]; }
  bool contains(Vertex key) const { return item_of_[key] != no_node; }
  Tuple value(Vertex key) const { return values_[item_of_[key]]; }
  void set_value(const Tuple& pair) { values_[item_of_[pair.end]] = pair; }

  template <std::invocable<Tuple> Visit>
  void visit_block(NodeId id, const Visit& visit) const {
    for (NodeId item = block(id).first_item; item != no_node; item = links_[item]->next) {
      visit(values_[item].read());
    }
  }

  // Costs as much as what is left in the lists, not as the number of keys.
  void clear() {
    for (NodeId ring = prepended; ring <= inserted; ++ring) {
      for (NodeId id = block(ring).next; id != ring; id = block(id).next) {
        visit_block(id, [&](const Tuple& pair) { item_of_[pair.end] = no_node; });
      }
    }
    size_ = 0;
    item_ids_.reset();
    block_ids_.reset();
    make_rings();
  }

  NodeId add_block_before(NodeId next) {
    const NodeId id = block_ids_.take();
    const BlockHead after = block(next);
    blocks_[id] = BlockHead{after.previous, next, after.sequence};
    set(blocks_, after.previous, &BlockHead::next, id);
    set(blocks_, next, &BlockHead::previous, id);
    return id;
  }

  void remove_empty_block(NodeId id) {
    const BlockHead gone = block(id);
    set(blocks_, gone.previous, &BlockHead::next, gone.next);
    set(blocks_, gone.next, &BlockHead::previous, gone.previous);
    block_ids_.give_back(id);
  }

  // The key must be absent.
  void add(const Tuple& pair, NodeId id) {
    const NodeId item = item_ids_.take();
    BlockHead head = block(id);
    item_of_[pair.end] = item;
    values_[item] = pair;
    links_[item] = Links{no_node, head.first_item, id};
    if (head.first_item != no_node) set(links_, head.first_item, &Links::previous, item);
    head.first_item = item;
    ++head.size;
    blocks_[id] = head;
    ++size_;
  }

  // Returns the block that held the key.
  NodeId remove(Vertex key) {
    const NodeId item = item_of_[key];
    const Links gone = links_[item];
    BlockHead head = block(gone.block);
    if (gone.next != no_node) set(links_, gone.next, &Links::previous, gone.previous);
    if (gone.previous != no_node) set(links_, gone.previous, &Links::next, gone.next);
    if (head.first_item == item) head.first_item = gone.next;
    --head.size;
    blocks_[gone.block] = head;
    item_of_[key] = no_node;
    item_ids_.give_back(item);
    --size_;
    return gone.block;
  }

 private:
  struct Links {
    NodeId previous;
    NodeId next;
    NodeId block;

    void show(auto field) const {
      field(next);
      field(block);
    }
  };

  template <CellValue T>
  static void set(Array<M, T>& cells, NodeId id, NodeId T::*link, NodeId target) {
    T changed = cells[id];
    changed.*link = target;
    cells[id] = changed;
  }

  void make_rings() {
    for (NodeId ring = prepended; ring <= inserted; ++ring) {
      blocks_[block_ids_.take()] = BlockHead{ring, ring, ring};
    }
  }

  Array<M, NodeId> item_of_;
  Array<M, Tuple> values_;
  Array<M, Links> links_;
  Array<M, BlockHead> blocks_;
  IdPool<M> item_ids_;
  IdPool<M> block_ids_;
  Index size_ = 0;
};

}  // namespace pram::detail
