// The settings of the interface as part of a case: read, printed, generated and shrunk.
#include <gmock/gmock.h>

#include "generators/source.hpp"
#include "known_faults/known_faults.hpp"
#include "plan/case_files.hpp"
#include "plan/error.hpp"
#include "plan/print.hpp"
#include "support/files.hpp"
#include "support/plans.hpp"
#include "universal/cases.hpp"

namespace plexdiff::test {
namespace {

using testing::HasSubstr;

TEST(InterfaceSettings, ARefusalNamesFileLineAndCause) {
  const auto refusal = [](const std::vector<std::string>& lines) -> std::string {
    try {
      read_interface(lines);
    } catch (const InputError& error) {
      return error.what();
    }
    return "taken";
  };
  EXPECT_EQ(refusal({"version 1", "# a remark", "", " answers-twice "}), "taken");
  EXPECT_THAT(refusal({"version 1", "answers-thrice"}), HasSubstr("interface.txt:2: found \"answers-thrice\""));
  EXPECT_THAT(refusal({"version 2"}), HasSubstr("interface.txt:1: found \"version 2\""));
  EXPECT_THAT(refusal({"sleeps-between-inputs"}), HasSubstr("needs reads-at-quiescence"));
  EXPECT_THAT(refusal({"ignores-lookups", "honours-thresholds"}), HasSubstr(":2: ignores-lookups and honours"));
}

TEST(InterfaceSettings, ThresholdsOfAnAliasThatNothingReadsAreMarkedAtItsCall) {
  const Expr level = lookup(Op::LookupTolerance, "sensor", {integer(5)});
  Case subject = root_of({{.id = "Call", .body = LibraryCallBody{"Wait", {{"level", level}}}}});
  Node library = with({.id = "Wait"}, Condition::Start, boolean(false));
  library.variables = {{.name = "level", .access = Access::In}};
  subject.libraries = {{.root = library}};
  subject.script = {{changing("sensor", Value{0})}, {{changing("sensor", Value{})}, {changing("sensor", Value{1})}}};
  subject = with_settings(std::move(subject), {InterfaceSetting::HonoursThresholds});

  const Semantics dialect = make_semantics("plexil-6.0");
  Match match = model_match(dialect, dialect);
  match.catalogue = known_faults();
  match.expectations = {{.name = "checks", .fault = "tolerance-in-checks"},
                        {.name = "thresholds", .fault = "thresholds-outlive-value"}};
  const Semantics faulty = match.with_faults();
  const Program program = link(subject);
  Execution run(program, faulty);
  run.play(subject.script);
  ASSERT_EQ(run.marks().size(), 1U);
  EXPECT_EQ(program.nodes[run.marks()[0].site.node].path, "Root/Call");
}

TEST(InterfaceSettings, AreStoredAndShownAlsoWithAnEmptyScript) {
  const Case subject = with_settings(unanswered_requests(), {InterfaceSetting::AcknowledgesUpdates});
  const TemporaryFolder folder;
  write_case(subject, folder.path());
  EXPECT_EQ(load_case_folder(folder.path()).script.interface, subject.script.interface);
  EXPECT_THAT(print_case(subject), HasSubstr("// interface: acknowledges-updates\n"));
}

TEST(InterfaceSettings, AreAllGeneratedAndBothWaysOfSteppingAreCommon) {
  constexpr std::size_t count = 200;
  GeneratorSettings settings{.seed = 1, .model = make_semantics("plexil-6.0"), .varies_interface = true};
  settings.profile.nodes = 6;
  const std::unique_ptr<CaseSource> source = make_case_source(settings);
  InterfaceSettings seen;
  std::size_t cases = 0;
  std::size_t at_quiescence = 0;
  for (std::uint64_t block = 0; cases < count; ++block) {
    for (const SourcedCase& made : source->block(block, count - cases)) {
      const InterfaceSettings drawn = read_interface(made.subject.script.interface);
      seen = seen | drawn;
      at_quiescence += drawn.contains(InterfaceSetting::ReadsAtQuiescence) ? 1U : 0U;
      ++cases;
    }
  }
  EXPECT_THAT(at_quiescence, testing::AllOf(testing::Gt(count / 4), testing::Lt(3 * count / 4)));
  for (const InterfaceSetting setting : all_values<InterfaceSetting>()) {
    EXPECT_TRUE(seen.contains(setting)) << name_of(setting);
  }
}

TEST(InterfaceSettings, ThoseThatPlayNoPartAreShrunkAway) {
  using enum InterfaceSetting;
  const TemporaryFolder folder;
  write_case(with_settings(unanswered_requests(), {AnswersTwice, AcknowledgesUpdates, OutlastsErrors}), folder / "in");
  const Finished shrunk = run_plexdiff(
      {"shrink", folder / "in", "--executive", "reference:Update.EXECUTING.success.dropped", "--out", folder / "out"});
  EXPECT_EQ(shrunk.status, 1) << shrunk.err;
  EXPECT_THAT(load_case_folder(folder / "out").script.interface,
              testing::ElementsAre("version 1", "acknowledges-updates"));
}

}  // namespace
}  // namespace plexdiff::test
