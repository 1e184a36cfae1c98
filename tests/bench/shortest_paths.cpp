// stepping and repeated-squaring on two threads, against Boost.Graph.
#include <algorithm>

#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/graph/dijkstra_shortest_paths.hpp>
#include <boost/graph/floyd_warshall_shortest.hpp>

#include <pram/lab/topics/apsp/answers.hpp>
#include <pram/lab/topics/sssp/answers.hpp>
#include <pram/tests/bench/harness.hpp>

namespace pram::bench {
namespace {

struct Length {
  std::int32_t value;
};

using BoostGraph =
    boost::compressed_sparse_row_graph<boost::directedS, boost::no_property, Length,
                                       boost::no_property, std::uint32_t, std::uint32_t>;

BoostGraph boost_graph(const lab::InputGraph& input) {
  std::vector<std::pair<std::uint32_t, std::uint32_t>> ends(input.arc_count());
  std::vector<Length> lengths(input.arc_count());
  for (Index i = 0; i < input.arc_count(); ++i) {
    ends[i] = {input.tails[i], input.heads[i]};
    lengths[i] = {static_cast<std::int32_t>(input.weights[i])};
  }
  return {boost::edges_are_unsorted_multi_pass, ends.begin(), ends.end(), lengths.begin(),
          static_cast<std::uint32_t>(input.vertex_count())};
}

template <class Kind>
Kind answer_of(std::string_view name, const lab::Input& input) {
  const lab::Algorithm& algorithm = lab::find_algorithm(name);
  return algorithm.run(lab::make_job(algorithm, input), ThreadsOptions{})
      .answer.template as<Kind>();
}

// Both sides give distances and parents.
void compare_stepping(const std::string& recipe, Target target) {
  const lab::Input input = generated(recipe);
  const BoostGraph graph = boost_graph(*input.graph);
  const auto wanted = answer_of<lab::SingleSourceAnswer>("stepping", input).distances;
  const Trial dijkstra = [&] {
    std::vector<std::int32_t> distances(input.n());
    std::vector<std::uint32_t> parents(input.n());
    std::vector<boost::default_color_type> colours(input.n());
    const auto index = get(boost::vertex_index, graph);
    const auto map = [&](auto& values) {
      return boost::make_iterator_property_map(values.data(), index);
    };
    const double seconds = timed([&] {
      boost::dijkstra_shortest_paths(graph, 0U, map(parents), map(distances),
                                     get(&Length::value, graph), index, std::less(), std::plus(),
                                     std::numeric_limits<std::int32_t>::max(), 0,
                                     boost::default_dijkstra_visitor(), map(colours));
    });
    require_same(std::ranges::equal(distances, wanted), "stepping");
    return seconds;
  };
  compare("`stepping`, " + recipe + ", 2 threads ÷ Boost Dijkstra",
          catalog_trial("stepping", input, ThreadsOptions{.threads = 2}), dijkstra, target);
}

void compare_squaring() {
  const lab::Input input = generated("complete:n=1000");
  const BoostGraph graph = boost_graph(*input.graph);
  const auto wanted = answer_of<lab::AllPairsAnswer>("repeated-squaring", input).matrix;
  const Trial floyd_warshall = [&] {
    std::vector matrix(input.n(), std::vector<std::int32_t>(input.n()));
    const double seconds = timed([&] {
      boost::floyd_warshall_all_pairs_shortest_paths(graph, matrix,
                                                     boost::weight_map(get(&Length::value, graph)));
    });
    for (Index u = 0; u < input.n(); ++u) {
      require_same(std::equal(matrix[u].begin(), matrix[u].end(), &wanted[u * input.n()]),
                   "repeated-squaring");
    }
    return seconds;
  };
  compare("`repeated-squaring`, complete:n=1000, 2 threads ÷ Boost Floyd-Warshall",
          catalog_trial("repeated-squaring", input, ThreadsOptions{.threads = 2}), floyd_warshall,
          at_most(1));
}

}  // namespace

void bench_shortest_paths() {
  compare_stepping("grid:n=1e6", at_most(0.34));
  compare_stepping("random:n=2^20,m=2^23", at_most(0.21));
  compare_squaring();
}

}  // namespace pram::bench
