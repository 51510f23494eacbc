#include "universal/cases.hpp"

#include <sstream>

#include <nlohmann/json.hpp>

#include "known_faults/known_faults.hpp"
#include "plan/case_files.hpp"
#include "plan/text_file.hpp"
#include "support/files.hpp"
#include "support/plans.hpp"

namespace plexdiff::test {
namespace {

class FixedRun final : public Oracle {
 public:
  explicit FixedRun(OracleRun run) : run_(std::move(run)) {}
  Identity identity() override { return {.name = "recorded"}; }
  OracleRun run(const Job& /*job*/) override { return run_; }

 private:
  OracleRun run_;
};

}  // namespace

Case corpus_case(const std::string& name) { return load_case_folder(source_folder() / "corpus" / name); }

Case with_settings(Case subject, InterfaceSettings settings) {
  subject.script.interface = write_interface(settings);
  return subject;
}

Case counter_and_copy() {
  const Node count = assigning("Count", x(), operation(Op::Add, {x(), integer(1)}));
  const Expr go = lookup(Op::LookupNow, "go");
  Case subject = root_of({with(count, Condition::Repeat, operation(Op::Lt, {x(), integer(3)})),
                          with(assigning("Copy", y(), x()), Condition::Start, go)});
  subject.script.steps = {{changing("go", Value{true})}};
  return subject;
}

Case unanswered_requests() {
  return root_of({with(commanding("Halt", "halt"), Condition::Invariant, boolean(false)), commanding("Go", "go"),
                  Node{.id = "Tell", .body = UpdateBody{}}});
}

std::vector<InterfaceSettings> harmless_settings() {
  using enum InterfaceSetting;
  return {{IgnoresLookups}, {AnswersLookupsLater}, {PostsOnlyAskedStates}, {HonoursThresholds},
          {AnswersTwice},   {AddsLibraries},       {ReplacesLibraries},    {OutlastsErrors}};
}

std::string name_for(InterfaceSettings settings) {
  return settings.empty() ? "no-settings" : write_interface(settings).back();
}

std::map<std::string, Case> recorded_cases() {
  using enum InterfaceSetting;
  const InterfaceSettings acknowledging{AcknowledgesCommands, AcknowledgesAborts, AcknowledgesUpdates};
  const Case varied = corpus_case("library-node-call-iteration-ended-repeat-reset");
  std::map<std::string, Case> cases{
      {name_for({}), varied},
      {"each-step", counter_and_copy()},
      {"at-quiescence", with_settings(counter_and_copy(), {ReadsAtQuiescence})},
      {"asleep", with_settings(counter_and_copy(), {ReadsAtQuiescence, SleepsBetweenInputs})},
      {"acknowledged", with_settings(unanswered_requests(), acknowledging | InterfaceSettings{ReadsAtQuiescence})}};
  for (const InterfaceSettings settings : harmless_settings()) {
    cases.emplace(name_for(settings), with_settings(varied, settings));
  }
  for (const Expectation& expectation : expectations_named("universal-exec-plexil-6.0")) {
    cases.emplace(expectation.name, corpus_case("finding-" + expectation.name));
  }
  cases.emplace("real-tolerance", with_settings(corpus_case("finding-real-tolerance-on-integer"), {OutlastsErrors}));
  cases.emplace("real-tolerance-in-body", corpus_case("finding-real-tolerance-on-integer-in-a-body"));
  cases.emplace("restored-array", corpus_case("finding-restored-unknown-reported-as-value-of-an-array"));
  cases.emplace("woken-twice", corpus_case("finding-waiter-woken-twice-when-passed-over"));
  return cases;
}

std::filesystem::path recording_file() { return source_folder() / "tests" / "universal" / "recorded.jsonl"; }

std::map<std::string, ChildResult> recorded_runs() {
  std::map<std::string, ChildResult> runs;
  std::istringstream lines(read_file(recording_file()));
  for (std::string line; std::getline(lines, line);) {
    const auto run = nlohmann::json::parse(line);
    const int status = run.at("status");
    runs[run.at("case")] = {status < 0 ? ChildEnd::Signalled : ChildEnd::Exited, std::abs(status), run.at("out"),
                            run.at("err")};
  }
  return runs;
}

Expectations expectations_named(const std::string& name) {
  const std::filesystem::path file = source_folder() / "expectations" / (name + ".toml");
  return read_expectations(read_file(file), file.string());
}

Judgement judge_run(const Case& subject, const OracleRun& run, const std::string& dialect, Expectations expectations) {
  const Semantics semantics = make_semantics(dialect);
  Match match = model_match(semantics, semantics);
  match.executive = [&] { return std::make_unique<FixedRun>(run); };
  match.catalogue = known_faults();
  match.expectations = std::move(expectations);
  return Judge(match).judge(subject);
}

}  // namespace plexdiff::test
