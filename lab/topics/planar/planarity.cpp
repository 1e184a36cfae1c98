#include <pram/lab/topics/planar/planarity.hpp>

#include <pthread.h>
#include <algorithm>
#include <exception>
#include <functional>

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/boyer_myrvold_planar_test.hpp>

#include <pram/sim/errors.hpp>

namespace pram::detail {
namespace {

// std::thread has no way to ask for a stack size.
void call_with_stack(std::size_t bytes, const std::function<void()>& body) {
  struct Call {
    const std::function<void()>& body;
    std::exception_ptr error;
  } call{body};
  const auto start = [](void* argument) -> void* {
    auto* own = static_cast<Call*>(argument);
    try {
      own->body();
    } catch (...) {
      own->error = std::current_exception();
    }
    return nullptr;
  };
  pthread_attr_t attributes;
  pthread_attr_init(&attributes);
  pthread_t thread{};
  const bool started = pthread_attr_setstacksize(&attributes, bytes) == 0 &&
                       pthread_create(&thread, &attributes, start, &call) == 0;
  pthread_attr_destroy(&attributes);
  if (!started) throw LimitReached("the planarity test cannot start its thread: out of memory");
  pthread_join(thread, nullptr);
  if (call.error) std::rethrow_exception(call.error);
}

Planarity boyer_myrvold(Index n, const SimpleEdges& edges) {
  using Simple =
      boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS, boost::no_property,
                            boost::property<boost::edge_index_t, ArcId>>;
  using EdgeList = std::vector<Simple::edge_descriptor>;
  Simple graph(n);
  for (ArcId e = 0; e < std::ssize(edges); ++e) add_edge(edges[e].first, edges[e].second, e, graph);
  const auto numbers = [&](const EdgeList& list) {
    std::vector<ArcId> all;
    all.reserve(list.size());
    for (const auto& edge : list) all.push_back(get(boost::edge_index, graph, edge));
    return all;
  };

  std::vector<EdgeList> around(n);
  EdgeList obstacle;
  namespace keys = boost::boyer_myrvold_params;
  const bool is_planar =
      boost::boyer_myrvold_planarity_test(keys::graph = graph, keys::embedding = around.data(),
                                          keys::kuratowski_subgraph = std::back_inserter(obstacle));
  if (!is_planar) {
    return {.obstacle = numbers(obstacle)};
  }
  Planarity planar;
  for (const EdgeList& list : around) planar.around.push_back(numbers(list));
  return planar;
}

}  // namespace

// Boost keeps a vertex's edges in a tree as deep as its degree, and reads and frees it recursively.
Planarity test_planarity(Index n, const SimpleEdges& edges) {
  std::vector<std::size_t> degree(n);
  for (const auto& [u, v] : edges) {
    ++degree[u];
    ++degree[v];
  }
  Planarity result;
  call_with_stack((std::size_t{1} << 22) + 2048 * std::ranges::max(degree),
                  [&] { result = boyer_myrvold(n, edges); });
  return result;
}

}  // namespace pram::detail
