// What release 0.1 stored still opens. tests/released/0.1 was written by that release, and must not be renewed.
#include "known_faults/known_faults.hpp"
#include "nightly/night.hpp"
#include "plan/text_file.hpp"

namespace plexdiff::test {
namespace {

using testing::HasSubstr;

class Released : public Night {
 protected:
  void SetUp() override {
    std::filesystem::copy(source_folder() / "tests/released/0.1", folder.path(),
                          std::filesystem::copy_options::recursive);
  }

  const std::string found = "disagree-89b2b79e";
  const Words same_terms{"--expect", "known.toml", "--profile", "profile.toml"};
};

TEST_F(Released, CampaignResumesWholeAndSaysThatTheGeneratorIsAnother) {
  const Summary before = summary_of("campaign");
  const Finished resumed = run(Words{"fuzz", "--resume", "--out", "campaign", "--cases", "60"} + same_terms);
  ASSERT_EQ(resumed.status, 1) << resumed.err;
  EXPECT_THAT(resumed.out, HasSubstr("Another build of plexdiff ran the first 50 cases"));
  const Summary after = summary_of("campaign");
  EXPECT_EQ(after.cases, 60U);
  EXPECT_GT(after.transitions, 780U);
  EXPECT_GE(after.verdicts[Verdict::Agree], 42U);
  for (std::size_t i = 0; i < 2; ++i) {
    EXPECT_EQ(after.findings.at(i).record.id, before.findings.at(i).record.id);
    EXPECT_GE(after.findings.at(i).occurrences, before.findings.at(i).occurrences);
  }
  for (const CoveragePoint& point : before.coverage) {
    const auto kept = std::ranges::find(after.coverage, point.name, &CoveragePoint::name);
    EXPECT_GE(kept != after.coverage.end() ? kept->cases : 0, point.cases) << point.name;
  }
}

TEST_F(Released, CampaignIsReportedAndServesAsABaseline) {
  EXPECT_THAT(run({"report", "campaign"}).out, HasSubstr("1 new finding, 1 known"));
  const Finished later =
      run(Words{"fuzz", "--executive", summary_of("campaign").settings.terms.executive.name, "--dialect", "plexil-6.0",
                "--baseline", "campaign", "--seed", "1", "--cases", "1", "--out", "later"} +
          same_terms);
  EXPECT_THAT(later.out, HasSubstr("still present  " + found)) << later.err;
}

TEST_F(Released, FindingReplaysAndCorpusChecks) {
  EXPECT_THAT(run({"replay", "campaign/findings/" + found}).out, HasSubstr("The finding is reproduced."));
  EXPECT_EQ(run({"replay", "campaign/findings/known-post"}).status, 0);
  EXPECT_EQ(run({"corpus", "check", "--corpus", "corpus"}).status, 0);
  EXPECT_EQ(run({"corpus", "check", "--corpus", "corpus", "--executive", "reference:All.WAITING.skip.dropped"}).status,
            1);
}

TEST_F(Released, EveryShippedExpectationNowHasATrigger) {
  const Match match{.catalogue = known_faults()};
  const Expectations listed = read_expectations(read_file(folder / "testexec-plexil-6.0.toml"), "released");
  EXPECT_EQ(listed.size(), 55U);
  for (const Expectation& expectation : listed) {
    EXPECT_NE(match.fault_of(expectation), nullptr) << expectation.name;
  }
}

}  // namespace
}  // namespace plexdiff::test
