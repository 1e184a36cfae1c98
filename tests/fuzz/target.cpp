// The program's name, such as fuzz_dot, chooses the reader.
#include <cstdint>

#include <pram/tests/fuzz/soundness.hpp>

namespace {
std::string_view reader;
}

extern "C" int LLVMFuzzerInitialize(int* /*argc*/, char*** argv) {
  const std::string_view program = (*argv)[0];
  reader = program.substr(program.rfind('_') + 1);
  return 0;
}

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  pram::lab::test::read_soundly(reader, {reinterpret_cast<const char*>(data), size});
  return 0;
}
