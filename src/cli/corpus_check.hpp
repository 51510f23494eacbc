// `corpus check`: runs a corpus on an executive.
#pragma once

#include "judge/judge.hpp"
#include "store/corpus.hpp"
#include "store/summary.hpp"

namespace plexdiff {

/// Prints each case that does not pass and a table by feature, writes JUnit XML unless `junit` is empty, and returns
/// the exit status. A pass needs `min_compared` percent of the cases that are not skipped to be compared to their end.
int check_corpus(const std::vector<CorpusCase>& corpus, const Match& match, const std::filesystem::path& junit,
                 std::uint64_t min_compared = default_min_compared);

}  // namespace plexdiff
