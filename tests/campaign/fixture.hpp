// Campaigns within this process, on cases whose faults are known by their numbers.
#pragma once

#include <atomic>

#include <fmt/format.h>
#include <gmock/gmock.h>

#include "campaign/campaign.hpp"
#include "campaign/examination.hpp"
#include "mutants/catalogue.hpp"
#include "support/files.hpp"

namespace plexdiff::test {

inline constexpr const char* skip_fault = "Empty.WAITING.skip.dropped";
inline constexpr const char* post_fault = "Empty.EXECUTING.post-failed.outcome-INTERRUPTED";

/// Every fifth case from number 1 skips a node, and every tenth from number 3 fails a postcondition. Each of the first
/// hundred reaches a point of coverage of its own.
class NumberedCases : public CaseSource {
 public:
  [[nodiscard]] std::size_t block_size() const override { return 4; }
  [[nodiscard]] std::string settings() const override { return "numbered"; }

  [[nodiscard]] std::vector<std::string> coverage_points() const override {
    std::vector<std::string> names(100);
    for (std::size_t number = 0; number < names.size(); ++number) {
      names[number] = fmt::format("case:{}", number);
    }
    return names;
  }

  [[nodiscard]] std::vector<SourcedCase> block(std::uint64_t index, std::size_t count) const override {
    std::vector<SourcedCase> cases;
    for (std::uint64_t number = index * block_size(); cases.size() < count; ++number) {
      ListBody list{{Node{.id = "Plain"}, Node{.id = "Odd"}}};
      list.children[1].conditions[Condition::Skip] = literal(Value{number % 5 == 1});
      list.children[1].conditions[Condition::Post] = literal(Value{number % 10 != 3});
      cases.push_back({{.plan = {.root = {.id = "Root", .body = list}}},
                       {static_cast<std::uint32_t>(number % 100)},
                       false,
                       {Step{1, 1}}});
    }
    return cases;
  }
};

/// Lets a test see and change each run of another oracle.
class Tampered : public Oracle {
 public:
  using Change = std::function<void(const Job&, OracleRun&)>;

  using Stack = std::function<std::vector<std::string>(const Job&)>;
  Tampered(std::unique_ptr<Oracle> inner, Change change, Stack stack)
      : inner_(std::move(inner)), change_(std::move(change)), stack_(std::move(stack)) {}
  std::vector<std::string> stack_of(const Job& job) override { return stack_(job); }
  Identity identity() override { return inner_->identity(); }
  OracleRun run(const Job& job) override {
    OracleRun result = inner_->run(job);
    change_(job, result);
    return result;
  }

 private:
  std::unique_ptr<Oracle> inner_;
  Change change_;
  Stack stack_;
};

/// All that must not depend on timing.
inline std::string results_of(Summary summary) {
  summary.started.clear();
  summary.seconds = 0;
  summary.timeline.clear();
  for (CoveragePoint& point : summary.coverage) {
    point.seconds = 0;
  }
  for (ListedFinding& listed : summary.findings) {
    listed.seconds = 0;
  }
  return write_summary(summary);
}

inline std::vector<std::string> standings_of(const Summary& summary) {
  std::vector<std::string> standings;
  for (const auto* list : {&summary.findings, &summary.fixed}) {
    for (const ListedFinding& listed : *list) {
      standings.push_back(fmt::format("{} {}", name_of(listed.standing), listed.occurrences));
    }
  }
  return standings;
}

class Campaigns : public testing::Test {
 protected:
  Summary run(const std::string& name, const std::vector<std::string>& faults = {skip_fault, post_fault}) {
    Match match = model_match(make_semantics("plexil-6.0", faults), make_semantics("plexil-6.0"));
    match.expectations = expectations;
    match.executive = [this, inner = match.executive] {
      return std::make_unique<Tampered>(
          inner(),
          [this](const Job& job, OracleRun& result) {
            ++runs;
            change(job, result);
          },
          stack);
    };
    prepare(match);
    options.folder = folder / name;
    options.settings.terms = terms_of(match, "", "1.0", std::chrono::seconds(5));
    std::filesystem::create_directories(options.folder);
    runs = 0;
    return run_campaign(NumberedCases(), match, options);
  }

  Summary resume(const std::string& name) {
    options.interrupted = [] { return false; };
    options.earlier = load_summary(folder / name);
    Summary summary = run(name);
    options.earlier.reset();
    return summary;
  }

  std::vector<std::filesystem::path> run_shards(std::uint64_t count) {
    std::vector<std::filesystem::path> shards;
    for (std::uint64_t index = 0; index < count; ++index) {
      options.settings.shard = {index, count};
      run(std::to_string(index));
      shards.push_back(options.folder);
    }
    std::filesystem::create_directories(folder / "all");
    return shards;
  }

  TemporaryFolder folder;
  CampaignOptions options{.settings = {.case_limit = 30}};
  Expectations expectations;
  Tampered::Change change = [](const Job& /*job*/, OracleRun& /*result*/) {};
  Tampered::Stack stack = [](const Job& /*job*/) { return std::vector<std::string>{}; };
  std::function<void(Match&)> prepare = [](Match& /*match*/) {};
  std::atomic<int> runs = 0;
};

}  // namespace plexdiff::test
