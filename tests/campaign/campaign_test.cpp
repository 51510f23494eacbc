// Campaigns are counted, resumed and merged.
#include "campaign/fixture.hpp"
#include "campaign/merge.hpp"
#include "campaign/pipeline.hpp"

namespace plexdiff::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;
using testing::ThrowsMessage;

TEST_F(Campaigns, GroupsAndShrinksEachFault) {
  const Summary summary = run("night");
  EXPECT_EQ(summary.status, CampaignStatus::Complete);
  EXPECT_EQ(summary.verdicts[Verdict::Agree], 21U);
  EXPECT_EQ(summary.verdicts[Verdict::Disagree], 9U);
  ASSERT_THAT(standings_of(summary), ElementsAre("new 6", "new 3"));
  const Finding first = load_finding(finding_folder(options.folder, summary.findings[0].record.id));
  EXPECT_EQ(first.record.case_number, 1U);
  EXPECT_EQ(first.record.nodes, 1U);
  EXPECT_EQ(first.record.original_nodes, 3U);
  EXPECT_EQ(std::distance(std::filesystem::directory_iterator(options.folder / "findings"), {}), 2);
}

TEST_F(Campaigns, ResultsDoNotDependOnTheJobs) {
  const std::string alone = results_of(run("one"));
  options.jobs = 4;
  EXPECT_EQ(results_of(run("four")), alone);
}

TEST_F(Campaigns, ResumesFromAnyRunOfTheExecutive) {
  options.settings.case_limit = 8;
  const std::string unbroken = results_of(run("unbroken"));
  for (int last = runs - 1; last > 0; last -= 2) {
    options.interrupted = [this, last] { return runs >= last; };
    EXPECT_EQ(run(std::to_string(last)).status, CampaignStatus::Interrupted);
    EXPECT_EQ(results_of(resume(std::to_string(last))), unbroken) << "after " << last << " runs";
  }
}

TEST_F(Campaigns, SavesAFindingBeforeItIsShrunk) {
  change = [this](const Job& /*job*/, OracleRun& /*result*/) {
    if (runs == 3) {
      throw CannotStart("it is gone");
    }
  };
  EXPECT_THROW(run("night"), CannotStart);
  const Summary saved = load_summary(options.folder);
  ASSERT_EQ(saved.findings.size(), 1U);
  EXPECT_EQ(load_finding(finding_folder(options.folder, saved.findings[0].record.id)).record.reduction,
            Reduction::Pending);
}

TEST_F(Campaigns, RefusesOldResultsAndOtherSettings) {
  run("night");
  EXPECT_THAT([&] { run("night"); }, ThrowsMessage<InputError>(HasSubstr("add --resume")));
  options.settings.seed = 9;
  EXPECT_THAT([&] { resume("night"); }, ThrowsMessage<InputError>(HasSubstr("seed (0, not 9)")));
}

TEST_F(Campaigns, KnownFindingIsShrunkOnceAndThenOnlyCounted) {
  expectations = {{.name = "skip", .variant = skip_fault}, {.name = "post", .variant = post_fault}};
  run("short", {skip_fault});
  const int short_runs = runs;
  options.settings.case_limit = 100;
  const Summary summary = run("long", {skip_fault});
  EXPECT_EQ(runs - short_runs, 70);
  EXPECT_THAT(standings_of(summary), ElementsAre("known 20"));
  EXPECT_EQ(summary.findings.at(0).record.nodes, 1U);
  EXPECT_EQ(summary.expectations.at(0).occurrences, 20U);
  EXPECT_EQ(summary.expectations.at(1).occurrences, 0U);
}

TEST_F(Campaigns, NewFaultDoesNotHideBehindAKnownOne) {
  expectations = {{.name = "skip", .variant = skip_fault}};
  EXPECT_THAT(standings_of(run("night")), ElementsAre("known 6", "new 3"));
}

TEST_F(Campaigns, FaultThatNothingExplainsIsShrunkEverMoreRarely) {
  change = [](const Job& /*job*/, OracleRun& result) {
    result = {RunStatus::Crashed, {.ending = Ending::CutShort}, "was killed by SIGSEGV"};
  };
  options.settings.case_limit = 500;
  EXPECT_THAT(standings_of(run("night", {})), ElementsAre("new 500"));
  EXPECT_LT(runs, 600);
  EXPECT_EQ(std::distance(std::filesystem::directory_iterator(options.folder / "findings"), {}), 1);
}

TEST_F(Campaigns, BaselineTellsNewFromPresentAndFixed) {
  run("first", {skip_fault});
  options.settings.baseline = folder / "first";
  EXPECT_THAT(standings_of(run("second")), ElementsAre("still-present 6", "new 3"));
  options.settings.baseline = folder / "second";
  options.settings.case_limit = 1;
  EXPECT_THAT(standings_of(run("third", {post_fault})), ElementsAre("still-present 0", "fixed 0"));
}

