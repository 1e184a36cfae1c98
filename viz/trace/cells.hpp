// A trace's cells in words, and what a part of the run changes in them.
#pragma once

#include <map>

#include <pram/viz/trace/outline.hpp>
#include <pram/viz/trace/vertex_use.hpp>

namespace pram::viz {

// What a part of the run leaves in the most telling of the arrays that it writes.
struct News {
  Id array = none;
  int interest = 0;                               // 0 for plain numbers at plain positions
  bool is_made = false;                           // in that part of the run
  std::vector<const traces::Operation*> changes;  // the last write to each cell that changed
};

class Cells {
 public:
  explicit Cells(const traces::Trace& trace);

  // Empty if the trace lists none.
  std::span<const traces::Operation> operations_of(NodeRange nodes) const;
  bool is_by_vertex(Id array) const { return uses_[array].by_vertex; }
  // A vertex's label, or a number.
  std::string index(const traces::Operation& access) const;
  // "distance 4, parent station", for the value or the result of an access.
  std::string value(const traces::Operation& access, std::string_view text,
                    std::string_view separator = ", ") const;
  // After the write.
  std::string outcome(const traces::Operation& write) const;

  // Leaves out the work of closed kernels, and arrays that live only within these nodes.
  const News& news(NodeRange nodes) const;

 private:
  struct Life {
    Int made = -1;
    Int last_use = -1;
  };

  bool is_vertex(const traces::Operation& access, const traces::Field& field) const;
  std::string field_text(const traces::Operation& access, const traces::Field& field,
                         std::string_view text) const;
  int interest(const traces::Operation& write) const;
  News find_news(NodeRange nodes) const;

  const traces::Trace& trace_;
  std::vector<VertexUse> uses_;
  std::vector<Int> first_operation_;
  std::vector<Life> lives_;
  std::vector<bool> changes_;  // by operation
  mutable std::map<std::pair<Id, Id>, News> news_;
};

}  // namespace pram::viz
