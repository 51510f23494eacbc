// The adapter without PLEXIL-V: stand-ins replay what its translators and its semantics printed for our own plans.
//
// With PLEXDIFF_PLEXIL_V set, the recordings are checked against that checkout. With PLEXDIFF_RECORD too, they are
// renewed.
#include <cstdlib>

#include <gmock/gmock.h>

#include "plan/case_files.hpp"
#include "plan/shell_word.hpp"
#include "plan/text_file.hpp"
#include "plexil_v/capabilities.hpp"
#include "plexil_v/output.hpp"
#include "plexil_v/plexil_v_oracle.hpp"
#include "process/programs.hpp"
#include "process/scratch.hpp"
#include "semantics/execution.hpp"
#include "support/files.hpp"
#include "support/plans.hpp"
#include "trace/difference.hpp"
#include "trace/text.hpp"

namespace plexdiff::test {
namespace {

using testing::HasSubstr;

/// The cases that have recordings, by name.
std::map<std::string, Case> recorded_cases() {
  std::map<std::string, Case> cases;
  const Node send = commanding("Send_it", "go", {x(), literal(Value{0.5}), literal(Value{std::string("a b")})});
  cases["command"] = root_of({assigning("Set", x(), integer(5)),
                              with(send, Condition::Start, about_node(Op::Finished, Direction::Sibling, "Set"))});
  ScriptEvent answer = acknowledging("go");
  answer.subject.arguments = {Value{5}, Value{0.5}, Value{std::string("a b")}};
  cases["command"].script.steps = {{}, {answer}, {}};
  cases["failures"] = root_of({with({.id = "Pre"}, Condition::Pre, boolean(false)),
                               with({.id = "Post"}, Condition::Post, boolean(false)),
                               with({.id = "Skip"}, Condition::Skip, boolean(true))});
  cases["negation"] =
      root_of({with({.id = "A"}, Condition::Start, operation(Op::Le, {integer(0), operation(Op::Sub, {integer(1)})}))});
  return cases;
}

std::filesystem::path recording(const std::string& name, const std::string& program) {
  return source_folder() / "tests" / "plexil_v" / "recorded" / (name + "." + program + ".txt");
}

OracleSettings patient_settings() { return {.timeout = std::chrono::seconds(60)}; }

OracleRun run_in(const std::filesystem::path& checkout, const Case& subject) {
  return make_plexil_v_oracle(checkout, patient_settings())->run({subject, link(subject), case_files(subject)});
}

std::optional<Difference> difference_from_reference(const Case& subject, const Trace& trace) {
  return compare_traces(execute(link(subject), subject.script, make_semantics("plexil-6.0")), trace).difference;
}

class RecordedPlexilV : public testing::Test {
 protected:
  // NOLINTBEGIN(concurrency-mt-unsafe): these tests have one thread.
  void SetUp() override {
    std::filesystem::create_directories(checkout / "bin");
    std::filesystem::create_directories(checkout / "semantics" / "src");
    write_file(checkout / "semantics" / "src" / "plexil-v.maude", "");
    setenv("PATH", ((checkout / "bin").string() + ":" + path).c_str(), 1);
  }
  void TearDown() override { setenv("PATH", path.c_str(), 1); }
  // NOLINTEND(concurrency-mt-unsafe)

  void stand_in(const std::string& program, const std::string& commands) const {
    write_file(checkout / "bin" / program, "#!/bin/sh\n" + commands + "\n");
    std::filesystem::permissions(checkout / "bin" / program, std::filesystem::perms::owner_all);
  }

  void stand_in_for(const std::string& name) const {
    for (const std::string translator : {"plx2maude", "psx2maude"}) {
      stand_in(translator, "test -s \"$1\" && cat " + shell_word(recording(name, translator).string()));
    }
    stand_in("maude",
             "while read -r line; do case $line in\n"
             "'rewrite in PLEXDIFF-CASE '*) cat " +
                 shell_word(recording(name, "maude").string()) +
                 ";;\n"
                 "'parse in '*) echo \"Qid: 'end-of-reply\";;\n"
                 "esac; done");
  }

  [[nodiscard]] OracleRun replay(const std::string& name) const {
    stand_in_for(name);
    return run_in(checkout.path(), recorded_cases().at(name));
  }

