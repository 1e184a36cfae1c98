// The writes of a step, waiting for its end.
#pragma once

#include <cstddef>
#include <cstring>
#include <type_traits>

#include <pram/sim/detail/function_ref.hpp>
#include <pram/sim/detail/strand.hpp>

namespace pram::detail {

class WriteLog {
 public:
  WriteLog() = default;
  WriteLog(const WriteLog&) = delete;
  WriteLog& operator=(const WriteLog&) = delete;
  ~WriteLog();

  template <class Write>
  [[gnu::noinline]] void defer(Write write) {
    static_assert(std::is_trivially_copyable_v<Write>);
    const Landing landing = [](const std::byte* bytes) {
      alignas(Write) std::byte copy[sizeof(Write)];
      std::memcpy(copy, bytes, sizeof(Write));
      (*reinterpret_cast<const Write*>(copy))();
      return sizeof(Write);
    };
    constexpr std::size_t size = sizeof(Landing) + sizeof(Write);
    if (size_ + size > capacity_) grow(size);
    std::memcpy(bytes_ + size_, &landing, sizeof(Landing));
    std::memcpy(bytes_ + size_ + sizeof(Landing), &write, sizeof(Write));
    size_ += size;
  }

  // Carries out the writes in the order in which they were deferred.
  void land();

 private:
  using Landing = std::size_t (*)(const std::byte*);

  void grow(std::size_t extra);

  std::byte* bytes_ = nullptr;
  std::size_t size_ = 0;
  std::size_t capacity_ = 0;
};

// Sends the writes of `body` to the log.
void run_in_step(WriteLog& log, FunctionRef<void()> body);

// Carries out a write now, or at the end of the step.
template <class Write>
PRAM_INLINE void commit(const Write& write) {
  if (step_log != nullptr) [[unlikely]] {
    step_log->defer(write);
  } else {
    write();
  }
}

}  // namespace pram::detail
