#include <pram/sim/detail/thread_bag.hpp>

#include <algorithm>
#include <array>
#include <atomic>
#include <numeric>

#include <pram/sim/detail/team.hpp>

namespace pram::detail {
namespace {

constexpr Index gap_between_threads = 4;  // empty lists, so that two threads share no cache line
constexpr Index piece = 64;
constexpr Index worth_dealing = 256;
constexpr std::size_t small_refill = 1000;

}  // namespace

// One thread's items of this round, which any thread may claim a piece at a time.
struct alignas(64) ThreadBag::Taken {
  Items items;
  std::atomic<Index> next = 0;
};

ThreadBag::ThreadBag(Team& team, Index buckets)
    : team_(team), stride_(buckets + gap_between_threads), lists_(stride_ * team.slots()) {}

Index ThreadBag::drain(Index bucket, Visit visit) {
  std::vector<Taken> taken(team_.slots());
  std::atomic<Index> visited = 0;
  for (;;) {
    Index waiting = 0;
    for (Index slot = 0; slot < std::ssize(taken); ++slot) {
      taken[slot].items.clear();
      taken[slot].items.swap(lists_[slot * stride_ + bucket]);
      taken[slot].next = 0;
      waiting += std::ssize(taken[slot].items);
    }
    if (waiting == 0) return visited;
    if (waiting >= worth_dealing && team_.threads() > 1) deal_by_value(taken, waiting);
    const Index hands =
        team_.scheduler() == Scheduler::adaptive ? ceil_div(waiting, piece) : waiting;
    team_.spread(0, std::min<Index>(hands, team_.threads()), 1,
                 [&](Index, Index) { visited += work_on(taken, bucket, visit); });
  }
}

// Near numbers tend to name near cells, so each thread gets a range of them, roughly in order.
void ThreadBag::deal_by_value(std::span<Taken> taken, Index count) {
  std::int32_t least = std::numeric_limits<std::int32_t>::max();
  std::int32_t most = 0;
  for (const Taken& from : taken) {
    for (const std::int32_t item : from.items) {
      least = std::min(least, item);
      most = std::max(most, item);
    }
  }
  constexpr int digit_bits = 8;
  const int shift = std::max(0, static_cast<int>(ceil_log2(Index{most} - least + 1)) - digit_bits);
  std::array<Index, (1 << digit_bits) + 1> starts{};
  for (const Taken& from : taken) {
    for (const std::int32_t item : from.items) ++starts[1 + ((item - least) >> shift)];
  }
  std::partial_sum(starts.begin(), starts.end(), starts.begin());
  ordered_.resize(count);
  for (const Taken& from : taken) {
    for (const std::int32_t item : from.items) ordered_[starts[(item - least) >> shift]++] = item;
  }
  const Index hands = std::ssize(taken);
  for (Index hand = 0; hand < hands; ++hand) {
    taken[hand].items.assign(ordered_.begin() + hand * count / hands,
                             ordered_.begin() + (hand + 1) * count / hands);
  }
}

// A thread takes its own items first, for they are in its cache, then helps the others, and then
// goes on with small refills of its own without waiting for the round to end.
Index ThreadBag::work_on(std::span<Taken> taken, Index bucket, Visit visit) {
  const Index stride = team_.scheduler() == Scheduler::adaptive ? piece : 1;
  Index visited = 0;
  for (Index offset = 0; offset < std::ssize(taken); ++offset) {
    Taken& from = taken[(strand.slot + offset) % std::ssize(taken)];
    const Index size = std::ssize(from.items);
    for (Index begin = 0;
         (begin = from.next.fetch_add(stride, std::memory_order_relaxed)) < size;) {
      const Index count = std::min(stride, size - begin);
      visit(std::span(from.items).subspan(begin, count));
      visited += count;
    }
  }
  Items& own = lists_[strand.slot * stride_ + bucket];
  for (Items refill; !own.empty() && own.size() < small_refill; refill.clear()) {
    refill.swap(own);
    for (Index begin = 0; begin < std::ssize(refill); begin += piece) {
      visit(std::span(refill).subspan(begin, std::min(piece, std::ssize(refill) - begin)));
    }
    visited += std::ssize(refill);
  }
  return visited;
}

}  // namespace pram::detail
