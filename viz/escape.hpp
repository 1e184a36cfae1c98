// Users' text stays text. All but CSV also replace control characters and bytes that are not
// UTF-8 by U+FFFD, because XML cannot hold them.
#pragma once

#include <string>
#include <string_view>

namespace pram::viz {

// For element content and quoted attributes in HTML and SVG.
std::string html_text(std::string_view text);

// A quoted DOT string that Graphviz shows as it is; a newline starts a new line.
std::string dot_string(std::string_view text);

// A quoted JSON string that is also safe inside a <script> element.
std::string script_string(std::string_view text);

// A CSV cell that reads back as `text`, but for an apostrophe before what a spreadsheet would run
// as a formula.
std::string csv_cell(std::string_view text);

}  // namespace pram::viz
