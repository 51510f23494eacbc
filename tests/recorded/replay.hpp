// Judges what TestExec once printed, as if it had just run.
#pragma once

#include "judge/judge.hpp"
#include "known_faults/known_faults.hpp"
#include "plan/text_file.hpp"
#include "support/files.hpp"
#include "testexec/ending.hpp"

namespace plexdiff::test {

class RecordedExecutive final : public Oracle {
 public:
  explicit RecordedExecutive(ChildResult result) : result_(std::move(result)) {}
  Identity identity() override { return {.name = "recorded"}; }
  OracleRun run(const Job& job) override { return testexec::interpret(result_, job.program); }

 private:
  ChildResult result_;
};

inline Expectations shipped_expectations(const std::string& release) {
  const auto file = source_folder() / "expectations" / ("testexec-plexil-" + release + ".toml");
  return read_expectations(read_file(file), file.string());
}

/// Under the release's dialect and shipped expectations.
inline Judgement judge_log(const Case& subject, const std::string& release, const ChildResult& result) {
  const Semantics semantics = make_semantics("plexil-" + release);
  Match match = model_match(semantics, semantics);
  match.executive = [&] { return std::make_unique<RecordedExecutive>(result); };
  match.catalogue = known_faults();
  match.expectations = shipped_expectations(release);
  return Judge(match).judge(subject);
}

}  // namespace plexdiff::test
