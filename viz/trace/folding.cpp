#include <pram/viz/trace/folding.hpp>

#include <algorithm>
#include <utility>

#include <fmt/core.h>

#include <pram/viz/trace/rounds.hpp>
#include <pram/viz/wording.hpp>

namespace pram::viz {
namespace {

std::string times(Index count) {
  return count == 1 ? "once" : fmt::format("× {}", count);
}

constexpr int most_pieces = 240;
constexpr int deepest_frames = 40;
constexpr Index most_rounds = 12;

class Folder {
 public:
  Folder(const Outline& outline, const Cells& cells)
      : outline_(outline), trace_(outline.trace), cells_(cells) {}

  struct Place {
    Folding folding;
    Id phase = none;
    int loops = 0;
    int phases = 0;
    int frames = 0;
    bool in_round = false;  // or in the set-up for one
    Extent whole;           // of the enclosing phase, iteration or round
  };

  bool overflowed() const { return pieces_ > most_pieces; }

  Sequence sequence(NodeRange range, Place place) {
    Sequence pieces;
    if (++place.frames > deepest_frames) pieces_ += most_pieces;
    if (overflowed()) return pieces;
    place.whole = outline_.extent(range);
    const std::vector<Item> items = outline_.items(range, place.phase);
    if (std::ssize(items) <= place.folding.rows) {
      add_all(pieces, items, place);
      return pieces;
    }
    for (std::size_t row = 0, rows = place.folding.rows; row < rows; ++row) {
      const std::size_t begin = items.size() * row / rows;
      add_summary(pieces, Items(items).first(items.size() * (row + 1) / rows).subspan(begin),
                  place);
    }
    return pieces;
  }

 private:
  Piece& add(Sequence& pieces, Piece::Kind kind, NodeRange nodes, std::string title,
             const Place& place) {
    ++pieces_;
    const int cells = place.loops > 0 ? std::min(place.folding.cells, 2) : place.folding.cells;
    return pieces.emplace_back(Piece{.kind = kind,
                                     .nodes = nodes,
                                     .extent = outline_.extent(nodes),
                                     .title = std::move(title),
                                     .cells = cells});
  }

  std::string name_of(const Item& item) const {
    if (item.kind != Item::Kind::phase) return last_part(trace_.source_name(item.name));
    return shortened(outline_.own_name(item.name), 32);
  }

  void add_all(Sequence& pieces, Items items, const Place& place) {
    if (add_rounds(pieces, items, Opener::phase, place)) return;
    while (!items.empty() && !overflowed()) {
      const auto phase = std::ranges::find(items, Item::Kind::phase, &Item::kind);
      add_between_phases(pieces, {items.begin(), phase}, place);
      if (phase == items.end()) return;
      add_phase(pieces, *phase, place);
      items = {phase + 1, items.end()};
    }
  }

  bool is_minor(const Item& item, const Place& place) const {
    const int percent = place.folding.minor_percent;
    if (item.kind == Item::Kind::strand && percent == 0) {
      return place.folding.iterations != unlimited;
    }
    const Extent own = outline_.extent(item.nodes);
    return own.depth() * 100 < place.whole.depth() * percent &&
           own.work * 50 < place.whole.work * percent;
  }

  void add_between_phases(Sequence& pieces, Items items, const Place& place) {
    const Folding& folding = place.folding;
    if (folding.phases_only && items.size() > 1) return add_summary(pieces, items, place);
    if (add_rounds(pieces, items, Opener::loop_or_kernel, place)) return;
    const auto minor = [&](const Item& item) { return is_minor(item, place); };
    while (!items.empty() && !overflowed()) {
      const Items run(items.begin(), std::ranges::find_if_not(items, minor));
      const Item& item = items[0];
      if (run.size() > 1) {
        add_summary(pieces, run, place);
      } else if (item.kind == Item::Kind::loop) {
        add_loop(pieces, item, place);
      } else if (item.kind == Item::Kind::kernel) {
        const std::string& does = trace_.kernels[trace_.nodes[item.nodes.begin].kernel].does;
        add(pieces, Piece::Kind::kernel, item.nodes, shortened(does, 40), place).note =
            shortened(name_of(item), 32);
      } else if (trace_.detail == traces::Detail::phases) {
        add(pieces, Piece::Kind::summary, item.nodes, "other code", place);
      } else {
        Piece& strand = add(pieces, Piece::Kind::strand, item.nodes, "", place);
        const bool may_shrink = folding.iterations != unlimited && !trace_.stop;
        if (may_shrink && strand.extent.work == 1 && cells_.news(item.nodes).interest == 0) {
          strand.kind = Piece::Kind::dot;
        }
      }
      items = items.subspan(std::max<std::size_t>(run.size(), 1));
    }
  }

