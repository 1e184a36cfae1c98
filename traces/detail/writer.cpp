#include <pram/traces/detail/writer.hpp>

#include <cerrno>
#include <cstring>
#include <ostream>

#include <pram/sim/errors.hpp>
#include <pram/traces/json_text.hpp>

namespace pram::traces::detail {
namespace {

constexpr std::size_t block_bytes = 1 << 18;
constexpr Int edges_per_node = 4;

[[noreturn]] void refuse_spool() {
  throw BadInput(std::string("cannot keep the trace's edges in a temporary file: ") +
                 std::strerror(errno));
}

}  // namespace

Writer::Writer(std::ostream& out, const RecorderOptions& options)
    : out_(out), options_(options), spool_(std::tmpfile(), &std::fclose) {
  if (!spool_) refuse_spool();
  append(node_text_, R"({"format":"pram-trace","version":1,"title":)", json_string(options.title),
         R"(,"detail":")", name_of(options.detail), '"');
  if (!options.only_phase.empty()) {
    append(node_text_, R"(,"only_phase":)", json_string(options.only_phase));
  }
  node_text_ += ",\n\"nodes\":[";
}

void Writer::refuse(Int limit, const char* things) const {
  const char* coarser = options_.detail == Detail::operations ? "--trace-detail strands, "
                        : options_.detail == Detail::strands  ? "--trace-detail phases, "
                                                              : "";
  throw LimitReached(std::string("a trace of ") + name_of(options_.detail) +
                     " would pass the limit of " + std::to_string(limit) + ' ' + things + "; use " +
                     coarser + "--trace-phase NAME or a smaller input");
}

void Writer::require_room(Int nodes) const {
  if (nodes > options_.max_nodes - nodes_) refuse(options_.max_nodes, "nodes");
}

void Writer::node(const Node& node, std::span<const Share> shares, std::string_view operations) {
  require_room(1);
  std::string& text = node_text_;
  append(text, nodes_ == 0 ? "\n" : ",\n", R"({"id":)", nodes_, R"(,"work":)", node.work);
  ++nodes_;
  if (options_.detail == Detail::phases) append(text, R"(,"depth":)", node.depth);
  if (node.phase != none) append(text, R"(,"phase":)", node.phase);
  if (node.enters > 0) append(text, R"(,"enters":)", node.enters);
  if (node.kernel != none) append(text, R"(,"kernel":)", node.kernel);
  if (node.calls) text += R"(,"calls":1)";
  if (node.parent != none) {
    append(text, R"(,"parent":)", node.parent, R"(,"iteration":)", node.iteration);
  }
  for (const Share& share : shares) {
    append(text, &share == shares.data() ? R"(,"lines":[[)" : ",[", share.source, ',', share.units);
    if (share.phase != node.phase) append(text, ',', share.phase);
    text += &share == &shares.back() ? "]]" : "]";
  }
  if (node.loop) {
    append(text, R"(,"loop":{"kind":")", name_of(node.loop->kind), R"(","source":)",
           node.loop->source, R"(,"iterations":)", node.loop->iterations, '}');
  }
  if (!operations.empty()) append(text, R"(,"operations":[)", operations, ']');
  text += '}';
  if (text.size() > block_bytes) flush_nodes();
}

void Writer::begin_edge(Id from, Id to) {
  if (edges_ == edges_per_node * options_.max_nodes) refuse(edges_, "edges");
  if (edge_text_.size() > block_bytes) flush_edges();
  append(edge_text_, edges_++ == 0 ? "\n" : ",\n", R"({"from":)", from, R"(,"to":)", to);
}

void Writer::control_edge(Id from, Id to) {
  begin_edge(from, to);
  edge_text_ += R"(,"kind":"control"})";
}

void Writer::data_edge(Id from, Id to, std::string_view quoted_array, Index index) {
  begin_edge(from, to);
  append(edge_text_, R"(,"kind":"data","array":)", quoted_array, R"(,"index":)", index, '}');
}

void Writer::flush_nodes() {
  out_ << node_text_;
  node_text_.clear();
}

void Writer::flush_edges() {
  if (std::fwrite(edge_text_.data(), 1, edge_text_.size(), spool_.get()) != edge_text_.size() ||
      std::fflush(spool_.get()) != 0) {
    refuse_spool();
  }
  edge_text_.clear();
}

void Writer::finish(std::string_view fields) {
  node_text_ += "],\n\"edges\":[";
  flush_nodes();
  std::rewind(spool_.get());
  std::string block(block_bytes, 0);
  while (const std::size_t size = std::fread(block.data(), 1, block.size(), spool_.get())) {
    out_ << std::string_view(block.data(), size);
  }
  if (std::ferror(spool_.get()) != 0) refuse_spool();
  out_ << edge_text_ << "],\n" << fields << "}\n";
}

}  // namespace pram::traces::detail
