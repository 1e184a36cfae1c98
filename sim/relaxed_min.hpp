// Cells under write_min that an iteration may look at while its siblings lower them.
#pragma once

#include <vector>

#include <pram/sim/array.hpp>
#include <pram/sim/detail/atomics.hpp>
#include <pram/sim/weight.hpp>

namespace pram {
namespace detail {

template <class Word>
struct Witnessed {
  std::int32_t witness;
  Word key;

  void show(auto field) const { field(key); }
};

// A pair too wide for one atomic instruction has room for a lock.
template <class Word>
  requires(sizeof(Word) > 4)
struct Witnessed<Word> {
  std::int32_t witness;
  bool locked;
  Word key;

  void show(auto field) const { field(key); }
};

static_assert(fits_a_word<Witnessed<std::int32_t>>);

}  // namespace detail

// Each cell keeps the least (key, witness) pair offered to it. On threads an iteration may see its
// siblings' progress. The simulator shows it none: offers land when the loop that the owner of the
// cells started has ended, or after a round of the owner's drain. The owner is the code that made
// them.
template <Machine M, WeightWord Word>
class RelaxedMin {
  using Key = Weight<M, Word>;
  using Entry = detail::Witnessed<Word>;

 public:
  struct Least {
    Key key;
    std::int32_t witness;
  };

  RelaxedMin(M& m, const char* name, Index size, Least initial, Site site = Site::here())
      : cells_(m, name, size, Entry{.witness = initial.witness, .key = initial.key.word()}, site),
        owner_(detail::strand.place) {}
  RelaxedMin(const RelaxedMin&) = delete;
  RelaxedMin& operator=(const RelaxedMin&) = delete;

  // The key, or an earlier and larger one. Costs 1.
  PRAM_INLINE Key peek(detail::At at) {
    if constexpr (M::counts || sizeof(Word) != 8) {
      return look(at).key;
    } else {
      return Key(detail::load_word(&ref(at).address->key));
    }
  }

  PRAM_INLINE void prefetch(detail::At at) { cells_[at].prefetch(); }

  // The same with the witness. It is exact once the offers have landed.
  PRAM_INLINE Least look(detail::At at) {
    const Entry entry = load(ref(at));
    return {Key(entry.key), entry.witness};
  }

  // Offers a pair, and says whether its key is below the one seen. The final key of a cell was
  // offered by at least one call that said so. Costs 1, and 1 more if the pair is the lesser.
  PRAM_INLINE bool lower(detail::At at, Key key, std::int32_t witness) {
    const Entry offer{.witness = witness, .key = key.word()};
    if constexpr (M::counts) {
      return lower_later(at, offer);
    } else if constexpr (detail::fits_a_word<Entry>) {
      return lower_by_swap(ref(at).address, offer);
    } else {
      if (sizeof(Word) == 8 && peek(at) < key) return false;
      return lower_under_lock(*ref(at).address, offer);
    }
  }

 private:
  struct Pending {
    detail::CellRef<Entry> ref;
    Entry offer;
  };

  class EntryLock {
   public:
    PRAM_INLINE explicit EntryLock(Entry& entry) : entry_(entry) {
      while (__atomic_test_and_set(&entry_.locked, __ATOMIC_ACQUIRE)) detail::give_way();
    }
    PRAM_INLINE ~EntryLock() { __atomic_clear(&entry_.locked, __ATOMIC_RELEASE); }

   private:
    Entry& entry_;
  };

  PRAM_INLINE static bool precedes(const Entry& a, const Entry& b) {
    M::on_comparison();
    return a.key <= b.key && (a.key < b.key || a.witness < b.witness);
  }

  PRAM_INLINE detail::CellRef<Entry> ref(detail::At at) {
    return detail::Backstage::ref(cells_.slice(), at);
  }

  PRAM_INLINE Entry load(const detail::CellRef<Entry>& cell) {
    if constexpr (M::counts) {
      if (owner_->events != epoch_ || detail::strand.place == owner_) land();
      M::on_relaxed_read(cell);
      return detail::decode<Entry>(*cell.address);
    } else if constexpr (detail::fits_a_word<Entry>) {
      return detail::decode<Entry>(detail::load_word(cell.address));
    } else {
      const EntryLock lock(*cell.address);
      return {.witness = cell.address->witness, .key = cell.address->key};
    }
  }

  bool lower_later(detail::At at, const Entry& offer) {
    const detail::CellRef<Entry> cell = ref(at);
    const Entry seen = load(cell);
    if (detail::strand.drainer != owner_ && detail::strand.drainer != outer_drainer_) {
      throw CheckFailed(
          "a RelaxedMin is lowered in a drain that its owner did not start, where the offers would "
          "not land between rounds; make it beside the bag");
    }
    if (!precedes(offer, seen)) return false;
    M::on_relaxed_write(cell, offer);
    pending_.push_back({cell, offer});
    return offer.key < seen.key;
  }

  void land() {
    for (const auto& [cell, offer] : pending_) {
      if (precedes(offer, detail::decode<Entry>(*cell.address))) {
        *cell.address = detail::encode(offer);
      }
      M::on_relaxed_landing(cell);
    }
    pending_.clear();
    epoch_ = owner_->events;
  }

  PRAM_INLINE static bool lower_by_swap(detail::Stored<Entry>* cell, const Entry& offer) {
    for (auto seen = detail::load_word(cell); precedes(offer, detail::decode<Entry>(seen));) {
      if (detail::swap_word(cell, seen, detail::encode(offer))) {
        return offer.key < detail::decode<Entry>(seen).key;
      }
    }
    return false;
  }

  PRAM_INLINE static bool lower_under_lock(Entry& cell, const Entry& offer) {
    const EntryLock lock(cell);
    if (!precedes(offer, cell)) return false;
    const bool lowers_key = offer.key < cell.key;
    cell.witness = offer.witness;
    if constexpr (sizeof(Word) == 8) {
      __atomic_store_n(&cell.key, offer.key, __ATOMIC_RELAXED);
    } else {
      cell.key = offer.key;
    }
    return lowers_key;
  }

  [[no_unique_address]] detail::EngineState<M> own_{this};
  Array<M, Entry> cells_;
  const detail::Place* owner_;
  const detail::Place* outer_drainer_ = detail::strand.drainer;
  detail::Count epoch_ = 0;  // the owner's event number when the pending offers were made
  std::vector<Pending> pending_;
};

}  // namespace pram
