#include <pram/lab/catalog/answers/distances.hpp>

#include <algorithm>

#include <pram/lab/catalog/answer_writers.hpp>

namespace pram::lab {

void DistancesAnswer::json(JsonWriter& out) const {
  out.by_label("distances", [&](Index v) { return out.weight(distances[v]); });
}

void DistancesAnswer::csv(CsvWriter& out) const {
  out.row({"vertex", "distance"});
  for (Index v = 0; v < std::ssize(distances); ++v) {
    out.row({out.label(v), out.weight(distances[v])});
  }
}

std::string DistancesAnswer::summary(const SummaryWriter& words) const {
  const Job& job = words.job();
  const bool limited = std::ranges::count(job.parameters, "L", &Setting::name) > 0;
  const bool may_be_beyond = limited && job.target && distances[*job.target] == unreachable;
  const Int128 least = std::ranges::min(distances);
  return "from " + words.label(job.source) + ": " + words.totals(distances, "vertices") +
         (least < 0 ? ", least distance " + words.weight(least) : "") +
         (job.target ? words.to_target(distances[*job.target]) : "") +
         (may_be_beyond ? " within L" : "");
}

}  // namespace pram::lab
