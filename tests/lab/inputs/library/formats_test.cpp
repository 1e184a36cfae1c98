// DIMACS, Matrix Market, METIS, PBBS, GraphML, DOT and JSON. No file here has an extension.
#include <pram/tests/lab/inputs/reading.hpp>

namespace pram::lab::test {
namespace {

std::string matrix(const std::string& kind, const std::string& body) {
  return "%%MatrixMarket matrix " + kind + "\n" + body;
}

std::string graphml(const std::string& body) {
  return R"(<graphml><key id="d0" for="edge" attr.name="weight"/><graph edgedefault="directed">)"
         "\n" +
         body + "\n</graph></graphml>";
}

std::string repeated(const std::string& text, int times) {
  std::string all;
  for (int i = 0; i < times; ++i) all += text;
  return all;
}

TEST_CASE("DIMACS problems keep all their numbers") {
  const Input paths = read_text("c note\np sp 4 2\nc more\na 2 1 +5\n\na 1 3 -.5 \n", "f");
  CHECK(arcs(paths) == "2>1:5 1>3:-0.5");
  CHECK(paths.n() == 4);
  CHECK(paths.first_negative_weight == "f:6");
  const Input flow = read_text("p min 3 1\nn 3 -2\nn 1 2\na 1 3 1 9 4\n", "f");
  CHECK(arcs(flow) == "1>3:4");
  CHECK(entries(flow.graph->supplies) == "2 0 -2");
  CHECK(entries(flow.graph->lower_bounds) == "1");
  CHECK(entries(flow.graph->capacities) == "9");
  CHECK(entries(read_text("p asn 3 1\nn 2\na 2 3 7\n", "f").graph->supplies) == "-1 1 -1");
  CHECK(entries(read_text("p ring 2 2\na 1 2 7 3\na 2 1 8 4\n", "f").graph->transit) == "3 4");
  CHECK(arcs("p edge 2 1\ne 1 2\n") == "1>2:1 2>1:1");
  CHECK(arcs("A map of Rome\np sp 2 1\na 1 2 3\n") == "1>2:3");
}

TEST_CASE("the quick path for plain DIMACS arcs agrees with the general one") {
  const auto outcome = [](const std::string& line) {
    const std::string text = "p sp 2 3\na 1 1 1\n" + line + "\na 2 2 7\n";
    return refusal(text) == "accepted" ? arcs(text) : refusal(text);
  };
  for (const std::string line :
       {"a 1 2 0", "a 0 1 1", "a 1 3 1", "a 1 2", "a 1 2 3 4", "a 1 2 0.5", "a1 2 3", "a 01 2 3",
        "a 1 2 99999999999999999999", "a 1 0000000000000000002", "a 1 2 3\na 1 2 3"}) {
    CHECK(outcome(line) == outcome(" " + line));
  }
}

TEST_CASE("bad DIMACS is refused with its line") {
  CHECK(refusal("p sp 2 2\na 1 2 3\n") == Says{"f:2:", "after 1 of the 2 arcs"});
  CHECK(refusal("p sp 2 1\na 1 2 3\na 2 1 3\n") == Says{"f:3:", "more arcs"});
  CHECK(refusal("p sp 2 1\na 1 3 3\n") == Says{"f:2:", "'3' is not among the header's 1 to 2"});
  CHECK(refusal("p sp 2 1\na 0 1 3\n") == Says{"f:2:", "'0'"});
  CHECK(refusal("p sp 2 1\na 1 2\n") == Says{"f:2:", "weight is missing"});
  CHECK(refusal("p sp 2 1\na 1 2 3 4\n") == Says{"f:2:", "left over"});
  CHECK(refusal("a 1 2 3\na 2 1 3\n") == Says{"f:1:", "p sp"});
  CHECK(refusal("p min 2 0\nn 1 1\nn 1 2\n") == Says{"f:3:", "second"});
  CHECK(refusal("p sp 2 1\na 1 2 3\n", {.weight = "km"}) == Says{"--weight km"});
}

TEST_CASE("a header's claim of 10^12 is refused at once") {
  const std::string huge = "1000000000000";
  const Says limit{"f:", "limit of 2147483647"};
  CHECK(refusal("p sp " + huge + " 1\n") == limit);
  CHECK(refusal("p sp 1 " + huge + "\n") == limit);
  CHECK(refusal(matrix("array real general", huge + " " + huge)) == limit);
  CHECK(refusal(huge + " 1\n", {.format = "metis"}) == limit);
  CHECK(refusal("AdjacencyGraph\n" + huge + "\n1\n") == limit);
}

TEST_CASE("Matrix Market") {
  CHECK(arcs(matrix("coordinate real general", "%\n3 3 3\n1 2 0\n2 3 5\n1 3 8\n")) ==
        "1>2:0 2>3:5 1>3:8");
  CHECK(arcs(matrix("coordinate integer skew-symmetric", "2 2 1\n2 1 4\n")) == "2>1:4 1>2:-4");
  CHECK(arcs(matrix("Coordinate Pattern Symmetric", "2 2 2\n1 1\n2 1\n")) == "1>1:1 2>1:1 1>2:1");
  CHECK(arcs(matrix("array real general", "2 2\n0\n1\n2\n3\n")) == "1>1:0 2>1:1 1>2:2 2>2:3");
  CHECK(arcs(matrix("array real symmetric", "2 2\n1\n2\n3\n")) == "1>1:1 2>1:2 1>2:2 2>2:3");
  CHECK(arcs(matrix("array real skew-symmetric", "3 3\n1\n2\n3\n")) ==
        "2>1:1 1>2:-1 3>1:2 1>3:-2 3>2:3 2>3:-3");
  const std::string complex = matrix("coordinate complex general", "2 2 1\n1 2 3 4\n");
  CHECK(refusal(complex) == Says{"f:1:", "--weight none"});
  CHECK(arcs(complex, {.weight = "none"}) == "1>2:1");
  CHECK(refusal(matrix("coordinate real general", "2 3 0\n")) == Says{"f:2:", "square"});
  CHECK(refusal(matrix("array real general", "2 2\n1\n")) == Says{"1 of the 4 entries"});
  CHECK(refusal(matrix("array real general", "1 1\n1\n2\n")) == Says{"f:4:", "more entries"});
}

TEST_CASE("METIS") {
  const ReadOptions metis{.format = "metis"};
  const Input gap = read_text("% note\n4 2\n3\n\n1 4\n3\n", "f");
  CHECK(arcs(gap) == "1>3:1 3>1:1 3>4:1 4>3:1");
  CHECK(gap.graph->twins == std::vector<ArcId>{1, 0, 3, 2});
  CHECK(arcs("2 1 111 2\n9 8 7 2 5\n9 8 7 1 5\n", metis) == "1>2:5 2>1:5");
  CHECK(notes("2 1 1\n2 5\n\n", metis) == Says{"not symmetric"});
  CHECK(read_text("3 1\n2\n1\n", "f", metis).n() == 3);
  CHECK(refusal("3 2\n2\n1\n", metis) == Says{"2 of the 3 vertex lines"});
  CHECK(refusal("2 5\n2\n1\n", metis) == Says{"f:1:", "5 edges"});
  CHECK(refusal("2 1\n2\n\n1\n", metis) == Says{"f:4:", "blank ones count"});
  CHECK(refusal("2 1 1\n2\n1 5\n", metis) == Says{"f:2:", "weight is missing"});
}

TEST_CASE("PBBS") {
  CHECK(arcs("WeightedAdjacencyGraph\n3\n2\n0\n1\n1\n2\n0\n7\n8\n") == "0>2:7 2>0:8");
  CHECK(arcs("AdjacencyGraph 2 1 0 1 1") == "0>1:1");
  CHECK(refusal("WeightedAdjacencyGraph\n2\n1\n0\n1\n1\n") == Says{"0 of the 1 weights"});
  CHECK(refusal("AdjacencyGraph\n2\n1\n0\n5\n1\n") == Says{"f:5:", "offset"});
  CHECK(refusal("AdjacencyGraph 2 1 0 1 1 9") == Says{"more arcs"});
}

TEST_CASE("GraphML") {
  const Input input = read_text(
      "\n<?xml version='1.0' encoding='ISO-8859-1'?><g:graphml xmlns:g='x'>\n"
      "<g:key id='k' for='edge' attr.name='Weight'><g:default>0.1</g:default></g:key>\n"
      "<g:key id='n' for='node' attr.name='cost'><g:default>9</g:default></g:key>\n"
      "<g:graph edgedefault='undirected'>\n"
      "<g:edge source='a&amp;b' target='z\xe9' directed='true'><g:data key='k'> -2 "
      "</g:data></g:edge>\n"
      "<g:edge source='z\xe9' target='in'/><g:node id='z\xe9'><g:data "
      "key='n'><node/></g:data></g:node>\n"
      "<g:node id='a&amp;b'><g:graph><g:node id='in'/></g:graph></g:node></g:graph></g:graphml>",
      "f");
  CHECK(arcs(input) == "a&b>z\u00e9:-2 z\u00e9>in:0.1 in>z\u00e9:0.1");
  CHECK(input.graph->labels[0] == "z\u00e9");
  CHECK(input.graph->twins.empty());
  CHECK(input.first_negative_weight == "f:6");

  const std::string edge = R"(<edge source="a" target="a"><data key="d0">1</data></edge>)";
  CHECK(refusal(graphml(edge + "\n<edge source='a' target='a'/>")) == Says{"f:3:", "no 'weight'"});
  CHECK(refusal(graphml("<node id='b'/>\n" + edge)) == Says{"f:3:", "no node has the id 'a'"});
  CHECK(refusal(graphml("<node id='b'/><node id='b'/>")) == Says{"f:2:", "second node"});
  CHECK(refusal(graphml("<node id=b/>")) == Says{"f:2:", "bad XML"});
  CHECK(refusal(graphml(edge).substr(0, 120)) == Says{"f:2:", "cut short"});
  CHECK(refusal("<!DOCTYPE g [<!ENTITY a 'aa'>]><graphml/>") == Says{"entity"});
  CHECK(refusal(graphml(repeated("<a>", 100000))) == Says{"f:2:", "nested deeper"});
}

TEST_CASE("DOT") {
  CHECK(arcs("/* c */ DiGraph \"a b\" { rankdir=LR; z -> y:n -> x [weight=1e-1] // d\n }") ==
        "z>y:0.1 y>x:0.1");
  CHECK(read_text("digraph { node [shape=box] z; a -> z }", "f").graph->labels[0] == "z");
  CHECK(arcs("graph{0--5[label=\"3\",fontsize=11]}") == "0>5:3 5>0:3");
  CHECK(arcs("digraph { edge [w=2]; a -> {b c}; subgraph s { edge [w=3]; b -> c }; c, b -> a }") ==
        "a>b:2 a>c:2 b>c:3 c>a:2 b>a:2");
  CHECK(arcs("strict graph { a -- b [w=1]; b -- a [w=4] }") == "a>b:4 b>a:4");
  CHECK(arcs("digraph { \"a\\\"\" + \"b\\\nc\" -> <x<b>y</b>>; \"node\" -> -1.5 }") ==
        "a\"bc>x<b>y</b>:1 node>-1.5:1");
  const char* two = "digraph { edge [w2=1]; a -> b [w1=5] }";
  CHECK(notes(two) == Says{"every arc weighs 1", "w1, w2"});
  const Input chosen = read_text(two, "f", {.weight = "w1", .transit = "w2"});
  CHECK(arcs(chosen) == "a>b:5");
  CHECK(entries(chosen.graph->transit) == "1");

  CHECK(refusal(two, {.weight = "w3"}) == Says{"'w3'", "w1, w2"});
  CHECK(refusal("digraph {\na -> b\nb -> c [weight=2] }") == Says{"f:2:", "no 'weight'"});
  CHECK(refusal("digraph {\na -> b [weight=nan] }") == Says{"f:2:", "'nan'"});
  CHECK(refusal("digraph {\na -> b [weight=1,5] }") == Says{"f:2:", "decimal commas"});
  CHECK(refusal("digraph {\na -- b }") == Says{"f:2:", "mixed"});
  CHECK(refusal("digraph {\na -> b;") == Says{"f:2:", "cut short"});
  CHECK(refusal("digraph {\n\"a -> b\n}") == Says{"f:2:", "never ends"});
  CHECK(refusal("digraph " + repeated("{", 100000)) == Says{"f:1:", "nested deeper"});
}

TEST_CASE("node-link JSON") {
  const Input sorted = read_text(
      R"({"links": [{"source": 1, "target": "\u00e9", "weight": 0.10000000000000000001, "x": {"a": [1]}}],
          "nodes": [{"id": "\u00e9"}, {"id": 1}], "graph": {"links": 3}, "directed": true})",
      "f");
  CHECK(arcs(sorted) == "1>\u00e9:0.10000000000000000001");
  CHECK(sorted.graph->labels[0] == "\u00e9");
  CHECK(arcs(R"({"edges": [{"source": [0, 1], "target": [0, 2], "key": 0}]})") ==
        "[0,1]>[0,2]:1 [0,2]>[0,1]:1");
  CHECK(
      arcs(
          R"({"directed": true, "nodes": [{}, {}], "links": [{"source": 1, "target": 0, "value": "7"}]})") ==
      "1>0:7");

