#include <algorithm>
#include <ostream>

#include <fmt/core.h>

#include <pram/lab/commands/run_result.hpp>
#include <pram/viz/wording.hpp>

namespace pram::lab {
namespace {

constexpr Index items_shown = 12;

using viz::grouped;

// A label may hold control characters, which must not reach a terminal.
std::string printable(const std::string& text) {
  std::string safe;
  for (const char letter : text) {
    const auto code = static_cast<unsigned char>(letter);
    safe += code < 0x20 || code == 0x7f ? fmt::format("\\x{:02x}", code) : std::string(1, letter);
  }
  return safe;
}

template <std::invocable<Index> Item>
std::string abridged(Index size, const char* separator, const Item& item) {
  std::string text;
  for (Index i = 0; i < size; ++i) {
    if (i > 0) text += separator;
    if (i == items_shown - 1 && size > items_shown) {
      text.append("...").append(separator);
      i = size - 1;
    }
    text += item(i);
  }
  return text;
}

class AnswerSummary {
 public:
  explicit AnswerSummary(const RunResult& result) : job_(result.job), target_(result.target) {}

  std::string operator()(const SequenceAnswer& answer) const {
    const Index size = std::ssize(answer.values);
    const auto value = [&](Index i) { return decimal_text(answer.values[i], answer.scale); };
    if (size == 0) return "no values";
    return abridged(size, " ", value) +
           (size > items_shown ? fmt::format(" ({} values)", size) : "");
  }

  std::string operator()(const SingleSourceAnswer& answer) const {
    std::string text =
        fmt::format("from {}: {}", label(job_.source), totals(answer.distances, "vertices"));
    if (!target_) return text;
    std::vector<Vertex> path{*target_};
    while (answer.parents[path.back()] != no_vertex && std::ssize(path) <= job_.input.n()) {
      path.push_back(answer.parents[path.back()]);
    }
    std::reverse(path.begin(), path.end());
    return text + to_target(answer.distances[*target_]) +
           (path.size() > 1 ? " along " + walk(path) : "");
  }

  std::string operator()(const AllPairsAnswer& answer) const {
    const Index row = job_.source * job_.input.n();
    return totals(answer.matrix, "pairs") +
           (target_ ? to_target(answer.matrix[row + *target_]) : "");
  }

  std::string operator()(const NegativeCycleAnswer& answer) const {
    return "negative cycle " + walk(answer.cycle) + " -> " + label(answer.cycle.front());
  }

 private:
  std::string label(Vertex v) const { return printable(job_.input.graph->labels[v]); }
  std::string weight(Int128 scaled) const {
    return decimal_text(scaled, job_.input.graph->weights.scale());
  }
  std::string walk(const std::vector<Vertex>& vertices) const {
    return abridged(std::ssize(vertices), " -> ", [&](Index i) { return label(vertices[i]); });
  }
  std::string to_target(Int128 distance) const {
    return fmt::format("\n{:12}{} to {}: {}", "", label(job_.source), label(*target_),
                       distance == unreachable ? "unreachable" : weight(distance));
  }

  std::string totals(const std::vector<Int128>& distances, const char* things) const {
    Int reached = 0;
    Int128 sum = 0;
    Int128 farthest = 0;
    bool overflowed = false;
    for (const Int128 distance : distances) {
      if (distance == unreachable) continue;
      ++reached;
      overflowed = overflowed || __builtin_add_overflow(sum, distance, &sum);
      farthest = std::max(farthest, distance);
    }
    return fmt::format("reached {} of {} {}, largest distance {}{}", reached, distances.size(),
                       things, weight(farthest), overflowed ? "" : ", sum " + weight(sum));
  }

  const Job& job_;
  std::optional<Vertex> target_;
};

void row(std::ostream& out, std::string_view heading, std::string_view text) {
  out << fmt::format("{:12}{}\n", heading, text);
}

void print_report(std::ostream& out, const Report& report) {
  const Cost& cost = report.cost;
  row(out, "work", grouped(cost.work));
  row(out, "depth", grouped(cost.depth));
  row(out, "span", grouped(cost.span));
  if (cost.additions + cost.comparisons > 0) {
    row(out, "weights",
        fmt::format("{} additions, {} comparisons", grouped(cost.additions),
                    grouped(cost.comparisons)));
  }
  row(out, "memory", grouped(cost.peak_cells) + " cells at the peak");
  std::size_t width = 0;
  for (const PhaseCost& phase : report.phases) width = std::max(width, phase.name.size());
  const auto percent = [](Int part, Int whole) {
    return whole == 0 ? 0 : 100 * static_cast<double>(part) / static_cast<double>(whole);
  };
  for (const PhaseCost& phase : report.phases) {
    row(out, &phase == report.phases.data() ? "phases" : "",
        fmt::format("{:{}} {:5.1f}% of work {:5.1f}% of depth", phase.name, width,
                    percent(phase.work, cost.work), percent(phase.depth, cost.depth)));
  }
  for (const Observed& seen : report.observed) {
    row(out, &seen == report.observed.data() ? "observed" : "",
        seen.min == seen.max ? fmt::format("{} = {}", seen.name, seen.max)
                             : fmt::format("{} = {}..{}", seen.name, seen.min, seen.max));
  }
}

}  // namespace

void print_summary(std::ostream& out, const RunResult& result) {
  const Input& input = result.job.input;
  out << fmt::format("{} ({}) on {}: n = {}", result.algorithm.name,
                     name_of(result.algorithm.model), printable(input.origin), input.n());
  if (input.graph) out << ", m = " << input.m();
  for (const Setting& setting : result.job.parameters)
    out << ", " << setting.name << " = " << setting.value;
  out << '\n';

  row(out, "answer", std::visit(AnswerSummary(result), result.answer()));
  if (result.sim) {
    print_report(out, result.sim->report);
    row(out, "simulator", fmt::format("{:.3f} s", result.sim->seconds));
  }
  if (result.native) {
    row(out, "threads",
        fmt::format("{:.3f} s on {}", result.native->seconds, result.native->threads));
  }
  if (result.checked) row(out, "model", fmt::format("keeps to {}", name_of(*result.checked)));
  if (result.agreement) row(out, "engines", *result.agreement ? "agree" : "DISAGREE");
  if (result.verified) row(out, "reference", *result.verified ? "agrees" : "DISAGREES");
}

}  // namespace pram::lab
