#include "judge/judge.hpp"

#include <gmock/gmock.h>

#include "judge/explanation.hpp"
#include "judge/probe.hpp"
#include "mutants/catalogue.hpp"
#include "semantics/execution.hpp"
#include "support/plans.hpp"

namespace plexdiff::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;

/// The reference under some variants, with its run changed afterwards.
class TamperedOracle final : public Oracle {
 public:
  using Change = std::function<void(OracleRun&)>;
  TamperedOracle(const Semantics& semantics, Change change)
      : model_(make_model_oracle(semantics)), change_(std::move(change)) {}
  Identity identity() override { return {}; }
  OracleRun run(const Job& job) override {
    OracleRun result = model_->run(job);
    change_(result);
    return result;
  }

 private:
  std::unique_ptr<Oracle> model_;
  Change change_;
};

Judgement judged(
    const Case& subject, const std::vector<std::string>& variants, const Expectations& expectations = {},
    const TamperedOracle::Change& change = [](OracleRun& /*run*/) {}) {
  const Semantics executive = make_semantics("plexil-6.0", variants);
  Match match = model_match(executive, make_semantics("plexil-6.0"));
  match.executive = [&] { return std::make_unique<TamperedOracle>(executive, change); };
  match.expectations = expectations;
  return Judge(match).judge(subject);
}

TamperedOracle::Change failing_with(RunStatus status, const std::string& message = "") {
  return [=](OracleRun& run) {
    run = {status, {.events = {run.trace.events.at(0)}, .ending = Ending::CutShort, .stop = {1, 1}}, message};
  };
}

Node exiting() { return with({.id = "Exits"}, Condition::Exit, boolean(true)); }
Node updating() { return {.id = "Updates", .body = UpdateBody{{{"value", x()}}}}; }

TEST(Judge, ADisagreementNamesItsStepAndTheRuleOfTheReference) {
  const Judgement judgement = judged(root_of({exiting()}), {"exit-skips-waiting"});
  EXPECT_EQ(judgement.verdict, Verdict::Disagree);
  EXPECT_EQ(judgement.difference.value_or(Difference{}).step, (Step{1, 3}));
  ASSERT_EQ(judgement.notes.size(), 1U);
  EXPECT_EQ(judgement.notes[0].rule, "Empty.WAITING.start");
  EXPECT_THAT(judgement.notes[0].conditions, testing::Contains(testing::Pair("Start", "true")));
}

TEST(Judge, KnowsADisagreementByTheDeviationsThatItNeeds) {
  const Expectations listed{{.name = "exit", .variant = "exit-skips-waiting"},
                            {.name = "update", .variant = "update-ends-macro-step"}};
  const std::vector<std::string> both{"exit-skips-waiting", "update-ends-macro-step"};
  EXPECT_THAT(judged(root_of({exiting()}), both, listed).known, ElementsAre("exit"));
  EXPECT_THAT(judged(root_of({exiting(), updating(), {.id = "A"}}), both, listed).known, ElementsAre("exit", "update"));
  EXPECT_THAT(judged(root_of({exiting(), updating(), {.id = "A"}}), {both[0]}, listed).known, ElementsAre("exit"));
}

TEST(Judge, ANewFaultCannotHideBehindAKnownOne) {
  const Judgement judgement = judged(root_of({exiting(), {.id = "A"}}), {"exit-skips-waiting"},
                                     {{.name = "exit", .variant = "exit-skips-waiting"}},
                                     [](OracleRun& run) { run.trace.events.back().outcome = Outcome::Failure; });
  EXPECT_EQ(judgement.verdict, Verdict::Disagree);
  EXPECT_THAT(judgement.known, IsEmpty());
  EXPECT_THAT(judgement.message, HasSubstr("wrong outcome"));
}

