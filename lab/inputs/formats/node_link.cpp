// NetworkX's node-link JSON, read as a stream of events so that numbers keep their digits.
#include <cctype>
#include <utility>

#include <nlohmann/json.hpp>

#include <pram/lab/inputs/formats/attributed_graph.hpp>
#include <pram/lab/inputs/formats/formats.hpp>

namespace pram::lab {
namespace {

using Json = nlohmann::json;

// Hands the text to the JSON parser a character at a time, and keeps its line current.
class JsonCharacters {
 public:
  using iterator_category = std::input_iterator_tag;
  using value_type = char;
  using difference_type = std::ptrdiff_t;
  using pointer = const char*;
  using reference = char;

  JsonCharacters() = default;
  explicit JsonCharacters(Text& text) : text_(&text), block_(text.next_block()) { refill(); }

  char operator*() const { return ready_[0]; }
  JsonCharacters& operator++() {
    text_->move_to(line_);
    if (ready_[0] == '\n') ++line_;
    ready_.erase(0, 1);
    if (ready_.empty()) refill();
    return *this;
  }
  bool operator==(const JsonCharacters& other) const {
    return ready_.empty() == other.ready_.empty();
  }

 private:
  void take() {
    ready_ += block_[0];
    block_.remove_prefix(1);
    if (block_.empty()) block_ = text_->next_block();
  }

  // Python writes NaN and Infinity bare, which JSON forbids; they are passed on as strings.
  void refill() {
    if (block_.empty()) return;
    take();
    const char first = ready_[0];
    if (first == '"') in_string_ = !in_string_;
    if (in_string_ && first == '\\' && !block_.empty()) take();
    if (in_string_ || (first != 'N' && first != 'I' && first != '-')) return;
    const auto letter_follows = [&] {
      return !block_.empty() && std::isalpha(static_cast<unsigned char>(block_[0])) != 0;
    };
    while (ready_.size() < 10 && letter_follows()) take();
    if (ready_ == "NaN" || ready_ == "Infinity" || ready_ == "-Infinity")
      ready_ = '"' + ready_ + '"';
  }

  Text* text_ = nullptr;
  std::string_view block_;
  std::string ready_;
  bool in_string_ = false;
  Index line_ = 1;
};

// Depth 1 is the graph, 2 its list of nodes or links, 3 one of those, and 4 a value's inside.
class NodeLinkEvents {
 public:
  explicit NodeLinkEvents(Reader& reader) : reader_(reader), text_(reader.text), graph_(reader) {}

  bool null() { return value(""); }
  bool boolean(bool truth) { return value(truth ? "true" : "false"); }
  bool number_integer(Json::number_integer_t number) { return value(std::to_string(number)); }
  bool number_unsigned(Json::number_unsigned_t number) { return value(std::to_string(number)); }
  bool number_float(double /*rounded*/, const std::string& digits) { return value(digits); }
  bool string(const std::string& content) { return value(content); }
  bool binary(const Json::binary_t& /*never in text*/) { return value(""); }
  bool start_object(std::size_t /*size*/) { return open('{'); }
  bool start_array(std::size_t /*size*/) { return open('['); }
  bool end_object() { return close('}'); }
  bool end_array() { return close(']'); }

  bool key(const std::string& name) {
    if (depth_ == 1) section_ = name;
    if (depth_ == 3 && in_list()) {
      if (item_.contains(name)) text_.fail("{} is given twice; keep one", shown(name));
      field_ = &item_[name];
    }
    return true;
  }

  bool parse_error(std::size_t /*position*/, const std::string& token,
                   const Json::exception& error) {
    std::string_view cause = error.what();
    if (cause.find("unexpected end of input") != std::string_view::npos) {
      text_.fail("the JSON ends early; if it was cut short, fetch it again");
    }
    const std::size_t dash = cause.find(" - ");
    cause = dash == std::string_view::npos ? "a number is too large" : cause.substr(dash + 3);
    const std::string_view last_line = std::string_view(token).substr(token.rfind('>') + 1);
    text_.fail("bad JSON at {}: {}; correct it (JSON has no comments or trailing commas)",
               shown(trimmed(last_line)), cause.substr(0, cause.find("; last read")));
  }

