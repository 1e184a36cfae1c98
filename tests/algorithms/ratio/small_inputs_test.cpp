// Small awkward inputs, for every ratio cycle algorithm.
#include <sstream>

#include <pram/lab/catalog/answer_writers.hpp>
#include <pram/lab/topics/ratio/answers.hpp>
#include <pram/tests/algorithms/ratio/ratio_cases.hpp>

namespace pram::lab {
namespace {

using test::timed_table;

std::vector<const Algorithm*> ratio_algorithms() {
  std::vector<const Algorithm*> found;
  for (const Algorithm& algorithm : algorithms()) {
    if (algorithm.problem == ratio_cycle_problem) found.push_back(&algorithm);
  }
  REQUIRE(!found.empty());
  return found;
}

void check_ratio(const Input& input, const std::string& wanted) {
  for (const Algorithm* algorithm : ratio_algorithms()) {
    const Answer answer = test::check_everywhere(*algorithm, make_job(*algorithm, input)).answer;
    CHECK(ratio_text(*input.graph, answer.as<RatioCycleAnswer>().totals) == wanted);
  }
}

void check_refused(const Input& input, const char* why) {
  for (const Algorithm* algorithm : ratio_algorithms()) {
    CHECK_THROWS_WITH_AS(algorithm->run(make_job(*algorithm, input), SimulatorOptions{}),
                         doctest::Contains(why), BadInput);
  }
}

TEST_CASE("a loop, a cycle of two arcs, and a vertex on no cycle") {
  check_ratio(timed_table("1,1,5,1\n1,2,1,1\n2,1,2,3\n2,3,0,1\n"), "3/4");
  check_ratio(read_text("1 1 5\n1 2 1\n2 1 2\n2 3 0\n", "untimed.txt"), "3/2");
}

TEST_CASE("no cycle") {
  check_ratio(read_text("p sp 1 0\n", "point.gr"), "none");
  check_ratio(read_text("p sp 5 0\n", "points.gr"), "none");
  check_ratio(timed_table("a,b,-1,1\nb,c,-1,2\na,c,3,1\n"), "none");
}

TEST_CASE("loops count, wherever they are") {
  check_ratio(timed_table("a,a,7,2\n"), "7/2");
  check_ratio(timed_table("a,a,7,2\na,a,10,3\na,a,4,1\n"), "10/3");
  check_ratio(read_text("1 2 4\n3 3 -2\n3 2 1\n", "unreached.txt"), "-2");
}

TEST_CASE("of parallel arcs, the cheapest need not be the best") {
  check_ratio(timed_table("a,b,2,1\na,b,9,9\na,b,6,2\nb,a,3,1\n"), "6/5");
}

TEST_CASE("zero and negative ratios") {
  check_ratio(read_text("1 2 1\n2 3 -4\n3 4 1\n4 2 3\n", "zero.txt"), "0");
  check_ratio(read_text("1 2 0.3\n2 3 -0.1\n3 1 -0.2\n", "zero.txt"), "0");
  check_ratio(read_text("1 2 2\n2 3 2\n3 1 -5\n", "negative.txt"), "-1/3");
}

TEST_CASE("costs and times keep their own decimal scales") {
  check_ratio(timed_table("a,b,0.5,0.125\nb,a,1,0.25\n"), "4");
  check_ratio(timed_table("a,a,-7,0.012\n"), "-1750/3");
  check_ratio(timed_table("a,a,0.375,9\n"), "1/24");
  check_ratio(timed_table("a,b,1e-12,3\nb,a,1e-12,4\n"), "1/3500000000000");
  check_ratio(timed_table("a,a,1e25,3e-20\n"), "1" + std::string(45, '0') + "/3");
}

TEST_CASE("ratios that doubles cannot tell apart") {
  check_ratio(timed_table("a,b,1000000000,999999999\nb,a,1,1\na,b,1000000001,1000000000\n"),
              "1000000002/1000000001");
  check_ratio(timed_table("a,b,4611686018427387904,1\nb,a,4611686018427387904,2\n"),
              "9223372036854775808/3");
}

TEST_CASE("times that are not positive, and products past 128 bits, are refused") {
  check_refused(timed_table("a,b,1,1\nb,a,1,0\n"), "arc 2, from b to a, has the transit time 0");
  check_refused(timed_table("a,b,1,-0.5\n"), "transit time -0.5");
  check_refused(timed_table("a,b,1e20,1e10\nb,a,1,1\n"), "larger units");
  check_refused(timed_table("a,b,1,1\nb,a,1e-20,1e-10\n"), "--round");
}

TEST_CASE("the summary says when no transit times were read") {
  const auto says_so = [](const Input& input) {
    const Algorithm& algorithm = find_algorithm("incremental-ratio-cycle");
    const Job job = make_job(algorithm, input);
    return test::mentions(algorithm.run(job, SimulatorOptions{}).answer.summary(SummaryWriter(job)),
                          "--transit");
  };
  CHECK(says_so(read_text("from,to,cost,time\na,a,2,7\n", "arcs.csv")));
  CHECK(!says_so(timed_table("a,a,2,7\n")));
}

TEST_CASE("the answer in JSON") {
  const auto json_of = [](const Input& input) {
    const Algorithm& algorithm = find_algorithm("incremental-ratio-cycle");
    const Job job = make_job(algorithm, input);
    std::ostringstream text;
    JsonWriter writer(text, job, [](const std::string& label) { return '"' + label + '"'; });
    algorithm.run(job, SimulatorOptions{}).answer.json(writer);
    return text.str();
  };
  CHECK(json_of(timed_table("a,a,5,1\na,b,0.5,1\nb,a,2,3\n")) ==
        R"("ratio":"5/8","cycle":["a","b"],"cycle_arcs":[2,3],"potential":{"a":0,"b":"1/8"},)"
        R"("history":[{"arcs":1,"ratio":5},{"arcs":3,"ratio":"5/8"}])");
  CHECK(json_of(timed_table("a,b,1,1\n")) ==
        R"("ratio":null,"cycle":null,"cycle_arcs":null,"potential":null,"history":[])");
}

}  // namespace
}  // namespace pram::lab
