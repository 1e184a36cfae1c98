#include <pram/viz/story/frames.hpp>

#include <algorithm>
#include <cmath>
#include <map>
#include <optional>
#include <set>

#include <fmt/core.h>

#include <pram/sim/errors.hpp>
#include <pram/viz/wording.hpp>

namespace pram::viz::graphs {
namespace {

using detail::Stroke;

// Panels lie below these.
enum FrameLayer { patch_layer = 1, arc_layer, label_layer = 10, ring_layer, vertex_layer };

constexpr double frame_margin = 10;  // for patches
constexpr double ring_room = 4;

struct Style {
  const char* fill;
  const char* line;
  const char* ink;
  double border;  // of a vertex
  double width;   // of an arc
  bool dashed = false;
};

// The looks differ in weight or lightness too, for grey print.
Style style_of(std::optional<StoryLook> look) {
  using namespace colour;
  constexpr std::array<Style, 6> styles{{{paper, "#c3cad2", "#7b8794", 1, 0.7, true},
                                         {"#fdf6c3", "#b89500", ink, 1.2, 1.8},
                                         {"#bfdff2", blue, ink, 1.4, 2.4},
                                         {orange, orange, paper, 1.4, 3.2},
                                         {ink, ink, paper, 1.4, 2.8, true},
                                         {paper, "#7b3fb8", ink, 3, 3.2}}};
  return look ? styles[static_cast<std::size_t>(*look)] : Style{paper, line, ink, 1.2, 1};
}

std::string patch_colour(Index group) {
  constexpr std::array tints{"#bfe6d5", "#e3d1f2", "#fbdcae", "#c4dcf5",
                             "#f6c9d6", "#e4e9a8", "#d5d0c8", "#aee6ea"};
  return tints[static_cast<std::size_t>(group) % tints.size()];
}

struct VertexState {
  std::optional<StoryLook> look;
  bool ringed = false;
  std::optional<Index> group;
  std::string note;
};

struct LinkState {
  std::optional<StoryLook> look;
  bool forwards = false;  // marked in that direction
  bool backwards = false;
  std::optional<std::string> label;
};

struct FrameState {
  std::vector<VertexState> vertices;
  std::map<std::size_t, LinkState> links;
};

Rect grown(const Rect& box, double by) {
  return Rect::around(box.centre(), box.width + 2 * by, box.height + 2 * by);
}

void draw_vertex_box(Scene& scene, const Rect& box, const VertexState& state) {
  const Style style = style_of(state.look);
  if (state.group) scene.box(grown(box, 9), 15, {patch_layer, patch_colour(*state.group)});
  if (state.ringed) {
    const Style ring = style_of(StoryLook::special);
    scene.box(grown(box, 3.5), 10, {ring_layer, ring.fill, ring.line, ring.border});
  }
  scene.box(box, 7,
            {vertex_layer, style.fill, style.line, style.border, state.look == StoryLook::faded});
}

void draw_arrow(Scene& scene, Curve curve, const LinkState& state) {
  const Style style = style_of(state.look);
  const int layer = arc_layer + (state.look ? static_cast<int>(*state.look) : 0);
  for (const bool has_head : {state.forwards, state.backwards}) {
    if (has_head) {
      const Point tip = curve.points[3];
      curve = curve.stopping_short(6 + 1.3 * style.width);
      const Point base = curve.points[3];
      const Point wing{(base.y - tip.y) * 0.45, (tip.x - base.x) * 0.45};
      scene.triangle({tip, {base.x + wing.x, base.y + wing.y}, {base.x - wing.x, base.y - wing.y}},
                     {layer, style.line});
    }
    curve = curve.reversed();
  }
  scene.curve(curve, {layer, "", style.line, style.width, style.dashed});
}

// The input's arcs, an undirected edge once, and then those that only frames have.
class Illustrator {
 public:
  explicit Illustrator(const Story& story) : story_(story) {
    for (ArcId arc = 0; arc < std::ssize(story.arcs); ++arc) {
      const StoryArc& own = story.arcs[arc];
      const bool second = own.twin != no_arc && own.twin < arc;
      link_of_.push_back(second ? link_of_[own.twin] : links_.size());
      if (!second) links_.push_back(own);
      const auto [entry, is_new] = lightest_.emplace(std::pair(own.tail, own.head), arc);
      if (own.weight < story.arcs[entry->second].weight) entry->second = arc;
    }
    of_input_ = links_.size();
    for (const NumberedFrame& frame : story.frames) states_.push_back(state_of(frame.content));
    if (std::ssize(added_) > most_story_arcs) {
      throw BadInput(fmt::format(
          "the frames add {} arcs to the input's, and a story has room for {}; draw fewer with "
          "--story-frames, or take a smaller graph",
          added_.size(), most_story_arcs));
    }
  }

