// The failure oracles and all second paths. They share a file, since their glue is the same.
#include <cmath>

#include <pram/lab/catalog/execute.hpp>
#include <pram/lab/catalog/load_graph.hpp>
#include <pram/lab/topics/apsp/jobs.hpp>
#include <pram/lab/topics/replacement/jobs.hpp>
#include <pram/lab/topics/sensitivity/instances.hpp>
#include <pram/lab/topics/sensitivity/jobs.hpp>
#include <pram/lab/topics/sensitivity/reference.hpp>
#include <pram/lab/topics/tradeoffs/sssp_choice.hpp>

namespace pram::lab {
namespace {

enum class Oracle { a, b, c };

bool is_printed(const Job& job) {
  return job.choice("variant") == "printed";
}

double oversampling_of(const Job& job) {
  return static_cast<double>(job.parameter("oversampling")) / 100;
}

// hub-apsp gets the depth that the theorem allows; among searches, the least that is efficient.
std::optional<HubOptions> all_pairs_of(const Job& job, Oracle kind) {
  if (job.choice("apsp") != "hub-apsp") return std::nullopt;
  if (kind == Oracle::a) return HubOptions{.d = least_efficient_d(job)};
  return HubOptions{.d = kind == Oracle::b ? 1 : std::min(job.parameter("h"), job.input.n())};
}

OracleOptions options_of(const Job& job, Oracle kind) {
  return {is_printed(job) ? OracleVariant::printed : OracleVariant::repaired, oversampling_of(job),
          all_pairs_of(job, kind)};
}

// Sums reach so many paths' weight, or those of hub-apsp 2 (d + 1).
int bits_for_paths(const Job& job, Oracle kind, long double paths) {
  const Index d = all_pairs_of(job, kind).value_or(HubOptions{}).d;
  return perturbed_bits(job.input, std::max(paths, 2 * static_cast<long double>(d + 1)));
}

// A search has up to so many vertices, and arcs of up to three paths' weight.
int bits_for_searches(const Job& job, Index vertices) {
  return bits_for_paths(job, Oracle::a, 2 * static_cast<long double>(vertices + 1));
}

// A sum that matters has four paths, and a hub's walk that outgrows the word counts as infinite. As
// printed, each of the log_1.5 n extensions may double a wrong value.
int bits_for_hubs(const Job& job, Oracle kind, OracleVariant variant) {
  const auto n = static_cast<long double>(job.input.n());
  return bits_for_paths(job, kind, variant == OracleVariant::printed ? 8 * n * n : 8);
}

template <Machine M, class W>
std::vector<Int128> unload_distances(const Array<M, Distance<W>>& distances) {
  std::vector<Int128> words;
  for (const Distance<W>& distance : unload(distances)) {
    words.push_back(distance.finite() ? distance.weight().word() : unreachable);
  }
  return words;
}

Execution run_oracle(const Job& job, const Engine& engine, Oracle kind) {
  const std::vector<Query> queries = queries_of(job);
  const std::vector<ArcId> positions = failed_positions(job.input, queries);
  const Index n = job.input.n();
  const int bits = kind == Oracle::a ? bits_for_searches(job, n * detail::dso::slots_per_path(n))
                                     : bits_for_hubs(job, kind, options_of(job, kind).variant);
  return execute_with_bits(bits, engine, [&]<Machine M, class Word>(M& m, Word) -> Answer {
    struct Posed {
      Vertex from;
      Vertex to;
      ArcId failed;
    };
    const auto graph = load_graph<Weight<M, Word>>(m, *job.input.graph);
    const auto posed = load(m, "queries", std::ssize(queries), [&](Index i) {
      return Posed{queries[i].from, queries[i].to, positions[i]};
    });
    const auto distances = m.run([&] {
      const auto oracle =
          kind == Oracle::a   ? dso_a(m, graph, chosen_sssp<M, Word>(job), all_pairs_of(job, kind))
          : kind == Oracle::b ? dso_b(m, graph, options_of(job, kind))
                              : dso_c(m, graph, job.parameter("h"), options_of(job, kind));
      m.observe("oracle cells", oracle.cells());
      return tabulate(m, "answers", posed.size(), [&](Index i) {
        const Posed query = posed[i];
        return m.phase("query",
                       [&] { return oracle.distance(query.from, query.to, query.failed); });
      });
    });
    return OracleAnswer{queries, unload_distances(distances)};
  });
}

enum class SecondPaths { by_searches, by_oracle };

Execution run_second_paths(const Job& job, const Engine& engine, SecondPaths method) {
  const bool by_oracle = method == SecondPaths::by_oracle;
  const int bits = by_oracle ? bits_for_hubs(job, Oracle::b, OracleVariant::repaired)
                             : bits_for_searches(job, job.input.n());
  return execute_with_bits(bits, engine, [&]<Machine M, class Word>(M& m, Word) -> Answer {
    const auto graph = load_graph<Weight<M, Word>>(m, *job.input.graph);
    return SecondPathsAnswer{{unload_distances(m.run([&] {
      if (by_oracle) {
        const OracleOptions options{.oversampling = oversampling_of(job),
                                    .all_pairs = all_pairs_of(job, Oracle::b)};
        return all_second_paths(m, dso_b(m, graph, options));
      }
      const bool by_queue = job.choice("form") == "queue";
      return all_second_paths(m, graph, chosen_sssp<M, Word>(job),
                              by_queue ? SecondPathForm::queue : SecondPathForm::jumping,
                              all_pairs_of(job, Oracle::a));
    }))}};
  });
}

Parameter all_pairs_parameter(const std::string& usual) {
  return {.name = "apsp",
          .summary =
              "all-pairs distances by " + usual + " (the default), or by hub-apsp as in the paper",
          .choices = {{usual}, {"hub-apsp", Model::crcw_common}}};
}

Parameter oversampling_parameter() {
  return {.name = "oversampling",
          .summary =
              "sampling density: any g vertices hold about this times log n hubs; less saves work "
              "and risks depth (3)",
          .fallback = [](const Job&) -> Int { return 300; },
          .decimals = 2};
}

std::vector<Parameter> hub_parameters(std::vector<Parameter> first) {
  first.push_back({.name = "variant",
                   .summary = "repaired, or printed, which can answer too little (repaired)",
                   .choices = {{"repaired"}, {"printed"}}});
  first.push_back(oversampling_parameter());
  first.push_back(all_pairs_parameter("sampling"));
  return first;
}

// Where mnh = n³/h.
Int balanced_hops(const Job& job) {
  const auto n = static_cast<double>(job.input.n());
  const double arcs = std::max(static_cast<double>(job.input.m()), n);
  return std::max<Int>(2, static_cast<Int>(std::ceil(n / std::sqrt(arcs))));
}

double memory_with_hubs(const Job& job) {
  return oracle_memory(job) + hub_table_memory(job);
}

double memory_of_tradeoff(const Job& job) {
  if (!is_printed(job)) return memory_with_hubs(job);
  const auto n = static_cast<double>(job.input.n());
  const double subgraphs = 15 * std::min(n, static_cast<double>(job.parameter("h"))) * std::log2(n);
  return 2 * oracle_memory(job) + subgraphs * 16 * (n * n + static_cast<double>(job.input.m()));
}

std::string remark_on_edges(const Job& job) {
  if (job.input.graph->twins.empty() || given_queries(job) == nullptr) return "";
  return "a query fails one direction of an edge; for both, ask each and take the larger answer";
}

std::string remark_on_hubs(const Job& job) {
  if (is_printed(job)) return "the printed construction can answer too small a distance";
  return remark_on_edges(job);
}

const std::string repair =
    "Lemma 6 is unsound on oracles with a limit on hops. The default applies it once, to exact "
    "distances from tables of sampled hubs, and relaxes until nothing changes, so that it is "
    "always right; variant=printed keeps the paper's chain of extensions. "
    "All pairs come from Bellman-Ford and Lemma 5's sampling, unless apsp=hub-apsp.";

const std::string purpose =
    "Tables that tell the distance between any two vertices when any one arc fails, in a few "
    "reads. ";

const Registration dso_a_entry({
    .name = "dso-a",
    .summary = "the Bernstein-Karger oracle, from Õ(n) single-source searches",
    .source = oracles_paper + ", Theorem 1",
    .departures =
        "The search is `sssp`; the theorem's depth needs one of depth n^(1/2 + o(1)), which "
        "the default is not. Weights are perturbed to make shortest paths unique. Range "
        "maxima come from a sparse table. The printed query is corrected. All pairs come from n "
        "searches, unless apsp=hub-apsp.",
    .problem = failure_oracle_problem,
    .model = Model::crew,
    .work = "Õ(n) searches",
    .depth = "3 searches + Õ(1)",
    .weights = Weights::non_negative,
    .parameters = sssp_parameters("dijkstra", {all_pairs_parameter("searches")}),
    .run = [](const Job& job, const Engine& engine) { return run_oracle(job, engine, Oracle::a); },
    .verify = verify_oracle,
    .memory = oracle_memory,
    .remark = remark_on_edges,
    .story = purpose + "Single-source searches fill them.",
});

const Registration dso_b_entry({
    .name = "dso-b",
    .summary = "the same oracle in polylogarithmic depth",
    .source = oracles_paper + ", Theorem 2",
    .departures = repair,
    .problem = failure_oracle_problem,
    .model = Model::crew,
    .work = "Õ(n³)",
    .depth = "Õ(1)",
    .weights = Weights::non_negative,
    .parameters = hub_parameters({}),
    .run = [](const Job& job, const Engine& engine) { return run_oracle(job, engine, Oracle::b); },
    .verify = verify_oracle,
    .memory = memory_with_hubs,
    .remark = remark_on_hubs,
    .story = purpose + "Paths that double in length, joined at sampled hubs, fill them.",
});

const Registration dso_c_entry({
    .name = "dso-c",
    .summary = "the same oracle, trading work for depth",
    .source = oracles_paper + ", Theorem 3",
    .departures = repair + " The default needs no Lemma 7. The printed variant searches that "
                           "lemma's subgraphs by Bellman-Ford, for work Õ(mnh²).",
    .problem = failure_oracle_problem,
    .model = Model::crew,
    .work = "Õ(mnh + n³/h)",
    .depth = "Õ(h)",
    .weights = Weights::non_negative,
    .parameters = hub_parameters({{.name = "h",
                                   .summary = "rounds of Bellman-Ford (⌈n / √m⌉, at least 2)",
                                   .fallback = balanced_hops}}),
    .run = [](const Job& job, const Engine& engine) { return run_oracle(job, engine, Oracle::c); },
    .verify = verify_oracle,
    .memory = memory_of_tradeoff,
    .remark = remark_on_hubs,
    .story =
        purpose +
        "They are filled by h rounds of Bellman-Ford, and through sampled hubs for longer paths.",
});

const Registration second_paths_entry({
    .name = "all-second-paths",
    .summary = "second simple paths of all pairs, from 2n single-source searches",
    .source = oracles_paper + ", Theorem 10A",
    .departures = "By default pointer jumping replaces Algorithm 3's queue, and with it the depth "
                  "Õ(n); form=queue is that algorithm with three slips corrected. All pairs come "
                  "from n runs of `sssp`, unless apsp=hub-apsp.",
    .problem = second_paths_problem,
    .model = Model::crew,
    .work = "2n searches + Õ(mn)",
    .depth = "2 searches + Õ(1)",
    .weights = Weights::non_negative,
    .parameters = sssp_parameters(
        "dijkstra", {{.name = "form",
                      .summary = "jumping, or the paper's queue, of depth O(n log n) (jumping)",
                      .choices = {{"jumping"}, {"queue"}}},
                     all_pairs_parameter("searches")}),
    .run =
        [](const Job& job, const Engine& engine) {
          return run_second_paths(job, engine, SecondPaths::by_searches);
        },
    .verify = verify_second_paths,
    .memory = [](const Job& job) { return oracle_memory(job) / 4; },
});

const Registration second_paths_dso_entry({
    .name = "all-second-paths-dso",
    .summary = "second simple paths of all pairs, from the queries of dso-b",
    .source = oracles_paper + ", Theorem 10B",
    .departures = "The oracle is the repaired dso-b.",
    .problem = second_paths_problem,
    .model = Model::crew,
    .work = "Õ(n³)",
    .depth = "Õ(1)",
    .weights = Weights::non_negative,
    .parameters = {oversampling_parameter(), all_pairs_parameter("sampling")},
    .run =
        [](const Job& job, const Engine& engine) {
          return run_second_paths(job, engine, SecondPaths::by_oracle);
        },
    .verify = verify_second_paths,
    .memory = memory_with_hubs,
});

}  // namespace
}  // namespace pram::lab
