// Files through the built program, as a user runs it.
#include <sys/wait.h>
#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <sstream>

#include <nlohmann/json.hpp>

#include <pram/tests/lab/inputs/reading.hpp>
#include <pram/tests/support/public_files.hpp>

namespace pram::lab::test {
namespace {

namespace fs = std::filesystem;
using Json = nlohmann::json;

// A scratch folder in which shell commands run, with the program as `pram`.
class Shell {
 public:
  Shell() { REQUIRE(::mkdtemp(folder_.data()) != nullptr); }
  Shell(const Shell&) = delete;
  Shell& operator=(const Shell&) = delete;
  ~Shell() { fs::remove_all(folder_); }

  // The exit status. The files "out" and "err" take what is printed.
  int run(const std::string& command) const {
    const std::string script = "pram() { '" PRAM_PROGRAM "' \"$@\"; }; cd '" + folder_ + "' && (" +
                               command + ") >out 2>err";
    const int status = std::system(script.c_str());
    return WIFEXITED(status) ? WEXITSTATUS(status) : -1;
  }

  void write(const std::string& name, const std::string& content) const {
    std::ofstream(fs::path(folder_) / name) << content;
  }

  std::string operator[](const std::string& name) const {
    std::ostringstream content;
    content << std::ifstream(fs::path(folder_) / name).rdbuf();
    return content.str();
  }