  FramePictures draw() const {
    const GraphLayout layout = lay_out(request());
    FramePictures pictures{
        {layout.extent.width + 2 * frame_margin, layout.extent.height + 2 * frame_margin}};
    for (std::size_t frame = 0; frame < states_.size(); ++frame) {
      Scene scene;
      for (std::size_t i = 0; i < links_.size(); ++i) draw_link(scene, frame, i, layout.links[i]);
      for (std::size_t v = 0; v < story_.names.size(); ++v) {
        draw_vertex(scene, states_[frame].vertices[v], v,
                    grown(layout.vertices[v], -room_around(v)));
      }
      pictures.frames.emplace_back().add(scene, {frame_margin, frame_margin});
    }
    return pictures;
  }

  // If some frames hide them, the story explains its numbers itself.
  bool shows_weights() const {
    const auto hides = [](const NumberedFrame& frame) { return frame.content.hides_weights; };
    if (std::ranges::any_of(story_.frames, hides)) return false;
    for (std::size_t frame = 0; frame < states_.size(); ++frame) {
      for (std::size_t i = 0; i < of_input_; ++i) {
        if (!link_state(frame, i).label && !label_of(frame, i).words.empty()) return true;
      }
    }
    return false;
  }

 private:
  struct Way {
    std::size_t link;
    bool forwards;
  };

  Way way_of(const Stroke& stroke) {
    const std::pair ends(static_cast<Vertex>(stroke.first), static_cast<Vertex>(stroke.head));
    if (stroke.target == Stroke::Target::input_arc || lightest_.contains(ends)) {
      const Index arc = stroke.target == Stroke::Target::arc ? lightest_[ends] : stroke.first;
      return {link_of_[arc], links_[link_of_[arc]].tail == story_.arcs[arc].tail};
    }
    const auto [entry, is_new] = added_.emplace(ends, links_.size());
    if (is_new) links_.push_back({ends.first, ends.second});
    return {entry->second, true};
  }

  FrameState state_of(const detail::OfferedFrame& frame) {
    FrameState state{std::vector<VertexState>(story_.names.size())};
    for (const Stroke& stroke : frame.strokes) {
      if (stroke.target != Stroke::Target::vertex) {
        const Way way = way_of(stroke);
        LinkState& link = state.links[way.link];
        if (stroke.kind == Stroke::Kind::write) link.label = shortened(stroke.text, 16);
        if (stroke.kind != Stroke::Kind::mark) continue;
        if (link.look != stroke.look) link = {.look = stroke.look, .label = link.label};
        (way.forwards ? link.forwards : link.backwards) = true;
        continue;
      }
      VertexState& vertex = state.vertices[stroke.first];
      if (stroke.kind == Stroke::Kind::write) {
        vertex.note = shortened(stroke.text.substr(0, stroke.text.find_last_not_of(' ') + 1), 20);
      } else if (stroke.kind == Stroke::Kind::group) {
        vertex.group = stroke.group;
      } else if (stroke.look == StoryLook::special) {
        vertex.ringed = true;
      } else {
        vertex.look = stroke.look;
      }
    }
    return state;
  }

  LinkState link_state(std::size_t frame, std::size_t link) const {
    const auto found = states_[frame].links.find(link);
    return found == states_[frame].links.end() ? LinkState{} : found->second;
  }

  Text label_of(std::size_t frame, std::size_t link) const {
    const LinkState state = link_state(frame, link);
    const bool stressed = state.look > StoryLook::faded;
    const std::string weight = story_.frames[frame].content.hides_weights ? "" : links_[link].label;
    return {state.label.value_or(shortened(weight, 16)), 11, stressed ? colour::ink : colour::muted,
            stressed};
  }

  Text name_of(std::size_t v, const VertexState& state) const {
    return {shortened(story_.names[v], 20), 12, style_of(state.look).ink};
  }

  static Text note_of(const VertexState& state) {
    return {state.note, 13, style_of(state.look).ink, true};
  }

  double room_around(std::size_t v) const {
    const auto rings = [&](const FrameState& state) { return state.vertices[v].ringed; };
    return std::ranges::any_of(states_, rings) ? ring_room : 0;
  }

  // With room for whatever any frame writes.
  LayoutRequest request() const {
    LayoutRequest request{.places = story_.places};
    bool has_notes = false;
    for (std::size_t v = 0; v < story_.names.size(); ++v) {
      double width = std::max(name_of(v, {}).width(), 22.);
      for (const FrameState& state : states_) {
        width = std::max(width, note_of(state.vertices[v]).width());
        has_notes = has_notes || !state.vertices[v].note.empty();
      }
      request.vertices.push_back({width + 8 + 2 * room_around(v), 26 + 2 * room_around(v)});
    }
    for (Extent& box : request.vertices) box.height += has_notes ? 8 : 0;
    for (std::size_t i = 0; i < links_.size(); ++i) {
      double width = 0;
      for (std::size_t frame = 0; frame < states_.size(); ++frame) {
        width = std::max(width, label_of(frame, i).width());
      }
      request.links.push_back(
          {links_[i].tail, links_[i].head, {width, width > 0 ? 11. : 0}, i < of_input_ ? 1. : 0});
    }
    return request;
  }

