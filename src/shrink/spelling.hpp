// Reduces a case whose fault may lie in how a file is spelled: see plan/verbatim.hpp.
#pragma once

#include "shrink/shrink.hpp"

namespace plexdiff {

/// Each file goes over to plexdiff's own spelling if the fault stays. The others keep every byte that is not cut out.
Shrunk shrink_respelled(const Case& subject, const Semantics& model, const StillFails& still_fails,
                        const ShrinkOptions& options);

}  // namespace plexdiff
