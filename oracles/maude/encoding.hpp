// Programs, scripts and values as terms of the theory.
#pragma once

#include <set>
#include <span>
#include <stdexcept>

#include "maude/spent.hpp"
#include "plan/program.hpp"

namespace plexdiff {

/// Thrown for what the theory has no term for. The message names it.
class OutsideTheory : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// A string literal of Maude. Whatever the text holds, it is one token on one line.
std::string maude_string(std::string_view text);
std::string maude_value(const Value& value);
/// `nil` if there are none.
std::string maude_values(const std::vector<Value>& values);
std::string maude_call(const Call& call);
/// One element a line.
std::string maude_script(const Script& script);

/// Numbered names are `'n3` and `'v0`, after the program's tables. Readable ones are paths, as in `'Root/Child`.
enum class ObjectNames : std::uint8_t { Numbered, Readable };

/// The program must outlive it.
class ProgramEncoder {
 public:
  ProgramEncoder(const Program& program, ObjectNames names);

  /// The main plan, as a term of the sort Part. Its runs forget what is `spent`.
  [[nodiscard]] std::string plan(const SpentByNode& spent = {}) const;
  [[nodiscard]] std::string expression(Index term) const;
  [[nodiscard]] std::string expressions(std::span<const Index> terms) const;

 private:
  void write_node(std::string& out, Index index, std::size_t depth, const SpentByNode& spent) const;
  [[nodiscard]] std::string initial_value(const LinkedVariable& variable) const;
  [[nodiscard]] std::vector<std::string> attributes(const LinkedNode& node) const;
  [[nodiscard]] std::string body(const LinkedNode& node) const;
  [[nodiscard]] std::string spent_items(const std::vector<Spent>& items) const;
  [[nodiscard]] std::string target(Index term) const;
  [[nodiscard]] std::string lookup(Index term) const;
  [[nodiscard]] std::string junction(const Term& term) const;
  [[nodiscard]] std::string function(const Term& term) const;
  [[nodiscard]] std::string about_node(const Term& term) const;

  const Program& program_;
  bool indented_;
  std::vector<std::string> nodes_;
  std::vector<std::string> variables_;
  std::vector<std::string> mutexes_;
  /// The names of the lookups that stand in aliases. The linker may copy such a lookup, but not its name.
  std::set<Index> alias_lookups_;
  /// By node, those that some term reads.
  std::map<Index, std::set<std::string>> timepoints_;
};

}  // namespace plexdiff
