// The commands `verify` and `export`, as docs/maude.md and docs/verify.md use them.
#include <gmock/gmock.h>

#include "plan/text_file.hpp"
#include "process/child.hpp"
#include "support/files.hpp"

namespace plexdiff::test {
namespace {

using testing::HasSubstr;
using testing::Not;

std::string safe_drive_file(const char* name) { return (source_folder() / "examples" / "safe-drive" / name).string(); }

Finished verify_safe_drive(const TemporaryFolder& folder, std::vector<std::string> options) {
  options.insert(options.begin(), {"verify", safe_drive_file("plan.plx"), "--out", (folder / "found.psx").string()});
  return run_plexdiff(options);
}

TEST(VerifyCommand, ProvesThatPicturesNeverExceedsTen) {
  const TemporaryFolder folder;
  const Finished proof = verify_safe_drive(folder, {"--invariant", "pictures <= 10"});
  EXPECT_EQ(proof.status, 0) << proof.err;
  EXPECT_THAT(proof.out, HasSubstr("proved: pictures <= 10"));
  EXPECT_FALSE(std::filesystem::exists(folder / "found.psx"));
}

TEST(VerifyCommand, WritesACounterexampleThatRunReproduces) {
  for (const std::string dialect : {"paper", "plexil-6.0"}) {
    const TemporaryFolder folder;
    const Finished refutation = verify_safe_drive(folder, {"--invariant", "pictures < 3", "--dialect", dialect});
    ASSERT_EQ(refutation.status, 1) << refutation.err;
    for (const std::string executive : {"reference", "maude"}) {
      const Finished replay = run_plexdiff({"run", safe_drive_file("plan.plx"), (folder / "found.psx").string(),
                                            "--dialect", dialect, "--executive", executive});
      EXPECT_EQ(replay.status, 0) << replay.err;
      EXPECT_THAT(replay.out, HasSubstr("pictures = 3"));
      EXPECT_THAT(replay.out, Not(HasSubstr("pictures = 4")));
    }
  }
}

TEST(VerifyCommand, SaysHowACounterexampleToAFormulaGoesOn) {
  const TemporaryFolder folder;
  const Finished refutation = verify_safe_drive(folder, {"--ltl", "<> pictures == 10"});
  EXPECT_EQ(refutation.status, 1) << refutation.err;
  EXPECT_THAT(refutation.out, HasSubstr("forever"));
  EXPECT_THAT(read_file(folder / "found.psx"), HasSubstr("WheelStuck"));
}

TEST(VerifyCommand, AnswersTheUsualQuestionsAndSaysWhatItAssumes) {
  const TemporaryFolder folder;
  for (const std::string question : {"--finishes", "--never-spins", "--no-errors", "--can-run=Counter"}) {
    const Finished proof = verify_safe_drive(folder, {question});
    EXPECT_EQ(proof.status, 0) << question << proof.err;
    EXPECT_THAT(proof.out, testing::ContainsRegex("^proved: .* \\([1-9][0-9]* states"));
    EXPECT_THAT(proof.out, HasSubstr("lookup WheelStuck = false, true (from the plan)"));
  }
}

TEST(VerifyCommand, ShowsACounterexampleInTheViewer) {
  const TemporaryFolder folder;
  const Finished refutation =
      verify_safe_drive(folder, {"--finishes", "--late-answers", "--html", (folder / "run.html").string()});
  EXPECT_EQ(refutation.status, 1) << refutation.err;
  EXPECT_THAT(read_file(folder / "run.html"), HasSubstr("OneMeter"));
}

TEST(VerifyCommand, CallsABoundNoProof) {
  const TemporaryFolder folder;
  const Finished bound = verify_safe_drive(folder, {"--invariant", "pictures <= 10", "--timeout", "1ms"});
  EXPECT_EQ(bound.status, 125) << bound.err;
  EXPECT_THAT(bound.out, testing::StartsWith("undecided: the time ran out"));
  EXPECT_THAT(bound.out, HasSubstr("this is no proof"));
}

TEST(VerifyCommand, RefusesBadUsage) {
  const TemporaryFolder folder;
  EXPECT_EQ(verify_safe_drive(folder, {}).status, 2);
  EXPECT_EQ(verify_safe_drive(folder, {"--invariant", "true", "--ltl", "true"}).status, 2);
  const Finished misspelt = verify_safe_drive(folder, {"--invariant", "picture < 3"});
  EXPECT_EQ(misspelt.status, 2);
  EXPECT_THAT(misspelt.err, HasSubstr("no variable picture"));
}

TEST(ExportCommand, WritesTheSameModulesToAFileAndToStandardOutput) {
  const TemporaryFolder folder;
  std::vector<std::string> command{"export", safe_drive_file("plan.plx"), safe_drive_file("script.psx")};
  const Finished printed = run_plexdiff(command);
  EXPECT_THAT(printed.out, HasSubstr("mod PLAN-VERIFY is"));
  command.insert(command.end(), {"--out", (folder / "plan.maude").string()});
  EXPECT_EQ(run_plexdiff(command).status, 0);
  EXPECT_EQ(read_file(folder / "plan.maude"), printed.out);
}

TEST(InstalledTheory, IsFoundBesideTheProgram) {
  const TemporaryFolder temporary;
  const auto prefix = std::filesystem::canonical(temporary.path()) / "a prefix";
  const auto theory = prefix / "share" / "plexdiff" / "oracles" / "maude";
  std::filesystem::create_directories(prefix / "bin");
  std::filesystem::create_directories(theory);
  std::filesystem::copy(program(), prefix / "bin" / "plexdiff");
  std::filesystem::copy(source_folder() / "oracles" / "maude", theory);
  const auto installed = [&](std::vector<std::string> arguments) {
    return run_child({prefix / "bin" / "plexdiff", std::move(arguments)}, {std::chrono::seconds(120)});
  };
  EXPECT_THAT(installed({"export", safe_drive_file("plan.plx")}).out, HasSubstr((theory / "plexil.maude").string()));
  const ChildResult comparison =
      installed({"compare", safe_drive_file("plan.plx"), safe_drive_file("script.psx"), "--executive", "maude"});
  EXPECT_TRUE(comparison.succeeded()) << comparison.out << comparison.err;
}

}  // namespace
}  // namespace plexdiff::test
