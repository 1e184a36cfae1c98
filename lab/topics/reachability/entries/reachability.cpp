// bfs, shortcut-reachability and scc, which are compiled together.
#include <pram/lab/catalog/execute.hpp>
#include <pram/lab/topics/reachability/instances.hpp>
#include <pram/lab/topics/reachability/jobs.hpp>
#include <pram/lab/topics/reachability/reference.hpp>

namespace pram::lab {
namespace {

template <class Solve>
Execution run_from_sources(const Job& job, const Engine& engine, const Solve& solve) {
  return execute(engine, [&](auto& m) -> Answer {
    const auto graph = load_digraph(m, *job.input.graph);
    const auto sources = load(m, "sources", sources_of(job));
    return ReachedAnswer{unload(m.run([&] { return solve(m, graph, sources); }))};
  });
}

Execution run_bfs(const Job& job, const Engine& engine) {
  return run_from_sources(job, engine, [](auto& m, const auto& graph, const auto& sources) {
    return bfs(m, graph, sources);
  });
}

Execution run_shortcuts(const Job& job, const Engine& engine) {
  const Shortcutting shortcutting =
      job.choice("radii") == "random" ? Shortcutting::on : Shortcutting::fixed_radii;
  return run_from_sources(job, engine, [&](auto& m, const auto& graph, const auto& sources) {
    return shortcut_reachability(m, graph, sources, shortcutting);
  });
}

Execution run_scc(const Job& job, const Engine& engine) {
  const Shortcutting shortcutting =
      job.choice("reachability") == "shortcut" ? Shortcutting::on : Shortcutting::off;
  return execute(engine, [&](auto& m) -> Answer {
    const auto graph = load_digraph(m, *job.input.graph);
    return ComponentsAnswer{unload(m.run([&] { return scc(m, graph, shortcutting); }))};
  });
}

void verify_from_sources(const Job& job, const Answer& answer) {
  verify_reached(*job.input.graph, sources_of(job), answer.as<ReachedAnswer>());
}

void verify_bfs(const Job& job, const Answer& answer) {
  verify_from_sources(job, answer);
  verify_nearest(*job.input.graph, sources_of(job), answer.as<ReachedAnswer>());
}

double shortcut_memory(const Job& job) {
  return bytes_per_shortcut * likely_shortcuts(*job.input.graph, sources_of(job));
}

double scc_memory(const Job& job) {
  if (job.choice("reachability") == "plain") return 0;
  return 2 * bytes_per_shortcut * likely_shortcuts(*job.input.graph, {job.source});
}

const Registration bfs_entry({
    .name = "bfs",
    .summary = "breadth-first search from one source or several, a level in each round",
    .problem = reachability_problem,
    .model = Model::crcw_combining,
    .work = "O(n + m)",
    .depth = "O(h log m) for h levels",
    .parameters = {sources_parameter()},
    .run = run_bfs,
    .verify = verify_bfs,
    .draw = draw_reached,
    .story = "Breadth-first search finds what the sources reach, a whole level in each round.",
});

const Registration shortcut_entry({
    .name = "shortcut-reachability",
    .summary = "breadth-first search that adds shortcuts from random pivots when it runs deep",
    .source = "Jambulapati, Liu and Sidford, \"Parallel Reachability in Almost Linear Work and "
              "Square Root Depth\"",
    .departures =
        "Simpler than the paper's, and without its proof of near-linear work: a pivot searches the "
        "input graph to a random radius of about sqrt(n) hops on every level, with no recursion on "
        "fringes. A pass is made only after 3 sqrt(n) rounds of search. The first stops at "
        "8 sqrt(n) pivots, and each starts with twice the pivots of the last, which is what bounds "
        "the depth.",
    .problem = reachability_problem,
    .model = Model::crcw_combining,
    .work = "O(m log^2 n) a pass as measured; not proved",
    .depth = "O(sqrt(n) log^3 n)",
    .parameters = {sources_parameter(),
                   {.name = "radii",
                    .summary = "random, or fixed to see what that costs on the family rim (random)",
                    .choices = {{"random"}, {"fixed"}}}},
    .family = "path",
    .run = run_shortcuts,
    .verify = verify_from_sources,
    .memory = shortcut_memory,
    .draw = draw_reached,
});

const Registration scc_entry({
    .name = "scc",
    .summary =
        "strongly connected components by searches from random vertices, in doubling batches",
    .source = "Blelloch, Gu, Shun and Sun, \"Parallelism in Randomized Incremental Algorithms\"",
    .departures =
        "A part splits by the exact set of searches that reach a vertex, compared by a random sum. "
        "The shortcuts are those of shortcut-reachability, and so lack a proof of near-linear "
        "work; all batches share them, and a batch that runs over 3 sqrt(n) rounds is repeated "
        "after a further pass.",
    .problem = components_problem,
    .model = Model::crcw_combining,
    .work = "O(m log n) arcs searched, shortcuts included",
    .depth = "O(sqrt(n) log^3 n); O(n log^2 n) if plain",
    .parameters = {{.name = "reachability",
                    .summary = "shortcut or plain (shortcut)",
                    .choices = {{"shortcut"}, {"plain"}}}},
    .family = "path",
    .run = run_scc,
    .verify = verify_components,
    .memory = scc_memory,
    .draw = draw_components,
});

}  // namespace
}  // namespace pram::lab