TEST(Judge, KnowsACrashByMessageAndContext) {
  const Expectations listed{{.name = "boom", .verdict = Verdict::Crash, .message = "boom", .context = {"updates"}}};
  const auto crash = failing_with(RunStatus::Crashed, "went boom");
  EXPECT_THAT(judged(root_of({updating()}), {}, listed, crash).known, ElementsAre("boom"));
  EXPECT_THAT(judged(root_of({exiting()}), {}, listed, crash).known, IsEmpty());
  EXPECT_THAT(judged(root_of({updating()}), {}, listed, failing_with(RunStatus::Crashed, "fizz")).known, IsEmpty());
}

TEST(Judge, NoFailureCountsAsAgreement) {
  const auto verdict = [](RunStatus status) { return judged(root_of({}), {}, {}, failing_with(status)).verdict; };
  EXPECT_EQ(verdict(RunStatus::Crashed), Verdict::Crash);
  EXPECT_EQ(verdict(RunStatus::Garbled), Verdict::Crash);
  EXPECT_EQ(verdict(RunStatus::TimedOut), Verdict::Hang);
  EXPECT_EQ(verdict(RunStatus::Flooded), Verdict::Hang);
  EXPECT_EQ(verdict(RunStatus::Rejected), Verdict::Rejected);
  EXPECT_EQ(verdict(RunStatus::Unsupported), Verdict::Inconclusive);
}

TEST(Judge, EitherWinnerOfATieAgrees) {
  const auto tie = [](Integer first) {
    return root_of({assigning("A", x(), integer(7), first), assigning("B", x(), integer(8), 1)});
  };
  const auto b_first = [&](OracleRun& run) { run.trace = execute(link(tie(2)), {}, make_semantics("plexil-6.0")); };
  EXPECT_EQ(judged(tie(1), {}, {}, b_first).verdict, Verdict::Agree);
  EXPECT_EQ(judged(tie(0), {}, {}, b_first).verdict, Verdict::Disagree);
}

TEST(Judge, AnEndlessPlanIsNoHang) {
  const Case endless = root_of({with({.id = "A"}, Condition::Repeat, boolean(true))});
  EXPECT_EQ(judged(endless, {}, {}, failing_with(RunStatus::TimedOut)).verdict, Verdict::Inconclusive);
}

TEST(Judge, WhatIsUndefinedIsInconclusiveButACrashStaysACrash) {
  const Case overflow = root_of({assigning("A", x(), operation(Op::Add, {x(), integer(INT32_MAX)}))});
  EXPECT_EQ(judged(overflow, {}).verdict, Verdict::Inconclusive);
  EXPECT_EQ(judged(overflow, {}, {}, failing_with(RunStatus::Crashed)).verdict, Verdict::Crash);
}

TEST(Judge, RefusesAScriptThatAnswersNoRequest) {
  Case subject = root_of({});
  subject.script.steps = {{acknowledging("drive")}};
  EXPECT_THAT([&] { judged(subject, {}); }, testing::ThrowsMessage<InputError>(HasSubstr("drive()")));
}

TEST(Judge, AnAnswerWithAnUnknownArgumentMayBeRefusedOrNameAnotherType) {
  Case subject = root_of({commanding("A", "note", {variable("s", Type::String)})});
  subject.plan.root.variables.push_back({"s", Type::String});
  subject.script.steps = {{acknowledging("note")}};
  Call& answered = subject.script.steps[0][0].subject;
  answered.add_argument({}, Type::String);
  const auto refusing = [](OracleRun& run) {
    std::erase_if(run.trace.events, [](const Event& event) { return event.step.macro > 1; });
    run.trace.ending = Ending::Unrequested;
    run.trace.stop = {2, 0};
  };
  EXPECT_EQ(judged(subject, {}).verdict, Verdict::Agree);
  EXPECT_EQ(judged(subject, {}, {}, refusing).verdict, Verdict::Inconclusive);
  answered.unknown_types[0] = Type::Integer;
  EXPECT_EQ(judged(subject, {}).verdict, Verdict::Inconclusive);

  Case plain = root_of({commanding("A", "note")});
  plain.script.steps = {{acknowledging("note")}};
  EXPECT_EQ(judged(plain, {}, {}, refusing).verdict, Verdict::Disagree);
}

