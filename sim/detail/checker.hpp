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
  Stamp made = 0;
  ArrayInfo info;
  CellType type;
  bool given = false;  // loaded before the run
};

// Throws CheckFailed, once the array's observer has heard of it.
[[noreturn]] void report_violation(const Shadow* shadow, const Violation& violation);

class Checker {
 public:
  explicit Checker(Model model) : model_(model) {}

  LoopNest nest;

  // While one lives, arrays from before it take only writes whose order cannot matter.
  class Drain {
   public:
    explicit Drain(Checker* checker);
    Drain(const Drain&) = delete;
    Drain& operator=(const Drain&) = delete;
    ~Drain();

   private:
    Checker* checker_;
    Stamp outer_start_ = 0;
  };

  void attach(Shadow& shadow) const;
  static void mark_set(Shadow& shadow, Index index);

  void read(Shadow& shadow, Index index, Site site);
  void write(Shadow& shadow, Index index, Site site);

  // The usual cases of those two, without a call. Otherwise they change nothing and return false.
  PRAM_INLINE bool try_read(Shadow& shadow, Index index, Site site) {
    Shadow::Cell& cell = shadow.cells[index];
    if (cell.writer == 0 || nest.concurrent(cell.writer) || !shadow.shared_writes.empty())
      return false;
    if (nest.concurrent(cell.reader)) return model_ != Model::erew;
    return try_stamp(cell.reader, site);
  }
  PRAM_INLINE bool try_write(Shadow& shadow, Index index, Site site) {
    Shadow::Cell& cell = shadow.cells[index];
    return !nest.concurrent(cell.writer) && !nest.concurrent(cell.reader) &&
           shadow.shared_writes.empty() && shadow.made >= drain_start_ &&
           try_stamp(cell.writer, site);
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

  PRAM_INLINE KnownSite& cached(Site site) {
    return recent_sites_[(reinterpret_cast<std::uintptr_t>(site.file) + site.line) % cache_size];
  }

  PRAM_INLINE bool try_stamp(Stamp& target, Site site) {
    const KnownSite& known = cached(site);
    if (known.file != site.file || known.line != site.line) return false;
    target = nest.now() | known.number;
    return true;
  }

  void stamp(Stamp& target, Site site);
  void check_against_reader(Shadow& shadow, Index index, AccessKind kind, Site site) const;
  void check_against_drain(const Shadow& shadow, Index index, AccessKind kind, Site site) const;
  void check_against_writes(Shadow& shadow, Index index, AccessKind kind, Site site) const;
  void require_set(const Shadow& shadow, Index index, AccessKind kind, Site site) const;
  [[noreturn]] void refuse(const Shadow& shadow, Index index, const std::string& why,
                           AccessKind kind, Site site) const;
  std::string reason(AccessKind earlier, AccessKind later) const;
  [[noreturn]] void conflict(const Shadow& shadow, Index index, Shadow::SharedWrite earlier,
                             AccessKind kind, Site site) const;

  static constexpr std::size_t cache_size = 4096;

  Model model_;
  Stamp drain_start_ = 0;
  std::array<KnownSite, cache_size> recent_sites_;
  std::vector<Site> sites_;
};

}  // namespace pram::detail
