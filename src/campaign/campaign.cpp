// Runs a campaign, keeps its clock, and saves its summary.
#include "campaign/campaign.hpp"

#include <algorithm>
#include <condition_variable>
#include <mutex>
#include <thread>

#include "campaign/folder.hpp"
#include "campaign/kinship.hpp"
#include "campaign/resumption.hpp"
#include "campaign/tally.hpp"
#include "campaign/triage.hpp"
#include "store/hash.hpp"

namespace plexdiff {
namespace {

/// A kill loses at most this much work, and never a finding.
constexpr double checkpoint_seconds = 2;

class Campaign {
 public:
  Campaign(const CaseSource& source, const Match& match, const CampaignOptions& options)
      : source_(source),
        match_(match),
        options_(options),
        summary_(starting_summary(source, match, options)),
        earlier_seconds_(summary_.seconds),
        triage_(match, summary_, options.folder, {[this] { checkpoint(); }, [this] { return must_end_now(); }}) {}

  Summary run() {
    // Read first, so that a wrong baseline leaves no results behind.
    const Summary baseline = summary_.baseline_checked ? Summary{} : load_summary(settings().baseline);
    if (!summary_.baseline_checked) {
      compare_with_baseline(summary_, baseline);
    }
    summary_.status = CampaignStatus::Running;
    checkpoint();
    remove_unlisted(summary_, options_.folder);
    try {
      const std::jthread alarm([this](const std::stop_token& stop) { stop_children_when_late(stop); });
      if (catch_up(baseline) && !has_enough_findings()) {
        judge_in_order(source_, match_, range(), options_.jobs,
                       {.consume = [this](JudgedCase& judged, Judge& judge) { return consume(judged, judge); },
                        .should_stop = [this] { return options_.interrupted() || is_past(0); },
                        .tick = [this] { report_progress(); }});
      }
    } catch (...) {
      if (!must_end_now()) {
        finish(CampaignStatus::Interrupted);
        throw;
      }
    }
    const bool whole = summary_.baseline_checked && !options_.interrupted();
    finish(whole ? CampaignStatus::Complete : CampaignStatus::Interrupted);
    return summary_;
  }

 private:
  [[nodiscard]] const CampaignSettings& settings() const { return options_.settings; }
  [[nodiscard]] CaseRange range() const { return {settings().shard, settings().case_limit, summary_.cases}; }

  [[nodiscard]] double seconds() const {
    return earlier_seconds_ + std::chrono::duration<double>(std::chrono::steady_clock::now() - start_).count();
  }

  [[nodiscard]] bool is_past(double grace) const {
    return settings().time_limit && seconds() >= std::chrono::duration<double>(*settings().time_limit).count() + grace;
  }

  /// When the time is up, what is under way gets a little more.
  [[nodiscard]] bool must_end_now() const {
    const double limit =
        std::chrono::duration<double>(settings().time_limit.value_or(std::chrono::milliseconds(0))).count();
    const double grace_seconds = std::clamp(limit / 20, 3.0, 30.0);
    return options_.interrupted() || is_past(overrun() + grace_seconds);
  }

  /// An executive that hangs would otherwise hold the campaign for its whole time limit, and for the retries.
  void stop_children_when_late(const std::stop_token& stop) const {
    constexpr std::chrono::milliseconds interval{200};
    std::mutex mutex;
    std::unique_lock lock(mutex);
    while (settings().time_limit && !stop.stop_requested()) {
      if (must_end_now()) {
        return options_.stop_children();
      }
      std::condition_variable_any().wait_for(lock, stop, interval, [] { return false; });
    }
  }

  /// By how much the time was already up when this run began.
  [[nodiscard]] double overrun() const {
    const auto limit = settings().time_limit.value_or(std::chrono::milliseconds(0));
    return std::max(0.0, earlier_seconds_ - std::chrono::duration<double>(limit).count());
  }

  [[nodiscard]] bool has_enough_findings() const {
    return settings().finding_limit && count_findings(summary_, Standing::New) >= *settings().finding_limit;
  }

  /// Does what comes before the next case. False if it was interrupted.
  bool catch_up(const Summary& baseline) {
    if (summary_.baseline_checked && summary_.cases > 0 && !triage_.has_pending()) {
      return true;
    }
    Judge judge(match_);
    for (const ListedFinding& earlier : baseline.findings) {
      if (must_end_now() ||
          !triage_.recheck(earlier, load_finding(finding_folder(settings().baseline, earlier.record.id)), judge)) {
        return false;
      }
    }
    summary_.baseline_checked = true;
    if (summary_.cases == 0) {
      triage_.admit_failing_witnesses(judge);
    }
    checkpoint();
    return triage_.settle(judge);
  }

  bool consume(const JudgedCase& judged, Judge& judge) {
    summary_.seconds = seconds();
    if (is_finding(judged.judgement.verdict)) {
      triage_.admit(judged, judge);
    }
    count_case(summary_, judged);
    if (triage_.has_pending() || summary_.seconds >= saved_at_ + checkpoint_seconds) {
      checkpoint();
    } else if (summary_.cases >= next_timeline_entry_) {
      constexpr std::uint64_t growth = 8;
      extend_timeline(summary_);
      next_timeline_entry_ = summary_.cases + summary_.cases / growth + 1;
    }
    const bool settled = triage_.settle(judge);
    note_progress();
    return settled && !has_enough_findings();
  }

  void checkpoint() {
    summary_.seconds = saved_at_ = seconds();
    extend_timeline(summary_);
    assign_groups(summary_.findings);
    note_progress();
    save_summary(summary_, options_.folder);
  }

  void finish(CampaignStatus status) {
    summary_.status = status;
    checkpoint();
    remove_unlisted(summary_, options_.folder);
  }

  void note_progress() {
    const std::size_t fresh = count_findings(summary_, Standing::New);
    const std::scoped_lock lock(progress_mutex_);
    progress_ = {.cases = summary_.cases,
                 .total = shard_size(range(), source_.block_size()),
                 .new_findings = fresh,
                 .other_findings = summary_.findings.size() - fresh,
                 .shrinking = triage_.has_pending()};
  }

  void report_progress() {
    std::unique_lock lock(progress_mutex_);
    Progress progress = progress_;
    lock.unlock();
    progress.seconds = seconds();
    options_.on_progress(progress);
  }

  const CaseSource& source_;
  const Match& match_;
  const CampaignOptions& options_;
  Summary summary_;
  const double earlier_seconds_;
  const std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
  Triage triage_;
  double saved_at_ = 0;
  std::uint64_t next_timeline_entry_ = 0;
  std::mutex progress_mutex_;
  Progress progress_;
};

}  // namespace

Summary run_campaign(const CaseSource& source, const Match& match, CampaignOptions options) {
  options.settings.source_hash = hash_text(source.settings());
  options.settings.expectations_hash = hash_text(expectations_text(match.expectations));
  return Campaign(source, match, options).run();
}

}  // namespace plexdiff
