#include <pram/lab/commands/run_story.hpp>

#include <algorithm>

#include <fmt/core.h>

#include <pram/lab/commands/run_trace.hpp>
#include <pram/lab/support/atomic_file.hpp>
#include <pram/viz/graphviz.hpp>
#include <pram/viz/story/story.hpp>
#include <pram/viz/wording.hpp>

namespace pram::lab {
namespace {

using pram::detail::OfferedFrame;
using pram::detail::Stroke;

constexpr Index frames_on_a_sheet = 12;
constexpr Index most_frames = 200;

// Keeps the first frames, the last, and ever fewer of those between.
class FrameCollector : public pram::detail::Audience {
 public:
  explicit FrameCollector(const InputGraph& graph) : graph_(graph), notes_(graph.vertex_count()) {}

  void take(const OfferedFrame& offered) override {
    OfferedFrame frame = offered;
    if (frame.keeps_notes) add_last_notes(frame);
    std::ranges::fill(notes_, "");
    for (const Stroke& stroke : frame.strokes) {
      require_in_input(stroke);
      if (stroke.target == Stroke::Target::vertex && stroke.kind == Stroke::Kind::write) {
        notes_[stroke.first] = stroke.text;
      }
    }
    if (std::ssize(frames) > 3 * most_frames) stride_ *= 2;
    std::erase_if(frames, [&](const viz::graphs::NumberedFrame& kept) {
      return kept.number > most_frames && kept.number % stride_ != 0;
    });
    frames.push_back({++offered_, std::move(frame)});
  }

  std::string text_of(StoryWords::Kind kind, Int128 number) const override {
    if (kind == StoryWords::Kind::weight) return decimal_text(number, graph_.weights.scale());
    if (kind == StoryWords::Kind::amount) {
      return decimal_text(number, std::max({graph_.lower_bounds.scale(), graph_.capacities.scale(),
                                            graph_.supplies.scale()}));
    }
    require_below(static_cast<Index>(number), graph_.vertex_count(), "vertex");
    return viz::shortened(graph_.drawn_name(static_cast<Vertex>(number)), 20);
  }

  std::vector<viz::graphs::NumberedFrame> frames;

 private:
  void add_last_notes(OfferedFrame& frame) const {
    std::vector<Stroke> strokes;
    strokes.reserve(notes_.size() + frame.strokes.size());
    for (Index v = 0; v < std::ssize(notes_); ++v) {
      strokes.push_back({.first = v, .kind = Stroke::Kind::write, .text = notes_[v]});
    }
    strokes.insert(strokes.end(), frame.strokes.begin(), frame.strokes.end());
    frame.strokes = std::move(strokes);
  }

  void require_in_input(const Stroke& stroke) const {
    if (stroke.target == Stroke::Target::input_arc) {
      return require_below(stroke.first, graph_.arc_count(), "arc");
    }
    require_below(stroke.first, graph_.vertex_count(), "vertex");
    require_below(stroke.head, graph_.vertex_count(), "vertex");
  }

  void require_below(Index number, Index count, const char* noun) const {
    if (0 <= number && number < count) return;
    throw CheckFailed(fmt::format("frame {} of the story names {} {}, and the input's are 0 to {}",
                                  offered_ + 1, noun, number, count - 1));
  }

