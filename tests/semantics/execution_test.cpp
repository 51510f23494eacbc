// What the manual says of whole runs.
#include "semantics/execution.hpp"

#include <gmock/gmock.h>

#include "support/plans.hpp"
#include "trace/text.hpp"

namespace plexdiff::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::Not;

Trace trace_of(const Case& subject, const std::string& dialect = "plexil-6.0") {
  return execute(link(subject), subject.script, make_semantics(dialect));
}

std::string text_of(const Case& subject, const std::string& dialect = "plexil-6.0") {
  return to_text(trace_of(subject, dialect));
}

Expr sibling(Op op, const std::string& id) { return about_node(op, Direction::Sibling, id); }

Step step_of(const Trace& trace, const std::string& node, NodeState to) {
  const auto found = std::ranges::find_if(trace.events, [&](const Event& event) {
    return event.kind == EventKind::Transition && event.node == node && event.to == to;
  });
  return found == trace.events.end() ? Step{} : found->step;
}

TEST(Execution, AssignmentsOfOneStepReadTheOldState) {
  EXPECT_THAT(writes_of(trace_of(root_of({assigning("A", x(), y()), assigning("B", y(), x())}))),
              ElementsAre("x = 2", "y = 1"));
}

TEST(Execution, AnAssignmentEndsTheMacroStepBeforeRelease61) {
  const Case subject = root_of({assigning("A", x(), y())});
  EXPECT_EQ(step_of(trace_of(subject), "Root/A", NodeState::IterationEnded), (Step{2, 0}));
  EXPECT_EQ(step_of(trace_of(subject, "plexil-6.1"), "Root/A", NodeState::IterationEnded), (Step{1, 4}));
}

TEST(Execution, Release46PrintsDigitsButLeavesTextAndNamesAMissingOutcome) {
  Node printer = commanding("A", "printToString",
                            {boolean(true), literal(Value{std::string("true")}), sibling(Op::OutcomeOf, "B")});
  std::get<CommandBody>(printer.body).result = variable("text", Type::String);
  const Node reader =
      with(commanding("B", "go", {variable("text", Type::String)}), Condition::Start, sibling(Op::Finished, "A"));
  Case subject = root_of({printer, reader});
  subject.plan.root.variables.push_back({.name = "text", .type = Type::String});
  EXPECT_THAT(text_of(subject, "plexil-4.6"), HasSubstr("go(\"1trueNO_OUTCOME\")"));
  EXPECT_THAT(text_of(subject), HasSubstr("go(\"truetrue[unknown_value]\")"));
}

TEST(Execution, TheLowerPriorityWritesFirst) {
  EXPECT_THAT(writes_of(trace_of(root_of({assigning("A", x(), integer(7), 2), assigning("B", x(), integer(8), 1)}))),
              ElementsAre("x = 8", "x = 7"));
}

TEST(Execution, ATieFollowsTheExecutiveAndIsAnErrorInRelease46) {
  const Case tie = root_of({assigning("A", x(), integer(7), 1), assigning("B", x(), integer(8), 1)});
  const Trace b_first = trace_of(root_of({assigning("A", x(), integer(7), 2), assigning("B", x(), integer(8), 1)}));
  EXPECT_THAT(writes_of(trace_of(tie)), ElementsAre("x = 7", "x = 8"));
  EXPECT_EQ(execute(link(tie), {}, make_semantics("plexil-6.0"), {.follow = &b_first}), b_first);
  EXPECT_EQ(trace_of(tie, "plexil-4.6").ending, Ending::PlanError);
}

TEST(Execution, DoesNotFollowAChoiceThatIsNotPermitted) {
  const Case a_wins = root_of({assigning("A", x(), integer(7), 1), assigning("B", x(), integer(8), 2)});
  const Trace b_first = trace_of(root_of({assigning("A", x(), integer(7), 2), assigning("B", x(), integer(8), 1)}));
  EXPECT_EQ(execute(link(a_wins), {}, make_semantics("plexil-6.0"), {.follow = &b_first}), trace_of(a_wins));
}