  // Captions add what it calls and what it changes. Without a title, the calls come first.
  void add_summary(Sequence& pieces, Items items, const Place& place) {
    const auto count = [&](Item::Kind kind) {
      return std::ranges::count(items, kind, &Item::kind);
    };
    const Int phases = count(Item::Kind::phase);
    const Int loops = count(Item::Kind::loop);
    Piece& piece = add(pieces, Piece::Kind::summary, range_of(items), "", place);
    const Int kernels = count(Item::Kind::kernel);
    if (phases > 0) {
      piece.title = counted(phases, "phase call");
    } else if (loops == 1 && kernels == 0) {
      piece.title = title_of(*std::ranges::find(items, Item::Kind::loop, &Item::kind));
    } else if (const News& news = cells_.news(piece.nodes); news.array != none) {
      piece.title =
          (news.is_made ? "compute " : "update ") + shortened(trace_.arrays[news.array].name, 16);
    } else if (kernels == 0) {
      piece.title = loops == 0 ? "in sequence" : counted(loops, "loop");
    }
  }

  std::string title_of(const Item& item) const {
    const traces::Loop& loop = *trace_.nodes[item.nodes.begin - 1].loop;
    const Index traced = std::ssize(outline_.iterations(item.nodes));
    return fmt::format("{} × {}{}", pram::name_of(loop.kind), std::max(loop.iterations, traced),
                       loop.iterations > traced ? fmt::format(", {} traced", traced) : "");
  }

  // With a box for each phase, and one for each stretch between them.
  static Place briefly(Place place) {
    place.folding = {.iterations = 2,
                     .loop_levels = 0,
                     .phases_only = true,
                     .phase_levels = place.phases,
                     .cells = place.folding.cells};
    return place;
  }

  void add_set_up(Sequence& pieces, Items items, Place place) {
    if (items.empty()) return;
    // What takes half of the run is no set-up.
    const SetUp set_up = 2 * outline_.extent(range_of(items)).work > outline_.timing.work
                             ? SetUp::like_rounds
                             : place.folding.set_up;
    if (set_up != SetUp::like_rounds) {
      place = briefly(place);
      place.folding.cells = std::min(place.folding.cells, 2);
    }
    if (set_up == SetUp::outlined) {
      place.folding.phases_only = false;
      place.folding.minor_percent = 25;
      ++place.folding.phase_levels;
    }
    add_all(pieces, items, place);
  }

  // The name of the one phase that is the round, if it is one.
  std::string lead_of(Items round) const {
    const bool is_phase = round.size() == 1 && round[0].kind == Item::Kind::phase;
    return is_phase ? name_of(round[0]) + ", " : "";
  }

  void add_round(Sequence& pieces, const Rounds& rounds, Index number, Place place) {
    const Items items = rounds.each[number];
    const std::string title = fmt::format("round {} of {}", number + 1, rounds.each.size());
    Piece& round = add(pieces, Piece::Kind::round, range_of(items), title, place);
    place.whole = round.extent;
    add_all(round.parts.emplace_back(), items, place);
    if (const Sequence& parts = round.parts[0];
        parts.size() == 1 &&
        (items[0].kind == Item::Kind::phase || parts[0].kind == Piece::Kind::summary)) {
      Piece only = parts[0];  // one frame or box will do for both
      only.title = lead_of(items) + title;
      round = std::move(only);
    }
  }

  void add_stack(Sequence& pieces, const Rounds& rounds, Index from, Index to, const Place& place) {
    if (from == to) return;
    const NodeRange nodes{range_of(rounds.each[from]).begin, range_of(rounds.each[to - 1]).end};
    const bool one = from + 1 == to;
    const std::string which =
        one ? fmt::format("round {}", to) : fmt::format("rounds {} to {}", from + 1, to);
    Piece& piece = add(
        pieces, one ? Piece::Kind::summary : Piece::Kind::stack, nodes,
        fmt::format("{}{} of {}", lead_of(rounds.each[from]), which, rounds.each.size()), place);
    if (!one) piece.cells = std::min(piece.cells, 2);
  }

