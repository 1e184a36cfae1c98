#include <pram/viz/trace/folding.hpp>

#include <algorithm>

#include <map>
#include <utility>

#include <fmt/core.h>

#include <pram/viz/wording.hpp>

namespace pram::viz {
namespace {

std::string times(Index count) {
  return count == 1 ? "once" : fmt::format("× {}", count);
}

using Items = std::span<const Item>;
using ItemKey = std::pair<Item::Kind, Id>;

constexpr int most_pieces = 240;
constexpr int deepest_frames = 40;

ItemKey key_of(const Item& item) {
  return {item.kind, item.name};
}

NodeRange range_of(Items items) {
  return {items.front().nodes.begin, items.back().nodes.end};
}

// Where each round begins, and then where the last one ends. A round begins with the first item of
// this kind that comes three times or more. Empty if there is none.
std::vector<std::size_t> find_rounds(Items items, Item::Kind kind) {
  std::map<ItemKey, int> count;
  for (const Item& item : items) ++count[key_of(item)];
  const auto opener = std::ranges::find_if(
      items, [&](const Item& item) { return item.kind == kind && count[key_of(item)] >= 3; });
  if (opener == items.end()) return {};
  std::vector<std::size_t> cuts;
  for (std::size_t i = 0; i < items.size(); ++i) {
    if (key_of(items[i]) == key_of(*opener)) cuts.push_back(i);
  }
  // The last round goes on for as long as it does what earlier rounds did.
  count.clear();
  for (std::size_t i = cuts.front(); i < cuts.back(); ++i) ++count[key_of(items[i])];
  std::size_t end = cuts.back() + 1;
  while (end < items.size() && count.contains(key_of(items[end]))) ++end;
  cuts.push_back(end);
  return cuts;
}

class Folder {
 public:
  Folder(const Outline& outline, const Folding& folding)
      : outline_(outline), trace_(outline.trace), folding_(folding) {}

  struct Place {
    Id phase = none;
    int loops = 0;
    int phases = 0;
    int frames = 0;
    Extent whole;  // of the enclosing phase, iteration or round
  };

  bool overflowed() const { return pieces_ > most_pieces; }

  Sequence sequence(NodeRange range, Place place) {
    Sequence pieces;
    if (++place.frames > deepest_frames) pieces_ += most_pieces;
    if (overflowed()) return pieces;
    place.whole = outline_.extent(range);
    const std::vector<Item> items = outline_.items(range, place.phase);
    if (std::ssize(items) <= folding_.rows) {
      add_all(pieces, items, place);
      return pieces;
    }
    for (std::size_t row = 0, rows = folding_.rows; row < rows; ++row) {
      const std::size_t begin = items.size() * row / rows;
      add_summary(pieces, Items(items).first(items.size() * (row + 1) / rows).subspan(begin));
    }
    return pieces;
  }

 private:
  Piece& add(Sequence& pieces, Piece::Kind kind, NodeRange nodes, std::string title = "") {
    ++pieces_;
    return pieces.emplace_back(Piece{kind, nodes, outline_.extent(nodes), std::move(title)});
  }

  std::string name_of(const Item& item) const {
    if (item.kind == Item::Kind::loop) return last_part(trace_.source_name(item.name));
    const traces::Phase& phase = trace_.phases[item.name];
    const std::size_t outer =
        phase.parent == none ? 0 : trace_.phases[phase.parent].name.size() + 1;
    return shortened(std::string_view(phase.name).substr(std::min(outer, phase.name.size())), 32);
  }

  void add_all(Sequence& pieces, Items items, Place place) {
    if (folding_.rounds && add_rounds(pieces, items, Item::Kind::phase, place)) return;
    while (!items.empty() && !overflowed()) {
      const auto phase = std::ranges::find(items, Item::Kind::phase, &Item::kind);
      add_between_phases(pieces, {items.begin(), phase}, place);
      if (phase == items.end()) return;
      add_phase(pieces, *phase, place);
      items = {phase + 1, items.end()};
    }
  }