TEST(Execution, AFailedAssignmentIsRetracted) {
  const std::string text = text_of(root_of(
      {with(assigning("A", x(), integer(7)), Condition::Invariant, operation(Op::EqNumeric, {x(), integer(1)}))}));
  EXPECT_THAT(text, HasSubstr("retract x to 1"));
  EXPECT_THAT(text, HasSubstr("FAILING -> ITERATION_ENDED FAILURE INVARIANT_CONDITION_FAILED"));
}

TEST(Execution, UnknownFailsACheckButNotAnInvariant) {
  const auto under = [](Condition condition) {
    return text_of({.plan = {.root = with({.id = "A"}, condition, unknown_literal(Type::Boolean))}});
  };
  EXPECT_THAT(under(Condition::Pre), HasSubstr("PRE_CONDITION_FAILED"));
  EXPECT_THAT(under(Condition::Post), HasSubstr("POST_CONDITION_FAILED"));
  EXPECT_THAT(under(Condition::Invariant), HasSubstr("FINISHED SUCCESS"));
  EXPECT_THAT(under(Condition::Start), Not(HasSubstr("EXECUTING")));
  EXPECT_THAT(under(Condition::Repeat), Not(HasSubstr("FINISHED")));
}

TEST(Execution, ExitSkipsAWaitingNodeInRelease46Only) {
  const Case subject{.plan = {.root = with({.id = "A"}, Condition::Exit, boolean(true))}};
  EXPECT_THAT(text_of(subject, "plexil-4.6"), HasSubstr("WAITING -> FINISHED SKIPPED"));
  EXPECT_THAT(text_of(subject), HasSubstr("EXECUTING -> ITERATION_ENDED INTERRUPTED EXITED"));
}

TEST(Execution, ACommandWaitsForItsHandle) {
  Case subject = root_of({commanding("A", "drive")});
  EXPECT_THAT(text_of(subject), Not(HasSubstr("ITERATION_ENDED")));
  subject.script.steps = {{acknowledging("drive")}};
  EXPECT_THAT(text_of(subject), HasSubstr("Root ITERATION_ENDED -> FINISHED SUCCESS"));
  subject.script.steps = {{acknowledging("steer")}};
  EXPECT_EQ(trace_of(subject).ending, Ending::Unrequested);
}

TEST(Execution, AToleranceHidesSmallChanges) {
  const Expr warm = operation(Op::Gt, {lookup(Op::LookupTolerance, "heat", {integer(5)}), integer(1)});
  Case subject = root_of({with({.id = "A"}, Condition::Start, warm)});
  subject.plan.lookups = {{.name = "heat", .result = Parameter{Type::Integer}}};
  subject.script = {{changing("heat", Value{0})}, {{changing("heat", Value{4})}, {changing("heat", Value{6})}}};
  EXPECT_EQ(step_of(trace_of(subject), "Root/A", NodeState::Executing), (Step{3, 0}));
}

TEST(Execution, AMutexIsHeldUntilTheIterationEnds) {
  Node first{.id = "A", .priority = 1, .used_mutexes = {"arm"}};
  Node second{.id = "B", .priority = 2, .used_mutexes = {"arm"}};
  Case subject = root_of({second, first});
  subject.plan.mutexes = {"arm"};
  const Trace trace = trace_of(subject);
  EXPECT_LT(step_of(trace, "Root/A", NodeState::IterationEnded), step_of(trace, "Root/B", NodeState::Executing));
}

TEST(Execution, TheArbiterDeniesTheWorsePriority) {
  std::vector<Node> nodes{commanding("A", "first"), commanding("B", "second")};
  for (Node& node : nodes) {
    node.priority = node.id == "A" ? 2 : 1;
    std::get<CommandBody>(node.body).resources = {{literal(Value{std::string("arm")})}};
  }
  const Trace trace = trace_of(root_of(nodes));
  const auto denial = std::ranges::find(trace.events, EventKind::Denial, &Event::kind);
  ASSERT_NE(denial, trace.events.end());
  EXPECT_EQ(denial->name, "first");
}

