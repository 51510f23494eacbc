// How the commands that make a campaign's folder end.
#pragma once

#include "cli/arguments.hpp"
#include "store/summary.hpp"

namespace plexdiff {

/// Prints the summary, writes the reports, and returns the exit status.
int conclude_campaign(const Summary& summary, const std::filesystem::path& folder);

/// 0 only for a campaign that is complete, compared enough and found nothing new.
int status_of(const Summary& summary);

void add_min_compared_option(Arguments& command, std::optional<std::uint64_t>& percent);

/// What that option comes to. Throws InputError.
std::uint64_t min_compared_of(const std::optional<std::uint64_t>& percent);

}  // namespace plexdiff
