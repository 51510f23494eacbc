// The outside world of a running plan: which events it can give now, and the script step that is being put together.
#pragma once

#include <map>
#include <utility>

#include "generators/context.hpp"
#include "semantics/execution.hpp"

namespace plexdiff {

class Outside {
 public:
  /// All must outlive it.
  Outside(GeneratorContext& shared, const Case& subject, const Program& linked, const Execution& running);

  /// Begins a step, with the requests that the run has open now.
  void open_step();
  ScriptStep take_step() { return std::exchange(step_, {}); }
  [[nodiscard]] std::size_t events_in_step() const { return step_.size(); }

  /// Sets the state that a lookup reads, to a value near `wanted` that has the state's type, or else to any. False if
  /// the lookup names no state now, or the step has set it already.
  bool set_state(Index lookup, const std::optional<Value>& wanted = std::nullopt);
  void advance_time();

  /// Answers the request with the value, or else with any. False if the step has answered it already.
  bool answer(const OpenRequest& request, const std::optional<Value>& wanted = std::nullopt);
  /// Those that have one possible receiver. Unless the case has late answers, the receiver is still at that action.
  [[nodiscard]] const std::vector<OpenRequest>& requests() const { return requests_; }

  /// The terms that are lookups.
  [[nodiscard]] const std::vector<Index>& lookups() const { return lookups_; }
  [[nodiscard]] bool reads_time() const { return reads_time_; }

  GeneratorContext& context;
  const Program& program;
  const View& view;

 private:
  void infer_lookup_types();
  [[nodiscard]] std::optional<Call> state_of(const Term& lookup) const;
  Parameter type_of_state(const std::string& name, Index lookup);
  Value state_value(Index lookup, const Parameter& type, const std::optional<Value>& wanted);
  Value result_for(const OpenRequest& request);
  bool add(ScriptEvent event);

  const Execution& execution_;
  std::vector<Index> lookups_;
  /// For each lookup without a static type, the type that its use asks for.
  std::map<Index, Type> inferred_;
  /// A state keeps the type that it was declared with, or first given.
  std::map<std::string, Parameter> state_types_;
  bool reads_time_ = false;
  double time_ = 0;
  std::vector<OpenRequest> requests_;
  /// For each node, the command that it sent last.
  std::vector<Call> last_commands_;
  ScriptStep step_;
};

/// Whether a node in this state has begun its action and not yet ended it.
constexpr bool is_running(NodeState state) { return state >= NodeState::Executing && state <= NodeState::Failing; }

}  // namespace plexdiff
