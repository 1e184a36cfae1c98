// Buckets of numbers that the iterations of a loop may all add to.
#pragma once

#include <vector>

#include <pram/sim/array.hpp>
#include <pram/sim/detail/thread_bag.hpp>

namespace pram {
namespace detail {

// The simulator's bag. Its counted cells are a size per bucket and a mark per item.
template <Machine M>
class CountedBag {
 public:
  CountedBag(M& m, const char* name, Index items, Index buckets, Site site)
      : m_(m),
        sizes_(m, "bucket sizes", buckets, 0, site),
        marks_(m, name, items, 0, site),
        lists_(buckets) {}
  CountedBag(const CountedBag&) = delete;
  CountedBag& operator=(const CountedBag&) = delete;
  ~CountedBag() {
    for (const auto& list : lists_) m_.on_cells(-std::ssize(list));
  }

  // A fetch-and-add on the size finds a free cell, and the item goes there.
  void put(Index bucket, std::int32_t item, Site site) {
    const auto size = Backstage::ref(sizes_.slice(), {bucket, site});
    const auto mark = Backstage::ref(marks_.slice(), {item, site});
    M::on_relaxed_read(size);
    lists_[bucket].push_back(item);
    *size.address = encode<Int>(std::ssize(lists_[bucket]));
    write(size, 1);
    write(mark, round_);
    m_.on_cells(1);
  }

  template <class Body, class Hint>
  Index drain(Index bucket, const Body& body, const Hint&, Site site) {
    const Draining draining;
    Index visited = 0;
    const auto round = [&] {
      const auto size = Backstage::ref(sizes_.slice(), {bucket, site});
      land();
      M::on_relaxed_read(size);
      const std::vector<std::int32_t> items = std::exchange(lists_[bucket], {});
      if (items.empty()) return false;
      *size.address = encode<Int>(0);
      write(size, 0);
      land();
      visited += visit_distinct(items, body, site);
      m_.on_cells(-std::ssize(items));
      return true;
    };
    m_.on_drain(round, site);
    return visited;
  }

 private:
  struct Draining {
    const Place* outer = std::exchange(strand.drainer, strand.place);
    ~Draining() { strand.drainer = outer; }
  };

  // Each copy of an item reads it and tests and sets its mark; the first runs the body.
  template <class Body>
  Index visit_distinct(const std::vector<std::int32_t>& items, const Body& body, Site site) {
    ++round_;
    Index distinct = 0;
    const EngineState<M> own(&distinct);
    const auto visit = [&](Index i) {
      const auto mark = Backstage::ref(marks_.slice(), {items[i], site});
      M::on_relaxed_read(mark);
      const bool first = decode<Int>(*mark.address) != round_;
      *mark.address = encode(round_);
      write(mark, round_);
      if (!first) return;
      ++distinct;
      // Its position in the round depends on the order of the puts, and must not show.
      strand.place->iteration = items[i];
      body(items[i]);
    };
    m_.foreach(std::ssize(items), visit, site);
    return distinct;
  }

  void write(const CellRef<Int>& cell, Int value) {
    M::on_relaxed_write(cell, value);
    if constexpr (M::observable) written_.push_back(cell);
  }

  void land() {
    for (const CellRef<Int>& cell : written_) M::on_relaxed_landing(cell);
    written_.clear();
  }

  [[no_unique_address]] EngineState<M> own_{this};
  M& m_;
  Array<M, Int> sizes_;
  Array<M, Int> marks_;  // the last round that visited the item
  std::vector<std::vector<std::int32_t>> lists_;
  std::vector<CellRef<Int>> written_;
  Int round_ = 0;
};

template <Machine M>
class NativeBag {
 public:
  NativeBag(M& m, const char*, Index, Index buckets, Site) : bag_(m.on_team(), buckets) {}

  PRAM_INLINE void put(Index bucket, std::int32_t item, Site) { bag_.put(bucket, item); }

  template <class Body, class Hint>
  Index drain(Index bucket, const Body& body, const Hint& hint, Site) {
    return bag_.drain(bucket, [&](std::span<const std::int32_t> items) {
      require_open_strand("a drain");
      LoopPlace place;
      for (const std::int32_t item : items) hint(item, 0);
      for (const std::int32_t item : items) hint(item, 1);
      for (const std::int32_t item : items) hint(item, 2);
      for (const std::int32_t item : items) {
        place.enter(item);
        body(item);
      }
    });
  }

 private:
  ThreadBag bag_;
};

struct NoHint {
  void operator()(std::int32_t, int) const {}
};

}  // namespace detail

// Holds numbers below `items`, in no order. Equal numbers in a bucket may be merged, and on the
// simulator they always are. Needs CRCW-combining.
template <Machine M>
class Bag {
 public:
  Bag(M& m, const char* name, Index items, Index buckets, Site site = Site::here())
      : owner_(detail::strand.place),
        bag_(as_one_event([&] { return Buckets(m, name, items, buckets, site); })) {}

  // Costs 3.
  PRAM_INLINE void put(Index bucket, std::int32_t item, Site site = Site::here()) {
    bag_.put(bucket, item, site);
  }

  // Calls body(item) until the bucket is empty, refills included, and returns how often. The
  // simulator does so in rounds, each a foreach that pays 3 per item. Threads need not wait for a
  // round to end, so the number of calls, and the random draws in them, may vary there.
  // For the same reason the body changes outer arrays only by common and combining writes.
  //
  // Threads call hint(item, pass) for passes 0, 1 and 2 over the next few items, so that it can
  // prefetch a chain of three dependent cells. It must change nothing; the simulator ignores it.
  template <std::invocable<std::int32_t> Body,
            std::invocable<std::int32_t, int> Hint = detail::NoHint>
  Index drain(Index bucket, const Body& body, const Hint& hint = {}, Site site = Site::here()) {
    detail::require_open_strand("a drain");
    if (detail::strand.place != owner_)
      throw CheckFailed("only the code that made a bag drains it");
    return as_one_event([&] { return bag_.drain(bucket, body, hint, site); });
  }

 private:
  using Buckets = std::conditional_t<M::counts, detail::CountedBag<M>, detail::NativeBag<M>>;

  // The simulator runs loops where threads run none. What follows must have the same place on both,
  // or its random draws would differ.
  template <Block Body>
  static auto as_one_event(const Body& body) {
    detail::take_event("a bag");
    struct Skip {
      detail::Count events;
      ~Skip() { detail::strand.place->events = events; }
    };
    const Skip skip{detail::strand.place->events + (detail::Count{1} << 32)};
    return body();
  }

  detail::Place* owner_;
  Buckets bag_;
};

}  // namespace pram
