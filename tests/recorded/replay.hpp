// Judges what TestExec once printed, as if it had just run.
#pragma once

#include <sstream>

#include <nlohmann/json.hpp>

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

/// The release's dialect and shipped expectations.
inline Match shipped_match(const std::string& release) {
  const Semantics semantics = make_semantics("plexil-" + release);
  Match match = model_match(semantics, semantics);
  match.catalogue = known_faults();
  match.expectations = shipped_expectations(release);
  return match;
}

/// By the name of the corpus case.
inline std::map<std::string, ChildResult> recorded_runs(const std::string& release) {
  std::map<std::string, ChildResult> runs;
  std::istringstream lines(read_file(source_folder() / "tests" / "recorded" / ("testexec-" + release + ".jsonl")));
  for (std::string line; std::getline(lines, line);) {
    const auto run = nlohmann::json::parse(line);
    const int status = run.at("status");
    const ChildEnd end = run.at("flooded") ? ChildEnd::Flooded : status < 0 ? ChildEnd::Signalled : ChildEnd::Exited;
    runs[run.at("case")] = {end, std::abs(status), run.at("out"), run.at("err")};
  }
  return runs;
}

inline Judgement judge_log(const Case& subject, const std::string& release, const ChildResult& result) {
  Match match = shipped_match(release);
  match.executive = [&] { return std::make_unique<RecordedExecutive>(result); };
  return Judge(match).judge(subject);
}

}  // namespace plexdiff::test
