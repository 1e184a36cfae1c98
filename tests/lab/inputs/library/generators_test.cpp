// The families, and the files that pram gen writes.
#include <set>
#include <sstream>

#include <pram/lab/inputs/draft.hpp>
#include <pram/lab/inputs/write.hpp>
#include <pram/tests/lab/inputs/reading.hpp>

namespace pram::lab::test {
namespace {

Input made(std::string_view recipe, std::uint64_t seed = 1) {
  return generate(parse_recipe(recipe), seed);
}

std::string complaint(std::string_view recipe) {
  try {
    made(recipe);
  } catch (const BadInput& error) {
    return error.what();
  }
  return "accepted";
}

std::string written(const Input& input, std::string_view format) {
  std::ostringstream out;
  write_input(out, input, written_format(format, ""));
  return out.str();
}

Index reached(const InputGraph& graph, Vertex source) {
  std::set<Vertex> seen{source};
  for (Index round = 0; round < graph.vertex_count(); ++round) {
    for (Index arc = 0; arc < graph.arc_count(); ++arc) {
      if (seen.contains(graph.tails[arc])) seen.insert(graph.heads[arc]);
    }
  }
  return std::ssize(seen);
}

TEST_CASE("a recipe has one canonical text") {
  CHECK(parse_recipe("random: m=8, n=2^2 ,max_weight=5").text() == "random:n=2^2,m=8,max_weight=5");
  CHECK(parse_recipe("grid").text() == "grid");
}

TEST_CASE("a seed gives the same input everywhere") {
  CHECK(InputRandom(0).next() == 0xe220a8397b1dcdaf);  // SplitMix64's first value
  CHECK(arcs(made("random:n=4,m=6")) == "1>4:159 4>3:847 3>2:753 2>1:874 2>1:738 2>3:261");
  CHECK(arcs(made("random:n=4,m=6", 2)) != arcs(made("random:n=4,m=6")));
  CHECK(made("random:n=9,min_weight=-5").graph->heads == made("random:n=9").graph->heads);
}

TEST_CASE("the families have their shapes") {
  CHECK(arcs(made("path:n=3,max_weight=1")) == "1>2:1 2>3:1");
  CHECK(arcs(made("complete:n=3,max_weight=1")) == "1>2:1 1>3:1 2>1:1 2>3:1 3>1:1 3>2:1");
  CHECK(arcs(made("grid:n=5,max_weight=1")) == "1>2:1 2>1:1 1>3:1 3>1:1 2>4:1 4>2:1 3>4:1 4>3:1");
  CHECK(made("grid:n=1000").n() == 1024);
  CHECK(made("random:n=10").m() == 40);
  for (const Family& family : families()) CHECK(made(family.name + ":n=64").n() > 0);
  for (Index n = 1; n < 12; ++n) {
    const Input cycle = made("random:n=" + std::to_string(n) + ",m=" + std::to_string(n), n);
    for (Vertex v = 0; v < n; ++v) REQUIRE(reached(*cycle.graph, v) == n);
  }
}

TEST_CASE("weights cover their range and no more") {
  const Column values = made("array:n=200,min_weight=-2,max_weight=1").sequence;
  std::set<Int> seen;
  for (Index i = 0; i < values.size(); ++i) seen.insert(static_cast<Int>(values[i]));
  CHECK(seen == std::set<Int>{-2, -1, 0, 1});
  CHECK(made("path:n=2,min_weight=-1,max_weight=-1").first_negative_weight == Says{"arc 1"});
}

TEST_CASE("a bad recipe is refused with its cause") {
  CHECK(complaint("mesh:n=4") == Says{"'mesh'", "grid"});
  CHECK(complaint("grid") == Says{"grid:n=1000"});
  CHECK(complaint("grid:16") == Says{"key=value"});
  CHECK(complaint("grid:n=4,m=3") == Says{"no key 'm'"});
  CHECK(complaint("path:n=0") == Says{"at least 1"});
  CHECK(complaint("random:n=5,m=4") == Says{"at least 5"});
  CHECK(complaint("path:n=2,max_weight=0") == Says{"min_weight"});
  CHECK(complaint("complete:n=1e6") == Says{"limit"});
  CHECK(complaint("array:n=1e12") == Says{"limit"});
}

TEST_CASE("what is written reads back the same") {
  for (const char* format : {"dimacs", "edgelist", "csv", "graphml", "dot"}) {
    for (const char* recipe :
         {"random:n=30,min_weight=-9", "grid:n=16", "path:n=2", "complete:n=3"}) {
      const Input input = made(recipe);
      const Input again = read_text(written(input, format), "f");
      CHECK(arcs(again) == arcs(input));
      CHECK(again.graph->labels[0] == "1");
    }
    const Input cycles = read_text("p ring 2 2\na 1 2 0.5 3\na 2 1 8 4\n", "f");
    CHECK(entries(read_text(written(cycles, format), "f").graph->transit) == "3 4");
  }
  for (const std::string text :
       {"p min 2 1\nn 1 2\nn 2 -2\na 1 2 1 9 4\n", "p asn 2 1\nn 1\na 1 2 7\n"}) {
    CHECK(written(read_text(text, "f"), "dimacs") == text);
    CHECK_THROWS_AS(written(read_text(text, "f"), "dot"), BadInput);
  }
  CHECK_THROWS_AS(written(made("path:n=1"), "edgelist"), BadInput);
  CHECK(written(made("array:n=2,max_weight=1"), "") == "1\n1\n");
}

}  // namespace
}  // namespace pram::lab::test
