// The time that counts against a child's limit. A busy machine must not make a child look as if it hung.
#pragma once

#include <chrono>
#include <optional>
#include <vector>

#include <sys/types.h>

namespace plexdiff {

/// The processes that any thread of this one has started.
std::vector<pid_t> children_of(pid_t process);

/// Counts the processor time of a process and its descendants, and the time in which all of them are blocked. Time in
/// which one waits for a processor or a disk does not count.
class WorkClock {
 public:
  WorkClock(pid_t process, std::chrono::milliseconds limit);

  /// To be asked often. It looks at the processes only now and then, so a short run costs nothing.
  bool is_past_limit();

 private:
  using Clock = std::chrono::steady_clock;

  pid_t process_;
  Clock::duration limit_;
  Clock::duration interval_;
  Clock::time_point start_ = Clock::now();
  Clock::time_point last_look_ = start_;
  std::optional<Clock::duration> last_work_;
  Clock::duration counted_{};
};

}  // namespace plexdiff
