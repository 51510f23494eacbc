// The questions that `verify` answers without a formula, the worlds that it makes from the plan, and its bounds.
#include "maude/assumptions.hpp"
#include "plan/text_file.hpp"
#include "plans.hpp"

namespace plexdiff::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

Node repeating(Node node) { return with(std::move(node), Condition::Repeat, boolean(true)); }

Case reading_level(std::vector<Node> children, Type type = Type::Integer) {
  Case subject = root_of(std::move(children));
  subject.plan.lookups = {{"level", Parameter{type}}};
  return subject;
}

Expr level_lookup() { return lookup(Op::LookupOnChange, "level"); }

bool executes_in(const Trace& trace, const std::string& path) {
  return std::ranges::any_of(
      trace.events, [&](const Event& event) { return event.node == path && event.to == NodeState::Executing; });
}

Verification checked_for(std::chrono::milliseconds time, const Case& subject, PropertyKind kind,
                         const std::string& property, const SearchProgress& progress = {}) {
  OracleSettings settings = theory_settings();
  settings.timeout = time;
  return verify_property(subject, kind, property, {}, choose_theory("", settings), settings, progress);
}

TEST(Questions, APlanFinishesUnlessItCanWaitForEver) {
  EXPECT_EQ(checked(safe_drive(), PropertyKind::Finishes, "").proof, Proof::Proved);
  const Case subject =
      reading_level({with({.id = "A"}, Condition::Start, operation(Op::Gt, {level_lookup(), integer(2)}))});
  const Verification result = checked(subject, PropertyKind::Finishes, "");
  ASSERT_EQ(result.proof, Proof::Refuted);
  EXPECT_TRUE(result.endless);
  EXPECT_FALSE(executes_in(replayed(subject, result.script), "Root/A"));
}

TEST(Questions, ALoopSpinsUnlessItWaitsForAnAnswerOrForTime) {
  EXPECT_EQ(checked(root_of({repeating(commanding("A", "go"))}), PropertyKind::NeverSpins, "").proof, Proof::Proved);
  EXPECT_EQ(checked(timed_root_of({repeating(waiting("A", 1, 1))}), PropertyKind::NeverSpins, "").proof, Proof::Proved);
  for (const Node& node : {Node{.id = "A"}, assigning("A", x(), y())}) {
    const Case subject =
        reading_level({with(node, Condition::Repeat, operation(Op::Gt, {level_lookup(), integer(2)}))});
    const Verification result = checked(subject, PropertyKind::NeverSpins, "");
    ASSERT_EQ(result.proof, Proof::Refuted);
    EXPECT_EQ(replayed(subject, result.script).ending, Ending::Endless);
  }
}

TEST(Questions, APlanErrorIsFoundBehindALookup) {
  Case subject =
      reading_level({assigning("A", x(), operation(Op::ArrayElement, {variable("a", Type::Any), level_lookup()}))});
  subject.plan.root.variables.push_back({.name = "a", .type = Type::IntegerArray, .max_size = 2});
  EXPECT_EQ(checked(subject, PropertyKind::NoErrors, "", {{"level=0,1"}}).proof, Proof::Proved);
  for (const EnvironmentOptions& world : {EnvironmentOptions{{"level=0,2"}}, EnvironmentOptions{}}) {
    const Verification result = checked(subject, PropertyKind::NoErrors, "", world);
    ASSERT_EQ(result.proof, Proof::Refuted);
    EXPECT_EQ(result.reason, "an index out of range");
    EXPECT_EQ(replayed(subject, result.script).ending, Ending::PlanError);
  }
}