  TemporaryFolder checkout;
  std::string path = setting("PATH").value_or("");
};

TEST_F(RecordedPlexilV, ShowsACommandWithItsArgumentsAndItsNodesOwnId) {
  const OracleRun run = replay("command");
  ASSERT_EQ(run.status, RunStatus::Completed) << run.message;
  EXPECT_FALSE(difference_from_reference(recorded_cases().at("command"), run.trace)) << to_text(run.trace);
  const auto command = std::ranges::find(run.trace.events, EventKind::Command, &Event::kind);
  ASSERT_NE(command, run.trace.events.end());
  EXPECT_EQ(command->node, "Root/Send_it");
  EXPECT_THAT(command->text, HasSubstr("5, 0.5, a b"));
}

TEST_F(RecordedPlexilV, ShowsOutcomesAndFailureTypes) {
  const OracleRun run = replay("failures");
  ASSERT_EQ(run.status, RunStatus::Completed) << run.message;
  EXPECT_FALSE(difference_from_reference(recorded_cases().at("failures"), run.trace)) << to_text(run.trace);
  EXPECT_THAT(run.trace.events, testing::Contains(testing::Field(&Event::failure, FailureType::PostCondition)));
  EXPECT_THAT(run.trace.events, testing::Contains(testing::Field(&Event::outcome, Outcome::Skipped)));
}

TEST_F(RecordedPlexilV, DisagreesWhereItLosesANegation) {
  const OracleRun run = replay("negation");
  ASSERT_EQ(run.status, RunStatus::Completed) << run.message;
  const Difference difference =
      difference_from_reference(recorded_cases().at("negation"), run.trace).value_or(Difference{});
  ASSERT_EQ(difference.actual.size(), 1U);
  EXPECT_EQ(difference.actual[0].node, "Root/A");
  EXPECT_EQ(difference.actual[0].to, NodeState::Executing);
}

TEST_F(RecordedPlexilV, ATranslationThatFailsIsNoRun) {
  stand_in_for("failures");
  for (const char* output :
       {"exit 1", "echo 'mod P is eq p = (Error: no) . endm'", "echo 'mod P is eq p = f( . endm'"}) {
    stand_in("plx2maude", output);
    const OracleRun run = run_in(checkout.path(), recorded_cases().at("failures"));
    EXPECT_EQ(run.status, RunStatus::Unsupported) << output;
    EXPECT_EQ(run.message, "plx2maude cannot translate the case");
  }
}

TEST_F(RecordedPlexilV, AFolderWithoutTheSemanticsIsRefused) {
  EXPECT_THROW(make_plexil_v_oracle(checkout / "bin", patient_settings()), CannotStart);
  EXPECT_THROW(make_plexil_v_oracle("", patient_settings()), InputError);
}

TEST(PlexilVOutput, ThatIsCutOffOrComesWithAWarningIsNoWholeRun) {
  const Program program = link(recorded_cases().at("failures"));
  const std::string whole = read_file(recording("failures", "maude"));
  const std::string part = whole.substr(0, whole.find("result "));
  EXPECT_EQ(read_plexil_v_run({ChildEnd::Replied, 0, whole}, program).status, RunStatus::Completed);
  EXPECT_EQ(read_plexil_v_run({ChildEnd::Replied, 0, part}, program).status, RunStatus::Unsupported);
  EXPECT_EQ(read_plexil_v_run({ChildEnd::TimedOut, 0, part}, program).status, RunStatus::TimedOut);
  EXPECT_EQ(read_plexil_v_run({ChildEnd::Replied, 0, whole, "Warning: no parse"}, program).status,
            RunStatus::Unsupported);
  EXPECT_EQ(read_plexil_v_run({ChildEnd::Replied, 0, whole}, link(root_of({}))).status, RunStatus::Unsupported);
}

TEST(PlexilVCapabilities, KeepBackWhatItLacksOrWouldPasteIntoAModule) {
  const auto obstacle = [](const Case& subject) { return plexil_v_obstacle(subject, link(subject)); };
  EXPECT_THAT(obstacle(root_of({assigning("A", x(), y(), 1)})), HasSubstr("priorities"));
  EXPECT_THAT(obstacle(root_of({{.id = "a_b"}, {.id = "a-b"}})), HasSubstr("differ only in _ and -"));
  EXPECT_THAT(obstacle(root_of({commanding("A", "go", {literal(Value{std::string("\") .")})})})), HasSubstr("quotes"));
}

TEST(LivePlexilV, PrintsWhatWasRecorded) {
  const std::optional<std::string> checkout = setting("PLEXDIFF_PLEXIL_V");
  if (!checkout) {
    GTEST_SKIP() << "PLEXDIFF_PLEXIL_V is not set";
  }
  for (const auto& [name, subject] : recorded_cases()) {
    const std::string log = run_in(*checkout, subject).log;
    std::map<std::string, std::string> printed{{"maude", log.substr(0, log.rfind("Qid: "))}};
    ScratchFolder folder;
    folder.fill(case_files(subject));
    for (const auto& [translator, file] : {std::pair<std::string, std::string>("plx2maude", plan_file_name),
                                           {"psx2maude", std::string(script_file_name)}}) {
      const auto program =
          find_program(*checkout + "/bin/" + translator).value_or(find_program(translator).value_or(translator));
      printed[translator] = run_child({program, {file}, folder.path()}, {patient_settings().timeout}).out;
    }
    for (const auto& [program, text] : printed) {
      if (setting("PLEXDIFF_RECORD")) {
        write_file(recording(name, program), text);
      }
      EXPECT_EQ(text, read_file(recording(name, program))) << name << " " << program;
    }
  }
}

}  // namespace
}  // namespace plexdiff::test
