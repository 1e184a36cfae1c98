#include <pram/sim/detail/checker.hpp>

#include <algorithm>
#include <utility>

#include <pram/sim/detail/books.hpp>
#include <pram/sim/errors.hpp>

namespace pram::detail {
namespace {

constexpr Stamp set_long_ago = 1;

Model model_needed_by(AccessKind kind) {
  switch (kind) {
    case AccessKind::read:
      return Model::crew;
    case AccessKind::write_common:
      return Model::crcw_common;
    case AccessKind::write_arbitrary:
      return Model::crcw_arbitrary;
    case AccessKind::write_priority:
      return Model::crcw_priority;
    default:
      return Model::crcw_combining;
  }
}

std::string text_of_cell(const Shadow& shadow, Index index) {
  return shadow.info.name + '[' + std::to_string(index) + ']';
}

std::string text_of_iterations(const std::vector<Index>& iterations) {
  std::string text;
  for (const Index i : iterations) text.append(text.empty() ? "" : " > ").append(std::to_string(i));
  return text;
}

std::string text_of_party(const Violation::Party& party) {
  const std::string who = party.iterations.empty()
                              ? "outside any loop"
                              : "iteration " + text_of_iterations(party.iterations);
  return "\n  " + who + ": " + name_of(party.kind) + " at " + place_of(party.site);
}

}  // namespace

void report_violation(const Shadow* shadow, const Violation& violation) {
  Violation told = violation;
  for (const Violation::Party& party : violation.parties) told.message += text_of_party(party);
  if (shadow != nullptr && shadow->observer != nullptr) shadow->observer->violated(told);
  throw CheckFailed(told.message);
}

Checker::Drain::Drain(Checker* checker) : checker_(checker) {
  if (checker_ != nullptr)
    outer_start_ = std::exchange(checker_->drain_start_, checker_->nest.now());
}

Checker::Drain::~Drain() {
  if (checker_ != nullptr) checker_->drain_start_ = outer_start_;
}

void Checker::attach(Shadow& shadow) const {
  shadow.made = nest.now();
  // Zeroed pages cost nothing until they are touched, like the unset cells that they shadow.
  void* memory = std::calloc(shadow.info.size + 1, sizeof(Shadow::Cell));
  if (memory == nullptr) throw std::bad_alloc();
  prefer_huge_pages(memory, shadow.info.size * sizeof(Shadow::Cell));
  shadow.cells.reset(static_cast<Shadow::Cell*>(memory));
}

void Checker::mark_set(Shadow& shadow, Index index) {
  shadow.cells[index].writer = std::max(shadow.cells[index].writer, set_long_ago);
}

void Checker::read(Shadow& shadow, Index index, Site site) {
  check_against_writes(shadow, index, AccessKind::read, site);
  if (model_ == Model::erew) check_against_reader(shadow, index, AccessKind::read, site);
  if (!nest.concurrent(shadow.cells[index].reader)) stamp(shadow.cells[index].reader, site);
}

void Checker::write(Shadow& shadow, Index index, Site site) {
  check_against_drain(shadow, index, AccessKind::write, site);
  check_against_writes(shadow, index, AccessKind::write, site);
  check_against_reader(shadow, index, AccessKind::write, site);
  stamp(shadow.cells[index].writer, site);
}

void Checker::shared_write(Shadow& shadow, Index index, AccessKind kind, Offer offer, Site site) {
  if (model_needed_by(kind) == Model::crcw_combining) require_set(shadow, index, kind, site);
  check_against_drain(shadow, index, kind, site);
  Shadow::Cell& cell = shadow.cells[index];
  if (nest.concurrent(cell.writer)) check_against_writes(shadow, index, kind, site);
  check_against_reader(shadow, index, kind, site);

  shadow.shared_writes.resize(shadow.info.size);
  Shadow::SharedWrite& last = shadow.shared_writes[index];
  const bool agrees =
      last.kind == kind && (kind != AccessKind::write_common || offer == Offer::same_value);
  if (nest.concurrent(last.stamp)) {
    if (!agrees || model_ < model_needed_by(kind)) conflict(shadow, index, last, kind, site);
    return;
  }
  // No sibling can agree with both this write and the last, so the last now excludes every other.
  if (!agrees && last.stamp != 0 && last.stamp / tick >= cell.writer / tick) {
    cell.writer = last.stamp;
  }
  last.kind = kind;
  stamp(last.stamp, site);
  mark_set(shadow, index);
}

void Checker::relaxed_access(Shadow& shadow, Index index, AccessKind kind, Site site) const {
  if (model_ == Model::crcw_combining) return;
  refuse(shadow, index,
         "is a relaxed cell, which needs CRCW-combining, not " + std::string(name_of(model_)), kind,
         site);
}

void Checker::stamp(Stamp& target, Site site) {
  if (try_stamp(target, site)) return;
  const auto known = std::find_if(sites_.begin(), sites_.end(), [&](const Site& other) {
    return other.file == site.file && other.line == site.line;
  });
  cached(site) = {site.file, site.line, static_cast<std::uint32_t>(known - sites_.begin())};
  if (known == sites_.end()) sites_.push_back(site);
  try_stamp(target, site);
}

void Checker::check_against_reader(Shadow& shadow, Index index, AccessKind kind, Site site) const {
  const Stamp reader = shadow.cells[index].reader;
  if (nest.concurrent(reader)) conflict(shadow, index, {reader, AccessKind::read}, kind, site);
}

void Checker::check_against_drain(const Shadow& shadow, Index index, AccessKind kind,
                                  Site site) const {
  const bool order_matters = kind == AccessKind::write || kind == AccessKind::write_arbitrary ||
                             kind == AccessKind::write_priority;
  if (shadow.made >= drain_start_ || !order_matters) return;
  refuse(shadow, index,
         "is written in a drain, where threads may visit an item twice at once and in any order; "
         "use write_common, write_min, write_max or write_add",
         kind, site);
}

void Checker::check_against_writes(Shadow& shadow, Index index, AccessKind kind, Site site) const {
  if (kind == AccessKind::read) require_set(shadow, index, kind, site);
  const Stamp writer = shadow.cells[index].writer;
  if (nest.concurrent(writer)) conflict(shadow, index, {writer, AccessKind::write}, kind, site);
  if (shadow.shared_writes.empty()) return;
  const Shadow::SharedWrite shared = shadow.shared_writes[index];
  if (nest.concurrent(shared.stamp)) conflict(shadow, index, shared, kind, site);
}

void Checker::require_set(const Shadow& shadow, Index index, AccessKind kind, Site site) const {
  if (shadow.cells[index].writer == 0)
    refuse(shadow, index, "is used before it is set", kind, site);
}

void Checker::refuse(const Shadow& shadow, Index index, const std::string& why, AccessKind kind,
                     Site site) const {
  report_violation(&shadow, {.message = text_of_cell(shadow, index) + ' ' + why,
                             .array = shadow.info,
                             .index = index,
                             .parties = {{kind, site, nest.iterations()}}});
}

std::string Checker::reason(AccessKind earlier, AccessKind later) const {
  if ((earlier == AccessKind::read) != (later == AccessKind::read)) {
    return "no model lets an iteration read what a sibling writes; use a step or a second array";
  }
  if (earlier == AccessKind::write || later == AccessKind::write) {
    return "a plain write is exclusive; concurrent writers all use the same one of write_common, "
           "write_arbitrary, write_priority, write_min, write_max and write_add";
  }
  if (earlier != later) return "concurrent writes must be of one kind";
  if (model_ < model_needed_by(later)) {
    return "this needs " + std::string(name_of(model_needed_by(later)));
  }
  return "common writes must offer the same value";
}

void Checker::conflict(const Shadow& shadow, Index index, Shadow::SharedWrite earlier,
                       AccessKind kind, Site site) const {
  LoopNest::Meeting meeting = nest.meeting_with(earlier.stamp);
  const std::string message =
      std::string(name_of(model_)) + " conflict on " + text_of_cell(shadow, index) +
      " between iterations " + std::to_string(meeting.earlier_iteration) + " and " +
      std::to_string(meeting.loop.iteration) + " of the " + name_of(meeting.loop.kind) + " at " +
      place_of(meeting.loop.site) + ": " + reason(earlier.kind, kind);
  meeting.outer_iterations.push_back(meeting.earlier_iteration);
  report_violation(
      &shadow, {.message = message,
                .array = shadow.info,
                .index = index,
                .parties = {{earlier.kind, sites_[earlier.stamp % tick], meeting.outer_iterations},
                            {kind, site, nest.iterations()}}});
}

}  // namespace pram::detail
