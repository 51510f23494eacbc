// Uses vfork. With fork, the cost of a launch grows with the memory of this process. posix_spawn cannot set a child's
// limits, nor record its id before the program runs.
#include "process/launch.hpp"

#include <algorithm>
#include <atomic>
#include <bit>
#include <cerrno>
#include <charconv>
#include <sstream>
#include <system_error>

#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

namespace plexdiff {
namespace {

std::vector<std::string> environment_with(const std::map<std::string, std::string>& extra) {
  std::vector<std::string> entries;
  for (char** entry = environ; *entry != nullptr; ++entry) {
    const std::string_view text = *entry;
    if (!extra.contains(std::string(text.substr(0, text.find('='))))) {
      entries.emplace_back(text);
    }
  }
  for (const auto& [name, value] : extra) {
    entries.emplace_back(name).append("=").append(value);
  }
  return entries;
}

/// The child runs in another folder, where a relative entry of LD_LIBRARY_PATH would name something else.
std::map<std::string, std::string> with_absolute_library_path(const Invocation& invocation) {
  std::map<std::string, std::string> environment = invocation.environment;
  const char* setting = std::getenv("LD_LIBRARY_PATH");
  if (setting == nullptr || *setting == '\0' || invocation.folder.empty()) {
    return environment;
  }
  std::string path;
  std::istringstream entries(setting + std::string(":"));
  for (std::string entry; std::getline(entries, entry, ':');) {
    // $ORIGIN and its like are the loader's to expand, and an empty entry means the working folder.
    path += (path.empty() ? "" : ":") +
            (entry.starts_with('$') ? entry : std::filesystem::absolute(entry.empty() ? "." : entry).string());
  }
  environment.try_emplace("LD_LIBRARY_PATH", path);
  return environment;
}

std::vector<char*> pointers_to(std::vector<std::string>& texts) {
  std::vector<char*> pointers(texts.size() + 1);
  std::ranges::transform(texts, pointers.begin(), [](std::string& text) { return text.data(); });
  return pointers;
}

void lower_limit(int resource, rlim_t value) {
  rlimit limit{};
  getrlimit(resource, &limit);
  limit.rlim_cur = limit.rlim_max = std::min(value, limit.rlim_max);
  setrlimit(resource, &limit);
}

struct ChildStart {
  const LaunchSetup& setup;
  /// Empty to stay in the parent's folder.
  const char* folder;
  char** words;
  char** environment;
  /// The `errno` of whatever kept the program from starting.
  volatile int failure = 0;
};

/// The child shares this process's memory until the exec, so this must not allocate, throw or return.
[[noreturn]] void become_program(ChildStart& start) noexcept {
  const LaunchSetup& setup = start.setup;
  setpgid(0, 0);
  if (setup.record != nullptr) {
    write_record(setup.record, getpid());
  }
  for (std::size_t stream = 0; stream < setup.streams.size(); ++stream) {
    dup2(setup.streams[stream], static_cast<int>(stream));
  }
  // A limit of 0 does not hold back a dump that is piped to a collector, but 1 does.
  lower_limit(RLIMIT_CORE, 1);
  if (setup.memory_bytes != 0) {
    // Not RLIMIT_AS, since many language runtimes reserve far more address space than they use.
    lower_limit(RLIMIT_DATA, setup.memory_bytes);
  }
  if (*start.folder == '\0' || chdir(start.folder) == 0) {
    execve(start.words[0], start.words, start.environment);
  }
  start.failure = errno;
  _exit(EXIT_FAILURE);
}

/// The child runs on the caller's stack, so this has a frame of its own, with nothing in it for the child to overwrite.
[[gnu::noinline]] pid_t start_child(ChildStart& start) {
  const pid_t child = vfork();
  if (child == 0) {
    become_program(start);
  }
  if (child < 0) {
    start.failure = errno;
  }
  return child;
}

}  // namespace

pid_t launch(const Invocation& invocation, const LaunchSetup& setup) {
  std::vector<std::string> words{invocation.program.string()};
  words.insert(words.end(), invocation.arguments.begin(), invocation.arguments.end());
  std::vector<char*> word_pointers = pointers_to(words);
  std::vector<std::string> entries;
  if (const auto extra = with_absolute_library_path(invocation); !extra.empty()) {
    entries = environment_with(extra);
  }
  std::vector<char*> entry_pointers = pointers_to(entries);

  ChildStart start{setup, invocation.folder.c_str(), word_pointers.data(),
                   entries.empty() ? environ : entry_pointers.data()};
  const pid_t child = start_child(start);
  if (const int error = start.failure; error != 0) {
    if (child > 0) {
      reap(child);
    }
    const bool lacks_interpreter = error == ENOENT && access(words[0].c_str(), F_OK) == 0;
    throw LaunchError("cannot start " + words[0] + ": " +
                      (lacks_interpreter ? "its interpreter is missing" : std::generic_category().message(error)));
  }
  return child;
}

void write_record(char* record, std::optional<pid_t> process) {
  std::array<char, sizeof(std::uint64_t)> text{};
  text.fill(' ');
  if (process) {
    std::to_chars(text.begin(), text.end(), *process);
  }
  std::atomic_ref(*reinterpret_cast<std::uint64_t*>(record)).store(std::bit_cast<std::uint64_t>(text));
}

int reap(pid_t child) {
  int status = 0;
  while (waitpid(child, &status, 0) < 0 && errno == EINTR) {
  }
  return status;
}

}  // namespace plexdiff
