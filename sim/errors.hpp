// What can go wrong. Each kind has its own exit status on the command line.
#pragma once

#include <stdexcept>

namespace pram {

// A program broke a rule of the DSL, or a result failed a check. Exit status 1.
class CheckFailed : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

// Bad usage or input. Exit status 2.
class BadInput : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

// A limit on work, time or memory that the caller set was reached. Exit status 3.
class LimitReached : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

}  // namespace pram
