#include "stand_in.hpp"

#include "ExecListener.hh"
#include "PlexilExec.hh"
#include "json.hpp"

namespace plexdiff_plugin {
namespace {

/// The framework's Utility adapter handles these.
bool is_print(const PLEXIL::Command& command) {
  const std::string& name = command.getName();
  return name == "print" || name == "pprint" || name == "printToString" || name == "pprintToString";
}

class OrdinaryListener final : public PLEXIL::ExecListener {
 public:
  explicit OrdinaryListener(StandIn::Report& report) : report_(report) {}

 private:
  void implementNotifyNodeTransition(const PLEXIL::NodeTransition& transition) const override {
    report_.transitions.emplace_back(transition.node, transition.oldState, transition.newState);
  }
  void implementNotifyAssignment(const PLEXIL::Expression* /*target*/, const std::string& name,
                                 const PLEXIL::Value& value) const override {
    report_.writes.push_back(name + json_value(value));
  }

  StandIn::Report& report_;
};

}  // namespace

StandIn::StandIn(Recorder& recorder, World& world, Lockstep& lockstep, PLEXIL::AdapterConfiguration& configuration)
    : recorder_(recorder),
      world_(world),
      lockstep_(lockstep),
      listener_(*PLEXIL::g_exec->getExecListener()),
      dispatcher_(*PLEXIL::g_dispatcher) {
  configuration.addExecListener(new OrdinaryListener(from_framework_));
  PLEXIL::g_exec->setExecListener(this);
  PLEXIL::g_exec->setDispatcher(this);
  PLEXIL::g_dispatcher = this;
}

void StandIn::notifyOfTransitions(const std::vector<PLEXIL::NodeTransition>& transitions) {
  recorder_.micro_step(transitions, PLEXIL::g_exec->needsStep());
  lockstep_.check_limits();
  for (const PLEXIL::NodeTransition& transition : transitions) {
    from_core_.transitions.emplace_back(transition.node, transition.oldState, transition.newState);
  }
  listener_.notifyOfTransitions(transitions);
}

void StandIn::notifyOfAssignment(const PLEXIL::Expression* target, const std::string& name,
                                 const PLEXIL::Value& value) {
  recorder_.write(*target, name, value);
  from_core_.writes.push_back(name + json_value(value));
  listener_.notifyOfAssignment(target, name, value);
}

void StandIn::stepComplete(unsigned int cycle) {
  listener_.stepComplete(cycle);
  if (from_core_.transitions != from_framework_.transitions || from_core_.writes != from_framework_.writes) {
    recorder_.stop("violation", "tells its listeners something other than what happened");
  }
  from_core_ = from_framework_ = {};
  lockstep_.after_step();
}

void StandIn::lookupNow(const PLEXIL::State& state, PLEXIL::LookupReceiver* receiver) {
  if (state == PLEXIL::State::timeState()) {
    lockstep_.before_step();
  }
  dispatcher_.lookupNow(state, receiver);
}

void StandIn::setThresholds(const PLEXIL::State& state, PLEXIL::Real high, PLEXIL::Real low) {
  dispatcher_.setThresholds(state, high, low);
}

void StandIn::setThresholds(const PLEXIL::State& state, PLEXIL::Integer high, PLEXIL::Integer low) {
  dispatcher_.setThresholds(state, high, low);
}

void StandIn::clearThresholds(const PLEXIL::State& state) { dispatcher_.clearThresholds(state); }

void StandIn::executeCommand(PLEXIL::Command* command) {
  recorder_.command("command", *command);
  if (is_print(*command)) {
    world_.note_answer();
  }
  dispatcher_.executeCommand(command);
}

void StandIn::reportCommandArbitrationFailure(PLEXIL::Command* command) {
  recorder_.command("denial", *command);
  dispatcher_.reportCommandArbitrationFailure(command);
}

// A script answers the abort of a print like any other, where the Utility adapter would answer by itself.
void StandIn::invokeAbort(PLEXIL::Command* command) {
  recorder_.command("abort", *command);
  if (is_print(*command)) {
    return world_.abort(command);
  }
  dispatcher_.invokeAbort(command);
}

void StandIn::executeUpdate(PLEXIL::Update* update) {
  recorder_.update(*update);
  dispatcher_.executeUpdate(update);
}

}  // namespace plexdiff_plugin
