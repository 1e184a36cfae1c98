// The adjacency format of PBBS and Ligra: a banner, n, m, n offsets, m heads, and m weights or
// none.
#include <pram/lab/inputs/formats/formats.hpp>

namespace pram::lab {
namespace {

// The words of the file, whatever its lines.
class WordStream {
 public:
  explicit WordStream(Reader& reader) : reader_(reader) {}

  std::string_view next() {
    for (;;) {
      const std::string_view word = take_word(line_);
      if (!word.empty() || !reader_.text.next_line(line_)) return word;
    }
  }

  // The next of `total` `things`, of which `done` have been read.
  std::string_view next(Index done, Index total, std::string_view things) {
    const std::string_view word = next();
    if (word.empty()) reader_.expect_count(done, total, things);
    return word;
  }

 private:
  Reader& reader_;
  std::string_view line_;
};

}  // namespace

void read_pbbs(Reader& reader) {
  Text& text = reader.text;
  WordStream words(reader);
  const auto banner = place_among(words.next(), "adjacencygraph weightedadjacencygraph");
  if (!banner) {
    text.fail(
        "the first word should be AdjacencyGraph or WeightedAdjacencyGraph; correct it, or "
        "change --format");
  }
  const Index n = reader.count(words.next(), "vertex count");
  const Index m = reader.count(words.next(), "arc count");
  reader.declare({.vertices = n, .arcs = m, .first = 0});
  if (n == 0) return;

  std::vector<ArcId> offsets;
  for (Index v = 0; v < n; ++v) {
    const Index offset = reader.count(words.next(v, n, "offsets"), "offset");
    if (v == 0 ? offset != 0 : offset < offsets.back() || offset > m) {
      text.fail("the offset {} is out of order; offsets must rise from 0 to at most {}", offset, m);
    }
    offsets.push_back(static_cast<ArcId>(offset));
  }
  Vertex tail = 0;
  for (Index arc = 0; arc < m; ++arc) {
    while (tail + 1 < n && offsets[tail + 1] <= arc) ++tail;
    reader.add_arc(tail, reader.numbered_vertex(words.next(arc, m, "arcs")));
  }
  if (*banner == 0) {
    reader.note_no_weights();
  } else {
    for (Index arc = 0; arc < m; ++arc) reader.add_weight(words.next(arc, m, "weights"));
  }
  if (!words.next().empty()) reader.expect_count(m + 1, m, "arcs");
}

}  // namespace pram::lab
