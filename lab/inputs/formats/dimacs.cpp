// The DIMACS family: a line "p PROBLEM n m", vertex lines "n ...", and arc lines "a u v ...".
#include <algorithm>
#include <map>
#include <utility>

#include <pram/lab/inputs/formats/formats.hpp>

namespace pram::lab {
namespace {

// A cost-and-transit file has its own name where the others name the problem.
enum class Problem { paths, flow, assignment, max_flow, edges, cycles };

// Removes a space and up to eighteen digits from `text`, and returns their value, or else -1.
inline Index take_spaced_digits(std::string_view& text) {
  if (text.size() < 2 || text[0] != ' ' || !is_digit(text[1])) return -1;
  const std::size_t most = std::min<std::size_t>(text.size(), 19);
  Index value = 0;
  std::size_t end = 1;
  for (; end < most && is_digit(text[end]); ++end) value = 10 * value + (text[end] - '0');
  text.remove_prefix(end);
  return value;
}

class DimacsParser {
 public:
  explicit DimacsParser(Reader& reader) : reader_(reader), text_(reader.text) {}

  void read() {
    for (std::string_view line; text_.next_line(line);) {
      if (read_plain_arc(line)) continue;
      const std::string_view word = take_word(line);
      const char kind = word.size() == 1 ? static_cast<char>(word[0] | 0x20) : '?';
      if (problem_ && (kind == 'a' || kind == 'e')) {
        read_arc(line, kind == 'e' ? Direction::both_ways : Direction::one_way);
      } else if (problem_ && kind == 'n') {
        read_vertex(line);
      } else if (kind == 'p') {
        read_problem(line);
      } else if (!word.empty() && std::string_view("cC#%").find(word[0]) == std::string::npos) {
        read_stray(word, line);
      }
    }
    if (!problem_) text_.fail("there is no line 'p sp VERTICES ARCS'; add it, or change --format");
    reader_.expect_count(graph().arc_count(), arcs_, "arcs");
    if (problem_ == Problem::flow || problem_ == Problem::assignment) spread_supplies();
    if (graph().weights.empty() && arcs_ > 0) reader_.note_no_weights();
  }

 private:
  InputGraph& graph() { return reader_.graph; }

  void read_problem(std::string_view line) {
    if (problem_) text_.fail("this is a second 'p' line; keep one graph to a file");
    const std::string name = lower_case(take_word(line));
    problem_ = name == "sp"                          ? Problem::paths
               : name == "min"                       ? Problem::flow
               : name == "asn"                       ? Problem::assignment
               : name == "max"                       ? Problem::max_flow
               : place_among(name, "edge edges col") ? Problem::edges
                                                     : Problem::cycles;
    const Index vertices = reader_.count(take_word(line), "vertex count");
    arcs_ = reader_.count(take_word(line), "arc count");
    reader_.expect_end(line, "p PROBLEM VERTICES ARCS");
    reader_.declare({.vertices = vertices, .arcs = arcs_});
  }

  void read_stray(std::string_view word, std::string_view rest) {
    if (problem_) {
      text_.fail("a DIMACS line starts with c, p, n, a or e, not {}; put 'c ' before a comment",
                 shown(word));
    }
    if (word.size() == 1 && plain_digits(take_word(rest))) {
      text_.fail("this comes before any line 'p sp VERTICES ARCS'; add it, or change --format");
    }
    if (!std::exchange(skipped_title_, true))
      text_.note("skipped the title on line {}", text_.line());
  }

