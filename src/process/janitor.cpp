// The janitor is a shell, so that it shares neither memory nor a name with the process that it watches.
#include "process/janitor.hpp"

#include <algorithm>
#include <csignal>
#include <random>

#include <fmt/format.h>
#include <sys/file.h>
#include <sys/mman.h>
#include <sys/stat.h>

#include "process/launch.hpp"

namespace plexdiff {
namespace {

// A line of the table is blank while it is free, and otherwise "+" and, once the child runs, its process id, which on
// Linux has at most 7 digits.
constexpr std::size_t record_bytes = 16;
constexpr std::size_t table_bytes = record_bytes * 4096;
constexpr std::string_view root_prefix = "plexdiff-scratch-";

// Its standard input is the lifeline, and its standard output the table.
constexpr const char* janitor_script = R"sh(
trap '' HUP INT TERM
kill_tree() {
  kill -s STOP "$1"
  for below in $(cat /proc/"$1"/task/*/children); do kill_tree "$below"; done
  kill -s KILL -- "-$1" "$1"
}
read -r _
exec 3<&1
for child in $(tr -d + <&3); do kill_tree "$child"; done
rm -rf "$SCRATCH" || { sleep 1; chmod -R u+rwx "$SCRATCH"; rm -rf "$SCRATCH"; }
)sh";

std::filesystem::path scratch_parent() {
  if (const char* chosen = std::getenv("TMPDIR"); chosen != nullptr && *chosen != '\0') {
    return std::filesystem::absolute(chosen);
  }
  return access("/dev/shm", W_OK | X_OK) == 0 ? "/dev/shm" : "/tmp";
}

Descriptor open_folder(const std::filesystem::path& folder) {
  return Descriptor(open(folder.c_str(), O_RDONLY | O_DIRECTORY | O_NOFOLLOW | O_CLOEXEC));
}

/// Removes what is left when a janitor was killed together with its process, as a batch system does. A root in use is
/// locked, except in the moment after it is made.
void remove_abandoned_roots(const std::filesystem::path& parent) {
  constexpr std::time_t grace_seconds = 60;
  std::error_code ignored;
  for (const auto& entry : std::filesystem::directory_iterator(parent, ignored)) {
    if (!entry.path().filename().string().starts_with(root_prefix)) {
      continue;
    }
    const Descriptor folder = open_folder(entry.path());
    struct stat status {};
    if (fstat(folder.number(), &status) == 0 && status.st_uid == geteuid() &&
        status.st_mtime + grace_seconds < std::time(nullptr) && flock(folder.number(), LOCK_EX | LOCK_NB) == 0) {
      std::filesystem::remove_all(entry.path(), ignored);
    }
  }
}

}  // namespace

Janitor& Janitor::of_this_process() {
  static Janitor janitor;
  return janitor;
}

Janitor::Janitor() {
  // If this process inherited an ignored SIGCHLD, its children would leave no exit status.
  std::signal(SIGCHLD, SIG_DFL);
  std::random_device random;
  root_ = scratch_parent() / fmt::format("{}{:08x}{:08x}", root_prefix, random(), random());
  remove_abandoned_roots(root_.parent_path());

  const Descriptor table(memfd_create("children", MFD_CLOEXEC));
  void* memory = ftruncate(table.number(), table_bytes) == 0
                     ? mmap(nullptr, table_bytes, PROT_READ | PROT_WRITE, MAP_SHARED, table.number(), 0)
                     : MAP_FAILED;
  if (memory == MAP_FAILED) {
    throw_errno("cannot make the table of children");
  }
  table_ = static_cast<char*>(memory);
  std::fill_n(table_, table_bytes, ' ');

  Pipe lifeline;
  const Descriptor nowhere(open("/dev/null", O_WRONLY | O_CLOEXEC));
  process_ = launch({.program = "/bin/sh",
                     .arguments = {"-c", janitor_script},
                     .folder = "/",
                     .environment = {{"SCRATCH", root_.string()}, {"PATH", "/usr/bin:/bin"}}},
                    {.streams = {lifeline.reading.number(), table.number(), nowhere.number()}});
  lifeline_ = std::move(lifeline.writing);

  if (mkdir(root_.c_str(), S_IRWXU) != 0) {
    throw_errno("cannot make a scratch folder in " + root_.parent_path().string());
  }
  root_lock_ = open_folder(root_);
  flock(root_lock_.number(), LOCK_EX | LOCK_NB);
}

Janitor::~Janitor() {
  // After an orderly end the janitor has nothing to do, and waiting for it would only cost time.
  const bool all_released = std::find(table_, table_ + table_bytes, '+') == table_ + table_bytes;
  if (all_released && rmdir(root_.c_str()) == 0) {
    kill(process_, SIGKILL);
  }
  lifeline_.close();
  reap(process_);
}

char* Janitor::take_record() {
  const std::scoped_lock lock(mutex_);
  for (char* line = table_; line != table_ + table_bytes; line += record_bytes) {
    if (*line == ' ') {
      *line = '+';
      return line + record_bytes / 2;
    }
  }
  throw LaunchError("cannot start more children at once");
}

void Janitor::release_record(char* record) {
  const std::scoped_lock lock(mutex_);
  write_record(record, std::nullopt);
  *(record - record_bytes / 2) = ' ';
}

}  // namespace plexdiff
