// The search alone: sorting lines at a hidden point.
#include <pram/algorithms/ratio/parametric_search.hpp>
#include <pram/tests/algorithms/ratio/ratio_cases.hpp>

namespace pram {
namespace {

using Line = Linear<Inspector>;
using Wide = WideWeight<Inspector>;

TEST_CASE("lines are sorted as just above the hidden point, however few roots a pass can keep") {
  constexpr Index count = 200;
  for (std::uint64_t seed = 1; seed <= test::seeds(12); ++seed) {
    CAPTURE(seed);
    std::mt19937_64 bits(seed);
    const auto draw = [&](Int bound) { return static_cast<Int>(bits() % (2 * bound)) - bound; };
    // Many lines cross exactly there.
    const Ratio hidden{draw(8), 2};
    std::vector<Line> wanted(count);
    for (Line& line : wanted) line = {Wide(draw(60)), Wide(draw(20))};

    Inspector m({.seed = seed, .model = Model::crcw_combining, .shuffle = seed});
    const auto lines = load(m, "lines", wanted);
    const auto oracle = [&](const Ratio& x) {
      return x.numerator * hidden.denominator <= hidden.numerator * x.denominator;
    };
    const auto found = m.run([&] {
      const ParametricSearch<Inspector> search(m, {}, seed % 2 == 0 ? 1 : 1000, oracle);
      auto in_order = search.round([&] {
        return sorted(m, lines, [&](const Line& a, const Line& b) {
          return std::is_lt(search.compare(a, b));
        });
      });
      CHECK(oracle(search.interval().low));
      CHECK(!oracle(search.interval().high));
      search.observe();
      return in_order;
    });

    const auto key = [&](const Line& line) {
      const Int128 slope = line.slope.word();
      return std::pair{line.constant.word() * hidden.denominator - hidden.numerator * slope,
                       -slope};
    };
    std::ranges::sort(wanted, {}, key);
    CHECK(std::ranges::equal(unload(found), wanted, {}, key, key));
    CHECK(test::observed(m.report(), "oracle calls").sum < count / 4);
  }
}

}  // namespace
}  // namespace pram
