// `merge`: the shards of a campaign as one.
#include "campaign/merge.hpp"

#include <iostream>

#include "cli/arguments.hpp"
#include "cli/campaign_output.hpp"
#include "cli/mission_options.hpp"
#include "reports/escape.hpp"
#include "store/folder_lock.hpp"

namespace plexdiff {
namespace {

struct MergeOptions {
  std::vector<std::string> folders;
  std::string out;
};

int run_merge(const MergeOptions& options) {
  const FolderLock lock(options.out);
  const Merged merged = merge_shards({options.folders.begin(), options.folders.end()}, options.out);
  merge_plan_reports(options.folders, options.out);
  const int status = conclude_campaign(merged.summary, options.out);
  if (merged.summary.status == CampaignStatus::Complete) {
    return status;
  }
  for (const std::string& warning : merged.summary.warnings) {
    std::cerr << "plexdiff: " << visible_line(warning) << '\n';
  }
  return merged.lacks_shards ? exit_status::bad_input : status;
}

}  // namespace

void add_merge_command(Arguments& program) {
  const auto options = std::make_shared<MergeOptions>();
  Arguments command = program.command("merge", "Join the shards of a campaign, and unite their findings");
  command.texts("DIR", options->folders, "The shards' folders", Need::Required);
  command.text("--out DIR", options->out, "A new folder, or that of an earlier merge", Need::Required);
  command.action([options] { return run_merge(*options); });
}

}  // namespace plexdiff
