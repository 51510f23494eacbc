// Reads the properties and the sets of values that `verify` takes: see docs/verify.md.
#pragma once

#include "plan/program.hpp"

namespace plexdiff {

/// A formula of linear temporal logic. One without operands is the proposition that `term` is true.
struct Formula {
  /// As Maude writes it: `[]`, `<>`, `~`, `U`, `W`, `R`, `/\`, `\/`, `->` or `<->`.
  std::string connective;
  std::vector<Formula> operands;
  Index term = none;
};

/// Both add the terms of the property to the program, and throw InputError, naming the column.
Index read_invariant(std::string_view text, const Plan& plan, Program& program);
Formula read_formula(std::string_view text, const Plan& plan, Program& program);

/// The same for the proposition that a node is EXECUTING. The text is the end of its path, joined by `.` or `/`.
Index read_node_executing(std::string_view text, const Plan& plan, Program& program);

/// `Name=1,2` or `Name("a", 1)=true,UNKNOWN`.
struct ValueSet {
  Call subject;
  std::vector<Value> values;
};

/// `option` is what errors call the text.
ValueSet read_value_set(std::string_view text, const std::string& option);
/// Literals separated by commas.
std::vector<Value> read_literals(std::string_view text, const std::string& option);

/// The declared type of the lookup, or `Any`.
Type lookup_type(const Plan& plan, std::string_view name);

}  // namespace plexdiff
