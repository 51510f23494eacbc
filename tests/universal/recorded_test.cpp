// What the plug-in reported from universalExec 6.0 on our own plans.
#include <gmock/gmock.h>

#include "mutants/catalogue.hpp"
#include "plan/text_file.hpp"
#include "support/files.hpp"
#include "support/plans.hpp"
#include "universal/cases.hpp"
#include "universal_exec/reply.hpp"

namespace plexdiff::test {
namespace {

class RecordedUniversalExec : public testing::Test {
 protected:
  static Expectations all_expectations() {
    Expectations all = expectations_named("testexec-plexil-6.0");
    std::ranges::move(expectations_named("universal-exec-plexil-6.0"), std::back_inserter(all));
    return all;
  }

  [[nodiscard]] OracleRun run_of(const std::string& name) const {
    return universal_exec::interpret(runs.at(name), link(cases.at(name)));
  }

  [[nodiscard]] Judgement judged_as(const Case& subject, const OracleRun& run) const {
    return judge_run(subject, run, "plexil-6.0", expectations);
  }

  [[nodiscard]] Judgement judged(const std::string& name) const { return judged_as(cases.at(name), run_of(name)); }

  std::map<std::string, Case> cases = recorded_cases();
  std::map<std::string, ChildResult> runs = recorded_runs();
  Expectations expectations = all_expectations();
};

TEST_F(RecordedUniversalExec, EachWitnessShowsItsFault) {
  const std::string manual = read_file(source_folder() / "docs" / "findings.md");
  for (const Expectation& expectation : expectations_named("universal-exec-plexil-6.0")) {
    const std::string& name = expectation.name;
    EXPECT_THAT(judged(name).known, testing::ElementsAre(name));
    EXPECT_TRUE(is_finding(judge_run(cases.at(name), run_of(name), "plexil-6.0", {}).verdict)) << name;
    EXPECT_THAT(manual, testing::HasSubstr("`" + name + "`"));
  }
}

TEST_F(RecordedUniversalExec, OnlyARestoredUnknownMayBeReportedAsAnyValue) {
  EXPECT_THAT(judged("restored-array").known, testing::ElementsAre("restored-unknown-reported-as-value"));
  Case known_before = cases.at("restored-unknown-reported-as-value");
  known_before.plan.root.variables.at(0).initial = integer(7);
  const Judgement judgement = judged_as(known_before, run_of("restored-unknown-reported-as-value"));
  EXPECT_EQ(judgement.verdict, Verdict::Disagree);
  EXPECT_THAT(judgement.known, testing::IsEmpty());
}

TEST_F(RecordedUniversalExec, TheSameRunIsNewWhereTheInterfaceCannotHaveCausedIt) {
  for (const Expectation& expectation : expectations_named("universal-exec-plexil-6.0")) {
    const Case& witness = cases.at(expectation.name);
    if (!witness.script.interface.empty()) {
      const Judgement judgement = judged_as(with_settings(witness, {}), run_of(expectation.name));
      EXPECT_TRUE(is_finding(judgement.verdict)) << expectation.name << ": " << judgement.message;
      EXPECT_THAT(judgement.known, testing::IsEmpty()) << expectation.name;
    }
  }
}

TEST_F(RecordedUniversalExec, TheRealLoopReadsInputOnlyAtQuiescence) {
  for (const auto& [name, copy] : {std::pair("each-step", "y = 2"), {"at-quiescence", "y = 3"}, {"asleep", "y = 3"}}) {
    EXPECT_EQ(judged(name).verdict, Verdict::Agree) << name;
    EXPECT_THAT(writes_of(run_of(name).trace), testing::Contains(copy)) << name;
  }
  EXPECT_EQ(judged_as(cases.at("each-step"), run_of("at-quiescence")).verdict, Verdict::Disagree);
  EXPECT_EQ(judged_as(cases.at("at-quiescence"), run_of("each-step")).verdict, Verdict::Disagree);
}

TEST_F(RecordedUniversalExec, TheVariantStepsAsTheRealLoopWithoutAnySetting) {
  const Semantics variant = with_variants(make_semantics("plexil-6.0"), {"reads-at-quiescence"});
  const Case subject = counter_and_copy();
  const Trace trace = execute(link(subject), subject.script, variant);
  EXPECT_FALSE(compare_traces(trace, run_of("at-quiescence").trace).difference);
  EXPECT_THAT(writes_of(trace), testing::Contains("y = 3"));
}

TEST_F(RecordedUniversalExec, AnswersFromInsideTheHandlersEndThePlan) {
  EXPECT_EQ(judged("acknowledged").verdict, Verdict::Agree);
  const Event last = run_of("acknowledged").trace.events.back();
  EXPECT_EQ(last.node, "Root");
  EXPECT_EQ(last.to, NodeState::Finished);
}

TEST_F(RecordedUniversalExec, WhatTheManualLeavesToTheAdapterChangesNoTrace) {
  const Trace plain = run_of(name_for({})).trace;
  EXPECT_GT(plain.events.size(), 15U);
  for (const InterfaceSettings settings : harmless_settings()) {
    EXPECT_TRUE(run_of(name_for(settings)).trace == plain) << name_for(settings);
    EXPECT_EQ(judged(name_for(settings)).verdict, Verdict::Agree) << name_for(settings);
  }
}

TEST_F(RecordedUniversalExec, AnErrorThatThePlanDoesNotHaveComesBeforeTheLostThread) {
  for (const char* name : {"real-tolerance", "real-tolerance-in-body"}) {
    EXPECT_THAT(judged(name).known, testing::ElementsAre("real-tolerance-on-integer")) << name;
    EXPECT_EQ(judge_run(cases.at(name), run_of(name), "plexil-6.0", {}).verdict, Verdict::Disagree) << name;
  }
}

TEST_F(RecordedUniversalExec, ACrashIsKnownAlthoughItsStepWasNeverReported) {
  EXPECT_LT(run_of("woken-twice").trace.events.back().step, run_of("woken-twice").trace.stop);
  EXPECT_THAT(judged("woken-twice").known, testing::ElementsAre("waiter-woken-twice"));
  Case without_mutex = cases.at("woken-twice");
  for (Node& child : std::get<ListBody>(without_mutex.plan.root.body).children) {
    child.used_mutexes.clear();
  }
  EXPECT_THAT(judged_as(without_mutex, run_of("woken-twice")).known, testing::IsEmpty());
}

TEST_F(RecordedUniversalExec, ARunIsWholeOnlyIfItsTraceAndItsProcessSaySo) {
  const ChildResult whole = runs.at("each-step");
  const auto status_of = [&](const ChildResult& result) {
    return universal_exec::interpret(result, link(cases.at("each-step"))).status;
  };
  EXPECT_EQ(status_of(whole), RunStatus::Completed);
  EXPECT_EQ(status_of({ChildEnd::Signalled, 11, whole.out}), RunStatus::Crashed);
  EXPECT_EQ(status_of({ChildEnd::Exited, 0, whole.out, "==1==ERROR: AddressSanitizer: heap-use-after-free\n"}),
            RunStatus::Crashed);
  EXPECT_EQ(status_of({ChildEnd::Exited, 0, whole.out.substr(0, whole.out.rfind('{'))}), RunStatus::Garbled);
  EXPECT_EQ(status_of({ChildEnd::Exited, 0, "noise\n" + whole.out}), RunStatus::Garbled);
  EXPECT_EQ(status_of({}), RunStatus::Garbled);
}

}  // namespace
}  // namespace plexdiff::test
