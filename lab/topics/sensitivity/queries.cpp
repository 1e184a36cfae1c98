#include <iomanip>
#include <sstream>

#include <pram/lab/inputs/text/text.hpp>
#include <pram/lab/inputs/text/words.hpp>
#include <pram/lab/topics/sensitivity/answers.hpp>

namespace pram::lab {
namespace {

std::vector<std::string> quoted_words(std::string_view line) {
  std::istringstream stream{std::string(line)};
  std::vector<std::string> words;
  for (std::string word; stream >> std::quoted(word);) words.push_back(word);
  return words;
}

std::vector<std::string> separated_labels(std::string_view line, char separator) {
  std::vector<std::string> labels;
  for (const std::string_view piece : split(line, separator)) {
    const std::string_view label = trimmed(piece);
    const bool in_quotes = label.size() > 1 && label.starts_with('"') && label.ends_with('"');
    labels.emplace_back(in_quotes ? label.substr(1, label.size() - 2) : label);
  }
  return labels;
}

// As in a table, where quotes protect a comma and two quotes stand for one.
std::vector<std::string> csv_labels(std::string_view line) {
  std::vector<std::string> labels(1);
  bool in_quotes = false;
  char previous = ',';
  for (const char c : line) {
    if (c == '"') in_quotes = !in_quotes;
    if (c == ',' && !in_quotes) {
      labels.emplace_back();
    } else if (c != '"' || (in_quotes && previous == '"')) {
      labels.back() += c;
    }
    previous = c;
  }
  for (std::string& label : labels) label = std::string(trimmed(label));
  return labels;
}

// Labels may hold any of the separators, so the reading that names the most vertices wins.
std::vector<std::string> best_reading(std::string_view line, const Labels& labels) {
  std::vector<std::string> best;
  Index most_known = -1;
  for (const auto& reading : {quoted_words(line), separated_labels(line, '\t'),
                              separated_labels(line, ','), csv_labels(line)}) {
    if (reading.size() != 4) continue;
    Index known = 0;
    for (const std::string& label : reading) known += labels.find(label) ? 1 : 0;
    if (known <= most_known) continue;
    most_known = known;
    best = reading;
  }
  return best;
}

}  // namespace

void read_queries(const Request& request, Job& job) {
  const std::string& path = request.queries;
  if (path.empty()) return;
  const Input& input = job.input;
  const Labels& labels = input.graph->labels;
  Text text(file_bytes(path), path);
  std::vector<Query> queries;
  for (std::string_view line; text.next_line(line);) {
    line = trimmed(line);
    const std::vector<std::string> words = best_reading(line, labels);
    const bool is_comment = line.starts_with('#') && (words.empty() || !labels.find(words[0]));
    if (line.empty() || is_comment) continue;
    if (words.empty()) text.fail("a query is four labels, x y u v, not {}", shown(line));
    const auto vertex = [&](const std::string& label) {
      if (const auto found = labels.find(label)) return *found;
      text.fail("{} has no vertex {}", input.origin, shown(label));
    };
    queries.push_back({vertex(words[0]), vertex(words[1]), vertex(words[2]), vertex(words[3])});
  }
  job.queries = std::move(queries);
}

}  // namespace pram::lab
