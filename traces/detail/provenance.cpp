#include <pram/traces/detail/provenance.hpp>

#include <algorithm>

#include <pram/traces/json_text.hpp>

namespace pram::traces::detail {
namespace {

std::uint32_t hash_of_value(const Access& access) {
  return static_cast<std::uint32_t>(std::hash<std::string>()(access.value()));
}

}  // namespace

Provenance::Shadow& Provenance::shadow_of(const ArrayInfo& array) {
  Shadow& shadow = arrays_[array.id];
  if (!shadow.cells) {
    shadow.quoted_name = json_string(array.name);
    shadow.cells.reset(static_cast<Cell*>(std::calloc(array.size + 1, sizeof(Cell))));
    if (!shadow.cells) throw std::bad_alloc();
  }
  return shadow;
}

void Provenance::loaded(const Access& access) {
  shadow_of(access.array).cells[access.index] = {.value_hash = hash_of_value(access)};
}

void Provenance::written(const Access& access, Write write) {
  const bool may_lose = access.kind != AccessKind::write;
  shadow_of(access.array)
      .pending.push_back({access.index, write, may_lose ? hash_of_value(access) : 0});
}

Provenance::Write Provenance::landed(const Access& access) {
  Shadow& shadow = shadow_of(access.array);
  const auto waiting = std::span(shadow.pending).subspan(shadow.first_pending);
  const auto oldest = std::ranges::find(waiting, access.index, &Pending::index);
  if (oldest == waiting.end()) return {};
  const auto [index, write, offered] = *oldest;
  std::move_backward(waiting.begin(), oldest, oldest + 1);
  if (++shadow.first_pending == shadow.pending.size()) {
    shadow.pending.clear();
    shadow.first_pending = 0;
  }

  Cell& cell = shadow.cells[access.index];
  const std::uint32_t value = hash_of_value(access);
  if (access.kind == AccessKind::write_add) {
    std::vector<Id>& summands = shadow.summands[access.index];
    if (summands.empty() || summands.back() != write.node) summands.push_back(write.node);
    cell = {cell.writer, 0, value};
  } else if (access.kind == AccessKind::write || value == offered || value != cell.value_hash) {
    // Any other write lost to the value that was there.
    shadow.summands.erase(access.index);
    cell = {write.node + 1, 0, value};
  }
  return write;
}

void Provenance::read(const Access& access, Id reader, Writer& writer) {
  Shadow& shadow = shadow_of(access.array);
  Cell& cell = shadow.cells[access.index];
  if (cell.reader == reader + 1) return;
  cell.reader = reader + 1;
  const auto connect = [&](Id from) {
    if (from != none && from != reader) {
      writer.data_edge(from, reader, shadow.quoted_name, access.index);
    }
  };
  connect(cell.writer - 1);
  if (const auto sum = shadow.summands.find(access.index); sum != shadow.summands.end()) {
    for (const Id summand : sum->second) {
      if (summand != cell.writer - 1) connect(summand);
    }
  }
}

}  // namespace pram::traces::detail
