// Reading a text and spelling out the result, so that a test is one comparison.
#pragma once

#include <string>

#include <doctest/doctest.h>

#include <pram/lab/inputs/read.hpp>
#include <pram/sim/errors.hpp>

namespace pram::lab::test {

inline std::string entries(const Column& column) {
  std::string text;
  for (Index i = 0; i < column.size(); ++i) {
    text += (i == 0 ? "" : " ") + decimal_text(column[i], column.scale());
  }
  return text;
}

// "a>b:5 b>c:0.5"
inline std::string arcs(const Input& input) {
  const InputGraph& graph = input.graph.value();
  std::string text;
  for (Index i = 0; i < graph.arc_count(); ++i) {
    text += (i == 0 ? "" : " ") + graph.labels[graph.tails[i]] + ">" +
            graph.labels[graph.heads[i]] + ":" +
            decimal_text(graph.weights[i], graph.weights.scale());
  }
  return text;
}

inline std::string arcs(std::string_view text, const ReadOptions& options = {}) {
  return arcs(read_text(text, "f", options));
}

inline std::string notes(std::string_view text, const ReadOptions& options = {}) {
  std::string all;
  for (const std::string& note : read_text(text, "f", options).notes) all += note + "\n";
  return all;
}

inline std::string refusal(std::string_view text, const ReadOptions& options = {}) {
  try {
    read_text(text, "f", options);
  } catch (const BadInput& error) {
    return error.what();
  }
  return "accepted";
}

// Equal to any text that holds both parts.
struct Says {
  std::string first;
  std::string second;

  friend bool operator==(const std::string& text, const Says& says) {
    return text.find(says.first) != std::string::npos &&
           text.find(says.second) != std::string::npos;
  }
  friend doctest::String toString(const Says& says) {
    return (says.first + " ... " + says.second).c_str();
  }
};

}  // namespace pram::lab::test
