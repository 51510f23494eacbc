// Answers a question about a plan over every sequence of inputs, with Maude's search and its LTL model checker.
#pragma once

#include <functional>

#include "maude/environment.hpp"
#include "maude/session.hpp"

namespace plexdiff {

enum class PropertyKind : std::uint8_t {
  Invariant,
  Ltl,
  Finishes,    ///< in every run the root becomes FINISHED
  NeverSpins,  ///< no run stays short of quiescence for ever while it gets no answer and time stands still
  NoErrors,    ///< no run does what the language forbids
  CanRun       ///< in some run the node that the property names is EXECUTING
};

enum class Proof : std::uint8_t {
  Proved,
  Refuted,
  Halts,     ///< some run does what the language forbids or leaves undefined
  Undecided  ///< Maude ran out of time or memory
};

struct Verification {
  Proof proof = Proof::Undecided;
  /// Of `Halts` and `Undecided`, and of a refutation by a plan error.
  std::string reason;
  /// How many states were visited, and whether any had a tie of priorities. Every order of a tie is explored.
  std::size_t states = 0;
  bool met_tie = false;
  /// The inputs of the run that decides the question, if `shows_run`.
  Script script;
  /// If the run is `endless`, it repeats the script's last so many steps. With 0, it goes on without further input.
  std::size_t loop_steps = 0;
  bool shows_run = false;
  bool endless = false;
  /// Why an executive that is given the script may take another path.
  std::vector<std::string> obstacles;
  /// Of `Undecided`: no run decides the question within so many macro steps.
  std::size_t depth = 0;
  /// The worlds that the result is about.
  Environment environment;
};

/// Is told how many states have been found, and to what depth all runs are known.
using SearchProgress = std::function<void(std::size_t states, std::size_t depth)>;

/// Only `Invariant`, `Ltl` and `CanRun` read `property`. Throws InputError for a plan, property or set that cannot be
/// checked, and CannotStart.
Verification verify_property(const Case& subject, PropertyKind kind, std::string_view property,
                             const EnvironmentOptions& options, const Theory& theory, const OracleSettings& settings,
                             const SearchProgress& progress = {});

}  // namespace plexdiff
