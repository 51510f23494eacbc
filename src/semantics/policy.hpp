// How steps are put together: all that the rule and operator tables do not say. The defaults are release 6.0.
#pragma once

#include "plan/expression.hpp"
#include "semantics/rule.hpp"
#include "trace/event.hpp"

namespace plexdiff {

/// When an assignment's value reaches its variable.
enum class Moment : std::uint8_t { EndOfMacroStep, EndOfMicroStep };

/// What happens when nodes of equal priority want one variable in one micro step.
enum class Tie : std::uint8_t { AnyOrder, PlanError, NeitherWrites };

/// A request to the outside.
enum class Request : std::uint8_t { Write, Command, Abort, Update };
template <>
struct Spelling<Request> {
  static constexpr auto names = spellings("write", "command", "abort", "update");
};

/// A change after which a node's rules have to be tried again.
enum class Wake : std::uint8_t {
  Variable,
  CommandResult,
  Lookup,
  State,
  Outcome,
  Handle,
  Acknowledgement,
  Parent,
  Child,
  AncestorExit,
  AncestorInvariant,
  AncestorEnd,
  Release
};
template <>
struct Spelling<Wake> {
  static constexpr auto names =
      spellings("variable", "command-result", "lookup", "state", "outcome", "handle", "acknowledgement", "parent",
                "child", "ancestor-exit", "ancestor-invariant", "ancestor-end", "release");
};

/// What a node's next iteration must not inherit.
enum class Leftover : std::uint8_t { Variables, Outcome, Failure, Handle, Timepoints, Acknowledgement, Arguments };
template <>
struct Spelling<Leftover> {
  static constexpr auto names =
      spellings("variables", "outcome", "failure", "handle", "timepoints", "acknowledgement", "arguments");
};

/// What a node holds while it executes.
enum class Holding : std::uint8_t { Variable, Mutex, Resource };
template <>
struct Spelling<Holding> {
  static constexpr auto names = spellings("variable", "mutex", "resource");
};

struct Policy {
  Moment writes = Moment::EndOfMacroStep;
  /// A macro step ends when it is quiescent, or after a micro step that leaves one of these to be done.
  EnumSet<Request> ends_macro_step{Request::Write, Request::Command, Request::Abort};
  /// An abort goes out after its micro step, and does not wait for the end of the macro step.
  bool aborts_at_once = false;
  /// Input waits until the plan is quiescent, whatever the case's interface says. Otherwise it may come after any macro
  /// step.
  bool reads_at_quiescence = false;
  bool higher_priority_wins = false;
  /// Writers compete for a variable when they acquire it. Where no rule acquires, all of them move, and of the writes
  /// of one micro step only that with the best priority counts.
  Tie tie = Tie::AnyOrder;
  /// An executing assignment holds its variable against every other. Otherwise only against those of worse priority,
  /// which may start in the micro step in which it ends.
  bool writers_hold = true;
  /// How the print commands write values.
  Notation prints = Notation::Words;
  /// The priority of a node that gives none.
  Integer default_priority = 100'000;
};

}  // namespace plexdiff
