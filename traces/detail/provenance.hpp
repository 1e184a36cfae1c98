// Which write each cell's value comes from.
#pragma once

#include <cstdlib>

#include <memory>
#include <unordered_map>

#include <pram/traces/detail/writer.hpp>

namespace pram::traces::detail {

class Provenance {
 public:
  struct Write {
    Id node = none;  // none outside the traced phase
    Int operation = -1;
  };

  void forget(const ArrayInfo& array) { arrays_.erase(array.id); }
  void loaded(const Access& access);
  void written(const Access& access, Write write);
  // Returns the write that has taken effect.
  Write landed(const Access& access);
  // Adds an edge from each write that the read sees, unless the reader has that edge already.
  void read(const Access& access, Id reader, Writer& writer);

 private:
  // Nodes are stored plus one, so that untouched zero pages mean "nobody".
  struct Cell {
    Id writer;
    Id reader;
    std::uint32_t value_hash;
  };
  struct Pending {
    Index index;
    Write write;
    std::uint32_t value_hash;
  };
  struct Shadow {
    std::string quoted_name;
    std::unique_ptr<Cell[], void (*)(void*)> cells{nullptr, &std::free};
    std::vector<Pending> pending;  // oldest first, which is nearly always the order of landing
    std::size_t first_pending = 0;
    std::unordered_map<Index, std::vector<Id>> summands;  // by write_add, since the cell was set
  };

  Shadow& shadow_of(const ArrayInfo& array);

  std::unordered_map<Index, Shadow> arrays_;
};

}  // namespace pram::traces::detail
