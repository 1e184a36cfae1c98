// The planar families, the supplied and the computed embedding, and the refusal of graphs that have
// none.
#include <algorithm>
#include <set>
#include <sstream>

#include <pram/lab/catalog/load_graph.hpp>
#include <pram/lab/catalog/uncounted.hpp>
#include <pram/lab/topics/apsp/answers.hpp>
#include <pram/lab/topics/planar/jobs.hpp>
#include <pram/lab/topics/sssp/answers.hpp>
#include <pram/tests/support/planar_graphs.hpp>

namespace pram::lab {
namespace {

Input made(const std::string& recipe, std::uint64_t seed = 1) {
  return generate(parse_recipe(recipe), seed);
}

Index face_count(const Embedding& plane) {
  std::vector<bool> seen(plane.darts.size());
  Index faces = plane.darts.empty() ? 1 : 0;
  for (ArcId start = 0; start < std::ssize(seen); ++start) {
    faces += seen[start] ? 0 : 1;
    for (ArcId d = start; !seen[d];) {
      seen[d] = true;
      const Dart dart = plane.darts[d];
      d = dart.twin + 1 < plane.offsets[dart.head + 1] ? dart.twin + 1 : plane.offsets[dart.head];
    }
  }
  return faces;
}

void check_darts(const Input& input, const Embedding& plane, Index missing_faces) {
  const RowOrder order = row_order(*input.graph);
  std::vector<int> uses(input.m());
  Index wrong = 0;
  for (Vertex v = 0; v < input.n(); ++v) {
    for (ArcId d = plane.offsets[v]; d < plane.offsets[v + 1]; ++d) {
      const Dart dart = plane.darts[d];
      const Dart back = plane.darts[dart.twin];
      if (dart.twin == d || back.twin != d || back.head != v) ++wrong;
      if (dart.arc == no_arc) continue;
      const ArcId id = order.ids[dart.arc];
      if (input.graph->tails[id] != v || input.graph->heads[id] != dart.head) ++wrong;
      ++uses[id];
    }
  }
  CHECK(wrong == 0);
  CHECK(std::ranges::count(uses, 1) == input.m());
  CHECK(input.n() - std::ssize(plane.darts) / 2 + face_count(plane) + missing_faces == 2);  // Euler
}

void check_embedding(const Input& input) {
  check_darts(input, embed(input), 0);
}

// Returns how many faces the order of the input's arcs lacks.
Index check_order(const Input& input) {
  Inspector m({.model = Model::crcw_combining, .shuffle = 3});
  const auto arcs = load(m, "listed arcs", listed_arcs(input));
  const auto order = m.run([&] { return check_arc_order(m, input.n(), arcs); });
  const Embedding plane{unload(order.plane.offsets), unload(order.plane.darts)};
  check_darts(input, plane, order.missing_faces);
  std::vector<ArcId> positions;
  for (const Dart& dart : plane.darts) {
    if (dart.arc != no_arc) positions.push_back(dart.arc);
  }
  CHECK(std::ranges::is_sorted(positions));
  return order.missing_faces;
}

// Both directions of every edge that has an arc, in the order of Boost's embedding.
Input listed_around_vertices(const Input& input) {
  const Embedding plane = embed(input);
  std::string lines;
  Index arcs = 0;
  for (Vertex v = 0; v < input.n(); ++v) {
    for (ArcId d = plane.offsets[v]; d < plane.offsets[v + 1]; ++d) {
      const Dart dart = plane.darts[d];
      if (dart.arc == no_arc && plane.darts[dart.twin].arc == no_arc) continue;
      lines += "a " + std::to_string(v + 1) + ' ' + std::to_string(dart.head + 1) + ' ' +
               std::to_string(++arcs % 7) + '\n';
    }
  }
  return read_text("p sp " + std::to_string(input.n()) + ' ' + std::to_string(arcs) + '\n' + lines,
                   "listed.gr");
}

std::string refusal(const Input& input) {
  try {
    embed(input);
  } catch (const BadInput& error) {
    return error.what();
  }
  return "";
}

TEST_CASE("every arc of an awkward planar graph lies on a dart of its own") {
  for (std::uint64_t seed = 0; seed < test::seeds(300); ++seed) {
    CAPTURE(seed);
    check_embedding(test::awkward_planar_graph(seed));
  }
}

TEST_CASE("any order of arcs gives darts, and the check counts their faces") {
  int wrong = 0;
  for (std::uint64_t seed = 0; seed < test::seeds(100); ++seed) {
    CAPTURE(seed);
    wrong += check_order(test::awkward_planar_graph(seed, {30})) > 0 ? 1 : 0;
    check_order(test::awkward_graph(seed));
  }
  if (!test::plain_threads_only) CHECK((wrong > 20 && wrong < 95));
}

TEST_CASE("a file supplies an embedding, with its components, loops and parallel arcs") {
  const Algorithm& algorithm = find_algorithm("planar-sssp");
  for (std::uint64_t seed = 0; seed < test::seeds(60); ++seed) {
    CAPTURE(seed);
    const Input input = listed_around_vertices(test::awkward_planar_graph(seed, {30}));
    CHECK(check_order(input) == 0);
    const Job job = make_job(algorithm, input);
    CHECK(uncounted_steps(algorithm, job).empty());
    const Answer answer = seed % 10 == 7 ? test::check_everywhere(algorithm, job).answer
                                         : algorithm.run(job, SimulatorOptions{}).answer;
    const Job computed = make_job(algorithm, input, {{"embedding=computed"}});
    CHECK((algorithm.run(computed, SimulatorOptions{}).answer == answer));
  }
}

TEST_CASE("a wrong order is refused if it is said to be an embedding, and else replaced") {
  const std::string rest = "2 1\n2 4\n2 3\n3 1\n3 2\n3 4\n4 1\n4 3\n4 2\n";
  const Input right = read_text("1 2\n1 3\n1 4\n" + rest, "right.txt");
  const Input wrong = read_text("1 2\n1 4\n1 3\n" + rest, "wrong.txt");
  for (const char* name : {"planar-sssp", "planar-max-flow", "planar-edge-cycles"}) {
    CAPTURE(name);
    const Algorithm& algorithm = find_algorithm(name);
    CHECK(uncounted_steps(algorithm, make_job(algorithm, right)).empty());
    const Job job = make_job(algorithm, wrong);
    CHECK(uncounted_steps(algorithm, job).size() == 1);
    CHECK_NOTHROW(algorithm.verify(job, algorithm.run(job, SimulatorOptions{}).answer));
    CHECK_THROWS_WITH_AS(
        algorithm.run(make_job(algorithm, wrong, {{"embedding=supplied"}}), SimulatorOptions{}),
        doctest::Contains("wrong.txt: the order of its arcs is no embedding in the plane, as it "
                          "makes 2 faces fewer"),
        BadInput);
  }
}

TEST_CASE("a vertex of huge degree does not overflow the stack") {
  std::string star;
  for (int leaf = 1; leaf <= 200'000; ++leaf) star += "0 " + std::to_string(leaf) + " 1\n";
  CHECK(embed(read_text(star, "star.txt")).darts.size() == 400'000);
}

TEST_CASE("a graph that is not planar is refused with a Kuratowski subgraph") {
  CHECK(refusal(made("complete:n=5")) ==
        "complete:n=5 is not planar: the vertices 1, 2, 3, 4, 5 form a K5");
  CHECK(refusal(read_text("a x\na y\na z\nb x\nb y\nb z\nc x\nc y\nc p\np z\np q\n", "f.txt")) ==
        "f.txt is not planar: the vertices a, x, y, z, b, c form a K3,3, by paths through p");

  for (std::uint64_t seed = 0; seed < test::seeds(300); ++seed) {
    const Input input = made("random:n=14,m=36", seed);
    const std::string why = refusal(input);
    if (why.empty()) continue;
    CAPTURE(why);
    std::istringstream words(why.substr(why.find("the vertices")));
    std::set<Vertex> named;
    std::size_t branches = 0;
    for (std::string word; words >> word;) {
      if (word == "form") branches = named.size();
      if (word[0] >= '0' && word[0] <= '9') named.insert(std::stoi(word) - 1);
    }
    CHECK(branches == (test::mentions(why, "K5") ? 5 : 6));
    std::string induced;
    for (Index arc = 0; arc < input.m(); ++arc) {
      const Vertex u = input.graph->tails[arc];
      const Vertex v = input.graph->heads[arc];
      if (!named.contains(u) || !named.contains(v)) continue;
      induced += std::to_string(u) + ' ' + std::to_string(v) + '\n';
    }
    CHECK(!refusal(read_text(induced, "induced.txt")).empty());
  }
}

TEST_CASE("the planar families have their shapes, and supply their embeddings") {
  for (Index n = 1; n < 40; ++n) {
    for (const char* family : {"triangulation", "holey-grid", "tube", "serpentine", "winding"}) {
      const Input input = made(family + (":n=" + std::to_string(n)));
      CAPTURE(input.origin);
      CHECK(check_order(input) == 0);
    }
  }
  CHECK(face_count(embed(made("triangulation:n=100"))) == 2 * 100 - 4);
  CHECK(made("holey-grid:n=100,hole=0").m() == made("grid:n=100").m());
  CHECK(made("holey-grid:n=75").n() == 10 * 10 - 4 * 4);
  CHECK(face_count(embed(made("tube:n=40,width=4"))) == 9 * 4 + 2);
  CHECK(made("serpentine:n=100").m() == made("grid:n=100").m());
}

TEST_CASE("potentials make arcs negative and leave the cycles alone") {
  const Input shifted = made("triangulation:n=50");
  const Input plain = made("triangulation:n=50,potential=0");
  CHECK(!shifted.first_negative_weight.empty());
  CHECK(plain.first_negative_weight.empty());
  const Algorithm& squaring = find_algorithm("repeated-squaring");
  const auto there_and_back = [&](const Input& input) {
    const Answer answer = squaring.run(make_job(squaring, input), SimulatorOptions{}).answer;
    const std::vector<Int128>& matrix = answer.as<AllPairsAnswer>().matrix;
    std::vector<Int128> sums;
    for (Index i = 0; i < std::ssize(matrix); ++i) {
      sums.push_back(matrix[i] + matrix[i % 50 * 50 + i / 50]);
    }
    return sums;
  };
  CHECK((there_and_back(shifted) == there_and_back(plain)));
}

}  // namespace
}  // namespace pram::lab
