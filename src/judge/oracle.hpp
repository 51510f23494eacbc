// The one interface behind which every executive stands, the reference included.
#pragma once

#include <algorithm>
#include <chrono>
#include <filesystem>
#include <functional>
#include <memory>

#include "plan/language.hpp"
#include "plan/program.hpp"
#include "trace/event.hpp"

namespace plexdiff {

/// Thrown when an executive is missing or cannot be started.
class CannotStart : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// What an executive does with the settings of a case's interface.
enum class InterfaceSupport : std::uint8_t {
  None,
  Modelled,  ///< it steps as they say, and has no adapter that they could put to the test
  Real
};

/// What an executive says of itself.
struct Identity {
  /// As `--executive` takes it, with absolute paths.
  std::string name;
  /// The program or theory whose hash tells this build from another; may be empty.
  std::filesystem::path file;
  std::string version;
  /// Empty if it does not say; a probe then finds out.
  std::string dialect;
  Language language;
  Visibility shows;
  /// The shared libraries that are part of the build, and so of its hash.
  std::vector<std::filesystem::path> libraries;
  InterfaceSupport interface = InterfaceSupport::None;
};

/// One case to run.
struct Job {
  const Case& subject;
  const Program& program;
  /// `case_files(subject)`, made once for both sides.
  const std::map<std::string, std::string>& files;
  /// More events than this are of no interest: the oracle may stop the run there, with `RunStatus::Flooded`.
  std::size_t event_limit = 1'000'000;
  /// A multiple of the time limit, above 1 for a long run, and when a timeout is tried again.
  int patience = 1;
  /// A hang is being shrunk, so a small part of the time limit will do.
  bool hasty = false;

  [[nodiscard]] std::chrono::milliseconds time_limit(std::chrono::milliseconds timeout) const {
    constexpr int haste = 20;
    constexpr std::chrono::milliseconds least{200};
    return (hasty ? std::max(timeout / haste, std::min(timeout, least)) : timeout) * patience;
  }
};

enum class RunStatus : std::uint8_t {
  Completed,  ///< the trace is whole, and `Trace::ending` says how the run ended
  Crashed,    ///< a signal, a failed internal check, a sanitizer's report, or an exit status that means failure
  Garbled,    ///< it printed nothing, or something that is not a trace
  TimedOut,
  Flooded,      ///< it went past the limit on output
  Rejected,     ///< it refused to load the case
  Unsupported,  ///< the adapter cannot put the case to it
  Stalled       ///< it was seen to leave its input unread for good
};

struct OracleRun {
  RunStatus status = RunStatus::Completed;
  /// As much as there is. Unless the status is Completed, it ends `CutShort`, with `Trace::stop` set.
  Trace trace;
  /// Unless Completed: one line that says what went wrong, without addresses or paths that vary between runs.
  std::string message;
  /// What the executive printed.
  std::string log;
  /// The log names nodes by their ids, so the paths of nodes that share one are the adapter's guess.
  bool guessed_paths = false;
  /// What stays of `message` or of the trace's reason when a case is shrunk, if the adapter knows better than to take
  /// out its names and numbers.
  std::string symptom;
};

/// One thread uses an oracle at a time.
class Oracle {
 public:
  virtual ~Oracle() = default;
  /// Both throw CannotStart.
  virtual Identity identity() = 0;
  virtual OracleRun run(const Job& job) = 0;
  /// For a case on which it crashes: the functions that it was in, innermost first. Empty if that cannot be had.
  virtual std::vector<std::string> stack_of(const Job& /*job*/) { return {}; }
  /// Shell commands that run the case's files on the executive alone, if a user could do that.
  virtual std::string commands_for(const Case& /*subject*/) { return {}; }
};

using OracleFactory = std::function<std::unique_ptr<Oracle>()>;

struct OracleSettings {
  /// For executives that can take on several dialects.
  std::string dialect;
  std::chrono::milliseconds timeout{5000};
  /// Of address space; 0 for no limit. An adapter lifts it for a program built with a sanitizer.
  std::size_t memory_bytes = std::size_t{2} << 30U;
  std::size_t output_bytes = std::size_t{64} << 20U;
  /// The running plexdiff, and the folder that holds `oracles/`, `corpus/` and `expectations/`.
  std::filesystem::path plexdiff;
  std::filesystem::path data_folder;
};

}  // namespace plexdiff
