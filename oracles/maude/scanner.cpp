// The words, signs and literals of a property or a set of values given on the command line.
#include "maude/scanner.hpp"

#include <algorithm>
#include <charconv>

#include <fmt/format.h>

#include "plan/error.hpp"

namespace plexdiff {
namespace {

/// Longer signs come before their prefixes.
constexpr auto long_signs = spellings("<->", "->", "[]", "<>", "<=", ">=", "==", "!=", "&&", "||");

bool is_decimal(char letter) { return letter >= '0' && letter <= '9'; }

bool is_word_letter(char letter) {
  return is_decimal(letter) || (letter >= 'a' && letter <= 'z') || (letter >= 'A' && letter <= 'Z') || letter == '_' ||
         static_cast<unsigned char>(letter) >= 0x80;
}

template <class Enum>
std::optional<Value> enumerator_literal(std::string_view word) {
  const auto found = parse_enum<Enum>(word);
  return found ? std::optional(Value{*found}) : std::nullopt;
}

std::optional<Value> word_literal(std::string_view word) {
  if (word == "true" || word == "false") {
    return Value{word == "true"};
  }
  if (word == "UNKNOWN") {
    return Value{};
  }
  for (const auto read : {enumerator_literal<NodeState>, enumerator_literal<Outcome>, enumerator_literal<FailureType>,
                          enumerator_literal<CommandHandle>}) {
    if (auto found = read(word)) {
      return found;
    }
  }
  return std::nullopt;
}

}  // namespace

void PropertyScanner::fail(const std::string& cause) const {
  throw InputError(fmt::format("{} '{}', column {}: {}", option_, text_.substr(0, 200), at_ + 1, cause));
}

void PropertyScanner::fail_expecting(const std::string& wanted) {
  const std::string_view found = peek();
  fail(fmt::format("expected {}, found {}", wanted, found.empty() ? "the end" : fmt::format("'{}'", found)));
}

std::string_view PropertyScanner::peek() {
  at_ = std::min(text_.find_first_not_of(" \t\r\n", at_), text_.size());
  const std::string_view rest = text_.substr(at_);
  for (const std::string_view sign : long_signs) {
    if (rest.starts_with(sign)) {
      return sign;
    }
  }
  const auto length = std::find_if_not(rest.begin(), rest.end(), is_word_letter) - rest.begin();
  return rest.substr(0, std::max<std::size_t>(static_cast<std::size_t>(length), 1));
}

bool PropertyScanner::take(std::string_view token) {
  if (peek() != token) {
    return false;
  }
  at_ += token.size();
  return true;
}

void PropertyScanner::expect(std::string_view token) {
  if (!take(token)) {
    fail_expecting(fmt::format("'{}'", token));
  }
}

void PropertyScanner::expect_end() {
  if (!peek().empty()) {
    fail_expecting("the end");
  }
}

std::optional<Value> PropertyScanner::number() {
  const std::string_view rest = text_.substr(at_);
  const std::size_t sign = rest.starts_with('-') ? 1 : 0;
  if (rest.size() <= sign || !is_decimal(rest[sign])) {
    return std::nullopt;
  }
  Integer integer = 0;
  double real = 0;
  const auto as_integer = std::from_chars(rest.data(), rest.data() + rest.size(), integer);
  const auto as_real = std::from_chars(rest.data(), rest.data() + rest.size(), real);
  const bool whole = as_integer.ptr == as_real.ptr;
  if ((whole ? as_integer.ec : as_real.ec) != std::errc()) {
    fail(whole ? "the number does not fit into an Integer" : "the number does not fit into a Real");
  }
  at_ += static_cast<std::size_t>(as_real.ptr - rest.data());
  return whole ? Value{integer} : Value{real};
}

std::string PropertyScanner::quoted(char quote) {
  std::string content;
  for (std::size_t i = at_ + 1; i < text_.size(); ++i) {
    if (text_[i] == quote) {
      at_ = i + 1;
      return content;
    }
    const bool escape = text_[i] == '\\' && i + 1 < text_.size();
    const char letter = text_[escape ? ++i : i];
    content += !escape ? letter : letter == 'n' ? '\n' : letter == 't' ? '\t' : letter;
  }
  fail("the quote is not closed");
}

Array PropertyScanner::array_after_sign() {
  expect("(");
  Array array{Type::Any, {}};
  while (!take(")")) {
    const std::optional<Value> item = peek() == "#" ? std::nullopt : literal();
    if (!item || is_internal(item->type())) {
      fail_expecting("an element or ')'");
    }
    if (!fits(item->type(), array.element) && !fits(array.element, item->type())) {
      fail("the elements of an array have one type");
    }
    array.element = item->known() && array.element != Type::Real ? item->type() : array.element;
    array.items.push_back(*item);
  }
  if (array.element == Type::Any) {
    fail("an array needs a known element, which gives it its type");
  }
  for (Value& item : array.items) {
    item = promoted(item, array.element);
  }
  return array;
}

std::optional<Value> PropertyScanner::literal() {
  const std::string_view token = peek();
  if (token == "\"") {
    return Value{quoted('"')};
  }
  if (take("#")) {
    return Value{array_after_sign()};
  }
  if (auto named = word_literal(token)) {
    at_ += token.size();
    return named;
  }
  return number();
}

std::vector<Value> PropertyScanner::literals() {
  std::vector<Value> values;
  do {
    auto value = literal();
    if (!value) {
      fail_expecting("a value such as true, 1, 2.5, \"text\" or UNKNOWN");
    }
    values.push_back(std::move(*value));
  } while (take(","));
  return values;
}

std::string PropertyScanner::name() {
  const std::string_view token = peek();
  if (token == "`") {
    return quoted('`');
  }
  if (token.empty() || !is_word_letter(token.front())) {
    fail_expecting("a name");
  }
  at_ += token.size();
  return std::string(token);
}

}  // namespace plexdiff
