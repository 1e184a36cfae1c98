#include <pram/lab/topics/planar/reference.hpp>

#include <algorithm>
#include <map>
#include <numeric>
#include <set>

#include <fmt/core.h>
#include <boost/graph/bellman_ford_shortest_paths.hpp>
#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/graph/dijkstra_shortest_paths_no_color_map.hpp>

#include <pram/lab/catalog/answer_writers.hpp>
#include <pram/lab/topics/apsp/reference.hpp>
#include <pram/lab/topics/primitives/answers.hpp>
#include <pram/lab/topics/replacement/reference.hpp>
#include <pram/lab/topics/sssp/reference.hpp>

namespace pram::lab {
namespace {

constexpr std::size_t most_leaf_arcs = 48;  // eight nodes with three edges, each of two arcs

struct PricedLength {
  Int128 value;
};

using PricedGraph =
    boost::compressed_sparse_row_graph<boost::directedS, boost::no_property, PricedLength>;

struct PricedArcs {
  std::vector<std::pair<std::size_t, std::size_t>> ends;
  std::vector<PricedLength> lengths;

  void add(Index tail, Index head, Int128 length) {
    ends.emplace_back(tail, head);
    lengths.push_back({length});
  }
  PricedGraph graph(std::size_t n) const {
    return {boost::edges_are_unsorted_multi_pass, ends.begin(), ends.end(), lengths.begin(), n};
  }
};

// Johnson's prices: w(uv) + price[u] - price[v] is never negative.
std::vector<Int128> johnson_prices(const InputGraph& input) {
  PricedArcs arcs;
  for (Index i = 0; i < input.arc_count(); ++i)
    arcs.add(input.tails[i], input.heads[i], input.weights[i]);
  PricedGraph graph = arcs.graph(input.vertex_count());
  std::vector<Int128> prices(input.vertex_count());
  if (boost::bellman_ford_shortest_paths(
          graph, input.vertex_count(),
          boost::weight_map(boost::get(&PricedLength::value, graph)).distance_map(prices.data()))) {
    return prices;
  }
  throw CheckFailed("the reference finds a negative cycle, and the answer has none");
}

struct AllTargetsSettled {};

struct TargetWatcher : boost::default_dijkstra_visitor {
  std::set<std::size_t>* waiting;
  std::vector<std::size_t>* touched;

  void discover_vertex(std::size_t v, const PricedGraph&) const { touched->push_back(v); }
  void examine_vertex(std::size_t v, const PricedGraph&) const {
    waiting->erase(v);
    if (waiting->empty()) throw AllTargetsSettled{};
  }
};

// Dijkstra's algorithm, which goes no further than it must.
class TargetSearch {
 public:
  TargetSearch(const PricedArcs& arcs, std::size_t n)
      : graph_(arcs.graph(n)), labels_(n, unreachable) {}

  // Right at the targets, until the next search.
  const std::vector<Int128>& from(std::size_t source, std::set<std::size_t> targets) {
    for (const std::size_t v : std::exchange(touched_, {})) labels_[v] = unreachable;
    labels_[source] = 0;
    try {
      boost::dijkstra_shortest_paths_no_color_map_no_init(
          graph_, source, boost::dummy_property_map(), labels_.data(),
          boost::get(&PricedLength::value, graph_), boost::get(boost::vertex_index, graph_),
          std::less<>(), std::plus<>(), unreachable, Int128{0},
          TargetWatcher{{}, &targets, &touched_});
    } catch (const AllTargetsSettled&) {
      return labels_;
    }
    return labels_;
  }

