// The shrinker on cases whose cause is known.
#include "shrink/shrink.hpp"

#include <set>

#include <gmock/gmock.h>

#include "mutants/catalogue.hpp"
#include "plan/case_files.hpp"
#include "plan/print.hpp"
#include "plan/walk.hpp"
#include "semantics/execution.hpp"
#include "trace/difference.hpp"

namespace plexdiff {
namespace {

Expr number(Integer value) { return literal(Value{value}); }
Expr text(const std::string& value) { return literal(Value{value}); }
Expr counter(const std::string& name = "count") { return variable(name, Type::Integer); }
Expr has_finished(const std::string& id) { return about_node(Op::Finished, Direction::Sibling, id); }

Node list(const std::string& id, std::vector<Node> children) {
  return {.id = id, .body = ListBody{std::move(children)}};
}
Node assignment(const std::string& id, Expr value) {
  return {.id = id, .body = AssignmentBody{counter(), std::move(value)}};
}
Node increment(const std::string& id) { return assignment(id, operation(Op::Add, {counter(), number(1)})); }
Node command(const std::string& id, const std::string& name, std::vector<Expr> arguments = {}) {
  return {.id = id, .body = CommandBody{text(name), std::move(arguments)}};
}

Node with(Condition condition, Expr expression, Node node) {
  node.conditions[condition] = std::move(expression);
  return node;
}

Node using_mutex(Node node) {
  node.used_mutexes = {"arm"};
  return node;
}

Case case_of(std::vector<Node> children) {
  Case subject{.plan = {.root = list("Mission", std::move(children))}};
  subject.plan.root.variables = {{.name = "count", .initial = number(0)}};
  subject.plan.root.mutexes = {"arm"};
  return subject;
}

ScriptStep acknowledgement(const std::string& name, std::vector<Value> arguments, CommandHandle handle) {
  return {{.kind = Input::Ack,
           .subject = {name, std::move(arguments)},
           .value = Value{handle},
           .type = Type::CommandHandle}};
}

/// Plays an executive with one fault, and holds the shrinker to its promises about candidates.
class FaultyExecutive {
 public:
  explicit FaultyExecutive(const std::string& mutant) : faulty_(make_semantics("plexil-6.0", {mutant})) {}

  [[nodiscard]] bool fails(const Case& candidate) const {
    const Program program = link(candidate);
    const Trace actual = execute(program, candidate.script, faulty_);
    const Trace expected = execute(program, candidate.script, sound_, {.follow = &actual});
    EXPECT_EQ(expected.ending, Ending::Quiescent) << print_case(candidate);
    return compare_traces(expected, actual).difference.has_value();
  }

  Shrunk shrink_case(const Case& subject, const ShrinkOptions& options = {}) const {
    EXPECT_TRUE(fails(subject));
    std::set<std::map<std::string, std::string>> seen;
    const StillFails still_fails = [&](const Case& candidate) {
      EXPECT_TRUE(seen.insert(case_files(candidate, Layout::Compact)).second) << print_case(candidate);
      return fails(candidate);
    };
    Shrunk shrunk = shrink(subject, sound_, still_fails, options);
    EXPECT_EQ(shrunk.runs, seen.size());
    EXPECT_TRUE(fails(shrunk.subject));
    return shrunk;
  }

