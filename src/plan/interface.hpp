// How the interface between an executive and the world behaves in a case: see docs/universal-exec.md.
#pragma once

#include <string>
#include <vector>

#include "plan/enums.hpp"

namespace plexdiff {

/// With none of these, the interface behaves as TestExec's does.
enum class InterfaceSetting : std::uint8_t {
  ReadsAtQuiescence,    ///< input waits in a queue until the plan is quiescent
  SleepsBetweenInputs,  ///< the executive's loop has gone idle before each element of the script arrives
  IgnoresLookups,       ///< a request for a state gets no answer, since every change is posted anyway
  AnswersLookupsLater,  ///< the answer to such a request goes through the queue
  PostsOnlyAskedStates,
  HonoursThresholds,
  AcknowledgesCommands,  ///< with COMMAND_SENT_TO_SYSTEM, inside the handler
  AcknowledgesAborts,
  AcknowledgesUpdates,
  AnswersTwice,
  AddsLibraries,      ///< through the interface, where the executive would otherwise load their files
  ReplacesLibraries,  ///< with copies of themselves, while plans run
  OutlastsErrors      ///< after an error of the plan, it expects the program to end or to go on reading
};
template <>
struct Spelling<InterfaceSetting> {
  static constexpr auto names =
      spellings("reads-at-quiescence", "sleeps-between-inputs", "ignores-lookups", "answers-lookups-later",
                "posts-only-asked-states", "honours-thresholds", "acknowledges-commands", "acknowledges-aborts",
                "acknowledges-updates", "answers-twice", "adds-libraries", "replaces-libraries", "outlasts-errors");
};

using InterfaceSettings = EnumSet<InterfaceSetting>;

/// Reads `Script::interface`. Throws InputError, naming `file` and the line, for an unknown setting, a newer version,
/// and settings that no adapter could have together.
InterfaceSettings read_interface(const std::vector<std::string>& lines, const std::string& file = "interface.txt");

/// No lines for no settings.
std::vector<std::string> write_interface(InterfaceSettings settings);

/// Whether an adapter can have all of these.
bool is_consistent(InterfaceSettings settings);

}  // namespace plexdiff
