// Programs whose cost or fault is known, with which the experiments are tested.
#include <cmath>
#include <csignal>

#include <pram/lab/catalog/catalog.hpp>
#include <pram/lab/topics/primitives/answers.hpp>
#include <pram/sim/dsl.hpp>
#include <pram/sim/engines.hpp>

namespace pram::lab {
namespace {

template <class Program>
Execution simulate(const Job& job, const Engine& engine, const Program& program) {
  Simulator m(std::get<SimulatorOptions>(engine));
  const auto a = load(m, "a", job.input.n(), [](Index i) { return i; });
  m.run([&] { program(m, a); });
  return {.answer = SequenceAnswer{}, .report = m.report()};
}

void read_cells(Simulator& m, const Array<Simulator, Index>& a, Index reads) {
  m.foreach(reads, [&](Index) { static_cast<void>(a[0].read()); });
}

// constant + linear · n + n^(power / 100) · ⌈log₂ n⌉^logs reads, all times a random factor within
// noise percent of 1. With marked=1 the rounds that make the logarithms are a logarithmic loop, and
// `extra_rounds` adds to them.
Execution run_known(const Job& job, const Engine& engine) {
  return simulate(job, engine, [&](Simulator& m, const auto& a) {
    const Index n = a.size();
    const Int noise = 100 * job.parameter("noise");
    Index draw = 0;
    // A seed gives the same draws at every size, so each size takes another of them.
    for (Index i = 0; i < ceil_log2(n + 1); ++i) draw = m.random(2 * noise + 1) - noise;
    const double factor = 1 + static_cast<double>(draw) / 10000;
    const auto reads = [&](double count) { read_cells(m, a, std::llround(factor * count)); };
    m.phase("fixed part", [&] {
      reads(static_cast<double>(job.parameter("constant") + job.parameter("linear") * n));
    });
    const Index rounds =
        std::llround(std::pow(ceil_log2(n), job.parameter("logs"))) + job.parameter("extra_rounds");
    const double each = std::pow(n, static_cast<double>(job.parameter("power")) / 100);
    m.phase("growing part", [&] {
      if (job.parameter("marked") == 0) {
        for (Index round = 0; round < rounds; ++round) reads(each);
        return;
      }
      for (const Index round : m.log_turns(n)) {
        if (round == rounds) break;
        reads(each);
      }
    });
    m.observe("rounds", rounds);
  });
}

Parameter zero_by_default(const char* name) {
  return {.name = name, .least = 0, .fallback = [](const Job&) -> Int { return 0; }};
}

void accept(const Job&, const Answer&) {}

const Registration known({.name = "known",
                          .parameters = {zero_by_default("power"), zero_by_default("logs"),
                                         zero_by_default("constant"), zero_by_default("linear"),
                                         zero_by_default("noise"), zero_by_default("marked"),
                                         zero_by_default("extra_rounds")},
                          .run = run_known,
                          .verify = accept});

// From n = 64 on: 1 answers wrongly, 2 dies, 3 never ends, 4 takes 8 GiB.
Int fault_of(const Job& job) {
  return job.input.n() >= 64 ? job.parameter("fault") : 0;
}

Execution run_faulty(const Job& job, const Engine& engine) {
  return simulate(job, engine, [&](Simulator& m, const auto& a) {
    if (fault_of(job) == 2) std::raise(SIGKILL);
    if (fault_of(job) == 4) const Array<Simulator, Int> huge(m, "huge", Index{1} << 30);
    do {
      read_cells(m, a, a.size());
    } while (fault_of(job) == 3);
  });
}

void verify_faulty(const Job& job, const Answer&) {
  if (fault_of(job) == 1) throw CheckFailed("the answer is wrong");
}

const Registration faulty({.name = "faulty",
                           .parameters = {zero_by_default("fault"), zero_by_default("step")},
                           .run = run_faulty,
                           .verify = verify_faulty});

// Counts O(n) work, and does n^1.25 more in private variables.
Execution run_free_work(const Job& job, const Engine& engine) {
  return simulate(job, engine, [&](Simulator& m, const auto& a) {
    const Index turns = std::llround(std::pow(a.size(), 0.25));
    m.foreach(a.size(), [&](Index i) {
      volatile Index sum = a[i].read();
      for (Index j = 0; j < turns; ++j) sum = sum + j;
    });
  });
}

const Registration free_work({.name = "free-work", .run = run_free_work, .verify = accept});

}  // namespace
}  // namespace pram::lab
