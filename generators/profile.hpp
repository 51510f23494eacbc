// Profiles: how large generated cases are, what they are made of, and how the search for them is guided.
#pragma once

#include <filesystem>
#include <string>

#include "plan/language.hpp"

namespace plexdiff {

/// A way of going deeper than plain random generation. Swarm and Mutation do nothing, and are here for the profiles
/// that name them.
enum class Technique : std::uint8_t { Swarm, Interruptions, Observers, Aiming, Mutation };
template <>
struct Spelling<Technique> {
  static constexpr auto names = spellings("swarm", "ambushes", "observers", "aiming", "mutation");
};

/// A construct with a rate: its chance, or its weight among rivals, at each place where it could stand. The first eight
/// are in the order of `Condition`.
enum class Construct : std::uint8_t {
  Skip,
  Start,
  Pre,
  Exit,
  Invariant,
  End,
  Post,
  Repeat,
  EmptyNodes,
  Assignments,
  Commands,
  Updates,
  LibraryCalls,
  Reals,
  Strings,
  Arrays,
  Unknowns,
  Interfaces,
  NodeReferences,
  Variables,
  Lookups,
  Time,
  Tolerances,
  LookupParameters,
  ComputedNames,
  Results,
  Print,
  Mutexes,
  Resources,
  Edges,
  Interruptions,
  Observers,
  FocusedLists,
  UndeclaredNames
};
template <>
struct Spelling<Construct> {
  static constexpr auto names = spellings(
      "skip", "start", "pre", "exit", "invariant", "end", "post", "repeat", "empty-nodes", "assignments", "commands",
      "updates", "library-calls", "reals", "strings", "arrays", "unknowns", "interfaces", "node-references",
      "variables", "lookups", "time", "tolerances", "lookup-parameters", "computed-names", "results", "print",
      "mutexes", "resources", "edges", "ambushes", "observers", "focused-lists", "undeclared-names");
};

/// A form that only a share of the cases may have. If every large case had it, an executive that fails on it would be
/// tested on nothing else.
enum class RareForm : std::uint8_t {
  RepeatedIds,
  Shadowing,
  ComputedInitializers,
  Annotations,
  ExtremeNumbers,
  AwkwardStrings,
  ShortArrays,
  BeyondSchema,
  Ties,
  LateAnswers,
  SentPlans,
  UnwrappedSentPlans,
  SentGlobalMutexes,
  AbortHandles,
  RoundedArguments,
  PromotedAliases,
  PromotedInitializers,
  UntypedAliases,
  RealTolerances,
  InOutArrayDefaults,
  BareTimepoints,
  Errors,
  KnownFaults,  ///< the triggers of known faults are not avoided
  Spellings,
  RareSpellings,
  DecimalSteps,
  Limits,
  InvalidPlans
};
template <>
struct Spelling<RareForm> {
  static constexpr auto names = spellings(
      "repeated-ids", "shadowing", "computed-initializers", "annotations", "extreme-numbers", "awkward-strings",
      "short-arrays", "beyond-schema", "ties", "late-answers", "sent-plans", "unwrapped-sent-plans",
      "sent-global-mutexes", "abort-handles", "rounded-arguments", "promoted-aliases", "promoted-initializers",
      "untyped-aliases", "real-tolerances", "inout-array-defaults", "bare-timepoints", "errors", "known-faults",
      "spellings", "rare-spellings", "decimal-steps", "limits", "invalid-plans");
};

EnumMap<Construct, double> default_rates();
EnumMap<RareForm, double> default_shares();

/// As constructed, it is the profile `default`.
struct Profile {
  static constexpr std::size_t most_nodes = 10'000;

  /// The mean number of nodes in a case, with its library calls expanded.
  std::size_t nodes = 150;
  Language language;
  /// Empty for unguided generation.
  EnumSet<Technique> techniques{Technique::Interruptions, Technique::Observers, Technique::Aiming};
  EnumMap<Construct, double> rates = default_rates();
  EnumMap<RareForm, double> shares = default_shares();

  bool operator==(const Profile&) const = default;
};

/// Reads a TOML file. What it does not give is as in the default. Throws InputError naming file, line and cause.
Profile load_profile(const std::filesystem::path& file);

/// A TOML text that gives every setting, and that `load_profile` reads back.
std::string profile_text(const Profile& profile);

}  // namespace plexdiff
