// The README's first command, with the tested program in place of its installing and building.
#include <algorithm>

#include "nightly/night.hpp"
#include "process/programs.hpp"

namespace plexdiff::test {
namespace {

class Quickstart : public Night {
 protected:
  Finished run_with_program(const std::string& script, const std::string& compile = "echo compiling") {
    std::filesystem::create_directories(folder / "scripts");
    std::filesystem::create_directories(folder / "build");
    std::filesystem::copy_file(source_folder() / "quickstart", folder / "quickstart");
    write_program("scripts/install-packages", "true");
    write_program("scripts/common.sh", "heading() { echo \"$*\"; }\ncompile() { " + compile + "; }");
    write_program("build/plexdiff", script);
    return run_shell("env -u PLEXDIFF_TESTEXEC -u PLEXIL_HOME ./quickstart");
  }
};

TEST_F(Quickstart, ShowsAPlanAndSucceedsThoughThatIsAFinding) {
  if (find_program("TestExec")) {
    GTEST_SKIP() << "a TestExec on PATH would take the place of the Maude executive";
  }
  const Finished result = run_with_program(R"(exec plexdiff "$@")");
  EXPECT_EQ(result.status, 0) << result.err;
  EXPECT_THAT(result.out, testing::HasSubstr("NASA's executive is NOT tested here"));
  EXPECT_THAT(result.out, testing::HasSubstr("// plan.plx"));
  EXPECT_THAT(result.out, testing::HasSubstr("repeated when its RepeatCondition is Unknown"));
  EXPECT_THAT(result.out, testing::HasSubstr("To step through it, open"));
  EXPECT_THAT(result.out + result.err, testing::Not(testing::HasSubstr("compiling")));
  EXPECT_LE(std::ranges::count(result.out + result.err, '\n'), 50);
}

TEST_F(Quickstart, ShowsTheEndOfTheLogIfTheBuildFails) {
  const Finished result = run_with_program("true", "echo no compiler; false");
  EXPECT_EQ(result.status, 2);
  EXPECT_THAT(result.err, testing::AllOf(testing::HasSubstr("no compiler"), testing::HasSubstr("quickstart.log")));
}

TEST_F(Quickstart, FailsIfACampaignCannotRun) { EXPECT_EQ(run_with_program("exit 2").status, 2); }

}  // namespace
}  // namespace plexdiff::test
