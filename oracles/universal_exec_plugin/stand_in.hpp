// Stands between the executive's core and the framework, records what passes, and passes it on.
#pragma once

#include <tuple>

#include "Dispatcher.hh"
#include "ExecListenerBase.hh"
#include "lockstep.hpp"

namespace plexdiff_plugin {

/// An ordinary ExecListener would not do: it learns of transitions only at the end of the macro step, when outcomes may
/// have changed again, and never of denials. One is added all the same, and must be told what the core reported.
class StandIn final : public PLEXIL::ExecListenerBase, public PLEXIL::Dispatcher {
 public:
  /// Takes the places of the framework's listener and dispatcher.
  StandIn(Recorder& recorder, World& world, Lockstep& lockstep, PLEXIL::AdapterConfiguration& configuration);

  void notifyOfTransitions(const std::vector<PLEXIL::NodeTransition>& transitions) override;
  void notifyOfAssignment(const PLEXIL::Expression* target, const std::string& name,
                          const PLEXIL::Value& value) override;
  void stepComplete(unsigned int cycle) override;

  void lookupNow(const PLEXIL::State& state, PLEXIL::LookupReceiver* receiver) override;
  void setThresholds(const PLEXIL::State& state, PLEXIL::Real high, PLEXIL::Real low) override;
  void setThresholds(const PLEXIL::State& state, PLEXIL::Integer high, PLEXIL::Integer low) override;
  void clearThresholds(const PLEXIL::State& state) override;
  void executeCommand(PLEXIL::Command* command) override;
  void reportCommandArbitrationFailure(PLEXIL::Command* command) override;
  void invokeAbort(PLEXIL::Command* command) override;
  void executeUpdate(PLEXIL::Update* update) override;

  /// What happened in one macro step.
  struct Report {
    std::vector<std::tuple<const PLEXIL::Node*, PLEXIL::NodeState, PLEXIL::NodeState>> transitions;
    std::vector<std::string> writes;
  };

 private:
  Recorder& recorder_;
  World& world_;
  Lockstep& lockstep_;
  PLEXIL::ExecListenerBase& listener_;
  PLEXIL::Dispatcher& dispatcher_;
  Report from_core_;
  Report from_framework_;
};

}  // namespace plexdiff_plugin
