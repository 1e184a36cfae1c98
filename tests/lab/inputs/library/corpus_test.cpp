// Replays the fuzzers' corpus: their seeds, and the inputs with which they found faults.
#include <filesystem>
#include <fstream>
#include <sstream>

#include <doctest/doctest.h>

#include <pram/tests/fuzz/soundness.hpp>

namespace pram::lab::test {
namespace {

TEST_CASE("every corpus file, cut at every length, is read soundly or refused") {
  Index files = 0;
  for (const auto& entry : std::filesystem::recursive_directory_iterator(PRAM_FUZZ_CORPUS)) {
    const std::string reader = entry.path().parent_path().filename();
    if (!entry.is_regular_file() || reader == "corpus") continue;
    ++files;
    std::ostringstream content;
    content << std::ifstream(entry.path(), std::ios::binary).rdbuf();
    const std::string bytes = content.str();
    for (std::size_t length = 0; length <= bytes.size(); ++length) {
      INFO(entry.path().string(), " cut at ", length);
      REQUIRE_NOTHROW(read_soundly(reader, bytes.substr(0, length)));
    }
  }
  CHECK(files > 0);
}

}  // namespace
}  // namespace pram::lab::test
