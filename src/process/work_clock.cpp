#include "process/work_clock.hpp"

#include <algorithm>
#include <filesystem>
#include <fstream>
#include <sstream>

#include <unistd.h>

namespace plexdiff {
namespace {

std::filesystem::path proc_folder(pid_t process) { return "/proc/" + std::to_string(process); }

std::vector<std::filesystem::path> threads_of(pid_t process) {
  std::vector<std::filesystem::path> threads;
  std::error_code error;
  // Threads may end meanwhile, which the iterator's ++ would throw for.
  std::filesystem::directory_iterator task(proc_folder(process) / "task", error);
  for (; !error && task != std::filesystem::directory_iterator(); task.increment(error)) {
    threads.push_back(task->path());
  }
  return threads;
}

struct Activity {
  /// Of processor time, with that of the children which have been reaped.
  long ticks = 0;
  /// It runs, or waits for a processor or a disk.
  bool busy = false;
};

/// See proc(5). The name comes first and may hold anything, so the fields are counted from its closing parenthesis.
Activity read_activity(const std::filesystem::path& folder) {
  constexpr int first_time_field = 14;
  constexpr int last_time_field = 17;
  std::string line;
  std::getline(std::ifstream(folder / "stat"), line, '\0');
  std::istringstream fields(line.substr(line.rfind(')') + 1));
  char state = 0;
  fields >> state;
  Activity activity{.busy = state == 'R' || state == 'D'};
  long value = 0;
  for (int field = 4; field <= last_time_field && fields >> value; ++field) {
    activity.ticks += field >= first_time_field ? value : 0;
  }
  return activity;
}

void add_activity(pid_t process, Activity& total) {
  total.ticks += read_activity(proc_folder(process)).ticks;
  for (const std::filesystem::path& thread : threads_of(process)) {
    total.busy = total.busy || read_activity(thread).busy;
  }
  for (const pid_t child : children_of(process)) {
    add_activity(child, total);
  }
}

}  // namespace

std::vector<pid_t> children_of(pid_t process) {
  std::vector<pid_t> children;
  for (const std::filesystem::path& thread : threads_of(process)) {
    std::ifstream list(thread / "children");
    for (pid_t child = 0; list >> child;) {
      children.push_back(child);
    }
  }
  return children;
}

WorkClock::WorkClock(pid_t process, std::chrono::milliseconds limit)
    : process_(process),
      limit_(limit),
      interval_(std::clamp(limit / 8, std::chrono::milliseconds(10), std::chrono::milliseconds(100))) {}

bool WorkClock::is_past_limit() {
  // For a child that stays in a system call for good, or never gets a processor.
  constexpr int most_slowdown = 50;
  const Clock::time_point now = Clock::now();
  if (now - last_look_ < interval_) {
    return false;
  }
  Activity activity;
  add_activity(process_, activity);
  const Clock::duration work = std::chrono::milliseconds(activity.ticks * 1000 / sysconf(_SC_CLK_TCK));
  // A longer gap means that this process was held up too, as when the whole job is suspended.
  const Clock::duration passed = std::min(now - last_look_, 2 * interval_);
  counted_ += activity.busy ? std::clamp(work - last_work_.value_or(work), Clock::duration(0), passed) : passed;
  last_work_ = work;
  last_look_ = now;
  return counted_ >= limit_ || now - start_ >= most_slowdown * limit_;
}

}  // namespace plexdiff
