#include "plan/value.hpp"

#include <algorithm>

#include <fmt/format.h>

namespace plexdiff {
namespace {

std::string joined(const std::vector<Value>& values, std::string_view separator) {
  std::string text;
  for (const Value& value : values) {
    text += &value == values.data() ? "" : separator;
    text += to_text(value);
  }
  return text;
}

void append_key(const Value& value, std::string& key) {
  if (const auto number = value.number()) {
    key += real_text(*number == 0 ? 0.0 : *number);
  } else if (const auto* array = value.get<Array>()) {
    key += '(';
    for (const Value& item : array->items) {
      append_key(item, key);
    }
    key += ')';
  } else {
    key += to_text(value);
  }
  key += ',';
}

}  // namespace

bool Array::operator==(const Array& other) const { return element == other.element && items == other.items; }

Type Value::type() const {
  constexpr std::array by_index{Type::Any, Type::Boolean,   Type::Integer, Type::Real,        Type::String,
                                Type::Any, Type::NodeState, Type::Outcome, Type::FailureType, Type::CommandHandle};
  const auto* array = get<Array>();
  return array != nullptr ? array_of(array->element) : by_index[data.index()];
}

std::optional<double> Value::number() const {
  if (const auto* integer = get<Integer>()) {
    return *integer;
  }
  if (const auto* real = get<double>()) {
    return *real;
  }
  return std::nullopt;
}

bool same_value(const Value& left, const Value& right) {
  if (const auto number = left.number()) {
    return number == right.number();
  }
  if (left.get<Array>() != nullptr && right.get<Array>() != nullptr) {
    return std::ranges::equal(left.get<Array>()->items, right.get<Array>()->items, same_value);
  }
  return left == right;
}

Value promoted(Value value, Type wanted) {
  if (const auto* integer = value.get<Integer>(); integer != nullptr && wanted == Type::Real) {
    return Value{static_cast<double>(*integer)};
  }
  return value;
}

std::string real_text(double number) {
  std::string text = fmt::format("{}", number);
  if (text.find_first_of(".ein") == std::string::npos) {
    text += ".0";
  }
  return text;
}

std::string quoted_text(std::string_view text) {
  constexpr std::string_view special = "\"\\\n\r\t";
  constexpr std::string_view escapes = "\"\\nrt";
  std::string result = "\"";
  for (const char letter : text) {
    if (const std::size_t at = special.find(letter); at != std::string_view::npos) {
      result += {'\\', escapes[at]};
    } else if (static_cast<unsigned char>(letter) < 0x20 || letter == 0x7f) {
      result += fmt::format("\\u{:04x}", static_cast<int>(letter));
    } else {
      result += letter;
    }
  }
  return result + '"';
}

std::string to_text(const Value& value) {
  return std::visit(
      []<class T>(const T& held) -> std::string {
        if constexpr (std::is_same_v<T, std::monostate>) {
          return "UNKNOWN";
        } else if constexpr (std::is_same_v<T, double>) {
          return real_text(held);
        } else if constexpr (std::is_same_v<T, std::string>) {
          return quoted_text(held);
        } else if constexpr (std::is_same_v<T, Array>) {
          return "#(" + joined(held.items, " ") + ")";
        } else if constexpr (std::is_enum_v<T>) {
          return std::string(name_of(held));
        } else {
          return fmt::format("{}", held);
        }
      },
      value.data);
}

Type Call::argument_type(std::size_t position) const {
  const auto found = unknown_types.find(position);
  return arguments[position].known()    ? arguments[position].type()
         : found != unknown_types.end() ? found->second
                                        : Type::String;
}

void Call::add_argument(Value value, Type type) {
  if (!value.known() && type != Type::String) {
    unknown_types[arguments.size()] = type;
  }
  arguments.push_back(std::move(value));
}

bool same_call(const Call& left, const Call& right) {
  return left.name == right.name && left.unknown_types == right.unknown_types &&
         std::ranges::equal(left.arguments, right.arguments, same_value);
}

std::string call_key(const Call& call) {
  std::string key = call.name;
  for (const Value& argument : call.arguments) {
    key += '\0';
    append_key(argument, key);
  }
  for (const auto& [position, type] : call.unknown_types) {
    key += fmt::format("{}{}", position, name_of(type));
  }
  return key;
}

std::string to_text(const Call& call) { return call.name + "(" + joined(call.arguments, ", ") + ")"; }

}  // namespace plexdiff
