// GraphML, through Expat. Boost.Graph's reader keeps neither the nodes' ids nor line numbers.
#include <algorithm>
#include <exception>
#include <utility>

#include <expat.h>

#include <pram/lab/inputs/formats/attributed_graph.hpp>
#include <pram/lab/inputs/formats/formats.hpp>
#include <pram/lab/inputs/limits.hpp>

namespace pram::lab {
namespace {

struct Tag {
  std::string_view name;  // without its namespace prefix
  const char** pairs;

  std::optional<std::string_view> operator[](std::string_view attribute) const {
    for (const char** pair = pairs; *pair != nullptr; pair += 2) {
      if (attribute == pair[0]) return pair[1];
    }
    return std::nullopt;
  }
};

struct OpenNode {
  Vertex vertex;
  Attributes attributes;
};

class GraphmlParser {
 public:
  explicit GraphmlParser(Reader& reader) : reader_(reader), text_(reader.text), graph_(reader) {
    if (!xml_) throw std::bad_alloc();
    XML_SetUserData(xml_.get(), this);
    XML_SetStartElementHandler(xml_.get(), [](void* self, const char* name, const char** pairs) {
      const std::string_view full = name;
      guarded(self, [&](GraphmlParser& p) { p.open({full.substr(full.find(':') + 1), pairs}); });
    });
    XML_SetEndElementHandler(xml_.get(), [](void* self, const char* /*name*/) {
      guarded(self, [](GraphmlParser& p) { p.close(); });
    });
    XML_SetCharacterDataHandler(xml_.get(), [](void* self, const char* content, int size) {
      guarded(self, [&](GraphmlParser& p) {
        if (p.value_ != nullptr) p.value_->append(content, size);
      });
    });
    XML_SetEntityDeclHandler(xml_.get(), [](void* self, auto... /*declaration*/) {
      guarded(self, [](GraphmlParser& p) {
        p.text_.fail(
            "entity declarations are not read; expand them with xmllint --noent --dropdtd");
      });
    });
  }

  void read() {
    std::string_view block = text_.next_block();
    // XML allows nothing before its declaration, but people leave blank lines there.
    for (; !block.empty() && is_blank(block[0]); block.remove_prefix(1)) {
      if (block[0] == '\n') ++blank_lines_;
    }
    do {
      parse(block, XML_FALSE);
      block = text_.next_block();
    } while (!block.empty());
    parse({}, XML_TRUE);
    graph_.finish();
  }

 private:
  // An exception must not pass through Expat, which is C.
  template <typename Handler>
  static void guarded(void* self, const Handler& handle) {
    auto& parser = *static_cast<GraphmlParser*>(self);
    if (parser.fault_) return;
    try {
      parser.follow_line();
      handle(parser);
    } catch (...) {
      parser.fault_ = std::current_exception();
      XML_StopParser(parser.xml_.get(), XML_FALSE);
    }
  }

  void follow_line() {
    text_.move_to(blank_lines_ + static_cast<Index>(XML_GetCurrentLineNumber(xml_.get())));
  }

  void parse(std::string_view block, XML_Bool last) {
    const auto status = XML_Parse(xml_.get(), block.data(), static_cast<int>(block.size()), last);
    if (fault_) std::rethrow_exception(fault_);
    follow_line();
    if (status != XML_STATUS_OK) {
      const XML_Error error = XML_GetErrorCode(xml_.get());
      if (error == XML_ERROR_NO_MEMORY) throw std::bad_alloc();
      if (last == XML_TRUE) text_.fail("the XML ends early; if it was cut short, fetch it again");
      text_.fail("bad XML: {}; correct it, or change --format", XML_ErrorString(error));
    }
    // Expat starts an unfinished tag again with every block, which takes quadratic time.
    bytes_fed_ += std::ssize(block);
    bytes_parsed_ = std::max<Index>(bytes_parsed_, XML_GetCurrentByteIndex(xml_.get()));
    if (bytes_fed_ - bytes_parsed_ > max_tag_bytes) {
      text_.fail("a tag is longer than the limit of {} MiB; shorten it", max_tag_bytes >> 20);
    }
  }

