// The kernels on one key, each in a phase of its own, so that a claim can test their real costs.
#include <pram/algorithms/primitives/ordered_set.hpp>
#include <pram/algorithms/sssp/dijkstra.hpp>
#include <pram/lab/topics/primitives/jobs.hpp>

namespace pram::lab {
namespace {

template <Machine M>
Array<M, Int> heap_sorted(M& m, const Array<M, Int>& a) {
  const Sums<Int> order;
  pram::detail::VertexHeap<M, Sums<Int>> heap(m, order, a.size());
  for (Vertex i = 0; i < a.size(); ++i) heap.push({a[i], i});
  Array<M, Int> in_order(m, "in order", a.size());
  for (Index i = 0; i < a.size(); ++i) in_order[i] = heap.pop().key;
  return in_order;
}

template <Machine M>
Array<M, Int> sort_and_look_up(M& m, const Array<M, Int>& a) {
  const Index n = a.size();
  const Array<M, Int> in_order = m.phase("heap", [&] { return heap_sorted(m, a); });
  const Array<M, Int> found = m.phase("binary search", [&] {
    return tabulate(m, "found", n, [&](Index i) -> Int {
      const Int wanted = in_order[i];
      return in_order[partition_point(0, n, [&](Index j) { return in_order[j] < wanted; })];
    });
  });
  OrderedSet<M, Int> set(m, "set", n);
  set.insert(a.slice());
  return m.phase("tree", [&] {
    return tabulate(m, "looked up", n, [&](Index i) { return set.at(set.rank(found[i])); });
  });
}

Execution run(const Job& job, const Engine& engine) {
  return run_on_numbers(job, engine, [&]<Machine M>(M& m, const std::vector<Int>& numbers) {
    const auto a = load(m, "a", numbers);
    return unload(m.run([&] { return sort_and_look_up(m, a); }));
  });
}

const Registration entry({
    .name = "single-key",
    .summary = "sorts with a heap, then finds each value by binary search and in a search tree",
    .model = Model::crew,
    .work = "O(n log n)",
    .depth = "O(n log n)",
    .run = run,
    .verify = verify_sorted,
});

}  // namespace
}  // namespace pram::lab
