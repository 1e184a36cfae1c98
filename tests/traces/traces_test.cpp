#include <algorithm>
#include <fstream>
#include <functional>
#include <random>
#include <set>
#include <sstream>

#include <doctest/doctest.h>

#include <pram/algorithms/primitives/reduce.hpp>
#include <pram/sim/dsl.hpp>
#include <pram/sim/inspector.hpp>
#include <pram/sim/load.hpp>
#include <pram/traces/recorder.hpp>
#include <pram/traces/schedule.hpp>
#include <pram/viz/escape.hpp>
#include <pram/viz/trace/cells.hpp>
#include <pram/viz/trace/picture.hpp>
#include <pram/viz/trace/player.hpp>

namespace pram::traces {
namespace {

using Numbers = Array<Inspector, Int>;
using Program = std::function<void(Inspector&, Numbers&)>;

Trace parsed(const std::string& text) {
  std::istringstream in(text);
  return read_trace(in, "t.json");
}

struct Recorded {
  Trace trace;
  Timing timing;
  Report report;
};

// The program gets an array `a` of 8 cells, each 100.
Recorded record(const Program& program, RecorderOptions options = {},
                InspectorOptions inspection = {}) {
  options.source_folder = PRAM_CHECKOUT;
  std::ostringstream out;
  const auto recorder = make_recorder(out, options);
  inspection.observer = recorder.get();
  Inspector m(inspection);
  Numbers a = load(m, "a", std::vector<Int>(8, 100));
  try {
    m.run([&] { program(m, a); });
    recorder->finish(m.report().cost);
  } catch (const CheckFailed&) {
    recorder->finish(std::nullopt);
  }
  Trace trace = parsed(out.str());
  Timing timing = timing_of(trace);
  return {std::move(trace), std::move(timing), m.report()};
}

// The iterations whose writes the last node reads.
std::set<Index> suppliers(const Program& program) {
  const Trace trace = record(program).trace;
  std::set<Index> found;
  for (const DataEdge& edge : trace.data) {
    if (edge.to == trace.size() - 1) found.insert(trace.nodes[edge.from].iteration);
  }
  return found;
}

// Loops, forks, steps, kernels and phases nested at random; the same for any order of iterations.
void wander(Inspector& m, Numbers& a, int levels) {
  for (Index left = m.random(5); left > 0; --left) {
    const auto deeper = [&] { wander(m, a, levels - 1); };
    switch (m.random(levels == 0 ? 2 : 8)) {
      case 0:
        a[m.random(8)] = a[m.random(8)];
        break;
      case 1:
        m.step(m.random(3), [&](Index i) { a[i].write_add(1); });
        break;
      case 2:
        m.fork(deeper, deeper);
        break;
      case 3:
      case 4:
        m.foreach(m.random(4), [&](Index) { deeper(); });
        break;
      case 5: {
        const pram::detail::KernelCall<Inspector> call(m, "wander", 0, Site::here());
        deeper();
        break;
      }
      default:
        m.phase(std::array{"p", "q", "r"}[m.random(3)], deeper);
    }
  }
}

void wander_deeply(Inspector& m, Numbers& a) {
  wander(m, a, 4);
}

std::string sample(const std::string& name = "version1.json") {
  std::ostringstream text;
  text << std::ifstream(PRAM_TRACE_SAMPLES "/" + name).rdbuf();
  return text.str();
}

doctest::String refusal(const std::string& text) {
  try {
    parsed(text);
  } catch (const BadInput& error) {
    return error.what();
  }
  return "accepted";
}

TEST_CASE("random programs: every level of detail has the simulator's work and depth") {
  for (std::uint64_t seed = 0; seed < 120; ++seed) {
    for (const Detail detail : {Detail::operations, Detail::strands, Detail::phases}) {
      CAPTURE(seed);
      InspectorOptions inspection{.seed = seed};
      if (seed % 2 == 1) inspection.shuffle = seed;
      const auto [trace, timing, report] = record(wander_deeply, {.detail = detail}, inspection);
      CHECK(timing.work == report.cost.work);
      CHECK(timing.depth == report.cost.depth);
      double area = 0;
      for (const Stretch& piece : parallelism_profile(trace, timing, 7)) {
        area += piece.parallelism * static_cast<double>(piece.to - piece.from);
      }
      CHECK(area == doctest::Approx(static_cast<double>(timing.work)));
      // Only a trace whose edges follow its loops is drawn with fixed positions.
      CHECK(viz::trace_picture(trace, viz::DataEdges::if_few).find("nop2") != std::string::npos);
    }
  }
}

TEST_CASE("random programs: one phase has the work that the report gives it") {
  int compared = 0;
  for (std::uint64_t seed = 0; seed < 60; ++seed) {
    Int work = 0;
    Int share_of_depth = 0;
    for (const PhaseCost& phase : record(wander_deeply, {}, {.seed = seed}).report.phases) {
      if (!phase.name.ends_with('q')) continue;
      work += phase.work;
      share_of_depth += phase.depth;
    }
    if (work == 0) continue;
    ++compared;
    for (const Detail detail : {Detail::strands, Detail::phases}) {
      const auto one = record(wander_deeply, {.detail = detail, .only_phase = "q"}, {.seed = seed});
      CHECK(one.timing.work == work);
      CHECK(one.timing.depth >= share_of_depth);
      CHECK(one.timing.depth == one.trace.stated_depth);
    }
  }
  CHECK(compared > 10);
}

TEST_CASE("calls of the traced phase in one loop stay parallel") {
  const Program program = [](Inspector& m, Numbers& a) {
    m.foreach(8, [&](Index i) { m.phase("copy", [&] { a[i] = a[i] + 1; }); });
  };
  const Timing timing = record(program, {.only_phase = "copy"}).timing;
  CHECK(timing.work == 16);
  CHECK(timing.depth == 2);
  CHECK_THROWS_WITH_AS(record(program, {.only_phase = "opy"}),
                       doctest::Contains("its phases are copy"), BadInput);
}

TEST_CASE("a read's edge comes from the write that it saw") {
  const auto after = [](const std::function<void(Numbers&, Index)>& write) {
    return suppliers([&](Inspector& m, Numbers& a) {
      m.foreach(4, [&](Index i) { write(a, i); });
      a[1] = a[0];
    });
  };
  CHECK(after([](Numbers& a, Index i) { a[3 - i] = 1; }) == std::set<Index>{3});
  CHECK(after([](Numbers& a, Index i) { a[0].write_min(i == 1 ? 5 : 9); }) == std::set<Index>{1});
  CHECK(after([](Numbers& a, Index i) { a[0].write_max(i); }).empty());
  CHECK(after([](Numbers& a, Index i) { a[0].write_priority(i); }) == std::set<Index>{0});
  CHECK(after([](Numbers& a, Index) { a[0].write_add(1); }) == std::set<Index>{0, 1, 2, 3});
}

TEST_CASE("a step reads memory as it was") {
  const Trace trace = record([](Inspector& m, Numbers& a) {
                        m.step(7, [&](Index i) { a[i + 1] = a[i]; });
                        m.step(1, [&](Index) { a[0] = a[5]; });
                      }).trace;
  REQUIRE(trace.data.size() == 1);
  CHECK(trace.nodes[trace.data[0].from].iteration == 4);
  CHECK(trace.array_names[trace.data[0].name] == "a");
  CHECK(trace.data[0].index == 5);
}

TEST_CASE("the dataflow depth drops barriers, and keeps what values may pass through") {
  const auto two_loops = [](Index shift) {
    return record([&](Inspector& m, Numbers& a) {
      m.foreach(4, [&](Index i) { a[i] = a[i] + 1; });
      m.foreach(4, [&](Index i) { a[i + shift] = a[i + shift] + 1; });
    });
  };
  CHECK(two_loops(4).timing.depth == 6);
  CHECK(dataflow_depth(two_loops(4).trace) == 3);
  CHECK(dataflow_depth(two_loops(0).trace) == 6);
  const Recorded forked = record([](Inspector& m, Numbers& a) {
    const auto [x, y] = m.fork([&] { return a[0].read(); }, [&] { return a[1].read(); });
    a[2] = x + y;
  });
  CHECK(dataflow_depth(forked.trace) == 3);
}

TEST_CASE("the critical path names the deep line") {
  int line = 0;
  const Program program = [&](Inspector& m, Numbers& a) {
    m.foreach(8, [&](Index i) {
      line = __LINE__ + 1;
      for (Index j = 0; j < i; ++j) a[i] = j;
    });
  };
  for (const Detail detail : {Detail::operations, Detail::strands, Detail::phases}) {
    const auto [trace, timing, report] = record(program, {.detail = detail});
    const Share top = critical_lines(trace, timing)[0];
    CHECK(top.units == 7);
    CHECK(trace.sources[top.source].ends_with("traces_test.cpp:" + std::to_string(line)));
  }
}

TEST_CASE("a kernel is charged to its caller, unless it is all of the run or holds a conflict") {
  int line = 0;
  const Program twice = [&](Inspector& m, Numbers& a) {
    line = __LINE__ + 1;
    for (Index i = 0; i < 2; ++i) a[i] = least(m, a, 0);
  };
  auto [trace, timing, report] = record(twice);
  CHECK(std::ranges::count(trace.nodes, true, &Node::calls) == 2);
  CHECK(trace.kernels.at(0).does == "least of 8 values");
  const Share top = critical_lines(trace, timing)[0];
  CHECK(top.units == timing.depth - 2);
  CHECK(trace.kernel_name(top.source) == "least");
  CHECK(trace.source_name(top.source).ends_with("traces_test.cpp:" + std::to_string(line)));
  CHECK(trace.code[trace.charged(top.source)].ends_with("a[i] = least(m, a, 0);"));

  CHECK(record([](Inspector& m, Numbers& a) { a[0] = least(m, a, 0); }).trace.kernels_open);
  const Program racy = [&](Inspector& m, Numbers& a) {
    twice(m, a);
    any_of(m, 8, [&](Index) { return a[0] > 0; });
  };
  CHECK_FALSE(record(racy).trace.kernels_open);
  CHECK(record(racy, {}, {.model = Model::erew}).trace.kernels_open);
}

struct Trip {
  std::int32_t goal;
  Int minutes_left;
  bool late;

