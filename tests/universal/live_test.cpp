// A real universalExec 6.0, whose prefix PLEXDIFF_UNIVERSAL_EXEC names.
#include <regex>

#include <gmock/gmock.h>
#include <nlohmann/json.hpp>

#include "plan/case_files.hpp"
#include "plan/text_file.hpp"
#include "store/summary.hpp"
#include "support/files.hpp"
#include "universal/cases.hpp"
#include "universal_exec/reply.hpp"
#include "universal_exec/server.hpp"

namespace plexdiff::test {
namespace {

class LiveUniversalExec : public testing::Test {
 protected:
  void SetUp() override {
    if (prefix.empty()) {
      GTEST_SKIP() << "PLEXDIFF_UNIVERSAL_EXEC is not set";
    }
  }

  [[nodiscard]] Finished run_with_it(std::vector<std::string> arguments) const {
    arguments.insert(arguments.end(), {"--executive", "universal-exec:" + prefix});
    return run_plexdiff(arguments);
  }

  [[nodiscard]] std::map<std::string, ChildResult> run_recorded_cases() const {
    constexpr std::size_t event_limit = 150;
    universal_exec::Server server(universal_exec::find_installation(prefix), {.data_folder = source_folder()});
    std::map<std::string, ChildResult> runs;
    for (const auto& [name, subject] : recorded_cases()) {
      runs[name] = server.run({subject, link(subject), case_files(subject), event_limit});
    }
    return runs;
  }

  std::string prefix = setting("PLEXDIFF_UNIVERSAL_EXEC").value_or("");
};

void save_recording(const std::map<std::string, ChildResult>& runs) {
  // Messages name the folder in which the executive was built.
  const std::regex build_folder(R"(/\S*/src/)");
  std::string lines;
  for (const auto& [name, run] : runs) {
    const nlohmann::json line{{"case", name},
                              {"status", run.end == ChildEnd::Signalled ? -run.code : run.code},
                              {"out", run.out},
                              {"err", std::regex_replace(run.err, build_folder, "src/")}};
    lines += line.dump() + "\n";
  }
  write_file(recording_file(), lines);
}

// With PLEXDIFF_RECORD set, it first renews the recording.
TEST_F(LiveUniversalExec, GivesTheRecordedTraces) {
  if (setting("PLEXDIFF_RECORD")) {
    save_recording(run_recorded_cases());
  }
  const std::map<std::string, Case> cases = recorded_cases();
  const std::map<std::string, ChildResult> recorded = recorded_runs();
  for (const auto& [name, run] : run_recorded_cases()) {
    const Program program = link(cases.at(name));
    const OracleRun now = universal_exec::interpret(run, program);
    const OracleRun then = universal_exec::interpret(recorded.at(name), program);
    EXPECT_EQ(now.status, then.status) << name;
    // That fault reports whatever the memory held.
    EXPECT_TRUE(now.trace.events == then.trace.events || name == "restored-unknown-reported-as-value") << name;
  }
}

TEST_F(LiveUniversalExec, PassesTheCorpusAndShowsEveryFaultThatShipsForIt) {
  const Finished check = run_with_it({"corpus", "check"});
  EXPECT_EQ(check.status, 0) << check.out << check.err;
  for (const Expectation& expectation : expectations_named("universal-exec-plexil-6.0")) {
    EXPECT_THAT(check.out, testing::HasSubstr("finding-" + expectation.name + ": " + expectation.name));
  }
}

TEST_F(LiveUniversalExec, GivesNoNewFinding) {
  const TemporaryFolder folder;
  const Finished campaign =
      run_with_it({"fuzz", "--seed", "1", "--cases", "300", "--nodes", "20", "--no-shrink", "--out", folder / "night"});
  EXPECT_EQ(campaign.status, 0) << campaign.out << campaign.err;
  EXPECT_GT(load_summary(folder / "night").verdicts[Verdict::Agree], 240U);
}

}  // namespace
}  // namespace plexdiff::test
