// What the relations hand to each other, and to hooks.
#pragma once

#include "semantics/run/state.hpp"

namespace plexdiff::run {

/// A node and the position of the rule that applies to it.
struct Redex {
  Index node = none;
  Index rule = none;
};

struct InitialValue {
  Index variable = none;
  Value value;
};

/// One entry of a micro step's log: all that one rule changes.
struct Transition {
  Index node = none;
  const Rule* rule = nullptr;
  /// Those of the rule that the node's type can have.
  EnumSet<Effect> effects;
  std::vector<InitialValue> initial_values;
  std::optional<Action> action;
  EnumSet<Leftover> forgets;
  EnumSet<Holding> releases;
};

/// A change to a variable that a transition has asked for.
struct Write {
  Index node = none;
  /// Assign, WriteUnknown or Retract.
  Effect effect = Effect::Assign;
};

/// What decides whether a lookup that keeps its value takes on that of its state.
struct Reading {
  /// The `call_key` of the state.
  std::optional<std::string> key;
  /// Unknown if the lookup has none.
  Value tolerance;
  /// The value from which the tolerance counts.
  Value base;
};

/// Something that conditions can read has been set.
struct Change {
  /// State for a transition, Variable, Handle, or Lookup for an external state.
  Wake what = Wake::State;
  /// The node or variable.
  Index target = none;
  /// Of an external state.
  std::string_view name;
};

}  // namespace plexdiff::run
