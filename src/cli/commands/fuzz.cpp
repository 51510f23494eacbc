// `fuzz`: a campaign of generated cases.
#include <charconv>
#include <csignal>
#include <random>

#include <fmt/format.h>
#include <sched.h>

#include "campaign/campaign.hpp"
#include "campaign/examination.hpp"
#include "cli/campaign_output.hpp"
#include "cli/installation.hpp"
#include "cli/progress.hpp"
#include "cli/settings.hpp"
#include "cli/source_options.hpp"
#include "process/cancellation.hpp"
#include "reports/campaign.hpp"
#include "store/folder_lock.hpp"

namespace plexdiff {
namespace {

constexpr std::uint64_t default_campaign_cases = 1000;
constexpr std::uint64_t most_jobs = 1024;

struct FuzzOptions {
  MatchOptions match;
  SourceOptions source;
  FuzzSettings fuzz;
  std::string out;
  std::string shard;
  bool resume = false;
  bool no_shrink = false;
};

Shard parse_shard(const std::string& text) {
  Shard shard;
  const char* const end = text.data() + text.size();
  const auto index = std::from_chars(text.data(), end, shard.index);
  bool sound = index.ec == std::errc() && index.ptr != end && *index.ptr == '/';
  if (sound) {
    const auto count = std::from_chars(index.ptr + 1, end, shard.count);
    sound = count.ec == std::errc() && count.ptr == end;
  }
  if (!text.empty() && (!sound || shard.index >= shard.count || shard.count > most_shards)) {
    throw InputError(fmt::format("--shard: expected I/N with I from 0 to N-1 and N at most {}, found {}", most_shards,
                                 quoted_text(text)));
  }
  return shard;
}

/// The processors that this process may use, which under a batch system are fewer than the machine has.
std::uint64_t usable_processors() {
  cpu_set_t usable;
  return sched_getaffinity(0, sizeof usable, &usable) == 0 ? static_cast<std::uint64_t>(CPU_COUNT(&usable)) : 1;
}

/// The limits on cases and time go together: to give one is to replace both.
void default_limits(FuzzSettings& fuzz, const FuzzSettings& defaults) {
  if (!fuzz.cases && !fuzz.time) {
    fuzz.cases = defaults.cases;
    fuzz.time = defaults.time;
  }
  default_to(fuzz.stop_after, defaults.stop_after);
}

void default_to_earlier(FuzzOptions& options, const CampaignSettings& earlier) {
  default_to(options.match.executive, earlier.terms.executive.name);
  default_to(options.match.against, earlier.terms.against.name);
  default_to(options.match.dialect, earlier.terms.dialect);
  default_to(options.match.level, std::string(name_of(earlier.terms.level)));
  default_to(options.match.timeout, std::optional(earlier.terms.timeout));
  default_to(options.fuzz.seed, std::optional(earlier.seed));
  default_to(options.fuzz.baseline, earlier.baseline);
  default_to(options.shard, fmt::format("{}/{}", earlier.shard.index, earlier.shard.count));
  default_limits(options.fuzz,
                 {.cases = earlier.case_limit, .stop_after = earlier.finding_limit, .time = earlier.time_limit});
  default_to(options.fuzz.min_compared, std::optional(earlier.min_compared));
  options.no_shrink = options.no_shrink || !earlier.shrink;
}

void default_to_file(FuzzOptions& options, const FuzzSettings& file) {
  default_to(options.source.profile, file.profile);
  default_to(options.source.seeds, file.seeds);
  default_to(options.source.nodes, file.nodes);
  default_to(options.fuzz.seed, file.seed);
  default_to(options.fuzz.jobs, file.jobs);
  default_to(options.fuzz.baseline, file.baseline);
  default_to(options.fuzz.min_compared, file.min_compared);
  default_limits(options.fuzz, file);
}

/// All but the terms.
CampaignSettings campaign_settings(const FuzzOptions& options) {
  const FuzzSettings& fuzz = options.fuzz;
  if (fuzz.cases == 0U || fuzz.stop_after == 0U || fuzz.jobs == 0U || fuzz.jobs > most_jobs) {
    throw InputError(
        fmt::format("--cases, --stop-after and --jobs must be at least 1, and --jobs at most {}", most_jobs));
  }
  const Shard shard = parse_shard(options.shard);
  // Each night should try other cases, but shards have to agree on theirs.
  const std::uint64_t seed = fuzz.seed.value_or(shard.count > 1 ? 1 : std::random_device()());
  return {.seed = seed,
          .shard = shard,
          .shrink = !options.no_shrink,
          .baseline = fuzz.baseline.empty() ? "" : std::filesystem::absolute(fuzz.baseline).string(),
          .case_limit = fuzz.cases || fuzz.time || fuzz.stop_after ? fuzz.cases : default_campaign_cases,
          .time_limit = fuzz.time,
          .finding_limit = fuzz.stop_after,
          .min_compared = min_compared_of(fuzz.min_compared)};
}

/// What was found before an error is still reported, if the disk allows it.
Summary run_or_report(const CaseSource& source, const Match& match, CampaignOptions campaign) {
  ProgressLine line;
  campaign.interrupted = was_signalled;
  campaign.stop_children = request_cancellation;
  campaign.on_progress = [&](const Progress& progress) { line.show(progress); };
  try {
    return run_campaign(source, match, campaign);
  } catch (const std::system_error& error) {
    throw std::runtime_error(std::string(error.what()) + "; once that is mended, add --resume to go on");
  } catch (const CannotStart&) {
    write_reports(load_summary(campaign.folder), campaign.folder);
    throw;
  }
}

int run_fuzz(FuzzOptions options) {
  cancel_on_signals();
  // A closed log or a limit on the size of files must give an error, and not end the process.
  for (const int number : {SIGPIPE, SIGXFSZ}) {
    std::signal(number, [](int /*number*/) {});
  }
  CampaignOptions campaign{.folder = options.out};
  // A new folder is made only once the options have proved sound.
  std::optional<FolderLock> lock;
  if (std::filesystem::exists(campaign.folder)) {
    lock.emplace(campaign.folder);
  }
  if (options.resume && std::filesystem::exists(campaign.folder / summary_file_name)) {
    campaign.earlier = load_summary(campaign.folder);
  }
  const Settings file = load_settings(options.match.config);
  options.match = with_settings(options.match, file);
  if (campaign.earlier) {
    default_to_earlier(options, campaign.earlier->settings);
  }
  default_to_file(options, file.fuzz);
  campaign.settings = campaign_settings(options);
  campaign.jobs = options.fuzz.jobs.value_or(std::min(usable_processors(), most_jobs));

  const Match match = make_match(options.match);
  const std::unique_ptr<CaseSource> source = make_source(options.source, campaign.settings.seed, match);
  campaign.settings.terms = terms_of(match, own_program(), version(), oracle_settings(options.match).timeout);
  keep_plan_report(*source, campaign.folder, campaign.earlier.has_value());
  if (!lock) {
    lock.emplace(campaign.folder);
  }
  return conclude_campaign(run_or_report(*source, match, campaign), campaign.folder);
}

}  // namespace

void add_fuzz_command(Arguments& program) {
  const auto options = std::make_shared<FuzzOptions>();
  Arguments command = program.command("fuzz", "Run generated cases on an executive, and shrink what disagrees");
  add_match_options(command, options->match);
  command.text("--out DIR", options->out, "The campaign's folder", Need::Required);
  command.number("--seed N", options->fuzz.seed, "Decides the cases (default: random, but 1 with --shard)");
  command.number("--cases N", options->fuzz.cases, "Of all shards together (default: 1000, if nothing else ends it)");
  command.duration("--time TIME", options->fuzz.time, "End after this long, such as 8h");
  command.number("--stop-after N", options->fuzz.stop_after, "End once there are this many new findings");
  command.number("--jobs N", options->fuzz.jobs, "Executives to run at once (default: one for each processor)");
  command.flag("--resume", options->resume, "Go on with the campaign in the folder, if there is one");
  command.text("--shard I/N", options->shard, "Run only part I of N, counting from 0; merge joins the parts");
  command.text("--baseline DIR", options->fuzz.baseline, "An earlier campaign; only what it lacks counts as new");
  command.flag("--no-shrink", options->no_shrink, "Keep findings as they are met, grouped by their symptom");
  add_min_compared_option(command, options->fuzz.min_compared);
  add_source_options(command, options->source);
  command.action([options] { return run_fuzz(*options); });
}

}  // namespace plexdiff
