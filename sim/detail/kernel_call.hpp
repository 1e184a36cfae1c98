// How a primitive tells a trace that it was called, so that a picture can show it as one box.
#pragma once

#include <typeinfo>

#include <pram/sim/detail/strand.hpp>
#include <pram/sim/site.hpp>

namespace pram::detail {

// For a call on one key.
inline constexpr Index no_count = -1;

// While it lives, the code is "`verb` so many values of type T", called at `site`. It changes no
// count, and only the Inspector compiles it.
template <class M, class T = void>
class KernelCall {
 public:
  PRAM_INLINE KernelCall(M&, const char* /*verb*/, Index /*count*/, Site) {}
};

template <class M, class T>
  requires(M::observable)
class KernelCall<M, T> {
 public:
  PRAM_INLINE KernelCall(M& m, const char* verb, Index count, Site site) : m_(&m) {
    m.on_kernel(verb, count, typeid(T), site);
  }
  KernelCall(const KernelCall&) = delete;
  KernelCall& operator=(const KernelCall&) = delete;
  PRAM_INLINE ~KernelCall() { m_->on_kernel_end(); }

 private:
  M* m_;
};

}  // namespace pram::detail
