#include <pram/algorithms/bmssp/bmssp.hpp>
#include <pram/lab/topics/sssp/jobs.hpp>

namespace pram::lab {
namespace {

// FindPivots extends a path by up to k arcs, which may lead through other copies of its vertices.
constexpr int headroom = 1 + detail::RecursionShape::largest_k / 2;

Execution run(const Job& job, const Engine& engine) {
  const BmsspParameters parameters{.k = job.parameter("k"), .t = job.parameter("t")};
  return run_single_source<Width{.headroom = headroom}>(
      job, engine,
      [&](auto& m, const auto& graph) { return bmssp(m, graph, job.source, parameters); });
}

const Registration entry({
    .name = "bmssp",
    .summary = "sequential, and never sorts the vertices by distance",
    .source = "Duan, Mao, Mao, Shu and Yin, \"Breaking the Sorting Barrier for Directed "
              "Single-Source Shortest Paths\", Theorem 1.1",
    .departures = "A vertex has a copy for each end of an arc, not for each neighbour; loops are "
                  "dropped, and an arc between copies costs no addition. Pull gathers M + 1 values "
                  "from each sequence, and the last block of D₁ stays when it is empty. Vertices "
                  "that a recursive call completes leave the queue, and a call whose queue is "
                  "empty returns B.",
    .problem = Problem::single_source,
    .model = Model::erew,
    .work = "O(n + m log^(2/3) m)",
    .depth = "O(n + m log^(2/3) m)",
    .weights = Weights::non_negative,
    .parameters = {{.name = "k",
                    .summary = "Bellman-Ford steps in FindPivots, up to 256 (⌊log^(1/3)(2m + 1)⌋)",
                    .fallback = [](const Job& job) -> Int {
                      return detail::recursion_shape(job.input.m()).k;
                    }},
                   {.name = "t",
                    .summary = "a call has about 2^t parts (⌊log^(2/3)(2m + 1)⌋)",
                    .fallback = [](const Job& job) -> Int {
                      return detail::recursion_shape(job.input.m()).t;
                    }}},
    .run = run,
    .verify = verify_single_source,
    .story =
        "Shortest paths without sorting the vertices by distance: a recursion makes them final in "
        "batches. First a few Bellman-Ford steps search on from a batch. That is enough for a "
        "vertex that reaches few others, so only the rest, the pivots, go into the recursion.",
});

}  // namespace
}  // namespace pram::lab
