// The Inspector's hook for a tool that looks for work outside the DSL.
#pragma once

#include <cstddef>

#include <pram/sim/detail/function_ref.hpp>
#include <pram/sim/detail/strand.hpp>
#include <pram/sim/site.hpp>

namespace pram::detail {

class Watch {
 public:
  using Body = FunctionRef<void(Index)>;

  struct Loop {
    LoopKind kind;
    Site site;
    const void* caller;   // the low end of the stack frame that starts it
    const void* machine;  // the Inspector
  };

  // Has `run` carry out the loop, with the body that it is passed.
  virtual void around(const Loop& loop, Body body, FunctionRef<void(Body)> run) = 0;
  virtual void exempt(const void* object, std::size_t bytes) = 0;
  virtual void end_exemption(const void* object) = 0;

 protected:
  ~Watch() = default;
};

extern constinit thread_local Watch* watch;

// Marks an object of the engine's that loop bodies change, so that no watch takes it for a variable
// of the program's.
template <class M>
class EngineState {
 public:
  template <class T>
  PRAM_INLINE explicit EngineState(const T*) {}
};

template <class M>
  requires(M::observable)
class EngineState<M> {
 public:
  template <class T>
  PRAM_INLINE explicit EngineState(const T* object) : object_(object) {
    if (watch != nullptr) watch->exempt(object, sizeof(T));
  }
  EngineState(const EngineState&) = delete;
  EngineState& operator=(const EngineState&) = delete;
  PRAM_INLINE ~EngineState() {
    if (watch != nullptr) watch->end_exemption(object_);
  }

 private:
  const void* object_;
};

}  // namespace pram::detail