TEST_F(Campaigns, BaselineDecidesWhetherAnExpectationIsFixed) {
  run("first");
  expectations = {{.name = "skip", .variant = skip_fault}, {.name = "post", .variant = post_fault}};
  options.settings.case_limit = 1;
  options.settings.baseline = folder / "first";
  EXPECT_THAT(standings_of(run("accepted")), ElementsAre("known 0", "known 0"));
  options.settings.baseline = folder / "accepted";
  const Summary mended = run("mended", {post_fault});
  ASSERT_THAT(standings_of(mended), ElementsAre("known 0", "fixed 0"));
  EXPECT_EQ(mended.fixed[0].record.known, "skip");
  EXPECT_EQ(mended.expectations.at(1).occurrences, 1U);
  expectations.clear();
  EXPECT_THAT(standings_of(run("unlisted")), ElementsAre("still-present 0", "still-present 0"));
}

TEST_F(Campaigns, FindingThatDoesNotRepeatIsFlaky) {
  change = [this](const Job& /*job*/, OracleRun& result) {
    if (runs == 5) {
      result = {RunStatus::Crashed, {.ending = Ending::CutShort}, "was killed by SIGSEGV"};
    }
  };
  const Summary summary = run("night", {});
  ASSERT_EQ(summary.findings.size(), 1U);
  EXPECT_TRUE(summary.findings[0].record.flaky);
  EXPECT_EQ(summary.findings[0].record.reduction, Reduction::Skipped);
}

TEST_F(Campaigns, TimeoutIsTriedAgainWithMoreTime) {
  change = [](const Job& job, OracleRun& result) {
    if (job.patience == 1) {
      result = {RunStatus::TimedOut, {.ending = Ending::CutShort}, "did not end in time"};
    }
  };
  EXPECT_EQ(run("night", {}).verdicts[Verdict::Agree], 30U);
}

TEST_F(Campaigns, EndsAtItsLimitOnFindingsOrTime) {
  options.settings = {.finding_limit = 2};
  EXPECT_EQ(run("findings").cases, 4U);
  options.settings = {.time_limit = std::chrono::milliseconds(50)};
  EXPECT_EQ(run("time", {}).status, CampaignStatus::Complete);
}

TEST(Shards, ShareAnyNumberOfCases) {
  for (std::uint64_t limit = 0; limit < 40; ++limit) {
    std::array<std::uint64_t, 3> sizes{};
    for (std::uint64_t number = 0; number < limit; ++number) {
      ++sizes.at(number / 4 % 3);
    }
    for (std::uint64_t index = 0; index < sizes.size(); ++index) {
      EXPECT_EQ(shard_size({{index, 3}, limit}, 4), sizes.at(index));
    }
  }
}

TEST_F(Campaigns, MergeCountsEveryCaseAndFindingOnce) {
  std::vector<std::filesystem::path> shards = run_shards(4);
  const Summary merged = merge_shards(shards, folder / "all").summary;
  EXPECT_EQ(merged.status, CampaignStatus::Complete);
  for (std::size_t number = 0; number < merged.coverage.size(); ++number) {
    EXPECT_EQ(merged.coverage[number].cases, number < 30 ? 1U : 0U) << number;
  }
  EXPECT_THAT(standings_of(merged), ElementsAre("new 6", "new 3"));
  EXPECT_THAT(merged.warnings, IsEmpty());

  std::ranges::reverse(shards);
  shards.insert(shards.end(), {shards[1], folder / "all"});
  EXPECT_EQ(write_summary(merge_shards(shards, folder / "all").summary), write_summary(merged));
}

TEST_F(Campaigns, MergeNamesTheShardThatIsMissingUnfinishedOrOdd) {
  const std::vector<std::filesystem::path> shards = run_shards(3);
  const Merged partial = merge_shards({shards[0], shards[2]}, folder / "all");
  EXPECT_TRUE(partial.lacks_shards);
  EXPECT_THAT(partial.summary.warnings, ElementsAre("Shard 1/3 is missing."));

  options.settings.shard.index = 1;
  options.interrupted = [this] { return runs >= 2; };
  run("broken");
  EXPECT_THAT(merge_shards({shards[0], folder / "broken", shards[2]}, folder / "all").summary.warnings,
              ElementsAre(HasSubstr("is unfinished")));

  options.settings.seed = 5;
  run("odd");
  const auto merge_odd = [&] { merge_shards({folder / "odd", shards[0], shards[2]}, folder / "all"); };
  EXPECT_THAT(merge_odd, ThrowsMessage<InputError>(HasSubstr("shard 1/3 has other settings")));
  EXPECT_THAT([&] { merge_shards(shards, shards[0]); }, ThrowsMessage<InputError>(HasSubstr("not a merge")));
}

}  // namespace
}  // namespace plexdiff::test
