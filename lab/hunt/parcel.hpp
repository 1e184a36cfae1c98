// Trials as bytes, to pass them from a child process to its parent.
#pragma once

#include <cstring>
#include <type_traits>

#include <pram/lab/hunt/trial.hpp>

namespace pram::lab::hunt {

// Each struct lists its fields once, for both directions.
template <class Carrier, class Item>
void carry(Carrier& carrier, Item& item) {
  using Plain = std::remove_const_t<Item>;
  const auto all = [&](auto&... fields) { (carry(carrier, fields), ...); };
  if constexpr (std::is_trivially_copyable_v<Plain>) {
    carrier.bytes(&item, sizeof item);
  } else if constexpr (std::same_as<Plain, Part>) {
    all(item.form, item.scale, item.vertices, item.edges, item.supplies, item.undirected,
        item.has_transit, item.has_capacities, item.width, item.values);
  } else if constexpr (std::same_as<Plain, Specimen>) {
    all(item.parts, item.source, item.target, item.parameters, item.preset, item.seed, item.origin);
  } else if constexpr (std::same_as<Plain, Outcome>) {
    all(item.fault, item.stage, item.message, item.m, item.work, item.readings, item.measures);
  } else if constexpr (std::same_as<Plain, Trial>) {
    all(item.specimen, item.outcome);
  } else {
    carrier.length(item);
    if constexpr (std::is_trivially_copyable_v<typename Plain::value_type>) {
      carrier.bytes(item.data(), item.size() * sizeof item[0]);
    } else {
      for (auto& element : item) carry(carrier, element);
    }
  }
}

struct Packer {
  std::string packed;

  void bytes(const void* from, std::size_t count) {
    packed.append(static_cast<const char*>(from), count);
  }
  void length(const auto& list) {
    const std::size_t size = list.size();
    bytes(&size, sizeof size);
  }
};

// Throws CheckFailed if the bytes end too soon.
struct Unpacker {
  std::string_view rest;

  void require(std::size_t count) const {
    if (count > rest.size()) throw CheckFailed("a run has damaged the hunt's own memory");
  }
  void bytes(void* to, std::size_t count) {
    require(count);
    if (count > 0) std::memcpy(to, rest.data(), count);
    rest.remove_prefix(count);
  }
  void length(auto& list) {
    std::size_t size = 0;
    bytes(&size, sizeof size);
    require(size);
    list.resize(size);
  }
};

template <class Item>
std::string packed(const Item& item) {
  Packer packer;
  carry(packer, item);
  return std::move(packer.packed);
}

template <class Item>
Item unpacked(std::string_view bytes) {
  Unpacker unpacker{bytes};
  Item item;
  carry(unpacker, item);
  return item;
}

}  // namespace pram::lab::hunt
