// Properties of every generated case, and of the source as a whole.
#include "generators/source.hpp"

#include <set>
#include <thread>

#include <gmock/gmock.h>

#include "generators/dice.hpp"
#include "plan/case_files.hpp"
#include "plan/read.hpp"
#include "plan/schema.hpp"
#include "plan/walk.hpp"
#include "semantics/execution.hpp"
#include "support/files.hpp"

namespace plexdiff {
namespace {

GeneratorSettings settings_for(std::uint64_t seed, std::size_t nodes, std::string_view dialect = "plexil-6.0") {
  return {.seed = seed, .model = make_semantics(dialect), .profile = {.nodes = nodes}};
}

GeneratorSettings with_rare_forms_frequent(GeneratorSettings settings) {
  settings.profile.shares.items.fill(0.5);
  settings.profile.shares[RareForm::InvalidPlans] = 0.1;
  settings.profile.shares[RareForm::Limits] = 0.1;
  return settings;
}

std::vector<SourcedCase> first_cases(const GeneratorSettings& settings, std::size_t count) {
  const std::unique_ptr<CaseSource> source = make_case_source(settings);
  std::vector<SourcedCase> cases;
  for (std::uint64_t block = 0; cases.size() < count; ++block) {
    for (SourcedCase& made : source->block(block, std::min(source->block_size(), count - cases.size()))) {
      cases.push_back(std::move(made));
    }
  }
  return cases;
}

Trace trace_of(const Case& subject, const Semantics& semantics) {
  return execute(link(subject), subject.script, semantics, {.event_limit = 100'000});
}

template <class Enum>
EnumSet<Enum> random_subset(Dice& dice, double share) {
  EnumSet<Enum> members;
  for (const Enum member : all_values<Enum>()) {
    if (dice.chance(share)) {
      members.insert(member);
    }
  }
  return members;
}

TEST(Generator, WritingAndReadingGivesTheSameCase) {
  for (const SourcedCase& made : first_cases(with_rare_forms_frequent(settings_for(1, 25)), 200)) {
    const test::TemporaryFolder folder;
    write_case(made.subject, folder.path(), made.coverage.size() % 2 == 0 ? Layout::Compact : Layout::Indented);
    const Case read = load_case_folder(folder.path());
    ASSERT_TRUE(read == made.subject) << write_plan(made.subject.plan) << write_script(made.subject.script);
  }
}

TEST(Generator, StaysWithinRandomLanguages) {
  for (std::uint64_t seed = 0; seed < 150; ++seed) {
    Dice dice(seed, 0);
    GeneratorSettings settings = with_rare_forms_frequent(settings_for(seed, 20));
    settings.language.features = random_subset<Feature>(dice, dice.one_of({0.3, 0.6, 0.9}));
    settings.language.operators = random_subset<Op>(dice, dice.one_of({0.6, 0.9, 0.97}));
    for (const SourcedCase& made : first_cases(settings, 8)) {
      ASSERT_EQ(missing_parts(language_of(made.subject), settings.language), "") << "seed " << seed;
    }
  }
}

TEST(Generator, ScriptsFitEveryDialect) {
  for (const Dialect& dialect : dialects()) {
    GeneratorSettings settings = settings_for(2, 40, dialect.name);
    settings.profile.shares[RareForm::Limits] = 0;
    std::size_t halted = 0;
    for (const SourcedCase& made : first_cases(settings, 100)) {
      const Ending ending = trace_of(made.subject, settings.model).ending;
      ASSERT_EQ(missing_parts(language_of(made.subject), settings.model.language), "") << dialect.name;
      ASSERT_NE(ending, Ending::Unrequested) << dialect.name;
      halted += ending != Ending::Quiescent ? 1U : 0U;
    }
    EXPECT_LE(halted, 3U) << dialect.name;
  }
}

TEST(Generator, UsesTheWholeLanguageAndEveryScriptElement) {
  Language used{{}, {}};
  EnumSet<Input> inputs;
  std::set<std::size_t> step_sizes;
  for (const SourcedCase& made : first_cases(settings_for(3, 100), 75)) {
    const Language language = language_of(made.subject);
    used = {used.features | language.features, used.operators | language.operators};
    for_each_script_event(made.subject.script, [&](const ScriptEvent& event) { inputs.insert(event.kind); });
    for (const ScriptStep& step : made.subject.script.steps) {
      step_sizes.insert(step.size());
    }
  }
  // Only users' own plans have these.
  used.features = used.features | EnumSet<Feature>{Feature::ArrayParameters, Feature::UndefinedValues};
  EXPECT_EQ(missing_parts(make_semantics("plexil-6.0").language, used), "");
  EXPECT_TRUE(inputs == EnumSet<Input>::all());
  EXPECT_THAT(step_sizes, testing::IsSupersetOf({0U, 1U, 2U}));
}

TEST(Generator, GoesBeyondTheSchemaOnlyWhereTheProfileLetsIt) {
  const auto departures = [](double share) {
    GeneratorSettings settings = settings_for(13, 100);
    settings.profile.shares[RareForm::BeyondSchema] = share;
    EnumSet<Departure> found;
    for (const SourcedCase& made : first_cases(settings, 25)) {
      found = found | schema_departures(made.subject);
    }
    return departure_reasons(found);
  };
  EXPECT_THAT(departures(0), testing::IsEmpty());
  EXPECT_THAT(departures(1), testing::Contains("a literal is UNKNOWN"));
}

TEST(Generator, GivesResourcesOnlyAPriorityThatBothSidesTake) {
  const auto features = [](std::string_view dialect, std::string_view other) {
    GeneratorSettings settings = settings_for(3, 100, dialect);
    settings.language = make_semantics(other).language;
    EnumSet<Feature> used;
    for (const SourcedCase& made : first_cases(settings, 25)) {
      used = used | language_of(made.subject).features;
    }
    return used;
  };
  EXPECT_TRUE(features("plexil-4.6", "plexil-4.6").contains(Feature::ResourcePriorities));
  EXPECT_FALSE(features("plexil-6.0", "plexil-6.0").contains(Feature::ResourcePriorities));
  EXPECT_FALSE(features("plexil-6.0", "plexil-4.6").contains(Feature::Resources));
}

TEST(Generator, FiresEveryRule) {
  const GeneratorSettings settings = settings_for(4, Profile{}.nodes);
  const std::vector<std::string> points = make_case_source(settings)->coverage_points();
  std::set<std::string> unfired;
  std::ranges::copy_if(points, std::inserter(unfired, unfired.end()),
                       [](const std::string& point) { return point.starts_with("rule:"); });
  ASSERT_GT(unfired.size(), 100U);
  for (const SourcedCase& made : first_cases(settings, 200)) {
    for (const std::uint32_t point : made.coverage) {
      unfired.erase(points.at(point));
    }
  }
  EXPECT_THAT(unfired, testing::IsEmpty());
}

TEST(Generator, ErrorsAndEndlessPlansOccurWhereTheyMay) {
  GeneratorSettings settings = settings_for(5, 40);
  settings.profile.shares[RareForm::Errors] = 1;
  settings.profile.shares[RareForm::ExtremeNumbers] = 1;
  std::set<Ending> endings;
  for (const SourcedCase& made : first_cases(settings, 150)) {
    endings.insert(trace_of(made.subject, settings.model).ending);
  }
  EXPECT_THAT(endings, testing::IsSupersetOf({Ending::PlanError, Ending::Undefined, Ending::Endless}));
}

TEST(Generator, CasesHaveTheMeanSizeThatIsAskedFor) {
  for (const std::size_t nodes : {1U, 12U, 60U}) {
    GeneratorSettings settings = settings_for(6, nodes);
    settings.profile.shares[RareForm::InvalidPlans] = 0;
    settings.profile.shares[RareForm::Limits] = 0;
    double total = 0;
    for (const SourcedCase& made : first_cases(settings, 200)) {
      total += static_cast<double>(link(made.subject).nodes.size());
    }
    EXPECT_NEAR(total / 200 / static_cast<double>(nodes), 1, 0.15) << nodes;
  }
}

TEST(Generator, ABlockIsTheSameOnEveryThreadAndAShorterOneIsItsPrefix) {
  const std::unique_ptr<CaseSource> source = make_case_source(settings_for(7, 20));
  std::vector<SourcedCase> shorter;
  std::thread other([&] { shorter = source->block(3, 12); });
  const std::vector<SourcedCase> whole = source->block(3, source->block_size());
  other.join();
  ASSERT_EQ(shorter.size(), 12U);
  for (std::size_t i = 0; i < shorter.size(); ++i) {
    EXPECT_TRUE(shorter[i].subject == whole[i].subject) << i;
    EXPECT_EQ(shorter[i].coverage, whole[i].coverage) << i;
  }
  EXPECT_FALSE(source->block(4, 1)[0].subject == whole[0].subject);
}

TEST(Generator, SettingsTellSourcesApart) {
  GeneratorSettings settings = settings_for(8, 20);
  std::set<std::string> texts{make_case_source(settings)->settings(), make_case_source(settings)->settings()};
  const auto note = [&] { texts.insert(make_case_source(settings)->settings()); };
  const Case example = first_cases(settings, 1)[0].subject;
  settings.seed = 9;
  note();
  settings.profile.rates[Construct::Exit] = 0.5;
  note();
  settings.seeds = {example};
  note();
  settings.seeds = {};
  settings.language.features.erase(Feature::Mutexes);
  note();
  settings.model = make_semantics("plexil-6.1");
  note();
  EXPECT_EQ(texts.size(), 6U);
}

/// Its lookups are not declared, and it ends only if one of them has a value that chance would not find.
Case guarded_case() {
  return {.plan = read_plan(R"(<PlexilPlan><Node NodeType="Command"><NodeId>Guarded</NodeId>
    <StartCondition><AND>
      <EQNumeric><LookupOnChange><Name><StringValue>code</StringValue></Name></LookupOnChange>
        <IntegerValue>7311</IntegerValue></EQNumeric>
      <EQString><LookupOnChange><Name><StringValue>mode</StringValue></Name></LookupOnChange>
        <StringValue>armed</StringValue></EQString></AND></StartCondition>
    <NodeBody><Command><Name><StringValue>fire</StringValue></Name></Command></NodeBody></Node></PlexilPlan>)",
                            "guarded.plx")};
}

std::size_t finished_runs(const GeneratorSettings& settings) {
  std::size_t finished = 0;
  for (const SourcedCase& made : first_cases(settings, 50)) {
    EXPECT_TRUE(made.subject.plan == settings.plan->plan);
    finished += trace_of(made.subject, settings.model).events.back().to == NodeState::Finished ? 1U : 0U;
  }
  return finished;
}

TEST(Generator, AGivenPlanIsKeptAndItsScriptsAimAtItsConditions) {
  GeneratorSettings settings = settings_for(10, 20);
  settings.plan = guarded_case();
  EXPECT_GE(finished_runs(settings), 35U);
  settings.profile.techniques = {};
  EXPECT_EQ(finished_runs(settings), 0U);
}

TEST(Generator, SeedsAreMutated) {
  GeneratorSettings settings = settings_for(11, 20);
  settings.seeds = {guarded_case()};
  std::set<std::string> mutants;
  for (const SourcedCase& made : first_cases(settings, 100)) {
    if (made.subject.plan.root.id == "Guarded") {
      mutants.insert(write_plan(made.subject.plan));
    }
  }
  EXPECT_GE(mutants.size(), 20U);
}

TEST(Generator, RefusesPlansAndSeedsOutsideTheLanguage) {
  GeneratorSettings settings = settings_for(12, 20);
  settings.language.features.erase(Feature::Commands);
  const auto refusal = testing::ThrowsMessage<InputError>(testing::HasSubstr("commands"));
  settings.seeds = {guarded_case()};
  EXPECT_THAT([&] { make_case_source(settings); }, refusal);
  settings.seeds = {};
  settings.plan = guarded_case();
  EXPECT_THAT([&] { make_case_source(settings); }, refusal);
}

}  // namespace
}  // namespace plexdiff
