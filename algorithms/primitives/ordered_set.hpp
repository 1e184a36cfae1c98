// A batch-parallel ordered set and map. CREW. In a set of n values, a batch of k takes work
// O(k log(n + k)) and depth O(log²(n + k)); a single look-up takes O(log n).
#pragma once

#include <optional>

#include <pram/algorithms/primitives/detail/ranked_tree.hpp>

namespace pram {

// An update makes all its comparisons first, in a stage that changes nothing. If the order has a
// member round(stage), as those on a weight domain do, the stage runs through it.
template <Machine M, CellValue T, Order<T> Less = Ascending>
class OrderedSet {
 public:
  // Costs O(1), whatever the capacity.
  OrderedSet(M& m, const char* name, Index capacity, Less less = {})
      : m_(&m), tree_(m, capacity), values_(m, name, capacity), less_(less) {}

  Index size() const { return tree_.size(); }
  bool empty() const { return size() == 0; }

  // How many values are less than `key`.
  Index rank(const T& key, Site site = Site::here()) const {
    const detail::KernelCall<M> call(*m_, "set look-up", detail::no_count, site);
    return look_up(key).rank;
  }
  T at(Index rank, Site site = Site::here()) const {
    const detail::KernelCall<M> call(*m_, "set look-up", detail::no_count, site);
    if (rank < 0 || rank >= size()) throw CheckFailed("ordered set: the rank is out of range");
    const detail::Kernel<M> kernel(1);
    return values_[tree_.slot_at(rank)];
  }
  std::optional<T> find(const T& key, Site site = Site::here()) const {
    const detail::KernelCall<M> call(*m_, "set look-up", detail::no_count, site);
    const detail::Slot slot = look_up(key).slot;
    return slot == detail::no_slot ? std::nullopt : std::optional<T>(values_[slot].read());
  }

  // A value replaces an equivalent one, in the set or earlier in the batch.
  void insert(Slice<M, const T> batch, Site site = Site::here()) {
    const detail::KernelCall<M, T> call(*m_, "insert", batch.size(), site);
    if (batch.empty()) return;
    detail::Kernel<M> kernel(batch.size());
    const auto& less = kernel.charging(less_);
    Array<M, T> values;
    const Array<M, detail::Ranked> places = decide([&] {
      values = distinct(*m_, sorted(*m_, batch, less), less);
      return locate_all(values.slice(), less);
    });
    const Array<M, Index> fresh = positions_where(*m_, values.size(), [&](Index i) {
      const detail::Slot slot = places[i]->slot;
      if (slot != detail::no_slot) values_[slot] = values[i];
      return slot == detail::no_slot;
    });
    const Array<M, detail::Ranked> added =
        tree_.insert(tabulate(*m_, "ranks", fresh, [&](Index i) { return places[i]->rank; }));
    m_->foreach(fresh.size(), [&](Index i) { values_[added[i]->slot] = values[fresh[i]]; });
  }

  // Values that are not in the set are passed over.
  void erase(Slice<M, const T> batch, Site site = Site::here()) {
    const detail::KernelCall<M, T> call(*m_, "erase", batch.size(), site);
    if (batch.empty()) return;
    detail::Kernel<M> kernel(batch.size());
    tree_.erase(decide([&] { return locate_all(batch, kernel.charging(less_)); }));
  }

  // Removes the k smallest values, or all if there are fewer, and returns them in order.
  Array<M, T> take_smallest(Index k, Site site = Site::here()) {
    const Index taken = lesser(greater(k, 0), size());
    const detail::KernelCall<M, T> call(*m_, "take", taken, site);
    const detail::Kernel<M> kernel(taken);
    const auto places = tabulate(*m_, "places", taken, [&](Index rank) {
      return detail::Ranked{rank, tree_.slot_at(rank)};
    });
    tree_.erase(places);
    return tabulate(*m_, "smallest", places,
                    [&](const detail::Ranked& place) -> T { return values_[place.slot]; });
  }

 private:
  template <Block Stage>
  auto decide(const Stage& stage) const {
    if constexpr (requires { less_.round(stage); }) {
      return less_.round(stage);
    } else {
      return stage();
    }
  }

  detail::Ranked look_up(const T& key) const {
    detail::Kernel<M> kernel(1);
    return locate(key, kernel.charging(less_));
  }

  template <Order<T> Charged>
  detail::Ranked locate(const T& key, const Charged& less) const {
    Index rank = 0;
    for (detail::Slot t = tree_.root(); t != detail::no_slot;) {
      const detail::TreeShape shape = tree_.node(t);
      const T value = values_[t];
      if (less(key, value)) {
        t = shape.left;
        continue;
      }
      rank += tree_.node(shape.left).size;
      if (!less(value, key)) return {rank, t};
      ++rank;
      t = shape.right;
    }
    return {rank, detail::no_slot};
  }

  template <Order<T> Charged>
  Array<M, detail::Ranked> locate_all(Slice<M, const T> keys, const Charged& less) const {
    return tabulate(*m_, "places", keys, [&](const T& key) { return locate(key, less); });
  }

  M* m_;
  detail::RankedTree<M> tree_;
  Array<M, T> values_;
  Less less_;
};

template <CellValue Key, CellValue Value>
struct Entry {
  Key key;
  Value value{};

  friend bool operator<(const Entry& a, const Entry& b) { return a.key < b.key; }
  void show(auto field) const {
    field(key);
    field(value);
  }
};

// A set of entries that are ordered by key alone: map.find({key}) gives the entry.
template <Machine M, CellValue Key, CellValue Value>
using OrderedMap = OrderedSet<M, Entry<Key, Value>>;

}  // namespace pram
