// `suite`: a regression folder at once.
#include <gmock/gmock.h>

#include "plan/text_file.hpp"
#include "plan/write.hpp"
#include "support/files.hpp"
#include "support/plans.hpp"

namespace plexdiff::test {
namespace {

using testing::ContainsRegex;
using testing::HasSubstr;

class RegressionFolder : public testing::Test {
 protected:
  void SetUp() override {
    for (const char* name : {"plans/parser-tests", "scripts", "valid"}) {
      std::filesystem::create_directories(folder / name);
    }
    add_plan("Drive", commanding("Drive", "drive"));
    add_plan("Count", root_of({assigning("A", x(), y()), with(commanding("B", "report"), Condition::Start,
                                                              about_node(Op::Finished, Direction::Sibling, "A"))})
                          .plan.root);
    add_plan("Top", {.id = "Top", .body = LibraryCallBody{"Lib", {{"p", integer(1)}}}});
    add_plan("Lib", {.id = "Lib", .variables = {{"p", Type::Integer, Access::In}}});
    add_plan("parser-tests/Undeclared", assigning("Root", x(), y()));
    add_script("Drive", acknowledging("drive"));
    add_script("stuck_wheel", acknowledging("drive", CommandHandle::Failed));
    write_file(folder / "scripts/reported.psx", write_script({.steps = {{}, {acknowledging("report")}}}));
    write_file(folder / "valid/RUN_Drive_stuck_wheel-script.valid", "");
  }

  void add_plan(const std::string& name, const Node& root) const {
    write_file(folder / "plans" / (name + ".plx"), write_plan({.root = root}));
  }
  void add_script(const std::string& name, const ScriptEvent& event) const {
    write_file(folder / "scripts" / (name + ".psx"), write_script({.steps = {{event}}}));
  }
  [[nodiscard]] Finished run(const std::string& executive, const std::vector<std::string>& more = {}) const {
    std::vector<std::string> arguments{"suite",     folder.path(),          "--executive", executive,
                                       "--against", "reference:plexil-6.0", "--junit",     folder / "junit.xml"};
    arguments.insert(arguments.end(), more.begin(), more.end());
    return run_plexdiff(arguments);
  }

  TemporaryFolder folder;
};

TEST_F(RegressionFolder, PairsByNameByRecordAndByContent) {
  const Finished result = run("reference:plexil-6.0");
  EXPECT_EQ(result.status, 0) << result.out << result.err;
  for (const char* row :
       {"\nDrive +agree", "\nDrive\\+stuck_wheel +agree", "\nCount +agree", "\nCount\\+reported +agree", "\nTop +agree",
        "\nLib +not-run", "\nparser-tests/Undeclared +refused"}) {
    EXPECT_THAT(result.out, ContainsRegex(row));
  }
  EXPECT_THAT(result.out, HasSubstr("7 cases: 5 agree, 1 refused, 1 not-run"));
}

TEST_F(RegressionFolder, ADifferenceFailsItsRowAndTheRun) {
  const Finished result = run("reference:plexil-6.1");
  EXPECT_EQ(result.status, 1);
  EXPECT_THAT(result.out, ContainsRegex("\nCount +new"));
  EXPECT_THAT(result.out, ContainsRegex("\nDrive +agree"));
  EXPECT_THAT(read_file(folder / "junit.xml"), HasSubstr("<failure"));
}

TEST_F(RegressionFolder, ABrokenCaseIsNoPassUnlessTheFoldersDriverLeavesItOut) {
  add_script("Top", acknowledging("never-sent"));
  EXPECT_EQ(run("reference:plexil-6.0").status, 2);
  EXPECT_THAT(read_file(folder / "junit.xml"), HasSubstr("<error"));
  write_file(folder / "run-tests", "TESTS='Count Drive'\n");
  EXPECT_EQ(run("reference:plexil-6.0").status, 0);
  add_plan("parser-tests/Valid", {.id = "Root"});
  EXPECT_THAT(run("reference:plexil-6.0").out, ContainsRegex("Valid +new +0 +the executive does not refuse it"));
}

TEST_F(RegressionFolder, AFileMayListThePairs) {
  write_file(folder / "pairs", "# mine\nplans/Drive.plx scripts/stuck_wheel.psx\nplans/Top.plx\n");
  EXPECT_THAT(run("reference:plexil-6.0", {"--pairs", folder / "pairs"}).out, HasSubstr("2 cases: 2 agree"));
  write_file(folder / "pairs", "\na b c\n");
  EXPECT_THAT(run("reference:plexil-6.0", {"--pairs", folder / "pairs"}).err, HasSubstr("pairs:2:"));
}

}  // namespace
}  // namespace plexdiff::test
