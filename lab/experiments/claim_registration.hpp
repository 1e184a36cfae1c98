// How pram_add_program builds a user's claims into their program.
#pragma once

namespace pram::lab {

struct ClaimRegistration {
  ClaimRegistration(const char* name, const char* text);
};

}  // namespace pram::lab
