// Why some mutants cannot be told from the sound semantics by any case. `plexdiff mutants` still tries those that rest
// on an argument, and fails if a case kills one.
#include <algorithm>

#include "mutants/mutants.hpp"

namespace plexdiff {
namespace {

bool any_rule(const Semantics& semantics, const std::function<bool(const Rule&)>& holds) {
  return std::ranges::any_of(semantics.rules.items, [&](const auto& by_state) {
    return std::ranges::any_of(by_state.items,
                               [&](const RuleList& rules) { return std::ranges::any_of(rules, holds); });
  });
}

bool acquires(const Semantics& semantics) {
  return any_rule(semantics, [](const Rule& rule) { return rule.effects.contains(Effect::Acquire); });
}

bool is_one_of(std::string_view name, std::initializer_list<std::string_view> names) {
  return std::ranges::count(names, name) > 0;
}

/// Empty if there is no argument.
std::string_view argument_about_rules(const Mutant& mutant, const Semantics& semantics) {
  const std::string& name = mutant.variant.name;
  const EnumSet<Feature> features = semantics.language.features;
  const auto only_changes = [&](EnumSet<NodeType> types) {
    return std::ranges::all_of(mutant.lists, [&](const ChangedRules& list) { return types.contains(list.type); });
  };
  if (only_changes({NodeType::Assignment}) &&
      (name.ends_with(".without-Acknowledged") || name.ends_with(".without-Aborted"))) {
    return "a write or retraction is done before its node's rules are next tried, so the test always holds";
  }
  if ((name.ends_with(".no-acquire") || name.ends_with(".no-release")) && !features.contains(Feature::Mutexes) &&
      (only_changes({NodeType::Empty, NodeType::Update, NodeType::NodeList, NodeType::LibraryNodeCall}) ||
       (only_changes({NodeType::Command}) && name.ends_with(".no-acquire")))) {
    return "without mutexes such a node has nothing to hold";
  }
  return "";
}

std::string_view argument_about_policy(std::string_view name, const Semantics& semantics) {
  const Policy& policy = semantics.policy;
  const EnumSet<Feature> features = semantics.language.features;
  if (is_one_of(name, {"unwatched.PostCondition", "stale.PostCondition"}) ||
      (is_one_of(name, {"unwatched.PreCondition", "stale.PreCondition"}) && !acquires(semantics))) {
    return "the check is tested only in the step in which its node leaves the state";
  }
  if (is_one_of(name, {"unwatched.RepeatCondition", "stale.RepeatCondition"}) &&
      any_rule(semantics, [](const Rule& rule) { return rule.guard == std::vector{not_true(Signal::Repeat)}; })) {
    return "every value of the RepeatCondition moves the node at once";
  }
  if ((is_one_of(name, {"missed-wake.release", "unwatched.PreCondition"}) && !policy.writers_hold)) {
    return "a waiting writer is tried in every micro step, and nothing else waits";
  }
  if (is_one_of(name, {"missed-wake.release", "not-released.variable", "not-exclusive.variable"}) &&
      !acquires(semantics)) {
    return "no rule acquires anything";
  }
  if ((name.ends_with(".mutex") && !features.contains(Feature::Mutexes)) ||
      (name.ends_with(".resource") && !features.contains(Feature::Resources)) ||
      (name.ends_with(".timepoints") && !features.contains(Feature::Timepoints)) ||
      ((name.ends_with(".ExitCondition") || name.ends_with(".ancestor-exit")) &&
       !features.contains(Feature::ExitConditions))) {
    return "the dialect lacks what it is about";
  }
  if (name == "tie.neither-writes" && policy.writers_hold && acquires(semantics)) {
    return "a writer holds its variable, so no two write it in one step";
  }
  if ((name == "macro-step.ends-at-write" && policy.writes != Moment::EndOfMacroStep) ||
      (name == "macro-step.ends-at-abort" && policy.aborts_at_once)) {
    return "it is done with its micro step, so it is never pending";
  }
  return "";
}

}  // namespace

std::optional<Equivalence> equivalence_of(const Mutant& mutant, const Semantics& semantics) {
  if (!mutant.lists.empty() && footprint(mutant, semantics) == 0) {
    return Equivalence{true, mutant.family == "unknown-in-guard"
                                 ? "the signal is never Unknown, or no value of the signals gives another transition"
                                 : "no value of the signals gives another transition"};
  }
  const std::string_view reason = mutant.lists.empty() ? argument_about_policy(mutant.variant.name, semantics)
                                                       : argument_about_rules(mutant, semantics);
  return reason.empty() ? std::nullopt : std::optional(Equivalence{false, std::string(reason)});
}

}  // namespace plexdiff
