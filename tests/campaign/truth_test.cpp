// What a campaign says is no more than it has seen: of its evidence, its baseline, and which findings are one.
#include "campaign/fixture.hpp"
#include "campaign/grouping.hpp"
#include "campaign/kinship.hpp"
#include "plan/walk.hpp"

namespace plexdiff::test {
namespace {

using testing::Contains;
using testing::ElementsAre;
using testing::HasSubstr;

OracleRun ending_with(RunStatus status, const std::string& message) {
  return {status, {.ending = Ending::CutShort}, message};
}

bool has_condition(const Job& job, Condition condition, bool truth) {
  bool found = false;
  for_each_node(job.subject.plan.root,
                [&](const Node& node) { found = found || node.conditions[condition] == literal(Value{truth}); });
  return found;
}

bool skips(const Job& job) { return has_condition(job, Condition::Skip, true); }
bool fails(const Job& job) { return has_condition(job, Condition::Post, false); }

TEST_F(Campaigns, CountsOnlyWhatWasCompared) {
  const Summary sound = run("sound");
  EXPECT_EQ(sound.compared_cases, 21U);
  EXPECT_EQ(sound.clean_cases, 21U);
  EXPECT_EQ(lack_of_evidence(sound), "");
  options.settings.min_compared = 71;
  EXPECT_THAT(lack_of_evidence(run("strict")), HasSubstr("Only 21 of 30"));

  expectations = {{.name = "boom", .verdict = Verdict::Crash, .message = "boom"}};
  change = [](const Job& /*job*/, OracleRun& result) { result = ending_with(RunStatus::Crashed, "went boom"); };
  const Summary crashing = run("crashing");
  EXPECT_THAT(standings_of(crashing), ElementsAre("known 30"));
  EXPECT_TRUE(crashing.findings.at(0).record.by_text);
  EXPECT_EQ(crashing.known_verdicts[Verdict::Crash], 30U);
  EXPECT_THAT(lack_of_evidence(crashing), HasSubstr("No case was compared"));
  EXPECT_THAT(crashing.coverage, testing::Each(testing::Field(&CoveragePoint::cases, 0U)));
}

TEST_F(Campaigns, BaselineKeepsAFindingThatSomethingElseHides) {
  const std::string id = run("first", {skip_fault}).findings.at(0).record.id;
  options.settings.baseline = folder / "first";
  options.settings.case_limit = 1;
  const auto hidden_by = [&](const std::string& name, RunStatus status) {
    change = [status](const Job& job, OracleRun& result) {
      result = skips(job) ? ending_with(status, "went boom") : result;
    };
    Summary summary = run(name, {skip_fault});
    EXPECT_EQ(summary.findings.at(0).record.id, id);
    EXPECT_EQ(summary.findings.at(0).record.known, "");
    return summary;
  };
  EXPECT_THAT(standings_of(hidden_by("new", RunStatus::Crashed)), ElementsAre("unconfirmed 0", "new 1"));
  EXPECT_THAT(standings_of(hidden_by("open", RunStatus::Unsupported)), ElementsAre("unconfirmed 0"));
  expectations = {{.name = "boom", .verdict = Verdict::Crash, .message = "boom"}};
  EXPECT_THAT(hidden_by("known", RunStatus::Crashed).findings.at(0).obstacle, HasSubstr("boom is in the way"));

  change = [](const Job& /*job*/, OracleRun& /*result*/) {};
  options.settings.baseline = folder / "known";
  EXPECT_THAT(standings_of(run("back", {skip_fault})), ElementsAre("still-present 0"));
  EXPECT_THAT(standings_of(run("mended", {})), ElementsAre("fixed 0"));
}

TEST_F(Campaigns, ChangeOfDialectSinceTheBaselineIsToldOf) {
  run("first", {});
  options.settings.baseline = folder / "first";
  prepare = [](Match& match) { match.semantics.dialect = "plexil-6.1"; };
  EXPECT_THAT(run("second", {}).warnings, Contains(HasSubstr("from plexil-6.0 to plexil-6.1")));
}

TEST_F(Campaigns, CrashesWithOneMessageAreToldApartByTheirStacks) {
  const auto crash_if = [&](const std::function<bool(const Job&)>& does) {
    change = [does](const Job& job, OracleRun& result) {
      result = does(job) ? ending_with(RunStatus::Crashed, "was killed by SIGSEGV") : result;
    };
  };
  stack = [](const Job& job) {
    return std::vector<std::string>{"std::get at a.h:1", skips(job) ? "skip at a.cc:1" : "post at b.cc:2", "step"};
  };
  crash_if(skips);
  const Summary first = run("first", {});
  ASSERT_THAT(standings_of(first), ElementsAre("new 6"));
  EXPECT_THAT(first.findings[0].record.stack, Contains("skip at a.cc:1"));
  crash_if([](const Job& job) { return skips(job) || fails(job); });
  options.settings.baseline = folder / "first";
  const Summary second = run("second", {});
  ASSERT_EQ(second.findings.size(), 2U);
  EXPECT_EQ(second.findings[0].record.id, first.findings[0].record.id);
  EXPECT_EQ(second.findings[1].standing, Standing::New);
}

TEST_F(Campaigns, MatchByTextThatShrinksToSomethingElseThanItsWitnessIsNew) {
  change = [](const Job& job, OracleRun& result) {
    result = skips(job) || fails(job) ? ending_with(RunStatus::Flooded, "flooded") : result;
  };
  Node skipped{.id = "Root"};
  skipped.conditions[Condition::Skip] = literal(Value{true});
  expectations = {{.name = "loop", .signature = "no end"}};
  prepare = [&](Match& match) { match.witnesses = {{"loop", "", Presence::Shown, Case{.plan = {.root = skipped}}}}; };
  const Summary summary = run("night", {});
  ASSERT_EQ(summary.findings.size(), 2U);
  EXPECT_EQ(summary.findings[0].record.known, "loop");
  EXPECT_EQ(summary.findings[1].standing, Standing::New);
  EXPECT_THAT(summary.findings[1].record.features, ElementsAre("checks"));
  EXPECT_THAT(load_finding(finding_folder(options.folder, summary.findings[1].record.id)).expectations,
              testing::IsEmpty());
}

TEST_F(Campaigns, KnownFindingTakesItsWitnessAndIsNotShrunk) {
  Node skipped{.id = "Witness"};
  skipped.conditions[Condition::Skip] = literal(Value{true});
  expectations = {{.name = "skip", .note = "It never skips.", .variant = skip_fault}};
  prepare = [&](Match& match) { match.witnesses = {{"skip", "", Presence::Shown, Case{.plan = {.root = skipped}}}}; };
  EXPECT_THAT(standings_of(run("night", {skip_fault})), ElementsAre("known 6"));
  EXPECT_EQ(runs, 31);
  const Finding finding = load_finding(finding_folder(options.folder, "known-skip"));
  EXPECT_EQ(finding.subject.plan.root.id, "Witness");
  EXPECT_EQ(finding.record.note, "It never skips.");
}

TEST_F(Campaigns, HangIsShrunkInHasteUnlessThatMisleads) {
  int whole_timeouts = 0;
  bool slow = false;
  change = [&](const Job& job, OracleRun& result) {
    if (skips(job) || (slow && job.hasty)) {
      result = ending_with(RunStatus::TimedOut, "did not end in time");
      whole_timeouts += job.hasty ? 0 : 1;
    }
  };
  options.settings.case_limit = 2;
  EXPECT_THAT(run("quick", {}).findings.at(0).record.features, ElementsAre("skip-conditions"));
  EXPECT_LE(whole_timeouts, 4);
  slow = true;
  const FindingRecord record = run("slow", {}).findings.at(0).record;
  EXPECT_THAT(record.features, Contains("skip-conditions"));
  EXPECT_FALSE(record.flaky);
}

TEST(Grouping, AHangNeverHasTheCauseOfADisagreement) {
  FindingRecord differs{.id = "a", .explanations = {{"plexil-6.1", ""}}, .reduction = Reduction::Minimal};
  FindingRecord other = differs;
  EXPECT_TRUE(same_cause(differs, other));
  other.verdict = Verdict::Hang;
  EXPECT_FALSE(same_cause(differs, other));
  EXPECT_FALSE(has_kin(other, {{differs}}));
}

TEST(Grouping, KinStandUnderTheSmallest) {
  const auto finding = [](const std::string& id, std::size_t nodes, const std::string& signature,
                          const std::string& op) {
    return ListedFinding{{.id = id,
                          .signature = signature,
                          .operators = {op},
                          .reduction = Reduction::Minimal,
                          .nodes = nodes,
                          .case_hash = id}};
  };
  std::vector findings{finding("large", 3, "missing command", "ADD"), finding("small", 1, "missing command", "ADD"),
                       finding("other", 2, "extra abort", "Concat")};
  assign_groups(findings);
  EXPECT_EQ(findings[0].group, "small");
  EXPECT_EQ(findings[1].group, "small");
  EXPECT_EQ(findings[2].group, "other");
}

}  // namespace
}  // namespace plexdiff::test
