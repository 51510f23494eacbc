// What lets the corpus and the known faults of 6.0 serve for release 6.1. The traces mutex-*.jsonl are from
// TestExec 6.0 with its step loop changed to that of 6.1, once with each way of treating a kept mutex.
#include <gmock/gmock.h>

#include "known_faults/known_faults.hpp"
#include "plan/text_file.hpp"
#include "store/corpus.hpp"
#include "support/files.hpp"
#include "trace/jsonl.hpp"
#include "universal/cases.hpp"

namespace plexdiff::test {
namespace {

TEST(Release61, EveryCorpusCaseInItsLanguageHasATraceThatEnds) {
  const Language language = make_semantics("plexil-6.1").language;
  for (const CorpusCase& entry : load_corpus(source_folder() / "corpus")) {
    // That fault is the very thing that keeps its plan from ending.
    if (missing_parts(language_of(entry.subject), language).empty() &&
        entry.name != "finding-busy-plan-starves-input") {
      const auto trace = entry.expected.find("plexil-6.1");
      EXPECT_TRUE(trace != entry.expected.end() && trace->second.ending != Ending::Endless &&
                  trace->second.ending != Ending::Limit)
          << entry.name;
    }
  }
}

TEST(Release61, EveryWitnessOf60MeetsItsTrigger) {
  const Semantics dialect = make_semantics("plexil-6.1");
  Match match = model_match(dialect, dialect);
  match.catalogue = known_faults();
  match.expectations = expectations_named("testexec-plexil-6.0");
  std::ranges::move(expectations_named("universal-exec-plexil-6.0"), std::back_inserter(match.expectations));
  const Semantics faulty = match.with_faults();
  const std::vector<KnownFault> faults = match.faults();
  for (const KnownFault& fault : faults) {
    const Case witness = corpus_case("finding-" + fault.name);
    const Program program = link(witness);
    Execution run(program, faulty);
    run.play(witness.script);
    std::vector<Mark> marks = plan_marks(faults, witness, program);
    marks.insert(marks.end(), run.marks().begin(), run.marks().end());
    EXPECT_GT(std::ranges::count(marks, fault.name, &Mark::variant), 0) << fault.name;
  }
}

TEST(Release61, AKeptMutexIsKnownWhetherOrNotAFailedAttemptGivesItBack) {
  const Case subject = corpus_case("finding-mutex-kept-when-finished-6-1");
  for (const char* file : {"mutex-given-back.jsonl", "mutex-kept.jsonl"}) {
    const OracleRun run{.trace = read_trace(read_file(source_folder() / "tests" / "universal" / file), file)};
    EXPECT_THAT(judge_run(subject, run, "plexil-6.1", expectations_named("testexec-plexil-6.0")).known,
                testing::Contains("mutex-kept-when-finished"))
        << file;
    EXPECT_EQ(judge_run(subject, run, "plexil-6.1", {}).verdict, Verdict::Disagree) << file;
  }
}

}  // namespace
}  // namespace plexdiff::test
