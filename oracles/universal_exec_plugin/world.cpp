#include "world.hpp"

#include "json.hpp"
#include "parsePlan.hh"
#include "pugixml.hpp"

namespace plexdiff_plugin {
namespace {

/// A script names a call as TestExec does: numbers by their magnitude, and Unknowns by their type.
std::string key_of(const PLEXIL::State& call) {
  std::string key = json_string(call.name());
  for (const PLEXIL::Value& argument : call.parameters()) {
    const std::string json = json_value(argument, true);
    key += " " + (!argument.isKnown() ? PLEXIL::valueTypeName(argument.valueType()) : json == "-0.0" ? "0.0" : json);
  }
  return key;
}

PLEXIL::CommandHandleValue handle_named(const PLEXIL::Value& name) {
  for (int number = PLEXIL::NO_COMMAND_HANDLE + 1; number < PLEXIL::COMMAND_HANDLE_MAX; ++number) {
    const auto handle = static_cast<PLEXIL::CommandHandleValue>(number);
    if (name == PLEXIL::Value(PLEXIL::commandHandleValueName(handle))) {
      return handle;
    }
  }
  return PLEXIL::NO_COMMAND_HANDLE;
}

}  // namespace

World::World(const Request& request, Recorder& recorder, PLEXIL::AdapterConfiguration& configuration,
             PLEXIL::AdapterExecInterface& executive)
    : request_(request),
      recorder_(recorder),
      executive_(executive),
      states_(std::make_shared<States>(
          request, [this](const auto& state, const auto& value, auto cause) { post(state, value, cause); })) {
  configuration.setDefaultLookupHandler(states_);
  configuration.setDefaultCommandHandlerFunction([this](PLEXIL::Command* command, auto*) { execute(command); },
                                                 [this](PLEXIL::Command* command, auto*) { abort(command); });
  configuration.registerPlannerUpdateHandler([this](PLEXIL::Update* sent, auto*) { update(sent); });
}

void World::begin_element(bool first) {
  if (!request_.has(first ? "adds-libraries" : "replaces-libraries")) {
    return;
  }
  for (const std::string& file : request_.libraries) {
    // A library that no plan calls may be refused without harm, and for any other the plan is refused.
    executive_.handleAddLibrary(PLEXIL::loadXmlFile(file));
  }
}

void World::give(const Input& input) {
  if (input.kind == "State") {
    states_->change(input.subject, input.value);
  } else if (input.kind == "SendPlan") {
    add_plan(input.subject.name());
  } else if (input.kind == "Command") {
    PLEXIL::Command* command = requester(results_, input, true);
    send([&] { executive_.handleCommandReturn(command, input.value); });
  } else if (input.kind == "CommandAck") {
    PLEXIL::Command* command = requester(handles_, input, false);
    send([&] { executive_.handleCommandAck(command, handle_named(input.value)); });
  } else if (input.kind == "CommandAbort") {
    PLEXIL::Command* command = requester(aborts_, input, true);
    send([&] { executive_.handleCommandAbortAck(command, input.value == PLEXIL::Value(true)); });
  } else {
    PLEXIL::Update* sent = requester(updates_, input, true);
    send([&] { executive_.handleUpdateAck(sent, true); });
  }
}

void World::execute(PLEXIL::Command* command) {
  const std::string key = key_of(command->getCommand());
  handles_[key] = command;
  if (command->isReturnExpected()) {
    results_[key] = command;
  }
  answers_in_handler("acknowledges-commands",
                     [&] { executive_.handleCommandAck(command, PLEXIL::COMMAND_SENT_TO_SYSTEM); });
}

void World::abort(PLEXIL::Command* command) {
  if (!answers_in_handler("acknowledges-aborts", [&] { executive_.handleCommandAbortAck(command, true); })) {
    aborts_[key_of(command->getCommand())] = command;
  }
}

// Of two updates from nodes with one id, a script answers the older.
void World::update(PLEXIL::Update* update) {
  if (!answers_in_handler("acknowledges-updates", [&] { executive_.handleUpdateAck(update, true); })) {
    updates_.emplace(key_of(PLEXIL::State(update->getNodeId())), update);
  }
}

void World::post(const PLEXIL::State& state, const PLEXIL::Value& value, States::Cause cause) {
  if (cause == States::Cause::NewThresholds && !being_read) {
    recorder_.stop("open",
                   "new thresholds release a value in the middle of a step, and no document says when it counts");
  }
  send([&] { executive_.handleValueChange(state, value); });
  if (cause != States::Cause::Change) {
    has_posted = true;
    executive_.notifyOfExternalEvent();
  }
}

bool World::answers_in_handler(const char* setting, const std::function<void()>& answer) {
  if (!script_lasts || !request_.has(setting)) {
    return false;
  }
  send(answer);
  note_answer();
  executive_.notifyOfExternalEvent();
  return true;
}

void World::send(const std::function<void()>& answer) {
  answer();
  if (request_.has("answers-twice")) {
    answer();
  }
}

// The document is freed at once, as the framework's own Launcher frees it.
void World::add_plan(const std::string& file) {
  try {
    const std::unique_ptr<pugi::xml_document> document(PLEXIL::loadXmlFile(file));
    const pugi::xml_node wrapped = document->document_element().child("PlexilPlan");
    executive_.handleAddPlan(wrapped ? wrapped : document->document_element());
  } catch (const PLEXIL::ParserException&) {
    // The exception has written its message to standard error.
    recorder_.stop("refused");
  }
}

template <class Target>
Target* World::requester(std::map<std::string, Target*>& requests, const Input& input, bool answered_for_good) {
  const auto found = requests.find(key_of(input.subject));
  if (found == requests.end()) {
    recorder_.stop("unrequested", input.kind + " answers " + input.subject.toString() + ", which is not requested");
  }
  Target* target = found->second;
  if (answered_for_good) {
    requests.erase(found);
  }
  return target;
}

}  // namespace plexdiff_plugin
