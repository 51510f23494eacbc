// Exit statuses: 0 needs evidence, and a fault of the set-up is no finding.
#include <csignal>

#include <fmt/format.h>

#include "nightly/night.hpp"
#include "plan/text_file.hpp"
#include "process/programs.hpp"

namespace plexdiff::test {
namespace {

using testing::HasSubstr;

TEST_F(Night, CampaignThatIsEndedAfterManyCasesIsNoPass) {
  for (const int number : {SIGINT, SIGTERM}) {
    const std::string name = std::to_string(number);
    const pid_t process =
        start({"fuzz", "--executive", "reference", "--nodes", "3", "--time", "1h", "--jobs", "1", "--out", name});
    EXPECT_TRUE(eventually(
        [&] { return std::filesystem::exists(folder / name / "summary.json") && summary_of(name).cases > 0; }));
    kill(process, number);
    const Finished result = finish(process);
    EXPECT_EQ(result.status, 125);
    EXPECT_THAT(result.out, HasSubstr("No verdict"));
    EXPECT_EQ(run({"report", name, "--print-only"}).status, 125);
  }
}

TEST_F(Night, MessageOfAKnownFaultExcusesNoStandIn) {
  write_program("TestExec", "echo 'Node is inactive.' >&2; kill -ABRT $$");
  const Finished result = run({"fuzz", "--executive", "./TestExec", "--dialect", "plexil-6.0", "--cases", "2", "--seed",
                               "1", "--nodes", "3", "--no-shrink", "--out", "night"});
  EXPECT_EQ(result.status, 1);
  EXPECT_THAT(result.out, HasSubstr("; 0 of "));
}

TEST_F(Night, TooLittleComparedIsNoPass) {
  write_program("executive", "echo stack is full >&2; exit 3");
  write_file(folder / "known.toml",
             "version = 1\n[[expectation]]\nname = 'stack'\nverdict = 'crash'\nmessage = 'stack'");
  const Words terms{"--executive", "command:./executive", "--expect", "known.toml"};
  const Finished campaign = run(Words{"fuzz", "--seed", "1", "--cases", "3", "--nodes", "3", "--out", "night"} + terms);
  EXPECT_EQ(campaign.status, 125);
  EXPECT_THAT(campaign.out, AllOf(HasSubstr("No case was compared"), HasSubstr("matched by text alone")));
  EXPECT_THAT(read_file(folder / "night/junit.xml"), HasSubstr("<error"));
  write_skipping_plan();
  ASSERT_EQ(run({"corpus", "add", "plan.plx", "--corpus", "corpus"}).status, 0);
  EXPECT_EQ(run(Words{"corpus", "check", "--corpus", "corpus"} + terms).status, 125);
  EXPECT_EQ(run(Words{"fuzz", "--min-compared", "101", "--out", "other"} + terms).status, 2);
}

TEST_F(Night, TimeLimitEndsARunThatHangs) {
  write_program("TestExec", "sleep 600");
  const Finished result = run({"fuzz", "--executive", "./TestExec", "--dialect", "plexil-6.0", "--expect", "none",
                               "--timeout", "10m", "--time", "1s", "--nodes", "2", "--out", "night"});
  EXPECT_EQ(result.status, 125) << result.err;
  EXPECT_EQ(summary_of("night").status, CampaignStatus::Complete);
}

class SharedBuild : public Night {
 protected:
  void SetUp() override {
    if (!find_program("cc")) {
      GTEST_SKIP() << "there is no C compiler";
    }
    write_skipping_plan();
    write_file(folder / "main.c", "void work(void); int main(void) { work(); }");
    build_library("fall_over");
    ASSERT_EQ(run_shell("cc main.c -Llib -lwork -o TestExec").status, 0);
  }

  /// It crashes in a function of that name.
  void build_library(const std::string& function) {
    write_file(folder / "work.c",
               fmt::format("void {0}(void) {{ *(volatile int*)0 = 1; }} void work(void) {{ {0}(); }}", function));
    ASSERT_EQ(run_shell("mkdir -p lib && cc -shared -fPIC work.c -o lib/libwork.so").status, 0);
  }

  Finished run_with_library(const std::string& arguments) {
    return run_shell("LD_LIBRARY_PATH=lib plexdiff " + arguments +
                     " --executive ./TestExec --dialect plexil-6.0 --expect none");
  }
};

TEST_F(SharedBuild, ThatCannotLoadItsLibrariesIsNoFinding) {
  for (const char* executive : {"testexec:./TestExec", "command:./TestExec"}) {
    const Finished result = run({"compare", "plan.plx", "--executive", executive});
    EXPECT_EQ(result.status, 2);
    EXPECT_THAT(result.err, HasSubstr("libwork.so"));
  }
  EXPECT_THAT(run_with_library("compare plan.plx").out, HasSubstr("SIGSEGV"));
  write_program("plexiltest", "exit 1");
  EXPECT_THAT(run({"compare", "plan.plx", "--executive", "./plexiltest"}).err, HasSubstr("Name TestExec itself"));
}

TEST_F(SharedBuild, IsAnotherBuildWithAnotherLibrary) {
  const std::string campaign = "fuzz --seed 1 --cases 1 --nodes 1 --no-shrink --resume --out night";
  ASSERT_EQ(run_with_library(campaign).status, 1);
  const FindingRecord record = summary_of("night").findings.at(0).record;
  build_library("give_up");
  EXPECT_THAT(run_with_library(campaign).err, HasSubstr("differs in its executive"));
  if (!find_program("gdb")) {
    GTEST_SKIP() << "without gdb there is no stack";
  }
  EXPECT_THAT(record.stack, testing::Contains("fall_over"));
  EXPECT_THAT(read_file(folder / "night/index.html"), HasSubstr("fall_over"));
  EXPECT_EQ(run_with_library("replay --bisect night/findings/" + record.id).status, 125);
}

}  // namespace
}  // namespace plexdiff::test
