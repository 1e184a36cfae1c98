#include <pram/lab/support/status_line.hpp>

#include <unistd.h>

#include <cstdio>

#include <fmt/core.h>

namespace pram::lab {

StatusLine::StatusLine() : ticker_([this] { tick(); }) {}

StatusLine::~StatusLine() {
  {
    const std::lock_guard lock(mutex_);
    done_ = true;
  }
  wake_.notify_one();
  ticker_.join();
}

void StatusLine::begin(std::string stage) {
  const std::lock_guard lock(mutex_);
  stage_ = std::move(stage);
  work_ = 0;
}

void StatusLine::reached(Int work) {
  const std::lock_guard lock(mutex_);
  work_ = work;
}

void StatusLine::tick() {
  const bool terminal = ::isatty(STDERR_FILENO) != 0;
  const char* const wipe = terminal ? "\r\033[K" : "";
  const std::chrono::seconds period(terminal ? 1 : 10);
  std::chrono::seconds elapsed(0);
  std::unique_lock lock(mutex_);
  while (!wake_.wait_for(lock, period, [&] { return done_; })) {
    elapsed += period;
    const std::string work =
        work_ > 0 ? fmt::format(", work {:.3g}", static_cast<double>(work_)) : "";
    const std::string line =
        fmt::format("{}{} s: {}{}{}", wipe, elapsed.count(), stage_, work, terminal ? "" : "\n");
    std::fputs(line.c_str(), stderr);
  }
  if (elapsed.count() > 0) std::fputs(wipe, stderr);
}

}  // namespace pram::lab