TEST(Execution, NoticesRunsThatNeverBecomeQuiescent) {
  EXPECT_EQ(trace_of(root_of({with({.id = "A"}, Condition::Repeat, boolean(true))})).ending, Ending::Endless);
  EXPECT_EQ(trace_of(root_of({with(assigning("A", x(), y()), Condition::Repeat, boolean(true))})).ending,
            Ending::Endless);
  const Node counting = assigning("A", x(), operation(Op::Add, {x(), integer(1)}));
  const Trace long_run = trace_of(root_of({with(counting, Condition::Repeat, operation(Op::Lt, {x(), integer(500)}))}));
  EXPECT_EQ(long_run.ending, Ending::Quiescent);
  EXPECT_EQ(writes_of(long_run).back(), "x = 500");
}

TEST(Execution, StopsWhereTheLanguageDefinesNothing) {
  const Trace trace = trace_of(root_of({assigning("A", x(), operation(Op::Add, {x(), integer(INT32_MAX)}))}));
  EXPECT_EQ(trace.ending, Ending::Undefined);
  EXPECT_EQ(trace.stop, (Step{1, 3}));
}

TEST(Execution, AWaitingNodeSeesItsSiblingInTheNextStep) {
  const Trace trace = trace_of(root_of({{.id = "A"}, with({.id = "B"}, Condition::Start, sibling(Op::Finished, "A"))}));
  EXPECT_EQ(step_of(trace, "Root/A", NodeState::Finished), (Step{1, 5}));
  EXPECT_EQ(step_of(trace, "Root/B", NodeState::Executing), (Step{1, 6}));
}

TEST(Execution, AHandleLastsUntilItsNodeStartsAgain) {
  const Expr unanswered = operation(Op::Not, {operation(Op::IsKnown, {about_node(Op::HandleOf, Direction::Self)})});
  Case subject =
      root_of({with(with(commanding("A", "go"), Condition::Repeat, boolean(true)), Condition::Start, unanswered)});
  subject.script.steps = {{acknowledging("go")}};
  EXPECT_THAT(text_of(subject), testing::EndsWith("Root/A ITERATION_ENDED -> WAITING\nend     quiescent\n"));
}

TEST(Execution, AnUnknownArrayCanOnlyBeReadAtAnIndexThatSomeArrayHas) {
  const Expr array = variable("a", Type::IntegerArray);
  const auto element = [&](Integer index) { return operation(Op::ArrayElement, {array, integer(index)}); };
  const auto ending_of = [&](const Expr& target, const Expr& value) {
    const Expr later = about_node(Op::Finished, Direction::Sibling, "A");
    Case subject = root_of({assigning("A", array, lookup(Op::LookupNow, "unset")),
                            with(assigning("B", target, value), Condition::Start, later)});
    subject.plan.root.variables.push_back({.name = "a", .type = Type::IntegerArray, .max_size = 1});
    return trace_of(subject).ending;
  };
  EXPECT_EQ(ending_of(x(), element(0)), Ending::Quiescent);
  EXPECT_EQ(ending_of(x(), element(-1)), Ending::Undefined);
  EXPECT_EQ(ending_of(element(0), x()), Ending::Undefined);
}

TEST(Execution, AToleranceCountsFromTheValueWhenItsConditionBecameActive) {
  const Expr reading = lookup(Op::LookupTolerance, "level", {integer(5)});
  Case subject = root_of({with(commanding("A", "go"), Condition::End, operation(Op::Gt, {reading, integer(0)}))});
  subject.script = {{changing("level", Value{0})}, {{changing("level", Value{1})}, {changing("level", Value{5})}}};
  EXPECT_EQ(step_of(trace_of(subject), "Root/A", NodeState::Finishing), (Step{3, 0}));
}

