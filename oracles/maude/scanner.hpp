// The words, signs and literals of a property or a set of values given on the command line.
#pragma once

#include <optional>

#include "plan/value.hpp"

namespace plexdiff {

class PropertyScanner {
 public:
  /// `option` is what errors call the text, which must outlive the scanner.
  PropertyScanner(std::string_view text, std::string option) : text_(text), option_(std::move(option)) {}

  /// Takes the sign or keyword if it is the whole of the next token.
  bool take(std::string_view token);
  void expect(std::string_view token);
  void expect_end();

  std::optional<Value> literal();
  /// One or more, separated by commas.
  std::vector<Value> literals();
  /// A word, or any text in backquotes.
  std::string name();

  /// Throws InputError for the place that has been reached.
  [[noreturn]] void fail(const std::string& cause) const;

 private:
  std::string_view peek();
  [[noreturn]] void fail_expecting(const std::string& wanted);
  std::optional<Value> number();
  Array array_after_sign();
  std::string quoted(char quote);

  std::string_view text_;
  std::string option_;
  std::size_t at_ = 0;
};

}  // namespace plexdiff
