// PLEXIL's values. Every type is extended by Unknown.
#pragma once

#include <cmath>
#include <cstdint>
#include <map>
#include <string>
#include <variant>
#include <vector>

#include "plan/enums.hpp"

namespace plexdiff {

using Integer = std::int32_t;

struct Value;

struct Array {
  Type element = Type::Integer;
  std::vector<Value> items;

  bool operator==(const Array& other) const;
};

/// A default-constructed value is Unknown. `==` is identity: the Integer 1 is not the Real 1.0, and NaN is NaN.
struct Value {
  std::variant<std::monostate, bool, Integer, double, std::string, Array, NodeState, Outcome, FailureType,
               CommandHandle>
      data;

  [[nodiscard]] bool known() const { return data.index() != 0; }
  template <class T>
  [[nodiscard]] const T* get() const {
    return std::get_if<T>(&data);
  }
  /// `Any` for Unknown.
  [[nodiscard]] Type type() const;
  /// An Integer or Real as a Real.
  [[nodiscard]] std::optional<double> number() const;
  bool operator==(const Value& other) const { return data == other.data || (is_nan() && other.is_nan()); }

 private:
  [[nodiscard]] bool is_nan() const { return get<double>() != nullptr && std::isnan(*get<double>()); }
};

/// The value, or Unknown if there is none.
template <class T>
Value value_or_unknown(const std::optional<T>& value) {
  return value ? Value{*value} : Value{};
}

/// Identity, except that numbers are compared by magnitude. Scripts name commands and states by it.
bool same_value(const Value& left, const Value& right);

/// Promotes an Integer to a Real where `wanted` asks for one.
Value promoted(Value value, Type wanted);

/// The shortest text that reads back as the same Real, always with a point or an exponent.
std::string real_text(double number);

/// A string in double quotes, with backslash escapes.
std::string quoted_text(std::string_view text);

/// The value as Standard PLEXIL writes it; Unknown is `UNKNOWN`.
std::string to_text(const Value& value);

/// A command or external state: a name applied to values.
struct Call {
  std::string name;
  std::vector<Value> arguments;
  /// A script tells Unknown arguments apart by type. These are their types by position, where that is not String.
  std::map<std::size_t, Type> unknown_types;

  [[nodiscard]] Type argument_type(std::size_t position) const;
  /// `type` is the static type of the argument.
  void add_argument(Value value, Type type);
  bool operator==(const Call&) const = default;
};

/// Equality under `same_value`, with Unknown arguments of one type.
bool same_call(const Call& left, const Call& right);
/// A text that is equal for two calls exactly when `same_call` holds.
std::string call_key(const Call& call);
std::string to_text(const Call& call);

}  // namespace plexdiff
