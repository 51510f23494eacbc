// Keeps a case clear of the triggers of known faults. Only the part of the plan at which one held is drawn again, so
// the feature that it belongs to stays as frequent as before, wherever it does no harm.
#pragma once

#include "generators/context.hpp"
#include "semantics/execution.hpp"

namespace plexdiff {

/// The marks are of a run of `link(subject)`. The case may be invalid afterwards, if it is a user's.
void redraw_sites(GeneratorContext& context, Case& subject, const std::vector<Mark>& marks);

}  // namespace plexdiff
