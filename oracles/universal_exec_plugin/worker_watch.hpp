// Notices that the executive's thread ends. The program would then go on for ever without it.
#pragma once

#include "recorder.hpp"

namespace plexdiff_plugin {

/// Call it on the executive's thread. If that thread ends, the run stops with the cause `plan-error` or `thread-ended`.
void watch_worker(Recorder& recorder);

}  // namespace plexdiff_plugin
