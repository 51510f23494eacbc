// `upgrade`: what a team's plans do otherwise under another release of the language. It needs no executive.
#include <set>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "cli/mission_options.hpp"
#include "missions/presentation.hpp"
#include "reports/escape.hpp"
#include "reports/terminal.hpp"

namespace plexdiff {
namespace {

struct UpgradeOptions {
  std::vector<std::string> plans;
  CaseOptions files;
  MissionOptions mission;
  std::string from;
  std::string to;
  std::string out;
  std::optional<std::uint64_t> cases;
  std::optional<std::uint64_t> seed;
};

PlanReport upgrade_of(const std::string& plan, const UpgradeOptions& options) {
  constexpr std::uint64_t default_cases = 100;
  CaseOptions files = options.files;
  files.plan = plan;
  MissionSettings settings = mission_settings(files, options.mission);
  settings.seed = options.seed.value_or(1);
  settings.model = make_semantics(options.from);
  settings.old_dialect = options.from;
  settings.new_dialect = options.to;
  const std::unique_ptr<Mission> mission = make_mission(std::move(settings));
  std::vector<std::pair<std::string, std::uint64_t>> points;
  for (std::string& name : mission->coverage_points()) {
    points.emplace_back(std::move(name), 0);
  }
  const std::uint64_t cases = options.cases.value_or(default_cases);
  for (std::uint64_t done = 0; done < cases; done += mission->block_size()) {
    for (const SourcedCase& made : mission->block(done / mission->block_size(), cases - done)) {
      for (const std::uint32_t point : made.coverage) {
        ++points[point].second;
      }
    }
  }
  PlanReport report = mission->report();
  count_cases(report, cases, points);
  return report;
}

/// The kinds of its findings, the gravest first.
std::string upgrade_verdict(const PlanReport& report) {
  std::set<Trouble> troubles;
  for (const PlanFinding& finding : report.findings) {
    troubles.insert(finding.trouble);
  }
  std::vector<std::string_view> names;
  std::ranges::transform(troubles, std::back_inserter(names), name_of<Trouble>);
  return fmt::format("{:>3}%  {}", report.executed_nodes() * 100 / report.nodes.size(),
                     names.empty() ? "no change seen" : fmt::format("{}", fmt::join(names, ", ")));
}

int run_upgrade(const UpgradeOptions& options) {
  if (make_semantics(options.from).dialect == make_semantics(options.to).dialect || options.cases == 0U) {
    throw InputError("--from and --to must be two dialects, and --cases at least 1");
  }
  std::string table;
  std::set<std::string> names;
  bool found = false;
  bool refused = false;
  for (const std::string& plan : options.plans) {
    const std::string stem = std::filesystem::path(plan).stem().string();
    std::string name = stem;
    for (int number = 2; !names.insert(name).second; ++number) {
      name = fmt::format("{}-{}", stem, number);
    }
    try {
      const PlanReport report = upgrade_of(plan, options);
      const std::filesystem::path folder = std::filesystem::path(options.out) / name;
      fmt::print("{}\n", plan_report_text(report, folder, use_colour(stdout)));
      write_plan_report(report, folder);
      table += fmt::format("{:<32}  {}\n", visible_line(name), upgrade_verdict(report));
      found = found || report.has_new_trouble();
    } catch (const InputError& error) {
      fmt::print(stderr, "plexdiff: {}\n", visible_line(error.what()));
      table += fmt::format("{:<32}        bad input\n", visible_line(name));
      refused = true;
    }
  }
  if (options.plans.size() > 1) {
    fmt::print("{:<32}  nodes executed, and findings\n{}", "plan", table);
  }
  return found ? exit_status::new_finding : refused ? exit_status::bad_input : exit_status::ok;
}

}  // namespace

void add_upgrade_command(Arguments& program) {
  const auto options = std::make_shared<UpgradeOptions>();
  Arguments command = program.command("upgrade", "Say what your plans do otherwise under another release, and why");
  command.texts("PLAN", options->plans, "Each a .plx, .ple or .plp file", Need::Required);
  command.text("--from D", options->from, "The old dialect: paper, plexil-4.6, plexil-6.0 or plexil-6.1",
               Need::Required);
  command.text("--to D", options->to, "The new dialect", Need::Required);
  command.text("--out DIR", options->out, "Gets a folder for each plan", Need::Required);
  command.number("--cases N", options->cases, "Scripts for each plan (default: 100)");
  command.number("--seed N", options->seed, "Decides the scripts (default: 1)");
  add_library_options(command, options->files);
  add_mission_options(command, options->files, options->mission);
  command.action([options] { return run_upgrade(*options); });
}

}  // namespace plexdiff
