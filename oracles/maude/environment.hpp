// The finite sets from which the world draws its inputs while a plan is verified.
#pragma once

#include "maude/deadlines.hpp"
#include "maude/derived_values.hpp"
#include "maude/property.hpp"

namespace plexdiff {

/// As the user wrote them.
struct EnvironmentOptions {
  std::vector<std::string> lookups;
  std::vector<std::string> results;
  std::string handles = "COMMAND_SUCCESS";
  bool late_answers = false;
  /// Refuse a plan that reads something other than a Boolean or the time for which no values are given.
  bool given_values_only = false;
};

struct Environment {
  /// A set without arguments stands for all that the lookup is given.
  std::vector<ValueSet> lookups;
  /// By the command's name alone.
  std::vector<ValueSet> results;
  std::vector<Value> handles;
  bool late_answers = false;
  /// For what the sets above leave out.
  std::vector<DerivedSet> derived;
  /// Nothing if `time` is a lookup like any other. `read_environment` leaves it so.
  std::optional<Clock> clock;
};

/// What has no set gets the values that the plan compares it with. Throws InputError for a set that is
/// malformed, is given twice, is of the wrong type, or is for something that the program does not use.
Environment read_environment(const EnvironmentOptions& options, const Plan& plan, const Program& program);

/// Lets the time follow the plan's deadlines, unless it has been given a set. Adds their terms to the program.
void add_clock(Environment& environment, Program& program, const std::vector<Index>& observed);

/// Throws InputError for a lookup or a command's result whose values had to be derived, unless it is a Boolean lookup.
void require_complete(const Environment& environment, const Program& program);

}  // namespace plexdiff
