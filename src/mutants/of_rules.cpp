// Mutants of the rule table: each small slip in each rule, for one node type and for all that have the rule.
#include <algorithm>
#include <map>

#include <fmt/format.h>

#include "mutants/mutants.hpp"
#include "semantics/dialects/lists.hpp"

namespace plexdiff {
namespace {

using RuleChange = std::function<void(RuleList& rules, RuleList::iterator rule)>;

struct Slip {
  std::string family;
  /// The end of the mutant's name.
  std::string name;
  /// The end of its topic.
  std::string topic;
  /// What the node does wrong.
  std::string words;
  RuleChange change;
};

/// In the order of `Signal`. A condition is said to be true or false, and the others hold or do not.
constexpr auto signal_words =
    spellings("its skip condition", "its start condition", "its precondition", "its exit condition", "its invariant",
              "its end condition", "its postcondition", "its repeat condition", "an ancestor's exit condition",
              "an ancestor's invariant", "an ancestor's end condition", "\"parent is WAITING\"",
              "\"parent is EXECUTING\"", "\"parent is FINISHED\"", "\"children are FINISHED\"",
              "\"children are WAITING or FINISHED\"", "\"action is acknowledged\"", "\"command has failed\"",
              "\"abort is complete\"", "\"failure came from its parent\"");
static_assert(signal_words.size() == count_of<Signal>);

std::string test_words(const Test& test) {
  const bool negated = test.accepts.contains(Truth::Unknown);
  return fmt::format("{} is {}{}", signal_words[index_of(test.signal)], negated ? "not " : "",
                     test.accepts.contains(Truth::True) != negated);
}

std::string guard_words(const Rule& rule) {
  std::string words;
  for (const Test& test : rule.guard) {
    words += (words.empty() ? "" : " and ") + test_words(test);
  }
  return words.empty() ? "no other rule applies" : words;
}

/// The state that a slip of the pen or a skipped stage would give.
NodeState mistaken(NodeState target) {
  switch (target) {
    case NodeState::Inactive:
      return NodeState::Waiting;
    case NodeState::Waiting:
    case NodeState::IterationEnded:
      return NodeState::Finished;
    default:
      return NodeState::IterationEnded;
  }
}

Outcome mistaken(Outcome outcome) {
  constexpr std::array instead{Outcome::Failure, Outcome::Interrupted, Outcome::Success, Outcome::Failure};
  return instead[index_of(outcome)];
}

FailureType mistaken(FailureType failure) {
  constexpr std::array instead{FailureType::PostCondition, FailureType::Invariant,    FailureType::ParentFailed,
                               FailureType::Invariant,     FailureType::ParentExited, FailureType::Exited};
  return instead[index_of(failure)];
}

void add_order_slips(const Rule& rule, const Rule* next, std::vector<Slip>& slips) {
  slips.push_back({"dropped-rule", "dropped", "", "had no rule for when " + guard_words(rule),
                   [](RuleList& rules, RuleList::iterator found) { rules.erase(found); }});
  if (next != nullptr) {
    slips.push_back(
        {"swapped-rules", "after-" + next->name, "before-" + next->name,
         next->guard.empty()
             ? fmt::format("went to {} without first testing whether {}", name_of(next->target), guard_words(rule))
             : fmt::format("tested whether {} before whether {}", guard_words(*next), guard_words(rule)),
         [other = next->name](RuleList& rules, RuleList::iterator found) {
           if (const auto second = find_rule(rules, other); second != rules.end()) {
             std::iter_swap(found, second);
           }
         }});
  }
}

void add_guard_slips(const Rule& rule, std::vector<Slip>& slips) {
  for (const Test& test : rule.guard) {
    const bool as_true = test.accepts.contains(Truth::True) != test.accepts.contains(Truth::Unknown);
    Test changed = test;
    changed.accepts = test.accepts.contains(Truth::Unknown) ? test.accepts - EnumSet{Truth::Unknown}
                                                            : test.accepts | EnumSet{Truth::Unknown};
    slips.push_back({"unknown-in-guard", fmt::format("unknown-{}-as-{}", name_of(test.signal), as_true),
                     fmt::format("unknown-{}", name_of(test.signal)),
                     fmt::format("took {} for {} when it is Unknown, in the rule that leads to {}",
                                 signal_words[index_of(test.signal)], as_true, name_of(rule.target)),
                     [test, changed](RuleList& /*rules*/, RuleList::iterator found) {
                       std::ranges::replace(found->guard, test, changed);
                     }});
    // A rule without its only test fires in every case, so such a mutant would only flatter the score.
    if (rule.guard.size() > 1) {
      slips.push_back(
          {"dropped-test", fmt::format("without-{}", name_of(test.signal)),
           fmt::format("needs-{}", name_of(test.signal)),
           fmt::format("did not test whether {} in its rule for when {}", test_words(test), guard_words(rule)),
           [test](RuleList& /*rules*/, RuleList::iterator found) { std::erase(found->guard, test); }});
    }
  }
}

void add_result_slips(const Rule& rule, std::vector<Slip>& slips) {
  const std::string when = guard_words(rule);
  const NodeState target = mistaken(rule.target);
  slips.push_back({"wrong-target", fmt::format("to-{}", name_of(target)), "",
                   fmt::format("went to {}, not {}, when {}", name_of(target), name_of(rule.target), when),
                   [target](RuleList& /*rules*/, RuleList::iterator found) { found->target = target; }});
  if (rule.outcome) {
    const Outcome outcome = mistaken(*rule.outcome);
    slips.push_back({"wrong-outcome", fmt::format("outcome-{}", name_of(outcome)), "outcome",
                     fmt::format("had the outcome {}, not {}, when {}", name_of(outcome), name_of(*rule.outcome), when),
                     [outcome](RuleList& /*rules*/, RuleList::iterator found) { found->outcome = outcome; }});
  }
  if (rule.failure) {
    const FailureType failure = mistaken(*rule.failure);
    slips.push_back(
        {"wrong-failure-type", fmt::format("failure-{}", name_of(failure)), "failure-type",
         fmt::format("had the failure type {}, not {}, when {}", name_of(failure), name_of(*rule.failure), when),
         [failure](RuleList& /*rules*/, RuleList::iterator found) { found->failure = failure; }});
  }
}

void add_effect_slips(const Rule& rule, std::vector<Slip>& slips) {
  constexpr auto effect_words =
      spellings("initialize its variables", "forget its last iteration", "wait for its variable and mutexes",
                "release what it holds", "make its assignment", "make its variable Unknown", "retract its assignment",
                "send its command", "abort its command", "send its update");
  static_assert(effect_words.size() == count_of<Effect>);
  for (const Effect effect : all_values<Effect>()) {
    if (rule.effects.contains(effect)) {
      slips.push_back({"dropped-effect", fmt::format("no-{}", name_of(effect)), std::string(name_of(effect)),
                       fmt::format("did not {} when {}", effect_words[index_of(effect)], guard_words(rule)),
                       [effect](RuleList& /*rules*/, RuleList::iterator found) { found->effects.erase(effect); }});
    }
  }
}

std::vector<Slip> slips_of(const RuleList& rules, std::size_t position) {
  std::vector<Slip> slips;
  add_order_slips(rules[position], position + 1 < rules.size() ? &rules[position + 1] : nullptr, slips);
  add_guard_slips(rules[position], slips);
  add_result_slips(rules[position], slips);
  add_effect_slips(rules[position], slips);
  return slips;
}

/// One slip, and the node types whose rule of that name allows it.
struct SharedSlip {
  std::string rule;
  Slip slip;
  std::vector<NodeType> types;
};

/// Edits go by the rule's name, so that they combine with other variants.
void apply_slip(RuleList& rules, const std::string& rule, const RuleChange& change) {
  if (const auto found = find_rule(rules, rule); found != rules.end()) {
    change(rules, found);
  }
}

Mutant mutant_of(const SharedSlip& shared, NodeState state, const Semantics& semantics) {
  const bool single = shared.types.size() == 1;
  const std::string_view type = single ? name_of(shared.types.front()) : "All";
  const std::string subject =
      single ? fmt::format("{} {} node", type.find_first_of("AEU") == 0 ? "an" : "a", type) : "any node";
  Mutant mutant{.family = shared.slip.family};
  mutant.topic = fmt::format("{}.{}.{}.{}", type, name_of(state), shared.rule, shared.slip.topic);
  mutant.variant.name = fmt::format("{}.{}.{}.{}", type, name_of(state), shared.rule, shared.slip.name);
  mutant.variant.description = fmt::format("{} in {} {}", subject, name_of(state), shared.slip.words);
  mutant.variant.edit = [types = shared.types, state, rule = shared.rule,
                         change = shared.slip.change](Semantics& edited) {
    for (const NodeType each : types) {
      apply_slip(edited.rules[each][state], rule, change);
    }
  };
  for (const NodeType each : shared.types) {
    mutant.lists.push_back({each, state, semantics.rules[each][state]});
    apply_slip(mutant.lists.back().rules, shared.rule, shared.slip.change);
  }
  return mutant;
}

}  // namespace

std::vector<Mutant> rule_mutants(const Semantics& semantics) {
  std::vector<Mutant> mutants;
  for (const NodeState state : all_values<NodeState>()) {
    std::map<std::string, SharedSlip> by_name;
    for (const NodeType type : all_values<NodeType>()) {
      const RuleList& rules = semantics.rules[type][state];
      for (std::size_t position = 0; position < rules.size(); ++position) {
        const std::string& rule = rules[position].name;
        for (const Slip& slip : slips_of(rules, position)) {
          mutants.push_back(mutant_of({rule, slip, {type}}, state, semantics));
          by_name.try_emplace(rule + "." + slip.name, SharedSlip{rule, slip}).first->second.types.push_back(type);
        }
      }
    }
    // An executive shares code between node types, so its faults are often in all of them.
    for (const auto& [name, shared] : by_name) {
      if (shared.types.size() > 1) {
        mutants.push_back(mutant_of(shared, state, semantics));
      }
    }
  }
  return mutants;
}

}  // namespace plexdiff
