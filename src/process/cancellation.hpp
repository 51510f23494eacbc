// Ends the wait for children promptly when this process is asked to stop.
#pragma once

#include <stdexcept>

namespace plexdiff {

/// Thrown by whatever starts or waits for a child, once cancellation has been requested. The child is gone by then.
class Cancelled : public std::runtime_error {
 public:
  Cancelled() : std::runtime_error("interrupted") {}
};

/// From now on SIGINT, SIGTERM and SIGHUP request cancellation. Without this call they end the process at once, and
/// its children and scratch folders are still cleaned up.
void cancel_on_signals();

/// As a signal does. It cannot be taken back.
void request_cancellation();

bool cancellation_requested();

/// Whether it was one of those signals that requested it.
bool was_signalled();

/// A descriptor that becomes readable when cancellation is requested; -1 before `cancel_on_signals`.
int cancellation_descriptor();

}  // namespace plexdiff
