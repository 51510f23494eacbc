// The micro relation: the synchronous extension of the atomic one.
#include <algorithm>
#include <utility>

#include "relations/strategy.hpp"
#include "semantics/run/agenda.hpp"
#include "semantics/run/choices.hpp"
#include "semantics/run/contention.hpp"
#include "semantics/run/evaluate.hpp"
#include "semantics/run/tolerances.hpp"
#include "semantics/run/variables.hpp"
#include "semantics/run/world.hpp"

namespace plexdiff::run {
namespace {

std::vector<Redex> find_redexes(Run& run) {
  Observer* const observer = run.options.observer;
  std::vector<Redex> redexes;
  for (const Index node : take_candidates(run)) {
    const Index rule = applicable_rule(run, node);
    if (observer != nullptr) {
      observer->on_tried(RunView(run), node, rule);
    }
    if (rule != none) {
      redexes.push_back({node, rule});
    }
  }
  return redexes;
}

}  // namespace

bool micro_step(Run& run) {
  Observer* const observer = run.options.observer;
  refresh_tolerances(run);
  if (observer != nullptr) {
    observer->on_micro_step(RunView(run));
  }
  run.hooks.call(Point::BeginMicroStep, &Hook::begin_micro_step, run);
  std::vector<Redex> redexes = find_redexes(run);
  run.hooks.call(Point::Choose, &Hook::choose, run, redexes);
  follow_order(run, redexes);
  settle_contention(run, redexes);
  if (!redexes.empty() && run.step > run.options.last_step.value_or(run.step)) {
    throw Halt{Ending::Limit, "the run was not wanted any further"};
  }
  for (const Redex& redex : redexes) {
    if (observer != nullptr) {
      observer->on_fired(RunView(run), redex.node, redex.rule);
    }
  }
  run.hooks.call(Point::Chosen, &Hook::chosen, run, redexes);
  const auto reduce_one = [&](const Redex& redex) {
    Transition transition = reduce(run, redex);
    run.hooks.call(Point::Reduced, &Hook::reduced, run, transition);
    return transition;
  };
  relations::serialize(redexes, reduce_one, [&](std::vector<Transition>& log) {
    for (Transition& transition : log) {
      apply(run, transition);
    }
  });
  refresh_tolerances(run);
  if (run.policy.writes == Moment::EndOfMicroStep) {
    perform_writes(run);
  }
  if (run.policy.aborts_at_once) {
    for (const Index node : std::exchange(run.outbox.aborts, {})) {
      send_abort(run, node);
    }
  }
  return !redexes.empty();
}

}  // namespace plexdiff::run
