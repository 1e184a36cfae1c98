// The events of a run on the Inspector, for recorders.
#pragma once

#include <string>
#include <string_view>
#include <typeinfo>
#include <vector>

#include <pram/sim/detail/cell_text.hpp>
#include <pram/sim/site.hpp>
#include <pram/sim/types.hpp>

namespace pram {

struct ArrayInfo {
  Index id = 0;  // counts up from 0, never reused
  std::string name;
  Index size = 0;
};

// Valid only during the call that passes it.
struct Access {
  const ArrayInfo& array;
  Index index;
  AccessKind kind;
  Site site;
  const void* bytes;
  void (*format)(detail::CellText&, const void*);

  // Empty when the cell's type has no text form.
  std::string value() const {
    detail::CellText text;
    if (bytes != nullptr && format != nullptr) format(text, bytes);
    return text.finished();
  }
};

// What stopped a checked run.
struct Violation {
  struct Party {
    AccessKind kind = AccessKind::read;
    Site site;
    std::vector<Index> iterations;  // from the outermost loop in
  };

  std::string message;
  ArrayInfo array;
  Index index = 0;
  std::vector<Party> parties;  // the two conflicting accesses, or the one bad access
};

// Each of array_made, iteration_began, turn, read and written stands for exactly one unit of work.
// Iterations come one after another. When a run throws, the closing events are not sent.
class Observer {
 public:
  virtual ~Observer() = default;

  // An array made before the run, at no cost; `loaded` follows for each cell that has a value.
  virtual void array_given(const ArrayInfo& /*array*/) {}
  virtual void loaded(const Access& /*access*/) {}
  virtual void array_made(const ArrayInfo& /*array*/, Site /*site*/) {}
  virtual void array_freed(const ArrayInfo& /*array*/) {}

  virtual void loop_began(LoopKind /*kind*/, Index /*iterations*/, Site /*site*/) {}
  virtual void iteration_began(Index /*iteration*/) {}
  virtual void iteration_ended() {}
  virtual void loop_ended() {}
  virtual void turn(Site /*site*/) {}
  // `path` is the name under which the report lists the phase.
  virtual void phase_began(std::string_view /*path*/) {}
  virtual void phase_ended() {}
  // A primitive is called on `count` values of a type, or on one key if `count` is negative. Calls
  // nest. The end is sent even when a run throws, and must not throw itself.
  virtual void kernel_began(const char* /*verb*/, Index /*count*/, const std::type_info& /*type*/,
                            Site /*site*/) {}
  virtual void kernel_ended() {}

  virtual void read(const Access& /*access*/) {}
  // A write is paid for; the value is the one offered.
  virtual void written(const Access& /*access*/) {}
  // The oldest write to this cell that had not taken effect now does; the value is the cell's. It
  // follows `written` at once, or after the loop for a step's writes and for relaxed ones.
  virtual void landed(const Access& /*access*/) {}

  virtual void violated(const Violation& /*violation*/) {}
};

}  // namespace pram
