// A campaign: many generated cases, judged and triaged into a folder from which it can be resumed.
#pragma once

#include "campaign/case_source.hpp"
#include "store/summary.hpp"

namespace plexdiff {

struct Progress {
  std::uint64_t cases = 0;
  /// The shard's cases in all, if there is a limit.
  std::optional<std::uint64_t> total;
  double seconds = 0;
  std::size_t new_findings = 0;
  std::size_t other_findings = 0;
  bool shrinking = false;
};

struct CampaignOptions {
  /// The caller holds its `FolderLock`.
  std::filesystem::path folder;
  /// The hashes are filled in.
  CampaignSettings settings;
  /// The folder's summary, to resume from.
  std::optional<Summary> earlier;
  std::size_t jobs = 1;
  /// Any thread may ask. Once it says yes, an exception from an oracle counts as part of the interruption.
  std::function<bool()> interrupted = [] { return false; };
  /// Called from another thread when the time is well up. It is to make the runs of oracles throw, now and from then
  /// on.
  std::function<void()> stop_children = [] {};
  /// Called a few times a second on the calling thread.
  std::function<void(const Progress&)> on_progress = [](const Progress&) {};
};

/// Returns the summary that it saved last. The results depend only on the settings and on what the executives do.
/// Throws InputError if the folder or the baseline does not fit. After any other exception the saved summary is the
/// latest that could be written, and the campaign can be resumed.
Summary run_campaign(const CaseSource& source, const Match& match, CampaignOptions options);

}  // namespace plexdiff
