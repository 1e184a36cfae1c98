// What probed code calls: the compiler's hook for each basic block, and the functions to which the
// linker's --wrap sends it. cmake/program.cmake has the options.
#include <cstdlib>
#include <cstring>
#include <new>

#include <pram/lab/guards/watch/run_watch.hpp>

using pram::lab::guards::RunWatch;

// The C library has no probes, so its loops count as one repeat for each word.
#define PRAM_COUNT_BYTES(bytes)                                           \
  RunWatch::on_blocks(__builtin_return_address(0), __builtin_dwarf_cfa(), \
                      1 + static_cast<pram::Int>((bytes) / 8))

namespace {

void* noted(void* block, std::size_t bytes) {
  if (block != nullptr) RunWatch::on_new(block, bytes);
  return block;
}

}  // namespace

// NOLINTBEGIN(clang-diagnostic-reserved-identifier): the compiler and the linker fix these names.
extern "C" {

void __sanitizer_cov_trace_pc() {
  PRAM_COUNT_BYTES(0);
}

void* __wrap_memcpy(void* to, const void* from, std::size_t bytes) {
  PRAM_COUNT_BYTES(bytes);
  return std::memcpy(to, from, bytes);
}
void* __wrap_memmove(void* to, const void* from, std::size_t bytes) {
  PRAM_COUNT_BYTES(bytes);
  return std::memmove(to, from, bytes);
}
void* __wrap_memset(void* to, int value, std::size_t bytes) {
  PRAM_COUNT_BYTES(bytes);
  return std::memset(to, value, bytes);
}
int __wrap_memcmp(const void* a, const void* b, std::size_t bytes) {
  PRAM_COUNT_BYTES(bytes);
  return std::memcmp(a, b, bytes);
}
const void* __wrap_memchr(const void* text, int value, std::size_t bytes) {
  const void* found = std::memchr(text, value, bytes);
  PRAM_COUNT_BYTES(
      found != nullptr ? static_cast<const char*>(found) - static_cast<const char*>(text) : bytes);
  return found;
}

void* __wrap_malloc(std::size_t bytes) {
  return noted(std::malloc(bytes), bytes);
}
void* __wrap_calloc(std::size_t count, std::size_t bytes) {
  PRAM_COUNT_BYTES(count * bytes);
  return noted(std::calloc(count, bytes), count * bytes);
}
void* __wrap_realloc(void* block, std::size_t bytes) {
  RunWatch::on_delete(block);
  return noted(std::realloc(block, bytes), bytes);
}
void __wrap_free(void* block) {
  RunWatch::on_delete(block);
  std::free(block);
}

// operator new, new[], and delete and delete[] without and with a size.
void* __wrap__Znwm(std::size_t bytes) {
  return noted(::operator new(bytes), bytes);
}
void* __wrap__Znam(std::size_t bytes) {
  return noted(::operator new[](bytes), bytes);
}
void __wrap__ZdlPv(void* block) {
  RunWatch::on_delete(block);
  ::operator delete(block);
}
void __wrap__ZdaPv(void* block) {
  RunWatch::on_delete(block);
  ::operator delete[](block);
}
void __wrap__ZdlPvm(void* block, std::size_t) {
  __wrap__ZdlPv(block);
}
void __wrap__ZdaPvm(void* block, std::size_t) {
  __wrap__ZdaPv(block);
}
}
// NOLINTEND(clang-diagnostic-reserved-identifier)
