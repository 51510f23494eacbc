// `fuzz --plan`, `upgrade` and `compare` on a user's own plan.
#include <gmock/gmock.h>
#include <nlohmann/json.hpp>

#include "plan/case_files.hpp"
#include "plan/text_file.hpp"
#include "support/files.hpp"
#include "support/own_plans.hpp"

namespace plexdiff::test {
namespace {

using testing::HasSubstr;
using testing::Not;

class OwnPlan : public testing::Test {
 protected:
  [[nodiscard]] std::string saved(const std::string& name, const Case& subject) const {
    write_case(subject, folder / name);
    return folder / name / "plan.plx";
  }
  [[nodiscard]] Finished fuzz(const std::string& plan, const std::string& out,
                              const std::vector<std::string>& more) const {
    std::vector<std::string> arguments{"fuzz",   "--plan", plan,     "--out", folder / out,
                                       "--seed", "1",      "--jobs", "1",     "--no-shrink"};
    arguments.insert(arguments.end(), more.begin(), more.end());
    return run_plexdiff(arguments);
  }

  TemporaryFolder folder;
};

TEST_F(OwnPlan, CoverageIsInTheSummaryAndSurvivesResumingAndMerging) {
  const std::string plan =
      saved("case", steps_of({only_if(state("on"), commanding("Go", "go")), only_if(boolean(false), {.id = "Never"})}));
  const auto counts = [&](const std::string& out) {
    const auto summary = nlohmann::json::parse(read_file(folder / out / "summary.json"));
    return std::pair<int, int>(summary.at("plan_nodes_executed"), summary.at("plan_nodes"));
  };
  EXPECT_EQ(fuzz(plan, "night", {"--executive", "reference", "--cases", "1"}).status, 0);
  EXPECT_EQ(counts("night"), std::pair(3, 5));
  const Finished resumed = fuzz(plan, "night", {"--resume", "--cases", "8"});
  EXPECT_EQ(counts("night"), std::pair(4, 5)) << resumed.err;
  const Finished merged = run_plexdiff({"merge", folder / "night", "--out", folder / "all"});
  for (const std::string& out : {resumed.out, merged.out, run_plexdiff({"report", folder / "all"}).out}) {
    EXPECT_THAT(out, HasSubstr("Root: 4 of 5 nodes executed (80%)"));
    EXPECT_THAT(out, HasSubstr("Root/IfNever/Never, 1 node\n      its SkipCondition"));
  }
  EXPECT_THAT(read_file(folder / "all/plan/index.html"), HasSubstr("Never"));
}

TEST_F(OwnPlan, APlanThatSpinsFailsTheRunUnlessTheBaselineHasThat) {
  const std::string plan =
      saved("case", steps_of({with({.id = "Watch"}, Condition::Repeat, state("hot")), commanding("Fan", "fan")}));
  const Finished first = fuzz(plan, "first", {"--executive", "reference", "--cases", "10"});
  EXPECT_EQ(first.status, 1);
  EXPECT_THAT(first.out, HasSubstr("The plan never becomes quiescent\n  Root/Watch"));
  const Finished second =
      fuzz(plan, "second", {"--executive", "reference", "--cases", "10", "--baseline", folder / "first"});
  EXPECT_NE(second.status, 1);
  EXPECT_THAT(second.out, HasSubstr("Root/Watch, as in the baseline"));
}

TEST_F(OwnPlan, ABaselineWithAChangeOfTimingDoesNotHideAHang) {
  const std::vector<std::string> upgrade{
      "--executive", "reference:plexil-6.1", "--against", "reference:plexil-6.0", "--level", "outputs", "--cases",
      "20"};
  std::vector<Node> steps = at_the_door();
  EXPECT_THAT(fuzz(saved("calm", steps_of(steps)), "first", upgrade).out, Not(HasSubstr("now hangs")));
  steps.push_back(polling_the_door());
  std::vector<std::string> with_baseline = upgrade;
  with_baseline.insert(with_baseline.end(), {"--baseline", folder / "first"});
  const Finished second = fuzz(saved("polling", steps_of(steps)), "second", with_baseline);
  EXPECT_EQ(second.status, 1);
  EXPECT_THAT(second.out, HasSubstr("From plexil-6.0 to plexil-6.1: now hangs"));
  EXPECT_THAT(second.out, HasSubstr("  Root/Watch/Poll\n"));
}

TEST_F(OwnPlan, CompareSaysThatOnlyTheTimingDiffers) {
  Case subject = steps_of(at_the_door());
  subject.script = {.initial = {changing("open", Value{false})}, .steps = {{changing("open", Value{true})}}};
  write_case(subject, folder / "case");
  const Finished result = run_plexdiff({"compare", folder / "case", "--executive", "reference:plexil-6.1", "--against",
                                        "reference:plexil-6.0", "--level", "outputs"});
  EXPECT_THAT(result.out, HasSubstr("only the timing differs"));
  EXPECT_THAT(result.out, Not(HasSubstr("was INACTIVE")));
}

TEST_F(OwnPlan, UpgradeTakesSeveralPlansAndGoesOnAfterABadOne) {
  write_file(folder / "Calm.plx", write_plan(steps_of({commanding("Go", "go")}).plan));
  write_file(folder / "Polling.plx", write_plan(steps_of({polling_the_door()}).plan));
  const auto upgrade = [&](const std::vector<std::string>& names) {
    std::vector<std::string> arguments{"upgrade", "--from", "plexil-6.0", "--to",        "plexil-6.1",
                                       "--cases", "8",      "--out",      folder / "out"};
    for (const std::string& name : names) {
      arguments.push_back(folder / (name + ".plx"));
    }
    return run_plexdiff(arguments);
  };
  EXPECT_EQ(upgrade({"Calm"}).status, 0);
  EXPECT_EQ(upgrade({"Calm", "Absent"}).status, 2);
  const Finished all = upgrade({"Absent", "Calm", "Polling"});
  EXPECT_EQ(all.status, 1);
  for (const char* row : {"\nAbsent +bad input", "\nCalm +100%  no change seen", "\nPolling +100%  now-hangs"}) {
    EXPECT_THAT(all.out, testing::ContainsRegex(row));
  }
}

TEST_F(OwnPlan, AScalarFillsAnArraySinceRelease6) {
  Case subject{.plan = {.root = commanding("Root", "show", {variable("a", Type::Any)})}};
  subject.plan.root.variables = {{.name = "a", .type = Type::IntegerArray, .max_size = 3, .initial = integer(7)}};
  const std::string plan = saved("case", subject);
  EXPECT_THAT(run_plexdiff({"run", plan, "--dialect", "plexil-6.0"}).out, HasSubstr("#(7 7 7)"));
  EXPECT_THAT(run_plexdiff({"run", plan, "--dialect", "plexil-4.6"}).out, HasSubstr("#(7 UNKNOWN UNKNOWN)"));
}

TEST_F(OwnPlan, AValueThatNoDocumentDefinesIsInconclusive) {
  for (const Expr& value : {operation(Op::And, {}), literal(Value{HUGE_VAL})}) {
    const Finished result =
        run_plexdiff({"compare", saved("case", {.plan = {.root = commanding("Root", "show", {value})}}), "--executive",
                      "reference"});
    EXPECT_EQ(result.status, 125) << result.err;
    EXPECT_THAT(result.out, HasSubstr("no document gives a value"));
  }
}

}  // namespace
}  // namespace plexdiff::test
