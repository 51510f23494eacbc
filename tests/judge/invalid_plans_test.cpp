#include "judge/invalid_plans.hpp"

#include <gmock/gmock.h>

#include "plan/case_files.hpp"
#include "plan/text_file.hpp"
#include "support/files.hpp"
#include "support/plans.hpp"

namespace plexdiff::test {
namespace {

Case case_with_defect(const Defect& defect) { return root_of({{.id = "Before"}, defective_node("Marked", defect)}); }

/// Why the reference does not take the files; empty if it does.
std::string objection_to(const std::map<std::string, std::string>& files, const TemporaryFolder& folder) {
  for (const auto& [name, text] : files) {
    write_file(folder / name, text);
  }
  try {
    link(load_case({.plan = folder / plan_file_name}));
    return "";
  } catch (const InputError& error) {
    return error.what();
  }
}

TEST(InvalidPlans, EachDefectIsRefusedAndItsRepairIsTaken) {
  const TemporaryFolder folder;
  ASSERT_GT(all_defects().size(), 700U);
  for (const Defect& defect : all_defects()) {
    const Case subject = case_with_defect(defect);
    EXPECT_NE(objection_to(case_files(subject), folder), "") << defect.name;
    EXPECT_EQ(objection_to(repaired_files(subject), folder), "") << defect.name;
    EXPECT_EQ(find_defect(defect.name), &defect) << defect.name;
  }
}

TEST(InvalidPlans, AStoredCaseIsInvalidOnlyWhileItsPlanIsUnchanged) {
  const TemporaryFolder folder;
  const Case subject = case_with_defect(*find_defect("write-to-in/assignment"));
  write_case(subject, folder.path());
  EXPECT_TRUE(load_case_folder(folder.path()) == subject);
  write_file(folder / plan_file_name, repaired_files(subject).at(std::string(plan_file_name)));
  EXPECT_EQ(defect_of(load_case_folder(folder.path())), nullptr);
}

/// Gives one run for an invalid plan, and another for its valid twin.
class TwoAnswers final : public Oracle {
 public:
  TwoAnswers(OracleRun invalid, OracleRun valid) : invalid_(std::move(invalid)), valid_(std::move(valid)) {}
  Identity identity() override { return {}; }
  OracleRun run(const Job& job) override { return defect_of(job.subject) != nullptr ? invalid_ : valid_; }

 private:
  OracleRun invalid_;
  OracleRun valid_;
};

Judgement judged_with_defect(std::string_view defect, const OracleRun& invalid, const OracleRun& valid = {}) {
  const Semantics semantics = make_semantics("plexil-6.0");
  Match match = model_match(semantics, semantics);
  match.executive = [&] { return std::make_unique<TwoAnswers>(invalid, valid); };
  match.catalogue = {
      {.name = "lenient",
       .in_plan = [](const Case& /*subject*/, const Program& /*program*/) { return std::vector<Site>{{0}}; },
       .stops = {{Verdict::Disagree, defect_in_message("write-to-in/element")}}}};
  match.expectations = {{.name = "lenient", .fault = "lenient"}};
  return Judge(match).judge(case_with_defect(*find_defect(defect)));
}

TEST(InvalidPlans, OnlyARefusalOfTheDefectItselfAgrees) {
  constexpr std::string_view defect = "write-to-in/assignment";
  const OracleRun refusal{.status = RunStatus::Rejected};
  EXPECT_EQ(judged_with_defect(defect, refusal).verdict, Verdict::Agree);
  EXPECT_EQ(judged_with_defect(defect, refusal, refusal).verdict, Verdict::Inconclusive);
  EXPECT_EQ(judged_with_defect(defect, {}).signature, "runs an invalid plan: write-to-in");
  EXPECT_EQ(judged_with_defect(defect, {.status = RunStatus::Crashed}).verdict, Verdict::Crash);
  EXPECT_EQ(judged_with_defect(defect, {.trace = {.ending = Ending::PlanError}}).verdict, Verdict::Crash);
  EXPECT_EQ(judged_with_defect(defect, {.status = RunStatus::TimedOut}).verdict, Verdict::Hang);
}

TEST(InvalidPlans, AKnownFaultExcusesOnlyItsOwnDefectAndEnding) {
  EXPECT_THAT(judged_with_defect("write-to-in/element", {}).known, testing::ElementsAre("lenient"));
  EXPECT_THAT(judged_with_defect("write-to-in/result-element", {}).known, testing::IsEmpty());
  EXPECT_THAT(judged_with_defect("write-to-in/element", {.status = RunStatus::Crashed}).known, testing::IsEmpty());
}

}  // namespace
}  // namespace plexdiff::test
