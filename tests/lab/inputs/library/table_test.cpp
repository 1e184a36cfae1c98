// Edge lists, CSV, TSV and sequences.
#include <pram/tests/lab/inputs/reading.hpp>

namespace pram::lab::test {
namespace {

std::string sequence(std::string_view text, ReadOptions options = {}) {
  options.kind = InputKind::sequence;
  return entries(read_text(text, "f", options).sequence);
}

TEST_CASE("inputs that break other libraries' readers") {
  CHECK(arcs("1 2 9\n1 2 2\n1 2 6\n") == "1>2:9 1>2:2 1>2:6");
  CHECK(arcs("1 2 0\n2 3 5\n1 3 8\n") == "1>2:0 2>3:5 1>3:8");
  CHECK(arcs("1 2 4611686018427387904\n2 3 9223372036854775808\n") ==
        "1>2:4611686018427387904 2>3:9223372036854775808");
  const Input gaps = read_text("2 10 1\n10 5000000000 2\n", "f");
  CHECK(gaps.n() == 3);
  CHECK(arcs(gaps) == "2>10:1 10>5000000000:2");
  CHECK(arcs("a b\r\nb c\r\n") == "a>b:1 b>c:1");
  CHECK(arcs("x#1 x#2 4\nx#2 y 1\n") == "x#1>x#2:4 x#2>y:1");
  CHECK(refusal("1 2 5\n2 3\n") == Says{"f:2:", "weight is missing"});
  CHECK(refusal("1 2\n2 3 5\n") == Says{"f:1:", "weight is missing"});
  CHECK(refusal("a b\nb c 5\nc d 6\n") == Says{"f:1:", "weight is missing"});
  CHECK(refusal("1 2\n2 3\n3 4 5\n") == Says{"f:3:", "3 fields"});
  const Input cycles = read_text("1 1 5 1\n1 2 1 1\n2 1 2 3\n2 3 0 1\n", "f", {.transit = "3"});
  CHECK(arcs(cycles) == "1>1:5 1>2:1 2>1:2 2>3:0");
  CHECK(entries(cycles.graph->transit) == "1 1 3 1");
}

TEST_CASE("a table gives the same graph however it is saved") {
  for (const std::string text : {
           "a b 1.5\nb c 2\n",
           "  a\t b   1.5  \n\n% note\nb c 2 # why, and how\n",
           "a b 1,5\nb c 2,0\n",
           "a,b,1.5\nb,c,2",
           "a, b, 15e-1,\nb, c, +2,\n",
           "a|b|1.5\nb|c|2\n",
           "source\ttarget\tweight\na\tb\t1.5\nb\tc\t2\n",
           "SOURCE;TARGET;WEIGHT\na;b;1,5\n;;\nb;c;2\n",
           "sep=;\nfrom;to;cost\na;b;1,5\nb;c;2\n",
           "\"From\",\"To\",\"Cost\"\n\"a\",\"b\",\"1,5\"\n\"b\",\"c\",\"2\"\n",
           "Roads, 2024\n\nsource,target,weight\na,b,1.5\nb,c,2\n",
           "Roads,,\nExported,2024-01-01,\n,,\nx,y,km\na,b,1.5\nb,c,2\n",
           "My road network\nsource target weight\na b 1.5\nb c 2\n",
           "Roads\na b 1.5\nb c 2\n",
           ",weight,target,source\n0,1.5,b,a\n1,2,c,b\n",
           "km,x,y\n1.5,a,b\n2,b,c\n",
           "x,y,km,remarks\na,b,1.5,steep\nb,c,2,\n",
           "```csv\na,b,1.5\nb,c,2\n```\n",
           "id,x,y,km\n1,a,b,1.5\n2,b,c,2\n",
           "#source,target,weight\na,b,1.5\nb,c,2\n",
           "source,target,weight\na,b,1.5\nsource,target,weight\nb,c,2\n",
           "source,target,weight,note\na,b,1.5,\"two\nlines, \"\"quoted\"\"\"\nb,c,2\n",
           "a b {'weight': 1.5, 'name': 'x, y: z'}\nb c {'at': (1, 2), 'weight': np.int64(2)}\n",
       }) {
    CAPTURE(text);
    CHECK(arcs(text) == "a>b:1.5 b>c:2");
  }
}

TEST_CASE("labels come back unchanged") {
  CHECK(arcs("from,to\nNew York,\"Washington, D.C.\"\n\" x \",\"a\"\"b\"\n") ==
        "New York>Washington, D.C.:1  x >a\"b:1");
  CHECK(arcs("\"New York\" Boston 3\n") == "New York>Boston:3");
  CHECK(arcs("from,to\n\"Bud\" Powell,=1+1\n") == "\"Bud\" Powell>=1+1:1");
  CHECK(arcs("source,target\n#a,#b\n# a, comment\nc,#a\n") == "#a>#b:1 c>#a:1");
  CHECK(arcs("#a,#b,1\n#b,#c,2\n") == "#a>#b:1 #b>#c:2");
  CHECK(arcs("source,target\n#a,#b\n") == "#a>#b:1");
  CHECK(arcs("(0,1) (0,2) 5\n", {.format = "edgelist"}) == "(0,1)>(0,2):5");
  CHECK(arcs("u v\nv w\n") == "u>v:1 v>w:1");
  CHECK(arcs("source a 1\na target 2\n") == "source>a:1 a>target:2");
  CHECK(arcs("s a\n1 2\n2 a\n") == "s>a:1 1>2:1 2>a:1");
  CHECK(arcs("p q 1 2\nq r 3 4\n") == "p>q:1 q>r:3");
  CHECK(notes("Bern a\na BERN\n") == Says{"'Bern' and 'BERN' are two vertices"});
  CHECK(notes("1 2\n2.0 3\n") == Says{"'2' and '2.0' are two vertices"});
  CHECK(notes("a b\n#b c\n") == Says{"line 2", "comment"});
}

TEST_CASE("the user is told which column is the weight") {
  CHECK(notes("a b\n") == Says{"every arc weighs 1"});
  CHECK(notes("a b 2\n") == Says{"third column"});
  CHECK(notes("origin,destination,count\na,b,2\n") == Says{"weights are the column 'count'"});
  const char* two = "source,target,km,minutes\na,b,2,3\n";
  CHECK(notes(two) == Says{"every arc weighs 1", "km, minutes"});
  CHECK(arcs(two, {.weight = "Minutes"}) == "a>b:3");
  CHECK(arcs(two, {.columns = "target,0,km"}) == "b>a:2");
  CHECK(arcs("a b 2\n", {.weight = "none"}) == "a>b:1");
  CHECK(arcs("source,target,timestamp\na,b,1700000000\n") == "a>b:1");
  CHECK(arcs("# from to km min\na b 2 3\n", {.weight = "min"}) == "a>b:3");
  CHECK(refusal(two, {.weight = "toll"}) == Says{"'toll'", "km, minutes"});
  CHECK(refusal(two, {.columns = "0,9"}) == Says{"'9'"});
}

TEST_CASE("what is ambiguous names the flag that settles it") {
  const char* routes = "2B,410,AER,2965,KZN\n2B,410,ASF,\\N,MRV\n";
  CHECK(refusal(routes) == Says{"f:1:", "--columns"});
  CHECK(arcs(routes, {.columns = "2,4"}) == "AER>KZN:1 ASF>MRV:1");
  const char* thousand = "a,b,\"1,250\"\n";
  CHECK(refusal(thousand) == Says{"f:1:", "--decimal"});
  CHECK(arcs(thousand, {.decimal = "point"}) == "a>b:1250");
  CHECK(arcs(thousand, {.decimal = "comma"}) == "a>b:1.25");
  CHECK(arcs("a;b;1.250\nb;c;0,5\nc;d;1 000\n") == "a>b:1250 b>c:0.5 c>d:1000");
  CHECK(refusal("a;b;1.5\nb;c;0,5\n") == Says{"f:2:", "--decimal"});
  CHECK(notes("3 2\n1 2\n2 3\n") == Says{"line 1", "counts"});
  CHECK(refusal("3 2\n1 2 5\n2 3 5\n") == Says{"f:1:", "counts"});
  const char* friends = "person,friend\nAnn,Bob\n";
  CHECK(notes(friends) == Says{"--header 1"});
  CHECK(arcs(friends, {.header = 1}) == "Ann>Bob:1");
  CHECK(arcs(friends, {.columns = "friend,person"}) == "Bob>Ann:1");
  CHECK(arcs("x y\n1 2\n", {.header = 0}) == "x>y:1 1>2:1");
}

TEST_CASE("a bad row is refused with its line") {
  CHECK(refusal("a b 1\nb c NaN\n") == Says{"f:2:", "'NaN' is not a finite number"});
  CHECK(refusal("x,y,km\np,q,n/a\na,b,1\nb,c,2\n") == Says{"f:2:", "'n/a'"});
  CHECK(refusal("a b inf\n") == Says{"f:1:", "'inf'"});
  CHECK(refusal("a b x\nb c 1\nc d 2\n") == Says{"f:1:", "'x'"});
  CHECK(refusal("source,target,weight\na,b,\n") == Says{"f:2:", "--weight none"});
  CHECK(refusal("source,target,weight\na,b,1,5\n") == Says{"f:2:", "4 fields"});
  CHECK(refusal("source,target,weight\na,b,1\nTotal,,1\n") == Says{"f:3:", "vertex is missing"});
  CHECK(refusal("a,b,1\n\"b,c,2\nc,d,3\n") == Says{"f:2:", "quote"});
  CHECK(refusal("a b 1\nb c \x1b[0m\n") == Says{"'\\x1b[0m'"});
  CHECK(notes("# Nodes: 3 Edges: 2\n1 2\n") == Says{"declares 2 edges"});
  CHECK(read_text("a b 1\n\nb c -2\nc d -3\n", "f").first_negative_weight == "f:3");
}

TEST_CASE("undirected edges become twin arcs, and a loop stays one arc") {
  const Input input = read_text("a b 0.5\nb b 2\nb c 3\n", "f", {.undirected = true});
  CHECK(arcs(input) == "a>b:0.5 b>a:0.5 b>b:2 b>c:3 c>b:3");
  CHECK(input.graph->twins == std::vector<ArcId>{1, 0, 2, 4, 3});
  CHECK(arcs("Source,Target,Type\na,b,Undirected\nb,c,Directed\n") == "a>b:1 b>a:1 b>c:1");
}

TEST_CASE("a sequence is a list of numbers or one column") {
  for (const char* text : {"3 -1 2.5", "3\n-1\n2.5\n", "3,-1,2.5", "[3, -1, 2.5]", "3;-1;2,5",
                           "# note\nvalue\n3\n\n-1\n25e-1"}) {
    CHECK(sequence(text) == "3 -1 2.5");
  }
  CHECK(sequence("name,age\nAnn,3\nBob,4\n", {.columns = "age"}) == "3 4");
  CHECK(sequence("1,5\n2,5\n", {.decimal = "comma"}) == "1.5 2.5");
  const ReadOptions list{.kind = InputKind::sequence};
  CHECK(refusal("1,5\n2,5\n", list) == Says{"f:1:", "--decimal"});
  CHECK(refusal("name,age\nAnn,3\n", list) == Says{"--columns"});
  CHECK(refusal("1\nx\n", list) == Says{"f:2:", "'x'"});
  CHECK(refusal("x 1 2\n3\n", list) == Says{"f:1:", "'x'"});
  CHECK(refusal("p sp 2 1\na 1 2 3\n", list) == Says{"a graph"});
}

}  // namespace
}  // namespace pram::lab::test
