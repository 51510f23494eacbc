// Whole processes next to each other. Every figure is a ratio of two measurements of this run, each the best of
// several unless it is a whole campaign. Usage: process_benchmarks PLEXDIFF. The comparisons with TestExec need
// PLEXDIFF_TESTEXEC, that with PLEXIL-V needs PLEXDIFF_PLEXIL_V, and memory needs GNU time.
#include <cstdlib>

#include <fmt/format.h>
#include <nlohmann/json.hpp>

#include "benchmarks/shapes.hpp"
#include "plan/case_files.hpp"
#include "plan/text_file.hpp"
#include "process/child.hpp"
#include "process/programs.hpp"
#include "process/scratch.hpp"
#include "testexec/log.hpp"

namespace plexdiff::test {
namespace {

namespace fs = std::filesystem;
using Words = std::vector<std::string>;

Words operator+(Words first, const Words& second) {
  first.insert(first.end(), second.begin(), second.end());
  return first;
}

ChildResult run_process(const Invocation& invocation) {
  return run_child(invocation, {.time = std::chrono::minutes(10), .output_bytes = std::size_t{1} << 30U});
}

/// A campaign stops an endless plan after about this much output. A bare loop that let it go on would seem slow.
constexpr std::size_t endless_output_bytes = std::size_t{2} << 20U;

template <class Work>
double best_seconds(int rounds, Work work) {
  std::chrono::duration<double> best = std::chrono::hours(1);
  for (int round = 0; round < rounds; ++round) {
    const auto start = std::chrono::steady_clock::now();
    work();
    best = std::min<std::chrono::duration<double>>(best, std::chrono::steady_clock::now() - start);
  }
  return best.count();
}

class Bench {
 public:
  explicit Bench(const std::string& plexdiff) : plexdiff_(require_program(plexdiff)) {
    folder_.add("Debug.cfg", testexec::debug_configuration);
  }

  void scaling(const std::string& name, Case (*shape)(int)) const {
    std::vector<std::pair<double, double>> costs;
    for (const int size : {500, 5000}) {
      write_case(shape(size), folder_.path());
      const Words words{"compare", "plan.plx", "script.psx", "--executive", "reference"};
      const ChildResult measured =
          run_process({require_program("time"), Words{"-f", "%M", plexdiff_} + words, folder_.path()});
      costs.emplace_back(best_seconds(9, [&] { plexdiff(words); }), std::stod(measured.err));
    }
    fmt::print("10 times the size, {}: {:.1f} times the time, {:.1f} times the memory\n", name,
               costs[1].first / costs[0].first, costs[1].second / costs[0].second);
  }

  void chain(const fs::path& testexec) const {
    write_case(chained_case(500), folder_.path());
    const double theirs = best_seconds(30, [&] { run_process(bare(testexec, folder_.path())); });
    const double ours = best_seconds(30, [&] {
      plexdiff({"run", "plan.plx", "script.psx", "--dialect", "plexil-6.0"});
    });
    fmt::print("run on a chain of 500: {:.1f} times as fast as TestExec\n", theirs / ours);
  }

  /// Each executive's start-up is included, as in any run of one plan.
  void peer(const std::string& executive) const {
    write_case(chained_case(100), folder_.path());
    const Words run{"run", "plan.plx", "script.psx", "--dialect", "plexil-6.0", "--timeout", "10m"};
    const double theirs = best_seconds(2, [&] { plexdiff(run + Words{"--executive", executive}); });
    const double ours = best_seconds(30, [&] { plexdiff(run); });
    fmt::print("run on a chain of 100: {:.0f} times as fast as {}\n", theirs / ours,
               executive.substr(0, executive.find(':')));
  }

  void campaigns(const fs::path& testexec) const {
    const Words chosen{"--seed", "1", "--cases", "2000"};
    const Words target{"--executive", "testexec:" + testexec.string()};
    plexdiff(Words{"generate", "--out", "cases"} + chosen + target);
    const double loop = best_seconds(1, [&] {
      for (const auto& entry : fs::directory_iterator(folder_.path() / "cases")) {
        run_child(bare(testexec, entry.path()), {.output_bytes = endless_output_bytes});
      }
    });
    const auto [one, rate] = fuzz(chosen + target + Words{"--jobs", "1"});
    const double two = fuzz(chosen + target + Words{"--jobs", "2"}).first;
    const double small = fuzz(chosen + target + Words{"--jobs", "1", "--profile", "small"}).second;
    fmt::print("fuzz --jobs 1: {:.0f}% of the rate of a bare loop\n", 100 * loop / one);
    fmt::print("fuzz --jobs 2: {:.2f} times the rate of --jobs 1\n", one / two);
    fmt::print("default cases: {:.1f} times the transitions a second of small ones\n", rate / small);
  }

 private:
  void plexdiff(const Words& words) const {
    if (const ChildResult result = run_process({plexdiff_, words, folder_.path()}); !result.succeeded()) {
      throw std::runtime_error("plexdiff " + words[0] + " " + describe_end(result) + "\n" + result.err);
    }
  }

  [[nodiscard]] Invocation bare(const fs::path& testexec, const fs::path& folder) const {
    return {testexec, {"-p", "plan.plx", "-s", "script.psx", "-d", folder_.path() / "Debug.cfg"}, folder};
  }

  /// Seconds, and transitions for each second.
  [[nodiscard]] std::pair<double, double> fuzz(const Words& words) const {
    const double seconds = best_seconds(1, [&] {
      fs::remove_all(folder_.path() / "campaign");
      plexdiff(Words{"fuzz", "--out", "campaign"} + words);
    });
    const auto summary = nlohmann::json::parse(read_file(folder_.path() / "campaign" / "summary.json"));
    return {seconds, summary.at("transitions").get<double>() / seconds};
  }

  fs::path plexdiff_;
  ScratchFolder folder_;
};

void run_all(const std::string& plexdiff) {
  const Bench bench(plexdiff);
  bench.scaling("wide", wide_case);
  bench.scaling("chained", chained_case);
  bench.scaling("nested", nested_case);
  bench.scaling("script", scripted_case);
  bench.peer("maude");
  if (const char* checkout = std::getenv("PLEXDIFF_PLEXIL_V")) {
    bench.peer(std::string("plexil-v:") + checkout);
  }
  const char* testexec = std::getenv("PLEXDIFF_TESTEXEC");
  if (testexec == nullptr) {
    fmt::print("PLEXDIFF_TESTEXEC is not set, so the comparisons with TestExec are skipped\n");
    return;
  }
  bench.chain(require_program(testexec));
  bench.campaigns(require_program(testexec));
}

}  // namespace
}  // namespace plexdiff::test

int main(int argc, char** argv) try {
  plexdiff::test::run_all(argc > 1 ? argv[1] : "plexdiff");
  return 0;
} catch (const std::exception& error) {
  std::fputs(error.what(), stderr);
  return 1;
}
