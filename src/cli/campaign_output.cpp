// The summary is printed first, so that it is seen even if the disk has no room for the reports.
#include "cli/campaign_output.hpp"

#include <iostream>

#include <fmt/format.h>

#include "cli/arguments.hpp"
#include "cli/mission_options.hpp"
#include "process/cancellation.hpp"
#include "reports/campaign.hpp"
#include "reports/escape.hpp"
#include "reports/terminal.hpp"
#include "reports/wording.hpp"

namespace plexdiff {

int conclude_campaign(const Summary& summary, const std::filesystem::path& folder) {
  std::cout << summary_text(summary, folder, use_colour(stdout)) << std::flush;
  for (const std::string& problem : write_reports(summary, folder)) {
    std::cerr << "plexdiff: " << visible_line(problem) << '\n';
  }
  return conclude_plan(summary, folder) ? exit_status::new_finding : status_of(summary);
}

int status_of(const Summary& summary) {
  if (count_findings(summary, Standing::New) > 0) {
    return exit_status::new_finding;
  }
  return is_pass(summary) && !was_signalled() ? exit_status::ok : exit_status::cannot_judge;
}

void add_min_compared_option(Arguments& command, std::optional<std::uint64_t>& percent) {
  command.number(
      "--min-compared PERCENT", percent,
      fmt::format("Exit with 125 if fewer of the cases are compared to their end (default: {})", default_min_compared));
}

std::uint64_t min_compared_of(const std::optional<std::uint64_t>& percent) {
  if (percent > 100U) {
    throw InputError(fmt::format("--min-compared: found {}, expected a percentage from 0 to 100", percent.value_or(0)));
  }
  return percent.value_or(default_min_compared);
}

}  // namespace plexdiff
