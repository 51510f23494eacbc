// Waits with poll on the child's pipes, its end and cancellation; then kills and reaps.
#include "process/running_child.hpp"

#include <algorithm>
#include <csignal>

#include <poll.h>
#include <sys/syscall.h>
#include <sys/wait.h>

#include "process/cancellation.hpp"
#include "process/janitor.hpp"
#include "process/launch.hpp"
#include "process/work_clock.hpp"

namespace plexdiff {
namespace {

// An executive flushes each line, and waking for every one costs more than the lines do. So its output collects in a
// large pipe that is emptied at intervals, unless it comes fast enough to fill the pipe.
constexpr int pipe_bytes = 256 << 10;
constexpr std::chrono::milliseconds emptying_interval{10};
constexpr std::size_t torrent_bytes = 60 << 10;

/// Appends what the pipe holds, and returns how much that was. It stops once `text` is longer than `limit`.
std::size_t empty_pipe(Descriptor& pipe, std::string& text, std::size_t limit) {
  const std::size_t before = text.size();
  std::array<char, 65536> block;
  while (pipe.is_open() && text.size() <= limit) {
    const ssize_t count = read(pipe.number(), block.data(), block.size());
    if (count == 0) {
      pipe.close();
    }
    if (count <= 0) {
      break;
    }
    text.append(block.data(), static_cast<std::size_t>(count));
  }
  return text.size() - before;
}

/// Kills a live process with its descendants, also those that moved to another group, as `timeout` and shells do.
void kill_tree(pid_t process) {
  kill(process, SIGSTOP);
  for (const pid_t below : children_of(process)) {
    kill_tree(below);
  }
  kill(-process, SIGKILL);
  kill(process, SIGKILL);
}

/// A batch system or a shutdown signals every process in turn. If the child was merely the first, its end is no crash.
void await_shared_signal(int number) {
  constexpr int patience_ms = 200;
  if (number == SIGTERM || number == SIGKILL || number == SIGINT || number == SIGHUP) {
    pollfd cancellation{cancellation_descriptor(), POLLIN, 0};
    poll(&cancellation, 1, patience_ms);
    if (cancellation_requested()) {
      throw Cancelled();
    }
  }
}

}  // namespace

RunningChild::RunningChild(const Invocation& invocation, std::size_t memory_bytes) {
  if (cancellation_requested()) {
    throw Cancelled();
  }
  Pipe out;
  Pipe err;
  fcntl(out.reading.number(), F_SETPIPE_SZ, pipe_bytes);
  for (const Descriptor* ours : {&input_.writing, &out.reading, &err.reading}) {
    fcntl(ours->number(), F_SETFL, O_NONBLOCK);
  }
  record_ = Janitor::of_this_process().take_record();
  try {
    process_ = launch(invocation, {.streams = {input_.reading.number(), out.writing.number(), err.writing.number()},
                                   .memory_bytes = memory_bytes,
                                   .record = record_});
  } catch (...) {
    Janitor::of_this_process().release_record(record_);
    throw;
  }
  out_ = std::move(out.reading);
  err_ = std::move(err.reading);
  end_ = Descriptor(static_cast<int>(syscall(SYS_pidfd_open, process_, 0)));
}

RunningChild::~RunningChild() {
  if (process_ > 0) {
    finish(false);
  }
}

void RunningChild::exchange(std::string_view input, const IsWhole& is_whole, const ChildLimits& limits,
                            ChildResult& result) {
  WorkClock clock(process_, limits.time);
  bool attentive = is_whole != nullptr;
  // No deadline is kept more finely than this, and an end is noticed at once only through its descriptor.
  const auto interval = end_.is_open() ? emptying_interval : std::chrono::milliseconds(1);
  while (true) {
    send(input);
    if (input.empty() && !is_whole) {
      input_.writing.close();
    }
    std::array<pollfd, 5> watched{{{end_.number(), POLLIN, 0},
                                   {cancellation_descriptor(), POLLIN, 0},
                                   {input.empty() ? -1 : input_.writing.number(), POLLOUT, 0},
                                   {attentive ? out_.number() : -1, POLLIN, 0},
                                   {attentive ? err_.number() : -1, POLLIN, 0}}};
    poll(watched.data(), watched.size(), static_cast<int>(interval.count()));
    if (cancellation_requested()) {
      finish(false);
      throw Cancelled();
    }

    // Asked before the pipes are emptied, so that nothing which a dead child printed is missed.
    const bool ended = has_ended();
    const std::size_t arrived =
        empty_pipe(out_, result.out, limits.output_bytes) + empty_pipe(err_, result.err, limits.output_bytes);
    attentive = attentive || arrived >= torrent_bytes;

    if (result.out.size() + result.err.size() > limits.output_bytes) {
      finish(ended);
      result.end = ChildEnd::Flooded;
      return;
    }
    if (is_whole && is_whole(result.out)) {
      result.end = ChildEnd::Replied;
      return;
    }
    if (ended) {
      const int status = finish(true);
      result.end = WIFSIGNALED(status) ? ChildEnd::Signalled : ChildEnd::Exited;
      result.code = WIFSIGNALED(status) ? WTERMSIG(status) : WEXITSTATUS(status);
      if (result.end == ChildEnd::Signalled) {
        await_shared_signal(result.code);
      }
      return;
    }
    if (clock.is_past_limit()) {
      finish(false);
      result.end = ChildEnd::TimedOut;
      return;
    }
  }
}

void RunningChild::send(std::string_view& input) {
  if (!input.empty()) {
    const ssize_t count = write(input_.writing.number(), input.data(), input.size());
    input.remove_prefix(static_cast<std::size_t>(std::max<ssize_t>(count, 0)));
  }
}

bool RunningChild::has_ended() const {
  siginfo_t info{};
  return waitid(P_PID, static_cast<id_t>(process_), &info, WEXITED | WNOHANG | WNOWAIT) != 0 || info.si_pid != 0;
}

int RunningChild::finish(bool ended) {
  // Until the child is reaped, its id cannot pass to another process or group.
  if (ended) {
    kill(-process_, SIGKILL);
  } else {
    kill_tree(process_);
  }
  Janitor::of_this_process().release_record(record_);
  return reap(std::exchange(process_, -1));
}

}  // namespace plexdiff
