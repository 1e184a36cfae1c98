// An input file as lines of UTF-8, read a block at a time, with the place for messages.
#pragma once

#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include <fmt/core.h>

#include <pram/lab/inputs/text/bytes.hpp>
#include <pram/sim/types.hpp>

namespace pram::lab {

class Text {
 public:
  Text(std::unique_ptr<Bytes> raw, std::string name);
  Text(const Text&) = delete;
  Text& operator=(const Text&) = delete;

  // The start of the file, to tell its format and layout from. Ask before reading.
  struct Sample {
    std::string text;  // whole lines, unless the first is very long
    bool is_whole_file = false;
  };
  Sample sample();

  // Each view lasts until the next read.
  bool next_line(std::string_view& line);
  // For formats that ignore lines, and keep line() current with move_to(). Empty at the end.
  std::string_view next_block();

  const std::string& name() const { return name_; }
  Index line() const { return line_; }
  void move_to(Index line) { line_ = line; }
  // "roads.gr:12"
  std::string place(Index line) const;

  // Throws BadInput for the current line.
  template <typename... Values>
  [[noreturn]] void fail(fmt::format_string<Values...> cause, Values&&... values) const {
    fail_at(line_, fmt::vformat(cause, fmt::make_format_args(values...)));
  }
  [[noreturn]] void fail_at(Index line, std::string_view cause) const;

  // Records a choice that the user should see.
  template <typename... Values>
  void note(fmt::format_string<Values...> choice, Values&&... values) {
    notes_.push_back(name_ + ": " + fmt::vformat(choice, fmt::make_format_args(values...)));
  }
  std::vector<std::string> take_notes();

 private:
  std::string_view peek(std::size_t count);

  std::string name_;
  bool saw_windows_1252_ = false;
  std::unique_ptr<Bytes> bytes_;
  Index line_ = 0;
  Index lines_read_ = 0;
  std::vector<std::string> notes_;
};

}  // namespace pram::lab
