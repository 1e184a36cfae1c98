// What a table's first lines show: its separator, its title and header, and its columns.
#pragma once

#include <pram/lab/inputs/formats/field_choice.hpp>
#include <pram/lab/inputs/tables/rows.hpp>

namespace pram::lab {

struct SampleRow {
  Index line = 0;
  std::vector<std::string> fields;
};

struct Layout {
  char separator = blanks;
  std::vector<Field> columns;  // without a header, each is named by its position
  bool has_header = false;
  Index first_line = 0;           // of the rows
  std::vector<SampleRow> sample;  // the first rows
  bool is_whole_file = false;     // the sample is

  Index width() const { return std::ssize(columns); }
};

// Notes the title that it skips, and a header that it is not sure of.
Layout layout_of(Reader& reader);

// The column that an option names, by its name or by its position from 0.
Index find_column(const Reader& reader, const Layout& layout, std::string_view name);

// The columns that a header's names mark as tail and head, such as "source" and "target".
struct Ends {
  Index tail = 0;
  Index head = 1;
};
std::optional<Ends> ends_by_name(const std::vector<std::string>& names);

struct ArcColumns {
  Ends ends;
  FieldChoice numbers;
  bool python_attributes = false;  // the third field is like {'weight': 3}
};
ArcColumns arc_columns(Reader& reader, Layout& layout);

}  // namespace pram::lab
