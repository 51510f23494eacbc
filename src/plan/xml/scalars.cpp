#include "plan/xml/scalars.hpp"

#include <charconv>
#include <cmath>
#include <limits>
#include <utility>

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <strings.h>

#include "plan/text_file.hpp"

namespace plexdiff::xml {
namespace {

std::optional<Value> parse_boolean(std::string_view text) {
  const std::string word(text);
  if (word == "1" || strcasecmp(word.c_str(), "true") == 0) {
    return Value{true};
  }
  if (word == "0" || strcasecmp(word.c_str(), "false") == 0) {
    return Value{false};
  }
  return std::nullopt;
}

/// Takes the sign off the text, and tells whether it was a minus.
bool take_sign(std::string_view& text) {
  const bool negative = text.starts_with('-');
  if (negative || text.starts_with('+')) {
    text.remove_prefix(1);
  }
  return negative;
}

std::optional<Value> parse_integer(std::string_view text) {
  const bool negative = take_sign(text);
  const bool hex = text.starts_with("0x") || text.starts_with("0X");
  text.remove_prefix(hex ? 2 : 0);
  std::uint32_t magnitude = 0;
  const auto [end, error] = std::from_chars(text.begin(), text.end(), magnitude, hex ? 16 : 10);
  const std::int64_t number = negative ? -std::int64_t{magnitude} : std::int64_t{magnitude};
  if (error != std::errc() || end != text.end() || !std::in_range<Integer>(number)) {
    return std::nullopt;
  }
  return Value{static_cast<Integer>(number)};
}

std::optional<Value> parse_real(std::string_view text) {
  const bool negative = take_sign(text);
  double magnitude = 0;
  const auto [end, error] = std::from_chars(text.begin(), text.end(), magnitude);
  if (error != std::errc() || end != text.end() || text.starts_with('-') || !std::isfinite(magnitude)) {
    return std::nullopt;
  }
  return Value{negative ? -magnitude : magnitude};
}

template <class Enum>
std::optional<Value> parse_name(std::string_view text) {
  const std::optional<Enum> parsed = parse_enum<Enum>(text);
  return parsed ? std::optional(Value{*parsed}) : std::nullopt;
}

template <class Enum>
std::string one_of() {
  return fmt::format("one of {}", fmt::join(Spelling<Enum>::names, ", "));
}

}  // namespace

std::optional<Value> parse_scalar(std::string_view text, Type type) {
  text = trimmed(text);
  switch (type) {
    case Type::Boolean:
      return parse_boolean(text);
    case Type::Integer:
      return parse_integer(text);
    case Type::Real:
      return parse_real(text);
    case Type::NodeState:
      return parse_name<NodeState>(text);
    case Type::Outcome:
      return parse_name<Outcome>(text);
    case Type::FailureType:
      return parse_name<FailureType>(text);
    case Type::CommandHandle:
      return parse_name<CommandHandle>(text);
    default:
      return std::nullopt;
  }
}

std::optional<Value> parse_special_real(std::string_view text) {
  text = trimmed(text);
  if (text == "NaN") {
    return Value{std::numeric_limits<double>::quiet_NaN()};
  }
  const double sign = take_sign(text) ? -1 : 1;
  return text == "INF" ? std::optional(Value{sign * std::numeric_limits<double>::infinity()}) : std::nullopt;
}

std::string expected_spelling(Type type) {
  switch (type) {
    case Type::Boolean:
      return "a Boolean: true, false, 1 or 0";
    case Type::Integer:
      return "an Integer from -2147483648 to 2147483647";
    case Type::NodeState:
      return one_of<NodeState>();
    case Type::Outcome:
      return one_of<Outcome>();
    case Type::FailureType:
      return one_of<FailureType>();
    case Type::CommandHandle:
      return one_of<CommandHandle>();
    default:
      return "a finite Real such as -1.5 or 2e10";
  }
}

std::string scalar_text(const Value& value) {
  if (const auto* real = value.get<double>(); real != nullptr && !std::isfinite(*real)) {
    return std::isnan(*real) ? "NaN" : *real < 0 ? "-INF" : "INF";
  }
  const auto* text = value.get<std::string>();
  return text != nullptr ? *text : to_text(value);
}

}  // namespace plexdiff::xml