TEST(Questions, ANodeCanRunIfSomeValueBetweenThePlansConstantsLetsIt) {
  const auto between = [](Type type) {
    return reading_level({with({.id = "if-then"}, Condition::Start,
                               operation(Op::And, {operation(Op::Gt, {level_lookup(), integer(2)}),
                                                   operation(Op::Lt, {level_lookup(), integer(3)})}))},
                         type);
  };
  const Verification never = checked(between(Type::Integer), PropertyKind::CanRun, "Root/if-then");
  EXPECT_EQ(never.proof, Proof::Refuted);
  EXPECT_THAT(assumptions_text(never.environment, link(between(Type::Integer))),
              HasSubstr("lookup level = 2, 3 (from the plan)"));
  const Verification result = checked(between(Type::Real), PropertyKind::CanRun, "if-then");
  ASSERT_EQ(result.proof, Proof::Proved);
  EXPECT_TRUE(executes_in(replayed(between(Type::Real), result.script), "Root/if-then"));
}

TEST(Questions, AResultTakesItsValuesFromWhatItsCopyIsComparedWith) {
  Node ask = commanding("Ask", "ask");
  std::get<CommandBody>(ask.body).result = x();
  const Node copy =
      with(assigning("Copy", y(), x()), Condition::Start, about_node(Op::Finished, Direction::Sibling, "Ask"));
  const Case subject =
      root_of({ask, copy, with({.id = "A"}, Condition::Start, operation(Op::EqNumeric, {y(), integer(42)}))});
  const Verification result = checked(subject, PropertyKind::CanRun, "A");
  ASSERT_EQ(result.proof, Proof::Proved);
  EXPECT_THAT(writes_of(replayed(subject, result.script)), ElementsAre("y = 42"));
}

TEST(Questions, AHandleThatThePlanTestsForButIsNotGivenIsNamed) {
  const Expr failed = operation(
      Op::EqInternal, {about_node(Op::HandleOf, Direction::Sibling, "A"), literal(Value{CommandHandle::Failed})});
  const Case subject = root_of({commanding("A", "go"), with({.id = "B"}, Condition::Start, failed)});
  const Verification result = checked(subject, PropertyKind::CanRun, "B");
  EXPECT_EQ(result.proof, Proof::Refuted);
  EXPECT_THAT(assumptions_text(result.environment, link(subject)), HasSubstr("the plan also tests for COMMAND_FAILED"));
  EXPECT_EQ(checked(subject, PropertyKind::CanRun, "B", {.handles = "COMMAND_FAILED"}).proof, Proof::Proved);
}

TEST(Questions, TimeJumpsToTheDeadlinesOfThePlan) {
  const Case subject = timed_root_of({waiting("Short", 2, 0.5), waiting("Long", 60, 0.5)});
  EXPECT_EQ(checked(subject, PropertyKind::Finishes, "").proof, Proof::Proved);
  EXPECT_EQ(checked(subject, PropertyKind::Invariant, "Long.state == FINISHED -> Short.state == FINISHED").proof,
            Proof::Proved);
  const Verification result = checked(subject, PropertyKind::Invariant, "Long.state != FINISHED");
  ASSERT_EQ(result.proof, Proof::Refuted);
  EXPECT_EQ(result.script.steps.back().back().value, Value{60.0});
  EXPECT_EQ(replayed(subject, result.script).events.back().node, "Root");
}

TEST(Questions, ATimepointSetsADeadlineOrIsNamedAmongTheAssumptions) {
  Expr start = about_node(Op::Timepoint, Direction::Parent);
  start.state = NodeState::Executing;
  const Case late = root_of({with({.id = "A"}, Condition::Start, operation(Op::Gt, {start, literal(Value{3.0})}))});
  const Verification result = checked(late, PropertyKind::CanRun, "A");
  ASSERT_EQ(result.proof, Proof::Proved);
  EXPECT_TRUE(executes_in(replayed(late, result.script), "Root/A"));

  const Case sending = root_of({commanding("A", "go", {start})});
  EXPECT_THAT(assumptions_text(checked(sending, PropertyKind::NoErrors, "").environment, link(sending)),
              HasSubstr("time stays at 0"));
}