TEST(Execution, AnErrorAfterAnUnknownOperandIsLeftOpen) {
  const auto ending_of = [](Expr first) {
    const Expr beyond = operation(Op::ArrayElement, {variable("row", Type::Any), integer(1)});
    Case subject = root_of({assigning("A", x(), operation(Op::Add, {std::move(first), beyond}))});
    subject.plan.root.variables.push_back({.name = "row", .type = Type::IntegerArray, .max_size = 1});
    return trace_of(subject).ending;
  };
  EXPECT_EQ(ending_of(integer(1)), Ending::PlanError);
  EXPECT_EQ(ending_of(unknown_literal(Type::Integer)), Ending::Undefined);
}

TEST(Execution, AnErrorInAToleranceIsLeftOpen) {
  const auto ending_of = [](Integer index, bool in_condition) {
    const Expr tolerance = operation(Op::ArrayElement, {variable("row", Type::Any), integer(index)});
    const Expr level = lookup(Op::LookupTolerance, "level", {tolerance});
    Case subject = root_of({in_condition ? with({.id = "A"}, Condition::Start, operation(Op::IsKnown, {level}))
                                         : assigning("A", x(), level)});
    subject.plan.root.variables.push_back({.name = "row", .type = Type::IntegerArray, .max_size = 1});
    return trace_of(subject).ending;
  };
  for (const bool in_condition : {true, false}) {
    EXPECT_EQ(ending_of(0, in_condition), Ending::Quiescent);
    EXPECT_EQ(ending_of(1, in_condition), Ending::Undefined);
  }
}

TEST(Execution, AnErrorInALookupOfACheckThatIsNeverMadeIsLeftOpen) {
  const Expr beyond = operation(Op::ArrayElement, {variable("row", Type::Any), integer(1)});
  const Node leaving = with({.id = "A"}, Condition::Exit, boolean(true));
  Case subject = root_of({with(leaving, Condition::Post, lookup(Op::LookupNow, "ready", {beyond}))});
  subject.plan.root.variables.push_back({.name = "row", .type = Type::IntegerArray, .max_size = 1});
  EXPECT_EQ(trace_of(subject).ending, Ending::Undefined);
}

TEST(Execution, ARunThatIsCutOffClaimsNoStepWhoseActionsAreMissing) {
  const Case subject =
      root_of({with(assigning("A", x(), operation(Op::Add, {x(), integer(1)})), Condition::Repeat, boolean(true))});
  const Trace longer = execute(link(subject), {}, make_semantics("plexil-6.0"), {.event_limit = 100});
  for (std::size_t limit = 1; limit < 12; ++limit) {
    const Trace cut = execute(link(subject), {}, make_semantics("plexil-6.0"), {.event_limit = limit});
    const auto before_stop = [&](const Event& event) { return event.step < cut.stop; };
    EXPECT_EQ(std::ranges::count_if(cut.events, before_stop), std::ranges::count_if(longer.events, before_stop));
  }
}

TEST(Execution, ALoopThatRecordsLargeValuesIsCutOffLongBeforeTheLimitOnEvents) {
  const Value text{std::string(50'000, 'a')};
  for (const Value& large : {text, Value{Array{Type::String, {text, text}}}}) {
    const Node counter = assigning("A", x(), operation(Op::Add, {x(), integer(1)}));
    const Node copy = assigning("B", variable("large", large.type()), literal(large));
    Case subject =
        root_of({with(counter, Condition::Repeat, boolean(true)), with(copy, Condition::Repeat, boolean(true))});
    subject.plan.root.variables.push_back({.name = "large", .type = large.type()});
    const Trace trace = execute(link(subject), {}, make_semantics("plexil-6.0"), {.event_limit = 30'000});
    EXPECT_EQ(trace.ending, Ending::Limit);
    EXPECT_EQ(trace.reason, "the run has more than 16 MiB of values");
    EXPECT_EQ(execute(link(subject), {}, make_semantics("plexil-6.0")).reason,
              "the run has more than 64 MiB of values");
  }
}

TEST(Variants, AnUnknownNameIsRefused) {
  EXPECT_THAT([] { make_semantics("plexil-5"); }, testing::ThrowsMessage<InputError>(HasSubstr("plexil-6.1")));
}

}  // namespace
}  // namespace plexdiff::test
