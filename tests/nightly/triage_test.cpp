// The morning after: shrink, replay, accept, bisect, and the settings file.
#include <fmt/format.h>

#include "cli/settings.hpp"
#include "nightly/night.hpp"
#include "plan/case_files.hpp"
#include "plan/text_file.hpp"

namespace plexdiff::test {
namespace {

using testing::HasSubstr;

class Morning : public Night {
 protected:
  void SetUp() override {
    write_skipping_plan();
    const Finished shrunk = run({"shrink", "plan.plx", "--executive", faulty, "--out", "finding"});
    ASSERT_EQ(shrunk.status, 1) << shrunk.err;
  }

  const std::string faulty = fmt::format("reference:{}", skip_mutant);
};

TEST_F(Morning, ShrinkLeavesAMinimalFindingAndOverwritesNothing) {
  const Finding finding = load_finding(folder / "finding");
  EXPECT_EQ(finding.record.nodes, 1U);
  EXPECT_EQ(finding.record.original_nodes, 4U);
  EXPECT_THAT(read_file(folder / "finding/plan.ple"), HasSubstr("SkipCondition"));
  EXPECT_EQ(run({"shrink", "plan.plx", "--executive", faulty, "--out", "finding"}).status, 2);
  EXPECT_EQ(run({"shrink", "plan.plx", "--executive", "reference", "--out", "nothing"}).status, 0);
  EXPECT_FALSE(std::filesystem::exists(folder / "nothing"));
}

TEST_F(Morning, ReplayNeedsOnlyTheFolder) {
  std::filesystem::rename(folder / "finding", folder / "élan vital");
  std::filesystem::remove(folder / "plan.plx");
  const Finished again = run({"replay", "élan vital"});
  EXPECT_EQ(again.status, 1);
  EXPECT_THAT(again.out, HasSubstr("The finding is reproduced."));
  EXPECT_EQ(run({"replay", "élan vital", "--original"}).status, 1);
  EXPECT_EQ(run({"replay", "élan vital", "--executive", "reference"}).status, 0);
  EXPECT_THAT(run({"replay", "."}).err, HasSubstr("it is not a finding's folder"));
}

TEST_F(Morning, BisectFindsTheCommitPastOnesThatAreBroken) {
  const auto runner = [](const std::string& executive) {
    return fmt::format("exec plexdiff run \"$@\" --format jsonl --executive {}", executive);
  };
  write_program("good", runner("reference"));
  write_program("bad", runner(faulty));
  write_program("crashing", "kill -ABRT $$");
  write_file(folder / "unbuilt", "");
  const Finished result = run_shell(R"sh(
    git="git -c user.name=test -c user.email=test@example.invalid -c commit.gpgsign=false"
    git init -q history && cd history || exit
    for build in good good crashing unbuilt good bad bad; do
      rm -f executive && cp -p ../$build executive && git add . && $git commit -q --allow-empty -m "$build $((n += 1))"
    done
    git bisect start HEAD HEAD~6 && git bisect run plexdiff replay ../finding --bisect --executive command:./executive
    git log -1 --format='first: %s' refs/bisect/bad)sh");
  EXPECT_THAT(result.out, HasSubstr("first: bad 6")) << result.err;
  EXPECT_EQ(run({"replay", "finding", "--bisect", "--executive", "command:./crashing"}).status, 125);
  EXPECT_EQ(run({"replay", "finding", "--bisect", "--executive", "command:./unbuilt"}).status, 125);
  EXPECT_EQ(run({"replay", "no-such-finding", "--bisect"}).status, 125);
  write_file(folder / "known.toml",
             "version = 1\n[[expectation]]\nname = 'abort'\nverdict = 'crash'\nmessage = 'SIGABRT'");
  EXPECT_EQ(
      run({"replay", "finding", "--bisect", "--executive", "command:./crashing", "--expect", "known.toml"}).status,
      125);
}

TEST_F(Morning, AcceptedFindingIsKnownUntilItIsFixed) {
  const Words campaign{"fuzz", "--seed", "7", "--nodes", "6", "--cases", "30", "--executive"};
  ASSERT_EQ(run(campaign + Words{faulty, "--out", "first"}).status, 1);
  for (const ListedFinding& listed : summary_of("first").findings) {
    const Words accept{"accept", finding_folder("first", listed.record.id), "--expect", "known.toml"};
    ASSERT_EQ(run(accept).status, 0);
    EXPECT_THAT(run(accept).out, HasSubstr("already has it"));
  }
  EXPECT_EQ(run(campaign + Words{faulty, "--out", "second", "--expect", "known.toml"}).status, 0);
  EXPECT_GT(summary_of("second").verdicts[Verdict::Disagree], 0U);
  EXPECT_GT(count_findings(summary_of("second"), Standing::Known), 0U);

  const Finished mended = run(campaign + Words{"reference", "--out", "third", "--expect", "known.toml"});
  EXPECT_EQ(mended.status, 0);
  EXPECT_THAT(mended.out, HasSubstr("fixed"));
  EXPECT_EQ(summary_of("third").expectations.at(0).witness, Presence::Fixed);
}

TEST_F(Night, AcceptWritesAnEntryThatHasEffectAlsoIfADialectExplainsTheFinding) {
  Node waiting{.id = "Root"};
  waiting.conditions[Condition::Exit] = literal(Value{true});
  write_case({.plan = {.root = waiting}}, folder.path());
  write_file(folder / "known.toml", "# Ours.\nversion = 1  # of the format\n");
  const Words terms{"plan.plx", "--executive", "reference:plexil-4.6", "--dialect", "plexil-6.0"};
  ASSERT_EQ(run(Words{"shrink", "--out", "finding"} + terms).status, 1);
  ASSERT_EQ(load_finding(folder / "finding").record.explanations.at(0).variant, "plexil-4.6");
  ASSERT_EQ(run({"accept", "finding", "--expect", "known.toml"}).status, 0);
  EXPECT_THAT(read_file(folder / "known.toml"), testing::StartsWith("# Ours.\nversion = 2  # of the format\n"));
  EXPECT_EQ(run(Words{"compare", "--expect", "known.toml"} + terms).status, 0);
}

TEST_F(Night, AcceptedCrashDoesNotExcuseAnother) {
  write_skipping_plan();
  write_program("executive", "echo stack is full >&2; exit 3");
  const Words terms{"plan.plx", "--executive", "command:./executive"};
  ASSERT_EQ(run(Words{"shrink", "--out", "finding"} + terms).status, 1);
  ASSERT_EQ(run({"accept", "finding", "--expect", "known.toml", "--name", "stack"}).status, 0);
  EXPECT_EQ(run(Words{"compare", "--expect", "known.toml"} + terms).status, 0);
  write_program("executive", "echo heap is full >&2; exit 3");
  EXPECT_EQ(run(Words{"compare", "--expect", "known.toml"} + terms).status, 1);
}

TEST_F(Night, SettingsGiveDefaultsThatOptionsOverride) {
  write_file(folder / "plexdiff.toml", R"(executive = "old"
                                          [executives.old]
                                          executive = "reference"
                                          dialect = "plexil-4.6"
                                          [fuzz]
                                          seed = 11
                                          nodes = 4
                                          cases = 3)");
  ASSERT_EQ(run({"fuzz", "--out", "night", "--cases", "2"}).status, 0);
  const Summary summary = summary_of("night");
  EXPECT_EQ(summary.settings.terms.dialect, "plexil-4.6");
  EXPECT_EQ(summary.settings.seed, 11U);
  EXPECT_EQ(summary.cases, 2U);
  EXPECT_THAT(run({"fuzz", "--out", "other", "--config", "none"}).err, HasSubstr("--executive is required"));
}

TEST(Settings, PathsAreTakenFromTheFilesFolder) {
  const Settings settings =
      read_settings("executive = 'testexec:bin/TestExec'\nexpect = 'known.toml'", "/project/plexdiff.toml");
  EXPECT_EQ(settings.defaults.executive, "testexec:/project/bin/TestExec");
  EXPECT_EQ(settings.defaults.expect, "/project/known.toml");
}

TEST(Settings, ErrorNamesTheLineAndTheCause) {
  const std::map<std::string, std::string> causes{{"\nexecutiv = 'x'", "unknown key \"executiv\""},
                                                  {"[fuzz]\ncase = 1", "unknown key \"case\""},
                                                  {"[executives.a]\npath = 'x'", "unknown key \"path\""},
                                                  {"\n[executives.a]", "needs the key executive"},
                                                  {"[fuzz]\ncases = -1", "expected a whole number"},
                                                  {"[fuzz]\ntime = 'long'", "expected a duration"},
                                                  {"\ndialect = 'plexil-9'", "plexil-9"},
                                                  {"\nlevel = 'fine'", "expected micro, macro or outputs"},
                                                  {"new = 1\nversion = 2", "use a newer one"},
                                                  {"\nfuzz = 3", "expected a table"}};
  for (const auto& entry : causes) {
    EXPECT_THAT([&] { read_settings(entry.first, "my.toml"); },
                testing::ThrowsMessage<InputError>(AllOf(HasSubstr("my.toml:2"), HasSubstr(entry.second))));
  }
}

TEST_F(Night, BadOptionsAreRefusedBeforeAnythingIsWritten) {
  for (const Words& bad : {Words{"--shard", "4/4"}, Words{"--shard", "1"}, Words{"--jobs", "0"}, Words{"--cases", "0"},
                           Words{"--baseline", "absent"}, Words{"--plan", "absent.plx"}}) {
    EXPECT_EQ(run(Words{"fuzz", "--executive", "reference", "--out", "night"} + bad).status, 2) << bad.front();
    EXPECT_FALSE(std::filesystem::exists(folder / "night/summary.json"));
  }
}

}  // namespace
}  // namespace plexdiff::test
