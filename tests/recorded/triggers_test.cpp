// A known fault excuses only what its trigger predicts: neither its message elsewhere, nor a second fault beside it.
#include <gmock/gmock.h>

#include "generators/source.hpp"
#include "plan/case_files.hpp"
#include "recorded/replay.hpp"

namespace plexdiff::test {
namespace {

class StandIn final : public Oracle {
 public:
  explicit StandIn(const OracleRun& run) : run_(run) {}
  Identity identity() override { return {.name = "stand-in"}; }
  OracleRun run(const Job& /*job*/) override { return run_; }

 private:
  const OracleRun& run_;
};

class Triggers : public testing::TestWithParam<std::string> {
 protected:
  Triggers() : match(shipped_match(GetParam())) {
    match.executive = [this] { return std::make_unique<StandIn>(played); };
    judge.emplace(match);
  }

  /// What is said of the case if the executive runs it so.
  std::string standing_of(const Case& subject, OracleRun run) {
    played = std::move(run);
    const Judgement judgement = judge->judge(subject);
    return !judgement.known.empty()        ? "known as " + judgement.known[0]
           : is_finding(judgement.verdict) ? "new"
                                           : judgement.message;
  }

  Match match;
  OracleRun played;
  std::optional<Judge> judge;
};

INSTANTIATE_TEST_SUITE_P(Releases, Triggers, testing::Values("6.0", "4.6"));

/// The sound trace up to a step, and then that stop.
OracleRun stopping_at(Step step, Trace trace, const Stop& stop) {
  const Step end = stop.verdict == Verdict::Rejected ? Step{1, 0} : step;
  std::erase_if(trace.events, [&](const Event& event) { return event.step >= end; });
  trace.ending = stop.verdict == Verdict::Disagree ? Ending::PlanError : Ending::CutShort;
  trace.stop = end;
  trace.reason = stop.message;
  const RunStatus status = stop.verdict == Verdict::Disagree   ? RunStatus::Completed
                           : stop.verdict == Verdict::Rejected ? RunStatus::Rejected
                           : stop.verdict == Verdict::Hang     ? RunStatus::TimedOut
                                                               : RunStatus::Crashed;
  return {status, std::move(trace), stop.message};
}

TEST_P(Triggers, TheMessageOfAFaultIsNewWhereItsTriggerDoesNotHold) {
  GeneratorSettings settings{.seed = 3, .model = match.model(), .faults = match.faults()};
  settings.profile.nodes = 30;
  int tried = 0;
  for (const SourcedCase& made : make_case_source(settings)->block(0, 4)) {
    const Trace sound = execute(link(made.subject), made.subject.script, match.semantics);
    if (!made.triggers.empty() || sound.ending != Ending::Quiescent) {
      continue;
    }
    for (const KnownFault& fault : match.faults()) {
      for (const Stop& stop : fault.stops) {
        for (const Step step :
             {sound.events[sound.events.size() / 2].step, Step{sound.events.back().step.macro + 1, 0}}) {
          EXPECT_EQ(standing_of(made.subject, stopping_at(step, sound, stop)), "new") << fault.name;
          ++tried;
        }
      }
    }
  }
  EXPECT_GT(tried, 50);
}

TEST_P(Triggers, TheMessageOfAFaultIsNewBeforeItsTriggerHolds) {
  int tried = 0;
  for (const auto& [name, log] : recorded_runs(GetParam())) {
    const Case subject = load_case_folder(source_folder() / "corpus" / name);
    OracleRun early = played = testexec::interpret(log, link(subject));
    const Judgement real = judge->judge(subject);
    if (real.verdict == Verdict::Crash && !real.met.empty() && real.met.back().step > Step{1, 1}) {
      std::erase_if(early.trace.events, [](const Event& event) { return event.step > Step{1, 0}; });
      early.trace.stop = {1, 1};
      EXPECT_EQ(standing_of(subject, early), "new") << name;
      ++tried;
    }
  }
  EXPECT_GT(tried, 3);
}

// Among them are the faults for which a node may or may not be overlooked, and either is accepted.
TEST_P(Triggers, ASecondFaultBesideAKnownBehaviourIsNew) {
  int tried = 0;
  for (const auto& [name, log] : recorded_runs(GetParam())) {
    const Case subject = load_case_folder(source_folder() / "corpus" / name);
    const OracleRun real = played = testexec::interpret(log, link(subject));
    const Judgement alone = judge->judge(subject);
    for (std::size_t i = 0; alone.compared_to_end && !alone.known.empty() && i < real.trace.events.size(); ++i) {
      const Event& event = real.trace.events[i];
      OracleRun faulty = real;
      faulty.guessed_paths = false;
      if (event.outcome) {
        faulty.trace.events[i].outcome = event.outcome == Outcome::Success ? Outcome::Skipped : Outcome::Success;
      } else if (event.kind == EventKind::Transition && event.from == NodeState::Inactive) {
        // Another node is overlooked, and stays as it is.
        std::erase_if(faulty.trace.events,
                      [&](const Event& other) { return other.node == event.node && other.step >= event.step; });
      } else {
        continue;
      }
      EXPECT_EQ(standing_of(subject, faulty), "new") << name << ", event " << i;
      ++tried;
    }
  }
  EXPECT_GT(tried, 100);
}

}  // namespace
}  // namespace plexdiff::test
