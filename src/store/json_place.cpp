// The store's only use of the JSON library.
#include "store/json_place.hpp"

#include <cmath>

#include <fmt/format.h>
#include <nlohmann/json.hpp>

#include "trace/jsonl.hpp"

namespace plexdiff {
namespace {

using OrderedJson = nlohmann::ordered_json;

/// The library copies values by recursion, so nesting needs a limit before it sees them.
bool nests_too_deeply(std::string_view text) {
  constexpr int deepest = 64;
  int depth = 0;
  bool quoted = false;
  for (std::size_t at = 0; at < text.size() && depth <= deepest; ++at) {
    const char letter = text[at];
    if (letter == '\\') {
      ++at;
    } else if (letter == '"') {
      quoted = !quoted;
    } else if (!quoted) {
      depth += static_cast<int>(letter == '[' || letter == '{') - static_cast<int>(letter == ']' || letter == '}');
    }
  }
  return depth > deepest;
}

}  // namespace

std::string JsonPlace::write(const Transfer& transfer, int indent) {
  OrderedJson document = OrderedJson::object();
  transfer(JsonPlace(document, false, ""));
  return document.dump(indent, ' ', false, OrderedJson::error_handler_t::replace);
}

void JsonPlace::read(std::string_view text, const std::string& file, const Transfer& transfer) {
  if (nests_too_deeply(text)) {
    throw InputError(file, {}, "its JSON is nested too deeply");
  }
  try {
    OrderedJson document = OrderedJson::parse(text);
    transfer(JsonPlace(document, true, ""));
  } catch (const OrderedJson::parse_error& error) {
    const auto line = 1 + std::ranges::count(text.substr(0, error.byte - 1), '\n');
    throw InputError(file, {static_cast<int>(line)}, "it is not valid JSON, or is cut short");
  } catch (const OrderedJson::exception& error) {
    throw InputError(file, {}, error.what());
  } catch (const InputError& error) {
    throw InputError(file, {}, error.what());
  }
}

JsonPlace JsonPlace::member(const std::string& name) const {
  if (reading_ && !value_->is_object()) {
    refuse("an object");
  }
  const std::string path = path_.empty() ? name : path_ + "." + name;
  if (reading_ && !value_->contains(name)) {
    throw InputError("the field " + path + " is missing");
  }
  return {(*value_)[name], reading_, path};
}

bool JsonPlace::lacks(const std::string& name) const { return reading_ && !value_->contains(name); }

JsonPlace JsonPlace::element(std::size_t index) const {
  return {(*value_)[index], reading_, fmt::format("{}[{}]", path_, index)};
}

bool JsonPlace::is_null(bool null) const { return reading_ ? value_->is_null() : null; }

std::size_t JsonPlace::array_size(std::size_t size) const {
  if (!reading_) {
    *value_ = OrderedJson::array_t(size);
  } else if (!value_->is_array()) {
    refuse("an array");
  }
  return value_->size();
}

void JsonPlace::format(const std::string& name, int version) const {
  std::string stored_name = name;
  field("format", stored_name);
  if (stored_name != name) {
    member("format").refuse("\"" + name + "\"");
  }
  int stored_version = version;
  field("version", stored_version);
  if (stored_version > version) {
    throw InputError(fmt::format("it has format version {}, and this plexdiff reads up to {}; use a newer plexdiff",
                                 stored_version, version));
  }
}

void JsonPlace::refuse(const std::string& expected) const {
  constexpr std::size_t longest = 60;
  const std::string found = value_->dump(-1, ' ', true).substr(0, longest);
  throw InputError(fmt::format("{}{}expected {}, found {}", path_, path_.empty() ? "" : ": ", expected, found));
}

void JsonPlace::text_or_null(const std::string& name, std::string& value) const {
  if (const JsonPlace place = member(name); !place.is_null(value.empty())) {
    transfer(place, value);
  }
}

void transfer(const JsonPlace& place, bool& value) {
  if (!place.reading_) {
    *place.value_ = value;
  } else if (!place.value_->is_boolean()) {
    place.refuse("true or false");
  }
  place.value_->get_to(value);
}

void transfer(const JsonPlace& place, std::uint64_t& value) {
  if (!place.reading_) {
    *place.value_ = value;
  } else if (!place.value_->is_number_unsigned()) {
    place.refuse("a whole number");
  }
  place.value_->get_to(value);
}

void transfer(const JsonPlace& place, int& value) {
  if (!place.reading_) {
    *place.value_ = value;
  } else if (!place.value_->is_number_integer() || *place.value_ != place.value_->get<int>()) {
    place.refuse("a small whole number");
  }
  place.value_->get_to(value);
}

void transfer(const JsonPlace& place, double& value) {
  constexpr double thousandths = 1000;
  if (!place.reading_) {
    *place.value_ = std::round(value * thousandths) / thousandths;
  } else if (!place.value_->is_number() || *place.value_ < 0) {
    place.refuse("a number that is not negative");
  }
  place.value_->get_to(value);
}

void transfer(const JsonPlace& place, std::string& value) {
  if (!place.reading_) {
    *place.value_ = value;
  } else if (!place.value_->is_string()) {
    place.refuse("a string");
  }
  place.value_->get_to(value);
}

void transfer(const JsonPlace& place, std::chrono::milliseconds& value) {
  constexpr std::uint64_t longest = 1'000'000'000'000;
  auto count = static_cast<std::uint64_t>(value.count());
  transfer(place, count);
  if (count > longest) {
    place.refuse("a number of milliseconds");
  }
  value = std::chrono::milliseconds(count);
}

void transfer(const JsonPlace& place, Event& value) {
  if (place.reading_) {
    value = event_from_json(nlohmann::json::parse(place.value_->dump()));
  } else {
    *place.value_ = OrderedJson::parse(event_json(value));
  }
}

}  // namespace plexdiff
