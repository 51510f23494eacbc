// Scripts for a user's own plan, and what they show about it.
#include "missions/mission.hpp"

#include <gmock/gmock.h>

#include "missions/presentation.hpp"
#include "plan/read.hpp"
#include "plan/text_file.hpp"
#include "plan/walk.hpp"
#include "plan/write.hpp"
#include "support/files.hpp"
#include "support/own_plans.hpp"

namespace plexdiff::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;
using testing::Not;

struct Explored {
  std::vector<SourcedCase> cases;
  PlanReport report;

  [[nodiscard]] const ReportedNode& node(const std::string& id) const {
    return report.nodes.at(
        static_cast<std::size_t>(std::ranges::find(report.nodes, id, &ReportedNode::id) - report.nodes.begin()));
  }
  /// Each as "KIND NODE".
  [[nodiscard]] std::vector<std::string> findings() const {
    std::vector<std::string> found;
    found.reserve(report.findings.size());
    for (const PlanFinding& finding : report.findings) {
      found.push_back(std::string(name_of(finding.trouble)) + " " + report.nodes[finding.node].id);
    }
    return found;
  }
};

MissionSettings settings_for(Case subject) {
  return {.seed = 1, .subject = std::move(subject), .model = make_semantics("plexil-6.0")};
}

Explored explore(MissionSettings settings, std::size_t count = 12) {
  const std::unique_ptr<Mission> mission = make_mission(std::move(settings));
  Explored explored{mission->block(0, count), mission->report()};
  std::vector<std::pair<std::string, std::uint64_t>> points;
  for (const std::string& name : mission->coverage_points()) {
    points.emplace_back(name, 0);
  }
  for (const SourcedCase& made : explored.cases) {
    for (const std::uint32_t point : made.coverage) {
      ++points[point].second;
    }
  }
  count_cases(explored.report, count, points);
  return explored;
}

Explored explore_upgrade(Case subject, const std::string& from, const std::string& to) {
  return explore(
      {.seed = 1, .subject = std::move(subject), .model = make_semantics(from), .old_dialect = from, .new_dialect = to},
      30);
}

Node returning(std::string id, std::string name, Expr target) {
  Node node = commanding(std::move(id), std::move(name));
  std::get<CommandBody>(node.body).result = std::move(target);
  return node;
}

Case moving_to_a_point() {
  Case subject = steps_of({commanding("Move", "move", {variable("point", Type::Any)}), commanding("After", "next")});
  subject.plan.root.variables.push_back({.name = "point",
                                         .type = Type::RealArray,
                                         .max_size = 2,
                                         .initial = literal(Value{Array{Type::Real, {Value{1.5}, Value{2.5}}}})});
  return subject;
}

TEST(Scripts, TheFirstGoesOnWhileThePlanMoves) {
  const Explored explored = explore(
      settings_for(steps_of({counting_to(100, commanding("Step", "step", {x()})), commanding("Last", "last")})), 1);
  EXPECT_EQ(explored.node("Last").cases, 1);
  EXPECT_EQ(explored.report.finished, 1);
}

TEST(Scripts, GiveStatesWithComputedArgumentsBeforeTheyAreRead) {
  for (const char* dialect : {"plexil-6.0", "plexil-6.1"}) {
    MissionSettings settings = settings_for(
        steps_of({counting_to(12, commanding("Note", "note", {state("text", {x()})})), commanding("Last", "last")}));
    settings.model = make_semantics(dialect);
    EXPECT_EQ(explore(settings, 1).report.finished, 1) << dialect;
  }
}