 private:
  Semantics sound_ = make_semantics("plexil-6.0");
  Semantics faulty_;
};

enum class Shape : std::uint8_t { Wide, Chained, Nested };

/// Assignments, and among them two nodes that want one mutex at the same time.
Case large_case(Shape shape, int nodes) {
  std::vector<Node> children;
  for (int i = 0; i < nodes - 3; ++i) {
    const std::string id = "Step" + std::to_string(i);
    if (shape == Shape::Nested && i % 20 == 19) {
      children = {list(id, std::move(children))};
    } else if (shape == Shape::Chained && i > 0) {
      children.push_back(with(Condition::Start, has_finished("Step" + std::to_string(i - 1)), increment(id)));
    } else {
      children.push_back(shape == Shape::Wide ? Node{.id = id} : increment(id));
    }
    if (i == nodes / 3 || i == (shape == Shape::Nested ? nodes / 3 + 1 : 2 * nodes / 3)) {
      const Expr late = operation(Op::Ge, {counter(), number(shape == Shape::Chained ? nodes - 10 : 0)});
      children.push_back(with(Condition::Start, late, using_mutex({.id = id + "Rival"})));
    }
  }
  return case_of(std::move(children));
}

TEST(Shrink, FindsThreeNodesAmongFiveHundredInAtMostFourHundredRuns) {
  for (const Shape shape : {Shape::Wide, Shape::Chained, Shape::Nested}) {
    const Case subject = large_case(shape, 500);
    ASSERT_EQ(node_count(subject), 500U);
    const Shrunk shrunk = FaultyExecutive("not-exclusive.mutex").shrink_case(subject);
    EXPECT_EQ(node_count(shrunk.subject), 3U) << print_case(shrunk.subject);
    EXPECT_LE(shrunk.runs, 400U);
    EXPECT_TRUE(shrunk.minimal);
    RecordProperty("runs_" + std::to_string(index_of(shape)), static_cast<int>(shrunk.runs));
  }
}

TEST(Shrink, GivesOneCanonicalCaseForOneCause) {
  Case expected{
      .plan = {.root = list("Root", {{.id = "A", .used_mutexes = {"m"}}, {.id = "B", .used_mutexes = {"m"}}})}};
  expected.plan.root.mutexes = {"m"};
  for (const Shape shape : {Shape::Wide, Shape::Chained, Shape::Nested}) {
    const Case minimal = FaultyExecutive("not-exclusive.mutex").shrink_case(large_case(shape, 60)).subject;
    EXPECT_EQ(minimal, expected) << print_case(minimal);
  }
}

TEST(Shrink, RepairsTheScriptWhenArgumentsAndRequestsChange) {
  Case subject = case_of({increment("Count"), with(Condition::Start, has_finished("Count"), command("Warm", "warm_up")),
                          with(Condition::Start, has_finished("Warm"),
                               with(Condition::End, literal(Value{false}), command("Drive", "drive", {counter()})))});
  subject.script.steps = {{},
                          acknowledgement("warm_up", {}, CommandHandle::Success),
                          acknowledgement("drive", {Value{Integer{1}}}, CommandHandle::Failed)};
  const Case minimal = FaultyExecutive("Command.EXECUTING.handle-failed.dropped").shrink_case(subject).subject;
  EXPECT_EQ(minimal.plan.root, with(Condition::End, literal(Value{false}), command("Root", "go")))
      << print_case(minimal);
  EXPECT_THAT(minimal.script.steps, testing::ElementsAre(acknowledgement("go", {}, CommandHandle::Failed)));
}

TEST(Shrink, ReplacesExpressionsByTheValuesThatTheyHad) {
  const Expr at_edge = operation(Op::Lt, {operation(Op::Mul, {counter(), number(7)}), number(21)});
  const Case subject = case_of({assignment("Set", number(3)), with(Condition::Start, has_finished("Set"),
                                                                   with(Condition::Pre, at_edge, {.id = "Test"}))});
  const Case minimal = FaultyExecutive("LT.as-LE").shrink_case(subject).subject;
  EXPECT_EQ(minimal.plan.root, with(Condition::Pre, operation(Op::Lt, {number(0), number(0)}), {.id = "Root"}))
      << print_case(minimal);
}

TEST(Shrink, InlinesALibraryWhoseCallerIsPartOfTheCause) {
  Case subject;
  subject.plan.mutexes = {"arm"};
  subject.plan.root = list("Mission", {with(Condition::End, literal(Value{false}), using_mutex({.id = "Holder"})),
                                       {.id = "Call", .body = LibraryCallBody{"Work", {{"limit", number(4)}}}}});
  Node work = with(Condition::Start, operation(Op::Gt, {counter("limit"), number(1)}), using_mutex({.id = "Work"}));
  work.variables = {{.name = "limit", .access = Access::In}};
  subject.libraries = {{.mutexes = {"arm"}, .root = work}};
  const Case minimal = FaultyExecutive("not-exclusive.mutex").shrink_case(subject).subject;
  EXPECT_TRUE(minimal.libraries.empty());
  EXPECT_EQ(node_count(minimal), 3U) << print_case(minimal);
}

TEST(Shrink, MakesASentPlanTheMainPlanIfItHoldsTheCause) {
  Case subject = case_of({increment("Count")});
  subject.sent = {{"idle.plx", {.root = {.id = "Idle"}}},
                  {"late.plx", {.root = with(Condition::Skip, literal(Value{true}), {.id = "Late"})}}};
  subject.script.steps = {{{.kind = Input::SendPlan, .subject = {"idle.plx"}}},
                          {{.kind = Input::SendPlan, .subject = {"late.plx"}}}};
  const Case minimal = FaultyExecutive("All.WAITING.skip.dropped").shrink_case(subject).subject;
  EXPECT_EQ(minimal, Case{.plan = {.root = with(Condition::Skip, literal(Value{true}), {.id = "Root"})}})
      << print_case(minimal);
}

TEST(Shrink, AGoodGuessSavesRunsAndABadOneChangesNothing) {
  const FaultyExecutive executive("not-exclusive.mutex");
  const Case subject = large_case(Shape::Chained, 60);
  const Shrunk plain = executive.shrink_case(subject);
  const Shrunk guided = executive.shrink_case(subject, {.predicts = [&](const Case& c) { return executive.fails(c); }});
  EXPECT_EQ(guided.subject, plain.subject);
  EXPECT_LT(2 * guided.runs, plain.runs);
  for (const bool always : {false, true}) {
    EXPECT_EQ(executive.shrink_case(subject, {.predicts = [=](const Case&) { return always; }}).subject, plain.subject);
  }
}

TEST(Shrink, StopsAtTheRunLimitOrAnInterruptionWithACaseThatStillFails) {
  const FaultyExecutive executive("not-exclusive.mutex");
  const Case subject = large_case(Shape::Wide, 60);
  const Shrunk limited = executive.shrink_case(subject, {.run_limit = 8});
  EXPECT_EQ(limited.runs, 8U);
  EXPECT_FALSE(limited.minimal);
  EXPECT_LT(node_count(limited.subject), node_count(subject));

  const Shrunk interrupted = executive.shrink_case(subject, {.interrupted = [] { return true; }});
  EXPECT_EQ(interrupted.subject, subject);
  EXPECT_FALSE(interrupted.minimal);
}

TEST(Shrink, KeepsWithinTheLanguage) {
  const Expr ready = lookup(Op::LookupOnChange, "ready");
  Case subject{.plan = {.root = with(Condition::Skip, ready, {.id = "Wait"})}};
  subject.script.initial = {{.subject = {"ready"}, .value = Value{true}}};
  Language language;
  language.operators.erase(Op::LookupNow);
  const StillFails has_lookup = [&](const Case& candidate) {
    EXPECT_EQ(missing_parts(language_of(candidate), language), "");
    return language_of(candidate).features.contains(Feature::Lookups);
  };
  const Case minimal = shrink(subject, make_semantics("plexil-6.0"), has_lookup, {.language = language}).subject;
  EXPECT_EQ(minimal.plan.root.conditions[Condition::Skip], lookup(Op::LookupOnChange, "sensor"));
}

}  // namespace
}  // namespace plexdiff
