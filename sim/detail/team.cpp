#include <pram/sim/detail/team.hpp>

#include <algorithm>
#include <atomic>
#include <exception>
#include <mutex>
#include <numeric>
#include <thread>
#include <vector>

#include <oneapi/tbb/global_control.h>
#include <oneapi/tbb/parallel_for.h>
#include <oneapi/tbb/task_arena.h>

namespace pram::detail {
namespace {

constexpr int most_threads = 1024;
constexpr int plain_slots = 64;

int thread_count(int wanted) {
  if (wanted < 0 || wanted > most_threads) {
    throw BadInput("the number of threads must be between 1 and 1024");
  }
  if (wanted > 0) return wanted;
  return tbb::this_task_arena::max_concurrency();
}

// Keeps the first exception. Left to oneTBB, it would also cancel the loops inside sibling
// iterations, which would then carry on with cells that were never written.
class FirstFailure {
 public:
  void attempt(FunctionRef<void()> task) {
    if (failed_.load(std::memory_order_relaxed)) return;
    try {
      task();
    } catch (...) {
      if (!failed_.exchange(true)) failure_ = std::current_exception();
    }
  }

  void rethrow() const {
    if (failure_) std::rethrow_exception(failure_);
  }

 private:
  std::atomic<bool> failed_ = false;
  std::exception_ptr failure_;
};

// Puts a thread at a loop's place while it runs a piece of that loop.
class Visit {
 public:
  Visit(Place* place, Count least_credit, Count slot)
      : place_(std::exchange(strand.place, place)),
        least_credit_(std::exchange(strand.least_credit, least_credit)),
        slot_(std::exchange(strand.slot, slot)) {}
  Visit(const Visit&) = delete;
  Visit& operator=(const Visit&) = delete;
  ~Visit() {
    strand.place = place_;
    strand.least_credit = least_credit_;
    strand.slot = slot_;
  }

 private:
  Place* place_;
  Count least_credit_;
  Count slot_;
};

}  // namespace

struct Team::Pool {
  std::optional<tbb::global_control> permit;
  std::optional<tbb::task_arena> arena;

  std::mutex mutex;
  std::vector<Count> free_slots;
};

Team::Team(const ThreadsOptions& options)
    : threads_(thread_count(options.threads)),
      scheduler_(options.scheduler),
      pool_(std::make_unique<Pool>()) {
  if (scheduler_ == Scheduler::plain) {
    pool_->free_slots.resize(plain_slots - 1);
    std::iota(pool_->free_slots.begin(), pool_->free_slots.end(), 1);
    return;
  }
  if (threads_ > tbb::this_task_arena::max_concurrency()) {
    pool_->permit.emplace(tbb::global_control::max_allowed_parallelism, threads_);
  }
  pool_->arena.emplace(threads_);
}

Team::~Team() = default;

int Team::slots() const {
  return scheduler_ == Scheduler::plain ? plain_slots : threads_;
}

void Team::enter(FunctionRef<void()> program) {
  if (pool_->arena) {
    pool_->arena->execute(program);
  } else {
    program();
  }
}

void Team::spread(Index begin, Index end, Index grain, FunctionRef<void(Index, Index)> chunk) {
  if (threads_ == 1 || end - begin <= grain) return chunk(begin, end);
  if (scheduler_ == Scheduler::plain) return spread_on_new_threads(begin, end, chunk);

  FirstFailure failure;
  const auto piece = [&, place = strand.place,
                      least_credit = strand.least_credit](const tbb::blocked_range<Index>& range) {
    const Visit visit(place, least_credit, tbb::this_task_arena::current_thread_index());
    failure.attempt([&] { chunk(range.begin(), range.end()); });
  };
  const tbb::blocked_range<Index> range(begin, end, grain);
  // Few pieces are all handed out, which balances heavy iterations best.
  if (scheduler_ == Scheduler::finest || (end - begin) / grain <= 8 * threads_) {
    tbb::parallel_for(range, piece, tbb::simple_partitioner());
  } else {
    tbb::parallel_for(range, piece, tbb::auto_partitioner());
  }
  failure.rethrow();
}

void Team::spread_on_new_threads(Index begin, Index end, FunctionRef<void(Index, Index)> chunk) {
  std::vector<Count> slots{strand.slot};
  {
    const std::lock_guard lock(pool_->mutex);
    while (std::ssize(slots) < std::min<Index>(threads_, end - begin) &&
           !pool_->free_slots.empty()) {
      slots.push_back(pool_->free_slots.back());
      pool_->free_slots.pop_back();
    }
  }
  FirstFailure failure;
  // Neighbouring iterations go to different threads, because that is where races usually are.
  const auto deal = [&, place = strand.place, least_credit = strand.least_credit](Index hand) {
    const Visit visit(place, least_credit, slots[hand]);
    for (Index i = begin + hand; i < end; i += std::ssize(slots)) {
      failure.attempt([&] { chunk(i, i + 1); });
    }
  };
  {
    std::vector<std::jthread> others;
    for (Index hand = 1; hand < std::ssize(slots); ++hand) others.emplace_back(deal, hand);
    deal(0);
  }
  {
    const std::lock_guard lock(pool_->mutex);
    pool_->free_slots.insert(pool_->free_slots.end(), slots.begin() + 1, slots.end());
  }
  failure.rethrow();
}

}  // namespace pram::detail
