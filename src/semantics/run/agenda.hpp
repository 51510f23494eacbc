// The incremental scheduler: after a change, wakes the nodes whose rules read what has changed.
#pragma once

#include "semantics/run/run.hpp"

namespace plexdiff::run {

void wake(Run& run, Index node);
void wake(Run& run, Index node, Wake cause);
void wake(Run& run, const Watches& readers, Wake cause);
/// Tells the hooks of a change.
inline void announce(Run& run, const Change& change) { run.hooks.call(Point::Changed, &Hook::changed, run, change); }

/// The nodes to try in this micro step, in document order. The agenda is empty afterwards.
std::vector<Index> take_candidates(Run& run);

}  // namespace plexdiff::run
