// Where the language leaves a choice, reads from another executive's trace which one it took.
#pragma once

#include "semantics/run/run.hpp"

namespace plexdiff::run {

/// What the followed trace has for this micro step, or for the whole macro step if that is asked for or all it shows.
std::span<const Event> followed_events(const Run& run, bool whole_macro_step);

/// Puts the redexes in the order in which the followed trace moves their nodes in this step. Those that it does not
/// move come last. Every order is permitted, so a wrong trace cannot make the run go wrong.
void follow_order(const Run& run, std::vector<Redex>& redexes);

/// Whether the followed trace names the node's command as denied in this macro step.
bool was_denied(const Run& run, Index node);

}  // namespace plexdiff::run