  void draw_link(Scene& scene, std::size_t frame, std::size_t i, const Route& route) const {
    if (i >= of_input_ && !states_[frame].links.contains(i)) return;
    LinkState state = link_state(frame, i);
    state.forwards = state.forwards || links_[i].twin == no_arc;
    draw_arrow(scene, route.curve, state);
    const std::optional<Index> group = states_[frame].vertices[links_[i].tail].group;
    const std::string ground =
        group && group == states_[frame].vertices[links_[i].head].group && i < of_input_
            ? patch_colour(group.value_or(0))
            : "";
    if (!ground.empty()) scene.curve(route.curve, {patch_layer, "", ground, 22});
    const Text label = label_of(frame, i);
    if (label.words.empty()) return;
    scene.box(Rect::around(route.label, label.width() + 2, 12), 4,
              {label_layer, ground.empty() ? colour::paper : ground});
    scene.text(route.label, label);
  }

  void draw_vertex(Scene& scene, const VertexState& state, std::size_t v, const Rect& box) const {
    draw_vertex_box(scene, box, state);
    const Point centre = box.centre();
    scene.text({centre.x, centre.y - (state.note.empty() ? 0 : 8)}, name_of(v, state));
    scene.text({centre.x, centre.y + 7}, note_of(state));
  }

  const Story& story_;
  std::vector<StoryArc> links_;
  std::size_t of_input_ = 0;
  std::vector<std::size_t> link_of_;  // by arc
  std::map<std::pair<Vertex, Vertex>, ArcId> lightest_;
  std::map<std::pair<Vertex, Vertex>, std::size_t> added_;
  std::vector<FrameState> states_;
};

// One stroke for each entry of the legend: vertices before arcs, and in the order of the looks.
std::map<std::string, const Stroke*> legend_entries(const Story& story) {
  constexpr std::size_t most_entries = 24;
  std::map<std::string, const Stroke*> entries;
  for (const NumberedFrame& frame : story.frames) {
    for (const Stroke& stroke : frame.content.strokes) {
      const bool on_arc = stroke.target != Stroke::Target::vertex;
      const bool is_group = stroke.kind == Stroke::Kind::group;
      if (stroke.kind == Stroke::Kind::write || stroke.text.empty() || (on_arc && is_group))
        continue;
      if (entries.size() == most_entries) return entries;
      entries.emplace(
          fmt::format("{:d}{:d}{}{}", on_arc, is_group, static_cast<int>(stroke.look), stroke.text),
          &stroke);
    }
  }
  return entries;
}

void draw_sample(Scene& scene, const Stroke& stroke, const Rect& room) {
  const double y = room.centre().y;
  if (stroke.target != Stroke::Target::vertex) {
    const Curve line{
        {{{room.left, y}, {room.left + 8, y}, {room.right() - 8, y}, {room.right(), y}}}};
    draw_arrow(scene, line, {.look = stroke.look, .forwards = true});
  } else if (stroke.kind == Stroke::Kind::group) {
    scene.box(grown(room, 2), 9, {patch_layer, patch_colour(stroke.group)});
  } else if (stroke.look == StoryLook::special) {
    draw_vertex_box(scene, Rect::around(room.centre(), room.width - 6, 14), {.ringed = true});
  } else {
    draw_vertex_box(scene, room, {.look = stroke.look});
  }
}

}  // namespace

FramePictures draw_frames(const Story& story) {
  return Illustrator(story).draw();
}

StoryLegend legend_of(const Story& story, double width) {
  constexpr double row = 26;
  constexpr double indent = 3;
  StoryLegend legend;
  Point at{indent, row / 2};
  for (const auto& [key, stroke] : legend_entries(story)) {
    const Text meaning{shortened(stroke->text, 60), 13, colour::ink};
    if (at.x > indent && at.x + 38 + meaning.width() > width) at = {indent, at.y + row};
    draw_sample(legend.samples, *stroke, {at.x, at.y - 8, 30, 16});
    legend.samples.text({at.x + 38, at.y}, meaning, Align::left);
    at.x += 38 + meaning.width() + 16;
    legend.height = at.y + row / 2;
  }
  constexpr std::size_t most_lines = 8;
  std::set<std::string> seen;
  for (const NumberedFrame& frame : story.frames) {
    for (const std::string& line : frame.content.explanations) {
      if (seen.size() < most_lines && seen.insert(line).second) legend.lines.push_back(line);
    }
  }
  if (Illustrator(story).shows_weights()) legend.lines.emplace_back("On an arc: its weight.");
  legend.lines.emplace_back(
      "Work counts all operations so far, and depth the longest chain of them.");
  return legend;
}

std::string place_of_frame(const Story& story, std::size_t frame) {
  const Index number = story.frames[frame].number;
  const Index skipped = number - 1 - (frame == 0 ? 0 : story.frames[frame - 1].number);
  return fmt::format("frame {} of {}{}", grouped(number), grouped(story.frames.back().number),
                     skipped == 0 ? "" : " (" + grouped(skipped) + " left out)");
}

}  // namespace pram::viz::graphs
