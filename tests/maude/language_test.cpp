// What the manual, the release notes and the schema say beyond the paper.
#include "plans.hpp"

namespace plexdiff::test {
namespace {

using testing::ElementsAre;

Node after_sibling(const std::string& sibling, Node node) {
  return with(std::move(node), Condition::Start, about_node(Op::Finished, Direction::Sibling, sibling));
}

Expr element_of_a(Integer index) { return operation(Op::ArrayElement, {variable("a", Type::Any), integer(index)}); }

Case with_array_a(Case subject, Expr initial) {
  subject.plan.root.variables.push_back(
      {.name = "a", .type = Type::IntegerArray, .max_size = 3, .initial = std::move(initial)});
  return subject;
}

Trace on_theory(const Case& subject) { return run_on(*make_maude_oracle("", theory_settings()), subject).trace; }

/// Each command and denial, with its macro step.
std::vector<std::string> requests_of(const Trace& trace) {
  std::vector<std::string> requests;
  for (const Event& event : trace.events) {
    if (event.kind == EventKind::Command || event.kind == EventKind::Denial) {
      requests.push_back(std::to_string(event.step.macro) + (event.kind == EventKind::Denial ? " deny " : " ") +
                         event.name);
    }
  }
  return requests;
}

TEST(WiderLanguage, ALibraryReadsAndWritesThroughItsAliases) {
  Node library = assigning("Add", variable("sum", Type::Integer),
                           operation(Op::Add, {variable("sum", Type::Integer), variable("more", Type::Integer)}));
  library.variables = {{.name = "more", .access = Access::In}, {.name = "sum", .access = Access::InOut}};
  Case subject = root_of({{.id = "Call", .body = LibraryCallBody{"Add", {{"more", y()}, {"sum", x()}}}}});
  subject.libraries = {{.root = library}};
  EXPECT_THAT(writes_of(on_both_sides(subject, "plexil-6.0")), ElementsAre("x = 3"));
}

TEST(WiderLanguage, AnArrayIsFilledUpWithUnknownAndItsIndexIsChecked) {
  const Expr one_element = literal(Value{Array{Type::Integer, {Value{7}}}});
  const Case subject = root_of(
      {assigning("A", element_of_a(1), element_of_a(0)), after_sibling("A", assigning("B", x(), element_of_a(2)))});
  EXPECT_THAT(writes_of(on_both_sides(with_array_a(subject, one_element), "plexil-6.0")),
              ElementsAre("a[1] = 7", "x = UNKNOWN"));
  const Case beyond = with_array_a(root_of({assigning("A", x(), element_of_a(3))}), one_element);
  EXPECT_EQ(on_both_sides(beyond, "plexil-6.0").ending, Ending::PlanError);
}

TEST(WiderLanguage, AScalarFillsAWholeArray) {
  const Case subject = with_array_a(root_of({assigning("A", x(), element_of_a(2))}), integer(7));
  EXPECT_THAT(writes_of(on_theory(subject)), ElementsAre("x = 7"));
}

TEST(WiderLanguage, AnInitialValueIsComputedWhenItsNodeStarts) {
  Node copier = after_sibling("A", assigning("B", y(), variable("copy", Type::Integer)));
  copier.variables = {{.name = "copy", .initial = x()}};
  EXPECT_THAT(writes_of(on_both_sides(root_of({assigning("A", x(), integer(5)), copier}), "plexil-6.0")),
              ElementsAre("x = 5", "y = 5"));
}

TEST(WiderLanguage, AWaitEndsWhenTheTimeHasComeAndHasMovedByTheTolerance) {
  Case subject = timed_root_of({waiting("A", 2.0, 1.5), after_sibling("A", commanding("B", "go"))});
  for (const double time : {1.5, 2.5, 3.0}) {
    subject.script.steps.push_back({changing("time", Value{time})});
  }
  EXPECT_THAT(requests_of(on_both_sides(subject, "plexil-6.0")), ElementsAre("4 go"));
}

TEST(WiderLanguage, AStateAndItsToleranceChangeInTheOrderOfTheScript) {
  const Expr sensor = lookup(Op::LookupTolerance, "sensor", {lookup(Op::LookupNow, "tolerance")});
  Case subject = root_of({with(commanding("A", "go"), Condition::Start, operation(Op::Gt, {sensor, integer(0)}))});
  subject.plan.lookups = {{"sensor", Parameter{Type::Real}}, {"tolerance", Parameter{Type::Real}}};
  subject.script.initial = {changing("sensor", Value{0.0}), changing("tolerance", Value{0.5})};
  subject.script.steps = {{changing("sensor", Value{1.0}), changing("tolerance", Value{2.0})}};
  EXPECT_THAT(requests_of(on_both_sides(subject, "plexil-6.0")), ElementsAre("2 go"));
  std::ranges::reverse(subject.script.steps[0]);
  EXPECT_THAT(requests_of(on_both_sides(subject, "plexil-6.0")), testing::IsEmpty());
}

TEST(WiderLanguage, AToleranceInAListsEndConditionCountsWhileItsChildrenWaitOnIt) {
  const Expr low = operation(Op::Lt, {lookup(Op::LookupTolerance, "sensor", {integer(2)}), integer(1)});
  Case subject = root_of({with(commanding("A", "go"), Condition::Repeat, boolean(true))});
  subject.plan.root.conditions[Condition::End] =
      operation(Op::Or, {low, about_node(Op::Executing, Direction::Child, "A")});
  subject.plan.lookups = {{"sensor", Parameter{Type::Integer}}};
  subject.script.initial = {changing("sensor", Value{1})};
  subject.script.steps = {{changing("sensor", Value{0}), acknowledging("go")}};
  EXPECT_THAT(requests_of(on_both_sides(subject, "plexil-6.0")), ElementsAre("1 go", "2 go"));
}

TEST(WiderLanguage, AnErrorInAnOrIsAnErrorAlsoAfterAnUnknownOperand) {
  const auto flag = [](Integer index) {
    return operation(Op::ArrayElement, {variable("flags", Type::BooleanArray), integer(index)});
  };
  Case subject = root_of({with({.id = "A"}, Condition::Start, operation(Op::Or, {flag(0), flag(1)}))});
  subject.plan.root.variables.push_back({.name = "flags", .type = Type::BooleanArray, .max_size = 1});
  EXPECT_EQ(on_both_sides(subject, "plexil-6.0").ending, Ending::PlanError);
}

TEST(WiderLanguage, PrintingAnswersItselfAfterTheAssignmentsOfItsStep) {
  const Expr text = variable("text", Type::String);
  Node printer = commanding("A", "printToString", {x(), literal(Value{0.5})});
  std::get<CommandBody>(printer.body).result = text;
  Case subject = root_of({printer, assigning("B", text, literal(Value{std::string("assigned")})),
                          after_sibling("A", commanding("C", "show", {text}))});
  subject.plan.root.variables.push_back({.name = "text", .type = Type::String});
  EXPECT_THAT(on_both_sides(subject, "plexil-6.0").events,
              testing::Contains(testing::Field(&Event::values, ElementsAre(Value{std::string("10.5")}))));
}

TEST(WiderLanguage, AMutexGoesToTheBetterPriorityUntilItsNodeEnds) {
  std::vector<Node> rivals{commanding("A", "second"), commanding("B", "first")};
  rivals[0].priority = 2;
  rivals[1].priority = 1;
  rivals[0].used_mutexes = rivals[1].used_mutexes = {"arm"};
  Case subject = root_of(rivals);
  subject.plan.root.mutexes = {"arm"};
  subject.script.steps = {{}, {acknowledging("first")}};
  EXPECT_THAT(requests_of(on_both_sides(subject, "plexil-6.0")), ElementsAre("1 first", "3 second"));
}

TEST(WiderLanguage, TheArbiterCountsThePartsOfAResource) {
  const auto needing = [](const std::string& resource, Integer priority) {
    Node node = commanding(resource, resource);
    node.priority = priority;
    std::get<CommandBody>(node.body).resources = {{.name = literal(Value{resource})}};
    return node;
  };
  Case subject = root_of({needing("power", 2), needing("arm", 1)});
  EXPECT_THAT(requests_of(on_both_sides(subject, "plexil-6.0")), testing::UnorderedElementsAre("1 power", "1 arm"));
  subject.resources = {{"arm", 1, {{"power", 0.5}}}};
  EXPECT_THAT(requests_of(on_both_sides(subject, "plexil-6.0")),
              testing::UnorderedElementsAre("1 deny power", "1 arm"));
}

TEST(WiderLanguage, AnAssignmentEndsTheMacroStepOnlyBeforeRelease61) {
  const Case subject = root_of({assigning("A", x(), integer(5)), after_sibling("A", commanding("B", "go"))});
  EXPECT_THAT(requests_of(on_both_sides(subject, "plexil-6.0")), ElementsAre("2 go"));
  EXPECT_THAT(requests_of(on_both_sides(subject, "plexil-6.1")), ElementsAre("1 go"));
}

TEST(WiderLanguage, AnExpressionWithoutADefinedValueStopsTheRun) {
  const Case subject = root_of({with({.id = "A"}, Condition::Start, operation(Op::And, {}))});
  EXPECT_EQ(on_theory(subject).ending, Ending::Undefined);
  EXPECT_EQ(checked(subject, PropertyKind::CanRun, "A").proof, Proof::Halts);
}

}  // namespace
}  // namespace plexdiff::test
