// The shipped examples, and campaigns on a user's own plan or executive.
#include <set>

#include <fmt/format.h>

#include "nightly/night.hpp"
#include "plan/text_file.hpp"
#include "process/programs.hpp"

namespace plexdiff::test {
namespace {

std::string example(const std::string& name) { return source_folder() / "examples" / name; }

class TinyExecutive : public Night {
 protected:
  /// Runs a campaign on a copy of the example with some texts replaced.
  Summary fuzz(const std::map<std::string, std::string>& edits, const Words& options = {}) {
    std::string text = read_file(example("command/tiny_executive.py"));
    for (const auto& [old_text, new_text] : edits) {
      text.replace(text.find(old_text), old_text.size(), new_text);
    }
    write_file(folder / "tiny.py", text);
    std::filesystem::remove_all(folder / "night");
    const Finished result = run(Words{"fuzz", "--executive", "command:python3 tiny.py", "--out", "night"} +
                                Words{"--seed", "1", "--nodes", "8", "--cases", "50", "--timeout", "60s"} + options);
    EXPECT_LT(result.status, 2) << result.err;
    return summary_of("night");
  }
};

TEST_F(TinyExecutive, AgreesOnEveryCaseOfItsLanguage) {
  const Summary summary = fuzz({});
  EXPECT_EQ(summary.verdicts[Verdict::Agree], 50U);
  EXPECT_GT(summary.transitions, 500U);
  EXPECT_EQ(summary.settings.terms.executive.version, "tiny 1.0");
}

TEST_F(TinyExecutive, FaultInItIsFoundAndShrunk) {
  const Summary summary = fuzz({{R"(self.holds("Post", True))", "True"}}, {"--stop-after", "1"});
  ASSERT_FALSE(summary.findings.empty());
  EXPECT_EQ(summary.findings[0].record.nodes, 1U);
}

TEST_F(TinyExecutive, WrongMicroStepsCountOnlyAtThatLevel) {
  const std::pair<std::string, std::string> uncounted{"micro += 1", "pass"};
  // A plan whose root only comes to wait has a single micro step.
  EXPECT_GE(fuzz({uncounted}, {"--no-shrink"}).verdicts[Verdict::Disagree], 40U);
  EXPECT_EQ(fuzz({uncounted}, {"--level", "macro"}).verdicts[Verdict::Agree], 50U);
  EXPECT_EQ(fuzz({uncounted, {R"("level": "micro")", R"("level": "macro")"}}).verdicts[Verdict::Agree], 50U);
}

TEST_F(Night, UsersPlanIsComparedUnderTwoDialects) {
  const Words campaign =
      Words{"fuzz", "--plan", example("safe-drive/plan.plx"), "--seed", "1", "--cases", "10", "--no-shrink"} +
      Words{"--executive", "reference:plexil-6.1", "--against"};
  EXPECT_EQ(run(campaign + Words{"reference:plexil-6.1", "--out", "same"}).status, 0);
  ASSERT_EQ(run(campaign + Words{"reference:plexil-6.0", "--out", "upgrade"}).status, 1);
  const std::string id = summary_of("upgrade").findings.at(0).record.id;
  EXPECT_EQ(load_finding(finding_folder(folder / "upgrade", id)).original.plan.root.id, "SafeDrive");
  EXPECT_EQ(run({"replay", finding_folder("upgrade", id)}).status, 1);
}

class ShardedNight : public Night {
 protected:
  /// The options that the examples pass on to each of four shards.
  static Words shard_options() {
    Words options = faulty_campaign(110);
    options.erase(std::ranges::find(options, "--seed"), std::ranges::find(options, "--nodes"));
    return {options.begin() + 1, options.end()};
  }

  void expect_the_whole_campaign() {
    ASSERT_EQ(run(faulty_campaign(110) + Words{"--out", "whole"}).status, 1);
    const Summary whole = summary_of("whole");
    const Summary merged = summary_of("a night/merged");
    EXPECT_EQ(merged.status, CampaignStatus::Complete);
    EXPECT_EQ(merged.cases, 110U);
    EXPECT_EQ(merged.transitions, whole.transitions);
    EXPECT_EQ(merged.verdicts, whole.verdicts);
    std::set<std::string> ids;
    for (const ListedFinding& listed : merged.findings) {
      EXPECT_TRUE(ids.insert(listed.record.id).second);
      EXPECT_EQ(run({"replay", finding_folder("a night/merged", listed.record.id)}).status, 1);
    }
    EXPECT_GE(ids.size(), 2U);
  }
};

TEST_F(ShardedNight, RunsWithGnuParallel) {
  if (!find_program("parallel")) {
    GTEST_SKIP() << "GNU parallel is not installed";
  }
  const Words command{"env", "SEED=7", example("nightly/parallel-campaign"), "a night", "4"};
  const Finished result = finish(start_program(command + shard_options()));
  ASSERT_EQ(result.status, 1) << result.err;
  expect_the_whole_campaign();

  const Finished partial = run({"merge", "a night/shard-0", "a night/shard-1", "a night/shard-3", "--out", "partial"});
  EXPECT_EQ(partial.status, 2);
  EXPECT_THAT(partial.err, testing::HasSubstr("Shard 2/4 is missing."));
}

TEST_F(ShardedNight, RunsOnSlurm) {
  if (!setting("PLEXDIFF_SLURM")) {
    GTEST_SKIP() << "set PLEXDIFF_SLURM=1 to submit jobs to a Slurm that shares this machine's temporary folder";
  }
  const Words command{"env", "SEED=7", example("nightly/slurm-campaign"), "a night", "4"};
  const Finished submitted = finish(start_program(command + shard_options()));
  ASSERT_EQ(submitted.status, 0) << submitted.err;
  const std::string job = submitted.out.substr(0, submitted.out.find_first_of(";\n"));
  run_shell(fmt::format("while squeue --noheader --jobs {} | grep -q .; do sleep 1; done", job));
  EXPECT_THAT(run_shell("scontrol show job " + job).out, testing::HasSubstr("ExitCode=1:0"));
  expect_the_whole_campaign();
}

}  // namespace
}  // namespace plexdiff::test
