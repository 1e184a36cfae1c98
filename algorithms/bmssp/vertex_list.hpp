// Lists of vertices that are allocated once and used by many calls.
#pragma once

#include <pram/algorithms/graph/ids.hpp>
#include <pram/sim/dsl.hpp>

namespace pram::detail {

template <Machine M>
using Vertices = Slice<M, const Vertex>;

template <Machine M, CellValue T = Vertex>
class BoundedList {
 public:
  BoundedList(M& m, const char* name, Index capacity) : cells_(m, name, capacity) {}

  Index size() const { return size_; }
  bool empty() const { return size_ == 0; }
  void clear() { size_ = 0; }
  void push(const T& value) { cells_[size_++] = value; }
  T pop() { return cells_[--size_]; }
  Slice<M, T> slice(Index begin = 0) { return cells_.slice(begin, size_); }

 private:
  Array<M, T> cells_;
  Index size_ = 0;
};

// The complete vertices, in the order in which calls first returned them. Calls on one level return
// disjoint sets (Remark 3.8), so the set U of a call is all that was added while it ran.
template <Machine M>
class CompleteVertices {
 public:
  CompleteVertices(M& m, Index n) : list_(m, "complete", n), listed_(m, "is complete", n, false) {}

  Index size() const { return list_.size(); }
  bool contains(Vertex v) const { return listed_[v]; }
  Vertices<M> since(Index earlier_size) { return list_.slice(earlier_size); }
  void add(Vertex v) {
    listed_[v] = true;
    list_.push(v);
  }

 private:
  BoundedList<M> list_;
  Array<M, bool> listed_;
};

}  // namespace pram::detail
