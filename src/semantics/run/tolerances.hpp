// Lookups with a tolerance, which keep their value until the state has moved far enough from it.
#pragma once

#include "semantics/run/run.hpp"

namespace plexdiff::run {

/// A condition is active while the node or its descendants may test it, and an alias while its node runs.
bool is_active(const LinkedNode& node, std::optional<Condition> condition, NodeState state);

/// Starts and stops the lookups in the conditions that become active or inactive as the node changes state.
void switch_tolerances(Run& run, Index node, NodeState from, NodeState to);

/// Lets every active lookup report the state's value, if that is due.
void refresh_tolerances(Run& run);

/// Whether the state's value has moved far enough.
bool is_due(const Reading& reading, const Value& current);

/// A PreCondition or PostCondition, or without a condition an alias: nothing waits for it to change.
bool is_check(std::optional<Condition> condition);
/// Whether only checks read the lookup, which is one of `Wiring::held_lookup_readers`.
bool is_only_checked(const Run& run, Index lookup);

}  // namespace plexdiff::run
