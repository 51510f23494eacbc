// Puts cases to a program that speaks the protocol, with one process for each or one for all.
#pragma once

#include "command/protocol.hpp"
#include "process/conversation.hpp"
#include "process/scratch.hpp"

namespace plexdiff {

/// Both ways of running throw CannotStart and Cancelled.
class ProtocolRunner {
 public:
  /// The paths of a case, or `--serve`, are added to the arguments of `invocation`.
  ProtocolRunner(Invocation invocation, const OracleSettings& settings);

  OracleRun run_alone(const Job& job, const Visibility& shows);
  /// The process is started when it is first needed, and again after any run that went wrong.
  OracleRun run_served(const Job& job, const Visibility& shows);

  /// See `Oracle::stack_of`.
  std::vector<std::string> stack_of(const Job& job);

 private:
  /// Writes the case's files, and gives the command that runs them.
  Invocation prepared_alone(const Job& job);
  Conversation& server();
  [[nodiscard]] ChildLimits limits_for(const Job& job) const;

  Invocation invocation_;
  ChildLimits limits_;
  ScratchFolder folder_;
  std::optional<Conversation> server_;
};

}  // namespace plexdiff
