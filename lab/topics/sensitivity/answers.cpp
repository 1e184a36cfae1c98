#include <pram/lab/topics/sensitivity/answers.hpp>

#include <algorithm>

#include <fmt/core.h>

#include <pram/lab/catalog/answer_writers.hpp>

namespace pram::lab {

void OracleAnswer::json(JsonWriter& out) const {
  out.list("answers", std::ssize(distances), [&](Index i) { return out.weight(distances[i]); });
  out.list("queries", std::ssize(queries), [&](Index i) {
    const Query& query = queries[i];
    return out.labels({query.from, query.to, query.tail, query.head});
  });
}

void OracleAnswer::csv(CsvWriter& out) const {
  out.row({"from", "to", "tail", "head", "distance"});
  for (Index i = 0; i < std::ssize(queries); ++i) {
    const Query& query = queries[i];
    out.row({out.label(query.from), out.label(query.to), out.label(query.tail),
             out.label(query.head), out.weight(distances[i])});
  }
}

std::string OracleAnswer::summary(const SummaryWriter& words) const {
  const bool sampled = given_queries(words.job()) == nullptr;
  const Index count = std::ssize(queries);
  std::string text =
      fmt::format("{} {}{}, {} without a path", count, sampled ? "sampled " : "",
                  count == 1 ? "query" : "queries", std::ranges::count(distances, unreachable));
  const Index listed = std::min<Index>(count, sampled ? 3 : items_shown);
  for (Index i = 0; i < listed; ++i) {
    const Query& query = queries[i];
    text += fmt::format("{}{} to {} without {}: {}", summary_break, words.label(query.from),
                        words.label(query.to), words.walk({query.tail, query.head}),
                        distances[i] == unreachable ? "unreachable" : words.weight(distances[i]));
  }
  return listed < count ? text + summary_break + "... (--json has them all)" : text;
}

std::string SecondPathsAnswer::summary(const SummaryWriter& words) const {
  const Job& job = words.job();
  const Index n = job.input.n();
  Index found = 0;
  Int128 longest = 0;
  for (const Int128 weight : pairs.matrix) {
    if (weight == unreachable) continue;
    ++found;
    longest = std::max(longest, weight);
  }
  std::string text = fmt::format("{} of {} pairs have a second path", found, n * (n - 1));
  if (found > 0) text += ", the heaviest " + words.weight(longest);
  if (!job.target) return text;
  return fmt::format("{}{}{} to {}: {}", text, summary_break, words.label(job.source),
                     words.label(*job.target),
                     words.weight(pairs.matrix[job.source * n + *job.target]));
}

}  // namespace pram::lab