  void open(const Tag& tag) {
    const std::string parent = path_.empty() ? "" : path_.back();
    reader_.expect_shallow(std::ssize(path_) + 1);
    if (parent.empty() && tag.name != "graphml") {
      text_.fail("this XML holds {}, not 'graphml'; export the graph as GraphML", shown(tag.name));
    }
    // What lies within data belongs to other programs, whatever its names.
    const bool foreign = parent == "data" || parent == "default" || parent == "foreign";
    path_.emplace_back(foreign ? "foreign" : tag.name);
    value_ = nullptr;
    if (foreign) {
      if (edge_ && tag.name == "EdgeLabel") collect(edge_->attributes, "label");  // from yEd
      if (!nodes_.empty() && tag.name == "NodeLabel") collect(nodes_.back().attributes, "label");
    } else if (tag.name == "key") {
      open_key(tag);
    } else if (tag.name == "default" && parent == "key" && !key_name_.empty()) {
      collect(defaults_, key_name_);
    } else if (tag.name == "graph") {
      open_graph(tag);
    } else if (tag.name == "node") {
      nodes_.push_back({graph_.declare_vertex(required(tag, "id"))});
    } else if (tag.name == "data" && parent == "node") {
      const std::string key(tag["key"].value_or(""));
      const auto declared = node_key_names_.find(key);
      collect(nodes_.back().attributes, declared == node_key_names_.end() ? key : declared->second);
    } else if (tag.name == "edge") {
      open_edge(tag);
    } else if (tag.name == "data" && parent == "edge") {
      const std::string key(required(tag, "key"));
      const auto declared = key_names_.find(key);
      collect(edge_->attributes, declared == key_names_.end() ? key : declared->second);
    } else if (tag.name == "hyperedge") {
      text_.fail("hyperedges are not read; replace each with edges");
    }
  }

  void close() {
    value_ = nullptr;
    if (path_.back() == "graph") directions_.pop_back();
    if (path_.back() == "edge") graph_.add_edge(*std::exchange(edge_, std::nullopt));
    if (path_.back() == "node") {
      graph_.describe_vertex(nodes_.back().vertex, nodes_.back().attributes);
      nodes_.pop_back();
    }
    path_.pop_back();
  }

  void collect(Attributes& attributes, const std::string& name) {
    value_ = &attributes[name];
    value_->clear();
  }

  std::string_view required(const Tag& tag, std::string_view attribute) const {
    if (const auto value = tag[attribute]) return *value;
    text_.fail("this {} has no '{}'; add it", tag.name, attribute);
  }

  void open_key(const Tag& tag) {
    const std::string_view id = required(tag, "id");
    const bool for_edges = place_among(tag["for"].value_or("all"), "edge all").has_value();
    key_name_ = for_edges ? tag["attr.name"].value_or(id) : "";
    if (for_edges) key_names_[std::string(id)] = key_name_;
    if (tag["for"] != "edge") node_key_names_[std::string(id)] = tag["attr.name"].value_or(id);
  }

  void open_graph(const Tag& tag) {
    if (directions_.empty() && std::exchange(has_graph_, true)) {
      text_.fail("this is a second graph; keep one graph to a file");
    }
    const auto given = tag["edgedefault"];
    if (!given && directions_.empty()) text_.note("no edgedefault, so edges are undirected");
    const Direction outer = directions_.empty() ? Direction::both_ways : directions_.back();
    directions_.push_back(given ? direction(*given, "directed", "undirected") : outer);
  }

  void open_edge(const Tag& tag) {
    if (directions_.empty() || edge_) text_.fail("this edge is not directly in a graph; move it");
    const auto directed = tag["directed"];
    edge_ = {.tail = reader_.named_vertex(required(tag, "source")),
             .head = reader_.named_vertex(required(tag, "target")),
             .direction = directed ? direction(*directed, "true 1", "false 0") : directions_.back(),
             .attributes = defaults_,
             .line = text_.line()};
  }

  Direction direction(std::string_view word, std::string_view one_way,
                      std::string_view both_ways) const {
    if (place_among(trimmed(word), one_way)) return Direction::one_way;
    if (place_among(trimmed(word), both_ways)) return Direction::both_ways;
    text_.fail("{} is no direction; write {} or {}", shown(word), take_word(one_way),
               take_word(both_ways));
  }

  Reader& reader_;
  Text& text_;
  AttributedGraph graph_;
  // Text has decoded the file already, whatever encoding it declares.
  std::unique_ptr<XML_ParserStruct, void (*)(XML_Parser)> xml_{XML_ParserCreate("UTF-8"),
                                                               XML_ParserFree};
  std::exception_ptr fault_;
  Index blank_lines_ = 0;
  Index bytes_fed_ = 0;
  Index bytes_parsed_ = 0;

  std::vector<std::string> path_;
  std::vector<Direction> directions_;  // of the open graphs
  bool has_graph_ = false;
  std::map<std::string, std::string> key_names_;
  std::map<std::string, std::string> node_key_names_;
  std::string key_name_;  // of the open key, if it is for edges
  Attributes defaults_;
  std::optional<AttributedEdge> edge_;
  std::vector<OpenNode> nodes_;   // a node may hold a graph
  std::string* value_ = nullptr;  // where character data goes
};

}  // namespace

void read_graphml(Reader& reader) {
  GraphmlParser(reader).read();
}

}  // namespace pram::lab
