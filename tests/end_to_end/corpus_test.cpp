// The corpus that ships, and the commands that keep one.
#include "store/corpus.hpp"

#include <set>

#include <gmock/gmock.h>

#include "plan/text_file.hpp"
#include "semantics/semantics.hpp"
#include "support/files.hpp"

namespace plexdiff::test {
namespace {

using testing::HasSubstr;

TEST(ShippedCorpus, IsSmallAndFiresEveryRuleOfEveryDialect) {
  const std::vector<CorpusCase> corpus = load_corpus(source_folder() / "corpus");
  EXPECT_LE(corpus.size(), 900U);
  std::set<std::string> fired;
  for (const CorpusCase& entry : corpus) {
    CorpusCase renewed = entry;
    derive_from_reference(renewed);
    EXPECT_TRUE(renewed.rules == entry.rules && renewed.expected == entry.expected) << entry.name;
    fired.insert(entry.rules.begin(), entry.rules.end());
  }
  for (const Dialect& dialect : dialects()) {
    const RuleTable table = make_semantics(dialect.name).rules;
    for (const NodeType type : all_values<NodeType>()) {
      for (const NodeState state : all_values<NodeState>()) {
        for (const Rule& rule : table[type][state]) {
          EXPECT_TRUE(fired.contains(rule_name(type, state, rule))) << rule_name(type, state, rule);
        }
      }
    }
  }
}

TEST(ShippedCorpus, KillsEveryMutantThatIsNotEquivalent) {
  for (const Dialect& dialect : dialects()) {
    const Finished score = run_plexdiff({"mutants", "--from-corpus", "--dialect", dialect.name});
    EXPECT_EQ(score.status, 0) << score.err;
    EXPECT_THAT(score.out, HasSubstr(": 100.0%"));
    EXPECT_THAT(score.out, testing::Not(testing::ContainsRegex("(^|\n)survived")));
  }
}

TEST(CorpusCheck, PassesTheReferenceAndFailsAMutant) {
  const TemporaryFolder folder;
  const Finished sound = run_plexdiff({"corpus", "check"});
  EXPECT_EQ(sound.status, 0) << sound.out << sound.err;
  const Finished faulty = run_plexdiff(
      {"corpus", "check", "--executive", "reference:All.WAITING.skip.dropped", "--junit", folder / "junit.xml"});
  EXPECT_EQ(faulty.status, 1);
  EXPECT_THAT(faulty.out, HasSubstr("skip-conditions"));
  EXPECT_THAT(read_file(folder / "junit.xml"), HasSubstr("<failure"));
}

TEST(CorpusCommand, AddsACaseOnceAndMinimizesWhatAddsNothing) {
  const TemporaryFolder folder;
  const auto example = source_folder() / "examples" / "safe-drive";
  const auto corpus = [&](std::vector<std::string> arguments) {
    arguments.insert(arguments.begin(), "corpus");
    arguments.insert(arguments.end(), {"--corpus", folder / "corpus"});
    return run_plexdiff(arguments).out;
  };
  const std::vector<std::string> add{"add", example / "plan.plx", example / "script.psx"};
  EXPECT_EQ(corpus(add), "added safe-drive\n");
  EXPECT_EQ(corpus(add), "already in the corpus as safe-drive\n");
  EXPECT_THAT(corpus({"list"}), testing::StartsWith("safe-drive\t5\t"));

  std::filesystem::copy(folder / "corpus" / "safe-drive", folder / "corpus" / "twin");
  EXPECT_THAT(corpus({"minimize"}), HasSubstr("1 of 2 cases are needed"));
  EXPECT_EQ(load_corpus(folder / "corpus").size(), 1U);
}

TEST(Manual, HasTheRuleTablesOfThisBuild) {
  EXPECT_THAT(read_file(source_folder() / "docs" / "rules.md"),
              testing::EndsWith(run_plexdiff({"rules", "--dialect", "plexil-6.0"}).out));
}

}  // namespace
}  // namespace plexdiff::test
