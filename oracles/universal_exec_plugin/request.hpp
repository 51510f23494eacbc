// What plexdiff asks of one run. It is written by oracles/universal_exec/request.cpp.
#pragma once

#include <set>
#include <string>
#include <vector>

#include "State.hh"

namespace plexdiff_plugin {

struct Input {
  /// The script's element: State, Command, CommandAck, CommandAbort, UpdateAck or SendPlan.
  std::string kind;
  /// For UpdateAck its name is the node's id, and for SendPlan a file.
  PLEXIL::State subject;
  PLEXIL::Value value;
};

struct Request {
  std::size_t event_limit = 0;
  std::size_t byte_limit = 0;
  /// The lines of interface.txt.
  std::set<std::string> settings;
  /// Files in the working folder.
  std::vector<std::string> libraries;
  std::string resources;
  /// The first holds the initial state, and sends the plan.
  std::vector<std::vector<Input>> elements;

  [[nodiscard]] bool has(const std::string& setting) const { return settings.count(setting) > 0; }
};

Request read_request(const std::string& file);

}  // namespace plexdiff_plugin
