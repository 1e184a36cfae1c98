// The balanced search tree of Lemma 3.3: an AVL tree.
#pragma once

#include <pram/algorithms/primitives/sequence.hpp>

namespace pram::detail {

using NodeId = std::int32_t;
inline constexpr NodeId no_node = -1;

// Holds numbers below its capacity, in an order that the caller gives by position, so only a search
// compares keys. Each operation costs O(log size).
template <Machine M>
class AvlTree {
 public:
  AvlTree(M& m, Index capacity) : nodes_(m, "search tree", capacity) {}

  void reset_to(NodeId only) {
    nodes_[only] = Node{};
    root_ = only;
  }

  Index height() const { return height_of(root_); }

  // The first node that passes a test which all later ones pass too.
  template <std::predicate<NodeId> Test>
  NodeId first_where(const Test& test) const {
    NodeId found = no_node;
    for (NodeId at = root_; at != no_node;) {
      const bool passes = test(at);
      if (passes) found = at;
      at = node(at).child[passes ? left : right];
    }
    return found;
  }

  void insert_before(NodeId id, NodeId successor) {
    nodes_[id] = Node{};
    const NodeId smaller = node(successor).child[left];
    const NodeId parent = smaller == no_node ? successor : outermost(smaller, right);
    attach(parent, smaller == no_node ? left : right, id);
    rebalance_from(parent);
  }

  void erase(NodeId id) {
    const Node gone = node(id);
    if (gone.child[left] == no_node || gone.child[right] == no_node) {
      replace(id, gone.child[gone.child[left] == no_node ? right : left]);
      rebalance_from(gone.parent);
      return;
    }
    const NodeId heir = outermost(gone.child[right], left);
    NodeId lowest_changed = heir;
    if (heir != gone.child[right]) {
      lowest_changed = node(heir).parent;
      replace(heir, node(heir).child[right]);
      attach(heir, right, gone.child[right]);
    }
    attach(heir, left, gone.child[left]);
    replace(id, heir);
    rebalance_from(lowest_changed);
  }

 private:
  static constexpr int left = 0;
  static constexpr int right = 1;

  struct Node {
    NodeId child[2] = {no_node, no_node};
    NodeId parent = no_node;
    std::int32_t height = 1;

    void show(auto field) const {
      field(child[left]);
      field(child[right]);
    }
  };

  Node node(NodeId id) const { return nodes_[id]; }
  Index height_of(NodeId id) const { return id == no_node ? 0 : node(id).height; }

  NodeId outermost(NodeId id, int side) const {
    for (NodeId below = id; below != no_node; below = node(id).child[side]) id = below;
    return id;
  }

  void set_parent(NodeId id, NodeId parent) {
    if (id == no_node) return;
    Node changed = node(id);
    changed.parent = parent;
    nodes_[id] = changed;
  }

  void attach(NodeId parent, int side, NodeId child) {
    Node changed = node(parent);
    changed.child[side] = child;
    nodes_[parent] = changed;
    set_parent(child, parent);
  }

  // Hangs another subtree where this one hangs.
  void replace(NodeId id, NodeId other) {
    const NodeId parent = node(id).parent;
    if (parent != no_node) {
      attach(parent, node(parent).child[left] == id ? left : right, other);
    } else {
      root_ = other;
      set_parent(other, no_node);
    }
  }

  // Brings the height up to date, and returns by how much the right subtree is the higher.
  Index measure(NodeId id) {
    Node changed = node(id);
    const Index on_left = height_of(changed.child[left]);
    const Index on_right = height_of(changed.child[right]);
    changed.height = static_cast<std::int32_t>(1 + greater(on_left, on_right));
    nodes_[id] = changed;
    return on_right - on_left;
  }

  // Lifts the child on this side above its parent.
  void rotate(NodeId id, int side) {
    const NodeId child = node(id).child[side];
    replace(id, child);
    attach(id, side, node(child).child[1 - side]);
    attach(child, 1 - side, id);
    measure(id);
    measure(child);
  }

  void rebalance_from(NodeId id) {
    while (id != no_node) {
      const Node at = node(id);
      if (const Index tilt = measure(id); tilt < -1 || tilt > 1) {
        const int high = tilt > 0 ? right : left;
        if (measure(at.child[high]) * tilt < 0) rotate(at.child[high], 1 - high);
        rotate(id, high);
      }
      id = at.parent;
    }
  }

  Array<M, Node> nodes_;
  NodeId root_ = no_node;
};

}  // namespace pram::detail