 private:
  std::string folder_ = fs::temp_directory_path() / "pram-XXXXXX";
};

std::string options_for(const std::string& name) {
  if (name == "openflights_routes.dat") return " --columns 2,4";
  return name == "cycle_ratio_s382.90.dot" ? " --weight w1 --transit w2" : "";
}

void check_distances(const Json& answer, const Json& expected) {
  REQUIRE(answer.contains("negative_cycle") == expected["negative_cycle"].get<bool>());
  if (answer.contains("negative_cycle")) return;
  int reached = 0;
  double sum = 0;
  double least = 0;
  double most = 0;
  for (const Json& entry : answer["distances"]) {
    if (entry.is_null()) continue;
    const double distance =
        entry.is_string() ? std::stod(entry.get<std::string>()) : entry.get<double>();
    ++reached;
    sum += distance;
    least = std::min(least, distance);
    most = std::max(most, distance);
  }
  CHECK(reached == expected["reached"].get<int>());
  CHECK(sum == doctest::Approx(expected["sum"].get<double>()).epsilon(1e-12));
  CHECK(least == doctest::Approx(expected["min"].get<double>()).epsilon(1e-12));
  CHECK(most == doctest::Approx(expected["max"].get<double>()).epsilon(1e-12));
}

TEST_CASE("public files" * doctest::skip()) {
  if (!pram::test::has_public_file("expected.json")) return;
  const Json files =
      Json::parse(std::ifstream(pram::test::public_files / "expected.json"))["files"];
  REQUIRE_FALSE(files.empty());
  const Shell shell;
  for (const auto& file : files.items()) {
    const Json& expected = file.value();
    const bool negative = expected["stats"]["negative_arcs"] != 0;
    std::string command =
        std::string("pram run --json ") + (negative ? "bellman-ford" : "dijkstra") + " '" +
        (pram::test::public_files / file.key()).string() + "'" + options_for(file.key());
    if (expected.contains("sssp"))
      command += " --source " + expected["sssp"]["source"].get<std::string>();
    const int status = shell.run(command);
    INFO(command, "\n", shell["err"]);
    REQUIRE(status == 0);
    const Json run = Json::parse(shell["out"]);
    CHECK(run["input"]["n"] == expected["n"]);
    CHECK(run["input"]["m"] == expected["m"]);
    if (expected.contains("sssp")) check_distances(run["answer"], expected["sssp"]);
  }
}

TEST_CASE("a written graph gives the answer of its recipe, also through gzip and a pipe") {
  const Shell shell;
  const auto distances = [&shell](const std::string& command) {
    REQUIRE(shell.run(command + " --json") == 0);
    return Json::parse(shell["out"])["answer"]["distances"];
  };
  const Json expected = distances("pram run dijkstra --gen random:n=20 --seed 7");
  for (const std::string name : {"g.gr", "g.wel", "g.csv", "g.graphml", "g.dot"}) {
    REQUIRE(shell.run("pram gen random:n=20 --seed 7 -o " + name) == 0);
    CHECK(distances("pram run dijkstra " + name) == expected);
    CHECK(distances("gzip <" + name + " | pram run dijkstra -") == expected);
  }
}

TEST_CASE("choices and faults go to standard error") {
  const Shell shell;
  CHECK(shell.run("echo a b | pram run dijkstra -") == 0);
  CHECK(shell["err"] == Says{"note:", "every arc weighs 1"});
  CHECK(shell.run("echo a b nan | pram run dijkstra -") == 2);
  CHECK(shell["err"] == Says{"standard input:1:", "'nan'"});
  CHECK(shell.run("echo a b | pram run dijkstra - --source c") == 2);
  CHECK(shell["err"] == Says{"source", "'c'"});
  CHECK(shell.run("pram run dijkstra") == 2);
  CHECK(shell.run("pram run dijkstra --gen array:n=4") == 2);
  CHECK(shell["err"] == Says{"takes a graph"});
}

TEST_CASE("--out writes every kind of answer, and formulas stay text") {
  const Shell shell;
  shell.write("g.csv", "from,to,w\n=1+1,\"a,\"\"b\",0.5\n\"a,\"\"b\",-5,2\n\" @x\",-y,1\n");
  REQUIRE(shell.run("pram run dijkstra g.csv --out a.csv") == 0);
  CHECK(shell["a.csv"] ==
        "vertex,distance,parent\n'=1+1,0,\n\"a,\"\"b\",0.5,'=1+1\n-5,2.5,\"a,\"\"b\"\n\"' "
        "@x\",,\n'-y,,\n");
  REQUIRE(shell.run("pram run dijkstra g.csv --json --out a.json") == 0);
  CHECK(shell["a.json"] == shell["out"]);
  CHECK(Json::parse(shell["a.json"])["answer"]["parents"]["a,\"b"] == "=1+1");
  REQUIRE(shell.run("echo a b 2 | pram run repeated-squaring - --out a.csv") == 0);
  CHECK(shell["a.csv"] == "from,to,distance\na,a,0\na,b,2\nb,a,\nb,b,0\n");
  REQUIRE(shell.run("echo a a -1 | pram run bellman-ford - --out a.csv") == 0);
  CHECK(shell["a.csv"] == "negative_cycle\na\n");
  REQUIRE(shell.run("echo 3 -1.5 | pram run sort - --out a.csv") == 0);
  CHECK(shell["a.csv"] == "value\n-1.5\n3\n");
}

TEST_CASE("--out loses no file") {
  const Shell shell;
  shell.write("g.csv", "a,b,1\n");
  CHECK(shell.run("pram run dijkstra g.csv --out ./g.csv") == 2);
  CHECK(shell.run("echo a b nan | pram run dijkstra - --out g.csv") == 2);
  CHECK(shell.run("pram run dijkstra g.csv --out a.xlsx") == 2);
  CHECK(shell["g.csv"] == "a,b,1\n");
  REQUIRE(shell.run("ls") == 0);
  CHECK(shell["out"] == "err\ng.csv\nout\n");
}

// Sanitizers reserve more address space than the cap allows.
TEST_CASE("what cannot fit in 1 GB is refused with its size" *
          doctest::skip(!std::string_view(PRAM_SANITIZE).empty())) {
  const Shell shell;
  const std::string cap = "ulimit -v 1048576; ";
  CHECK(shell.run(cap + "echo p sp 2000000000 0 | pram run dijkstra -") == 2);
  CHECK(shell["err"] == Says{"standard input:1:", "91552 MiB"});
  CHECK(shell.run(cap + "pram gen complete:n=40000") == 2);
  CHECK(shell["err"] == Says{"MiB"});
  CHECK(shell.run(cap + "pram run repeated-squaring --gen path:n=50000") == 2);
  CHECK(shell["err"] == Says{"repeated-squaring", "memory"});
  CHECK(shell.run(cap +
                  "echo \"digraph { {$(seq 20000)} -> {$(seq 20000)} }\" | pram run dijkstra -") ==
        2);
  CHECK(shell["err"] == Says{"400000000 arcs"});
}

}  // namespace
}  // namespace pram::lab::test
