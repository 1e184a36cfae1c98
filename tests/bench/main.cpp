// Prints the table of docs/performance.md, or the named parts of it.
#include <algorithm>
#include <array>
#include <vector>

#include <fmt/core.h>

#include <pram/tests/bench/harness.hpp>

int main(int argc, char** argv) {
  using namespace pram::bench;
  struct Part {
    std::string_view name;
    void (*run)();
  };
  constexpr std::array<Part, 6> parts{{{"engines", bench_engines},
                                       {"shapes", bench_shapes},
                                       {"primitives", bench_primitives},
                                       {"paths", bench_shortest_paths},
                                       {"reading", bench_reading},
                                       {"scale", bench_scale}}};
  const std::vector<std::string_view> wanted(argv + 1, argv + argc);
  for (const std::string_view name : wanted) {
    if (std::ranges::count(parts, name, &Part::name) > 0) continue;
    fmt::print(stderr,
               "no part '{}'; there are engines, shapes, primitives, paths, reading, scale\n",
               name);
    return 2;
  }
  fmt::print("| measure | ours | baseline | figure | target | |\n|---|--:|--:|--:|---|---|\n");
  for (const Part& part : parts) {
    if (wanted.empty() || std::ranges::count(wanted, part.name) > 0) part.run();
  }
}
