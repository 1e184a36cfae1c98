// What the entries of the tradeoffs and of their applications share.
#pragma once

#include <pram/algorithms/tradeoffs/tradeoff_parameters.hpp>
#include <pram/lab/catalog/job.hpp>

namespace pram::lab {

inline const std::string tradeoffs_paper =
    "Karczmarz, Nadara and Sokołowski, \"Strongly Polynomial Parallel Work-Depth Tradeoffs for "
    "Directed SSSP\"";

inline const std::string story_of_near_lists =
    "Shortest paths, t vertices a step. Now and then each vertex lists t vertices near it. A path "
    "to one of the next t cannot run past such a list, so a step searches only H: the source's "
    "neighbours and their lists. Ringed vertices, whose lists cannot be trusted, join H in the "
    "same way. A heavy vertex is one on p lists, and is put on no more.";

Tradeoff tradeoff_of(const Job& job);

// ⌊(x / y^y_exponent)^(1/root)⌋, but at least `least`; exact, so the same on every machine.
struct RootOf {
  Int x;
  Int y = 1;
  int y_exponent = 1;
  int root;
  Int least = 1;

  Int value() const;
};

// The l and p of Theorem 1.1.
Int dense_steps(Index n, Int t);
Int dense_heaviness(Index n, Int l);

struct NearListRoom {
  Index vertices;
  Index out_degree;  // of the graph that the runs search
};

// For the lists, the queues of t visits, and one vertex's (t + 1)² paths.
double near_list_bytes(const Job& job, NearListRoom room);

Index largest_out_degree(const InputGraph& graph);

// The t that a theorem covers, and the section whose bounds hold for any t.
struct TheoremRange {
  const char* theorem;
  const char* limit;
  Int largest_t;
  const char* section;
};

// For Algorithm::remark; empty while t is in the range.
std::string range_remark(const Job& job, const TheoremRange& range);

}  // namespace pram::lab
