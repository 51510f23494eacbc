#include "recorder.hpp"

#include <cstdio>

#include <fcntl.h>
#include <unistd.h>

#include "NodeImpl.hh"
#include "json.hpp"

namespace plexdiff_plugin {
namespace {

std::string path_of(const PLEXIL::Node& node) {
  return (node.getParent() != nullptr ? path_of(*node.getParent()) + "/" : "") + node.getNodeId();
}

std::string field(const char* key, const std::string& json) { return std::string(",\"") + key + "\":" + json; }

std::string transition_fields(const PLEXIL::NodeTransition& transition) {
  using namespace PLEXIL;
  std::string fields = field("from", json_string(nodeStateName(transition.oldState))) +
                       field("to", json_string(nodeStateName(transition.newState)));
  if (transition.newState == ITERATION_ENDED_STATE || transition.newState == FINISHED_STATE) {
    if (const NodeOutcome outcome = transition.node->getOutcome(); outcome != NO_OUTCOME) {
      fields += field("outcome", json_string(outcomeName(outcome)));
    }
    if (const FailureType failure = transition.node->getFailureType(); failure != NO_FAILURE) {
      fields += field("failure", json_string(failureTypeName(failure)));
    }
  }
  return fields;
}

}  // namespace

Recorder::Recorder(const std::string& file) : file_(open(file.c_str(), O_WRONLY | O_CREAT | O_TRUNC, 0600)) {
  unwritten_ = "{\"event\":\"start\",\"version\":1}\n";
  flush();
}

void Recorder::micro_step(const std::vector<PLEXIL::NodeTransition>& transitions, bool goes_on) {
  for (const PLEXIL::NodeTransition& transition : transitions) {
    const std::string path = path_of(*transition.node);
    add_event("transition", micro_steps_, path, transition_fields(transition));
    note_action_of(*transition.node, transition.newState, path);
  }
  const bool acts =
      !assigners_.empty() || !retractors_.empty() || !commanders_.empty() || (!updaters_.empty() && !goes_on);
  open_micro_ = acts ? micro_steps_ : micro_steps_ + 1;
  ++micro_steps_;
  flush();
}

void Recorder::note_action_of(PLEXIL::Node& node, PLEXIL::NodeState state, const std::string& path) {
  using namespace PLEXIL;
  if (state != EXECUTING_STATE && state != FAILING_STATE) {
    return;
  }
  if (node.getType() == NodeType_Assignment) {
    (state == EXECUTING_STATE ? assigners_ : retractors_).push_back(path);
  } else if (node.getType() == NodeType_Command) {
    commanders_[dynamic_cast<NodeImpl&>(node).getAbortCompleteCondition()] = path;
  } else if (node.getType() == NodeType_Update && state == EXECUTING_STATE) {
    updaters_[&node.getNodeId()] = path;
  }
}

// The executive reports assignments and then retractions alike, each in the order in which their nodes moved.
void Recorder::write(const PLEXIL::Expression& target, const std::string& name, const PLEXIL::Value& value) {
  const bool retraction = assigners_.empty() && !retractors_.empty();
  std::deque<std::string>& writers = retraction ? retractors_ : assigners_;
  const bool real = target.valueType() == PLEXIL::REAL_TYPE || target.valueType() == PLEXIL::REAL_ARRAY_TYPE;
  add_event(retraction ? "retraction" : "assignment", micro_steps_ - 1, writers.empty() ? "" : writers.front(),
            field("name", json_string(name)) + field("value", json_value(value, real)));
  if (!writers.empty()) {
    writers.pop_front();
  }
}

// No installed header leads from a command to its node. But the node's condition that an abort is complete is a member
// of the command, so it is the first such condition at or after the command's own address.
void Recorder::command(const char* kind, PLEXIL::Command& command) {
  const auto owner = commanders_.lower_bound(dynamic_cast<const void*>(&command));
  std::string arguments;
  for (const PLEXIL::Value& argument : command.getArgValues()) {
    arguments += (arguments.empty() ? "" : ",") + json_value(argument);
  }
  add_event(kind, micro_steps_ - 1, owner == commanders_.end() ? "" : owner->second,
            field("name", json_string(command.getName())) +
                (std::string(kind) == "denial" ? "" : field("arguments", "[" + arguments + "]")));
}

void Recorder::update(const PLEXIL::Update& update) {
  std::string pairs;
  for (const auto& pair : update.getPairs()) {
    pairs += (pairs.empty() ? "" : ",") + json_string(pair.first) + ":" + json_value(pair.second);
  }
  add_event("update", micro_steps_ - 1, updaters_[&update.getNodeId()], field("pairs", "{" + pairs + "}"));
}

void Recorder::end_macro_step(bool counts_if_empty) {
  macro_ += micro_steps_ > 0 || counts_if_empty ? 1 : 0;
  micro_steps_ = 0;
  open_micro_ = 0;
  assigners_.clear();
  retractors_.clear();
  commanders_.clear();
  updaters_.clear();
  flush();
}

void Recorder::stop(const char* cause, const std::string& reason) {
  flush("\"cause\":" + json_string(cause) + field("reason", json_string(reason)));
  _exit(0);
}

void Recorder::add_event(const char* kind, int micro, const std::string& path, const std::string& fields) {
  ++events_;
  unwritten_ += "{\"event\":" + json_string(kind) + field("macro", std::to_string(macro_)) +
                field("micro", std::to_string(std::max(micro, 0))) + field("node", json_string(path)) + fields + "}\n";
}

// The next write replaces the `stop` line, whose numbers are padded so that it never gets shorter.
void Recorder::flush(const std::string& cause_field) {
  char position[64];
  std::snprintf(position, sizeof position, R"({"event":"stop","macro":%9d,"micro":%9d,)", macro_, open_micro_);
  const std::size_t lasting = unwritten_.size();
  unwritten_ += position + cause_field + "}\n";
  const ssize_t count = pwrite(file_, unwritten_.data(), unwritten_.size(), static_cast<off_t>(written_));
  if (count != static_cast<ssize_t>(unwritten_.size())) {
    std::perror("plexdiff's plug-in cannot write the trace");
    _exit(125);
  }
  written_ += lasting;
  unwritten_.clear();
}

}  // namespace plexdiff_plugin
