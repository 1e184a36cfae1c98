#include <pram/sim/site.hpp>

#include <array>

namespace pram {

const char* name_of(LoopKind kind) {
  constexpr std::array names{"foreach", "step", "fork"};
  return names[static_cast<std::size_t>(kind)];
}

const char* name_of(AccessKind kind) {
  constexpr std::array names{"read",           "write",        "write_common", "write_arbitrary",
                             "write_priority", "write_min",    "write_max",    "write_add",
                             "relaxed_read",   "relaxed_write"};
  return names[static_cast<std::size_t>(kind)];
}

}  // namespace pram
