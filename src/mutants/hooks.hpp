// The faults of event-driven executives, which no edit of a table expresses. Each function switches one on.
#pragma once

#include "semantics/semantics.hpp"

namespace plexdiff {

void miss_wake(Semantics& semantics, Wake cause);
/// Changes of the condition do not wake its own node.
void leave_unwatched(Semantics& semantics, Condition condition);
/// The condition keeps the value that it had when first tested in its node's current state.
void keep_stale(Semantics& semantics, Condition condition);
void skip_reset(Semantics& semantics, Leftover leftover);
void skip_release(Semantics& semantics, Holding holding);
void share(Semantics& semantics, Holding holding);
/// A variable is written while the micro step is computed, so later nodes of that step read the new value.
void write_at_once(Semantics& semantics);

}  // namespace plexdiff
