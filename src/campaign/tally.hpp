// The counts of a campaign.
#pragma once

#include "campaign/pipeline.hpp"

namespace plexdiff {

/// Counts one case at `summary.seconds`, apart from the finding that it may belong to.
void count_case(Summary& summary, const JudgedCase& judged);

/// Counts an occurrence of each expectation that explains the judgement.
void count_expectations(Summary& summary, const Judgement& judgement);

/// Adds to the doubts, which are grouped by their reason without its numbers, and are kept few.
void add_doubt(std::vector<Doubt>& doubts, Doubt doubt);

/// Unless the summary has it already.
void add_warning(Summary& summary, const std::string& warning);

/// Makes the timeline end with the present totals. Its entries thin out as the campaign grows.
void extend_timeline(Summary& summary);

}  // namespace plexdiff
