// Runs a child to its end, under limits on time, memory and output.
#pragma once

#include <chrono>
#include <cstdint>
#include <filesystem>
#include <map>
#include <stdexcept>
#include <string>
#include <vector>

namespace plexdiff {

/// The program is missing, or the system refuses to run it. The message names the program and the cause.
class LaunchError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

struct Invocation {
  /// An absolute path: see `find_program`.
  std::filesystem::path program;
  std::vector<std::string> arguments;
  /// The working folder; empty for that of this process.
  std::filesystem::path folder;
  /// Set on top of the inherited environment.
  std::map<std::string, std::string> environment;
};

struct ChildLimits {
  /// Of work, and of being blocked: see `WorkClock`.
  std::chrono::milliseconds time{5000};
  /// Of writable private memory; 0 for no limit, which a program built with a sanitizer needs.
  std::size_t memory_bytes = 0;
  /// Of standard output and standard error together.
  std::size_t output_bytes = std::size_t{64} << 20U;
};

enum class ChildEnd : std::uint8_t {
  Exited,
  Signalled,
  TimedOut,
  Flooded,
  Replied  ///< only in a `Conversation`: the reply is whole and the child goes on
};

struct ChildResult {
  ChildEnd end = ChildEnd::Exited;
  /// The exit status or the number of the signal.
  int code = 0;
  /// As much as there is, however it ended.
  std::string out;
  std::string err;

  [[nodiscard]] bool succeeded() const { return end == ChildEnd::Exited && code == 0; }
};

/// The child reads `input`, dumps no core, and has a process group of its own. When this returns or throws, the group
/// has been killed and the child reaped. Throws LaunchError and Cancelled. Any number of threads may call it at once.
ChildResult run_child(const Invocation& invocation, const ChildLimits& limits, std::string_view input = {});

/// "exited with status 3", "was killed by SIGSEGV", "did not end in time" or "went past the limit on output".
std::string describe_end(const ChildResult& result);

}  // namespace plexdiff
