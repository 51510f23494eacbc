// The settings of the interface as part of a case: read, printed, generated and shrunk.
#include <gmock/gmock.h>

#include "generators/source.hpp"
#include "plan/case_files.hpp"
#include "plan/error.hpp"
#include "plan/print.hpp"
#include "support/files.hpp"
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
