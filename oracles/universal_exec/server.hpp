// Keeps one universalExec running, in which the plug-in forks for each case.
#pragma once

#include "judge/oracle.hpp"
#include "process/conversation.hpp"
#include "process/scratch.hpp"
#include "universal_exec/installation.hpp"

namespace plexdiff::universal_exec {

/// One thread uses it at a time. All of it throws CannotStart.
class Server {
 public:
  /// Compiles the plug-in if need be.
  Server(Installation installation, OracleSettings settings);

  /// Starts the program, unless it is running.
  void start();
  /// How the process that ran the case ended, with the plug-in's trace as `out`.
  ChildResult run(const Job& job);

  [[nodiscard]] const Installation& installation() const { return installation_; }

 private:
  Installation installation_;
  OracleSettings settings_;
  std::filesystem::path plugin_;
  ScratchFolder folder_;
  std::unique_ptr<Conversation> program_;
};

}  // namespace plexdiff::universal_exec
