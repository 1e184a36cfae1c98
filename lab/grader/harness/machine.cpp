#include <pram/lab/grader/harness/machine.hpp>

#include <cstring>

#include <pram/lab/grader/harness/exercise.hpp>

namespace pram::lab::grading {
namespace {

constexpr Index most_cells = 1 << 23;

// So that a picture says "inf", and not nineteen digits.
void format_number(pram::detail::CellText& text, const void* cell) {
  const Int number =
      pram::detail::decode<Int>(*static_cast<const pram::detail::Stored<Int>*>(cell));
  number == infinity ? text.real(std::numeric_limits<double>::infinity()) : text.integer(number);
}

}  // namespace

bool LabMachine::simulating = false;

LabMachine::LabMachine(Inspector& inspector) : inspector_(&inspector) {
  simulating = true;
}

LabMachine::LabMachine(Threads& threads) : threads_(&threads) {
  simulating = false;
}

void LabMachine::foreach(Index k, Loop body, Site site) {
  simulating ? inspector_->foreach(k, body, site) : threads_->foreach(k, body);
}

void LabMachine::step(Index k, Loop body, Site site) {
  simulating ? inspector_->step(k, body, site) : threads_->step(k, body);
}

void LabMachine::on_fork(Loop branch, Site site) {
  simulating ? inspector_->on_fork(branch, site) : threads_->foreach(2, branch);
}

void LabMachine::run_phase(std::string_view name, Code body) {
  simulating ? inspector_->phase(name, body) : body();
}

void LabMachine::observe(std::string_view name, Int value) {
  if (simulating) Inspector::observe(name, value);
}

void LabMachine::on_turn(Site site) {
  if (simulating) inspector_->on_turn(site);
}

void LabMachine::on_kernel(const char* verb, Index count, const std::type_info& type, Site site) {
  if (simulating) inspector_->on_kernel(verb, count, type, site);
}

void LabMachine::on_kernel_end() noexcept {
  if (simulating) inspector_->on_kernel_end();
}

LabMachine::Storage* LabMachine::on_make(const char* name, Index size, pram::detail::CellType type,
                                         Site site) {
  if (size > most_cells - pram::detail::strand.live_cells) {
    throw LimitReached("the array '" + std::string(name) + "', of " + std::to_string(size) +
                       " cells, passed the limit of " + std::to_string(most_cells) + " in all");
  }
  if (type.format == &pram::detail::format_cell<Int>) type.format = &format_number;
  Storage* storage = simulating ? inspector_->on_make(name, size, type, site)
                                : Threads::on_make(name, size, type, site);
  std::memset(storage->cells(), unset_cell & 0xff, size * type.bytes);
  return storage;
}

void LabMachine::on_free(Storage* storage) noexcept {
  simulating ? Inspector::on_free(storage) : Threads::on_free(storage);
}

void LabMachine::on_slice(const Storage* storage, Index size, Index begin, Index end, Site site) {
  if (simulating) Inspector::on_slice(storage, size, begin, end, site);
}

void LabMachine::on_load(const Ref<Int>& ref) {
  if (simulating) Inspector::on_load(ref);
}

// The limit on work also ends a sequential loop that only reads.
void LabMachine::on_read(const Ref<Int>& ref) {
  if (!simulating) return;
  Inspector::on_read(ref);
  pram::detail::poll_if_due();
}

void LabMachine::simulate_write(const Ref<Int>& ref, Int value) {
  Inspector::on_write<AccessKind::write>(ref, value, [](const Ref<Int>& cell, const Int& offered) {
    *cell.address = pram::detail::encode(offered);
  });
}

}  // namespace pram::lab::grading
