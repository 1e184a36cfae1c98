#include <algorithm>
#include <limits>

#include <pram/algorithms/planar/monge_step.hpp>
#include <pram/lab/catalog/execute.hpp>
#include <pram/lab/topics/apsp/jobs.hpp>
#include <pram/lab/topics/planar/jobs.hpp>
#include <pram/lab/topics/planar/reference.hpp>
#include <pram/lab/topics/primitives/answers.hpp>

namespace pram::lab {
namespace {

void require_labelled_square(const Job& job) {
  const Input& matrix = job.input;
  if (matrix.width != matrix.n() || job.second().n() != matrix.n()) {
    throw BadInput(matrix.origin + ": monge-step takes a square matrix and a label for each row, " +
                   "but there are " + std::to_string(matrix.n()) + " rows, " +
                   std::to_string(matrix.width) + " columns and " +
                   std::to_string(job.second().n()) + " labels");
  }
  if (std::max(matrix.sequence.largest_magnitude(), job.second().sequence.largest_magnitude()) >
      std::numeric_limits<Int>::max() / 2) {
    throw BadInput(matrix.origin +
                   ": the sum of two numbers must fit in 64 bits; use smaller numbers, or keep "
                   "fewer decimals with --round DIGITS");
  }
}

Execution run_monge_step(const Job& job, const Engine& engine) {
  require_labelled_square(job);
  return execute_with_bits(64, engine, [&]<Machine M, class Word>(M& m, Word) -> Answer {
    using W = Weight<M, Word>;
    const auto lengths = [&](const char* name, const Column& numbers) {
      return load(m, name, numbers.size(), [&](Index i) {
        return Length<W>{W(static_cast<Word>(numbers[i])), 0};
      });
    };
    auto entries = lengths("entries", job.input.sequence);
    const auto labels = lengths("labels", job.second().sequence);
    const auto next = m.run(
        [&] { return monge_step(m, std::move(entries), labels, chosen_step(job), Sums<W>{}); });
    SequenceAnswer answer{.scale = job.input.sequence.scale()};
    for (const Length<W>& label : unload(next)) {
      answer.values.push_back(static_cast<Int>(label.weight.word()));
    }
    return answer;
  });
}

const Registration monge_step_entry({
    .name = "monge-step",
    .summary = "one Bellman-Ford step on a matrix of planar distances, which reads few entries",
    .source = hubs_paper + ", Lemma 20",
    .departures =
        "It takes one dense distance graph, where the lemma has two side by side. The phase "
        "`blocks` first finds the Monge blocks by comparing all entries, which a merge does once "
        "for all of its steps. They are searched by divide and conquer.",
    .problem = {.name = "a Bellman-Ford step on a matrix",
                .place = external_distances_problem.place + 1,
                .input = InputKind::matrix.paired_with(InputKind::sequence),
                .family = "one-hole"},
    .model = Model::crcw_common,
    .work = "O(n log² n) on one hole, after O(n²) for the blocks",
    .depth = "O(log² n)",
    .parameters = {step_parameter()},
    .run = run_monge_step,
    .verify = verify_stepped_labels,
    .memory = [](const Job& job) { return 48 * static_cast<double>(job.input.sequence.size()); },
});

}  // namespace
}  // namespace pram::lab
