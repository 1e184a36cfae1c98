#include <pram/lab/commands/answer_file.hpp>

#include <pram/lab/inputs/text/words.hpp>

namespace pram::lab {
namespace {

// A spreadsheet runs a cell that starts like a formula, even in quotes, but not after an
// apostrophe.
std::string text_cell(std::string_view text) {
  const bool is_negative_number =
      text.starts_with('-') && parse_decimal(text).status == ParsedDecimal::Status::ok;
  const bool is_formula =
      trimmed(text).find_first_of("=+-@") == 0 || text.find_first_of("\t\r") == 0;
  std::string cell = is_formula && !is_negative_number ? "'" : "";
  for (const char c : text) cell.append(c == '"' ? 2 : 1, c);
  const bool needs_quotes = text.empty() || text != trimmed(text) ||
                            text.find_first_of("\",;\t\r\n") != std::string_view::npos;
  return needs_quotes ? '"' + cell + '"' : cell;
}

class CsvWriter {
 public:
  CsvWriter(std::ostream& out, const Input& input) : out_(out), input_(input) {}

  void operator()(const SequenceAnswer& answer) const {
    out_ << "value\n";
    for (const Int value : answer.values) out_ << decimal_text(value, answer.scale) << '\n';
  }

  void operator()(const SingleSourceAnswer& answer) const {
    out_ << "vertex,distance,parent\n";
    for (Vertex v = 0; v < input_.n(); ++v) {
      out_ << label(v) << ',' << weight(answer.distances[v]) << ',' << label(answer.parents[v])
           << '\n';
    }
  }

  void operator()(const AllPairsAnswer& answer) const {
    std::vector<std::string> labels(input_.n());
    for (Vertex v = 0; v < input_.n(); ++v) labels[v] = label(v);
    out_ << "from,to,distance\n";
    auto distance = answer.matrix.begin();
    for (const std::string& from : labels) {
      for (const std::string& to : labels)
        out_ << from << ',' << to << ',' << weight(*distance++) << '\n';
    }
  }

  void operator()(const NegativeCycleAnswer& answer) const {
    out_ << "negative_cycle\n";
    for (const Vertex v : answer.cycle) out_ << label(v) << '\n';
  }

 private:
  std::string label(Vertex v) const {
    return v == no_vertex ? "" : text_cell(input_.graph->labels[v]);
  }
  std::string weight(Int128 scaled) const {
    return scaled == unreachable ? "" : decimal_text(scaled, input_.graph->weights.scale());
  }

  std::ostream& out_;
  const Input& input_;
};

}  // namespace

AnswerFile::AnswerFile(const std::string& path, const std::string& input_path)
    : format_(format_of(path, input_path)), file_(path) {}

AnswerFile::Format AnswerFile::format_of(const std::string& path, const std::string& input_path) {
  std::error_code absent;
  if (std::filesystem::equivalent(path, input_path == "-" ? "/dev/stdin" : input_path, absent)) {
    throw BadInput("--out would overwrite the input " + path + "; choose another name");
  }
  if (lower_case(path).ends_with(".csv")) return Format::csv;
  if (lower_case(path).ends_with(".json")) return Format::json;
  throw BadInput("--out takes a name that ends in .csv or .json, not " + shown(path));
}

void AnswerFile::write(const RunResult& result) {
  if (format_ == Format::json) {
    print_json(file_.stream(), result);
  } else {
    std::visit(CsvWriter(file_.stream(), result.job.input), result.answer());
  }
  file_.commit();
}

}  // namespace pram::lab
