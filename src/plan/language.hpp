// Parts of the language: what a case uses, and what a dialect or an executive supports.
#pragma once

#include "plan/case.hpp"

namespace plexdiff {

enum class Feature : std::uint8_t {
  Lists,
  Assignments,
  Commands,
  Updates,
  Libraries,
  Interfaces,  ///< In and InOut declarations
  SkipConditions,
  ExitConditions,
  Invariants,
  Checks,  ///< pre- and postconditions
  Repeats,
  Reals,
  Strings,
  Arrays,
  ComputedInitializers,  ///< an initial value that is not a literal
  NodeReferences,
  Timepoints,
  Lookups,
  LookupParameters,
  Tolerances,
  ComputedNames,
  ArrayParameters,  ///< a script names a command or state that has an array among its arguments
  CommandResults,
  Priorities,      ///< on assignment nodes
  NodePriorities,  ///< on other nodes
  Mutexes,
  Resources,
  ResourcePriorities,  ///< on a resource, where nodes have none
  Print,               ///< the commands that TestExec answers by itself
  SendPlan,
  BareArrayValues,  ///< several initial values of an array, with no ArrayValue around them
  UndefinedValues,  ///< see `has_no_defined_value`
  InvalidPlans      ///< the executive checks the files that it is given, and refuses an invalid plan: see defects.hpp
};
template <>
struct Spelling<Feature> {
  static constexpr auto names = spellings(
      "lists", "assignments", "commands", "updates", "libraries", "interfaces", "skip-conditions", "exit-conditions",
      "invariants", "checks", "repeats", "reals", "strings", "arrays", "computed-initializers", "node-references",
      "timepoints", "lookups", "lookup-parameters", "tolerances", "computed-names", "array-parameters",
      "command-results", "priorities", "node-priorities", "mutexes", "resources", "resource-priorities", "print",
      "send-plan", "bare-array-values", "undefined-values", "invalid-plans");
};

/// By default the whole language.
struct Language {
  EnumSet<Feature> features = EnumSet<Feature>::all();
  EnumSet<Op> operators = EnumSet<Op>::all();

  Language operator&(const Language& other) const { return {features & other.features, operators & other.operators}; }
  bool operator==(const Language&) const = default;
};

Language language_of(const Case& subject);

/// The names of what `used` has and `supported` lacks, separated by commas; empty if there is nothing.
std::string missing_parts(const Language& used, const Language& supported);

/// print, pprint, printToString and pprintToString.
bool is_print_command(std::string_view name);

}  // namespace plexdiff
