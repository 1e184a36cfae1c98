// One HTML page with no script and no other file. Every argument is plain text.
#pragma once

#include <map>

#include <pram/viz/report/table.hpp>

namespace pram::viz {

struct Picture {
  std::string svg;
  std::string description;
  std::string caption;
};

struct TableMarks {
  std::map<std::string, std::string> links;  // from a first cell's text to a section's anchor
  std::map<std::string, std::string> tones;  // from any cell's text to good, bad or unsure
};

class Page {
 public:
  explicit Page(std::string title) : title_(std::move(title)) {}

  void section(const std::string& heading, const std::string& anchor);
  void subheading(const std::string& heading);
  void paragraph(const std::string& text);
  void warning(const std::string& text);
  void code(const std::string& text);
  void table(const Table& table, const TableMarks& marks = {});
  void pictures(const std::vector<Picture>& pictures);

  std::string html() const;

 private:
  void element(const std::string& tag, const std::string& text, const std::string& attributes = "");

  std::string title_;
  std::string body_;
};

}  // namespace pram::viz
