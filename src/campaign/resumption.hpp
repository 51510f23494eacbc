// The summary with which a campaign starts, or goes on.
#pragma once

#include "campaign/campaign.hpp"

namespace plexdiff {

/// Throws InputError if the folder holds results that the options do not resume, or that have other settings.
Summary starting_summary(const CaseSource& source, const Match& match, const CampaignOptions& options);

/// Notes what the baseline's counts and terms say about this campaign's.
void compare_with_baseline(Summary& summary, const Summary& baseline);

}  // namespace plexdiff
