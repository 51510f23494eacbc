// Broken executives, signals and failing writes.
#include <csignal>
#include <random>
#include <thread>

#include <fmt/format.h>

#include "nightly/night.hpp"

namespace plexdiff::test {
namespace {

using testing::HasSubstr;

struct Breakage {
  std::string name;
  std::string script;
  Verdict verdict = Verdict::Crash;
  std::string message;

  friend std::ostream& operator<<(std::ostream& stream, const Breakage& breakage) { return stream << breakage.name; }
};

class BrokenExecutive : public Night, public testing::WithParamInterface<Breakage> {
 protected:
  /// Each also leaves a process and a file of its own.
  Words terms(const std::string& kind) {
    write_program("broken", "sleep 600 & touch litter\n" + GetParam().script);
    const char* timeout = GetParam().name == "Hangs" ? "50ms" : "60s";
    return {"--executive", kind + ":./broken", "--against", "reference", "--timeout", timeout};
  }
};

INSTANTIATE_TEST_SUITE_P(
    Kinds, BrokenExecutive,
    testing::Values(Breakage{"Crashes", "kill -SEGV $$", Verdict::Crash, "was killed by SIGSEGV"},
                    Breakage{"Fails", "echo no licence >&2; exit 3", Verdict::Crash, "status 3"},
                    Breakage{"Hangs", "trap '' TERM; sleep 600", Verdict::Hang, "did not end in time"},
                    Breakage{"Floods", "yes", Verdict::Hang, "limit on output"},
                    Breakage{"Babbles", "printf 'Hello\\377\\n'", Verdict::Crash, "something that is not"},
                    Breakage{"IsSilent", "exit 0", Verdict::Crash, "printed nothing"}),
    testing::PrintToStringParamName());

TEST_P(BrokenExecutive, GetsItsOwnVerdictAndMessage) {
  write_skipping_plan();
  for (const char* kind : {"command", "testexec"}) {
    const Finished result = run(Words{"compare", "plan.plx", "--format", "json"} + terms(kind));
    EXPECT_EQ(result.status, 1) << kind << result.err;
    EXPECT_THAT(result.out, HasSubstr(fmt::format(R"("verdict":"{}")", name_of(GetParam().verdict)))) << kind;
    EXPECT_THAT(result.out, HasSubstr(GetParam().message)) << kind;
  }
}

TEST_P(BrokenExecutive, IsOneFindingOfACampaign) {
  const Words campaign{"fuzz", "--out", "night", "--seed", "1", "--cases", "2", "--nodes", "2"};
  EXPECT_EQ(run(campaign + terms("command")).status, 1);
  const Summary summary = summary_of("night");
  EXPECT_EQ(summary.verdicts[GetParam().verdict], 2U);
  ASSERT_EQ(summary.findings.size(), 1U);
  EXPECT_THAT(summary.findings[0].record.message, HasSubstr(GetParam().message));
}

TEST_F(Night, MissingExecutiveIsRefusedAndLeavesNoFolder) {
  for (const char* executive : {"command:./absent", "testexec:./absent"}) {
    const Finished result = run({"fuzz", "--executive", executive, "--out", "night"});
    EXPECT_EQ(result.status, 2);
    EXPECT_THAT(result.err, HasSubstr("cannot start ./absent: there is no such file"));
    EXPECT_FALSE(std::filesystem::exists(folder / "night"));
  }
}

class StuckNight : public Night {
 protected:
  /// Returns once a campaign waits for an executive that ignores signals, and has a child in another session.
  pid_t start_stuck() {
    const std::filesystem::path sign = folder / "stuck";
    std::filesystem::remove(sign);
    write_program("stubborn", "trap '' INT TERM HUP; setsid sleep 600 & touch '" + sign.string() + "'; sleep 600");
    const pid_t process = start({"fuzz", "--executive", "testexec:./stubborn", "--dialect", "plexil-6.0", "--expect",
                                 "none", "--timeout", "10m", "--nodes", "2", "--out", "night", "--resume"});
    EXPECT_TRUE(eventually([&] { return std::filesystem::exists(sign); }));
    return process;
  }
};

TEST_F(StuckNight, InterruptEndsWithAFullReport) {
  for (const int number : {SIGINT, SIGTERM}) {
    const pid_t process = start_stuck();
    kill(process, number);
    const Finished result = finish(process);
    EXPECT_EQ(result.status, 125) << result.err;
    EXPECT_THAT(result.out, HasSubstr("interrupted"));
    EXPECT_EQ(summary_of("night").status, CampaignStatus::Interrupted);
    EXPECT_TRUE(std::filesystem::remove(folder / "night/index.html"));
    EXPECT_TRUE(std::filesystem::remove(folder / "night/junit.xml"));
  }
}

TEST_F(StuckNight, NoExecutiveOutlivesAKill) {
  const pid_t process = start_stuck();
  EXPECT_GT(leftovers().size(), 4U);
  kill(-process, SIGKILL);
  EXPECT_EQ(finish(process).status, 128 + SIGKILL);
}

TEST_F(StuckNight, FolderInUseOrWithResultsIsRefused) {
  const pid_t process = start_stuck();
  const Words second{"fuzz", "--executive", "reference", "--out", "night"};
  const Finished meanwhile = run(second + Words{"--resume"});
  EXPECT_EQ(meanwhile.status, 2);
  EXPECT_THAT(meanwhile.err, HasSubstr("another plexdiff is using this folder"));
  kill(process, SIGKILL);
  finish(process);
  const Finished afterwards = run(second);
  EXPECT_EQ(afterwards.status, 2);
  EXPECT_THAT(afterwards.err, HasSubstr("it already holds results"));
}

// PLEXDIFF_KILLS=50 gives the long form.
TEST_F(Night, KilledCampaignResumesToTheSameResults) {
  const Words campaign = faulty_campaign(60) + Words{"--resume", "--out"};
  const auto began = std::chrono::steady_clock::now();
  ASSERT_EQ(run(campaign + Words{"unbroken"}).status, 1);
  const auto whole = std::chrono::steady_clock::now() - began;

  std::mt19937 random(1);
  int kills = std::stoi(setting("PLEXDIFF_KILLS").value_or("6"));
  for (int round = 0; kills > 0; ++round) {
    const std::string name = std::to_string(round);
    Finished result;
    do {
      const pid_t process = start(campaign + Words{name, "--jobs", std::to_string(1 + random() % 3)});
      if (kills > 0) {
        std::this_thread::sleep_for(whole * (random() % 700) / 1000);
        kill(process, SIGKILL);
      }
      result = finish(process);
    } while (result.status == 128 + SIGKILL && kills-- > 0);
    ASSERT_EQ(result.status, 1) << result.err;
    EXPECT_EQ(results_of(name), results_of("unbroken"));
  }
}

TEST_F(Night, FailedWriteIsReportedAndResumed) {
  ASSERT_EQ(run(faulty_campaign(60) + Words{"--out", "unbroken"}).status, 1);
  // The summary fits under the limit at first, and outgrows it on the way.
  ASSERT_LT(run(faulty_campaign(1) + Words{"--out", "night"}).status, 2);
  const std::uintmax_t limit = (std::filesystem::file_size(folder / "night/summary.json") +
                                std::filesystem::file_size(folder / "unbroken/summary.json")) /
                               2;
  const Words rest = faulty_campaign(60) + Words{"--out", "night", "--resume"};
  const Finished failed = finish(start_program(Words{"prlimit", fmt::format("--fsize={}", limit), program()} + rest));
  EXPECT_EQ(failed.status, 125);
  EXPECT_THAT(failed.err, HasSubstr("summary.json: cannot write it: File too large"));
  EXPECT_THAT(failed.err, HasSubstr("--resume"));
  EXPECT_NE(summary_of("night").status, CampaignStatus::Complete);
  EXPECT_EQ(run(rest).status, 1);
  EXPECT_EQ(results_of("night"), results_of("unbroken"));
}

}  // namespace
}  // namespace plexdiff::test
