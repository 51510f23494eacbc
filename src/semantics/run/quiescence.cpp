// The quiescence relation: normalized reduction under the micro relation, cut short by a request to the outside.
#include "semantics/run/run.hpp"

namespace plexdiff::run {
namespace {

bool macro_step_must_end(const Run& run) {
  const auto ends = [&](Request request, const auto& waiting) {
    return !waiting.empty() && run.policy.ends_macro_step.contains(request);
  };
  return ends(Request::Write, run.outbox.writes) || ends(Request::Command, run.outbox.commands) ||
         ends(Request::Abort, run.outbox.aborts) || ends(Request::Update, run.outbox.updates);
}

}  // namespace

bool run_to_quiescence(Run& run) {
  CycleDetector cycles;
  while (!macro_step_must_end(run) && micro_step(run)) {
    // A run that ends here has not done the step's actions, so the step must not count as complete.
    cycles.visit(run);
    ++run.step.micro;
  }
  return run.step.micro > 0;
}

// Brent's method: each state is compared with one snapshot, which is renewed at doubling distances.
void CycleDetector::visit(const Run& run) {
  if (run.trace.events.size() > run.options.event_limit) {
    throw Halt{Ending::Limit, "the run has more than " + std::to_string(run.options.event_limit) + " events"};
  }
  if (snapshot_ && fingerprint_ == run.fingerprint && *snapshot_ == run.state && hooks_ &&
      run.hooks.have_state_of(*hooks_)) {
    throw Halt{Ending::Endless, "the plan never becomes quiescent"};
  }
  if (++visits_ == next_snapshot_) {
    next_snapshot_ *= 2;
    fingerprint_ = run.fingerprint;
    snapshot_ = run.state;
    hooks_.emplace(run.hooks);
  }
}

}  // namespace plexdiff::run
