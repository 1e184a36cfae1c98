// The memory-model check: a shadow of each cell holds its latest accesses.
#pragma once

#include <array>
#include <cstdlib>
#include <memory>
#include <vector>

#include <pram/sim/detail/loop_nest.hpp>
#include <pram/sim/detail/storage.hpp>
#include <pram/sim/model.hpp>
#include <pram/sim/observer.hpp>

namespace pram::detail {

class Checker;

// What the Inspector keeps for an array.
struct Shadow {
  // One reader is enough: an access that is concurrent with any earlier read is concurrent with the
  // one kept, as in Feng and Leiserson's SP-bags.
  struct Cell {
    Stamp writer;  // 0 while the cell is unset
    Stamp reader;
  };
  struct SharedWrite {
    Stamp stamp = 0;
    AccessKind kind = AccessKind::write;
  };
  struct Free {
    void operator()(Cell* memory) const { std::free(memory); }
  };

  Checker* checker = nullptr;
  Observer* observer = nullptr;
  std::unique_ptr<Cell[], Free> cells;
  std::vector<SharedWrite> shared_writes;  // empty until the first explicit concurrent write
  ArrayInfo info;
  CellType type;
};

// Throws CheckFailed, once the array's observer has heard of it.
[[noreturn]] void report_violation(const Shadow* shadow, const Violation& violation);
std::string text_of_site(Site site);

class Checker {
 public:
  explicit Checker(Model model) : model_(model) {}

  LoopNest nest;

  static void attach(Shadow& shadow);
  static void mark_set(Shadow& shadow, Index index);

  PRAM_INLINE void read(Shadow& shadow, Index index, Site site) {
    Shadow::Cell& cell = shadow.cells[index];
    if (cell.writer == 0 || nest.concurrent(cell.writer) || !shadow.shared_writes.empty())
        [[unlikely]] {
      check_against_writes(shadow, index, AccessKind::read, site);
    }
    if (!nest.concurrent(cell.reader)) {
      cell.reader = stamp(site);
    } else if (model_ == Model::erew) [[unlikely]] {
      conflict(shadow, index, {cell.reader, AccessKind::read}, AccessKind::read, site);
    }
  }

  PRAM_INLINE void write(Shadow& shadow, Index index, Site site) {
    Shadow::Cell& cell = shadow.cells[index];
    if (nest.concurrent(cell.writer) || !shadow.shared_writes.empty()) [[unlikely]] {
      check_against_writes(shadow, index, AccessKind::write, site);
    }
    check_against_reader(shadow, index, AccessKind::write, site);
    cell.writer = stamp(site);
  }

  enum class Offer { same_value, other_value };
  void shared_write(Shadow& shadow, Index index, AccessKind kind, Offer offer, Site site);
  void relaxed_access(Shadow& shadow, Index index, AccessKind kind, Site site) const;

 private:
  struct KnownSite {
    const char* file = nullptr;
    int line = 0;
    std::uint32_t number = 0;
  };

  PRAM_INLINE Stamp stamp(Site site) {
    KnownSite& known =
        recent_sites_[(reinterpret_cast<std::uintptr_t>(site.file) + site.line) % cache_size];
    if (known.file != site.file || known.line != site.line) [[unlikely]] {
      known = {site.file, site.line, number_of(site)};
    }
    return nest.now() | known.number;
  }

  PRAM_INLINE void check_against_reader(Shadow& shadow, Index index, AccessKind kind, Site site) {
    const Stamp reader = shadow.cells[index].reader;
    if (nest.concurrent(reader)) [[unlikely]] {
      conflict(shadow, index, {reader, AccessKind::read}, kind, site);
    }
  }

  std::uint32_t number_of(Site site);
  void check_against_writes(Shadow& shadow, Index index, AccessKind kind, Site site) const;
  void require_set(const Shadow& shadow, Index index, AccessKind kind, Site site) const;
  std::string reason(AccessKind earlier, AccessKind later) const;
  [[noreturn]] void conflict(const Shadow& shadow, Index index, Shadow::SharedWrite earlier,
                             AccessKind kind, Site site) const;

  static constexpr std::size_t cache_size = 4096;

  Model model_;
  std::array<KnownSite, cache_size> recent_sites_;
  std::vector<Site> sites_;
};

}  // namespace pram::detail
