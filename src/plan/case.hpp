// A case: everything that one run of an executive reads.
#pragma once

#include <algorithm>
#include <map>
#include <memory>
#include <string>
#include <vector>

#include "plan/node.hpp"

namespace plexdiff {

/// What the outside world does.
enum class Input : std::uint8_t { State, Result, Ack, AbortAck, UpdateAck, SendPlan };
template <>
struct Spelling<Input> {
  static constexpr auto names = spellings("State", "Command", "CommandAck", "CommandAbort", "UpdateAck", "SendPlan");
};

struct ScriptEvent {
  Input kind = Input::State;
  /// The state or command; for UpdateAck the node's id; for SendPlan the name of one of `Case::sent`.
  Call subject;
  /// The state's value, the command's result or handle, or whether the abort succeeded.
  Value value;
  /// The type that the script gives the value, which may be Unknown.
  Type type = Type::Boolean;
  Line line;

  bool operator==(const ScriptEvent&) const = default;
};

/// The events before one macro step: none for Delay, and several for Simultaneous.
using ScriptStep = std::vector<ScriptEvent>;

struct Script {
  std::vector<ScriptEvent> initial;
  std::vector<ScriptStep> steps;
  Origin origin;
  /// How the outside's interface behaves where the manual leaves it free, as one setting in each line.
  std::vector<std::string> interface;

  bool operator==(const Script&) const = default;
};

/// A plan that the script adds with SendPlan.
struct SentPlan {
  /// The name of its file, without a folder.
  std::string file;
  Plan plan;
  /// Whether the file holds the PlexilPlan element inside another root element.
  bool wrapped = false;

  bool operator==(const SentPlan&) const = default;
};

/// One line of a resource file.
struct ResourceLimit {
  struct Part {
    std::string name;
    double weight = 1;

    bool operator==(const Part&) const = default;
  };

  std::string name;
  double maximum = 1;
  std::vector<Part> parts;

  bool operator==(const ResourceLimit&) const = default;
};

struct VerbatimFile;

/// Files as they were written, by their names in `case_files`: see verbatim.hpp. They take no part in equality.
struct Verbatim {
  std::map<std::string, std::shared_ptr<const VerbatimFile>> files;

  bool operator==(const Verbatim& /*other*/) const { return true; }
};

struct Case {
  Plan plan;
  Script script;
  /// Each is known by the id of its root.
  std::vector<Plan> libraries;
  std::vector<SentPlan> sent;
  std::vector<ResourceLimit> resources;
  Verbatim verbatim;

  bool operator==(const Case&) const = default;
};

/// Whether a script can name a command or state that has this argument.
inline bool scriptable(const Value& argument) {
  const auto* text = argument.get<std::string>();
  return !argument.known() || (is_scalar(argument.type()) && (text == nullptr || *text != "UNKNOWN"));
}

inline bool is_scriptable(const Call& call) {
  for (std::size_t i = 0; i < call.arguments.size(); ++i) {
    if (!scriptable(call.arguments[i]) || !is_scalar(call.argument_type(i))) {
      return false;
    }
  }
  return true;
}

/// Whether every executive takes a script's words for this call. A script gives each Unknown argument a type, and
/// TestExec matches it with a type that the language does not define.
inline bool can_be_named(const Call& call) {
  return is_scriptable(call) && std::ranges::all_of(call.arguments, &Value::known);
}

}  // namespace plexdiff