TEST(Questions, AScriptEndsBeforeAnAnswerThatItCannotName) {
  const auto finished = [](const char* id) { return about_node(Op::Finished, Direction::Sibling, id); };
  const Case subject = root_of({commanding("A", "aim", {literal(Value{Array{Type::Integer, {Value{1}}}})}),
                                with(commanding("B", "go"), Condition::Start, finished("A")),
                                with({.id = "C"}, Condition::Start, finished("B"))});
  const Verification result = checked(subject, PropertyKind::CanRun, "C");
  ASSERT_EQ(result.proof, Proof::Proved);
  EXPECT_THAT(result.obstacles, ElementsAre(HasSubstr("cannot name the arguments of aim")));
  EXPECT_EQ(replayed(subject, result.script).ending, Ending::Quiescent);
}

TEST(Questions, EveryOrderOfATieIsExplored) {
  const auto rivals = [](Integer priority) {
    return root_of({assigning("A", x(), integer(5), 1), assigning("B", x(), integer(6), priority)});
  };
  const std::string b_is_last = "Root.state == FINISHED -> x == 6";
  const Verification ordered = checked(rivals(2), PropertyKind::Invariant, b_is_last);
  EXPECT_EQ(ordered.proof, Proof::Proved);
  EXPECT_FALSE(ordered.met_tie);
  const Verification tied = checked(rivals(1), PropertyKind::Invariant, b_is_last);
  EXPECT_EQ(tied.proof, Proof::Refuted);
  EXPECT_TRUE(tied.met_tie);
  EXPECT_THAT(tied.obstacles, ElementsAre(HasSubstr("tie of priorities")));
}

TEST(Questions, EndlesslyManyStatesGiveABoundAndNoProof) {
  const Case counter = root_of({repeating(assigning("A", x(), operation(Op::Add, {x(), integer(1)})))});
  for (const PropertyKind kind : {PropertyKind::Invariant, PropertyKind::Ltl}) {
    std::size_t states_told = 0;
    const Verification result =
        checked_for(std::chrono::milliseconds(1), counter, kind, kind == PropertyKind::Ltl ? "[] x > 0" : "x > 0",
                    [&](std::size_t states, std::size_t /*depth*/) { states_told = states; });
    EXPECT_EQ(result.proof, Proof::Undecided);
    EXPECT_GT(result.depth, 0U);
    EXPECT_EQ(states_told, result.states);
    // Each macro step adds one, so a true bound is one that this many steps do not pass.
    EXPECT_LE(result.depth, result.states / 2);
  }
  EXPECT_EQ(checked(counter, PropertyKind::Ltl, "[] x < 20").proof, Proof::Refuted);
}

TEST(Questions, ABranchThatIsStuckInTheTheoryGivesNoProof) {
  const TemporaryFolder data;
  std::filesystem::create_directories(data / "oracles");
  std::filesystem::copy(source_folder() / "oracles" / "maude", data / "oracles" / "maude");
  const auto file = data / "oracles" / "maude" / "rules-plexil-6.maude";
  std::string rules = read_file(file);
  const std::size_t equation = rules.find("  eq begin(Command, N)");
  ASSERT_NE(equation, std::string::npos);
  write_file(file, rules.replace(equation, rules.find('\n', equation) - equation,
                                 "  op missing : -> Msgs . eq begin(Command, N) = missing ."));
  OracleSettings settings = theory_settings();
  settings.data_folder = data.path();
  const Case subject = reading_level({with(commanding("A", "go"), Condition::Start, level_lookup())}, Type::Boolean);
  const Verification result =
      verify_property(subject, PropertyKind::NoErrors, "", {}, choose_theory("", settings), settings);
  EXPECT_EQ(result.proof, Proof::Undecided);
  EXPECT_THAT(result.reason, HasSubstr("no equation reduces"));
}

}  // namespace
}  // namespace plexdiff::test
