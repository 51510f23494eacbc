// Campaigns and merges within this process, on cases whose faults are known by their numbers.
#include "campaign/campaign.hpp"

#include <atomic>

#include <fmt/core.h>
#include <gmock/gmock.h>

#include "campaign/examination.hpp"
#include "campaign/merge.hpp"
#include "campaign/pipeline.hpp"
#include "mutants/catalogue.hpp"
#include "support/files.hpp"

namespace plexdiff {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;
using testing::ThrowsMessage;

constexpr const char* skip_fault = "Empty.WAITING.skip.dropped";
constexpr const char* post_fault = "Empty.EXECUTING.post-failed.outcome-INTERRUPTED";

/// Every fifth case from number 1 skips a node, and every tenth from number 3 fails a postcondition. Each of the first
/// hundred reaches a point of coverage of its own.
class NumberedCases : public CaseSource {
 public:
  [[nodiscard]] std::size_t block_size() const override { return 4; }
  [[nodiscard]] std::string settings() const override { return "numbered"; }

  [[nodiscard]] std::vector<std::string> coverage_points() const override {
    std::vector<std::string> names(100);
    for (std::size_t number = 0; number < names.size(); ++number) {
      names[number] = fmt::format("case:{}", number);
    }
    return names;
  }

  [[nodiscard]] std::vector<SourcedCase> block(std::uint64_t index, std::size_t count) const override {
    std::vector<SourcedCase> cases;
    for (std::uint64_t number = index * block_size(); cases.size() < count; ++number) {
      ListBody list{{Node{.id = "Plain"}, Node{.id = "Odd"}}};
      list.children[1].conditions[Condition::Skip] = literal(Value{number % 5 == 1});
      list.children[1].conditions[Condition::Post] = literal(Value{number % 10 != 3});
      cases.push_back({{.plan = {.root = {.id = "Root", .body = list}}}, {static_cast<std::uint32_t>(number % 100)}});
    }
    return cases;
  }
};

/// Lets a test see and change each run of another oracle.
class Tampered : public Oracle {
 public:
  using Change = std::function<void(const Job&, OracleRun&)>;

  Tampered(std::unique_ptr<Oracle> inner, Change change) : inner_(std::move(inner)), change_(std::move(change)) {}
  Identity identity() override { return inner_->identity(); }
  OracleRun run(const Job& job) override {
    OracleRun result = inner_->run(job);
    change_(job, result);
    return result;
  }

 private:
  std::unique_ptr<Oracle> inner_;
  Change change_;
};

/// All that must not depend on timing.
std::string results_of(Summary summary) {
  summary.started.clear();
  summary.seconds = 0;
  summary.timeline.clear();
  for (CoveragePoint& point : summary.coverage) {
    point.seconds = 0;
  }
  for (ListedFinding& listed : summary.findings) {
    listed.seconds = 0;
  }
  return write_summary(summary);
}

std::vector<std::string> standings_of(const Summary& summary) {
  std::vector<std::string> standings;
  for (const auto* list : {&summary.findings, &summary.fixed}) {
    for (const ListedFinding& listed : *list) {
      standings.push_back(fmt::format("{} {}", name_of(listed.standing), listed.occurrences));
    }
  }
  return standings;
}

class Campaigns : public testing::Test {
 protected:
  Summary run(const std::string& name, const std::vector<std::string>& faults = {skip_fault, post_fault}) {
    Match match = model_match(make_semantics("plexil-6.0", faults), make_semantics("plexil-6.0"));
    match.expectations = expectations;
    match.executive = [this, inner = match.executive] {
      return std::make_unique<Tampered>(inner(), [this](const Job& job, OracleRun& result) {
        ++runs;
        change(job, result);
      });
    };
    options.folder = folder / name;
    options.settings.terms = terms_of(match, "", "1.0", std::chrono::seconds(5));
    std::filesystem::create_directories(options.folder);
    runs = 0;
    return run_campaign(NumberedCases(), match, options);
  }

  Summary resume(const std::string& name) {
    options.interrupted = [] { return false; };
    options.earlier = load_summary(folder / name);
    Summary summary = run(name);
    options.earlier.reset();
    return summary;
  }

  std::vector<std::filesystem::path> run_shards(std::uint64_t count) {
    std::vector<std::filesystem::path> shards;
    for (std::uint64_t index = 0; index < count; ++index) {
      options.settings.shard = {index, count};
      run(std::to_string(index));
      shards.push_back(options.folder);
    }
    std::filesystem::create_directories(folder / "all");
    return shards;
  }

  test::TemporaryFolder folder;
  CampaignOptions options{.settings = {.case_limit = 30}};
  Expectations expectations;
  Tampered::Change change = [](const Job& /*job*/, OracleRun& /*result*/) {};
  std::atomic<int> runs = 0;
};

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
}  // namespace plexdiff
