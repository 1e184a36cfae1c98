#include <pram/lab/inputs/limits.hpp>

#include <sys/resource.h>
#include <unistd.h>

#include <algorithm>
#include <fstream>

#include <fmt/core.h>

namespace pram::lab {

Index usable_memory() {
#ifdef FUZZING_BUILD_MODE_UNSAFE_FOR_PRODUCTION
  return Index{4} << 20;  // or a few bytes could ask for gigabytes on every run
#endif
  static const Index installed = [] {
    const Index physical = ::sysconf(_SC_PHYS_PAGES) * ::sysconf(_SC_PAGESIZE);
    Index container = 0;  // the file says "max" where there is no cap
    std::ifstream("/sys/fs/cgroup/memory.max") >> container;
    return container > 0 ? std::min(physical, container) : physical;
  }();
  Index bytes = installed;
  rlimit limit{};
  if (::getrlimit(RLIMIT_AS, &limit) == 0 && limit.rlim_cur < static_cast<rlim_t>(bytes)) {
    bytes = static_cast<Index>(limit.rlim_cur);
  }
  return bytes;
}

std::optional<std::string> why_too_large(Index vertices, Index arcs) {
  if (vertices > max_vertices) {
    return fmt::format("{} vertices are more than the limit of {}", vertices, max_vertices);
  }
  if (arcs > max_arcs) return fmt::format("{} arcs are more than the limit of {}", arcs, max_arcs);
  // An arc has two ends and a weight, and a vertex has an offset, a tree node and an answer.
  const Index needed = 48 * vertices + 16 * arcs;
  const Index usable = usable_memory();
  if (needed <= usable) return std::nullopt;
  return fmt::format("{} vertices and {} arcs need at least {} MiB of memory, and there are {} MiB",
                     vertices, arcs, needed >> 20, usable >> 20);
}

}  // namespace pram::lab
