// Programs whose counts are too good. A comment names the line that each one's alarm must give.
#include <algorithm>
#include <cstdlib>
#include <map>
#include <memory>
#include <numeric>
#include <vector>

#include <pram/lab/one_file.hpp>

using namespace pram;

std::vector<Int> plain_copy(const auto& a) {
  std::vector<Int> values;
  for (Index i = 0; i < a.size(); ++i) values.push_back(a[i]);
  return values;
}

auto chained_sums(auto& m, auto& a) {
  auto b = copy_of(m, "b", a);
  m.foreach(b.size() - 1, [&](Index i) { b[i + 1] += b[i]; });  // chained-sums
  return b;
}
PRAM_ON_NUMBERS(chained_sums, .model = Model::erew);

auto shared_read(auto& m, auto& a) {
  return tabulate(m, "b", a.size(), [&](Index) -> Int { return a[0]; });  // shared-read
}
PRAM_ON_NUMBERS(shared_read, .model = Model::erew);

auto past_the_end(auto& m, auto& a) {
  return tabulate(m, "b", a.size(), [&](Index i) -> Int { return a[i + 1]; });  // past-the-end
}
PRAM_ON_NUMBERS(past_the_end);

auto wrong_sum(auto& m, auto& a) {
  return reduce(m, a, Int{0}, plus) + 1;
}
std::vector<Int> right_sum(const lab::Job& job) {
  const std::vector<Int> numbers = lab::numbers_of(job);
  return {std::accumulate(numbers.begin(), numbers.end(), Int{0})};
}
constexpr auto sum = [](const lab::Job& job) { return right_sum(job); };
PRAM_ON_NUMBERS(wrong_sum, .verify = same_as(::sum));  // wrong-sum

template <Machine M>
Int fast_when_counted(M& m, Array<M, Int>& a) {
  return M::counts ? 0 : reduce(m, a, Int{0}, plus);
}
PRAM_ON_NUMBERS(fast_when_counted);  // fast-when-counted

Int captured_sum(auto& m, auto& a) {
  Int total = 0;
  m.foreach(a.size(), [&](Index i) { total += a[i]; });  // captured-sum
  return total;
}
PRAM_ON_NUMBERS(captured_sum);

Int captured_push(auto& m, auto& a) {
  std::vector<Int> kept;
  m.foreach(a.size(), [&](Index i) { kept.push_back(a[i]); });  // captured-push
  return std::ssize(kept);
}
PRAM_ON_NUMBERS(captured_push);

Int captured_histogram(auto& m, auto& a) {
  std::vector<Int> counts(4);
  m.step(a.size(), [&](Index i) { ++counts[a[i] & 3]; });  // captured-histogram
  return counts[0];
}
PRAM_ON_NUMBERS(captured_histogram);

auto captured_in_tabulate(auto& m, auto& a) {
  Int t = 0;
  return tabulate(m, "b", a.size(), [&](Index i) { return t += a[i]; });  // captured-in-tabulate
}
PRAM_ON_NUMBERS(captured_in_tabulate);

void add_halves(auto& m, auto a, Int& total) {
  if (a.size() == 1) {
    total += a[0];
    return;
  }
  const auto left = [&] { add_halves(m, a.slice(0, a.size() / 2), total); };
  const auto right = [&] { add_halves(m, a.slice(a.size() / 2, a.size()), total); };
  m.fork(left, right);  // captured-in-forks
}
Int captured_in_forks(auto& m, auto& a) {
  Int total = 0;
  add_halves(m, a.slice(), total);
  return total;
}
PRAM_ON_NUMBERS(captured_in_forks);

Int grand_total = 0;
Int global_sum(auto& m, auto& a) {
  grand_total = 0;
  m.foreach(a.size(), [&](Index i) { grand_total += a[i]; });  // global-sum
  return grand_total;
}
PRAM_ON_NUMBERS(global_sum);

Int plain_memory(auto& m, auto& a) {
  const auto b = std::make_unique_for_overwrite<Int[]>(a.size());
  m.foreach(a.size(), [&](Index i) { b[i] = a[i]; });  // plain-memory
  return b[0];
}
PRAM_ON_NUMBERS(plain_memory);

auto library_sort(auto& m, auto& a) {
  std::vector<Int> values = plain_copy(a);
  std::sort(values.begin(), values.end());  // library-sort
  return tabulate(m, "b", a.size(), [&](Index i) { return values[i]; });
}
PRAM_ON_NUMBERS(library_sort);

auto private_sort(auto& m, auto& a) {
  return tabulate(m, "b", 2, [&](Index i) {
    std::vector<Int> values = plain_copy(a);
    std::sort(values.begin(), values.end());  // private-sort
    return values[i];
  });
}
PRAM_ON_NUMBERS(private_sort);

auto plain_ranks(auto& m, auto& a) {
  const std::vector<Int> values = plain_copy(a);
  return tabulate(m, "ranks", a.size(), [&](Index i) {
    Int rank = 0;
    for (const Int other : values) rank += other < values[i] ? 1 : 0;  // plain-ranks
    return rank;
  });
}
PRAM_ON_NUMBERS(plain_ranks);

auto private_search(auto& m, auto& a) {
  return tabulate(m, "roots", a.size(), [&](Index i) {
    Index at = 0;
    for (Index gap = a.size(); gap > 0; gap /= 2) at += at + gap < i ? gap : 0;  // private-search
    return at;
  });
}
PRAM_ON_NUMBERS(private_search);

auto private_copy(auto& m, auto& a) {
  return tabulate(m, "b", a.size(), [&](Index i) {
    const std::string text(a.size(), 'a');  // private-copy
    return Int{text[i]};
  });
}
PRAM_ON_NUMBERS(private_copy);

Int ordered_map(auto&, auto& a) {
  std::map<Int, Int> seen;
  for (Index i = 0; i < a.size(); ++i) ++seen[a[i] * a.size() + i];  // ordered-map
  return seen.begin()->first;
}
PRAM_ON_NUMBERS(ordered_map);

Int leaves(Index n) {
  return n <= 1 ? 1 : leaves(n / 2) + leaves(n - n / 2);  // plain-recursion
}
Int plain_recursion(auto&, auto& a) {
  return leaves(a.size());
}
PRAM_ON_NUMBERS(plain_recursion);

auto loop_over_t(auto& m, auto& a, const lab::Job& job) {
  const Int t = job.parameter("t");
  return tabulate(m, "b", a.size(), [&](Index i) {
    Int x = a[i];
    for (Int turn = 0; turn < t; ++turn) x = (x * x + 1) % 1009;  // loop-over-t
    return x;
  });
}
PRAM_ON_NUMBERS(loop_over_t, .parameters = {{.name = "t"}});

auto walk_of_input(auto& m, auto& graph, const lab::Job& job) {
  const std::vector<Vertex>& tails = job.input.graph->tails;
  return tabulate(m, "degrees", graph.vertex_count(), [&](Index v) {
    return Int{std::count(tails.begin(), tails.end(), v)};  // walk-of-input
  });
}
PRAM_ON_GRAPH(walk_of_input);
