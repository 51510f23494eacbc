// Signal handlers, which can reach only state that belongs to the whole process.
#include "process/cancellation.hpp"

#include <atomic>
#include <cerrno>
#include <csignal>

#include <sys/eventfd.h>

namespace plexdiff {
namespace {

std::atomic<bool> signal_arrived = false;
std::atomic<bool> cancelled = false;
std::atomic<int> signal_event = -1;

void note_signal(int /*number*/) {
  const int saved = errno;
  signal_arrived = true;
  request_cancellation();
  errno = saved;
}

}  // namespace

void cancel_on_signals() {
  if (signal_event < 0) {
    signal_event = eventfd(0, EFD_CLOEXEC | EFD_NONBLOCK);
  }
  struct sigaction action {};
  action.sa_handler = note_signal;
  action.sa_flags = SA_RESTART;
  sigaction(SIGINT, &action, nullptr);
  sigaction(SIGTERM, &action, nullptr);
  // Under nohup a hang-up stays ignored.
  struct sigaction hang_up {};
  sigaction(SIGHUP, nullptr, &hang_up);
  if (hang_up.sa_handler != SIG_IGN) {
    sigaction(SIGHUP, &action, nullptr);
  }
}

void request_cancellation() {
  cancelled = true;
  eventfd_write(signal_event, 1);
}

bool cancellation_requested() { return cancelled; }

bool was_signalled() { return signal_arrived; }

int cancellation_descriptor() { return signal_event; }

}  // namespace plexdiff
