#include "semantics/run/tolerances.hpp"

#include <algorithm>
#include <cmath>
#include <tuple>

#include "semantics/run/agenda.hpp"
#include "semantics/run/evaluate.hpp"

namespace plexdiff::run {
namespace {

void refresh(Run& run, Index index, Reported& reported) {
  const Term& lookup = run.program.terms[index];
  const Evaluator evaluator(run);
  Reading reading{.key = evaluator.key(lookup), .base = reported.value};
  if (Value tolerance = tolerance_of(evaluator, lookup); !is_only_checked(run, index)) {
    reading.tolerance = std::move(tolerance);
  }
  run.hooks.call(Point::Read, &Hook::read, run, index, reading);
  const bool fresh = !reported.started || reading.key != reported.key;
  Value current = external_value(run, lookup, reading.key);
  if (current != reported.value && (fresh || is_due(reading, current))) {
    reported.value = std::move(current);
    ++run.version;
    wake(run, run.wiring->held_lookup_readers.at(index), Wake::Lookup);
  }
  reported.key = std::move(reading.key);
  reported.started = true;
}

/// An executive may compute a lookup's arguments before a check or alias reads it, and even if none ever does.
void leave_errors_open(const Run& run, const Term& lookup) {
  try {
    std::ignore = Evaluator(run, {}, Mode::Quiet).key(lookup);
  } catch (const Halt& halt) {
    throw Halt{Ending::Undefined,
               "no document says when a lookup's arguments are computed, and in these " + halt.reason};
  }
}

}  // namespace

bool is_active(const LinkedNode& node, std::optional<Condition> condition, NodeState state) {
  const bool running = state == NodeState::Executing || state == NodeState::Finishing;
  const bool inherited = !node.children.empty() && (running || state == NodeState::Failing);
  if (!condition) {
    return inherited;
  }
  switch (*condition) {
    case Condition::Exit:
      return state == NodeState::Waiting || running || inherited;
    case Condition::Invariant:
      return running || inherited;
    case Condition::End:
      return state == NodeState::Executing || inherited;
    case Condition::Post:
      return state == (node.type == NodeType::Command || node.type >= NodeType::NodeList ? NodeState::Finishing
                                                                                         : NodeState::Executing);
    case Condition::Repeat:
      return state == NodeState::IterationEnded;
    default:
      return state == NodeState::Waiting;
  }
}

bool is_due(const Reading& reading, const Value& current) {
  const std::optional<double> before = reading.base.number();
  const std::optional<double> now = current.number();
  const std::optional<double> least = reading.tolerance.number();
  return !before || !now || !least || std::fabs(*now - *before) >= std::fabs(*least);
}

bool is_check(std::optional<Condition> condition) {
  return !condition || condition == Condition::Pre || condition == Condition::Post;
}

bool is_only_checked(const Run& run, Index lookup) {
  return std::ranges::all_of(run.wiring->held_lookup_readers.at(lookup), is_check, &Watch::condition);
}

void switch_tolerances(Run& run, Index node, NodeState from, NodeState to) {
  const LinkedNode& linked = run.program.nodes[node];
  for (const Wiring::HeldLookup& held : run.wiring->held_lookups[node]) {
    const bool active = is_active(linked, held.condition, to);
    if (active == is_active(linked, held.condition, from)) {
      continue;
    }
    // By the manual, checks and aliases read the present value of the present state.
    bool counts = run.program.terms[held.term].op == Op::LookupTolerance && !is_check(held.condition);
    run.hooks.call(Point::Hold, &Hook::hold, run, node, held, active, counts);
    if (active && !counts && is_check(held.condition)) {
      leave_errors_open(run, run.program.terms[held.term]);
    }
    if (counts && (run.state.reported[held.term].users += active ? 1 : -1) == 0) {
      run.state.reported.erase(held.term);
    }
  }
}

void refresh_tolerances(Run& run) {
  for (auto& [index, reported] : run.state.reported) {
    refresh(run, index, reported);
  }
}

}  // namespace plexdiff::run
