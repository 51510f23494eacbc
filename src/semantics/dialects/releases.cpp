// How releases 4.6 and 6.1 differ, by intention, from 6.0.
#include "semantics/dialects/lists.hpp"

namespace plexdiff {
namespace {

void skip_on_exit_while_waiting(Semantics& semantics) {
  for (auto& by_state : semantics.rules.items) {
    RuleList& rules = by_state[NodeState::Waiting];
    rules.insert(find_rule(rules, "ancestor-invariant"), {"exit",
                                                          {is_true(Signal::Exit)},
                                                          NodeState::Finished,
                                                          Outcome::Skipped,
                                                          std::nullopt,
                                                          {},
                                                          "manual, Node State Diagrams: WAITING, release 4.6"});
  }
}

}  // namespace

std::vector<Variant> release_46_variants() {
  constexpr VariantKind kind = VariantKind::Dialect;
  return {
      {"exit-skips-waiting", kind, "a WAITING node were skipped when its ExitCondition is true",
       "manual, Node State Diagrams: WAITING, release 4.6", skip_on_exit_while_waiting},
      {"update-ends-macro-step", kind, "an update ended the macro step", "manual, PLEXIL Semantics",
       [](Semantics& semantics) { semantics.policy.ends_macro_step.insert(Request::Update); }},
      {"abort-at-once", kind, "an abort were sent at once, and did not end the macro step", "observed",
       [](Semantics& semantics) {
         semantics.policy.ends_macro_step.erase(Request::Abort);
         semantics.policy.aborts_at_once = true;
       }},
      {"tie-is-error", kind, "two assignments of equal priority to one variable were an error", "release notes of 6.0",
       [](Semantics& semantics) { semantics.policy.tie = Tie::PlanError; }},
      {"writers-do-not-hold", kind,
       "an executing assignment kept only those of worse priority from its variable, and until the micro step in which "
       "it ends",
       "observed", [](Semantics& semantics) { semantics.policy.writers_hold = false; }},
      {"prints-digits", kind, "the print commands wrote 1, 0 and UNKNOWN", "observed",
       [](Semantics& semantics) { semantics.policy.prints = Notation::Digits; }},
      {"no-mutexes", kind, "there were no mutexes, and only assignments and resources had priorities",
       "release notes of 6.0",
       [](Semantics& semantics) {
         semantics.language.features.erase(Feature::Mutexes);
         semantics.language.features.erase(Feature::NodePriorities);
         semantics.language.features.insert(Feature::ResourcePriorities);
         semantics.language.features.insert(Feature::BareArrayValues);
       }},
  };
}

std::vector<Variant> release_61_variants() {
  constexpr VariantKind kind = VariantKind::Dialect;
  return {
      {"write-in-micro-step", kind, "assignments were written at the end of their micro step", "release notes of 6.1",
       [](Semantics& semantics) { semantics.policy.writes = Moment::EndOfMicroStep; }},
      {"requests-end-macro-step", kind, "commands, aborts and updates, but not assignments, ended the macro step",
       "release notes of 6.1; the update is read from its source",
       [](Semantics& semantics) {
         semantics.policy.ends_macro_step = {Request::Command, Request::Abort, Request::Update};
       }},
  };
}

}  // namespace plexdiff
