// Reading a DIMACS file from the page cache.
#include <fmt/core.h>

#include <pram/tests/bench/dimacs_file.hpp>

namespace pram::bench {

void bench_reading() {
  constexpr Index arcs = 4'000'000;
  const DimacsFile file(arcs);
  const double seconds = median_of(file.reading(), 5);
  print_row("reading DIMACS, 4·10^6 arcs: MB/s",
            fmt::format("{:.0f} MB in {:.0f} ms", file.megabytes(), 1e3 * seconds), "",
            file.megabytes() / seconds, at_least(150));
  const double bytes = peak_bytes(file.reading());
  print_row("reading DIMACS: peak bytes per arc", fmt::format("{:.0f} MB", bytes / 1e6), "",
            bytes / arcs, at_most(40));
}

}  // namespace pram::bench
