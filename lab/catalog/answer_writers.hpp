// How answers are spelled in JSON, in CSV and in the summary. In all three, no_vertex and
// `unreachable` stand for "none", and a user's label is made safe for the format.
#pragma once

#include <initializer_list>
#include <iosfwd>
#include <string>
#include <string_view>

#include <pram/lab/catalog/job.hpp>
#include <pram/sim/detail/function_ref.hpp>

namespace pram::lab {

using ItemText = pram::detail::FunctionRef<std::string(Index)>;

// An integer where every JSON reader holds it exactly, else a string.
std::string json_number(Int128 scaled, int scale);
// The same for an exact number that is already spelled, such as "7118/5".
std::string json_number(const std::string& text);
std::string json_list(Index size, ItemText item);

// Answers can have millions of entries, so the fields are streamed.
class JsonWriter {
 public:
  using Quote = std::string (*)(const std::string&);
  JsonWriter(std::ostream& out, const Job& job, Quote quote)
      : out_(out), job_(job), quote_(quote) {}

  const Job& job() const { return job_; }

  // These spell a value.
  std::string text(const std::string& any) const { return quote_(any); }
  std::string label(Index v) const;
  std::string labels(const std::vector<Vertex>& vertices) const;
  std::string weight(Int128 scaled) const;

  // These write a field of the answer.
  void field(std::string_view name, std::string_view value);
  void list(std::string_view name, Index size, ItemText item);
  void by_label(std::string_view name, ItemText value_of_vertex);

 private:
  std::ostream& out_;
  const Job& job_;
  Quote quote_;
  bool first_ = true;
};

class CsvWriter {
 public:
  CsvWriter(std::ostream& out, const Job& job) : out_(out), job_(job) {}

  const Job& job() const { return job_; }
  std::string label(Index v) const;
  std::string weight(Int128 scaled) const;
  void row(std::initializer_list<std::string_view> cells);

 private:
  std::ostream& out_;
  const Job& job_;
};

inline constexpr Index items_shown = 12;
// Starts a further line of a summary.
inline constexpr const char* summary_break = "\n            ";

// The first items and the last.
std::string abridged(Index size, const char* separator, ItemText item);

class SummaryWriter {
 public:
  explicit SummaryWriter(const Job& job) : job_(job) {}

  const Job& job() const { return job_; }
  std::string label(Index v) const;
  std::string weight(Int128 scaled) const;
  // "a -> b -> c", and "a -> b -> c -> a"
  std::string walk(const std::vector<Vertex>& vertices) const;
  std::string round_trip(const std::vector<Vertex>& cycle) const;
  // "reached 5 of 6 `things`, largest distance 9, sum 20"
  std::string totals(const std::vector<Int128>& distances, const char* things) const;
  // A further line with the distance from the job's source to its target.
  std::string to_target(Int128 distance) const;

 private:
  const Job& job_;
};

}  // namespace pram::lab
