#include <pram/sim/detail/write_log.hpp>

#include <cstdlib>
#include <new>

namespace pram::detail {

WriteLog::~WriteLog() {
  std::free(bytes_);
}

void WriteLog::land() {
  for (std::size_t at = 0; at < size_;) {
    Landing landing = nullptr;
    std::memcpy(&landing, bytes_ + at, sizeof(Landing));
    at += sizeof(Landing);
    at += landing(bytes_ + at);
  }
  size_ = 0;
}

void WriteLog::grow(std::size_t extra) {
  const std::size_t capacity = 2 * capacity_ + extra + 512;
  void* grown = std::realloc(bytes_, capacity);
  if (grown == nullptr) throw std::bad_alloc();
  bytes_ = static_cast<std::byte*>(grown);
  capacity_ = capacity;
}

}  // namespace pram::detail
