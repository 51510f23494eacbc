// Everything outside the executive. It handles requests, and gives the script's input through the framework's queue.
#pragma once

#include <map>
#include <memory>

#include "AdapterConfiguration.hh"
#include "AdapterExecInterface.hh"
#include "recorder.hpp"
#include "states.hpp"

namespace plexdiff_plugin {

class World {
 public:
  /// Registers its handlers.
  World(const Request& request, Recorder& recorder, PLEXIL::AdapterConfiguration& configuration,
        PLEXIL::AdapterExecInterface& executive);

  /// Adds or replaces the libraries, if the settings ask for that before this element.
  void begin_element(bool first);
  /// Puts the input in the queue. It ends the run if the input answers no request, or is a plan that is refused.
  void give(const Input& input);
  void abort(PLEXIL::Command* command);
  void note_answer() { has_posted = has_answered = true; }
  void note_queue_read() { has_posted = has_answered = being_read = false; }

  /// The executive is reading its queue, so what is posted now arrives before the next step.
  bool being_read = false;
  /// A handler has put something in the queue; and that is an answer which a node needs, not a state once more.
  bool has_posted = false;
  bool has_answered = false;
  /// Handlers acknowledge only while the script lasts, or most loops would never end.
  bool script_lasts = true;

 private:
  void execute(PLEXIL::Command* command);
  void update(PLEXIL::Update* update);
  void post(const PLEXIL::State& state, const PLEXIL::Value& value, States::Cause cause);
  /// If the setting holds, calls `answer` and wakes the executive.
  bool answers_in_handler(const char* setting, const std::function<void()>& answer);
  /// Once, or twice if the settings say so.
  void send(const std::function<void()>& answer);
  void add_plan(const std::string& file);
  template <class Target>
  Target* requester(std::map<std::string, Target*>& requests, const Input& input, bool answered_for_good);

  const Request& request_;
  Recorder& recorder_;
  PLEXIL::AdapterExecInterface& executive_;
  std::shared_ptr<States> states_;
  // Nothing tells an adapter when a command or an update is freed, so it keeps these as long as it may answer.
  std::map<std::string, PLEXIL::Command*> handles_;
  std::map<std::string, PLEXIL::Command*> results_;
  std::map<std::string, PLEXIL::Command*> aborts_;
  std::map<std::string, PLEXIL::Update*> updates_;
};

}  // namespace plexdiff_plugin
