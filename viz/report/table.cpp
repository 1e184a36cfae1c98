#include <pram/viz/report/table.hpp>

#include <algorithm>
#include <map>

#include <pram/traces/utf8.hpp>
#include <pram/viz/escape.hpp>

namespace pram::viz {
namespace {

using Row = std::vector<std::string>;

std::string one_line(const std::string& text) {
  std::string line = traces::printable(text);
  std::ranges::replace_if(
      line, [](char c) { return c == '\n' || c == '\t'; }, ' ');
  return line;
}

std::string csv_line_cell(const std::string& text) {
  return text.empty() ? text : csv_cell(one_line(text));
}

std::string markdown_cell(const std::string& text) {
  std::string cell;
  for (const char c : one_line(text)) {
    if (std::string_view("\\`*_[<>|&~$").find(c) != std::string_view::npos) cell += '\\';
    cell += c;
  }
  return cell;
}

std::string latex_cell(const std::string& text) {
  static const std::map<std::string_view, std::string_view> replacements{
      {"\\", "\\textbackslash{}"},
      {"{", "\\{"},
      {"}", "\\}"},
      {"$", "\\$"},
      {"&", "\\&"},
      {"#", "\\#"},
      {"%", "\\%"},
      {"_", "\\_"},
      {"^", "\\textasciicircum{}"},
      {"~", "\\textasciitilde{}"},
      {"<", "\\textless{}"},
      {">", "\\textgreater{}"},
      {"|", "\\textbar{}"},
      {"[", "{[}"},
      {"]", "{]}"},
      {"*", "{*}"},
      {"≤", "$\\le$"},
      {"≥", "$\\ge$"},
      {"Δ", "$\\Delta$"},
      {"Θ", "$\\Theta$"},
      {"Ω", "$\\Omega$"},
      {"ε", "$\\varepsilon$"},
      {"√", "$\\surd$"},
      {"−", "$-$"},
      {"·", "$\\cdot$"},
      {"±", "$\\pm$"},
      {"Õ", "\\~O"},
      {"⁰", "$^0$"},
      {"¹", "$^1$"},
      {"²", "$^2$"},
      {"³", "$^3$"},
      {"⁴", "$^4$"},
      {"⁵", "$^5$"},
      {"⁶", "$^6$"},
      {"⁷", "$^7$"},
      {"⁸", "$^8$"},
      {"⁹", "$^9$"}};
  const std::string line = one_line(text);
  std::string cell;
  for (std::string_view rest = line; !rest.empty();) {
    const auto found = std::ranges::find_if(
        replacements, [&](const auto& pair) { return rest.starts_with(pair.first); });
    const bool replaced = found != replacements.end();
    cell += replaced ? found->second : rest.substr(0, 1);
    rest.remove_prefix(replaced ? found->first.size() : 1);
  }
  return cell;
}

std::size_t characters_in(const std::string& text) {
  return std::ranges::count_if(text, [](char c) { return (c & 0xc0) != 0x80; });
}

struct Notation {
  std::string (*cell)(const std::string&);
  std::string_view before, between, after;

  std::string row(const Row& cells) const {
    std::string line(before);
    for (std::size_t i = 0; i < cells.size(); ++i) {
      line.append(i == 0 ? "" : between).append(cell(cells[i]));
    }
    return line.append(after);
  }
  std::string rows(const Table& table) const {
    std::string lines;
    for (const Row& cells : table.rows) lines += row(cells);
    return lines;
  }
};

}  // namespace

std::string as_text(const Table& table) {
  std::vector<Row> rows = table.rows;
  rows.insert(rows.begin(), table.header);
  for (std::size_t column = 0; column + 1 < table.header.size(); ++column) {
    std::size_t width = 0;
    for (const Row& row : rows) width = std::max(width, characters_in(row[column]));
    for (Row& row : rows) row[column].append(width - characters_in(row[column]), ' ');
  }
  std::string text;
  for (const Row& row : rows) {
    text += Notation{one_line, "", "  ", ""}.row(row);
    text.erase(text.find_last_not_of(' ') + 1) += '\n';
  }
  return text;
}

std::string as_csv(const Table& table) {
  const Notation csv{csv_line_cell, "", ",", "\n"};
  return csv.row(table.header) + csv.rows(table);
}

std::string as_markdown(const Table& table) {
  const Notation markdown{markdown_cell, "| ", " | ", " |\n"};
  return markdown.row(table.header) + markdown.row(Row(table.header.size(), "---")) +
         markdown.rows(table);
}

std::string as_latex(const Table& table) {
  const Notation latex{latex_cell, "", " & ", " \\\\\n"};
  return "\\begin{tabular}{" + std::string(table.header.size(), 'l') + "}\n\\hline\n" +
         latex.row(table.header) + "\\hline\n" + latex.rows(table) + "\\hline\n\\end{tabular}\n";
}

}  // namespace pram::viz
