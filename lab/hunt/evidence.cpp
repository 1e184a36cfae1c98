#include <pram/lab/hunt/evidence.hpp>

#include <array>
#include <cerrno>
#include <sstream>

#include <fmt/core.h>

#include <pram/lab/catalog/drawing.hpp>
#include <pram/lab/experiments/formula_shape.hpp>
#include <pram/lab/inputs/read.hpp>
#include <pram/lab/inputs/text/words.hpp>
#include <pram/lab/inputs/write.hpp>
#include <pram/lab/support/atomic_file.hpp>
#include <pram/viz/graphviz.hpp>
#include <pram/viz/plots/plot.hpp>
#include <pram/viz/wording.hpp>

namespace pram::lab::hunt {
namespace {

struct Written {
  std::string text;
  std::string format;  // for --format, if `run` would not know it
};

// In the format that the file's name stands for, if `run` then reads the very same input.
Written written(const std::vector<Part>& parts, const InputKind& kind, const std::string& file,
                std::vector<std::string>& notes) {
  const std::string own = text_of(parts, kind);
  const Input input = input_of(parts, kind, "the input");
  const auto reads_back = [&](const std::string& text) {
    try {
      const Input read = read_text(text, file, {.kind = kind});
      for (Vertex v = 0; read.graph && v < read.n(); ++v) {
        if (read.graph->labels[v] != std::to_string(v + 1)) return false;
      }
      return text_of(parts_of(read), kind) == text_of(parts_of(input), kind);
    } catch (const BadInput&) {
      return false;
    }
  };
  try {
    if (const auto format = written_format("", file); format != WrittenFormat::dimacs) {
      std::ostringstream out;
      write_input(out, input, format);
      if (reads_back(out.str())) return {out.str()};
      throw BadInput("it would be read as another input");
    }
  } catch (const BadInput&) {
    if (parts[0].is_graph()) {
      notes.push_back(file + " is in DIMACS, as no format of that name holds this graph exactly");
    }
  }
  if (reads_back(own)) return {own};
  return {own, parts[0].is_graph() ? "dimacs" : parts[0].form == Part::Form::letters ? "text" : ""};
}

std::string options_that_show(const Find& find) {
  const Outcome& outcome = find.trial.outcome;
  if (outcome.fault == Fault::none || outcome.fault == Fault::answer) return "";
  if (outcome.fault == Fault::work && outcome.stage != Stage::shuffled) {
    return fmt::format(" --engine sim --max-work {}", find.limits.work);
  }
  switch (outcome.stage) {
    case Stage::threads:
      return " --check --threads 1";
    case Stage::simulator:
      return " --threads 1";
    case Stage::shuffled:
      return fmt::format(" --shuffle {} --threads 1", find.trial.specimen.seed) +
             (outcome.fault == Fault::work ? fmt::format(" --max-work {}", find.limits.work) : "");
    case Stage::reference:
      return "";
    default:
      return is_limit(outcome.fault) ? " --engine sim" : " --check";
  }
}

std::string command_for(const Quarry& quarry, const Find& find, const std::string& file,
                        const std::string& format) {
  // The program as it was called, which need not be pram, or on the path.
  std::string line = shell_word(program_invocation_name) +
                     program_words().substr(std::string_view("pram").size()) + " run " +
                     shell_word(quarry.algorithm().name) + ' ' +
                     shell_word(file.starts_with('-') ? "./" + file : file);
  const auto add = [&](const char* option, const std::string& value) {
    if (!value.empty()) line += fmt::format(" {} {}", option, shell_word(value));
  };
  const Specimen& specimen = find.trial.specimen;
  add("--format", format);
  add("--source", find.request.source);
  add("--target", find.request.target);
  for (const std::string& setting : find.request.settings) add("--set", setting);
  add("--seed", specimen.seed == 1 ? "" : std::to_string(specimen.seed));
  line += options_that_show(find);
  const Fault fault = find.trial.outcome.fault;
  if (fault == Fault::time) return fmt::format("timeout {:.0f} {}", find.limits.seconds, line);
  if (fault != Fault::memory) return line;
  return fmt::format("(ulimit -d {}; {})", find.limits.mebibytes << 10, line);
}

viz::GraphDrawing drawing_for(const Quarry& quarry, const Find& find) {
  const Specimen& specimen = find.trial.specimen;
  const Part& part = specimen.parts[0];
  const Problem::Ends ends = quarry.algorithm().problem.ends;
  viz::GraphDrawing drawing{.title = quarry.algorithm().name};
  for (const std::string& setting : find.request.settings) drawing.title += ", " + setting;
  const std::string description = description_of(quarry, find);
  for (const std::string_view word :
       words_of(std::string_view(description).substr(0, description.find('\n')))) {
    if (drawing.legend.empty() || drawing.legend.back().size() + word.size() > 60) {
      drawing.legend.emplace_back(word);
    } else {
      drawing.legend.back().append(" ").append(word);
    }
  }
  for (Index v = 0; v < part.vertices; ++v) {
    viz::DrawnVertex& vertex = drawing.vertices.emplace_back();
    vertex.name = std::to_string(v + 1);
    if (v == specimen.source && (ends != Problem::Ends::none || v > 0)) vertex.note = "source";
    if (ends == Problem::Ends::source_and_target &&
        v == (specimen.target == unset ? part.vertices - 1 : specimen.target)) {
      vertex.note += vertex.note.empty() ? "target" : ", target";
    }
    vertex.terminal = !vertex.note.empty();
    if (!part.supplies.empty() && part.supplies[v] != 0) {
      vertex.note += fmt::format("{}supply {}", vertex.terminal ? ", " : "", part.supplies[v]);
    }
  }
  for (const Edge& edge : part.edges) {
    std::string label = decimal_text(edge.weight, part.scale);
    if (part.has_transit) label += fmt::format(" / {}", edge.transit);
    if (part.has_capacities) label += fmt::format(" [{}, {}]", edge.lower, edge.capacity);
    drawing.arcs.push_back({static_cast<Vertex>(edge.tail), static_cast<Vertex>(edge.head), label,
                            viz::Mark::plain, part.undirected});
  }
  if (part.has_transit) drawing.legend.emplace_back("Arcs show weight / transit time.");
  if (part.has_capacities) drawing.legend.emplace_back("Arcs show cost [least flow, capacity].");
  viz::cut_to_size(drawing);
  return drawing;
}

// A missing tool must not cost the hunt its result.
std::string save_picture(const std::string& file, detail::FunctionRef<std::string()> draw,
                         std::vector<std::string>& notes) try {
  write_file(file, draw());
  return file;
} catch (const std::runtime_error& error) {
  notes.push_back(fmt::format("{} is not drawn: {}", file, error.what()));
  return "";
}

bool is_plain_file(const std::string& file) {
  return !std::filesystem::exists(file) || std::filesystem::is_regular_file(file);
}

std::string fault_text(const Find& find) {
  const Outcome& outcome = find.trial.outcome;
  const std::string_view place = where(outcome.stage);
  switch (outcome.fault) {
    case Fault::answer:
      return "a wrong answer: " + outcome.message;
    case Fault::engines:
      return fmt::format("the engines disagree: {}", outcome.message);
    case Fault::error:
      return fmt::format("the run stops {}: {}", place, outcome.message);
    case Fault::crash:
      return fmt::format("a crash {}: {}", place, outcome.message);
    case Fault::work:
      return fmt::format("the run has not ended after {} units of work",
                         viz::grouped(find.limits.work));
    case Fault::time:
      return fmt::format("the run has not ended {}, where it made no progress for {:.0f} s", place,
                         find.limits.seconds);
    case Fault::memory:
      return fmt::format("the run needs more than {} MiB {}", find.limits.mebibytes, place);
    default:
      return outcome.message;
  }
}

}  // namespace

std::string number_text(double value) {
  const bool is_whole = std::abs(value) < 1e15 && (value == std::round(value) || value >= 1000);
  return is_whole ? viz::grouped(std::llround(value)) : fmt::format("{:.4g}", value);
}

std::string kind_of(const Quarry& quarry, const Find& find) {
  constexpr std::array<std::string_view, 11> names{"",         "",         "answer", "engines",
                                                   "conflict", "conflict", "error",  "crash",
                                                   "endless",  "endless",  "memory"};
  return std::string(find.aim ? name_of(quarry.goal())
                              : names[static_cast<std::size_t>(find.trial.outcome.fault)]);
}

std::string description_of(const Quarry& quarry, const Find& find) {
  if (!find.aim) return fault_text(find);
  const auto [value, limit] = find.trial.outcome.readings[*find.aim];
  if (quarry.is_cost()) {
    std::string cost = quarry.cost_name() + ' ' + number_text(value);
    if (quarry.bound() == nullptr) return cost;
    return fmt::format("{}, which is {} times the bound {}", cost, number_text(value / limit),
                       notation_of(quarry.bound()->formula.text()));
  }
  const Lemma& lemma = quarry.lemma(*find.aim);
  return fmt::format("{}: {} {} {} {}, with {} against {}", lemma.name,
                     notation_of(lemma.quantity.text()), lemma.is_upper ? "≤" : "≥",
                     notation_of(lemma.limit.text()), find.is_broken ? "fails" : "holds",
                     number_text(value), number_text(limit));
}

void require_writable(const std::string& file) {
  if (file == "-") throw BadInput("-o needs a file, which the command that shows a find can name");
  if (lower_case(file).ends_with(".gz")) written_format("", file);
  if (is_plain_file(file) || std::filesystem::is_directory(file)) const AtomicFile trial(file);
}

Evidence save(const Quarry& quarry, const Find& find, const std::string& file,
              std::vector<std::string>& notes) {
  const std::vector<Part>& parts = find.trial.specimen.parts;
  const auto [text, format] = written(parts, quarry.algorithm().input_kind(), file, notes);
  write_file(file, text);
  Evidence evidence{.file = file, .command = command_for(quarry, find, file, format)};
  if (!parts[0].is_graph() || !is_plain_file(file)) return evidence;
  const viz::GraphDrawing drawing = drawing_for(quarry, find);
  if (!find.is_broken && !drawing.has_labels()) return evidence;
  const auto draw = [&] {
    return viz::render_dot(viz::graph_picture(drawing), viz::PictureFormat::svg);
  };
  evidence.picture = save_picture(file + ".svg", draw, notes);
  return evidence;
}

std::string save_plot(const Quarry& quarry, const Result& result, const std::string& beside,
                      std::vector<std::string>& notes) {
  if (result.costs.empty() || !is_plain_file(beside)) return "";
  viz::PlotSeries worst{.label = "the worst found", .colour = 1};
  viz::PlotSeries typical{.label = "the same with other seeds", .colour = 2};
  viz::PlotSeries usual;
  viz::PlotSeries worst_bound{.stroke = viz::Stroke::dashed, .colour = 1};
  viz::PlotSeries usual_bound{.stroke = viz::Stroke::dashed};
  // A bound has no constant, so it gets the one that meets the family at its largest size.
  double constant = 1;
  for (const CostAtSize& cost : result.costs) {
    if (cost.usual.value > 0) constant = cost.usual.value / cost.usual.limit;
  }
  const auto add = [](viz::PlotSeries& series, Index n, double y) {
    series.points.push_back({static_cast<double>(n), y, y, y});
  };
  bool bounds_differ = false;
  for (const CostAtSize& cost : result.costs) {
    const Reading& reading = cost.worst.outcome.readings[0];
    add(worst, cost.worst.specimen.n(), reading.value);
    if (cost.seeds.is_randomised) add(typical, cost.worst.specimen.n(), cost.seeds.median_value);
    add(worst_bound, cost.worst.specimen.n(), constant * reading.limit);
    bounds_differ = bounds_differ || !(std::abs(reading.limit / cost.usual.limit - 1) < 1e-9);
    if (!cost.usual.exists()) continue;
    usual.label = "the family " + cost.usual_recipe.substr(0, cost.usual_recipe.find(':'));
    add(usual, cost.usual_n, cost.usual.value);
    add(usual_bound, cost.usual_n, constant * cost.usual.limit);
  }
  viz::Plot plot{.title = quarry.claim() != nullptr ? quarry.claim()->id : quarry.algorithm().name,
                 .x_label = "n",
                 .y_label = quarry.cost_name(),
                 .series = {worst}};
  if (!typical.points.empty()) plot.series.push_back(typical);
  if (!usual.points.empty()) plot.series.push_back(usual);
  if (quarry.bound() != nullptr) {
    const std::string& formula = quarry.bound()->formula.text();
    const bool is_sum = formula.find_first_of("+-") != std::string::npos;
    const std::string label =
        number_text(constant) + " · " + notation_of(is_sum ? '(' + formula + ')' : formula);
    usual_bound.label = label + (bounds_differ ? " on the family" : "");
    worst_bound.label = label + " on the worst";
    if (!usual.points.empty()) plot.series.push_back(usual_bound);
    if (bounds_differ) plot.series.push_back(worst_bound);
  }
  if (!viz::has_points(plot)) return "";
  return save_picture(
      beside + ".plot.svg", [&] { return viz::draw(plot, viz::PlotFormat::svg); }, notes);
}

}  // namespace pram::lab::hunt
