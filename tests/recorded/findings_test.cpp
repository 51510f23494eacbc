// What TestExec printed for the corpus cases of findings, as scripts/record-logs recorded it.
#include <set>
#include <sstream>

#include <gmock/gmock.h>
#include <nlohmann/json.hpp>

#include "plan/case_files.hpp"
#include "recorded/replay.hpp"

namespace plexdiff::test {
namespace {

class RecordedFindings : public testing::TestWithParam<std::string> {};

TEST_P(RecordedFindings, ShowEveryExpectationAndNothingElse) {
  std::set<std::string> shown;
  for (const auto& [name, run] : recorded_runs(GetParam())) {
    const Judgement judgement = judge_log(load_case_folder(source_folder() / "corpus" / name), GetParam(), run);
    EXPECT_TRUE(!is_finding(judgement.verdict) || !judgement.known.empty()) << name << ": " << judgement.message;
    shown.insert(judgement.known.begin(), judgement.known.end());
  }
  const std::string manual = read_file(source_folder() / "docs" / "findings.md");
  // Which way a fault of memory shows depends on the build that was recorded.
  const std::vector<KnownFault>& faults = known_faults();
  for (const KnownFault& fault : faults) {
    const auto shows_its_cause = [&](const KnownFault& other) {
      return other.cause == fault.cause && shown.contains(other.name);
    };
    if (!fault.cause.empty() && std::ranges::any_of(faults, shows_its_cause)) {
      shown.insert(fault.name);
    }
  }
  for (const Expectation& expectation : shipped_expectations(GetParam())) {
    EXPECT_TRUE(shown.contains(expectation.name)) << expectation.name;
    EXPECT_THAT(manual, testing::HasSubstr("`" + expectation.name + "`"));
  }
}

INSTANTIATE_TEST_SUITE_P(Releases, RecordedFindings, testing::Values("6.0", "4.6"));

TEST(RecordedLog, LinesOfALaterReleaseChangeNothing) {
  const std::string name = "finding-waiter-is-lost";
  const Program program = link(load_case_folder(source_folder() / "corpus" / name));
  const ChildResult run = recorded_runs("6.0").at(name);
  ChildResult noisy;
  std::istringstream lines(run.out);
  for (std::string line; std::getline(lines, line);) {
    noisy.out += line + "\n";
    noisy.out += line.starts_with("[PlexilExec:") ? "[PlexilExec:step] Performing 2 things\n[New:marker] text\n" : "";
  }
  const Trace trace = testexec::interpret(run, program).trace;
  EXPECT_GT(trace.events.size(), 5U);
  EXPECT_TRUE(testexec::interpret(noisy, program).trace == trace);
}

TEST(RecordedLog, ARefusalQuotesThePlansNamesSoThatItsSignatureSurvivesRenaming) {
  const std::string name = "finding-rounded-argument-refused";
  const Judgement judgement =
      judge_log(load_case_folder(source_folder() / "corpus" / name), "6.0", recorded_runs("6.0").at(name));
  EXPECT_EQ(judgement.verdict, Verdict::Rejected);
  EXPECT_THAT(judgement.message, testing::HasSubstr("command \"go\""));
  EXPECT_THAT(judgement.signature, testing::Not(testing::HasSubstr("go")));
}

TEST(RecordedLog, ATransitionOfNoNodeIsGarbled) {
  const std::string name = "finding-waiter-is-lost";
  ChildResult run = recorded_runs("6.0").at(name);
  run.out += "[PlexilExec:step][9:0:0] Transitioning Root 0x1 from INACTIVE to WAITING\n";
  EXPECT_EQ(testexec::interpret(run, link(load_case_folder(source_folder() / "corpus" / name))).status,
            RunStatus::Garbled);
}

TEST(RecordedLog, ASanitizerDoesNotHideWhichCheckFailedOrWhatWasRefused) {
  const auto known_with = [](const std::string& expectation, const std::string& report) {
    ChildResult run = recorded_runs("6.0").at("finding-" + expectation);
    run = {ChildEnd::Exited, 1, run.out, run.err.substr(0, run.err.find("terminate called")) + report};
    return judge_log(load_case_folder(source_folder() / "corpus" / ("finding-" + expectation)), "6.0", run).known;
  };
  const std::string fall = ":3: runtime error: execution reached an unreachable program point\n";
  const std::string leak = "\n==========\n==7==ERROR: LeakSanitizer: leaks\nSUMMARY: AddressSanitizer: 9 byte(s)\n";
  for (const auto& [name, report] : {std::pair("listener-left-at-exit", "src/utils/Error.cc:119" + fall),
                                     {"real-tolerance-on-integer", "src/utils/PlanError.cc:77" + fall},
                                     {"sent-plan-needs-wrapper", leak}}) {
    EXPECT_THAT(known_with(name, report), testing::ElementsAre(name));
  }
  EXPECT_THAT(known_with("listener-left-at-exit", "src/expr/Other.cc:1" + fall), testing::IsEmpty());
}

}  // namespace
}  // namespace plexdiff::test
