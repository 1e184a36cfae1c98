#include <pram/sim/detail/strand.hpp>

#include <string>

#include <pram/sim/errors.hpp>

namespace pram::detail {

void refuse(const char* what) {
  if (strand.place == nullptr) {
    throw CheckFailed(std::string(what) + " outside a run; put it inside m.run([&] { ... })");
  }
  throw CheckFailed(
      std::string(what) +
      " inside a step, whose body only reads and writes cells; use foreach around it");
}

void require_no_run(const char* message) {
  if (strand.place != nullptr) throw CheckFailed(message);
}

void take_event(const char* what) {
  if (strand.place == nullptr) refuse(what);
  ++strand.place->events;
  strand.eventful = 1;
}

std::uint64_t draw_bits() {
  take_event("a random draw");
  std::uint64_t bits = 0;
  for (const Place* place = strand.place; place != nullptr; place = place->parent) {
    bits = mix(mix(bits ^ place->events) ^ place->iteration);
  }
  return bits;
}

}  // namespace pram::detail
