#include <pram/viz/trace/rounds.hpp>

#include <algorithm>
#include <map>

namespace pram::viz {
namespace {

using ItemKey = std::pair<Item::Kind, Id>;
using Positions = std::vector<std::size_t>;

ItemKey key_of(const Item& item) {
  return {item.kind, item.name};
}

// Whether one of `inner` lies between each two of `outer`, and there are no others.
bool interleaves(const Positions& inner, const Positions& outer) {
  if (inner.size() + 1 != outer.size()) return false;
  for (std::size_t i = 0; i < inner.size(); ++i) {
    if (inner[i] < outer[i] || inner[i] > outer[i + 1]) return false;
  }
  return true;
}

// Where the first item that comes so many times stands.
Positions openings(Items items, Opener opener, std::size_t times) {
  std::map<ItemKey, Positions> places;
  for (std::size_t i = 0; i < items.size(); ++i) {
    const Item::Kind kind = items[i].kind;
    if (kind != Item::Kind::strand && (kind == Item::Kind::phase) == (opener == Opener::phase)) {
      places[key_of(items[i])].push_back(i);
    }
  }
  const auto first = std::ranges::find_if(
      items, [&](const Item& item) { return places[key_of(item)].size() >= times; });
  if (first == items.end()) return {};
  const Positions& cuts = places[key_of(*first)];
  if (opener == Opener::phase) return cuts;
  // Set-up often runs the later part of a round once. Then a round begins with what it left out.
  // Steps at the end that have nothing to do in the last round look the same, so take the last
  // call.
  const Positions* best = &cuts;
  for (std::size_t i = cuts[0] + 1; i < cuts[1]; ++i) {
    const Positions& later = places[key_of(items[i])];
    if (interleaves(later, cuts) && (best == &cuts || items[i].kind == Item::Kind::kernel))
      best = &later;
  }
  return *best;
}

Rounds cut_into_rounds(const Outline& outline, Items items, Positions cuts) {
  if (cuts.empty()) return {};
  // The last round goes on for as long as it does what earlier rounds did.
  std::map<ItemKey, int> earlier;
  for (std::size_t i = cuts.front(); i < cuts.back(); ++i) ++earlier[key_of(items[i])];
  std::size_t end = cuts.back() + 1;
  while (end < items.size() && earlier.contains(key_of(items[end]))) ++end;
  cuts.push_back(end);

  Rounds rounds{.before = items.first(cuts.front()), .after = items.subspan(end)};
  for (std::size_t i = 1; i < cuts.size(); ++i) {
    rounds.each.push_back(items.first(cuts[i]).subspan(cuts[i - 1]));
  }
  const Extent all = outline.extent(range_of(items.first(end).subspan(cuts.front())));
  rounds.major = 4 * all.work >= outline.timing.work || 4 * all.depth() >= outline.timing.depth;
  return rounds;
}

}  // namespace

Rounds find_rounds(const Outline& outline, Items items, Opener opener) {
  Rounds rounds = cut_into_rounds(outline, items, openings(items, opener, 3));
  if (!rounds.each.empty() || opener != Opener::phase) return rounds;
  rounds = cut_into_rounds(outline, items, openings(items, opener, 2));
  return rounds.major ? rounds : Rounds{};
}

}  // namespace pram::viz