  CHECK(refusal("{\"links\": [\n{\"source\": 1}]}") == Says{"f:2:", "no 'target'"});
  CHECK(refusal("{\"links\": [\n{\"source\": 1, \"target\": 2, \"weight\": null}]}") ==
        Says{"f:2:", "no 'weight'"});
  CHECK(refusal("{\"links\": [\n{\"source\": 1, \"target\": 2, \"weight\": NaN}]}") ==
        Says{"f:2:", "NaN"});
  const Input from_python = read_text(
      R"({"directed": true, "links": [{"source": "NaN \" NaN", "target": -2, "weight": -3,
          "lanes": NaN, "low": -Infinity, "high": Infinity}]})",
      "f");
  CHECK(from_python.graph->labels[0] == "NaN \" NaN");
  CHECK((from_python.graph->weights[0] == -3));
  CHECK(refusal("{\"links\": [\n{\"source\": 1, ") == Says{"f:2:", "cut short"});
  CHECK(refusal(R"({"links": [[1, 2]]})") == Says{"not node-link"});
  CHECK(refusal(R"({"nodes": [{"id": 1}]})") == Says{"'links' or 'edges'"});
  CHECK(refusal("{\"graph\": " + repeated("[", 100000)) == Says{"f:1:", "nested deeper"});
}

}  // namespace
}  // namespace pram::lab::test
