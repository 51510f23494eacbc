// The scripted world of the manual's chapter on simulators: it takes requests, and gives the script's events to the
// plan.
#pragma once

#include "semantics/run/run.hpp"

namespace plexdiff::run {

void send_command(Run& run, Index node);
void deny_command(Run& run, Index node);
void send_abort(Run& run, Index node);
void send_update(Run& run, Index node);

bool is_acceptable(const Run& run, const ScriptEvent& event);
/// For both, the event must be acceptable. The first gives the node that it reaches, or `none`.
Index receiver_of(const Run& run, const ScriptEvent& event);
void deliver(Run& run, const ScriptEvent& event);
/// Delivers what handlers have answered, and then empties the queue.
void read_queue(Run& run);

}  // namespace plexdiff::run
