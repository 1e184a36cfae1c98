#include <pram/sim/detail/contest.hpp>

#include <algorithm>
#include <atomic>
#include <cstring>
#include <mutex>
#include <unordered_map>
#include <vector>

namespace pram::detail {
namespace {

struct Level {
  Count iteration;
  Count event;
};

struct Offer {
  std::vector<Level> path;  // from the root
  std::vector<std::byte> value;
};

std::vector<Level> current_path() {
  take_event("a priority or arbitrary write");
  std::vector<Level> path;
  for (const Place* place = strand.place; place != nullptr; place = place->parent) {
    path.push_back({place->iteration, place->events});
  }
  std::reverse(path.begin(), path.end());
  return path;
}

// Where two paths part decides: of two events the later wins, and of two iterations the lower, or
// for an arbitrary write the one with the lower hash.
bool beats(const std::vector<Level>& ours, const std::vector<Level>& theirs, AccessKind kind) {
  std::uint64_t loop = 0;
  for (std::size_t i = 0; i < ours.size() && i < theirs.size(); ++i) {
    const auto rank = [&](const Level& level) -> std::uint64_t {
      return kind == AccessKind::write_priority ? level.iteration : mix(loop ^ level.iteration);
    };
    if (ours[i].iteration != theirs[i].iteration) return rank(ours[i]) < rank(theirs[i]);
    if (ours[i].event != theirs[i].event) return ours[i].event > theirs[i].event;
    loop = mix(mix(loop ^ ours[i].iteration) ^ ours[i].event);
  }
  return true;
}

}  // namespace

class Contest {
 public:
  std::mutex mutex;
  std::unordered_map<const void*, Offer> best;
};

namespace {

Contest& contest_of(Storage& storage) {
  const std::atomic_ref<Contest*> slot(storage.contest);
  Contest* contest = slot.load();
  if (contest != nullptr) return *contest;
  auto* fresh = new Contest;
  if (slot.compare_exchange_strong(contest, fresh)) return *fresh;
  delete fresh;
  return *contest;
}

}  // namespace

void enter_contest(Storage& storage, void* cell, AccessKind kind, const void* value,
                   std::size_t bytes) {
  std::vector<Level> path = current_path();
  Contest& contest = contest_of(storage);
  const std::lock_guard lock(contest.mutex);
  Offer& best = contest.best[cell];
  if (!beats(path, best.path, kind)) return;
  const auto* first = static_cast<const std::byte*>(value);
  best.path = std::move(path);
  best.value.assign(first, first + bytes);
}

void land_winner(Storage& storage, void* cell) {
  Contest& contest = contest_of(storage);
  const std::lock_guard lock(contest.mutex);
  const Offer& best = contest.best.at(cell);
  std::memcpy(cell, best.value.data(), best.value.size());
}

void close_contest(Contest* contest) {
  delete contest;
}

}  // namespace pram::detail
