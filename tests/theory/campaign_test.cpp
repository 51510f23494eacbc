// Seeded campaigns of the Maude theory against the reference: they agree, and the paper's faults are found.
#include <gmock/gmock.h>
#include <nlohmann/json.hpp>

#include "plan/case_files.hpp"
#include "plan/text_file.hpp"
#include "plan/walk.hpp"
#include "support/files.hpp"

namespace plexdiff::test {
namespace {

nlohmann::json summary_of_campaign(const TemporaryFolder& out, std::vector<std::string> options, int status) {
  options.insert(options.begin(), {"fuzz", "--profile", "small", "--seed", "1", "--timeout", "60s", "--out",
                                   (out / "campaign").string()});
  const Finished run = run_plexdiff(options);
  EXPECT_EQ(run.status, status) << run.out << run.err;
  return nlohmann::json::parse(read_file(out / "campaign" / "summary.json"));
}

void expect_agreement(std::vector<std::string> options, int cases) {
  const TemporaryFolder out;
  options.insert(options.end(), {"--cases", std::to_string(cases), "--expect", "none"});
  const nlohmann::json summary = summary_of_campaign(out, options, 0);
  EXPECT_EQ(summary["findings"].size(), 0U);
  EXPECT_GE(summary["verdicts"]["agree"], cases * 9 / 10);
  EXPECT_GE(summary["transitions"], cases * 20);
}

TEST(Theory, AgreesWithTheReferenceInThePapersDialect) {
  expect_agreement({"--executive", "maude", "--dialect", "paper"}, 300);
}

TEST(Theory, AgreesWithTheReferenceInRelease60) {
  expect_agreement({"--executive", "maude", "--dialect", "plexil-6.0"}, 300);
}

TEST(Theory, AgreesWithTheReferenceInRelease61) {
  expect_agreement({"--executive", "maude", "--dialect", "plexil-6.1"}, 300);
}

class PaperFault : public testing::TestWithParam<std::string> {};

TEST_P(PaperFault, IsTheSameOnBothSides) {
  expect_agreement({"--executive", "maude:" + GetParam(), "--against", "reference:" + GetParam()}, 100);
}

TEST_P(PaperFault, IsFoundAndShrunkToFourNodes) {
  const TemporaryFolder out;
  const nlohmann::json summary =
      summary_of_campaign(out, {"--executive", "maude:" + GetParam(), "--cases", "1000", "--stop-after", "1"}, 1);
  ASSERT_FALSE(summary["findings"].empty());
  const auto finding = out / "campaign" / "findings" / summary["findings"][0]["id"].get<std::string>();
  const Case shrunk = load_case_folder(finding);
  int nodes = 0;
  for_each_case_node(shrunk, [&](const Node&) { ++nodes; });
  EXPECT_LE(nodes, 4);

  const auto status_against = [&](const std::string& executive) {
    return run_plexdiff({"compare", (finding / "plan.plx").string(), (finding / "script.psx").string(), "--dialect",
                         "paper", "--executive", executive})
        .status;
  };
  EXPECT_EQ(status_against("reference:" + GetParam()), 1);
  EXPECT_EQ(status_against("maude"), 0);
}

INSTANTIATE_TEST_SUITE_P(Theory, PaperFault, testing::Values("non-atomic-assignment", "spurious-loop"));

}  // namespace
}  // namespace plexdiff::test