  void show(auto field) const {
    field.vertex("to", goal);
    field(minutes_left);
    field("is late", late);
  }
};

TEST_CASE("fields take their names from the call that shows them, or from its line") {
  const Program program = [](Inspector& m, Numbers&) {
    Array<Inspector, Trip> trips(m, "trips", 1);
    trips[0] = {1, 7, true};
  };
  const Trace trace = record(program, {.labels = {"home", "work"}}).trace;
  CHECK(trace.operations.back().value == "(1, 7, 1)");
  CHECK(viz::Cells(trace).outcome(trace.operations.back()) ==
        "to work, minutes left 7, is late true");
}

TEST_CASE("a stopped run names both conflicting accesses") {
  const auto pair_in = [](const Program& program) {
    const Trace trace = record(program, {}, {.model = Model::crew}).trace;
    std::string text;
    for (const Culprit& culprit : culprits_of(trace)) {
      text += trace.iteration_path(culprit.node) + trace.operations[culprit.operation].kind + ' ';
    }
    return text;
  };
  CHECK(pair_in([](Inspector& m, Numbers& a) {
          m.foreach(7, [&](Index i) { a[i + 1] = a[i]; });
        }) == "0write 1read ");
  CHECK(pair_in([](Inspector& m, Numbers& a) { m.step(4, [&](Index i) { a[i % 3] = i; }); }) ==
        "0write 3write ");
}

TEST_CASE("a loop that cannot fit is refused before its first iteration") {
  Index ran = 0;
  const Program wide = [&](Inspector& m, Numbers&) { m.foreach(101, [&](Index) { ++ran; }); };
  CHECK_THROWS_WITH_AS(record(wide, {.max_nodes = 100}), doctest::Contains("--trace-detail phases"),
                       LimitReached);
  CHECK(ran == 0);
  CHECK(record(wide, {.detail = Detail::phases, .max_nodes = 100}).timing.work == 101);
}

TEST_CASE("random programs: schedules keep to the edges, the processors and Brent's bounds") {
  for (std::uint64_t seed = 0; seed < 60; ++seed) {
    const auto [trace, timing, report] = record(wander_deeply, {}, {.seed = seed});
    for (const Policy policy : {Policy::greedy, Policy::work_stealing}) {
      CHECK(schedule(trace, {policy, 1}).time == timing.work);
      CHECK(schedule(trace, {policy, 1}).steals == 0);
      CHECK(schedule(trace, {policy, trace.size()}).time == timing.depth);
      const Schedule result = schedule(trace, {policy, static_cast<Id>(2 + seed % 5), seed});
      CHECK(within_bounds(timing, result));
      std::set<std::pair<Id, Int>> busy;
      for (Id node = 0; node < trace.size(); ++node) {
        const Placement& place = result.placements[node];
        REQUIRE(place.processor < result.processors);
        for (Int i = 0; i < trace.nodes[node].work; ++i)
          busy.emplace(place.processor, place.start + i);
      }
      CHECK(std::ssize(busy) == timing.work);
      for (const auto [from, to] : trace.control) {
        REQUIRE(result.placements[from].start + trace.nodes[from].work <=
                result.placements[to].start);
      }
    }
  }
}

TEST_CASE("the bounds reject a time on either side") {
  const Timing timing{.work = 100, .depth = 10};
  CHECK_FALSE(within_bounds(timing, {.processors = 4, .time = 24}));
  CHECK(within_bounds(timing, {.processors = 4, .time = 25}));
  CHECK(within_bounds(timing, {.processors = 4, .time = 35}));
  CHECK_FALSE(within_bounds(timing, {.processors = 4, .time = 36}));
  CHECK_FALSE(within_bounds(timing, {.processors = 50, .time = 9}));
}

TEST_CASE("a file of version 1 still reads") {
  const Trace trace = parsed(sample());
  CHECK(trace.title == "sum é😀");
  CHECK(timing_of(trace).depth == 3);
  CHECK(critical_phases(trace, timing_of(trace)) == std::vector<Int>{2});
  CHECK(trace.operations.at(3).result == "9");
}

TEST_CASE("a file of version 1 with kernels and names still reads") {
  const Trace trace = parsed(sample("version1-kernels.json"));
  const Share top = critical_lines(trace, timing_of(trace))[0];
  CHECK(trace.source_name(top.source) + ' ' + trace.kernel_name(top.source) == "best.cpp:4 least");
  CHECK(viz::Cells(trace).outcome(trace.operations.back()) == "distance 0.5, parent Ash");
}

TEST_CASE("a faulty file gets a message that names the cause") {
  const std::string whole = sample();
  for (std::size_t size = 1; size + 1 < whole.size(); ++size) {
    REQUIRE(refusal(whole.substr(0, size)) == doctest::Contains("truncated"));
  }
  const auto with = [&](std::string_view from, std::string_view to) {
    return refusal(std::string(whole).replace(whole.find(from), from.size(), to));
  };
  CHECK(with(R"("from":0,"to":2)", R"("from":3,"to":2)") == doctest::Contains("cyclic"));
  CHECK(with(R"("from":0,"to":1)", R"("from":2,"to":1)") == doctest::Contains("runs backwards"));
  CHECK(with(R"("to":3)", R"("to":7)") == doctest::Contains("node 7"));
  CHECK(with(R"("id":2)", R"("id":1)") == doctest::Contains("repeated"));
  CHECK(with("pram-trace", "pram-run") == doctest::Contains("its format is \"pram-run\""));
  CHECK(with(R"("version":1)", R"("version":2)") == doctest::Contains("version 2"));
  CHECK(with(R"("work":2)", R"("work":-2)") == doctest::Contains("t.json:4: the work -2"));
  CHECK(refusal("") == doctest::Contains("empty"));
  CHECK(refusal("p sp 3 2") == doctest::Contains("not a trace"));
  CHECK(refusal(R"({"nodes":[{"id":"a"}]})") == doctest::Contains("not a trace"));
}

TEST_CASE("a file with wrong digits is refused, or can be analysed and drawn") {
  std::mt19937 random(1);
  int accepted = 0;
  for (int round = 0; round < 1500; ++round) {
    std::string text = sample(round % 4 < 2 ? "version1.json" : "version1-kernels.json");
    for (int changes = 1 + round % 2; changes > 0;) {
      char& c = text[random() % text.size()];
      if (c < '0' || c > '9') continue;
      c = static_cast<char>('0' + random() % 5);
      --changes;
    }
    if (refusal(text) != "accepted") continue;
    ++accepted;
    const Trace trace = parsed(text);
    REQUIRE(dataflow_depth(trace) <= timing_of(trace).work);
    REQUIRE(within_bounds(timing_of(trace), schedule(trace, {Policy::work_stealing, 2})));
    REQUIRE(viz::trace_picture(trace, viz::DataEdges::show).starts_with("digraph"));
    REQUIRE(viz::player_page(trace).starts_with("<!doctype"));
  }
  CHECK(accepted > 100);
}

TEST_CASE("escapes keep text as text") {
  CHECK(viz::html_text("<a b=\"c\">&'é\x01\xff") ==
        "&lt;a b=&quot;c&quot;&gt;&amp;&#39;é\uFFFD\uFFFD");
  CHECK(viz::dot_string("\\N\"&lt;\n") == R"("\\N\"&amp;lt;\n")");
  CHECK(viz::script_string("</script>\"\\") == R"("\u003c/script\u003e\"\\")");
}

}  // namespace
}  // namespace pram::traces
