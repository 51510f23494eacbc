// `plexdiff report`: writes the reports of a campaign or a finding again, and prints one.
#include <iostream>

#include "cli/campaign_output.hpp"
#include "cli/mission_options.hpp"
#include "plan/error.hpp"
#include "reports/campaign.hpp"
#include "reports/escape.hpp"
#include "reports/markdown.hpp"
#include "reports/terminal.hpp"
#include "reports/wording.hpp"

namespace plexdiff {
namespace {

struct ReportOptions {
  std::string folder;
  std::string format = "text";
  std::optional<std::uint64_t> show;
  bool print_only = false;
};

void print_reported_finding(const Finding& finding, const std::filesystem::path& folder, const ReportOptions& options) {
  std::cout << (options.format == "markdown" ? finding_markdown(finding)
                                             : finding_text(finding, folder, use_colour(stdout)));
}

int report_on_finding(const ReportOptions& options) {
  const Finding finding = load_finding(options.folder);
  if (!options.print_only) {
    write_finding_reports(finding, options.folder);
  }
  print_reported_finding(finding, options.folder, options);
  return finding.record.known.empty() ? exit_status::new_finding : exit_status::ok;
}

int report_on_campaign(const ReportOptions& options) {
  const Summary summary = load_summary(options.folder);
  const std::vector<std::string> problems =
      options.print_only ? std::vector<std::string>{} : write_reports(summary, options.folder);
  if (!options.show || summary.findings.empty()) {
    std::cout << (options.format == "markdown" ? summary_markdown(summary)
                                               : summary_text(summary, options.folder, use_colour(stdout)));
  }
  const std::vector<ListedFinding> findings = findings_in_report_order(summary);
  for (std::size_t i = 0; i < std::min<std::uint64_t>(options.show.value_or(0), summary.findings.size()); ++i) {
    const std::filesystem::path folder = finding_folder(options.folder, findings[i].record.id);
    std::cout << (i > 0 ? "\n" : "");
    print_reported_finding(load_finding(folder), folder, options);
  }
  EnumSet<PlanOutput> outputs;
  if (!options.show && options.format == "text") {
    outputs.insert(PlanOutput::Text);
  }
  if (!options.print_only) {
    outputs.insert(PlanOutput::Files);
  }
  const bool plan_fails = conclude_plan(summary, options.folder, outputs);
  for (const std::string& problem : problems) {
    std::cerr << "plexdiff: " << visible_line(problem) << '\n';
  }
  if (!problems.empty()) {
    return exit_status::bad_input;
  }
  return plan_fails ? exit_status::new_finding : status_of(summary);
}

}  // namespace

void add_report_command(Arguments& program) {
  Arguments command = program.command("report", "Write the reports of a campaign or a finding again, and print one");
  const auto options = std::make_shared<ReportOptions>();
  command.text("DIR", options->folder, "The folder of a campaign or of a finding", Need::Required);
  command.choice("--format FORMAT", options->format, {"text", "markdown"}, "What to print (default: text)");
  command.number("--show N", options->show, "Print the first N findings in full, in place of the summary");
  command.flag("--print-only", options->print_only, "Write no file");
  command.action([options] {
    const std::filesystem::path folder = options->folder;
    if (std::filesystem::exists(folder / finding_file_name)) {
      return report_on_finding(*options);
    }
    if (!std::filesystem::exists(folder / summary_file_name)) {
      throw InputError(options->folder, {},
                       "found neither summary.json nor finding.json, expected a campaign or a finding");
    }
    return report_on_campaign(*options);
  });
}

}  // namespace plexdiff
