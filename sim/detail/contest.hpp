// Priority and arbitrary writes. Each cell remembers the place of its best write so far, so the
// winner does not depend on the order in which the writes arrive.
#pragma once

#include <cstddef>

#include <pram/sim/detail/storage.hpp>
#include <pram/sim/site.hpp>

namespace pram::detail {

// Offers a value for `cell` from the current place.
void enter_contest(Storage& storage, void* cell, AccessKind kind, const void* value,
                   std::size_t bytes);

// Copies the best offer into `cell`.
void land_winner(Storage& storage, void* cell);

void close_contest(Contest* contest);

}  // namespace pram::detail
