// The only use of Boost.Process. Its pipes, waits and kills are left aside: they leak descriptors and zombies.
#include "process/launch.hpp"

#include <algorithm>
#include <atomic>
#include <bit>
#include <charconv>
#include <sstream>
#include <utility>

// With fork, the cost of a launch grows with the memory of this process.
#define BOOST_POSIX_HAS_VFORK 1
#include <boost/process/child.hpp>
#include <boost/process/error.hpp>
#include <boost/process/extend.hpp>
#include <boost/process/posix.hpp>
#include <sys/resource.h>
#include <sys/wait.h>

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

/// Between vfork and exec the child shares this process's memory, so the `on_exec` members must not allocate.
struct ChildPreparation : boost::process::extend::handler {
  const Invocation* invocation = nullptr;
  const LaunchSetup* setup = nullptr;
  char** words = nullptr;
  char** environment = nullptr;
  volatile int* failure = nullptr;

  template <class Executor>
  void on_setup(Executor& executor) const {
    executor.exe = words[0];
    executor.cmd_line = words;
    executor.env = environment;
  }

  template <class Executor>
  void on_exec_setup(Executor& /*executor*/) const {
    setpgid(0, 0);
    if (setup->record != nullptr) {
      write_record(setup->record, getpid());
    }
    for (std::size_t stream = 0; stream < setup->streams.size(); ++stream) {
      dup2(setup->streams[stream], static_cast<int>(stream));
    }
    // A limit of 0 does not hold back a dump that is piped to a collector, but 1 does.
    lower_limit(RLIMIT_CORE, 1);
    if (setup->memory_bytes != 0) {
      // Not RLIMIT_AS, since many language runtimes reserve far more address space than they use.
      lower_limit(RLIMIT_DATA, setup->memory_bytes);
    }
    if (!invocation->folder.empty() && chdir(invocation->folder.c_str()) != 0) {
      *failure = errno;
      _exit(EXIT_FAILURE);
    }
  }

  template <class Executor>
  void on_exec_error(Executor& /*executor*/, const std::error_code& error) const {
    *failure = error.value();
  }

  template <class Executor>
  void on_fork_error(Executor& /*executor*/, const std::error_code& error) const {
    *failure = error.value();
  }
};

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
  volatile int failure = 0;

  ChildPreparation preparation;
  preparation.invocation = &invocation;
  preparation.setup = &setup;
  preparation.words = word_pointers.data();
  preparation.environment = entries.empty() ? environ : entry_pointers.data();
  preparation.failure = &failure;
  boost::process::child child(preparation, boost::process::posix::use_vfork, boost::process::ignore_error);
  child.detach();

  if (const int error = failure; error != 0) {
    if (child.valid()) {
      reap(child.id());
    }
    const bool lacks_interpreter = error == ENOENT && access(words[0].c_str(), F_OK) == 0;
    throw LaunchError("cannot start " + words[0] + ": " +
                      (lacks_interpreter ? "its interpreter is missing" : std::generic_category().message(error)));
  }
  return child.id();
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
