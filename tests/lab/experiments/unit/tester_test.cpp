// Tests the tester: programs of known cost against true and false bounds.
#include <cmath>

#include <doctest/doctest.h>
#include <fmt/core.h>

#include <pram/lab/experiments/judgement.hpp>

namespace pram::lab {
namespace {

struct Known {
  std::string order;
  std::string settings;
  double power = 1;
  int logs = 0;
};

const std::vector<Known> plain{{"n", "power=100"},
                               {"n * log(n)", "power=100,logs=1", 1, 1},
                               {"n * log(n)^2", "power=100,logs=2", 1, 2},
                               {"n^1.25", "power=125", 1.25},
                               {"n^1.5", "power=150", 1.5},
                               {"n^2", "power=200", 2}};

Verdict verdict_on(const std::string& settings, const std::string& bound,
                   const std::string& control = "") {
  const std::string text = fmt::format(
      R"({{"format": "pram-claim", "version": 1, "id": "x", "algorithm": "known", "theorem": "x",
          "bounds": [{{"of": "work", "bound": "{}"}}],
          "sweeps": [{{"gen": "array:n=2^5..2^12", "set": ["{}"], "seeds": {}, "controls": [{}]}}]}})",
      bound, settings, settings.find("noise") == std::string::npos ? 2 : 5,
      control.empty() ? "" : fmt::format(R"({{"of": "work", "bound": "{}"}})", control));
  const Claim claim = read_claim({"test", text}, Effort::full);
  static CellResults results;
  for (const Cell& cell : cells_of(claim)) {
    if (!results.contains(cell.key())) results[cell.key()] = run_cell(cell);
  }
  return judge(claim, results).verdict;
}

std::string lowered(const std::string& order, int hundredths) {
  return fmt::format("{} / n^{}", order, hundredths / 100.0);
}

TEST_CASE("a true bound is consistent, and a control 0.1 below it is rejected") {
  for (const Known& cost : plain) {
    CAPTURE(cost.order);
    CHECK(verdict_on(cost.settings, cost.order, lowered(cost.order, 10)) == Verdict::consistent);
  }
}

TEST_CASE("the smallest gap that is told apart is 0.06") {
  for (const Known& cost : plain) {
    for (int gap = 0; gap <= 30; ++gap) {
      CAPTURE(cost.order);
      CAPTURE(gap);
      const Verdict verdict = verdict_on(cost.settings, lowered(cost.order, gap));
      if (gap <= 4) CHECK(verdict == Verdict::consistent);
      if (gap >= 6) CHECK(verdict == Verdict::contradicted);
    }
  }
}

TEST_CASE("of all pairs of a cost and a bound, exactly the true ones are consistent") {
  for (const Known& cost : plain) {
    for (const Known& bound : plain) {
      CAPTURE(cost.order);
      CAPTURE(bound.order);
      const bool is_true = std::pair(cost.power, cost.logs) <= std::pair(bound.power, bound.logs);
      const Verdict verdict = verdict_on(cost.settings, bound.order);
      CHECK(verdict != (is_true ? Verdict::contradicted : Verdict::consistent));
      // Up to n = 2^12, log² n outgrows n^0.25, so the sizes cannot show that pair to be true.
      if (is_true && (cost.logs != 2 || bound.power != 1.25)) CHECK(verdict == Verdict::consistent);
    }
  }
}

TEST_CASE("logarithms in a bound do not hide a power") {
  for (const int logs : {1, 2, 3, 5}) {
    for (const int power : {110, 125}) {
      CAPTURE(logs);
      CAPTURE(power);
      CHECK(verdict_on(fmt::format("power={}", power), fmt::format("n * log(n)^{}", logs)) !=
            Verdict::consistent);
    }
  }
}

TEST_CASE("a large constant does not hide a small growing term") {
  for (const std::string constant : {"10^3", "10^4", "10^5", "10^6"}) {
    CAPTURE(constant);
    const std::string settings = fmt::format("power=125,constant={}", constant);
    for (const std::string bound : {"1", "log(n)", "n^0.5", "n", "n^1.15"}) {
      CAPTURE(bound);
      CHECK(verdict_on(settings, bound) != Verdict::consistent);
    }
    CHECK(verdict_on(settings, "n^1.25") == Verdict::consistent);
  }
  // While the constant rules, a close control shows that the sizes tell nothing.
  CHECK(verdict_on("power=125,constant=10^6", "n^1.25", "n") == Verdict::inconclusive);
}

TEST_CASE("a large linear term does not hide a small steeper one") {
  CHECK(verdict_on("power=125,linear=300", "n") == Verdict::inconclusive);
  CHECK(verdict_on("power=150,linear=300", "n^1.4") == Verdict::inconclusive);
}

TEST_CASE("noise blurs a gap of 0.1, and never makes it consistent") {
  for (const Known& cost : {plain[0], {"n * log(n)", "power=100,logs=1,marked=1"}, plain[4]}) {
    CAPTURE(cost.order);
    const std::string settings = cost.settings + ",noise=5";
    CHECK(verdict_on(settings, cost.order, lowered(cost.order, 10)) == Verdict::consistent);
    CHECK(verdict_on(settings, lowered(cost.order, 10)) != Verdict::consistent);
    CHECK(verdict_on(cost.settings + ",noise=50", cost.order) == Verdict::inconclusive);
    CHECK(verdict_on(cost.settings + ",noise=50", lowered(cost.order, 10)) != Verdict::consistent);
  }
}

TEST_CASE("under Õ a marked logarithm passes, and one that is not marked contradicts nothing") {
  CHECK(verdict_on("power=100,logs=1,marked=1", "Õ(n)") == Verdict::consistent);
  CHECK(verdict_on("power=100,logs=1,marked=1", "Õ(n^0.9)") == Verdict::inconclusive);
  CHECK(verdict_on("power=100,logs=1,marked=1", "Õ(n^0.5)") == Verdict::contradicted);
  for (const int logs : {1, 2, 3}) {
    for (const int constant : {0, 10, 100, 1000}) {
      CAPTURE(logs);
      CAPTURE(constant);
      CHECK(verdict_on(fmt::format("logs={},constant={}", logs, constant), "Õ(1)") !=
            Verdict::contradicted);
    }
  }
}

TEST_CASE("each term of a sum may have its own constant") {
  CHECK(verdict_on("power=200", "n^2 + 10^6 * n") == Verdict::inconclusive);
  CHECK(verdict_on("power=200", "n * max(n, 10^6)") == Verdict::inconclusive);
  CHECK(verdict_on("power=200", "n^1.5 + 10^6 * n") == Verdict::contradicted);
}

TEST_CASE("a control that is true leaves the claim inconclusive") {
  CHECK(verdict_on("power=100", "n^2", "n^1.5") == Verdict::inconclusive);
}

}  // namespace
}  // namespace pram::lab
