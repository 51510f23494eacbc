// Mutants with the place that each changes, which tells when one cannot matter.
#pragma once

#include "semantics/semantics.hpp"

namespace plexdiff {

/// A list of rules as a mutant has it.
struct ChangedRules {
  NodeType type = NodeType::Empty;
  NodeState state = NodeState::Inactive;
  RuleList rules;
};

/// It changes lists of rules, or one operator, or else the policy.
struct Mutant {
  Variant variant;
  /// The kind of change, such as "dropped-rule".
  std::string family;
  /// The behaviour that it gets wrong, as a name for a case that tests it.
  std::string topic;
  std::vector<ChangedRules> lists;
  std::optional<Op> op;
};

std::vector<Mutant> rule_mutants(const Semantics& semantics);
std::vector<Mutant> operator_mutants(const Semantics& semantics);
std::vector<Mutant> policy_mutants(const Semantics& semantics);
/// All three, and the same as bare variants.
std::vector<Mutant> all_mutants(const Semantics& semantics);
std::vector<Variant> derive_mutants(const Semantics& semantics);

/// A value for each signal.
using Situation = EnumMap<Signal, Truth>;

/// The signals that the rules test, each once.
std::vector<Signal> tested_signals(const RuleList& rules);
/// Whether both lists make the same transition, or both none.
bool decide_alike(const RuleList& left, const RuleList& right, const Situation& situation);

/// The share of all possible situations in which the mutant decides otherwise, summed over the lists that it changes.
double footprint(const Mutant& mutant, const Semantics& semantics);

struct Equivalence {
  /// Shown by trying every situation, and not by an argument from the shipped list, which is model-labelled.
  bool mechanical = false;
  std::string reason;
};

/// Why no case can tell the mutant from the semantics, if that is known.
std::optional<Equivalence> equivalence_of(const Mutant& mutant, const Semantics& semantics);

}  // namespace plexdiff
