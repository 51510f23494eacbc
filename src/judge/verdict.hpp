// What the comparison of one case comes to.
#pragma once

#include "trace/difference.hpp"

namespace plexdiff {

enum class Verdict : std::uint8_t { Agree, Disagree, Crash, Hang, Rejected, Inconclusive };
template <>
struct Spelling<Verdict> {
  static constexpr auto names = spellings("agree", "disagree", "crash", "hang", "rejected", "inconclusive");
};

constexpr bool is_finding(Verdict verdict) { return verdict != Verdict::Agree && verdict != Verdict::Inconclusive; }

/// How the reference saw one node just before the step that differs.
struct NodeNote {
  std::string node;
  NodeType type = NodeType::Empty;
  NodeState state = NodeState::Inactive;
  /// The full name of the rule that applied; empty if none did.
  std::string rule;
  /// Each signal that the rules of that state test, with "true", "false" or "unknown".
  std::vector<std::pair<std::string, std::string>> conditions;

  bool operator==(const NodeNote&) const = default;
};

/// Where a case first meets a known fault.
struct Encounter {
  /// The name of the expectation.
  std::string name;
  Step step;
  /// The path of the node at which its trigger holds.
  std::string node;
};

struct Judgement {
  Verdict verdict = Verdict::Agree;
  /// The expectations that together explain the finding. Empty for a new finding.
  std::vector<std::string> known;
  /// One line for people.
  std::string message;
  /// Of a finding: its symptom without names, numbers or steps. Shrinking keeps it the same.
  std::string signature;
  std::optional<Difference> difference;
  std::vector<NodeNote> notes;
  /// For a new disagreement with the reference, `expected` is annotated and has the expected deviations switched on.
  Trace expected;
  Trace actual;
  std::string log;
  /// How many were compared.
  std::size_t transitions = 0;
  /// The first step in which the run that the reference takes by itself was not confirmed.
  Step agreed_until;
  /// No trigger stands behind `known`: only the text of a message or signature has matched.
  bool by_text = false;
  /// The known faults that changed or ended the run, also where the finding is new.
  std::vector<Encounter> met;
  /// The whole run agreed with the reference, or with the known behaviours that explain it.
  bool compared_to_end = false;
  bool timed_out = false;
};

}  // namespace plexdiff