TEST(Scripts, MoveTimeToADeadlineAlthoughAMonitorKeepsWaiting) {
  Node monitor = with(sequence("Monitor", {waiting("Tick", 1)}), Condition::Repeat, boolean(true));
  const Case subject = root_of({monitor, sequence("Work", {waiting("Night", 36'000), commanding("Wake", "wake")})});
  EXPECT_EQ(explore(settings_for(subject), 1).node("Wake").cases, 1);
}

TEST(Scripts, ReachBranchesThroughComparisonsVariablesAndResults) {
  const Expr tripled = operation(Op::Mul, {x(), integer(3)});
  const Case subject =
      steps_of({only_if(operation(Op::EqNumeric, {state("code"), integer(4711)}), {.id = "Exact"}),
                assigning("Read", x(), operation(Op::Sub, {state("depth"), integer(10)})),
                only_if(operation(Op::EqNumeric, {tripled, integer(900)}), {.id = "Deep"}),
                returning("Ask", "ask", y()), only_if(operation(Op::Lt, {y(), integer(-500)}), {.id = "Low"})});
  const Explored explored = explore(settings_for(subject));
  EXPECT_EQ(explored.report.executed_nodes(), explored.report.nodes.size());
}

TEST(Scripts, AreValidAndDependOnlyOnTheSeed) {
  const MissionSettings settings =
      settings_for(steps_of({returning("Ask", "ask", x()), only_if(state("on"), commanding("Go", "go", {x()}))}));
  const Explored many = explore(settings, 20);
  const Explored few = explore(settings, 8);
  std::set<std::string> distinct;
  for (std::size_t i = 0; i < many.cases.size(); ++i) {
    const Case& made = many.cases[i].subject;
    EXPECT_EQ(execute(link(made), made.script, settings.model).ending, Ending::Quiescent);
    EXPECT_TRUE(i >= few.cases.size() || few.cases[i].subject == made);
    distinct.insert(write_script(made.script));
  }
  EXPECT_GT(distinct.size(), 4);
}

TEST(Scripts, GoOnFromTheUsersOwn) {
  MissionSettings settings = settings_for(steps_of({commanding("First", "first"), commanding("Second", "second")}));
  const Script own{.steps = {{}, {acknowledging("first", CommandHandle::Accepted)}}};
  settings.subject.script = own;
  settings.goes_on_from_script = true;
  const Explored explored = explore(settings);
  for (const SourcedCase& made : explored.cases) {
    ASSERT_GE(made.subject.script.steps.size(), own.steps.size());
    EXPECT_TRUE(std::ranges::equal(own.steps, std::span(made.subject.script.steps).first(own.steps.size())));
  }
  EXPECT_GT(explored.report.finished, 0);
  settings.subject.script = {.steps = {{acknowledging("second")}}};
  EXPECT_THROW(make_mission(settings), InputError);
}

TEST(Ranges, HoldForEveryStateAndResult) {
  MissionSettings settings = settings_for(steps_of(
      {only_if(operation(Op::Gt, {state("heat"), integer(90)}), {.id = "Hot"}),
       only_if(operation(Op::Gt, {state("heat"), integer(40)}), {.id = "Warm"}), returning("Ask", "ask", x())}));
  settings.ranges = read_ranges("[lookups]\nheat = { min = 20, max = 60 }\n[results]\nask = [7, 9]\n", "r.toml");
  const Explored explored = explore(settings, 30);
  for (const SourcedCase& made : explored.cases) {
    for_each_script_event(made.subject.script, [](const ScriptEvent& event) {
      const double number = event.value.number().value_or(-1);
      EXPECT_TRUE(event.kind != Input::State || (number >= 20 && number <= 60)) << number;
      EXPECT_TRUE(event.kind != Input::Result || number == 7 || number == 9) << number;
    });
  }
  EXPECT_GT(explored.node("Warm").cases, 0);
  EXPECT_EQ(explored.node("Hot").cases, 0);
  EXPECT_THAT(explored.node("Hot").stall.reason, HasSubstr("SkipCondition"));
}

TEST(Ranges, AreRefusedWithTheirLine) {
  const std::vector<std::pair<std::string, std::string>> faults{
      {"[lookups]\nhaet = 1", "r.toml:2: the plan has no lookup \"haet\""},
      {"[lookups]\nheat = \"high\"", "r.toml:2: expected values of type Integer"},
      {"[lookups]\nheat = { min = 0.2, max = 0.8 }", "r.toml:2: expected values of type Integer"},
      {"[lookups]\nheat = { min = 2, max = 1 }", "r.toml:2: expected a value"},
      {"[lookups]\nheat = { low = 2 }", "r.toml:2: found \"low\""},
      {"[states]", "r.toml:1: found \"states\""},
      {"version = 2", "r.toml:1: this plexdiff reads only version 1"}};
  for (const auto& [text, message] : faults) {
    MissionSettings settings = settings_for(steps_of({assigning("Read", x(), state("heat"))}));
    try {
      settings.ranges = read_ranges(text, "r.toml");
      make_mission(settings);
      ADD_FAILURE() << text;
    } catch (const InputError& error) {
      EXPECT_THAT(error.what(), HasSubstr(message));
    }
  }
}

TEST(ArrayArguments, AreAnsweredWhereScriptsCanNameThem) {
  const Explored explored = explore(settings_for(moving_to_a_point()), 1);
  EXPECT_EQ(explored.report.finished, 1);
  const Case& made = explored.cases[0].subject;
  EXPECT_TRUE(language_of(made).features.contains(Feature::ArrayParameters));
  EXPECT_EQ(read_script(write_script(made.script), "script.psx"), made.script);
}

TEST(ArrayArguments, AreOtherwiseReportedOrSpread) {
  MissionSettings settings = settings_for(moving_to_a_point());
  settings.language.features.erase(Feature::ArrayParameters);
  const Explored stalled = explore(settings);
  EXPECT_EQ(stalled.node("After").cases, 0);
  EXPECT_THAT(stalled.node("After").stall.reason, HasSubstr("Root/Move sends move with an array as an argument"));
  settings.spread_arrays = true;
  const Explored spread = explore(settings, 1);
  EXPECT_EQ(spread.report.finished, 1);
  EXPECT_THAT(spread.cases[0].subject.script.steps.at(0).at(0).subject.arguments, ElementsAre(Value{1.5}, Value{2.5}));
}

TEST(Findings, NameTheNodeThatSpinsWithItsLineAndGiveTheScript) {
  Node watch = with({.id = "Watch", .source = {"heater.ple", 12}}, Condition::Repeat, state("hot"));
  const Case subject = steps_of({counting_to(3, {.id = "Pause"}), watch, commanding("Fan", "fan")});
  const Explored explored = explore(settings_for(subject));
  ASSERT_THAT(explored.findings(), ElementsAre("never-quiescent Watch"));
  const PlanFinding& finding = explored.report.findings[0];
  EXPECT_EQ(explored.report.label(finding.node), "Root/Watch (heater.ple:12)");
  EXPECT_EQ(execute(link(subject), read_script(finding.script, "s"), make_semantics("plexil-6.0")).ending,
            Ending::Endless);
  EXPECT_TRUE(explored.report.has_new_trouble());
}

TEST(Findings, NameTheNodeThatReachesAnError) {
  const Expr element = operation(Op::ArrayElement, {variable("table", Type::Any), x()});
  Case subject = root_of({{.id = "Other"}, sequence("Work", {counting_to(5, commanding("Use", "print", {element}))})});
  subject.plan.root.variables.push_back({.name = "table", .type = Type::IntegerArray, .max_size = 4});
  EXPECT_THAT(explore(settings_for(subject), 2).findings(), ElementsAre("plan-error Use"));
}

TEST(Findings, NameTheNodeThatMeetsAKnownFault) {
  MissionSettings settings = settings_for(steps_of({{.id = "First"}, {.id = "Second"}}));
  settings.faults = {{.name = "second-node",
                      .in_plan = [](const Case&, const Program&) { return std::vector<Site>{{2}}; },
                      .stops = {{Verdict::Rejected}}}};
  const Explored explored = explore(settings, 1);
  EXPECT_THAT(explored.findings(), ElementsAre("known-fault Second"));
  EXPECT_FALSE(explored.report.has_new_trouble());
}

TEST(Upgrade, SeesWhatOnlyOneSideGoesOnToDoInEitherDirection) {
  Node root = with(with(commanding("Root", "spin"), Condition::Start, negated(state("jammed"))), Condition::Exit,
                   state("jammed"));
  for (const auto& [from, to] : {std::pair("plexil-4.6", "plexil-6.0"), {"plexil-6.0", "plexil-4.6"}}) {
    const Explored explored = explore_upgrade({.plan = {.root = root}}, from, to);
    ASSERT_THAT(explored.findings(), ElementsAre("other-commands-or-end Root")) << from;
    EXPECT_THAT(explored.report.findings[0].causes, ElementsAre("exit-skips-waiting"));
  }
}

TEST(Upgrade, TellsAHangFromTiming) {
  std::vector<Node> steps = at_the_door();
  steps.push_back(polling_the_door());
  const Explored explored = explore_upgrade(steps_of(steps), "plexil-6.0", "plexil-6.1");
  ASSERT_THAT(explored.findings(), testing::Contains("now-hangs Poll"));
  EXPECT_THAT(explored.report.findings[0].causes, ElementsAre("write-in-micro-step"));
  EXPECT_THAT(explore_upgrade(steps_of(steps), "plexil-6.1", "plexil-6.0").findings(),
              testing::Contains("no-longer-hangs Poll"));
}

TEST(Upgrade, SaysThatOnlyTheTimingDiffersAndShowsEachSide) {
  Case subject = steps_of(at_the_door());
  subject.script = {.initial = {changing("open", Value{false})}, .steps = {{changing("open", Value{true})}}};
  const PlanReport report = upgrade_report(subject, "plexil-6.0", "plexil-6.1");
  const std::string text = plan_findings_text(report, std::nullopt, false);
  EXPECT_THAT(text, HasSubstr("only the timing differs"));
  EXPECT_THAT(text, HasSubstr("under plexil-6.0, Root/IfEnter/Enter: command enter(); it is FINISHING"));
  EXPECT_THAT(text, HasSubstr("under plexil-6.1, Root/IfEnter/Enter: no output; it is FINISHED with SKIPPED"));
  EXPECT_FALSE(report.has_new_trouble());
}

TEST(Upgrade, DoesNotTakeOtherArgumentsForTiming) {
  const Node print = {
      .id = "Print",
      .body = CommandBody{literal(Value{std::string("printToString")}), {boolean(true)}, variable("s", Type::String)}};
  Case subject = steps_of({print, commanding("Send", "send", {variable("s", Type::String)})});
  subject.plan.root.variables.push_back({.name = "s", .type = Type::String});
  const Explored explored = explore_upgrade(subject, "plexil-4.6", "plexil-6.1");
  ASSERT_THAT(explored.findings(), ElementsAre("other-commands-or-end Send"));
  EXPECT_THAT(explored.report.findings[0].causes, ElementsAre("prints-digits"));
}

TEST(Upgrade, FindsNothingInAPlanThatOnlySendsCommands) {
  EXPECT_THAT(
      explore_upgrade(steps_of({commanding("A", "a"), commanding("B", "b")}), "plexil-6.0", "plexil-6.1").findings(),
      IsEmpty());
}

TEST(PlanReport, IsStoredAndShownWithUsersTextAsText) {
  Case subject =
      steps_of({only_if(operation(Op::EqString, {literal(Value{std::string("<b>")}), literal(Value{std::string("")})}),
                        {.id = "Never"})});
  const TemporaryFolder folder;
  write_plan_report(explore(settings_for(subject), 2).report, folder.path());
  const std::optional<PlanReport> loaded = load_plan_report(folder.path());
  const std::string text = loaded ? plan_report_text(*loaded, folder.path(), false) : "";
  EXPECT_THAT(text, HasSubstr("Root: 2 of 3 nodes executed (66%); it finished in 2 of 2 cases"));
  EXPECT_THAT(text, HasSubstr("no lookup or answer is part of that"));
  const std::string page = read_file(folder / "plan/index.html");
  EXPECT_THAT(page, HasSubstr("&lt;b&gt;"));
  EXPECT_THAT(page, Not(HasSubstr("\"<b>")));
  std::string stored = read_file(folder / "plan/plan.json");
  write_file(folder / "plan/plan.json", stored.replace(stored.find("\"parent\": 0"), 11, "\"parent\": 7"));
  EXPECT_THROW(load_plan_report(folder.path()), InputError);
}

}  // namespace
}  // namespace plexdiff::test
