// The theory's names for the language's constants, and the part of the language that it covers.
#pragma once

#include <algorithm>
#include <optional>
#include <string_view>

#include "plan/language.hpp"

namespace plexdiff {

/// `words` is in the order of the enumeration.
template <class Enum>
std::optional<Enum> enumerator_named(const std::array<std::string_view, count_of<Enum>>& words, std::string_view name) {
  const auto found = std::find(words.begin(), words.end(), name);
  return found == words.end() ? std::nullopt : std::optional(static_cast<Enum>(found - words.begin()));
}

Language maude_language();

/// `size` is that of an array variable.
std::string maude_type(Type type, std::optional<std::size_t> size = std::nullopt);
std::optional<Type> scalar_of_maude_type(std::string_view name);

/// The constant of values.maude for a node state, outcome, failure type or command handle.
std::string_view maude_constant(const Value& value);
std::optional<Value> value_of_maude_constant(std::string_view name);

/// The constants of the sort Answer.
std::string_view maude_answer(Input kind);
std::optional<Input> input_of_maude_answer(std::string_view name);

}  // namespace plexdiff
