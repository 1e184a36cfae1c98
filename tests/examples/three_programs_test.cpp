#include <three_programs.hpp>

#include <pram/tests/support/engines.hpp>

namespace pram {
namespace {

using Values = std::vector<Int>;

TEST_CASE("the doubling scan") {
  test::on_every_engine(Model::crew, [](auto& m) {
    auto a = load(m, "a", Values{3, 1, 4, 1, 5});
    m.run([&] { example::prefix_sums(m, a); });
    CHECK(unload(a) == Values{3, 4, 8, 9, 14});
  });
}

TEST_CASE("the nested Bellman-Ford") {
  test::on_every_engine(Model::crcw_combining, []<Machine M>(M& m) {
    const Graph<M, Int> graph{
        .offsets = load(m, "offsets", std::vector<ArcId>{0, 2, 4, 5, 5, 6}),
        .arcs = load(m, "arcs",
                     std::vector<Arc<Int>>{{1, 5}, {2, 3}, {2, -4}, {3, 9}, {3, 1}, {0, -1}})};
    CHECK(unload(m.run([&] { return example::distances(m, graph, 0); })) ==
          Values{0, 5, 1, 2, example::infinity});
  });
}

TEST_CASE("the merge sort") {
  test::on_every_engine(Model::crew, [](auto& m) {
    auto a = load(m, "a", Values{3, 1, 4, 1, 5, 9, 2, 6, 5, 3, 5});
    CHECK(unload(m.run([&] { return example::merge_sort(m, a.slice()); })) ==
          Values{1, 1, 2, 3, 3, 4, 5, 5, 5, 6, 9});
  });
}

}  // namespace
}  // namespace pram