  void read_vertex(std::string_view line) {
    const std::string_view id = take_word(line);
    const Vertex v = reader_.numbered_vertex(id);
    if (problem_ == Problem::max_flow) {
      const std::string role = take_word(line) == "s" ? "source" : "target";
      (role == "source" ? graph().flow_source : graph().flow_target) = v;
      text_.note("the file's {0} is {1}; except for a maximum flow, choose it with --{0} {1}", role,
                 id);
    } else if (problem_ == Problem::flow || problem_ == Problem::assignment) {
      if (!supply_of_.emplace(v, supplies_.size()).second) {
        text_.fail("vertex {} has a second 'n' line; keep one", id);
      }
      reader_.add_number(supplies_, problem_ == Problem::flow ? take_word(line) : "1", "supply");
      reader_.expect_end(line, problem_ == Problem::flow ? "n VERTEX SUPPLY" : "n VERTEX");
    }
  }

  // Nearly all of a large file is lines like "a 1 2 3", read here in one pass. Any other line, and
  // any fault, is left to read_arc.
  bool read_plain_arc(std::string_view line) {
    if (!has_plain_arcs_ || !take_prefix(line, "a")) return false;
    const Index tail = take_spaced_digits(line);
    const Index head = take_spaced_digits(line);
    const Index weight = take_spaced_digits(line);
    InputGraph& g = graph();
    if (!line.empty() || std::min(tail, head) < 1 || std::max(tail, head) > g.vertex_count() ||
        weight < 0 || g.weights.scale() != 0 || g.arc_count() == arcs_) {
      return false;
    }
    g.tails.push_back(static_cast<Vertex>(tail - 1));
    g.heads.push_back(static_cast<Vertex>(head - 1));
    g.weights.push_back(weight);
    return true;
  }

  void read_arc(std::string_view line, Direction direction) {
    if (graph().arc_count() == arcs_) reader_.expect_count(arcs_ + 1, arcs_, "arcs");
    const Vertex tail = reader_.numbered_vertex(take_word(line));
    const Vertex head = reader_.numbered_vertex(take_word(line));
    if (graph().tails.empty()) learn_form(line);
    reader_.add_arc(tail, head, direction);
    if (problem_ == Problem::flow) {
      reader_.add_number(graph().lower_bounds, take_word(line), "lower bound");
      reader_.add_number(graph().capacities, take_word(line), "capacity");
    }
    if (has_weight_) reader_.add_weight(take_word(line));
    if (has_transit_) reader_.add_number(graph().transit, take_word(line), "transit time");
    if (!line.empty()) reader_.expect_end(line, form_);
  }

  // Where the problem leaves it open, the first arc shows which numbers all arcs have.
  void learn_form(std::string_view numbers) {
    has_weight_ = problem_ != Problem::edges || !take_word(numbers).empty();
    has_transit_ = problem_ == Problem::cycles && words_of(numbers).size() > 1;
    has_plain_arcs_ = problem_ == Problem::paths && reader_.wants_weights();
    form_ = problem_ == Problem::flow    ? "a TAIL HEAD LOWER CAPACITY COST"
            : has_transit_               ? "a TAIL HEAD COST TRANSIT"
            : problem_ != Problem::edges ? "a TAIL HEAD WEIGHT"
            : has_weight_                ? "e END END WEIGHT"
                                         : "e END END";
  }

  // In an assignment problem the listed vertices supply one unit, and the others take one.
  void spread_supplies() {
    graph().supplies = Column::on_scale(supplies_.scale());
    graph().supplies.reserve(graph().vertex_count());
    const Int128 unlisted = problem_ == Problem::assignment ? -1 : 0;
    for (Vertex v = 0; v < graph().vertex_count(); ++v) {
      const auto entry = supply_of_.find(v);
      graph().supplies.push_back(entry == supply_of_.end() ? unlisted : supplies_[entry->second]);
    }
  }

  Reader& reader_;
  Text& text_;
  std::optional<Problem> problem_;
  Index arcs_ = 0;
  bool has_weight_ = true;
  bool has_transit_ = false;
  bool has_plain_arcs_ = false;
  bool skipped_title_ = false;
  std::string_view form_;
  Column supplies_;
  std::map<Vertex, Index> supply_of_;
};

}  // namespace

void read_dimacs(Reader& reader) {
  DimacsParser(reader).read();
}

}  // namespace pram::lab
