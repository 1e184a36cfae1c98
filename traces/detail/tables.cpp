#include <pram/traces/detail/tables.hpp>

#include <cxxabi.h>

#include <array>
#include <cctype>
#include <cstdlib>
#include <filesystem>
#include <fstream>

#include <pram/traces/json_text.hpp>

namespace pram::traces::detail {
namespace {

using pram::detail::CellText;
using pram::detail::FieldKind;

// The last word of a struct's name: "arc" for pram::WholeArc<W>.
std::string noun_of(const std::type_info& type) {
  if (type == typeid(bool)) return "flag";
  if (type == typeid(void)) return "value";
  const std::unique_ptr<char, void (*)(void*)> spelled(
      abi::__cxa_demangle(type.name(), nullptr, nullptr, nullptr), &std::free);
  std::string word;
  int nesting = 0;
  for (const char c : std::string_view(spelled ? spelled.get() : "")) {
    nesting += c == '<' ? 1 : c == '>' ? -1 : 0;
    if (nesting > 0 || c == '>') continue;
    const bool capital = c >= 'A' && c <= 'Z';
    if (capital || c == ':') word.clear();
    if (capital || !word.empty()) word += capital ? static_cast<char>(c - 'A' + 'a') : c;
  }
  return word.size() < 2 || word.ends_with("ed") || word.ends_with('s') ? "value" : word;
}

std::string plural_of(std::string noun) {
  if (noun == "vertex") return "vertices";
  if (noun.ends_with("ry") || noun.ends_with("ty")) return noun.replace(noun.size() - 1, 1, "ies");
  return noun + (noun.ends_with('x') || noun.ends_with("ch") ? "es" : "s");
}

// "least" for "least of".
std::string_view without_preposition(std::string_view verb) {
  for (const std::string_view last : {" of", " from", " among"}) {
    if (verb.ends_with(last)) verb.remove_suffix(last.size());
  }
  return verb;
}

// "weight" for "if (finite()) field(weight_);". C++20 cannot name a member of any struct at all,
// but the line that shows it can. Empty unless the line shows just one plain variable.
std::string name_shown_by(std::string_view code) {
  constexpr std::string_view call = "field(";
  std::size_t at = code.find(call);
  if (at == std::string_view::npos || at != code.rfind(call)) return "";
  std::string name;
  for (at += call.size(); at < code.size() && code[at] != ')'; ++at) {
    if (std::isalnum(static_cast<unsigned char>(code[at])) == 0 && code[at] != '_') return "";
    name += code[at] == '_' ? ' ' : code[at];
  }
  return name.substr(0, name.find_last_not_of(' ') + 1);
}

}  // namespace

Id Tables::Distinct::intern(const std::string& text) {
  const auto [known, is_new] = ids.try_emplace(text, texts.size());
  if (is_new) texts.push_back(text);
  return known->second;
}

std::string Tables::code_at(Site site) {
  const auto [file, is_new] = files_.try_emplace(site.file);
  std::vector<std::string>& lines = file->second;
  for (const std::string& folder : {options_.source_folder, std::string()}) {
    const auto path = std::filesystem::path(folder) / site.file;
    std::error_code absent;
    if (!is_new || !lines.empty() || !std::filesystem::is_regular_file(path, absent)) continue;
    std::ifstream in(path);
    for (std::string line; std::getline(in, line);) lines.push_back(line);
  }
  if (site.line < 1 || site.line > std::ssize(lines)) return "";
  constexpr std::size_t longest = 200;
  const std::string& line = lines[site.line - 1];
  const std::size_t first = line.find_first_not_of(" \t\r");
  if (first == std::string::npos) return "";
  return line.substr(first, std::min(line.find_last_not_of(" \t\r") + 1 - first, longest));
}

Id Tables::source(Site site, Id kernel) {
  if (kernel != none) kernel = first_call_[kernel];
  const auto [known, is_new] = by_address_.try_emplace({site.file, site.line, kernel});
  if (!is_new) return known->second;
  const std::string name = json_string(site.file + (':' + std::to_string(site.line)));
  const auto [listed, is_unlisted] = source_ids_.try_emplace({name, kernel}, sources_.size());
  if (is_unlisted) {
    sources_.push_back(name);
    code_.push_back(json_string(code_at(site)));
    if (kernel != none) {
      append(callers_.emplace_back(), R"({"source":)", listed->second, R"(,"kernel":)", kernel,
             '}');
    }
  }
  return known->second = listed->second;
}

Id Tables::kernel(const char* verb, Index count, const std::type_info& type, Site site) {
  const Id caller = source(site);
  const auto [known, is_new] =
      kernel_ids_.try_emplace({verb, count, &type, caller}, kernels_.size());
  if (!is_new) return known->second;
  const std::string name(without_preposition(verb));
  std::string does = count < 0 ? name : verb;
  if (count >= 0)
    append(does, ' ', count, ' ', count == 1 ? noun_of(type) : plural_of(noun_of(type)));
  append(kernels_.emplace_back(), R"({"name":)", json_string(name), R"(,"does":)",
         json_string(does), R"(,"source":)", caller, '}');
  first_call_.push_back(first_calls_.try_emplace({name, caller}, known->second).first->second);
  return known->second;
}

Id Tables::phase(std::string_view path, Id parent) {
  std::string text = R"({"name":)" + json_string(path);
  if (parent != none) append(text, R"(,"parent":)", parent);
  return phases_.intern(text + '}');
}

Id Tables::array(const ArrayInfo& info) {
  const auto [known, is_new] = array_ids_.try_emplace(info.id, arrays_.size());
  if (is_new) {
    append(arrays_.emplace_back(), R"({"name":)", json_string(info.name), R"(,"size":)", info.size,
           '}');
  }
  return known->second;
}

Id Tables::layout(const CellText& cell) {
  const std::vector<CellText::Field>& fields = cell.fields();
  if (fields.empty() || (fields.size() == 1 && fields[0].kind == FieldKind::number)) return none;
  return layouts_.intern(json_list(fields, [&](const CellText::Field& field) {
    constexpr std::array kinds{"number", "flag", "id", "weight", "vertex", "word"};
    const std::string name = field.name != nullptr ? field.name
                             : field.site.line > 0 ? name_shown_by(code_at(field.site))
                                                   : "";
    return R"({"name":)" + json_string(name) + R"(,"kind":")" +
           kinds[static_cast<std::size_t>(field.kind)] + "\"}";
  }));
}

std::string Tables::fields() const {
  std::string text;
  const auto add = [&](const char* key, const std::vector<std::string>& list) {
    append(text, text.empty() ? "\"" : ",\n\"", key, "\":", json_list(list, std::identity()));
  };
  add("sources", sources_);
  add("code", code_);
  add("phases", phases_.texts);
  add("arrays", arrays_);
  if (!kernels_.empty()) add("kernels", kernels_);
  if (!callers_.empty()) add("callers", callers_);
  if (!layouts_.texts.empty()) add("layouts", layouts_.texts);
  return text;
}

}  // namespace pram::traces::detail
