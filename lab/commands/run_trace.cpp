#include <pram/lab/commands/run_trace.hpp>

#include <set>

#include <pram/lab/support/atomic_file.hpp>
#include <pram/lab/support/installation.hpp>
#include <pram/traces/recorder.hpp>
#include <pram/viz/wording.hpp>

namespace pram::lab {
namespace {

// What lets a trace speak in the input's and the program's own words.
void add_words(traces::RecorderOptions& options, const Input& input) {
  try {
    options.source_folder = installation().include / "pram";
  } catch (const BadInput&) {
    options.source_folder.clear();  // a program without its headers still records
  }
  if (!input.graph) return;
  const InputGraph& graph = *input.graph;
  // The other columns have scales of their own, and a trace cannot tell their numbers from weights.
  const auto fits = [&](const Column& other) {
    return other.empty() || other.scale() == graph.weights.scale();
  };
  if (fits(graph.transit) && fits(graph.capacities) && fits(graph.lower_bounds) &&
      fits(graph.supplies)) {
    options.decimals = graph.weights.scale();
  }
  if (graph.vertex_count() > traces::small_run) return;
  for (Vertex v = 0; v < graph.vertex_count(); ++v) options.labels.push_back(graph.labels[v]);
}

}  // namespace

void TraceRequest::declare(Command& command) {
  command.option({"--trace", "FILE", "record the run for `pram trace`"}, file);
  command.option({"--trace-detail", "LEVEL", "operations, strands or phases (strands)"}, detail);
  command.option({"--trace-phase", "NAME", "record this phase alone"}, phase);
}

void TraceRequest::require_consistent() const {
  if (file.empty() && !(detail.empty() && phase.empty())) {
    throw BadInput("--trace-detail and --trace-phase need --trace FILE");
  }
  if (!detail.empty()) traces::parse_detail(detail);
  for (const char* ending : {".svg", ".png", ".pdf", ".dot", ".html"}) {
    if (!file.ends_with(ending)) continue;
    throw BadInput("--trace writes JSON; `pram trace render TRACE -o " + file + "` then draws it");
  }
}

Execution TraceRequest::record(const RunResult& result, InspectorOptions inspection) const {
  traces::RecorderOptions options{.title = title_of(result), .only_phase = phase};
  if (!detail.empty()) options.detail = traces::parse_detail(detail);
  add_words(options, result.job.input);
  AtomicFile out(file);
  const auto recorder = traces::make_recorder(out.stream(), options);
  inspection.observer = recorder.get();
  Execution execution;
  try {
    execution = result.algorithm.run(result.job, inspection);
  } catch (const CheckFailed&) {
    recorder->finish(std::nullopt);
    out.commit();
    throw;
  }
  recorder->finish(execution.report.cost);
  out.commit();
  return execution;
}

void require_distinct(const std::vector<std::string>& paths) {
  std::set<std::filesystem::path> seen;
  for (const std::string& path : paths) {
    if (path.empty()) continue;
    std::error_code unresolved;
    const auto resolved =
        std::filesystem::weakly_canonical(std::filesystem::absolute(path), unresolved);
    if (!unresolved && !seen.insert(resolved).second) {
      throw BadInput(path + " is named twice, and writing to it would lose what it holds");
    }
  }
}

std::string title_of(const RunResult& result) {
  std::string title = result.algorithm.name + " on " + viz::last_part(result.job.input.origin);
  for (const Setting& setting : result.job.parameters) {
    title += ", " + setting.name + " = " + setting.text;
  }
  return title;
}

}  // namespace pram::lab
