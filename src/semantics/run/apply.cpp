// Applies one entry of a micro step's log to the state, and wakes the nodes that read what it changes.
#include <utility>

#include "semantics/run/agenda.hpp"
#include "semantics/run/arbiter.hpp"
#include "semantics/run/contention.hpp"
#include "semantics/run/tolerances.hpp"
#include "semantics/run/variables.hpp"

namespace plexdiff::run {
namespace {

void forget(Run& run, Index node, EnumSet<Leftover> forgets) {
  NodeStatus& status = run.state.nodes[node];
  status.outcome = forgets.contains(Leftover::Outcome) ? std::nullopt : status.outcome;
  status.failure = forgets.contains(Leftover::Failure) ? std::nullopt : status.failure;
  if (forgets.contains(Leftover::Timepoints)) {
    status.started = {};
    status.ended = {};
  }
  if (forgets.contains(Leftover::Acknowledgement)) {
    status.acknowledged = false;
    status.aborted = false;
  }
  if (forgets.contains(Leftover::Handle) && status.handle) {
    status.handle.reset();
    wake(run, run.wiring->nodes[node].handle, Wake::Handle);
  }
}

/// Adds `sign` times the node's share to its parent's counts of children.
void count_in_parent(Run& run, Index node, int sign) {
  const Index parent = run.program.nodes[node].parent;
  if (parent == none) {
    return;
  }
  const NodeStatus& status = run.state.nodes[node];
  NodeStatus& counts = run.state.nodes[parent];
  const bool finished = status.state == NodeState::Finished;
  const auto share = static_cast<Index>(sign);
  counts.finished_children += finished ? share : 0;
  counts.resting_children += finished || status.state == NodeState::Waiting ? share : 0;
  if (finished && status.outcome == Outcome::Failure) {
    counts.failed_children += share;
    wake(run, run.wiring->nodes[parent].failed_children, Wake::Outcome);
  }
}

void wake_readers(Run& run, Index node, bool outcome_changed) {
  const LinkedNode& linked = run.program.nodes[node];
  wake(run, node);
  wake(run, run.wiring->nodes[node].state, Wake::State);
  if (outcome_changed) {
    wake(run, run.wiring->nodes[node].outcome, Wake::Outcome);
  }
  if (linked.parent != none) {
    wake(run, linked.parent, Wake::Child);
    // Its default EndCondition may have changed, which only nodes that a list has left behind can notice.
    if (run.agenda.left_children[linked.parent]) {
      run.agenda.inherited.push_back({linked.parent, Condition::End});
    }
  }
  for (const Index child : linked.children) {
    wake(run, child, Wake::Parent);
  }
}

void change_status(Run& run, const Transition& transition) {
  const Index node = transition.node;
  const Rule& rule = *transition.rule;
  NodeStatus& status = run.state.nodes[node];
  const auto before = std::pair(status.outcome, status.failure);
  const NodeState from = status.state;
  count_in_parent(run, node, -1);
  const auto time = run.state.external.find("time");
  const std::optional<double> now = time != run.state.external.end() ? time->second.number() : std::nullopt;
  forget(run, node, transition.forgets);
  status.ended[from] = now;
  status.started[rule.target] = now;
  status.state = rule.target;
  status.outcome = rule.outcome ? rule.outcome : status.outcome;
  status.failure = rule.failure ? rule.failure : status.failure;
  if (status.acting && status.finished_children != run.program.nodes[node].children.size() &&
      rule.target > NodeState::Failing) {
    for (Index above = node; above != none; above = run.program.nodes[above].parent) {
      run.agenda.left_children[above] = true;
    }
  }
  status.acting =
      rule.target == NodeState::Executing || rule.target == NodeState::Finishing || rule.target == NodeState::Failing;
  count_in_parent(run, node, 1);
  run.fingerprint += (node + std::uint64_t{1}) * 0x9e3779b97f4a7c15U * (index_of(rule.target) - index_of(from));
  ++run.version;
  wake_readers(run, node, before != std::pair(status.outcome, status.failure));
  switch_tolerances(run, node, from, rule.target);
  announce(run, {Wake::State, node});
}

void release_and_acquire(Run& run, const Transition& transition) {
  const std::vector<Index>& claims = run.wiring->claims[transition.node];
  for (const Index claim : claims) {
    if (transition.releases.contains(holding_of(run, claim))) {
      release_claim(run, transition.node, claim);
    }
    if (transition.effects.contains(Effect::Acquire)) {
      run.state.holders[claim] = transition.node;
    }
  }
  if (transition.releases.contains(Holding::Resource)) {
    release_resources(run, transition.node);
  }
}

}  // namespace

void apply_initial_values(Run& run, Transition& transition) {
  for (InitialValue& initial : std::exchange(transition.initial_values, {})) {
    store(run, {initial.variable, std::nullopt}, std::move(initial.value), Wake::Variable);
  }
}

void post_action(Run& run, Transition& transition) {
  const Index node = transition.node;
  if (transition.action) {
    run.state.nodes[node].action = std::exchange(transition.action, std::nullopt);
  }
  for (const Effect effect : {Effect::Assign, Effect::WriteUnknown, Effect::Retract}) {
    if (transition.effects.contains(effect)) {
      run.outbox.writes.push_back({node, effect});
    }
  }
  if (transition.effects.contains(Effect::SendCommand)) {
    run.outbox.commands.push_back(node);
  }
  if (transition.effects.contains(Effect::AbortCommand)) {
    run.outbox.aborts.push_back(node);
  }
  if (transition.effects.contains(Effect::SendUpdate)) {
    run.outbox.updates.push_back(node);
  }
}

void apply(Run& run, Transition& transition) {
  const Rule& rule = *transition.rule;
  const NodeStatus& status = run.state.nodes[transition.node];
  Event event{.from = status.state, .to = rule.target};
  apply_initial_values(run, transition);
  change_status(run, transition);
  run.hooks.call(Point::Moved, &Hook::moved, run, transition, event.from);
  release_and_acquire(run, transition);
  post_action(run, transition);
  if (rule.target == NodeState::IterationEnded || rule.target == NodeState::Finished) {
    event.outcome = status.outcome;
    event.failure = status.failure;
  }
  if (run.options.annotate) {
    event.rule = rule_name(run.program.nodes[transition.node].type, event.from, rule);
  }
  run.record(std::move(event), transition.node);
}

}  // namespace plexdiff::run
