// A normalized trace: what an executive did, in terms that do not depend on the executive.
#pragma once

#include <compare>

#include "plan/value.hpp"

namespace plexdiff {

/// Macro steps count from 1, and micro steps from 0 within each.
struct Step {
  int macro = 0;
  int micro = 0;

  // NOLINTNEXTLINE(modernize-use-nullptr): the check mistakes the 0 in the generated comparison for a pointer.
  auto operator<=>(const Step&) const = default;
};

/// All but transitions are actions. An action bears the number of the micro step that it follows.
enum class EventKind : std::uint8_t { Transition, Assignment, Retraction, Command, Denial, Abort, Update };
template <>
struct Spelling<EventKind> {
  static constexpr auto names =
      spellings("transition", "assignment", "retraction", "command", "denial", "abort", "update");
};

struct Event {
  EventKind kind = EventKind::Transition;
  NodeState from = NodeState::Inactive;
  NodeState to = NodeState::Inactive;
  /// Given on entering ITERATION_ENDED or FINISHED, and only then.
  std::optional<Outcome> outcome;
  std::optional<FailureType> failure;
  Step step;
  /// The path of node ids from the root, joined by "/". An action has one if the trace shows `Detail::ActionNodes`.
  std::string node;
  /// The variable or command. An element of an array is `name[index]`.
  std::string name;
  /// The value assigned or restored, a command's arguments (also when it is aborted), or an update's values.
  std::vector<Value> values;
  /// The names of an update's values.
  std::vector<std::string> keys;
  /// Instead of `values` and `keys` in a trace whose `Notation` is not `Typed`: see `lossy_text`.
  std::string text;
  /// The rule that the reference applied, in an annotated run. Never compared.
  std::string rule;

  bool operator==(const Event&) const = default;
};

/// How finely a trace places its events in time.
enum class Level : std::uint8_t {
  Outputs,  ///< commands, aborts and updates in order, with no steps
  Macro,    ///< the events of each macro step
  Micro
};
template <>
struct Spelling<Level> {
  static constexpr auto names = spellings("outputs", "macro", "micro");
};

enum class Detail : std::uint8_t {
  Transitions,
  Outcomes,
  FailureTypes,
  InterruptCauses,  ///< the failure type of an interrupted node
  Assignments,
  Retractions,
  RestoredValues,
  ElementNames,  ///< which element of which array is written; without it `Event::name` is "[]"
  Commands,
  Denials,
  Aborts,
  Updates,
  ActionNodes
};
template <>
struct Spelling<Detail> {
  static constexpr auto names =
      spellings("transitions", "outcomes", "failure-types", "interrupt-causes", "assignments", "retractions",
                "restored-values", "element-names", "commands", "denials", "aborts", "updates", "action-nodes");
};

/// How values are given, from least to most exact. The first two are text, as a log gives it.
enum class Notation : std::uint8_t { Digits, Words, Typed };
template <>
struct Spelling<Notation> {
  static constexpr auto names = spellings("digits", "words", "typed");
};

/// What a trace can show; by default everything. Two traces are compared on what both show.
struct Visibility {
  Level level = Level::Micro;
  EnumSet<Detail> details = EnumSet<Detail>::all();
  Notation notation = Notation::Typed;

  Visibility operator&(const Visibility& other) const {
    return {std::min(level, other.level), details & other.details, std::min(notation, other.notation)};
  }
  bool operator==(const Visibility&) const = default;
};

enum class Ending : std::uint8_t {
  Quiescent,    ///< the script is used up and no rule applies
  PlanError,    ///< the plan did what the language forbids, such as an index out of range
  Undefined,    ///< the language does not say what happens next, such as an integer overflow
  Endless,      ///< the plan never becomes quiescent
  Limit,        ///< the run grew past a limit
  Unrequested,  ///< the script answered what was never requested
  CutShort      ///< the executive crashed or was stopped
};
template <>
struct Spelling<Ending> {
  static constexpr auto names =
      spellings("quiescent", "plan-error", "undefined", "endless", "limit", "unrequested-answer", "cut-short");
};

struct Trace {
  Visibility shows;
  /// In the order of their steps, and within a step in the order that the executive took.
  std::vector<Event> events;
  Ending ending = Ending::Quiescent;
  /// Unless the run ended quiescent: why not, and the first step that is not complete.
  std::string reason;
  Step stop;

  bool operator==(const Trace&) const = default;
};

}  // namespace plexdiff
