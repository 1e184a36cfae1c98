// Loop shapes that defeat a fixed grain size.
#include <pram/sim/engines.hpp>
#include <pram/tests/bench/harness.hpp>
#include <pram/tests/bench/plain.hpp>

namespace pram::bench {
namespace {

constexpr Index size = 1 << 22;

// A few nanoseconds of arithmetic, so that the shapes measure scheduling and not memory.
Int churn(Int x) {
  return static_cast<Int>(detail::mix(detail::mix(x)));
}

// Rows of 1 to 7 cells, four on average.
Index row_begin(Index row) {
  return 4 * row + (row * row * 5 + row / 3) % 4;
}

template <class Program>
Trial on_threads(int threads, Program program) {
  return [threads, program] {
    Threads m({.threads = threads});
    auto a = load(m, "a", size + 8, [](Index i) { return i; });
    m.run([&] { program(m, a); });
    return m.seconds();
  };
}

template <class Program>
void compare_threads(const std::string& shape, Program program, Target target) {
  compare(shape + ": 1 thread ÷ 2 threads", on_threads(1, program), on_threads(2, program), target);
}

void many_tiny_loops(Threads& m, Array<Threads, Int>& a) {
  m.foreach(size / 4, [&](Index row) {
    const Index begin = row_begin(row);
    m.foreach(row_begin(row + 1) - begin, [&](Index j) { a[begin + j] = churn(a[begin + j]); });
  });
}

double many_tiny_plain_loops() {
  const plain::Buffer<Int> buffer(size + 8);
  Int* a = buffer.data();
  for (Index i = 0; i < size + 8; ++i) a[i] = i;
  return timed([&] {
    for (Index row = 0; row < size / 4; ++row) {
      for (Index i = row_begin(row); i < row_begin(row + 1); ++i) a[i] = churn(a[i]);
    }
  });
}

void eight_heavy_iterations(Threads& m, Array<Threads, Int>& a) {
  m.foreach(8, [&](Index part) {
    Int state = 0;
    for (Index i = part * size / 8; i < (part + 1) * size / 8; ++i) state = churn(state + a[i]);
    a[part * size / 8] = state;
  });
}

void one_heavy_iteration(Threads& m, Array<Threads, Int>& a) {
  constexpr Index light = size / 64;
  m.foreach(light + 1, [&](Index row) {
    m.foreach(row == light ? size - light : 1, [&](Index j) { a[row + j] = churn(a[row + j]); });
  });
}

}  // namespace

void bench_shapes() {
  compare("2^20 inner loops of 1 to 7: 1 thread ÷ plain C++", on_threads(1, many_tiny_loops),
          many_tiny_plain_loops, {});
  compare_threads("2^20 inner loops of 1 to 7", many_tiny_loops, at_least(1.6));
  compare_threads("8 heavy sequential iterations", eight_heavy_iterations, at_least(1.6));
  compare_threads("one heavy iteration among 2^16 light ones", one_heavy_iteration, {});
}

}  // namespace pram::bench
