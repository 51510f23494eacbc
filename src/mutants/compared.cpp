// Compares a mutant's rules with the sound ones, in one situation or in all that can arise.
#include <algorithm>

#include "mutants/mutants.hpp"

namespace plexdiff {
namespace {

const Rule* deciding_rule(const RuleList& rules, const Situation& situation) {
  const auto passes = [&](const Test& test) { return test.accepts.contains(situation[test.signal]); };
  const auto found =
      std::ranges::find_if(rules, [&](const Rule& rule) { return std::ranges::all_of(rule.guard, passes); });
  return found == rules.end() ? nullptr : &*found;
}

/// Only what comes from a plan's conditions can be Unknown.
std::size_t truths_of(Signal signal) { return signal <= Signal::AncestorEnd ? 3 : 2; }

/// A parent is in one state at a time.
bool can_arise(const Situation& situation) {
  const std::array states{situation[Signal::ParentWaiting], situation[Signal::ParentExecuting],
                          situation[Signal::ParentFinished]};
  return std::ranges::count(states, Truth::True) <= 1;
}

double share_decided_otherwise(const RuleList& sound, const RuleList& changed) {
  const std::vector<Signal> signals = tested_signals(sound);
  std::size_t situations = 1;
  for (const Signal signal : signals) {
    situations *= truths_of(signal);
  }
  std::size_t differing = 0;
  for (std::size_t number = 0; number < situations; ++number) {
    Situation situation;
    std::size_t digits = number;
    for (const Signal signal : signals) {
      situation[signal] = static_cast<Truth>(digits % truths_of(signal));
      digits /= truths_of(signal);
    }
    differing += can_arise(situation) && !decide_alike(sound, changed, situation) ? 1U : 0U;
  }
  return static_cast<double>(differing) / static_cast<double>(situations);
}

}  // namespace

std::vector<Signal> tested_signals(const RuleList& rules) {
  std::vector<Signal> signals;
  for (const Rule& rule : rules) {
    for (const Test& test : rule.guard) {
      if (std::ranges::count(signals, test.signal) == 0) {
        signals.push_back(test.signal);
      }
    }
  }
  return signals;
}

bool decide_alike(const RuleList& left, const RuleList& right, const Situation& situation) {
  const Rule* one = deciding_rule(left, situation);
  const Rule* other = deciding_rule(right, situation);
  if (one == nullptr || other == nullptr) {
    return one == other;
  }
  return one->target == other->target && one->outcome == other->outcome && one->failure == other->failure &&
         one->effects == other->effects;
}

double footprint(const Mutant& mutant, const Semantics& semantics) {
  double sum = 0;
  for (const ChangedRules& list : mutant.lists) {
    sum += share_decided_otherwise(semantics.rules[list.type][list.state], list.rules);
  }
  return sum;
}

}  // namespace plexdiff