 private:
  PricedGraph graph_;
  std::vector<Int128> labels_;
  std::vector<std::size_t> touched_;
};

bool names_negative_cycle(const Job& job, const Answer& answer) {
  if (answer.find<NegativeCycleAnswer>() == nullptr) return false;
  verify_all_pairs(job, answer);
  return true;
}

void verify_piece_tree(const InputGraph& graph, const std::vector<ExternalPiece>& pieces) {
  std::vector<ArcId> all(graph.arc_count());
  std::iota(all.begin(), all.end(), 0);
  if (pieces.empty() || pieces[0].arcs != all || pieces[0].parent >= 0) {
    throw CheckFailed("the first piece is not the whole graph");
  }
  std::vector<std::vector<ArcId>> below(pieces.size());
  for (Index i = std::ssize(pieces) - 1; i >= 0; --i) {
    const auto& [parent, arcs, vertices, matrix] = pieces[i];
    std::ranges::sort(below[i]);
    below[i].erase(std::unique(below[i].begin(), below[i].end()), below[i].end());
    if (below[i].empty() ? arcs.size() > most_leaf_arcs || !std::ranges::is_sorted(arcs)
                         : below[i] != arcs) {
      throw CheckFailed(fmt::format("piece {} is neither small nor the union of its children", i));
    }
    if (i == 0) break;
    if (parent < 0 || parent >= i)
      throw CheckFailed(fmt::format("piece {} has no earlier parent", i));
    below[parent].insert(below[parent].end(), arcs.begin(), arcs.end());
  }
}

std::map<Vertex, Index> arc_ends_by_vertex(const InputGraph& graph,
                                           const std::vector<ArcId>& arcs) {
  std::map<Vertex, Index> ends;
  for (const ArcId arc : arcs) {
    ++ends[graph.tails[arc]];
    ++ends[graph.heads[arc]];
  }
  return ends;
}

void verify_external_matrix(const Job& job, const std::vector<Int128>& prices,
                            const std::vector<ExternalPiece>& pieces, Index i) {
  const InputGraph& graph = *job.input.graph;
  const ExternalPiece& piece = pieces[i];
  const ExternalPiece& parent = pieces[piece.parent];
  std::map<Vertex, std::size_t> numbers;
  const auto number = [&](Vertex v) { return numbers.emplace(v, numbers.size()).first->second; };
  std::set<std::size_t> targets;
  for (const Vertex v : piece.vertices) targets.insert(number(v));

  PricedArcs outside;
  const auto add = [&](Vertex u, Vertex v, Int128 weight) {
    const auto tail = static_cast<Index>(number(u));
    if (weight != unreachable)
      outside.add(tail, static_cast<Index>(number(v)), weight + prices[u] - prices[v]);
  };
  for (const ArcId arc : parent.arcs) {
    if (!std::ranges::binary_search(piece.arcs, arc))
      add(graph.tails[arc], graph.heads[arc], graph.weights[arc]);
  }
  for (Index cell = 0; const Vertex u : parent.vertices) {
    for (const Vertex v : parent.vertices) add(u, v, parent.matrix[cell++]);
  }

  TargetSearch search(outside, numbers.size());
  const SummaryWriter words(job);
  for (Index cell = 0; const Vertex u : piece.vertices) {
    const std::vector<Int128>& found = search.from(number(u), targets);
    for (const Vertex v : piece.vertices) {
      const Int128 priced = found[number(v)];
      const Int128 wanted = priced == unreachable ? priced : priced - prices[u] + prices[v];
      if (const Int128 given = piece.matrix[cell++]; given != wanted) {
        throw CheckFailed(fmt::format(
            "outside piece {} the distance from {} to {} is {}, but the answer has {}", i,
            words.label(u), words.label(v), words.weight(wanted), words.weight(given)));
      }
    }
  }
}

}  // namespace

void verify_external_distances(const Job& job, const Answer& answer) {
  if (names_negative_cycle(job, answer)) return;
  const InputGraph& graph = *job.input.graph;
  const std::vector<Int128> prices = johnson_prices(graph);
  const std::vector<ExternalPiece>& pieces = answer.as<ExternalDistancesAnswer>().pieces;
  verify_piece_tree(graph, pieces);
  const std::map<Vertex, Index> degrees = arc_ends_by_vertex(graph, pieces[0].arcs);
  for (Index i = 0; i < std::ssize(pieces); ++i) {
    std::vector<Vertex> shared;
    for (const auto& [v, ends] : arc_ends_by_vertex(graph, pieces[i].arcs)) {
      if (ends < degrees.at(v)) shared.push_back(v);
    }
    if (pieces[i].vertices != shared || pieces[i].matrix.size() != shared.size() * shared.size()) {
      throw CheckFailed(fmt::format(
          "piece {} has no matrix on the vertices that it shares with the other arcs", i));
    }
    if (i > 0) verify_external_matrix(job, prices, pieces, i);
  }
}

void verify_arc_cycles(const Job& job, const Answer& answer) {
  if (names_negative_cycle(job, answer)) return;
  const InputGraph& graph = *job.input.graph;
  const std::vector<Int128> prices = johnson_prices(graph);
  const std::vector<Int128>& weights = answer.as<ArcCyclesAnswer>().weights;
  if (std::ssize(weights) != graph.arc_count())
    throw CheckFailed("the answer does not have one weight for each arc");
  PricedArcs arcs;  // prices change no cycle's weight
  std::vector<std::vector<ArcId>> into(graph.vertex_count());
  for (ArcId arc = 0; arc < graph.arc_count(); ++arc) {
    const Vertex u = graph.tails[arc];
    const Vertex v = graph.heads[arc];
    arcs.add(u, v, graph.weights[arc] + prices[u] - prices[v]);
    into[v].push_back(arc);
  }
  TargetSearch search(arcs, into.size());
  const SummaryWriter words(job);
  for (Vertex v = 0; v < graph.vertex_count(); ++v) {
    std::set<std::size_t> tails;
    for (const ArcId arc : into[v]) tails.insert(graph.tails[arc]);
    const std::vector<Int128>& found = search.from(v, std::move(tails));
    for (const ArcId arc : into[v]) {
      const Int128 back = found[graph.tails[arc]];
      const Int128 wanted = back == unreachable ? back : back + arcs.lengths[arc].value;
      if (weights[arc] == wanted) continue;
      throw CheckFailed(fmt::format(
          "the lightest cycle through the arc from {} to {} weighs {}, but the answer has {}",
          words.label(graph.tails[arc]), words.label(v), words.weight(wanted),
          words.weight(weights[arc])));
    }
  }
}

void verify_replacement_or_cycle(const Job& job, const Answer& answer) {
  if (answer.find<NegativeCycleAnswer>() != nullptr) return verify_single_source(job, answer);
  verify_replacement_paths(job, answer);
}

void verify_stepped_labels(const Job& job, const Answer& answer) {
  const Column& labels = job.second().sequence;
  const Index b = labels.size();
  const std::vector<Int>& found = answer.as<SequenceAnswer>().values;
  if (std::ssize(found) != b) {
    throw CheckFailed(fmt::format("the answer has {} labels for {} rows", found.size(), b));
  }
  std::vector<Int128> least(b);
  for (Index v = 0; v < b; ++v) least[v] = labels[v];
  for (Index cell = 0; cell < b * b; ++cell) {
    least[cell % b] = std::min(least[cell % b], labels[cell / b] + job.input.sequence[cell]);
  }
  for (Index v = 0; v < b; ++v) {
    if (found[v] == least[v]) continue;
    throw CheckFailed(fmt::format("label {} is {}, and reading its whole column gives {}", v + 1,
                                  decimal_text(found[v], labels.scale()),
                                  decimal_text(least[v], labels.scale())));
  }
}

}  // namespace pram::lab
