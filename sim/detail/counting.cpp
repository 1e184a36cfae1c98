#include <pram/sim/detail/counting.hpp>

#include <algorithm>

#include <pram/sim/detail/stopwatch.hpp>

namespace pram::detail {
namespace {

Books& open_books(const char* what) {
  if (strand.books == nullptr) refuse(what);
  return *strand.books;
}

}  // namespace

Counting::Counting(std::uint64_t seed, Int max_work, Progress* progress)
    : root_{.iteration = static_cast<Count>(seed)}, max_work_(max_work), progress_(progress) {}

Counting::~Counting() = default;

void Counting::run_counted(FunctionRef<void()> program) {
  require_no_run("m.run inside a run would be free work");
  Books books(max_work_, progress_);
  const StrandScope scope({.place = &root_, .live_cells = resident_cells_, .books = &books});
  const Stopwatch stopwatch;
  running_ = true;
  try {
    program();
  } catch (...) {
    running_ = false;
    throw;
  }
  running_ = false;
  books.poll();
  seconds_ = stopwatch.seconds();
  report_ = books.report();
}

void Counting::observe(std::string_view name, Int value) {
  open_books("observe").observe(name, value);
}

void Counting::on_cells(Index change) {
  resident_cells_ += change;
  if (!running_) return;
  strand.live_cells += change;
  strand.eventful = 1;
  strand.headroom = std::max<Count>(strand.headroom - change, 0);
}

Storage* Counting::make_array(const char* name, Index size, std::size_t cell_bytes) {
  Storage* storage = allocate(name, size, cell_bytes);
  storage->machine = this;
  ++strand.work;
  on_cells(size);
  return storage;
}

void Counting::free_array(Storage* storage) noexcept {
  if (storage == nullptr) return;
  static_cast<Counting*>(storage->machine)->on_cells(-storage->size);
  release(storage);
}

Counting::PhaseScope::PhaseScope(std::string_view name)
    : open_(open_books("a phase").open_phase(name)) {}

Counting::PhaseScope::~PhaseScope() {
  strand.books->close_phase(open_);
}

std::string_view Counting::PhaseScope::path() const {
  return open_.phase < 0 ? std::string_view() : strand.books->path_of(open_);
}

}  // namespace pram::detail
