// Values for lookups and commands' results, taken from what the plan compares them with.
#pragma once

#include "plan/program.hpp"

namespace plexdiff {

struct DerivedSet {
  /// Of a command's result, and not of a lookup. A command has a set for each type of variable that it returns to.
  bool is_result = false;
  /// Nothing for all whose name is computed.
  std::optional<std::string> name;
  Type type = Type::Any;
  /// The type is that of the term, and has not been guessed from its use.
  bool declared = true;
  std::vector<Value> values;
};

/// A set for every lookup and result of the program, with a value on each side of each comparison.
std::vector<DerivedSet> derived_values(const Plan& plan, const Program& program);

}  // namespace plexdiff