  void finish() {
    if (!has_links_) {
      text_.fail("there is no list 'links' or 'edges'; write the graph with node_link_data");
    }
    if (!directed_) text_.note("no \"directed\": true, so edges are undirected");
    if (!directed_.value_or(false)) reader_.make_all_undirected();
    graph_.finish();
  }

 private:
  bool in_links() const { return section_ == "links" || section_ == "edges"; }
  bool in_list() const { return section_ == "nodes" || in_links(); }

  bool value(const std::string& content) {
    if (depth_ == 0 || (depth_ < 3 && in_list())) refuse_shape();
    if (depth_ == 1 && section_ == "directed") {
      if (!place_among(content, "true false 1 0")) text_.fail("write 'directed' as true or false");
      directed_ = place_among(content, "true 1").has_value();
    }
    if (depth_ >= 3 && in_list()) append(content);
    return true;
  }

  // A node that is a tuple in Python is a list here, and is labelled like [0,1].
  void append(std::string_view content) {
    if (!field_->empty() && !field_->ends_with('[') && !field_->ends_with('{')) *field_ += ',';
    *field_ += content;
  }

  bool open(char bracket) {
    reader_.expect_shallow(++depth_);
    if (depth_ > 1 && !in_list()) return true;
    if (depth_ > 3) {
      append({&bracket, 1});
    } else if (bracket != (depth_ == 2 ? '[' : '{')) {
      refuse_shape();
    } else if (depth_ == 2 && in_links() && std::exchange(has_links_, true)) {
      text_.fail("this is a second list of links; keep one");
    } else if (depth_ == 3) {
      item_.clear();
      item_line_ = text_.line();
    }
    return true;
  }

  bool close(char bracket) {
    if (depth_ > 3 && in_list()) *field_ += bracket;
    if (depth_ == 3 && in_links()) add_link();
    if (depth_ == 3 && section_ == "nodes") {
      // As in NetworkX and D3, links name a node without an id by its position.
      const std::string id = item_.contains("id") ? item_["id"] : std::to_string(nodes_);
      graph_.describe_vertex(graph_.declare_vertex(id), item_);
      ++nodes_;
    }
    --depth_;
    return true;
  }

  void add_link() {
    const auto end = [this](const std::string& name) {
      const auto entry = item_.extract(name);
      if (!entry) text_.fail_at(item_line_, fmt::format("this link has no '{}'; add it", name));
      return reader_.named_vertex(entry.mapped());
    };
    graph_.add_edge({.tail = end("source"),
                     .head = end("target"),
                     .attributes = std::move(item_),
                     .line = item_line_});
  }

  [[noreturn]] void refuse_shape() const {
    text_.fail(
        "this is not node-link JSON; write {{\"nodes\": [{{\"id\": 1}}, ...], \"links\": "
        "[{{\"source\": 1, \"target\": 2}}, ...]}}");
  }

  Reader& reader_;
  Text& text_;
  AttributedGraph graph_;
  Index depth_ = 0;
  std::string section_;
  std::optional<bool> directed_;
  bool has_links_ = false;
  Index nodes_ = 0;
  Attributes item_;
  Index item_line_ = 0;
  std::string* field_ = nullptr;
};

}  // namespace

void read_node_link(Reader& reader) {
  NodeLinkEvents events(reader);
  constexpr bool nothing_may_follow = true;
  constexpr bool skip_comments = true;
  Json::sax_parse(JsonCharacters(reader.text), JsonCharacters(), &events,
                  Json::input_format_t::json, nothing_may_follow, skip_comments);
  events.finish();
}

}  // namespace pram::lab
