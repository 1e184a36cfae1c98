#include <pram/sim/detail/storage.hpp>

#include <sys/mman.h>

#include <cstdlib>
#include <memory>
#include <new>
#include <string>

#include <pram/sim/detail/contest.hpp>
#include <pram/sim/errors.hpp>

namespace pram::detail {
namespace {

constexpr std::size_t huge_page = std::size_t{2} << 20;

void* allocate_bytes(std::size_t bytes) {
  if (bytes < 2 * huge_page) return std::malloc(bytes);
  void* memory = nullptr;
  if (::posix_memalign(&memory, huge_page, bytes) != 0) return nullptr;
  prefer_huge_pages(memory, bytes);
  return memory;
}

}  // namespace

void prefer_huge_pages([[maybe_unused]] void* memory, [[maybe_unused]] std::size_t bytes) {
#ifdef MADV_HUGEPAGE
  if (bytes < 2 * huge_page || std::align(huge_page, 0, memory, bytes) == nullptr) return;
  ::madvise(memory, bytes, MADV_HUGEPAGE);
#endif
}

Storage* allocate(const char* name, Index size, std::size_t cell_bytes) {
  if (step_log != nullptr) refuse("making an array");
  if (size < 0) {
    throw CheckFailed("array '" + std::string(name) + "' cannot have " + std::to_string(size) +
                      " cells");
  }
  if (static_cast<std::size_t>(size) > PTRDIFF_MAX / 2 / cell_bytes) throw std::bad_alloc();
  void* memory = allocate_bytes(sizeof(Storage) + size * cell_bytes);
  if (memory == nullptr) throw std::bad_alloc();
  return new (memory) Storage{.size = size};
}

void release(Storage* storage) noexcept {
  if (storage == nullptr) return;
  if (storage->contest != nullptr) close_contest(storage->contest);
  std::free(storage);
}

}  // namespace pram::detail
