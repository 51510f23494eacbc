// The dialect of Dowek, Muñoz and Rocha's paper. docs/maude.md explains the sources of the rules.
#include "semantics/dialects/lists.hpp"

namespace plexdiff {
namespace paper {
namespace {

using enum Signal;
using To = NodeState;
using Cause = FailureType;
constexpr auto as_is = std::nullopt;
constexpr auto failure = Outcome::Failure;
constexpr auto success = Outcome::Success;
constexpr auto skipped = Outcome::Skipped;
constexpr Test ancestor_broken = is_false(AncestorInvariant);
constexpr Test broken = is_false(Invariant);

/// The label of a rule in plexilite/atomic.maude.
std::string plexil5(const std::string& label) { return "PLEXIL5 at 28d502e, " + label; }
std::string with_post(const std::string& label) {
  return plexil5(label) + ", with Post tested as in the paper's r3, r4";
}
std::string with_ack(const std::string& label) {
  return plexil5(label) + ", awaiting the paper's acknowledgment (4.2)";
}
std::string with_parent(const std::string& label) { return plexil5(label) + ", with the manual's test of the parent"; }

// clang-format off
RuleList executing_assignment() {
  const std::string source = "paper, figure 3";
  return {
      {"r1", {ancestor_broken},              To::Finished,       failure, Cause::ParentFailed,  {Effect::WriteUnknown}, source},
      {"r2", {broken},                       To::IterationEnded, failure, Cause::Invariant,     {Effect::WriteUnknown}, source},
      {"r3", {is_true(End), is_true(Post)},  To::IterationEnded, success, as_is,                {Effect::Assign},       source},
      {"r4", {is_true(End), not_true(Post)}, To::IterationEnded, failure, Cause::PostCondition, {},                     source}};
}

RuleList inactive() {
  const Test ready = is_true(ParentExecuting);
  return {
      {"parent-finished",    {is_true(ParentFinished)},     To::Finished, skipped, as_is, {}, "manual, Node State Diagrams: INACTIVE"},
      {"ancestor-invariant", {ready, ancestor_broken},      To::Finished, skipped, as_is, {}, with_parent("inactive-01")},
      {"ancestor-end",       {ready, is_true(AncestorEnd)}, To::Finished, skipped, as_is, {}, with_parent("inactive-02")},
      {"activate",           {ready},                       To::Waiting,  as_is,   as_is, {Effect::Initialize}, plexil5("inactive-03")}};
}

RuleList waiting(EnumSet<Effect> action) {
  return {
      {"ancestor-invariant", {ancestor_broken},               To::Finished,       skipped, as_is, {},     plexil5("waiting-01")},
      {"ancestor-end",       {is_true(AncestorEnd)},          To::Finished,       skipped, as_is, {},     plexil5("waiting-02")},
      {"skip",               {is_true(Skip)},                 To::Finished,       skipped, as_is, {},     plexil5("waiting-03")},
      {"start",              {is_true(Start), is_true(Pre)},  To::Executing,      as_is,   as_is, action, plexil5("waiting-04a")},
      {"pre-failed",         {is_true(Start), not_true(Pre)}, To::IterationEnded, failure, Cause::PreCondition, {}, plexil5("waiting-05")}};
}

RuleList executing_empty() {
  return {
      {"ancestor-invariant", {ancestor_broken},              To::Finished,       failure, Cause::ParentFailed,  {}, plexil5("execempty-01")},
      {"invariant",          {broken},                       To::IterationEnded, failure, Cause::Invariant,     {}, plexil5("execempty-02")},
      {"success",            {is_true(End), is_true(Post)},  To::IterationEnded, success, as_is,                {}, with_post("execempty-03")},
      {"post-failed",        {is_true(End), not_true(Post)}, To::IterationEnded, failure, Cause::PostCondition, {}, with_post("execempty-03")}};
}

RuleList executing_command() {
  const Test acked = is_true(Acknowledged);
  const Test ended = is_true(End);
  const EnumSet<Effect> abort{Effect::AbortCommand};
  return {
      {"ancestor-invariant-ended", {ancestor_broken, acked, ended}, To::Finished,       failure, Cause::ParentFailed,  {},    with_ack("execommand-02")},
      {"ancestor-invariant",       {ancestor_broken},               To::Failing,        failure, Cause::ParentFailed,  abort, plexil5("execommand-01")},
      {"invariant-ended",          {broken, acked, ended},          To::IterationEnded, failure, Cause::Invariant,     {},    with_ack("execommand-04")},
      {"invariant",                {broken},                        To::Failing,        failure, Cause::Invariant,     abort, plexil5("execommand-03")},
      {"success",                  {acked, ended, is_true(Post)},   To::IterationEnded, success, as_is,                {},    with_ack("execommand-05")},
      {"post-failed",              {acked, ended, not_true(Post)},  To::IterationEnded, failure, Cause::PostCondition, {},    with_ack("execommand-06")}};
}

RuleList executing_list() {
  return {
      {"ancestor-invariant", {ancestor_broken}, To::Failing,   failure, Cause::ParentFailed, {}, plexil5("execlist-01")},
      {"invariant",          {broken},          To::Failing,   failure, Cause::Invariant,    {}, plexil5("execlist-02")},
      {"end",                {is_true(End)},    To::Finishing, as_is,   as_is,               {}, plexil5("execlist-03")}};
}

RuleList finishing_list() {
  const Test at_rest = is_true(ChildrenAtRest);
  return {
      {"ancestor-invariant", {ancestor_broken},         To::Failing,        failure, Cause::ParentFailed,  {}, plexil5("finishinglist-01")},
      {"invariant",          {broken},                  To::Failing,        failure, Cause::Invariant,     {}, plexil5("finishinglist-02")},
      {"success",            {at_rest, is_true(Post)},  To::IterationEnded, success, as_is,                {}, with_post("finishinglist-03")},
      {"post-failed",        {at_rest, not_true(Post)}, To::IterationEnded, failure, Cause::PostCondition, {}, with_post("finishinglist-03")}};
}

RuleList failing(Signal done, const std::string& group) {
  return {
      {"by-itself",   {is_true(done), is_false(FailedByParent)}, To::IterationEnded, as_is, as_is, {}, plexil5(group + "-01")},
      {"by-ancestor", {is_true(done), is_true(FailedByParent)},  To::Finished,       as_is, as_is, {}, plexil5(group + "-02")}};
}

RuleList iteration_ended() {
  const EnumSet<Effect> afresh{Effect::Reset, Effect::Initialize};
  return {
      {"ancestor-invariant", {ancestor_broken},      To::Finished, failure, Cause::ParentFailed, {}, plexil5("iterationended-01")},
      {"ancestor-end",       {is_true(AncestorEnd)}, To::Finished, as_is,   as_is, {},     plexil5("iterationended-02")},
      {"repeat",             {is_true(Repeat)},      To::Waiting,  as_is,   as_is, afresh, plexil5("iterationended-04")},
      {"finish",             {not_true(Repeat)},     To::Finished, as_is,   as_is, {},     plexil5("iterationended-03a")}};
}

RuleList finished() {
  return {{"reset", {is_true(ParentWaiting)}, To::Inactive, as_is, as_is, {Effect::Reset}, plexil5("finished")}};
}
// clang-format on

EnumMap<NodeState, RuleList> rules_of_every_type(EnumSet<Effect> action) {
  EnumMap<NodeState, RuleList> rules;
  rules[To::Inactive] = inactive();
  rules[To::Waiting] = waiting(action);
  rules[To::IterationEnded] = iteration_ended();
  rules[To::Finished] = finished();
  return rules;
}

/// Neither source has Update nodes. They keep the manual's rules, without the Exit condition.
EnumMap<NodeState, RuleList> update_rules(const EnumMap<NodeState, RuleList>& manual) {
  auto rules = rules_of_every_type({Effect::SendUpdate});
  rules[To::Executing] = manual[To::Executing];
  rules[To::Failing] = manual[To::Failing];
  std::erase_if(rules[To::Executing], [](const Rule& rule) { return rule.outcome == Outcome::Interrupted; });
  return rules;
}

void use_rules(Semantics& semantics) {
  RuleTable& table = semantics.rules;
  table[NodeType::Empty] = rules_of_every_type({});
  table[NodeType::Empty][To::Executing] = executing_empty();

  table[NodeType::Assignment] = rules_of_every_type({});
  table[NodeType::Assignment][To::Executing] = executing_assignment();
  semantics.policy.writes = Moment::EndOfMicroStep;

  table[NodeType::Command] = rules_of_every_type({Effect::SendCommand});
  table[NodeType::Command][To::Executing] = executing_command();
  table[NodeType::Command][To::Failing] = failing(Aborted, "failingcommand");

  table[NodeType::Update] = update_rules(table[NodeType::Update]);

  table[NodeType::NodeList] = rules_of_every_type({});
  table[NodeType::NodeList][To::Executing] = executing_list();
  table[NodeType::NodeList][To::Finishing] = finishing_list();
  table[NodeType::NodeList][To::Failing] = failing(ChildrenAtRest, "failinglist");
  table[NodeType::LibraryNodeCall] = {};

  // No rule above tests the Exit condition or acquires a mutex, and none is for library calls.
  semantics.language.features =
      semantics.language.features - EnumSet<Feature>{Feature::ExitConditions, Feature::Libraries, Feature::Mutexes};
}

void narrow_language(Semantics& semantics) {
  Language& language = semantics.language;
  language.features =
      language.features - EnumSet<Feature>{Feature::Arrays,      Feature::Timepoints, Feature::NodePriorities,
                                           Feature::Resources,   Feature::Print,      Feature::SendPlan,
                                           Feature::InvalidPlans};
  language.operators = language.operators - EnumSet<Op>{Op::ArrayElement, Op::Timepoint,    Op::EqArray,  Op::NeArray,
                                                        Op::ArraySize,    Op::ArrayMaxSize, Op::AllKnown, Op::AnyKnown};
}

void prefer_higher_priority(Semantics& semantics) {
  semantics.policy.higher_priority_wins = true;
  semantics.policy.default_priority = 0;
}

}  // namespace
}  // namespace paper

std::vector<Variant> paper_variants() {
  constexpr VariantKind dialect = VariantKind::Dialect;
  return {
      {"paper-rules", dialect,
       "the atomic rules were those of 2009, which write a variable when its node leaves EXECUTING",
       "paper, figure 3; PLEXIL5 at 28d502e", paper::use_rules},
      {"higher-priority-wins", dialect, "the higher number were the better priority, and the default 0",
       "paper, section 4.2", paper::prefer_higher_priority},
      {"tie-writes-nothing", dialect, "neither of two writes of equal priority counted", "paper, section 4.2",
       [](Semantics& semantics) { semantics.policy.tie = Tie::NeitherWrites; }},
      {"macro-step-to-quiescence", dialect, "only quiescence ended a macro step", "paper, section 1",
       [](Semantics& semantics) { semantics.policy.ends_macro_step = {}; }},
      {"paper-language", dialect, "there were no arrays, timepoints, resources, printing or added plans",
       "paper, section 4.1", paper::narrow_language},
  };
}

}  // namespace plexdiff
