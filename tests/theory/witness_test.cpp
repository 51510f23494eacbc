// The search and the reference on generated plans: a run that `verify` shows is one that the reference takes.
#include <gmock/gmock.h>

#include "maude/verification.hpp"
#include "plan/case_files.hpp"
#include "semantics/execution.hpp"
#include "support/files.hpp"

namespace plexdiff::test {
namespace {

TEST(Witness, ThatANodeCanRunReplaysOnTheReference) {
  constexpr int cases = 16;
  const TemporaryFolder folder;
  ASSERT_EQ(run_plexdiff({"generate", "--executive", "maude", "--nodes", "5", "--seed", "1", "--cases",
                          std::to_string(cases), "--out", (folder / "cases").string()})
                .status,
            0);
  const OracleSettings settings{.timeout = std::chrono::seconds(2), .data_folder = source_folder()};
  int replayed = 0;
  for (const auto& entry : std::filesystem::directory_iterator(folder / "cases")) {
    Case subject = load_case_folder(entry.path());
    const std::string last = link(subject).nodes.back().path;
    const Verification result =
        verify_property(subject, PropertyKind::CanRun, last, {}, choose_theory("", settings), settings);
    if (result.proof != Proof::Proved || !result.obstacles.empty()) {
      continue;
    }
    subject.script = result.script;
    const Trace trace = execute(link(subject), subject.script, make_semantics("plexil-6.0"), {.event_limit = 10'000});
    EXPECT_THAT(trace.events, testing::Contains(testing::AllOf(testing::Field(&Event::node, last),
                                                               testing::Field(&Event::to, NodeState::Executing))))
        << entry.path().filename();
    ++replayed;
  }
  EXPECT_GE(replayed, cases / 4);
}

}  // namespace
}  // namespace plexdiff::test
