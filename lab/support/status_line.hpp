// One line on a terminal's standard error that says what a long run is doing.
#pragma once

#include <condition_variable>
#include <mutex>
#include <string>
#include <thread>

#include <pram/sim/detail/books.hpp>

namespace pram::lab {

// It appears after a second and is wiped at the end. Where standard error is no terminal, a plain
// line is printed every ten seconds.
class StatusLine : public Progress {
 public:
  StatusLine();
  ~StatusLine() override;

  void begin(std::string stage);
  void reached(Int work) override;

 private:
  void tick();

  std::mutex mutex_;
  std::condition_variable wake_;
  std::string stage_;
  Int work_ = 0;
  bool done_ = false;
  std::thread ticker_;
};

}  // namespace pram::lab
