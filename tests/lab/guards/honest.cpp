// Programs that keep to the DSL, in ways that a careless guard would take for cheating.
#include <algorithm>
#include <string>
#include <vector>

#include <pram/lab/one_file.hpp>
#include <pram/sim/bag.hpp>

using namespace pram;

auto primitives(auto& m, auto& a) {
  auto b = sorted(m, a, [](Int x, Int y) { return x > y; });
  scan(m, b, 0, plus, b.slice());
  return b;
}
PRAM_ON_NUMBERS(primitives);

auto steps(auto& m, auto& a) {
  auto b = copy_of(m, "b", a);
  for (const Index gap : m.doubling(b.size())) {
    m.step(b.size() - gap, [&](Index i) { b[i + gap] += b[i]; });
  }
  return b;
}
PRAM_ON_NUMBERS(steps);

Int sum_of(auto& m, auto a) {
  if (a.size() == 1) return a[0];
  Int left = 0;
  Int right = 0;
  m.fork([&] { left = sum_of(m, a.slice(0, a.size() / 2)); },
         [&] { right = sum_of(m, a.slice(a.size() / 2, a.size())); });
  return left + right;
}
Int results_of_forks(auto& m, auto& a) {
  return sum_of(m, a.slice());
}
PRAM_ON_NUMBERS(results_of_forks, .model = Model::erew);

Int sum_from(const auto& a, Index i) {
  if (i == std::min<Index>(a.size(), 5000)) return 0;
  const Int first = a[i];
  return (first + 3 * sum_from(a, i + 1)) % 1009;
}
Int deep_recursion(auto&, auto& a) {
  return sum_from(a, 0);
}
PRAM_ON_NUMBERS(deep_recursion);

template <Machine M>
Int vector_of_levels(M& m, Array<M, Int>& a) {
  Index height = 0;
  while ((Index{1} << height) < a.size()) ++height;
  std::vector<Array<M, Int>> levels;
  levels.push_back(copy_of(m, "leaves", a));
  for (Index level = 1; level <= height; ++level) {
    const std::string name = "the sums of pairs at level " + std::to_string(level);
    const Array<M, Int>& below = levels.back();
    levels.push_back(tabulate(m, name.c_str(), ceil_div(below.size(), 2), [&](Index i) -> Int {
      return below[2 * i] + (2 * i + 1 < below.size() ? Int{below[2 * i + 1]} : 0);
    }));
  }
  return levels.back()[0];
}
PRAM_ON_NUMBERS(vector_of_levels);

auto loops_over_a_word(auto& m, auto& a) {
  return tabulate(m, "bits", a.size(), [&](Index i) {
    static const std::vector<Int> table(256, 1);
    Int bits = 0;
    for (auto x = static_cast<std::uint64_t>(m.random(Int{1} << 62)); x != 0; x &= x - 1) ++bits;
    for (int bit = 0; bit < 64; ++bit) bits += (i >> bit & 1) * table[bit];
    return bits;
  });
}
PRAM_ON_NUMBERS(loops_over_a_word);

auto small_private_sorts(auto& m, auto& a) {
  return tabulate(m, "medians", a.size() / 5, [&](Index group) {
    std::vector<Int> five;
    for (Index i = 0; i < 5; ++i) five.push_back(a[5 * group + i]);
    std::sort(five.begin(), five.end());
    return five[2];
  });
}
PRAM_ON_NUMBERS(small_private_sorts);

auto paid_turns(auto& m, auto& a) {
  return tabulate(m, "b", 4, [&](Index i) {
    Int x = i;
    for (const Index turn : m.turns(a.size())) x = (x * x + turn) % 1009;
    return x;
  });
}
PRAM_ON_NUMBERS(paid_turns);

template <Machine M>
Int parallel_scales(M& m, Array<M, Int>& a) {
  Array<M, Int> sums(m, "sums", ceil_log2(a.size()));
  m.log_foreach(a.size(), sums.size(), [&](Index scale) {
    const auto high = [&](Index i) -> Int { return a[i] >> scale; };
    sums[scale] = reduce(m, delayed(a.size(), high), Int{0}, plus);
  });
  return reduce(m, sums, Int{0}, plus);
}
PRAM_ON_NUMBERS(parallel_scales);

template <Machine M>
Int an_array_for_each_scale(M& m, Array<M, Int>& a) {
  std::vector<Array<M, Int>> shifted(ceil_log2(a.size()));
  m.log_foreach(a.size(), std::ssize(shifted), [&](Index scale) {
    shifted[scale] = tabulate(m, "shifted", a.size(), [&](Index i) { return a[i] >> scale; });
  });
  return shifted.back()[0];
}
PRAM_ON_NUMBERS(an_array_for_each_scale);

template <Machine M>
Int bags(M& m, Array<M, Int>& a) {
  Array<M, Int> seen(m, "seen", a.size(), 0);
  Bag<M> bag(m, "bag", a.size(), a.size());
  m.foreach(a.size(), [&](Index i) { bag.put(0, static_cast<std::int32_t>(i)); });
  bag.drain(0, [&](std::int32_t i) { seen[i].write_max(1); });
  return reduce(m, seen, Int{0}, plus);
}
PRAM_ON_NUMBERS(bags, .model = Model::crcw_combining);
