#include <pram/lab/topics/ratio/answers.hpp>

#include <numeric>

#include <fmt/core.h>

#include <pram/lab/catalog/answer_writers.hpp>
#include <pram/viz/graph_drawing.hpp>

namespace pram::lab {
namespace {

// Multiplies a positive number in decimal digits by a one-digit factor.
void multiply_digits(std::string& digits, int factor) {
  int carry = 0;
  for (auto digit = digits.rbegin(); digit != digits.rend(); ++digit) {
    carry += (*digit - '0') * factor;
    *digit = static_cast<char>('0' + carry % 10);
    carry /= 10;
  }
  if (carry > 0) digits.insert(0, 1, static_cast<char>('0' + carry));
}

// numerator / denominator · 10^exponent, whose terms need not fit in 128 bits.
std::string lowest_terms(Int128 numerator, Int128 denominator, int exponent) {
  if (numerator == 0) return "0";
  const Int128 common = std::gcd(numerator, denominator);
  const Int128 magnitude = numerator < 0 ? -numerator : numerator;
  std::string growing = decimal_text((exponent > 0 ? magnitude : denominator) / common, 0);
  Int128 shrinking = (exponent > 0 ? denominator : magnitude) / common;
  for (int i = 0; i < 2 * std::abs(exponent); ++i) {
    const int prime = i % 2 == 0 ? 2 : 5;
    if (shrinking % prime == 0) {
      shrinking /= prime;
    } else {
      multiply_digits(growing, prime);
    }
  }
  const std::string above = exponent > 0 ? growing : decimal_text(shrinking, 0);
  const std::string below = exponent > 0 ? decimal_text(shrinking, 0) : growing;
  return (numerator < 0 ? "-" : "") + above + (below == "1" ? "" : '/' + below);
}

std::vector<Vertex> tails_along(const InputGraph& graph, const std::vector<ArcId>& arcs) {
  std::vector<Vertex> tails;
  tails.reserve(arcs.size());
  for (const ArcId arc : arcs) tails.push_back(graph.tails[arc]);
  return tails;
}

}  // namespace

std::string ratio_text(const InputGraph& graph, const CycleTotals& totals) {
  if (totals.transit == 0) return "none";
  return lowest_terms(totals.cost, totals.transit, graph.transit.scale() - graph.weights.scale());
}

void RatioCycleAnswer::json(JsonWriter& out) const {
  const InputGraph& graph = *out.job().input.graph;
  if (cycle.empty()) {
    for (const char* name : {"ratio", "cycle", "cycle_arcs", "potential"}) out.field(name, "null");
  } else {
    out.field("ratio", json_number(ratio_text(graph, totals)));
    out.field("cycle", out.labels(tails_along(graph, cycle)));
    out.list("cycle_arcs", std::ssize(cycle),
             [&](Index i) { return std::to_string(cycle[i] + 1); });
    out.by_label("potential", [&](Index v) {
      return json_number(lowest_terms(potential[v], totals.transit, -graph.weights.scale()));
    });
  }
  if (!history) return;
  out.list("history", std::ssize(*history), [&](Index i) {
    const RatioRecord& record = (*history)[i];
    return fmt::format(R"({{"arcs":{},"ratio":{}}})", record.arcs,
                       json_number(ratio_text(graph, record.totals)));
  });
}

void RatioCycleAnswer::csv(CsvWriter& out) const {
  const InputGraph& graph = *out.job().input.graph;
  out.row({"from", "to", "cost", "transit"});
  for (const ArcId arc : cycle) {
    out.row({out.label(graph.tails[arc]), out.label(graph.heads[arc]),
             out.weight(graph.weights[arc]),
             decimal_text(transit_of(graph, arc), graph.transit.scale())});
  }
}

std::string RatioCycleAnswer::summary(const SummaryWriter& words) const {
  if (cycle.empty()) return "no cycle";
  const InputGraph& graph = *words.job().input.graph;
  std::string text =
      fmt::format("ratio {}: cost {} in time {} along {}", ratio_text(graph, totals),
                  words.weight(totals.cost), decimal_text(totals.transit, graph.transit.scale()),
                  words.round_trip(tails_along(graph, cycle)));
  if (graph.transit.empty()) {
    text.append(summary_break).append("every transit time is 1; --transit NAME reads them");
  }
  if (!history) return text;
  return text + fmt::format("{}the first cycle closed with arc {}, and this one with arc {}",
                            summary_break, history->front().arcs, history->back().arcs);
}

void draw_ratio_cycle(const Job& job, const Answer& answer, viz::GraphDrawing& drawing) {
  const InputGraph& graph = *job.input.graph;
  const auto& found = answer.as<RatioCycleAnswer>();
  for (Index arc = 0; arc < graph.transit.size(); ++arc) {
    drawing.arcs[arc].label += " / " + decimal_text(graph.transit[arc], graph.transit.scale());
  }
  for (const ArcId arc : found.cycle) {
    drawing.arcs[arc].mark = drawing.vertices[graph.tails[arc]].mark = viz::Mark::highlight;
  }
  drawing.legend = {found.cycle.empty() ? "There is no cycle."
                                        : "Orange and heavy: a cycle of the least ratio, " +
                                              ratio_text(graph, found.totals) + "."};
  if (!graph.transit.empty() && drawing.has_labels()) {
    drawing.legend.emplace_back("Arcs show cost / transit time.");
  }
}

}  // namespace pram::lab
