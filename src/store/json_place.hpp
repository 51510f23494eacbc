// Stored JSON in both directions, so that each format lists its fields once.
#pragma once

#include <chrono>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include <nlohmann/json_fwd.hpp>

#include "trace/event.hpp"

namespace plexdiff {

/// A value in a document that is being read or written. `transfer(place, value)` copies in that direction; overload it
/// for a new type. Reading throws InputError, naming the field, and ignores fields that it is not asked for.
class JsonPlace {
 public:
  using Transfer = std::function<void(const JsonPlace& document)>;

  /// `indent` is negative for a single line.
  static std::string write(const Transfer& transfer, int indent);
  static void read(std::string_view text, const std::string& file, const Transfer& transfer);

  [[nodiscard]] bool reading() const { return reading_; }
  [[nodiscard]] JsonPlace member(const std::string& name) const;
  [[nodiscard]] JsonPlace element(std::size_t index) const;
  /// Each writes what it is given, or returns what it reads.
  [[nodiscard]] bool is_null(bool null) const;
  [[nodiscard]] std::size_t array_size(std::size_t size) const;
  /// The fields `format` and `version`. Refuses another format or a newer version.
  void format(const std::string& name, int version) const;
  [[noreturn]] void refuse(const std::string& expected) const;

  template <class Item>
  void field(const std::string& name, Item& value) const {
    transfer(member(name), value);
  }
  /// For a field that earlier releases did not write: where it is absent, the value stays as it is.
  template <class Item>
  void added_field(const std::string& name, Item& value) const {
    if (!lacks(name)) {
      field(name, value);
    }
  }
  [[nodiscard]] bool lacks(const std::string& name) const;

  /// An empty text is stored as null.
  void text_or_null(const std::string& name, std::string& value) const;

  friend void transfer(const JsonPlace& place, bool& value);
  friend void transfer(const JsonPlace& place, std::uint64_t& value);
  friend void transfer(const JsonPlace& place, int& value);
  friend void transfer(const JsonPlace& place, double& value);
  friend void transfer(const JsonPlace& place, std::string& value);
  friend void transfer(const JsonPlace& place, std::chrono::milliseconds& value);
  friend void transfer(const JsonPlace& place, Event& value);

 private:
  JsonPlace(nlohmann::ordered_json& value, bool reading, std::string path)
      : value_(&value), reading_(reading), path_(std::move(path)) {}

  nlohmann::ordered_json* value_;
  bool reading_;
  std::string path_;
};

template <class Enum>
requires std::is_enum_v<Enum>
void transfer(const JsonPlace& place, Enum& value) {
  std::string name(name_of(value));
  transfer(place, name);
  const auto parsed = parse_enum<Enum>(name);
  if (!parsed) {
    place.refuse("a name such as \"" + std::string(name_of(value)) + "\"");
  }
  value = *parsed;
}

template <class Item>
void transfer(const JsonPlace& place, std::optional<Item>& value) {
  if (place.is_null(!value)) {
    value.reset();
  } else {
    transfer(place, value ? *value : value.emplace());
  }
}

template <class Item>
void transfer(const JsonPlace& place, std::vector<Item>& items) {
  const std::size_t size = place.array_size(items.size());
  for (std::size_t index = 0; index < size; ++index) {
    transfer(place.element(index), index < items.size() ? items[index] : items.emplace_back());
  }
}

}  // namespace plexdiff
