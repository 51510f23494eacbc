// Reads the terms that Maude prints back into values, events and script elements.
#pragma once

#include <stdexcept>

#include "plan/program.hpp"
#include "trace/event.hpp"

namespace plexdiff {

/// Maude printed something that is not the term expected.
class UnreadableTerm : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// A cursor in one line of Maude's output. Each method reads one thing, or throws UnreadableTerm.
class TermReader {
 public:
  explicit TermReader(std::string_view text) : rest_(text) {}

  /// Whether the text comes next, after any blanks.
  bool next_is(std::string_view text);
  /// Takes the text if it does.
  bool skip(std::string_view text);
  void expect(std::string_view text);
  /// Whether a list of terms ends here.
  bool at_list_end();

  std::string_view word();
  int number();
  double real();
  std::string string();
  Value value();
  std::vector<Value> values();
  Call call();
  /// A term of the sort Inputs, up to any `order` in it.
  ScriptStep inputs();
  /// A term of the sort Event, with `ObjectNames::Numbered`.
  Event event(const Program& program);

 private:
  [[noreturn]] void fail(std::string_view expected) const;
  template <class Number>
  Number parsed(std::string_view digits) const;
  template <class Constant>
  std::optional<Constant> constant();
  template <class Item>
  const Item& object(std::string_view prefix, const std::vector<Item>& table);
  Array array();
  void transition(Event& event);

  std::string_view rest_;
};

}  // namespace plexdiff
