// What `pram hunt` prints.
#pragma once

#include <iosfwd>

#include <pram/lab/hunt/evidence.hpp>

namespace pram::lab {

struct HuntReport {
  const hunt::Quarry& quarry;
  const hunt::Result& result;
  Int seed = 1;
  std::vector<hunt::Evidence> finds;  // for each of the result's
  std::vector<hunt::Evidence> excused;
  std::string plot;
  std::vector<std::string> notes;
};

void print_hunt(std::ostream& out, const HuntReport& report);

// The object of format "pram-hunt".
void print_hunt_json(std::ostream& out, const HuntReport& report);

}  // namespace pram::lab