  bool add_rounds(Sequence& pieces, Items items, Opener opener, Place place) {
    if (overflowed()) return true;
    const Folding folding = place.folding;
    // A picture that is not folded numbers only the rounds of the algorithm's own phases and calls.
    if (!folding.rounds && (place.in_round || place.loops > 0)) return false;
    const Rounds rounds = find_rounds(outline_, items, opener);
    if (rounds.each.empty()) return false;
    const bool major = rounds.major && !place.in_round && place.loops == 0;
    if (!folding.rounds && (!major || rounds.each[0][0].kind == Item::Kind::loop)) return false;
    if (!major && opener != Opener::phase &&
        std::ranges::all_of(items, [&](const Item& item) { return is_minor(item, place); })) {
      return false;
    }
    place.in_round |= major;
    major ? add_set_up(pieces, rounds.before, place) : add_all(pieces, rounds.before, place);
    add_repetition(pieces, rounds, major ? listed_of(rounds, folding) : 0, place);
    major ? add_set_up(pieces, rounds.after, place) : add_all(pieces, rounds.after, place);
    return true;
  }

  // How many of the first rounds stand alone. Of many, a few are worth it if they show values.
  Index listed_of(const Rounds& rounds, const Folding& folding) const {
    const Index count = std::ssize(rounds.each);
    if (count <= most_rounds || !folding.rounds) return count;
    return trace_.operations.empty() || trace_.kernels_open ? 0 : 3;
  }

  void add_repetition(Sequence& pieces, const Rounds& rounds, Index listed, const Place& place) {
    const Index count = std::ssize(rounds.each);
    const auto depth = [&](Items round) { return outline_.extent(range_of(round)).depth(); };
    const Index deepest = std::ranges::max_element(rounds.each, {}, depth) - rounds.each.begin();
    const Opened opened = listed == 0 ? Opened::deepest : place.folding.opened;
    Index stacked = listed;
    for (Index i = 0; i < count && !overflowed(); ++i) {
      if (i >= listed && i != deepest) continue;
      if (i >= listed) add_stack(pieces, rounds, std::exchange(stacked, i + 1), i, place);
      if (opened == Opened::all || (opened == Opened::deepest && i == deepest)) {
        add_round(pieces, rounds, i, place);
      } else if (opened != Opened::nothing) {
        add_round(pieces, rounds, i, briefly(place));
      } else {
        add_stack(pieces, rounds, i, i + 1, place);
      }
    }
    add_stack(pieces, rounds, stacked, count, place);
  }

  void add_phase(Sequence& pieces, const Item& item, Place place) {
    Piece& piece = add(pieces, Piece::Kind::summary, item.nodes, name_of(item), place);
    place.phase = item.name;
    if (++place.phases > place.folding.phase_levels) return;
    Sequence inside = sequence(item.nodes, place);
    const bool is_bare = inside.empty() || (inside.size() == 1 && inside[0].parts.empty());
    if (is_bare && (place.folding.phases_only || trace_.detail == traces::Detail::phases ||
                    (!inside.empty() && inside[0].kind == Piece::Kind::summary))) {
      return;
    }
    piece.kind = Piece::Kind::phase;
    piece.parts.push_back(std::move(inside));
  }

  bool has_part_in(const News& news, NodeRange iteration) const {
    const std::span<const traces::Operation> own = cells_.operations_of(iteration);
    return news.interest > 0 && std::ranges::any_of(news.changes, [&](const auto* write) {
             return own.data() <= write && write < own.data() + own.size();
           });
  }

  // Those that change something telling, or else the deepest and the first few.
  std::vector<bool> worth_showing(const std::vector<NodeRange>& all, NodeRange loop,
                                  int room) const {
    std::vector<bool> shown(all.size(), std::ssize(all) <= room);
    if (shown[0]) return shown;
    const News& news = cells_.news(loop);
    int left = room - 1;
    for (std::size_t i = 0; i < all.size() && left > 0; ++i) {
      shown[i] = has_part_in(news, all[i]);
      left -= shown[i] ? 1 : 0;
    }
    if (left < room - 1) return shown;
    const auto deepest = std::ranges::max_element(all, {}, [&](NodeRange iteration) {
      const Extent extent = outline_.extent(iteration);
      return std::pair(extent.depth(), extent.critical);
    });
    shown[deepest - all.begin()] = true;
    const int companions = news.interest > 0 ? 0 : std::min(room - 2, 2);
    std::fill_n(shown.begin(), companions + (deepest - all.begin() < companions ? 1 : 0), true);
    return shown;
  }

