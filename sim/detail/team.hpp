// The threads behind the thread engine. Only this part knows oneTBB.
#pragma once

#include <memory>

#include <pram/sim/threads.hpp>

namespace pram::detail {

class Team {
 public:
  explicit Team(const ThreadsOptions& options);
  Team(const Team&) = delete;
  Team& operator=(const Team&) = delete;
  ~Team();

  int threads() const { return threads_; }
  Scheduler scheduler() const { return scheduler_; }
  // strand.slot is below this, and differs between threads that run at the same time.
  int slots() const;

  void enter(FunctionRef<void()> program);

  // Calls chunk(from, to) on pieces of [begin, end), at the caller's place. A piece is not split
  // below `grain` iterations. One exception, if there are any, comes out when all have stopped.
  void spread(Index begin, Index end, Index grain, FunctionRef<void(Index, Index)> chunk);

 private:
  struct Pool;

  void spread_on_new_threads(Index begin, Index end, FunctionRef<void(Index, Index)> chunk);

  int threads_;
  Scheduler scheduler_;
  std::unique_ptr<Pool> pool_;
};

}  // namespace pram::detail
