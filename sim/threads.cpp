// Deciding which loops to share between threads.
#include <pram/sim/threads.hpp>

#include <algorithm>
#include <atomic>
#include <deque>
#include <mutex>

#include <pram/sim/detail/stopwatch.hpp>
#include <pram/sim/detail/team.hpp>

namespace pram {
namespace {

using detail::Count;
using detail::Grain;
using detail::Stopwatch;

// A loop shorter than this does not repay waking a thread. A piece is about a quarter of it.
constexpr double worth_sharing = 20e-6;
constexpr double least_iteration_seconds = 1e-11;

void learn(Grain& grain, double seconds, Index iterations) {
  const double each = std::max(seconds / static_cast<double>(iterations), least_iteration_seconds);
  grain = {.credit = static_cast<Count>(worth_sharing / each), .seconds = static_cast<float>(each)};
}

bool known_to_be_short(const Grain& grain, Index iterations) {
  return grain.seconds > 0 && grain.seconds * static_cast<double>(iterations) < worth_sharing;
}

Index piece_size(const Grain& grain) {
  return grain.seconds > 0 ? 1 + static_cast<Index>(worth_sharing / 4 / grain.seconds) : 1;
}

Count least_credit(const detail::Team& team) {
  if (team.scheduler() != Scheduler::adaptive) return std::numeric_limits<Count>::max();
  return team.threads() == 1 ? std::numeric_limits<Count>::min() : 0;
}

}  // namespace

Threads::Threads(const ThreadsOptions& options)
    : team_(new detail::Team(options)), root_{.iteration = static_cast<Count>(options.seed)} {}

Threads::~Threads() {
  delete team_;
}

int Threads::threads() const {
  return team_->threads();
}

void Threads::run_timed(detail::FunctionRef<void()> program) {
  detail::require_no_run("m.run inside a run would be free work");
  team_->enter([&] {
    const detail::StrandScope scope({.place = &root_, .least_credit = least_credit(*team_)});
    const Stopwatch stopwatch;
    program();
    seconds_ = stopwatch.seconds();
  });
}

void Threads::share_loop(Grain& grain, Index begin, Index end, detail::RangeBody body) {
  const auto chunk = [&](Index from, Index to) {
    body.run(body.body, from, to, detail::endless_patience);
  };
  if (team_->scheduler() != Scheduler::adaptive || threads() == 1) {
    return team_->spread(begin, end, 1, chunk);
  }
  if (known_to_be_short(grain, end - begin)) {
    // The loop may be recursive, and its inner calls should not all be timed.
    learn(grain, grain.seconds, 1);
    const Stopwatch stopwatch;
    const Index done = body.run(body.body, begin, end, detail::patience);
    learn(grain, stopwatch.seconds(), done - begin);
    if (done == end) return;
    begin = done;
  }
  // Only this thread's pieces are timed: waiting for the others says nothing of the loop.
  double seconds = 0;
  Index iterations = 0;
  const Count slot = detail::strand.slot;
  team_->spread(begin, end, piece_size(grain), [&](Index from, Index to) {
    if (detail::strand.slot != slot) return chunk(from, to);
    const Stopwatch stopwatch;
    chunk(from, to);
    seconds += stopwatch.seconds();
    iterations += to - from;
  });
  if (iterations > 0) learn(grain, seconds, iterations);
}

void Threads::share_step(Grain& grain, Index k, detail::FunctionRef<void(Index, Index)> chunk) {
  std::mutex mutex;
  std::deque<detail::WriteLog> logs;
  const auto logged = [&](Index from, Index to) {
    std::unique_lock lock(mutex);
    detail::WriteLog& log = logs.emplace_back();
    lock.unlock();
    detail::run_in_step(log, [&] { chunk(from, to); });
  };
  const auto run = [](const void* body, Index from, Index to, Count) {
    (*static_cast<decltype(&logged)>(body))(from, to);
    return to;
  };
  share_loop(grain, 0, k, {run, &logged});
  team_->spread(0, std::ssize(logs), 1, [&](Index from, Index to) {
    for (Index i = from; i < to; ++i) logs[i].land();
  });
}

}  // namespace pram
