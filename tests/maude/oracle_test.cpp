// The adapter: text and numbers on their way through Maude, endings, and what it refuses.
#include <filesystem>

#include "maude/decoding.hpp"
#include "maude/reply.hpp"
#include "plan/text_file.hpp"
#include "plans.hpp"

namespace plexdiff::test {
namespace {

using testing::HasSubstr;

Node counting_forever() {
  return with(assigning("A", x(), operation(Op::Add, {x(), integer(1)})), Condition::Repeat, literal(Value{true}));
}

TEST(MaudeOracle, TextStaysText) {
  std::string every_byte;
  for (int code = 0; code < 256; ++code) {
    every_byte += static_cast<char>(code);
  }
  const std::string escape = "\")) .\nquit\nQid: 'end-of-reply\n*** (\\";
  const Case subject = root_of({commanding("a (b) .", escape, {literal(Value{every_byte}), literal(Value{escape})})});
  const Event sent = on_both_sides(subject, "paper").events.back();
  EXPECT_EQ(sent.node, "Root/a (b) .");
  EXPECT_EQ(sent.name, escape);
  EXPECT_EQ(sent.values, (std::vector<Value>{{every_byte}, {escape}}));
}

TEST(MaudeOracle, NumbersKeepEveryBit) {
  const std::vector<Value> values{{0.1}, {-1e300}, {5e-324}, {1e21}, {1.7976931348623157e308}, {INT32_MIN}, {}};
  std::vector<Expr> arguments;
  arguments.reserve(values.size());
  for (const Value& value : values) {
    arguments.push_back(value.known() ? literal(value) : unknown_literal(Type::Real));
  }
  EXPECT_EQ(on_both_sides(root_of({commanding("A", "f", arguments)}), "paper").events.back().values, values);
}

TEST(MaudeOracle, StepsThatGoBackwardsAreGarbled) {
  const auto status_of = [](const std::string& steps) {
    return read_maude_reply({ChildEnd::Replied, 0, steps + "result Run: quiescent\n"}, link(root_of({}))).status;
  };
  EXPECT_EQ(status_of("events 1 0\nevents 1 1\n"), RunStatus::Completed);
  EXPECT_EQ(status_of("events 1 1\nevents 1 0\n"), RunStatus::Garbled);
}

TEST(MaudeOracle, SaysWhyARunEnds) {
  const Expr overflow = operation(Op::Add, {integer(INT32_MAX), x()});
  EXPECT_EQ(on_both_sides(root_of({assigning("A", x(), overflow)}), "plexil-6.0").ending, Ending::Undefined);

  const Case spinning = root_of({with({.id = "A"}, Condition::Repeat, literal(Value{true}))});
  EXPECT_EQ(on_both_sides(spinning, "plexil-6.0").ending, Ending::Endless);

  Case unasked = root_of({});
  unasked.script.steps = {{{Input::Ack, {"go"}, Value{CommandHandle::Success}}}};
  EXPECT_EQ(on_both_sides(unasked, "plexil-6.0").ending, Ending::Unrequested);
}

TEST(MaudeOracle, StopsAtTheLimitOnEventsAndGoesOnToTheNextCase) {
  const auto oracle = make_maude_oracle("", theory_settings());
  const OracleRun flood = run_on(*oracle, root_of({counting_forever()}), 100);
  EXPECT_EQ(flood.status, RunStatus::Flooded);
  EXPECT_LT(flood.trace.events.size(), 110U);
  EXPECT_EQ(run_on(*oracle, safe_drive()).status, RunStatus::Completed);
}

TEST(MaudeOracle, StartsAnotherMaudeAfterATimeout) {
  OracleSettings settings = theory_settings();
  settings.timeout = std::chrono::milliseconds(50);
  const auto oracle = make_maude_oracle("", settings);
  EXPECT_EQ(run_on(*oracle, root_of({counting_forever()}), 100'000'000).status, RunStatus::TimedOut);
  const Case next = safe_drive();
  EXPECT_EQ(oracle->run({next, link(next), {}, 10'000, 1000}).status, RunStatus::Completed);
}

TEST(MaudeOracle, KeepsOneMaudeAcrossCases) {
  const TemporaryFolder data;
  std::filesystem::create_directories(data / "oracles");
  std::filesystem::copy(source_folder() / "oracles" / "maude", data / "oracles" / "maude");
  OracleSettings settings = theory_settings();
  settings.data_folder = data.path();
  const auto oracle = make_maude_oracle("", settings);
  const Trace first = run_on(*oracle, safe_drive()).trace;
  write_file(data / "oracles" / "maude" / "run.maude", "--- Nothing is left.\n");
  EXPECT_EQ(run_on(*oracle, safe_drive()).trace, first);
  EXPECT_THROW(run_on(*make_maude_oracle("", settings), safe_drive()), CannotStart);
}

TEST(MaudeOracle, DeclaresAndRefusesWhatItLacks) {
  const auto oracle = make_maude_oracle("", theory_settings());
  EXPECT_EQ(oracle->identity().dialect, "plexil-6.0");
  EXPECT_FALSE(oracle->identity().language.features.contains(Feature::SendPlan));
  Case subject = root_of({});
  subject.sent = {{"more.plx", {.root = {.id = "More"}}}};
  subject.script.steps = {{{Input::SendPlan, {"more.plx"}}}};
  const OracleRun run = run_on(*oracle, subject);
  EXPECT_EQ(run.status, RunStatus::Unsupported);
  EXPECT_THAT(run.message, HasSubstr("send-plan"));
}

TEST(MaudeOracle, ChoosesItsDialect) {
  EXPECT_EQ(make_maude_oracle("spurious-loop", theory_settings())->identity().dialect, "paper");
  EXPECT_THROW(make_maude_oracle("no-such-fault", theory_settings()), InputError);
  EXPECT_THROW(make_maude_oracle("plexil-6.0,non-atomic-assignment", theory_settings()), InputError);
  EXPECT_THROW(make_maude_oracle("", {.dialect = "plexil-4.6", .data_folder = source_folder()}), InputError);
  EXPECT_THROW(make_maude_oracle("", {.data_folder = source_folder() / "src"}), CannotStart);
}

TEST(TermReader, RefusesWhatIsNoEvent) {
  const Program program = link(root_of({}));
  for (const char* text :
       {"moved('n9, Waiting, Executing, unknown, unknown)", "moved('n0, Success, Executing, unknown, unknown)",
        "assign('n0, 'v0, int(99999999999))", "send('n0, call(\"\\9", "eval(", ""}) {
    EXPECT_THROW(TermReader(text).event(program), UnreadableTerm) << text;
  }
}

}  // namespace
}  // namespace plexdiff::test
