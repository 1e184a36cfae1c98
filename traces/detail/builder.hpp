// From units of work, loops and phases to nodes and control edges.
#pragma once

#include <memory>

#include <pram/traces/detail/writer.hpp>

namespace pram::traces::detail {

class Builder {
 public:
  virtual ~Builder() = default;

  // Returns the node that the unit belongs to. `operation` is its JSON object, or empty.
  virtual Id unit(Id source, std::string_view operation) = 0;
  virtual void fork(Loop loop) = 0;
  virtual void begin_iteration(Index iteration) = 0;
  virtual void end_iteration() = 0;
  virtual void join() = 0;
  virtual void enter(Id phase) = 0;
  virtual void return_to(Id phase) = 0;
  // What follows is a new call of this kernel, or outside all kernels. Never throws.
  virtual void call(Id kernel) = 0;
  virtual void finish() = 0;
};

std::unique_ptr<Builder> make_builder(Writer& writer, Detail detail);

}  // namespace pram::traces::detail
