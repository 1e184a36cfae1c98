// The labs on arrays of numbers.
#include <algorithm>
#include <numeric>

#include <pram/lab/grader/labs/labs.hpp>

namespace pram::lab::grading {
namespace {

constexpr Index wide_values = 5;  // the variety that does not fit an int

const std::vector<Case> up_to_65536{
    {1 << 8, wide_values}, {1 << 12, wide_values}, {1 << 16, wide_values}};

constexpr const char* halve_the_problem =
    "A `for` loop over the input adds up its turns' depths. Give each pair of neighbours an "
    "iteration of m.foreach, which halves the problem, and repeat.";

Numbers values_for(const Case& which) {
  Dice dice(which);
  constexpr Int trillion = 1'000'000'000'000;
  if (which.variety < 2) return dice.several(which.n, 1, 9);
  if (which.variety == 2) return dice.several(which.n, 0, 1);
  if (which.variety == 3) return dice.several(which.n, -9, -1);
  if (which.variety == wide_values) return dice.several(which.n, -trillion, trillion);
  return dice.several(which.n, -99, 99);
}

Problem sum_problem(const Case& which) {
  const Numbers a = values_for(which);
  return {{{"a", a}}, {number("result", std::accumulate(a.begin(), a.end(), Int{0}))}};
}

Problem scan_problem(const Case& which) {
  const Numbers a = values_for(which);
  Numbers sums(a.size());
  std::partial_sum(a.begin(), a.end(), sums.begin());
  return {{{"a", a}}, {{"sums", sums}}};
}

Problem race_problem(const Case& which) {
  const Int last = which.variety % 2 == 0 ? which.n - 1 : (which.n - 1) / 3;
  const Numbers days = Dice(which).several(which.n, 0, last);
  Numbers guests(days.size());
  for (const Int day : days) {
    ++guests[day];
    if (day > 0) ++guests[day - 1];
  }
  return {{{"day", days}},
          {{"guests", guests}, number("result", std::count(guests.begin(), guests.end(), 0))}};
}

Problem maximum_problem(const Case& which) {
  const Numbers a = values_for(which);
  return {{{"a", a}}, {number("result", *std::max_element(a.begin(), a.end()))}};
}

Problem pack_problem(const Case& which) {
  const Numbers values = values_for(which);
  const Numbers keep =
      Dice({which.n + 1, which.variety})
          .several(which.n, which.variety == 3 ? 1 : 0, which.variety == 4 ? 0 : 1);
  Numbers kept;
  for (Index i = 0; i < which.n; ++i) {
    if (keep[i] == 1) kept.push_back(values[i]);
  }
  return {{{"values", values}, {"keep", keep}}, {{"result", kept}}};
}

Problem merge_problem(const Case& which) {
  Numbers all = values_for(which);
  const bool even = which.variety == 0 || which.variety == wide_values;
  const Index cut = even ? which.n / 2 : Dice({which.n + 1, which.variety}).between(0, which.n);
  if (which.variety == 6) std::sort(all.begin(), all.end());
  Numbers a(all.begin(), all.begin() + cut);
  Numbers b(all.begin() + cut, all.end());
  for (Numbers* numbers : {&a, &b}) std::sort(numbers->begin(), numbers->end());
  std::merge(a.begin(), a.end(), b.begin(), b.end(), all.begin());
  return {{{"a", a}, {"b", b}}, {{"out", all}}};
}

Problem sort_problem(const Case& which) {
  const Numbers a = values_for(which);
  Numbers sorted = a;
  std::sort(sorted.begin(), sorted.end());
  return {{{"a", a}}, {{"a", sorted}}};
}

}  // namespace

Exercise sum_lab() {
  return {.name = "sum",
          .title = "Add up an array",
          .tasks = {{.name = "sum",
                     .call = R"(call.returns(sum(m, call.in("a"))))",
                     .make = sum_problem,
                     .model = Model::erew,
                     .work = {{{14, "n"}}},
                     .depth = {{{10, "log n"}, {20}}},
                     .measured = up_to_65536,
                     .work_advice = "An iteration costs 1 even if it does nothing. Start only as "
                                    "many as there are pairs left: n/2, then n/4, and so on.",
                     .depth_advice = halve_the_problem}}};
}

Exercise scan_lab() {
  return {.name = "scan",
          .title = "All prefix sums, with linear work",
          .tasks = {{.name = "prefix_sums",
                     .call = R"(prefix_sums(m, call.in("a"), call.out("sums")))",
                     .make = scan_problem,
                     .model = Model::erew,
                     .work = {{{24, "n"}}},
                     .depth = {{{20, "log n"}, {20}}},
                     .measured = up_to_65536,
                     .work_advice = "log n rounds over the whole array cost n log n. Add up "
                                    "pairs, scan the n/2 totals, and fill in the rest from them.",
                     .depth_advice = halve_the_problem}}};
}

Exercise race_lab() {
  return {.name = "race",
          .title = "Find and mend three races",
          .tasks = {{.name = "count_guests",
                     .call = R"(call.returns(count_guests(m, call.in("day"), call.out("guests"))))",
                     .make = race_problem,
                     .model = Model::crcw_combining,
                     .work = {{{24, "n"}}},
                     .depth = {{{40}}},
                     .measured = {{1 << 6}, {1 << 9}, {1 << 12}},
                     .work_advice = "Keep one iteration for each guest, and let it add to its day "
                                    "with write_add.",
                     .depth_advice = "A sequential loop has no races, and no parallelism. Keep the "
                                     "loops parallel; write_add and m.step mend them.",
                     .drawn_n = 4}}};
}

Exercise maximum_lab() {
  return {
      .name = "maximum",
      .title = "The maximum in constant depth: CRCW against CREW",
      .tasks = {{.name = "maximum_crcw",
                 .call = R"(call.returns(maximum_crcw(m, call.in("a"))))",
                 .make = maximum_problem,
                 .model = Model::crcw_common,
                 .work = {{{8, "n²"}}},
                 .depth = {{{30}}},
                 .measured = {{1 << 3, wide_values}, {1 << 6, wide_values}, {1 << 8, wide_values}},
                 .work_advice = "Compare each pair once, in an iteration of its own.",
                 .depth_advice = "A tree has log n levels. Compare all pairs at once, and let "
                                 "each comparison mark its loser with write_common.",
                 .drawn_n = 3},
                {.name = "maximum_crew",
                 .call = R"(call.returns(maximum_crew(m, call.in("a"))))",
                 .make = maximum_problem,
                 .model = Model::crew,
                 .work = {{{14, "n"}}},
                 .depth = {{{10, "log n"}, {20}}},
                 .measured = up_to_65536,
                 .work_advice = "A knock-out tournament needs only n - 1 matches. Start one "
                                "iteration for each match, as in the lab on sums.",
                 .depth_advice = halve_the_problem}}};
}

Exercise pack_lab() {
  return {.name = "pack",
          .title = "Keep some values, in order",
          .primitives = {"sequence", "reduce", "scan"},
          .tasks = {{.name = "keep_flagged",
                     .call = R"(call.returns(keep_flagged(m, call.in("values"), call.in("keep"))))",
                     .make = pack_problem,
                     .model = Model::crew,
                     .work = {{{36, "n"}}},
                     .depth = {{{40, "log n"}, {40}}},
                     .measured = up_to_65536,
                     .work_advice = "One scan with linear work gives every value its place.",
                     .depth_advice = "A running counter is sequential. The prefix sums of `keep` "
                                     "are all the values that it would take."}}};
}

Exercise merge_sort_lab() {
  return {
      .name = "merge-sort",
      .title = "Merge in parallel, then sort",
      .primitives = {"sequence", "search"},
      .tasks = {{.name = "merge_sorted",
                 .call = R"(merge_sorted(m, call.slice("a"), call.slice("b"), call.slice("out")))",
                 .make = merge_problem,
                 .model = Model::crew,
                 .work = {{{12, "n"}}},
                 .depth = {{{12, "log n"}, {20}}},
                 .measured = up_to_65536,
                 .work_advice = "A binary search for every value costs n log n. Search once for "
                                "each block of log n outputs, and merge the block sequentially.",
                 .depth_advice = "Cut the output into blocks of about log n cells. A binary search "
                                 "finds where a block begins in both inputs."},
                {.name = "merge_sort",
                 .call = R"(merge_sort(m, call.slice("a")))",
                 .make = sort_problem,
                 .model = Model::crew,
                 .work = {{{16, "n log n"}}},
                 .depth = {{{8, "log² n"}, {40}}},
                 .measured = {{1 << 6, wide_values}, {1 << 9, wide_values}, {1 << 12, wide_values}},
                 .work_advice = "Each level of the recursion should touch each value a constant "
                                "number of times.",
                 .depth_advice = "Sort the halves with m.fork, and keep the merge and any copying "
                                 "parallel too.",
                 .drawn_n = 4}}};
}

}  // namespace pram::lab::grading
