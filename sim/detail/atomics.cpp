#include <pram/sim/detail/atomics.hpp>

#include <array>
#include <thread>

namespace pram::detail {
namespace {

struct alignas(64) Lock {
  bool taken = false;
};

std::array<Lock, 1024> locks;

}  // namespace

void give_way() {
  std::this_thread::yield();
}

CellLock::CellLock(const void* cell)
    : taken_(&locks[reinterpret_cast<std::uintptr_t>(cell) / 16 % locks.size()].taken) {
  while (__atomic_test_and_set(taken_, __ATOMIC_ACQUIRE)) give_way();
}

CellLock::~CellLock() {
  __atomic_clear(taken_, __ATOMIC_RELEASE);
}

}  // namespace pram::detail
