// Proofs, counterexamples that replay, and the reading of properties and sets.
#include "maude/verification.hpp"

#include "maude/modules.hpp"
#include "plan/text_file.hpp"
#include "plans.hpp"

namespace plexdiff::test {
namespace {

using testing::HasSubstr;
using testing::ThrowsMessage;

/// A waits until `level` is above 2, and copies it into x.
Case level_copier() {
  const Expr level = lookup(Op::LookupOnChange, "level");
  Case subject = root_of({with(assigning("A", x(), level), Condition::Start, operation(Op::Gt, {level, integer(2)}))});
  subject.plan.lookups = {{"level", Parameter{Type::Integer}}};
  return subject;
}

TEST(Verification, PicturesNeverExceedsTen) {
  for (const std::string dialect : {"paper", "plexil-6.0"}) {
    const Verification result = checked(safe_drive(), PropertyKind::Invariant, "pictures <= 10", {}, dialect);
    EXPECT_EQ(result.proof, Proof::Proved);
    EXPECT_GT(result.states, 30U);
  }
}

TEST(Verification, AFalseInvariantGivesAScriptThatReachesIt) {
  for (const std::string dialect : {"paper", "plexil-6.0"}) {
    const Verification result = checked(safe_drive(), PropertyKind::Invariant, "pictures < 3", {}, dialect);
    ASSERT_EQ(result.proof, Proof::Refuted);
    const Trace trace = replayed(safe_drive(), result.script, dialect);
    EXPECT_EQ(trace.ending, Ending::Quiescent);
    EXPECT_EQ(writes_of(trace).back(), "pictures = 3");
  }
}

TEST(Verification, LivenessHoldsOnlyIfCommandsAreAnswered) {
  const std::string finishes = "<> SafeDrive.state == FINISHED";
  EXPECT_EQ(checked(safe_drive(), PropertyKind::Ltl, finishes, {.lookups = {"WheelStuck=false"}}).proof, Proof::Proved);
  const Verification result =
      checked(safe_drive(), PropertyKind::Ltl, finishes, {.lookups = {"WheelStuck=false"}, .late_answers = true});
  ASSERT_EQ(result.proof, Proof::Refuted);
  EXPECT_GT(result.loop_steps, 0U);
  const Trace trace = replayed(safe_drive(), result.script);
  EXPECT_EQ(trace.ending, Ending::Quiescent);
  EXPECT_NE(trace.events.back().node, "SafeDrive");
}

TEST(Verification, TriesEveryValueOfASetAndNoOther) {
  EXPECT_EQ(checked(level_copier(), PropertyKind::Invariant, "x != 4", {{"level=1,3,UNKNOWN,5"}}).proof, Proof::Proved);
  const Verification result = checked(level_copier(), PropertyKind::Invariant, "x != 4", {{"level=1,3,4,5"}});
  ASSERT_EQ(result.proof, Proof::Refuted);
  EXPECT_EQ(writes_of(replayed(level_copier(), result.script)).back(), "x = 4");
}

TEST(Verification, APropertyBeginsWithTheInitialLookupsAndUnknownDoesNotSatisfyIt) {
  EXPECT_EQ(checked(level_copier(), PropertyKind::Ltl, "Lookup(level) > 0", {{"level=1,3"}}).proof, Proof::Proved);
  EXPECT_EQ(checked(level_copier(), PropertyKind::Invariant, "Lookup(level) > 0", {{"level=1,UNKNOWN"}}).proof,
            Proof::Refuted);
}

TEST(Verification, KnowsEveryConnective) {
  const EnvironmentOptions world{{"level=1,3"}};
  for (const char* holds : {"x == 1 W x == 3", "[] (A.state == FINISHED -> [] Root.x == 3)", "false R x <= 3",
                            "([] x == 1) <-> !<> x == 3", "(<> x == 3) || [] (x == 1 && max(x, y) == 2)"}) {
    EXPECT_EQ(checked(level_copier(), PropertyKind::Ltl, holds, world).proof, Proof::Proved) << holds;
  }
  EXPECT_EQ(checked(level_copier(), PropertyKind::Ltl, "x == 1 U x == 3", world).proof, Proof::Refuted);
}

TEST(Verification, DrawsResultsAndHandles) {
  Node ask = commanding("A", "ask");
  std::get<CommandBody>(ask.body).result = x();
  const Case subject = root_of({ask});
  const Verification result = checked(subject, PropertyKind::Invariant,
                                      "!(x == 8 && A.state == FINISHED && A.command_handle == COMMAND_FAILED)",
                                      {.results = {"ask=7,8"}, .handles = "COMMAND_SUCCESS,COMMAND_FAILED"});
  ASSERT_EQ(result.proof, Proof::Refuted);
  EXPECT_EQ(result.script.steps.at(0).at(0).value, Value{8});
  EXPECT_EQ(result.script.steps.at(0).at(1).value, Value{CommandHandle::Failed});
  EXPECT_THAT([&] { checked(subject, PropertyKind::Invariant, "true", {.given_values_only = true}); },
              ThrowsMessage<InputError>(HasSubstr("--result 'ask=")));
}

TEST(Verification, NothingIsProvedOfAPlanThatOverflows) {
  const Case subject = root_of({assigning("A", x(), operation(Op::Add, {integer(INT32_MAX), x()}))});
  for (const PropertyKind kind : {PropertyKind::Invariant, PropertyKind::Ltl}) {
    const Verification result = checked(subject, kind, "true");
    EXPECT_EQ(result.proof, Proof::Halts);
    EXPECT_EQ(result.reason, "integer overflow");
  }
}

TEST(Verification, RefusesBadProperties) {
  const std::vector<std::pair<std::string, std::string>> faults{{"z < 1", "no variable z"},
                                                                {"B.state == FINISHED", "no node B"},
                                                                {"x <", "column 4: expected a name, found the end"},
                                                                {"x", "expected a Boolean"},
                                                                {"x == \"one", "quote is not closed"},
                                                                {"x == true", "no '==' for (Integer, Boolean)"},
                                                                {"A.state == SUCCESS", "no '=='"},
                                                                {"x < 9999999999", "does not fit"},
                                                                {"[] x < 1", "use --ltl"},
                                                                {"Lookup(other) == 1", "--lookup 'other="},
                                                                {std::string(5000, '('), "at most 500"}};
  for (const auto& fault : faults) {
    EXPECT_THAT(
        [&] {
          checked(level_copier(), PropertyKind::Invariant, fault.first,
                  {.lookups = {"level=1"}, .given_values_only = true});
        },
        ThrowsMessage<InputError>(HasSubstr(fault.second)));
  }
}

TEST(Verification, RefusesBadSets) {
  const std::vector<std::pair<EnvironmentOptions, std::string>> faults{
      {{.given_values_only = true}, "no values are given for the lookup level"},
      {{{"level="}}, "expected a value"},
      {{{"level=1.5"}}, "1.5 is not of the type"},
      {{{"level=1", "level=2"}}, "a set already"},
      {{{"level=1", "levle=2"}}, "does not read it"},
      {{.lookups = {"level=1"}, .handles = "true"}, "not a command handle"}};
  for (const auto& fault : faults) {
    EXPECT_THAT([&] { checked(level_copier(), PropertyKind::Invariant, "true", fault.first); },
                ThrowsMessage<InputError>(HasSubstr(fault.second)));
  }
}

TEST(Export, RunsInMaudeAsItsHeaderSays) {
  const TemporaryFolder folder;
  std::filesystem::create_directories(folder / "with blanks" / "oracles");
  std::filesystem::copy(source_folder() / "oracles" / "maude", folder / "with blanks" / "oracles" / "maude");
  const Theory theory = choose_theory("paper", {.data_folder = folder / "with blanks"});
  const Case subject = safe_drive();
  const Program program = link_for_theory(subject, theory);
  const std::string text = exported_file(program, subject.script, read_environment({}, subject.plan, program), theory);
  write_file(folder / "plan.maude", text);
  std::string commands;
  for (const std::string_view line : whole_lines(text)) {
    commands += line.starts_with("---   ") ? std::string(line.substr(3)) + "\n" : "";
  }
  const ChildResult result =
      run_child(maude_invocation(folder.path(), {"plan.maude"}), {std::chrono::seconds(60)}, commands);
  EXPECT_EQ(result.err, "");
  EXPECT_THAT(result.out, HasSubstr("assign('SafeDrive/Loop/Counter, 'SafeDrive.pictures, int(10))"));
  EXPECT_THAT(result.out, HasSubstr("No solution."));
  EXPECT_THAT(result.out, HasSubstr("result Bool: true"));
}

}  // namespace
}  // namespace plexdiff::test