  bool is_minor(const Item& item, const Extent& whole) const {
    if (item.kind == Item::Kind::strand && folding_.minor_percent == 0) {
      return folding_.iterations != unlimited;
    }
    const Extent own = outline_.extent(item.nodes);
    return own.depth() * 100 < whole.depth() * folding_.minor_percent &&
           own.work * 50 < whole.work * folding_.minor_percent;
  }

  void add_between_phases(Sequence& pieces, Items items, Place place) {
    if (folding_.phases_only && items.size() > 1) return add_summary(pieces, items);
    const auto minor = [&](const Item& item) { return is_minor(item, place.whole); };
    if (folding_.rounds && !std::ranges::all_of(items, minor) &&
        add_rounds(pieces, items, Item::Kind::loop, place))
      return;
    while (!items.empty() && !overflowed()) {
      const Items run(items.begin(), std::ranges::find_if_not(items, minor));
      if (run.size() > 1) {
        add_summary(pieces, run);
      } else if (items[0].kind == Item::Kind::loop) {
        add_loop(pieces, items[0], place);
      } else if (trace_.detail == traces::Detail::phases) {
        add(pieces, Piece::Kind::summary, items[0].nodes, "other code");
      } else {
        Piece& strand = add(pieces, Piece::Kind::strand, items[0].nodes);
        const bool may_shrink = folding_.iterations != unlimited && !trace_.stop;
        if (may_shrink && strand.extent.work == 1) strand.kind = Piece::Kind::dot;
      }
      items = items.subspan(std::max<std::size_t>(run.size(), 1));
    }
  }

  void add_summary(Sequence& pieces, Items items) {
    const auto count = [&](Item::Kind kind) {
      return std::ranges::count(items, kind, &Item::kind);
    };
    const Int phases = count(Item::Kind::phase);
    const Int loops = count(Item::Kind::loop);
    Piece& piece = add(pieces, Piece::Kind::summary, range_of(items),
                       phases > 0  ? counted(phases, "phase call")
                       : loops > 0 ? counted(loops, "loop")
                                   : "in sequence");
    if (phases > 0 || loops != 1) return;
    const Item& loop = *std::ranges::find(items, Item::Kind::loop, &Item::kind);
    const Int beside = piece.extent.work - outline_.extent(loop.nodes).work;
    piece.title = title_of(loop) + (beside > 0 ? " and " + counted(beside, "operation") : "");
  }

  std::string title_of(const Item& item) const {
    const traces::Loop& loop = *trace_.nodes[item.nodes.begin - 1].loop;
    const Index traced = std::ssize(outline_.iterations(item.nodes));
    return fmt::format("{} × {}{}", pram::name_of(loop.kind), std::max(loop.iterations, traced),
                       loop.iterations > traced ? fmt::format(", {} traced", traced) : "");
  }

  bool add_rounds(Sequence& pieces, Items items, Item::Kind kind, Place place) {
    if (overflowed()) return true;
    const std::vector<std::size_t> cuts = find_rounds(items, kind);
    if (cuts.empty()) return false;
    const Index rounds = std::ssize(cuts) - 1;
    const auto between = [&](Index a, Index b) { return items.first(cuts[b]).subspan(cuts[a]); };
    const auto depth = [&](Index i) {
      return outline_.extent(range_of(between(i, i + 1))).depth();
    };
    Index shown = 0;
    for (Int i = 1, deepest = depth(0); i < rounds; ++i) {
      if (depth(i) > deepest) deepest = depth(shown = i);
    }
    const Item& opener = items[cuts.front()];
    const bool one_call =
        kind == Item::Kind::phase && std::cmp_equal(cuts.back() - cuts.front(), rounds);
    const std::string lead = one_call ? name_of(opener) + ", " : "";
    const auto add_stack = [&](Index from, Index to) {
      if (from == to) return;
      add(pieces, Piece::Kind::stack, range_of(between(from, to)), times(to - from)).note =
          lead + (from + 1 == to ? fmt::format("round {}", to)
                                 : fmt::format("rounds {} to {}", from + 1, to));
    };
    add_all(pieces, items.first(cuts.front()), place);
    add_stack(0, shown);
    Piece& round = add(pieces, Piece::Kind::round, range_of(between(shown, shown + 1)),
                       fmt::format("round {} of {}", shown + 1, rounds));
    Place inside = place;
    inside.whole = round.extent;
    add_all(round.parts.emplace_back(), between(shown, shown + 1), inside);
    if (const Sequence& parts = round.parts[0];
        parts.size() == 1 && parts[0].kind == Piece::Kind::phase) {
      Piece phase = parts[0];  // one frame will do for both
      phase.title += ", " + round.title;
      round = std::move(phase);
    }
    add_stack(shown + 1, rounds);
    add_all(pieces, items.subspan(cuts.back()), place);
    return true;
  }

