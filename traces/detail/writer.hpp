// The nodes and edges of a trace file, written as they come.
#pragma once

#include <cstdio>
#include <memory>

#include <pram/traces/recorder.hpp>

namespace pram::traces::detail {

// Nodes go straight out; edges wait in a temporary file until the last node has gone.
class Writer {
 public:
  Writer(std::ostream& out, const RecorderOptions& options);

  Id next_id() const { return nodes_; }
  // Throws LimitReached, naming the coarser level, unless so many more nodes fit.
  void require_room(Int nodes) const;

  // `operations` are JSON objects with commas between them.
  void node(const Node& node, std::span<const Share> shares, std::string_view operations);
  void control_edge(Id from, Id to);
  void data_edge(Id from, Id to, std::string_view quoted_array, Index index);
  // `fields` are the remaining fields of the file's object.
  void finish(std::string_view fields);

 private:
  [[noreturn]] void refuse(Int limit, const char* things) const;
  void begin_edge(Id from, Id to);
  void flush_nodes();
  void flush_edges();

  std::ostream& out_;
  const RecorderOptions& options_;
  std::unique_ptr<std::FILE, int (*)(std::FILE*)> spool_;
  std::string node_text_;
  std::string edge_text_;
  Id nodes_ = 0;
  Int edges_ = 0;
};

}  // namespace pram::traces::detail
