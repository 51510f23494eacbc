// Writing variables.
#pragma once

#include "semantics/run/run.hpp"

namespace plexdiff::run {

/// What the variable gets when it is initialized.
Value initial_value(const Evaluator& evaluator, Index index);

/// Throws Halt if the value does not fit.
void store(Run& run, const Place& place, Value value, Wake cause);

/// Does the writes of the outbox, and acknowledges them to their nodes.
void perform_writes(Run& run);

}  // namespace plexdiff::run
