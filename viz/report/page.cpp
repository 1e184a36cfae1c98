#include <pram/viz/report/page.hpp>

#include <fmt/core.h>

#include <pram/viz/escape.hpp>

namespace pram::viz {
namespace {

constexpr const char* style = R"(
body { font: 15px/1.5 system-ui, sans-serif; color: #1c1c1c; background: #fff;
       max-width: 80rem; margin: 2rem auto; padding: 0 1rem; }
h1, h2, h3, p { overflow-wrap: anywhere; }
h2 { margin-top: 3rem; padding-top: 1rem; border-top: 2px solid #ccc; }
p { max-width: 52rem; }
a { color: #005a9c; }
pre { background: #f4f4f4; padding: .6rem .8rem; overflow: auto; max-height: 20rem; }
.table { overflow-x: auto; margin: 1rem 0; }
table { border-collapse: collapse; font-size: 14px; font-variant-numeric: tabular-nums; }
th, td { text-align: left; vertical-align: top; padding: .25rem .6rem;
         border-bottom: 1px solid #ddd; }
th { border-bottom-color: #555; }
.short { white-space: nowrap; }
.long { min-width: 11rem; }
.good { color: #00623f; font-weight: 600; }
.bad { color: #b3261e; font-weight: 600; }
.unsure { color: #805500; font-weight: 600; }
.warning { background: #fff4dc; border-left: 4px solid #e69f00; padding: .5rem .8rem; }
.pictures { display: grid; gap: 1.5rem;
            grid-template-columns: repeat(auto-fill, minmax(min(28rem, 100%), 1fr)); }
figure { margin: 0; break-inside: avoid; }
img { max-width: 100%; }
figcaption { font-size: 13px; color: #555; overflow-wrap: anywhere; }
)";

// An image in its own document shares no ids with the other figures, and can run no script.
std::string data_address(const std::string& svg) {
  constexpr std::string_view digits =
      "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
  std::string address = "data:image/svg+xml;base64,";
  for (std::size_t at = 0; at < svg.size(); at += 3) {
    const std::string_view bytes = std::string_view(svg).substr(at, 3);
    unsigned bits = 0;
    for (std::size_t i = 0; i < bytes.size(); ++i) {
      bits |= unsigned{static_cast<unsigned char>(bytes[i])} << (16 - 8 * i);
    }
    for (std::size_t i = 0; i < 4; ++i) {
      address += i <= bytes.size() ? digits[(bits >> (18 - 6 * i)) & 63] : '=';
    }
  }
  return address;
}

}  // namespace

void Page::element(const std::string& tag, const std::string& text, const std::string& attributes) {
  body_ += fmt::format("<{0}{1}>{2}</{0}>\n", tag, attributes, html_text(text));
}

void Page::section(const std::string& heading, const std::string& anchor) {
  element("h2", heading, fmt::format(" id=\"{}\"", html_text(anchor)));
}

void Page::subheading(const std::string& heading) {
  element("h3", heading);
}

void Page::paragraph(const std::string& text) {
  if (!text.empty()) element("p", text);
}

void Page::warning(const std::string& text) {
  element("p", text, " class=\"warning\"");
}

void Page::code(const std::string& text) {
  element("pre", text);
}

void Page::table(const Table& table, const TableMarks& marks) {
  body_ += "<div class=\"table\"><table>\n<thead><tr>";
  for (const std::string& name : table.header) element("th", name);
  body_ += "</tr></thead>\n<tbody>";
  for (const auto& row : table.rows) {
    body_ += "<tr>";
    for (const std::string& cell : row) {
      std::string content = html_text(cell);
      if (&cell == &row.front() && marks.links.contains(cell)) {
        content = fmt::format("<a href=\"#{}\">{}</a>", html_text(marks.links.at(cell)), content);
      }
      const std::string tone = marks.tones.contains(cell) ? html_text(marks.tones.at(cell)) : "";
      body_ += fmt::format("<td class=\"{} {}\">{}</td>", cell.size() <= 20 ? "short" : "long",
                           tone, content);
    }
    body_ += "</tr>\n";
  }
  body_ += "</tbody></table></div>\n";
}

void Page::pictures(const std::vector<Picture>& pictures) {
  body_ += "<div class=\"pictures\">\n";
  for (const Picture& picture : pictures) {
    body_ += fmt::format("<figure><img alt=\"{}\" src=\"{}\">\n", html_text(picture.description),
                         data_address(picture.svg));
    element("figcaption", picture.caption);
    body_ += "</figure>\n";
  }
  body_ += "</div>\n";
}

std::string Page::html() const {
  return fmt::format(
      "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n"
      "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
      "<title>{0}</title>\n<style>{1}</style>\n</head>\n<body>\n<h1>{0}</h1>\n{2}</body>\n</"
      "html>\n",
      html_text(title_), style, body_);
}

}  // namespace pram::viz
