#include <pram/lab/commands/answer_file.hpp>

#include <pram/lab/catalog/answer_writers.hpp>
#include <pram/lab/inputs/text/words.hpp>

namespace pram::lab {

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
    CsvWriter writer(file_.stream(), result.job);
    result.answer().csv(writer);
  }
  file_.commit();
}

}  // namespace pram::lab
