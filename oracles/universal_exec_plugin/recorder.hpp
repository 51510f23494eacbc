// Writes the trace of a run to a file, which is whole after every micro step, since the executive may crash.
#pragma once

#include <deque>
#include <map>
#include <string>
#include <vector>

#include "Command.hh"
#include "Expression.hh"
#include "NodeTransition.hh"
#include "Update.hh"

namespace plexdiff_plugin {

/// The file's last line is a `stop` line. It gives the first step that is not complete, and as `cause` why the run
/// ended, or `running`. oracles/universal_exec/reply.cpp reads it.
class Recorder {
 public:
  explicit Recorder(const std::string& file);

  /// `goes_on` is whether the executive has more nodes to look at.
  void micro_step(const std::vector<PLEXIL::NodeTransition>& transitions, bool goes_on);
  void write(const PLEXIL::Expression& target, const std::string& name, const PLEXIL::Value& value);
  /// `kind` is command, denial or abort.
  void command(const char* kind, PLEXIL::Command& command);
  void update(const PLEXIL::Update& update);
  /// A macro step in which nothing happened takes a number only if `counts_if_empty`.
  void end_macro_step(bool counts_if_empty);

  [[nodiscard]] std::size_t events() const { return events_; }
  [[nodiscard]] std::size_t bytes() const { return written_; }

  /// Ends the process. A normal shutdown would sleep for a second.
  [[noreturn]] void stop(const char* cause, const std::string& reason = "");

 private:
  void note_action_of(PLEXIL::Node& node, PLEXIL::NodeState state, const std::string& path);
  void add_event(const char* kind, int micro, const std::string& path, const std::string& fields);
  void flush(const std::string& cause_field = R"("cause":"running")");

  int file_;
  std::size_t written_ = 0;
  std::string unwritten_;
  std::size_t events_ = 0;
  int macro_ = 1;
  /// How many micro steps this macro step has had, and the first of them that may yet get an event.
  int micro_steps_ = 0;
  int open_micro_ = 0;

  // The paths of the nodes that have something to do at the end of this macro step.
  std::deque<std::string> assigners_;
  std::deque<std::string> retractors_;
  /// By the address of a part of the node's command.
  std::map<const void*, std::string> commanders_;
  /// By the address of the node's id.
  std::map<const void*, std::string> updaters_;
};

}  // namespace plexdiff_plugin