  void add_loop(Sequence& pieces, const Item& item, Place place) {
    const std::vector<NodeRange> all = outline_.iterations(item.nodes);
    Piece& piece = add(pieces, Piece::Kind::loop, item.nodes, title_of(item), place);
    piece.note = name_of(item);
    if (++place.loops > place.folding.loop_levels) {
      piece.kind = all.size() > 1 ? Piece::Kind::stack : Piece::Kind::summary;
      return;
    }
    const std::vector<bool> shown = worth_showing(all, item.nodes, place.folding.iterations);
    const News& news = cells_.news(item.nodes);
    Extent rest{.start = piece.extent.start};
    Index changing = 0;
    for (std::size_t i = 0; i < all.size() && !overflowed(); ++i) {
      if (!shown[i]) {
        changing += has_part_in(news, all[i]) ? 1 : 0;
        const Extent extent = outline_.extent(all[i]);
        rest = {rest.work + extent.work, rest.start, std::max(rest.finish, extent.finish),
                rest.critical || extent.critical};
      } else if (place.folding.columns && all[i].end - all[i].begin > 1) {
        add(piece.parts.emplace_back(), Piece::Kind::column, all[i], "", place);
      } else {
        piece.parts.push_back(sequence(all[i], place));
      }
    }
    if (piece.parts.size() == all.size()) return;
    const std::string title = times(std::ssize(all) - std::ssize(piece.parts));
    const std::string note =
        changing == 0 ? "more iterations" : "more, " + grouped(changing) + " with changes";
    piece.parts.push_back({{Piece::Kind::others, item.nodes, rest, title, note}});
  }

  const Outline& outline_;
  const traces::Trace& trace_;
  const Cells& cells_;
  int pieces_ = 0;
};

// For the inside of a round, from fine to coarse.
std::vector<Folding> levels_of_detail() {
  std::vector<Folding> levels;
  for (const int loop_levels : {unlimited, 2, 1}) {
    for (const auto& [percent, iterations] : {std::pair{0, 4}, {4, 4}, {12, 2}}) {
      levels.push_back(
          {.iterations = iterations, .loop_levels = loop_levels, .minor_percent = percent});
    }
  }
  // Rather than let two iterations stand for a loop, give more of them one box each.
  for (const int percent : {0, 12}) {
    levels.insert(levels.begin() + (percent == 0 ? 2 : 6), {.iterations = percent == 0 ? 5 : 4,
                                                            .loop_levels = 1,
                                                            .columns = true,
                                                            .minor_percent = percent});
  }
  for (const int phase_levels : {unlimited, 1}) {
    for (const int percent : {4, 12}) {
      levels.push_back({.iterations = 2,
                        .loop_levels = 0,
                        .minor_percent = percent,
                        .phase_levels = phase_levels});
    }
  }
  return levels;
}

}  // namespace

std::span<const Folding> foldings() {
  static const std::vector<Folding> all = [] {
    std::vector<Folding> list{{}, {.iterations = 8}};
    const auto add = [&](Folding folding, Opened opened) {
      folding.rounds = true;
      folding.opened = opened;
      for (const SetUp set_up : {SetUp::outlined, SetUp::brief}) {
        folding.set_up = set_up;
        list.push_back(folding);
      }
    };
    for (const Opened opened : {Opened::all, Opened::deepest}) {
      for (const Folding& level : levels_of_detail()) add(level, opened);
    }
    Folding coarse{.iterations = 2, .loop_levels = 0, .minor_percent = 25};
    for (const int cells : {4, 2}) {
      coarse.cells = cells;
      add(coarse, Opened::phases);
      add(coarse, Opened::nothing);
    }
    coarse.phases_only = true;
    for (const auto& [phase_levels, cells] : {std::pair{unlimited, 2}, {1, 2}, {1, 0}, {0, 0}}) {
      coarse.phase_levels = phase_levels;
      coarse.cells = cells;
      add(coarse, Opened::nothing);
    }
    list.push_back({.iterations = 2, .loop_levels = 0, .phase_levels = 0, .rows = 12, .cells = 0});
    return list;
  }();
  return all;
}

std::optional<Sequence> fold(const Outline& outline, const Cells& cells, const Folding& folding) {
  Folder folder(outline, cells);
  Sequence pieces = folder.sequence({0, outline.trace.size()}, {.folding = folding});
  if (folder.overflowed()) return std::nullopt;
  return pieces;
}

}  // namespace pram::viz
