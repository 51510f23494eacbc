// Answers that the interface gives inside its handlers. They wait until the executive next reads its input.
#pragma once

#include "plan/interface.hpp"
#include "semantics/run/run.hpp"

namespace plexdiff::run {

/// Whether input waits until the plan is quiescent. Otherwise it is read before each macro step.
bool reads_at_quiescence(const Run& run);

/// Queues the answer to the node's request, if the interface has the setting and the script has not ended.
bool answers_in_handler(Run& run, InterfaceSetting setting, Index node, ScriptEvent answer);

}  // namespace plexdiff::run
