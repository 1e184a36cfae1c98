// The lists of a trace file that nodes refer to by position.
#pragma once

#include <map>
#include <tuple>
#include <unordered_map>

#include <pram/traces/recorder.hpp>

namespace pram::traces::detail {

class Tables {
 public:
  explicit Tables(const RecorderOptions& options) : options_(options) {}

  // A line is listed once for each place from which a kernel that holds it is called.
  Id source(Site site, Id kernel = none);
  Id kernel(const char* verb, Index count, const std::type_info& type, Site site);
  Id phase(std::string_view path, Id parent);
  Id array(const ArrayInfo& info);
  // None for one plain number, or for no text.
  Id layout(const pram::detail::CellText& cell);

  // As fields of the file's object.
  std::string fields() const;

 private:
  struct Distinct {
    std::vector<std::string> texts;
    std::map<std::string, Id> ids;

    Id intern(const std::string& text);
  };
  using Address = std::tuple<const char*, int, Id>;
  struct HashOfAddress {
    std::size_t operator()(const Address& address) const {
      return std::get<1>(address) + std::size_t{4099} * std::get<2>(address);
    }
  };

  // Without its indentation, and empty if the file is not at hand.
  std::string code_at(Site site);

  const RecorderOptions& options_;
  std::unordered_map<Address, Id, HashOfAddress> by_address_;
  std::map<std::pair<std::string, Id>, Id> source_ids_;
  std::vector<std::string> sources_;
  std::vector<std::string> code_;
  std::vector<std::string> callers_;
  std::map<std::string, std::vector<std::string>> files_;
  std::map<std::tuple<const char*, Index, const std::type_info*, Id>, Id> kernel_ids_;
  std::map<std::pair<std::string, Id>, Id> first_calls_;
  std::vector<Id> first_call_;  // by kernel: the first of that name from the same line
  std::vector<std::string> kernels_;
  Distinct phases_;
  Distinct layouts_;
  std::vector<std::string> arrays_;
  std::unordered_map<Index, Id> array_ids_;
};

}  // namespace pram::traces::detail
