#include <pram/viz/graph_drawing.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <map>

#include <fmt/core.h>

#include <pram/viz/escape.hpp>
#include <pram/viz/graph_layout.hpp>
#include <pram/viz/palette.hpp>
#include <pram/viz/wording.hpp>

namespace pram::viz {
namespace {

const char* accent(Mark mark) {
  constexpr std::array colours{colour::line, colour::line, colour::blue, colour::orange};
  return colours[static_cast<std::size_t>(mark)];
}

std::string tint(const DrawnVertex& vertex) {
  return colour::regions[vertex.region % colour::regions.size()];
}

// From dark to light blue, which is also an order in grey.
std::string shade(double progress) {
  const auto mix = [&](double early, double late) {
    return std::lround(std::lerp(early, late, progress));
  };
  return fmt::format("#{:02x}{:02x}{:02x}", mix(0, 0x6c), mix(0x1f, 0xc0), mix(0x54, 0xee));
}

// Graphviz expands \N and its like in HTML-like labels too.
std::string label_text(const std::string& text, int characters) {
  std::string doubled;
  for (const char c : shortened(text, characters)) doubled.append(c == '\\' ? 2 : 1, c);
  return html_text(doubled + (doubled.empty() ? " " : ""));
}

std::string font(const std::string& html, double size, const char* colour) {
  return fmt::format(R"(<font point-size="{}" color="{}">{}</font>)", size, colour, html);
}

std::string heading(const GraphDrawing& drawing) {
  const auto row = [](const std::string& html) {
    return R"(<tr><td align="left">)" + html + "</td></tr>";
  };
  std::string rows = row(font("<b>" + label_text(drawing.title, 64) + "</b>", 20, colour::ink));
  for (const std::string& line : drawing.legend)
    rows += row(font(label_text(line, 120), 12, colour::muted));
  return R"(<<table border="0" cellspacing="0" cellpadding="1">)" + rows + row(" ") + "</table>>";
}

std::string labelled_vertex(const DrawnVertex& vertex) {
  constexpr std::array fills{colour::paper, colour::paper, colour::pale_blue, colour::pale_orange};
  const bool absent = vertex.mark == Mark::absent;
  std::string label =
      font("<b>" + label_text(vertex.name, 20) + "</b>", 13, absent ? colour::muted : colour::ink);
  if (!vertex.note.empty()) label += "<br/>" + font(label_text(vertex.note, 24), 10, colour::muted);
  return fmt::format(
      R"(label=<{}>,style="rounded,filled{}",fillcolor="{}",color="{}",penwidth={},peripheries={})",
      label, absent ? ",dashed" : "",
      vertex.region < 0 ? fills[static_cast<std::size_t>(vertex.mark)] : tint(vertex) + "55",
      accent(vertex.mark), vertex.mark == Mark::highlight ? 2.4 : 1.2, vertex.terminal ? 2 : 1);
}

std::string dotted_vertex(const DrawnVertex& vertex) {
  if (vertex.region >= 0 && vertex.mark == Mark::plain && !vertex.terminal) {
    return fmt::format(R"(color="{}")", tint(vertex));
  }
  if (!vertex.terminal) return fmt::format(R"(color="{}")", accent(vertex.mark));
  return fmt::format(
      R"(width=0.16,height=0.16,color="{}",fontname="Helvetica-Bold",fontsize=16,xlabel={})",
      colour::ink, dot_string(shortened(vertex.name, 20)));
}

std::string labelled_arc(const DrawnArc& arc) {
  const bool marked = arc.mark >= Mark::answer;
  return fmt::format(R"(label={},color="{}",fontcolor="{}",penwidth={},arrowsize={}{}{})",
                     dot_string(' ' + shortened(arc.label, 16) + ' '), accent(arc.mark),
                     marked ? colour::ink : colour::muted,
                     arc.mark == Mark::highlight ? 4
                     : marked                    ? 2.2
                                                 : 0.8,
                     marked ? 0.8 : 0.6, marked ? R"(,fontname="Helvetica-Bold",fontsize=12)" : "",
                     arc.both_ways ? ",dir=none" : "");
}

// A node, so that it lies above all lines, on a white ground.
std::string backed_label(const DrawnArc& arc) {
  const bool marked = arc.mark >= Mark::answer;
  return fmt::format(
      R"(label={},style=filled,color=white,margin=0,width=0,height=0,fontcolor="{}",{})",
      dot_string(shortened(arc.label, 16)), marked ? colour::ink : colour::muted,
      marked ? R"(fontname="Helvetica-Bold",fontsize=11)" : "fontsize=10");
}

std::string dotted_arc(const GraphDrawing& drawing, const DrawnArc& arc) {
  const DrawnVertex& tail = drawing.vertices[arc.tail];
  if (arc.mark == Mark::plain && tail.region >= 0 &&
      tail.region == drawing.vertices[arc.head].region) {
    return fmt::format(R"(color="{}",penwidth=1.2)", tint(tail));
  }
  if (arc.mark == Mark::answer)
    return fmt::format(R"(color="{}",penwidth=1.6)", shade(arc.progress));
  if (arc.mark == Mark::highlight) return fmt::format(R"(color="{}",penwidth=4.5)", colour::orange);
  return R"(color="#9aa5b166",penwidth=0.6)";
}

// The input's coordinates, on a page of 14 inches.
std::vector<std::string> fixed_positions(const GraphDrawing& drawing) {
  std::vector<std::string> positions(drawing.vertices.size());
  if (drawing.places.size() != positions.size()) return positions;
  std::array low = drawing.places[0];
  std::array high = low;
  for (const auto& [x, y] : drawing.places) {
    low = {std::min(low[0], x), std::min(low[1], y)};
    high = {std::max(high[0], x), std::max(high[1], y)};
  }
  const double longer = std::max(high[0] - low[0], high[1] - low[1]);
  for (std::size_t v = 0; longer > 0 && v < positions.size(); ++v) {
    const auto& [x, y] = drawing.places[v];
    positions[v] = fmt::format(R"(,pos="{:.1f},{:.1f}")", (x - low[0]) / longer * 1008,
                               (y - low[1]) / longer * 1008);
  }
  return positions;
}

// Graphviz paints in the order of the vertices, so those that must show come last.
std::string dotted_graph(const GraphDrawing& drawing) {
  const double dot_size = drawing.vertices.size() < 500 ? 0.07 : 0.015;
  const std::vector<std::string> positions = fixed_positions(drawing);
  std::string dot = fmt::format(
      "graph [overlap=true,{1}];\n"
      "node [shape=point,width={0},height={0},fontname=Helvetica,margin=0.05];\n"
      "edge [dir=none];\n",
      dot_size, positions[0].empty() ? R"(layout=sfdp,size="14,14",ratio=expand)" : "layout=nop");
  const auto layer = [](const DrawnVertex& vertex) {
    return vertex.terminal ? 2 : vertex.mark == Mark::highlight ? 1 : 0;
  };
  for (const int painted : {0, 1, 2}) {
    for (std::size_t v = 0; v < drawing.vertices.size(); ++v) {
      if (layer(drawing.vertices[v]) == painted)
        dot += fmt::format("v{} [{}{}];\n", v, dotted_vertex(drawing.vertices[v]), positions[v]);
    }
  }
  // One straight line for each pair of neighbours.
  std::map<std::pair<Vertex, Vertex>, const DrawnArc*> lines;
  for (const DrawnArc& arc : drawing.arcs) {
    if (arc.tail == arc.head) continue;
    const DrawnArc*& line = lines[std::minmax(arc.tail, arc.head)];
    if (line == nullptr || line->mark < arc.mark) line = &arc;
  }
  for (const auto& [ends, arc] : lines)
    dot += fmt::format("v{} -> v{} [{}];\n", arc->tail, arc->head, dotted_arc(drawing, *arc));
  return dot;
}

constexpr const char* labelled_defaults =
    "node [shape=box,fontname=Helvetica,margin=\"0.1,0.05\",width=0.5,height=0.4];\n"
    "edge [fontname=Helvetica,fontsize=10];\n";

// Layers read best, but take minutes to find for a few hundred labelled arcs.
constexpr std::size_t most_layered_arcs = 40;

std::string layered_graph(const GraphDrawing& drawing) {
  std::string dot = "graph [layout=dot,rankdir=LR,nodesep=0.22,ranksep=0.35];\n";
  dot += labelled_defaults;
  for (std::size_t v = 0; v < drawing.vertices.size(); ++v) {
    dot += fmt::format("v{} [{}];\n", v, labelled_vertex(drawing.vertices[v]));
  }
  for (const DrawnArc& arc : drawing.arcs) {
    dot += fmt::format("v{} -> v{} [{}];\n", arc.tail, arc.head, labelled_arc(arc));
  }
  return dot;
}

bool shows_label(const GraphDrawing& drawing, const DrawnArc& arc) {
  return drawing.arcs.size() <= most_layered_arcs || arc.mark >= Mark::answer;
}

// A terminal's second outline.
double outline_of(const DrawnVertex& vertex) {
  return vertex.terminal ? 8 : 0;
}

graphs::LayoutRequest layout_request(const GraphDrawing& drawing) {
  graphs::LayoutRequest request{.places = drawing.places};
  for (const DrawnVertex& vertex : drawing.vertices) {
    const double width = std::max({Text{shortened(vertex.name, 20), 13, colour::ink, true}.width(),
                                   Text{shortened(vertex.note, 24), 10}.width(), 20.});
    request.vertices.push_back(
        {width + 12 + outline_of(vertex), (vertex.note.empty() ? 26 : 34) + outline_of(vertex)});
  }
  // In a tangle, slack plain arcs let an answer that spans the graph take its own shape. Regions
  // must keep theirs.
  const auto marked = std::ranges::count_if(
      drawing.arcs, [](const DrawnArc& arc) { return arc.mark >= Mark::answer; });
  const bool slack = drawing.places.empty() && drawing.arcs.size() > 2 * drawing.vertices.size() &&
                     drawing.vertices[0].region < 0 && 2 * marked > std::ssize(drawing.vertices);
  for (const DrawnArc& arc : drawing.arcs) {
    const Text label{shows_label(drawing, arc) ? shortened(arc.label, 16) : "", 12, colour::ink,
                     true};
    request.links.push_back(
        {arc.tail, arc.head, {label.width(), 13}, slack && arc.mark < Mark::answer ? 0. : 1});
  }
  return request;
}

// Graphviz only paints it. Among many arcs, the plain ones have no labels.
std::string routed_graph(const GraphDrawing& drawing) {
  const graphs::GraphLayout layout = graphs::lay_out(layout_request(drawing));
  const auto pos = [&](Point p) {
    return fmt::format("{:.1f},{:.1f}", p.x, layout.extent.height - p.y);
  };
  std::string dot = std::string("graph [layout=nop2];\n") + labelled_defaults;
  for (std::size_t v = 0; v < drawing.vertices.size(); ++v) {
    const Rect& box = layout.vertices[v];
    const double outline = outline_of(drawing.vertices[v]);
    dot += fmt::format("v{} [{},pos=\"{}\",fixedsize=true,margin=0,width={:.3f},height={:.3f}];\n",
                       v, labelled_vertex(drawing.vertices[v]), pos(box.centre()),
                       (box.width - outline) / 72, (box.height - outline) / 72);
  }
  std::string labels;
  for (std::size_t i = 0; i < drawing.arcs.size(); ++i) {
    const DrawnArc& arc = drawing.arcs[i];
    const graphs::Route& route = layout.links[i];
    std::string path = arc.both_ways ? "" : "e," + pos(route.curve.points[3]);
    const double head = arc.both_ways ? 0 : arc.mark >= Mark::answer ? 9 : 6;
    for (const Point& p : route.curve.stopping_short(head).points) path += ' ' + pos(p);
    dot += fmt::format("v{} -> v{} [{}][label=\"\",pos=\"{}\"];\n", arc.tail, arc.head,
                       labelled_arc(arc), path);
    if (shows_label(drawing, arc) && !arc.label.empty()) {
      labels += fmt::format("l{} [{},pos=\"{}\"];\n", i, backed_label(arc), pos(route.label));
    }
  }
  return dot + labels;
}

std::string labelled_graph(const GraphDrawing& drawing) {
  const bool layered = drawing.places.empty() && drawing.arcs.size() <= most_layered_arcs;
  return layered ? layered_graph(drawing) : routed_graph(drawing);
}

// The new number of each vertex, or no_vertex.
std::vector<Vertex> kept_vertices(const GraphDrawing& drawing,
                                  const std::vector<Vertex>& most_wanted) {
  std::vector<std::vector<Vertex>> neighbours(drawing.vertices.size());
  for (const DrawnArc& arc : drawing.arcs) {
    neighbours[arc.tail].push_back(arc.head);
    neighbours[arc.head].push_back(arc.tail);
  }
  std::vector<Vertex> number(drawing.vertices.size(), no_vertex);
  std::vector<Vertex> kept;
  const auto keep = [&](Vertex v) {
    if (number[v] != no_vertex || kept.size() == most_drawn_vertices) return;
    number[v] = static_cast<Vertex>(kept.size());
    kept.push_back(v);
  };
  std::ranges::for_each(most_wanted, keep);
  for (std::size_t i = 0; i < kept.size(); ++i) std::ranges::for_each(neighbours[kept[i]], keep);
  for (Vertex v = 0; v < std::ssize(number); ++v) keep(v);
  return number;
}

}  // namespace

void cut_to_size(GraphDrawing& drawing) {
  const Int vertices = std::ssize(drawing.vertices);
  const Int arcs = std::ssize(drawing.arcs);
  if (drawing.vertices.size() <= most_drawn_vertices && drawing.arcs.size() <= most_drawn_arcs)
    return;
  const std::vector<Vertex> number = kept_vertices(drawing, drawing.most_wanted);
  std::vector<DrawnVertex> kept(std::min(number.size(), most_drawn_vertices));
  std::vector<std::array<double, 2>> places(std::ssize(drawing.places) == vertices ? kept.size()
                                                                                   : 0);
  for (Vertex v = 0; v < vertices; ++v) {
    if (number[v] == no_vertex) continue;
    kept[number[v]] = std::move(drawing.vertices[v]);
    if (!places.empty()) places[number[v]] = drawing.places[v];
  }
  drawing.places = std::move(places);
  drawing.vertices = std::move(kept);
  std::erase_if(drawing.arcs, [&](const DrawnArc& arc) {
    return number[arc.tail] == no_vertex || number[arc.head] == no_vertex;
  });
  std::ranges::stable_sort(drawing.arcs, std::greater<>(), &DrawnArc::mark);
  drawing.arcs.resize(std::min(drawing.arcs.size(), most_drawn_arcs));
  for (DrawnArc& arc : drawing.arcs) {
    arc.tail = number[arc.tail];
    arc.head = number[arc.head];
  }
  drawing.legend.push_back(fmt::format("Only {} of {} vertices and {} of {} arcs are drawn.",
                                       grouped(std::ssize(drawing.vertices)), grouped(vertices),
                                       grouped(std::ssize(drawing.arcs)), grouped(arcs)));
}

std::string graph_picture(const GraphDrawing& drawing) {
  return fmt::format(
      "digraph pram {{\ngraph [label={},labelloc=t,labeljust=l,fontname=Helvetica,pad=0.3,"
      "outputorder=edgesfirst];\n{}}}\n",
      heading(drawing), drawing.has_labels() ? labelled_graph(drawing) : dotted_graph(drawing));
}

}  // namespace pram::viz
