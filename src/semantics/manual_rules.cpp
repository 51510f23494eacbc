// The manual's node state diagrams as rule lists. Read each list from the top, beside the diagram that it names.
#include "semantics/rule.hpp"

namespace plexdiff {
namespace {

using enum Signal;
using To = NodeState;
using Cause = FailureType;
constexpr auto as_is = std::nullopt;

RuleList from_diagram(const std::string& diagram, RuleList rules) {
  for (Rule& rule : rules) {
    rule.source = rule.source.empty() ? "manual, Node State Diagrams: " + diagram : rule.source;
    // No document says when an initial value that is not a literal is computed, or when timepoints are forgotten.
    if (rule.effects.contains(Effect::Initialize)) {
      rule.source += "; initialize: observed";
    } else if (rule.effects.contains(Effect::Reset)) {
      rule.source += "; reset of timepoints: observed";
    }
  }
  return rules;
}

RuleList operator+(RuleList first, const RuleList& second) {
  first.insert(first.end(), second.begin(), second.end());
  return first;
}

// clang-format off
RuleList inactive_rules() {
  const Test ready = is_true(ParentExecuting);
  return from_diagram("INACTIVE", {
      {"parent-finished",    {is_true(ParentFinished)},            To::Finished, Outcome::Skipped},
      {"ancestor-exit",      {ready, is_true(AncestorExit)},       To::Finished, Outcome::Skipped},
      {"ancestor-invariant", {ready, is_false(AncestorInvariant)}, To::Finished, Outcome::Skipped},
      {"ancestor-end",       {ready, is_true(AncestorEnd)},        To::Finished, Outcome::Skipped},
      {"activate",           {ready},                              To::Waiting,  as_is, as_is, {Effect::Initialize}}});
}

RuleList waiting_rules(EnumSet<Effect> action) {
  action = action | EnumSet<Effect>{Effect::Initialize, Effect::Acquire};
  return from_diagram("WAITING", {
      {"ancestor-exit",      {is_true(AncestorExit)},         To::Finished,       Outcome::Skipped},
      {"ancestor-invariant", {is_false(AncestorInvariant)},   To::Finished,       Outcome::Skipped},
      {"ancestor-end",       {is_true(AncestorEnd)},          To::Finished,       Outcome::Skipped},
      {"skip",               {is_true(Skip)},                 To::Finished,       Outcome::Skipped},
      {"start",              {is_true(Start), is_true(Pre)},  To::Executing,      as_is, as_is, action},
      {"pre-failed",         {is_true(Start), not_true(Pre)}, To::IterationEnded, Outcome::Failure, Cause::PreCondition}});
}

/// The four ways in which a running node is cut short. The cause decides where it goes.
RuleList failure_rules(To by_ancestor, To by_itself, EnumSet<Effect> effects) {
  return {
      {"ancestor-exit",      {is_true(AncestorExit)},       by_ancestor, Outcome::Interrupted, Cause::ParentExited, effects},
      {"exit",               {is_true(Exit)},               by_itself,   Outcome::Interrupted, Cause::Exited,       effects},
      {"ancestor-invariant", {is_false(AncestorInvariant)}, by_ancestor, Outcome::Failure,     Cause::ParentFailed, effects},
      {"invariant",          {is_false(Invariant)},         by_itself,   Outcome::Failure,     Cause::Invariant,    effects}};
}

RuleList completion_rules(const std::vector<Test>& done) {
  RuleList rules{
      {"success",     done, To::IterationEnded, Outcome::Success, as_is,                {Effect::Release}},
      {"post-failed", done, To::IterationEnded, Outcome::Failure, Cause::PostCondition, {Effect::Release}}};
  rules[0].guard.push_back(is_true(Post));
  rules[1].guard.push_back(not_true(Post));
  return rules;
}

RuleList failing_rules(Signal done) {
  return {
      {"by-ancestor", {is_true(done), is_true(FailedByParent)},  To::Finished,       as_is, as_is, {Effect::Release}},
      {"by-itself",   {is_true(done), is_false(FailedByParent)}, To::IterationEnded, as_is, as_is, {Effect::Release}}};
}

RuleList iteration_ended_rules() {
  return from_diagram("ITERATION_ENDED", {
      {"ancestor-exit",      {is_true(AncestorExit)},       To::Finished, Outcome::Interrupted, Cause::ParentExited},
      {"ancestor-invariant", {is_false(AncestorInvariant)}, To::Finished, Outcome::Failure,     Cause::ParentFailed},
      {"ancestor-end",       {is_true(AncestorEnd)},        To::Finished},
      {"repeat",             {is_true(Repeat)},             To::Waiting,  as_is, as_is, {Effect::Reset, Effect::Initialize}},
      {"finish",             {is_false(Repeat)},            To::Finished}});
}

RuleList finished_rules() {
  return from_diagram("FINISHED", {{"reset", {is_true(ParentWaiting)}, To::Inactive, as_is, as_is, {Effect::Reset}}});
}
// clang-format on

using StateRules = EnumMap<NodeState, RuleList>;

StateRules common_rules(EnumSet<Effect> action) {
  StateRules rules;
  rules[To::Inactive] = inactive_rules();
  rules[To::Waiting] = waiting_rules(action);
  rules[To::IterationEnded] = iteration_ended_rules();
  rules[To::Finished] = finished_rules();
  return rules;
}

RuleList to_failing(EnumSet<Effect> effects) { return failure_rules(To::Failing, To::Failing, effects); }

StateRules empty_rules() {
  StateRules rules = common_rules({});
  rules[To::Executing] =
      from_diagram("EXECUTING, Empty", failure_rules(To::Finished, To::IterationEnded, {Effect::Release}) +
                                           completion_rules({is_true(End)}));
  return rules;
}

StateRules assignment_rules() {
  StateRules rules = common_rules({Effect::Assign});
  rules[To::Executing] =
      from_diagram("EXECUTING, Assignment", to_failing({Effect::Retract}) + completion_rules({is_true(End)}));
  for (Rule& rule : rules[To::Executing]) {
    rule.guard.insert(rule.guard.begin(), is_true(Acknowledged));
  }
  rules[To::Failing] = from_diagram("FAILING, Assignment", failing_rules(Aborted));
  return rules;
}

StateRules command_rules() {
  StateRules rules = common_rules({Effect::SendCommand});
  const RuleList aborting = to_failing({Effect::AbortCommand});
  const RuleList ending{{"handle-failed", {is_true(HandleFailed)}, To::Finishing},
                        {"end", {is_true(End)}, To::Finishing}};
  rules[To::Executing] = from_diagram("EXECUTING, Command", aborting + ending);
  rules[To::Finishing] = from_diagram("FINISHING, Command", aborting + completion_rules({is_true(Acknowledged)}));
  rules[To::Failing] = from_diagram("FAILING, Command", failing_rules(Aborted));
  return rules;
}

StateRules update_rules() {
  StateRules rules = common_rules({Effect::SendUpdate});
  rules[To::Executing] =
      from_diagram("EXECUTING, Update", to_failing({}) + completion_rules({is_true(Acknowledged), is_true(End)}));
  rules[To::Executing][1].source = "manual, PLEXIL Semantics: an ExitCondition gives EXITED";
  rules[To::Failing] = from_diagram("FAILING, Update", failing_rules(Acknowledged));
  return rules;
}

StateRules list_rules() {
  StateRules rules = common_rules({});
  rules[To::Executing] =
      from_diagram("EXECUTING, List", to_failing({}) + RuleList{{"end", {is_true(End)}, To::Finishing}});
  rules[To::Finishing] = from_diagram("FINISHING, List", to_failing({}) + completion_rules({is_true(ChildrenAtRest)}));
  rules[To::Failing] = from_diagram("FAILING, List", failing_rules(ChildrenAtRest));
  return rules;
}

}  // namespace

RuleTable manual_rules() {
  return {{empty_rules(), assignment_rules(), command_rules(), update_rules(), list_rules(), list_rules()}};
}

}  // namespace plexdiff
