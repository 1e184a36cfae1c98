// Matrix Market. The entry in row i and column j is an arc from i to j, even when it is zero.
#include <algorithm>

#include <pram/lab/inputs/formats/formats.hpp>
#include <pram/lab/inputs/limits.hpp>

namespace pram::lab {
namespace {

enum class Symmetry { general, symmetric, skew };

class MatrixParser {
 public:
  explicit MatrixParser(Reader& reader) : reader_(reader), text_(reader.text) {}

  MatrixSize read() {
    read_banner();
    read_size();
    if (dense_) {
      read_array();
    } else {
      read_coordinates();
    }
    if (symmetry_ == Symmetry::symmetric) reader_.make_all_undirected();
    if (pattern_ && is_graph_) reader_.note_no_weights();
    return size_;
  }

 private:
  bool next_data(std::string_view& line) {
    while (text_.next_line(line)) {
      line = trimmed(line);
      if (!line.empty() && line[0] != '%' && line[0] != '#') return true;
    }
    return false;
  }

  void read_banner() {
    std::string_view line;
    while (text_.next_line(line) && trimmed(line).empty()) line = {};
    auto words = words_of(line);
    if (words.size() == 4) words.emplace_back("general");
    const bool sound = words.size() == 5 && place_among(words[0], "%%matrixmarket %matrixmarket") &&
                       place_among(words[1], "matrix") &&
                       place_among(words[2], "coordinate array") &&
                       place_among(words[3], "real double integer pattern complex") &&
                       place_among(words[4], "general symmetric skew-symmetric hermitian");
    if (!sound) {
      text_.fail(
          "the first line should be like '%%MatrixMarket matrix coordinate real general'; correct "
          "it, or change --format");
    }
    dense_ = lower_case(words[2]) == "array";
    pattern_ = lower_case(words[3]) == "pattern";
    complex_ = lower_case(words[3]) == "complex";
    symmetry_ = place_among(words[4], "general")          ? Symmetry::general
                : place_among(words[4], "skew-symmetric") ? Symmetry::skew
                                                          : Symmetry::symmetric;
    if (complex_ && reader_.wants_weights()) {
      text_.fail("complex entries cannot be weights; read the pattern alone with --weight none");
    }
    if (pattern_ && (dense_ || symmetry_ == Symmetry::skew)) {
      text_.fail("a pattern cannot be an array or skew-symmetric; correct this line");
    }
  }

  void read_size() {
    std::string_view line;
    if (!next_data(line)) text_.fail("the file ends before the matrix's size; fetch it again");
    const Index rows = reader_.count(take_word(line), "row count");
    const Index columns = reader_.count(take_word(line), "column count");
    size_ = {rows, columns};
    if (rows != columns && !is_graph_ && symmetry_ != Symmetry::general) {
      text_.fail("the matrix is {} by {}, so it cannot be symmetric; correct it", rows, columns);
    }
    if (rows != columns && is_graph_) {
      text_.fail(
          "the matrix is {} by {}; only a square one is a graph, so make the two counts equal",
          rows, columns);
    }
    if (dense_) {
      const Index n = std::min(rows, max_vertices);
      entries_ = symmetry_ == Symmetry::general ? n * std::min(columns, max_vertices)
                 : symmetry_ == Symmetry::skew  ? n * (n - 1) / 2
                                                : n * (n + 1) / 2;
    } else {
      entries_ = reader_.count(take_word(line), "entry count");
    }
    reader_.expect_end(line, dense_ ? "ROWS COLUMNS" : "ROWS COLUMNS ENTRIES");
    reader_.declare({.vertices = std::max(rows, columns), .arcs = entries_});
  }

  void read_coordinates() {
    Index found = 0;
    for (std::string_view line; next_data(line);) {
      if (++found > entries_) break;
      const Vertex row = reader_.numbered_vertex(take_word(line));
      const Vertex column = reader_.numbered_vertex(take_word(line));
      if (row >= size_.rows || column >= size_.columns) {
        text_.fail("this entry lies outside the header's {} rows and {} columns; correct one",
                   size_.rows, size_.columns);
      }
      read_entry(row, column, line);
      reader_.expect_end(line, pattern_ ? "ROW COLUMN" : "ROW COLUMN VALUE");
    }
    reader_.expect_count(found, entries_, "entries");
  }

  // Column by column; a symmetric matrix gives its lower triangle alone.
  void read_array() {
    const auto first_row = [this](Vertex column) {
      return symmetry_ == Symmetry::general ? 0 : column + (symmetry_ == Symmetry::skew ? 1 : 0);
    };
    Index found = 0;
    Vertex column = 0;
    Vertex row = first_row(0);
    for (std::string_view line; next_data(line);) {
      if (++found > entries_) break;
      read_entry(row, column, line);
      reader_.expect_end(line, "VALUE");
      if (++row == size_.rows) row = first_row(++column);
    }
    reader_.expect_count(found, entries_, "entries");
    if (is_graph_) text_.note("every entry of the array is an arc, zeros included");
  }

  void read_entry(Vertex row, Vertex column, std::string_view& line) {
    reader_.add_arc(row, column);
    if (!pattern_) reader_.add_weight(take_word(line));
    if (complex_) take_word(line);
    if (symmetry_ != Symmetry::skew) return;
    if (row != column) reader_.add_arc(column, row);
    if (!reader_.wants_weights()) return;
    Column& weights = reader_.graph.weights;
    const Int128 weight = weights[weights.size() - 1];
    if (row != column) weights.push_back(-weight);
    if (weight == 0) return;
    if (row == column) text_.fail("a skew-symmetric matrix has a zero diagonal; remove this entry");
    reader_.saw_negative_weight(text_.line());
  }

  Reader& reader_;
  Text& text_;
  bool is_graph_ = reader_.options.kind != InputKind::matrix;
  MatrixSize size_;
  bool dense_ = false;
  bool pattern_ = false;
  bool complex_ = false;
  Symmetry symmetry_ = Symmetry::general;
  Index entries_ = 0;
};

}  // namespace

void read_matrix_market(Reader& reader) {
  MatrixParser(reader).read();
}

MatrixSize read_matrix_entries(Reader& reader) {
  return MatrixParser(reader).read();
}

}  // namespace pram::lab
