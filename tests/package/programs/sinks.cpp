// A whole topic from outside the project: a problem, a kind of answer with its drawing, a
// reference, a family and an entry. sinks.json is its claim.
#include <algorithm>

#include <pram/algorithms/primitives/pack.hpp>
#include <pram/lab/catalog/answer_writers.hpp>
#include <pram/lab/catalog/drawing.hpp>
#include <pram/lab/inputs/draft.hpp>
#include <pram/lab/registry.hpp>

namespace pram::lab {
namespace {

struct SinksAnswer {
  std::vector<Vertex> sinks;

  bool operator==(const SinksAnswer&) const = default;
  void json(JsonWriter& out) const { out.field("sinks", out.labels(sinks)); }
  void csv(CsvWriter& out) const {
    out.row({"sink"});
    for (const Vertex v : sinks) out.row({out.label(v)});
  }
  std::string summary(const SummaryWriter&) const {
    return std::to_string(sinks.size()) + " sinks";
  }
};

void draw_sinks(const Job&, const Answer& answer, viz::GraphDrawing& drawing) {
  for (const Vertex v : answer.as<SinksAnswer>().sinks) drawing.vertices[v].note = "dead end";
}

constexpr Problem sinks_problem{.name = "dead ends", .family = "fan", .draw = draw_sinks};

Execution run_sinks(const Job& job, const Engine& engine) {
  return execute(engine, [&](auto& m) {
    const auto offsets = load(m, "offsets", row_order(*job.input.graph).offsets);
    const std::vector<Index> sinks = unload(m.run([&] {
      return positions_where(m, job.input.n(),
                             [&](Index v) { return offsets[v] == offsets[v + 1]; });
    }));
    return SinksAnswer{{sinks.begin(), sinks.end()}};
  });
}

void verify_sinks(const Job& job, const Answer& answer) {
  SinksAnswer wanted;
  for (Vertex v = 0; v < job.input.n(); ++v) {
    if (std::ranges::count(job.input.graph->tails, v) == 0) wanted.sinks.push_back(v);
  }
  if (answer != wanted) throw CheckFailed("these are not the sinks");
}

void build_fan(Draft& draft) {
  draft.start_graph(draft.n(), draft.n() - 1);
  for (Index v = 1; v < draft.n(); ++v) draft.add_arc(0, v);
}

const FamilyRegistration fan({.name = "fan",
                              .summary = "arcs out of one vertex",
                              .build = build_fan});
const Registration sinks_entry(
    {.name = "sinks", .problem = sinks_problem, .run = run_sinks, .verify = verify_sinks});

}  // namespace
}  // namespace pram::lab
