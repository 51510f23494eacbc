// Where the language leaves a choice, reads from another executive's trace which one it took.
#pragma once

#include <unordered_set>

#include "semantics/run/run.hpp"

namespace plexdiff::run {

/// What the followed trace has for this micro step, or for the whole macro step if that is asked for or all it shows.
std::span<const Event> followed_events(const Run& run, bool whole_macro_step);

/// Puts the redexes in the order in which the followed trace moves their nodes in this step. Those that it does not
/// move come last. Every order is permitted, so a wrong trace cannot make the run go wrong.
void follow_order(const Run& run, std::vector<Redex>& redexes);

/// The paths of the nodes whose commands the followed trace has as denied in this macro step.
std::unordered_set<std::string_view> followed_denials(const Run& run);

}  // namespace plexdiff::run