  void add_phase(Sequence& pieces, const Item& item, Place place) {
    Piece& piece = add(pieces, Piece::Kind::phase, item.nodes, name_of(item));
    place.phase = item.name;
    if (++place.phases > folding_.phase_levels) {
      piece.kind = Piece::Kind::summary;
      return;
    }
    Sequence inside = sequence(item.nodes, place);
    const bool is_bare = inside.empty() || (inside.size() == 1 && inside[0].parts.empty());
    if (is_bare && (folding_.phases_only || trace_.detail == traces::Detail::phases)) {
      piece.kind = Piece::Kind::summary;
    } else {
      piece.parts.push_back(std::move(inside));
    }
  }

  void add_loop(Sequence& pieces, const Item& item, Place place) {
    const std::vector<NodeRange> all = outline_.iterations(item.nodes);
    Piece& piece = add(pieces, Piece::Kind::loop, item.nodes, title_of(item));
    piece.note = name_of(item);
    if (++place.loops > folding_.loop_levels) {
      piece.kind = all.size() > 1 ? Piece::Kind::stack : Piece::Kind::summary;
      return;
    }
    const bool whole = std::ssize(all) <= folding_.iterations;
    const NodeRange deepest = whole ? all[0] : std::ranges::max(all, {}, [&](NodeRange iteration) {
      const Extent extent = outline_.extent(iteration);
      return std::pair(extent.depth(), extent.critical);
    });
    Index companions = whole ? std::ssize(all) : std::min(folding_.iterations - 2, 2);
    Extent rest{.start = piece.extent.start};
    for (const NodeRange iteration : all) {
      if (overflowed()) return;
      if (iteration.begin == deepest.begin || companions-- > 0) {
        piece.parts.push_back(sequence(iteration, place));
      } else {
        const Extent extent = outline_.extent(iteration);
        rest.work += extent.work;
        rest.finish = std::max(rest.finish, extent.finish);
      }
    }
    if (whole) return;
    const std::string title = times(std::ssize(all) - std::ssize(piece.parts));
    piece.parts.push_back({{Piece::Kind::stack, item.nodes, rest, title, "more iterations"}});
  }

  const Outline& outline_;
  const traces::Trace& trace_;
  const Folding& folding_;
  int pieces_ = 0;
};

}  // namespace

std::span<const Folding> foldings() {
  static const std::vector<Folding> all = [] {
    std::vector<Folding> list{{}, {.iterations = 8}, {.iterations = 4}};
    for (const int loop_levels : {unlimited, 3, 2, 1}) {
      for (const int minor_percent : {0, 4, 12}) {
        for (const int iterations : {4, 2})
          list.push_back({.iterations = iterations,
                          .loop_levels = loop_levels,
                          .rounds = true,
                          .minor_percent = minor_percent});
      }
    }
    list.push_back({.iterations = 2, .loop_levels = 0, .rounds = true, .minor_percent = 12});
    Folding phases{.iterations = 2, .loop_levels = 0, .rounds = true, .phases_only = true};
    for (const int phase_levels : {unlimited, 1, 0}) {
      phases.phase_levels = phase_levels;
      list.push_back(phases);
    }
    list.push_back({.iterations = 2, .loop_levels = 0, .phase_levels = 0, .rows = 12});
    return list;
  }();
  return all;
}

std::optional<Sequence> fold(const Outline& outline, const Folding& folding) {
  Folder folder(outline, folding);
  Sequence pieces = folder.sequence({0, outline.trace.size()}, {});
  if (folder.overflowed()) return std::nullopt;
  return pieces;
}

}  // namespace pram::viz
