// Real executives, which PLEXDIFF_TESTEXEC and PLEXDIFF_PLEXIL_V name.
#include <gmock/gmock.h>
#include <nlohmann/json.hpp>

#include "store/summary.hpp"
#include "support/files.hpp"

namespace plexdiff::test {
namespace {

class LiveTestExec : public testing::Test {
 protected:
  void SetUp() override {
    if (!setting("PLEXDIFF_TESTEXEC")) {
      GTEST_SKIP() << "PLEXDIFF_TESTEXEC is not set";
    }
  }

  static Finished run_with_it(std::vector<std::string> arguments) {
    arguments.insert(arguments.end(), {"--executive", "testexec:" + setting("PLEXDIFF_TESTEXEC").value_or("")});
    return run_plexdiff(arguments);
  }

  TemporaryFolder folder;
};

TEST_F(LiveTestExec, ShowsTheDeviationsThatShipForIt) {
  const Finished probe = run_with_it({"probe", "--format", "json"});
  ASSERT_EQ(probe.status, 0) << probe.out << probe.err;
  const auto report = nlohmann::json::parse(probe.out);
  EXPECT_GT(report.at("deviations").size(), 40U);
  EXPECT_EQ(report.at("absent"), nlohmann::json::array());
}

TEST_F(LiveTestExec, PassesTheCorpusButForWhatIsKnown) {
  const Finished check = run_with_it({"corpus", "check"});
  EXPECT_EQ(check.status, 0) << check.out << check.err;
}

TEST_F(LiveTestExec, GivesNoNewFinding) {
  const Finished campaign =
      run_with_it({"fuzz", "--seed", "1", "--cases", "500", "--nodes", "30", "--no-shrink", "--out", folder / "night"});
  EXPECT_EQ(campaign.status, 0) << campaign.out << campaign.err;
  EXPECT_GT(load_summary(folder / "night").verdicts[Verdict::Agree], 200U);
}

TEST_F(LiveTestExec, GivesASmallFindingWithoutItsExpectations) {
  const Finished campaign = run_with_it(
      {"fuzz", "--seed", "1", "--nodes", "10", "--stop-after", "1", "--expect", "none", "--out", folder / "night"});
  ASSERT_EQ(campaign.status, 1) << campaign.err;
  const FindingRecord record = load_summary(folder / "night").findings.at(0).record;
  EXPECT_LE(record.nodes, 4U);
  EXPECT_EQ(run_plexdiff({"replay", finding_folder(folder / "night", record.id)}).status, 1);
}

TEST_F(LiveTestExec, ReplaysACounterexampleOfVerify) {
  const std::string plan = source_folder() / "examples" / "safe-drive" / "plan.plx";
  ASSERT_EQ(run_plexdiff({"verify", plan, "--invariant", "pictures < 3", "--out", folder / "found.psx"}).status, 1);
  const Finished replay = run_with_it({"run", plan, folder / "found.psx"});
  EXPECT_EQ(replay.status, 0) << replay.err;
  EXPECT_THAT(replay.out, testing::HasSubstr("pictures = 3"));
}

TEST(LivePlexilV, AgreesOnSomeCasesAndNeverOnOneThatItCannotTranslate) {
  const std::optional<std::string> checkout = setting("PLEXDIFF_PLEXIL_V");
  if (!checkout) {
    GTEST_SKIP() << "PLEXDIFF_PLEXIL_V is not set";
  }
  const TemporaryFolder folder;
  const Finished campaign = run_plexdiff({"fuzz", "--executive", "plexil-v:" + *checkout, "--profile", "plain",
                                          "--seed", "1", "--cases", "40", "--no-shrink", "--out", folder / "night"});
  ASSERT_LT(campaign.status, 2) << campaign.err;
  const Summary summary = load_summary(folder / "night");
  EXPECT_GT(summary.verdicts[Verdict::Agree], 5U);
  EXPECT_GT(summary.verdicts[Verdict::Inconclusive], 5U);
  EXPECT_THAT(summary.doubts, testing::Each(testing::Field(&Doubt::reason, testing::HasSubstr("cannot be given"))));
}

}  // namespace
}  // namespace plexdiff::test