TEST(Judge, ADifferenceBeforeAHiddenChoiceIsADisagreement) {
  const auto late = [](Node node) {
    return with(std::move(node), Condition::Start, operation(Op::EqNumeric, {y(), integer(3)}));
  };
  const Case subject = root_of({assigning("First", y(), integer(3)), late(assigning("A", x(), integer(7), 1)),
                                late(assigning("B", x(), integer(8), 1))});
  const auto wrong_write = [](std::size_t which) {
    return [which](OracleRun& run) {
      run.trace.shows.level = Level::Macro;
      const auto is_write = [seen = std::size_t{0}, which](const Event& event) mutable {
        return event.kind == EventKind::Assignment && seen++ == which;
      };
      std::ranges::find_if(run.trace.events, is_write)->values = {Value{9}};
    };
  };
  EXPECT_EQ(judged(subject, {}, {}, wrong_write(0)).verdict, Verdict::Disagree);
  EXPECT_EQ(judged(subject, {}, {}, wrong_write(1)).verdict, Verdict::Inconclusive);
}

TEST(Explanation, IsDroppedIfTheExecutivePassesAnotherCaseThatItWouldFail) {
  const auto skipping = [](Node node) { return root_of({with(std::move(node), Condition::Skip, boolean(true))}); };
  const auto explanations = [&](const std::vector<Case>& trials) {
    Match match =
        model_match(make_semantics("plexil-6.0", {"Empty.WAITING.skip.dropped"}), make_semantics("plexil-6.0"));
    match.trial_cases = [&] { return trials; };
    Judge judge(match);
    const Explainer explainer(match);
    const Case subject = skipping({.id = "A"});
    std::vector<std::string> names;
    for (const Explanation& each : explainer.confirmed(explainer.explain(subject, judge.judge(subject)), judge)) {
      names.push_back(each.variant);
    }
    return names;
  };
  EXPECT_THAT(explanations({}), testing::Contains("All.WAITING.skip.dropped"));
  EXPECT_THAT(explanations({skipping(updating())}),
              testing::AllOf(testing::Not(testing::Contains("All.WAITING.skip.dropped")),
                             testing::Contains("Empty.WAITING.skip.dropped")));
}

TEST(Variants, AnUnknownNameIsRefused) {
  EXPECT_THAT([] { make_semantics("paper", {"nothing"}); }, testing::ThrowsMessage<InputError>(HasSubstr("nothing")));
}

TEST(Probe, TellsEveryDialectFromTheOthers) {
  for (const Dialect& dialect : dialects()) {
    const DialectProbe probe = probe_dialect(*make_model_oracle(make_semantics(dialect.name)));
    EXPECT_EQ(probe.dialect, dialect.name);
    EXPECT_EQ(probe.agreeing, probe.cases);
  }
}

TEST(Expectations, ReadBackAsWritten) {
  const Expectations listed{{.name = "a \"b\"\n", .note = "é", .variant = "v"},
                            {.name = "c", .verdict = Verdict::Hang, .message = "m", .context = {"arrays", "DIV"}}};
  EXPECT_EQ(read_expectations(expectations_header() + expectation_entry(listed[0]) + expectation_entry(listed[1]), "e"),
            listed);
}

TEST(Expectations, ErrorsNameFileLineAndCause) {
  const std::string start = "version = 1\n[[expectation]]\nname = \"a\"\n";
  const std::map<std::string, std::string> messages{
      {"version = 3\n", "e.toml:1: expected `version = 1` or `version = 2`"},
      {start, "e.toml:2: an expectation needs"},
      {start + "varient = \"v\"", "e.toml:4: found the key varient"},
      {start + "verdict = \"agree\"", "e.toml:4: expected crash"},
      {start + "context = [\"x\"]", "e.toml:4: \"x\" is neither"},
      {start + "= 3", "e.toml:4: "}};
  for (const auto& entry : messages) {
    EXPECT_THAT([&] { read_expectations(entry.first, "e.toml"); },
                testing::ThrowsMessage<InputError>(HasSubstr(entry.second)));
  }
}

}  // namespace
}  // namespace plexdiff::test
