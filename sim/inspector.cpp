#include <pram/sim/inspector.hpp>

#include <algorithm>
#include <cstring>
#include <numeric>

#include <pram/sim/detail/checker.hpp>
#include <pram/sim/detail/loop_meter.hpp>
#include <pram/sim/detail/watch.hpp>
#include <pram/sim/observer.hpp>

namespace pram {

constinit thread_local detail::Watch* detail::watch = nullptr;

namespace {

using detail::Shadow;
using detail::Storage;
using detail::strand;

// Keeps a loop open in the checker, if there is one.
class CheckedLoop {
 public:
  CheckedLoop(detail::Checker* checker, LoopKind kind, Site site) : checker_(checker) {
    if (checker_ != nullptr) checker_->nest.open(kind, site);
  }
  CheckedLoop(const CheckedLoop&) = delete;
  CheckedLoop& operator=(const CheckedLoop&) = delete;
  ~CheckedLoop() {
    if (checker_ != nullptr) checker_->nest.close();
  }

  void enter(Index iteration) const {
    if (checker_ != nullptr) checker_->nest.enter(iteration);
  }

 private:
  detail::Checker* checker_;
};

using LoopCode = detail::FunctionRef<void(Index)>;

// Has `run` carry out a loop, under the watch if there is one. __builtin_dwarf_cfa() is where the
// frame of the code that started the loop ends.
template <std::invocable<LoopCode> Run>
PRAM_INLINE void watched(const Inspector* m, LoopKind kind, Site site, LoopCode body,
                         const Run& run) {
  if (detail::watch == nullptr) return run(body);
  detail::watch->around({kind, site, __builtin_dwarf_cfa(), m}, body, run);
}

std::vector<Index> shuffled(Index k, std::uint64_t& state) {
  std::vector<Index> order(k);
  std::iota(order.begin(), order.end(), 0);
  for (Index i = k - 1; i > 0; --i) {
    state = detail::mix(state);
    std::swap(order[i], order[detail::scale_down(state, i + 1)]);
  }
  return order;
}

void* cell_at(Storage& storage, Index index) {
  return static_cast<std::byte*>(storage.cells()) + index * storage.shadow->type.bytes;
}

Access access_to(Storage& storage, Index index, AccessKind kind, Site site) {
  return {storage.shadow->info,       index, kind, site, cell_at(storage, index),
          storage.shadow->type.format};
}

void announce_read(Storage& storage, Index index, AccessKind kind, Site site) {
  if (strand.place != nullptr)
    storage.shadow->observer->read(access_to(storage, index, kind, site));
}

[[gnu::noinline]] void read_in_full(Storage& storage, Index index, const char* file, int line) {
  Shadow& shadow = *storage.shadow;
  if (shadow.checker != nullptr) shadow.checker->read(shadow, index, {file, line});
  if (shadow.observer != nullptr) announce_read(storage, index, AccessKind::read, {file, line});
}

[[noreturn]] void refuse_range(const Storage* storage, Index size, const std::string& what,
                               Index index, const Violation::Party& party) {
  const Shadow* shadow = storage != nullptr ? storage->shadow : nullptr;
  Violation violation{.index = index, .parties = {party}};
  if (shadow != nullptr) violation.array = shadow->info;
  for (const detail::Place* place = strand.place; place != nullptr && place->parent != nullptr;
       place = place->parent) {
    violation.parties[0].iterations.insert(violation.parties[0].iterations.begin(),
                                           place->iteration);
  }
  const std::string name = shadow == nullptr           ? "an empty array"
                           : size == shadow->info.size ? shadow->info.name
                                                       : "a slice of " + shadow->info.name;
  violation.message = what + " is out of range for " + name + ", of size " + std::to_string(size);
  detail::report_violation(shadow, violation);
}

}  // namespace

Inspector::Inspector(const InspectorOptions& options)
    : Counting(options.seed, options.max_work, options.progress),
      checker_(options.model ? new detail::Checker(*options.model) : nullptr),
      observer_(options.observer),
      shuffle_(options.shuffle) {}

Inspector::~Inspector() {
  delete checker_;
}

void Inspector::run_phase(std::string_view name, detail::FunctionRef<void()> body) {
  const PhaseScope scope(name);
  const bool announce = observer_ != nullptr && !scope.path().empty();
  if (announce) observer_->phase_began(scope.path());
  body();
  if (announce) observer_->phase_ended();
}

template <class Body>
void Inspector::iterate(LoopKind kind, Index k, const Body& body, Site site) {
  if (!detail::opens_loop(k)) return;
  const std::vector<Index> order = shuffle_ ? shuffled(k, *shuffle_) : std::vector<Index>();
  const CheckedLoop loop(checker_, kind, site);
  if (observer_ != nullptr) observer_->loop_began(kind, k, site);
  detail::LoopMeter meter(k);
  detail::Count deepest = 0;
  for (Index turn = 0; turn < k; ++turn) {
    const Index i = order.empty() ? turn : order[turn];
    loop.enter(i);
    if (observer_ != nullptr) observer_->iteration_began(i);
    const detail::Count start = meter.begin(i);
    body(i);
    deepest = std::max(deepest, meter.end(start));
    if (observer_ != nullptr) observer_->iteration_ended();
  }
  meter.finish(deepest);
  if (observer_ != nullptr) observer_->loop_ended();
}

void Inspector::foreach(Index k, detail::FunctionRef<void(Index)> body, Site site) {
  watched(this, LoopKind::foreach, site, body,
          [&](LoopCode code) { iterate(LoopKind::foreach, k, code, site); });
}

void Inspector::on_fork(detail::FunctionRef<void(Index)> branch, Site site) {
  watched(this, LoopKind::fork, site, branch,
          [&](LoopCode code) { iterate(LoopKind::fork, 2, code, site); });
}

// To the checker a step is two loops, one that reads and then one that writes.
void Inspector::step(Index k, detail::FunctionRef<void(Index)> body, Site site) {
  watched(this, LoopKind::step, site, body, [&](LoopCode code) {
    detail::WriteLog log;
    const auto logged = [&](Index i) {
      if (checker_ != nullptr) log.defer([checker = checker_, i] { checker->nest.enter(i); });
      detail::run_in_step(log, [&] { code(i); });
    };
    iterate(LoopKind::step, k, logged, site);
    const CheckedLoop writes(checker_, LoopKind::step, site);
    log.land();
  });
}

void Inspector::on_drain(detail::FunctionRef<bool()> round, Site site) {
  const CheckedLoop rounds(checker_, LoopKind::foreach, site);
  Index number = 0;
  rounds.enter(number);
  const detail::Checker::Drain drain(checker_);
  while (round()) rounds.enter(++number);
}

void Inspector::on_turn(Site site) {
  if (!running()) detail::refuse("m.turns");
  ++strand.work;
  if (observer_ != nullptr) observer_->turn(site);
  detail::poll_if_due();
}

void Inspector::on_kernel(const char* verb, Index count, const std::type_info& type, Site site) {
  if (observer_ != nullptr) observer_->kernel_began(verb, count, type, site);
}

void Inspector::on_kernel_end() noexcept {
  if (observer_ != nullptr) observer_->kernel_ended();
}

Storage* Inspector::on_make(const char* name, Index size, detail::CellType type, Site site) {
  std::unique_ptr<Storage, void (*)(Storage*)> storage(make_array(name, size, type.bytes),
                                                       &on_free);
  storage->shadow =
      new Shadow{.checker = checker_, .info = {arrays_made_++, name, size}, .type = type};
  storage->shadow->given = !running();
  if (checker_ != nullptr) checker_->attach(*storage->shadow);
  if (observer_ != nullptr && running()) observer_->array_made(storage->shadow->info, site);
  if (observer_ != nullptr && !running()) observer_->array_given(storage->shadow->info);
  storage->shadow->observer = observer_;
  return storage.release();
}

void Inspector::on_free(Storage* storage) noexcept {
  const Shadow* shadow = storage != nullptr ? storage->shadow : nullptr;
  if (shadow != nullptr && shadow->observer != nullptr) shadow->observer->array_freed(shadow->info);
  delete shadow;
  free_array(storage);
}

void Inspector::refuse_index(const Storage* storage, Index size, Index index, AccessKind kind,
                             Site site) {
  refuse_range(storage, size, "index " + std::to_string(index), index, {kind, site});
}

void Inspector::on_slice(const Storage* storage, Index size, Index begin, Index end, Site site) {
  if (0 <= begin && begin <= end && end <= size) return;
  const std::string what = "the slice [" + std::to_string(begin) + ", " + std::to_string(end) + ")";
  refuse_range(storage, size, what, begin, {.site = site});
}

void Inspector::load(Storage& storage, Index index) {
  Shadow& shadow = *storage.shadow;
  if (shadow.checker != nullptr) detail::Checker::mark_set(shadow, index);
  if (shadow.observer != nullptr) {
    shadow.observer->loaded(access_to(storage, index, AccessKind::write, {}));
  }
}

void Inspector::plain_read(Storage& storage, Index index, const char* file, int line) {
  Shadow& shadow = *storage.shadow;
  ++strand.work;
  if (shadow.observer == nullptr &&
      (shadow.checker == nullptr || shadow.checker->try_read(shadow, index, {file, line}))) {
    return;
  }
  read_in_full(storage, index, file, line);
}

void Inspector::relaxed_read(Storage& storage, Index index, Site site) {
  constexpr AccessKind kind = AccessKind::relaxed_read;
  Shadow& shadow = *storage.shadow;
  ++strand.work;
  if (shadow.checker != nullptr) shadow.checker->relaxed_access(shadow, index, kind, site);
  if (shadow.observer != nullptr) announce_read(storage, index, kind, site);
}

bool Inspector::admit_write(Storage& storage, Index index, const char* file, int line) {
  Shadow& shadow = *storage.shadow;
  if (detail::step_log != nullptr || shadow.observer != nullptr) return false;
  if (shadow.checker != nullptr && !shadow.checker->try_write(shadow, index, {file, line}))
    return false;
  ++strand.work;
  return true;
}

void Inspector::charge_write(Storage& storage, Index index, AccessKind kind, const void* value,
                             Site site) {
  Shadow& shadow = *storage.shadow;
  ++strand.work;
  if (shadow.checker != nullptr && kind == AccessKind::relaxed_write) {
    shadow.checker->relaxed_access(shadow, index, kind, site);
  }
  if (shadow.observer != nullptr && strand.place != nullptr) {
    shadow.observer->written({shadow.info, index, kind, site, value, shadow.type.format});
  }
}

void Inspector::check_write(Storage& storage, Index index, AccessKind kind, const void* value,
                            Site site) {
  Shadow& shadow = *storage.shadow;
  if (shadow.checker == nullptr) return;
  if (kind == AccessKind::write) {
    shadow.checker->write(shadow, index, site);
    return;
  }
  using Offer = detail::Checker::Offer;
  const bool same = kind == AccessKind::write_common && shadow.cells[index].writer != 0 &&
                    std::memcmp(value, cell_at(storage, index), shadow.type.bytes) == 0;
  shadow.checker->shared_write(shadow, index, kind, same ? Offer::same_value : Offer::other_value,
                               site);
}

void Inspector::announce_landing(Storage& storage, Index index, AccessKind kind, Site site) {
  Observer* observer = storage.shadow->observer;
  if (observer == nullptr) return;
  const Access access = access_to(storage, index, kind, site);
  if (strand.place != nullptr) {
    observer->landed(access);
  } else if (kind != AccessKind::relaxed_write) {
    observer->loaded(access);
  }
}

}  // namespace pram
