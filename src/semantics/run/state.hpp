// The state of a run: the paper's internal state (nodes and variables) and external state, as plain values.
#pragma once

#include <set>
#include <unordered_map>

#include "plan/program.hpp"
#include "semantics/policy.hpp"

namespace plexdiff::run {

/// A variable, or one element of it.
struct Place {
  Index variable = none;
  std::optional<Integer> element;

  bool operator==(const Place&) const = default;
};

struct Allocation {
  std::string resource;
  double amount = 1;
  bool release = true;

  bool operator==(const Allocation&) const = default;
};

/// What an assignment, command or update fixes when its node starts.
struct Action {
  Place place;
  /// A command; for the others only the values.
  Call call;
  /// As the plan asks for them, without their parts.
  std::vector<Allocation> resources;
  Integer priority = 0;

  bool operator==(const Action&) const = default;
};

struct NodeStatus {
  NodeState state = NodeState::Inactive;
  std::optional<Outcome> outcome;
  std::optional<FailureType> failure;
  std::optional<CommandHandle> handle;
  /// From the node's start until its iteration is over, answers reach it.
  bool acting = false;
  bool acknowledged = false;
  bool aborted = false;
  /// What the arbiter has granted.
  std::vector<Allocation> granted;
  Index finished_children = 0;
  Index resting_children = 0;
  Index failed_children = 0;
  EnumMap<NodeState, std::optional<double>> started;
  EnumMap<NodeState, std::optional<double>> ended;
  std::optional<Action> action;
  /// What an assignment overwrote.
  Value previous;

  bool operator==(const NodeStatus&) const = default;
};

/// What a lookup that keeps its value last reported.
struct Reported {
  /// How many active conditions hold the lookup.
  int users = 0;
  /// Whether it has been read since it became active, and the state that it then named.
  bool started = false;
  std::optional<std::string> key;
  Value value;

  bool operator==(const Reported&) const = default;
};

struct State {
  std::vector<Value> variables;
  std::vector<NodeStatus> nodes;
  /// The node that holds each variable, and after them each mutex.
  std::vector<Index> holders;
  /// Unless `Policy::writers_hold`: by variable, the nodes that want it or are writing it.
  std::map<Index, std::set<Index>> rivals;
  std::map<std::string, double> allocated;
  /// By term.
  std::map<Index, Reported> reported;
  /// By `call_key`.
  std::unordered_map<std::string, Value> external;
  /// For each of the program's roots, whether it is in the executive.
  std::vector<bool> loaded;

  bool operator==(const State&) const = default;
};

}  // namespace plexdiff::run