  const InputGraph& graph_;
  std::vector<std::string> notes_;
  Index offered_ = 0;
  Index stride_ = 1;
};

[[noreturn]] void refuse_story(const Algorithm& algorithm, const std::string& why) {
  std::string tellers;
  for (const Algorithm& other : algorithms()) {
    if (!other.story.empty()) tellers += (tellers.empty() ? "" : ", ") + other.name;
  }
  throw BadInput(fmt::format(
      "{} has no story{}\n  these have one: {}\n  to add one, call m.story(graph, [&](auto& frame) "
      "{{ ... }}) after each round; see the manual's stories.md",
      algorithm.name, why, tellers));
}

std::string why_no_frames(const Algorithm& algorithm, const FrameCollector& collector) {
  if (collector.in_parallel_loops > 0) return ": its frames are all offered inside parallel loops";
  if (collector.on_other_graphs > 0)
    return ": its frames are all about other graphs than the input";
  return algorithm.story.empty() ? "" : " on this input, where it ends before its first frame";
}

// With the parameters that were given, or that the idea speaks of.
std::string story_title(const RunResult& result, const Request& request) {
  Job job = result.job;
  std::erase_if(job.parameters, [&](const Setting& own) {
    const auto sets_it = [&](const std::string& given) {
      return given.starts_with(own.name + '=');
    };
    return std::ranges::none_of(request.settings, sets_it) &&
           (own.is_word() ||
            result.algorithm.story.find(' ' + own.name + ' ') == std::string::npos);
  });
  return title_of({result.algorithm, job});
}

viz::graphs::Story story_without_frames(const RunResult& result, const Request& request) {
  const InputGraph& graph = *result.job.input.graph;
  const Algorithm& algorithm = result.algorithm;
  viz::graphs::Story story{.title = story_title(result, request),
                           .idea = algorithm.story.empty() ? algorithm.summary : algorithm.story,
                           .places = graph.places,
                           .work = result.sim->report.cost.work,
                           .depth = result.sim->report.cost.depth};
  for (Vertex v = 0; v < graph.vertex_count(); ++v) story.names.push_back(graph.drawn_name(v));
  for (ArcId arc = 0; arc < graph.arc_count(); ++arc) {
    story.arcs.push_back({graph.tails[arc], graph.heads[arc], graph.weights[arc],
                          decimal_text(graph.weights[arc], graph.weights.scale()),
                          graph.twins.empty() ? no_arc : graph.twins[arc]});
  }
  return story;
}

}  // namespace

void StoryRequest::declare(Command& command) {
  command.option({"--story", "FILE", "draw the graph round by round (.html, .svg, .pdf, .png)"},
                 file);
  command.option({"--story-frames", "N", "at most so many frames (12, and 200 for .html)"}, frames,
                 1);
}

void StoryRequest::require_tellable(const Algorithm& algorithm) const {
  if (file.empty() && frames) throw BadInput("--story-frames needs --story FILE");
  if (file.empty()) return;
  if (frames > most_frames)
    throw BadInput(fmt::format("--story-frames is at most {}", most_frames));
  const std::string ending = std::filesystem::path(file).extension();
  if (ending != ".html" && ending != ".svg" && ending != ".pdf" && ending != ".png") {
    throw BadInput("cannot tell what to write to '" + file +
                   "': the endings of a story are .html, .svg, .pdf, .png");
  }
  if (!InputKind::graph.admits(algorithm.input_kind().first())) {
    refuse_story(algorithm, ", which is drawn on a graph: it takes " +
                                algorithm.input_kind().description() +
                                "; --trace and `pram trace render` draw its run");
  }
  // Its subroutines may offer frames, but those would not explain it.
  const bool built_in = std::string_view(algorithm.site.file).starts_with("lab/topics/");
  if (built_in && algorithm.story.empty()) refuse_story(algorithm, "");
}

void StoryRequest::require_small(const Input& input) const {
  if (file.empty()) return;
  if (input.second && input.second->graph) {
    throw BadInput("--story draws one graph, and this input has two");
  }
  const InputGraph& graph = *input.graph;
  const Index lines = graph.twins.empty() ? graph.arc_count() : graph.arc_count() / 2;
  if (graph.vertex_count() <= viz::graphs::most_story_vertices &&
      lines <= viz::graphs::most_story_arcs)
    return;
  throw BadInput(fmt::format(
      "{} is too large for a story: it has {} vertices and {} arcs, and a frame holds {} and {}; "
      "take a smaller graph, or --draw for the answer alone",
      input.origin, viz::grouped(graph.vertex_count()), viz::grouped(graph.arc_count()),
      viz::graphs::most_story_vertices, viz::graphs::most_story_arcs));
}

void StoryRequest::tell(const RunResult& result, const Request& request) const {
  if (file.empty()) return;
  FrameCollector collector(*result.job.input.graph);
  const Execution told = result.algorithm.run(result.job, InspectorOptions{.seed = result.seed});
  if (collector.frames.empty()) {
    refuse_story(result.algorithm, why_no_frames(result.algorithm, collector));
  }
  if (told.report.cost != result.sim->report.cost || !(told.answer == result.sim->answer)) {
    throw CheckFailed(
        "with its story, the run has another answer or cost; a frame may read the algorithm's "
        "arrays and variables, but not change them");
  }
  viz::graphs::Story story = story_without_frames(result, request);
  story.frames = std::move(collector.frames);
  const bool is_page = file.ends_with(".html");
  viz::graphs::fold(story, frames.value_or(is_page ? most_frames : frames_on_a_sheet));
  write_file(file, is_page                  ? viz::graphs::story_page(story)
                   : file.ends_with(".svg") ? viz::graphs::story_sheet_svg(story)
                                            : viz::render_dot(viz::graphs::story_sheet_dot(story),
                                                              viz::picture_format(file)));
}

}  // namespace pram::lab
