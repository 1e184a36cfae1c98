// Edge lists: one arc to a line.
#include <pram/lab/inputs/formats/formats.hpp>

namespace pram::lab {

void read_edge_list(Reader& reader) {
  std::size_t width = 0;
  for (std::string_view line; reader.text.next_line(line);) {
    const auto words = words_of(line);
    if (words.empty() || words[0][0] == '#' || words[0][0] == '%') continue;
    if (width == 0) width = words.size() > 2 ? 3 : 2;
    if (words.size() != width) reader.text.fail("expected {} fields, as on the first line", width);
    const Vertex tail = reader.named_vertex(words[0]);
    reader.add_arc(tail, reader.named_vertex(words[1]));
    if (width == 3) reader.add_weight(words[2]);
  }
  if (width == 2) reader.note_no_weights();
}

Column read_sequence(Reader& reader) {
  Column values;
  for (std::string_view line; reader.text.next_line(line);) {
    if (line.starts_with('#')) continue;
    for (const auto word : words_of(line)) reader.add_number(values, word, "value");
  }
  return values;
}

}  // namespace pram::lab
