// What a hunt leaves behind: files, pictures, and the commands that show each find again.
#pragma once

#include <pram/lab/hunt/hunt.hpp>

namespace pram::lab::hunt {

struct Evidence {
  std::string file;
  std::string picture;  // or none
  std::string command;
};

// A sentence without its full stop.
std::string description_of(const Quarry& quarry, const Find& find);
// "wrong-answer", "lemma", "work" and so on.
std::string kind_of(const Quarry& quarry, const Find& find);
// A whole number with commas, and any other with four digits.
std::string number_text(double value);

// Throws BadInput, before any time is spent, if the file cannot be written.
void require_writable(const std::string& file);

// Adds to `notes` what it could not do as asked, such as to draw without Graphviz.
Evidence save(const Quarry& quarry, const Find& find, const std::string& file,
              std::vector<std::string>& notes);

// The worst cost at each size, beside the usual family's and the bound. Returns the plot's file, or
// nothing.
std::string save_plot(const Quarry& quarry, const Result& result, const std::string& beside,
                      std::vector<std::string>& notes);

}  // namespace pram::lab::hunt
