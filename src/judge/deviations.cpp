#include "judge/deviations.hpp"

#include <algorithm>
#include <array>
#include <set>

#include "mutants/catalogue.hpp"
#include "trace/shared_ids.hpp"

namespace plexdiff {
namespace {

std::vector<std::size_t> all_but(std::vector<std::size_t> whole, std::span<const std::size_t> part) {
  std::erase_if(whole, [&](std::size_t item) { return std::ranges::count(part, item) > 0; });
  return whole;
}

bool has_repeated_ids(const Program& program) {
  std::set<std::string_view> ids;
  return !std::ranges::all_of(program.nodes, [&](const LinkedNode& node) { return ids.insert(node.id).second; });
}

bool is_settled(const Reconstruction& attempt) { return attempt.assessment.verdict != Verdict::Disagree; }

/// Agreement counts for more than a comparison that merely stops.
bool comes_closer(const Reconstruction& attempt, const Reconstruction& other) {
  const auto closeness = [](const Assessment& assessment) {
    return std::pair(assessment.reach, assessment.verdict == Verdict::Agree);
  };
  return closeness(attempt.assessment) > closeness(other.assessment);
}

Reconstruction run_beside(const Job& job, const OracleRun& actual, const Semantics& semantics,
                          const Visibility& at_most) {
  Execution run(job.program, semantics,
                {.follow = &actual.trace, .event_limit = job.event_limit, .notation = actual.trace.shows.notation});
  run.play(job.subject.script);
  Reconstruction result{.trace = run.take_trace(), .marks = run.marks()};
  result.assessment = assess(result.trace, actual, at_most);
  return result;
}

}  // namespace

DeviationSearch::DeviationSearch(const Match& match) : match_(match), with_faults_(match.with_faults()) {
  for (std::size_t i = 0; i < match.expectations.size(); ++i) {
    if (!match.expectations[i].variant.empty() && !match.expectations[i].verdict &&
        match.fault_of(match.expectations[i]) == nullptr) {
      all_.push_back(i);
    }
  }
}

const Semantics& DeviationSearch::semantics_with(const std::vector<std::size_t>& deviations) {
  constexpr std::size_t most_cached = 256;
  if (const auto found = cache_.find(deviations); found != cache_.end()) {
    return found->second;
  }
  if (cache_.size() >= most_cached) {
    cache_.clear();
  }
  std::vector<std::string> variants;
  variants.reserve(deviations.size());
  for (const std::size_t deviation : deviations) {
    variants.push_back(match_.expectations[deviation].variant);
  }
  return cache_.emplace(deviations, with_variants(with_faults_, variants, variants_of(match_.catalogue))).first->second;
}

Reconstruction DeviationSearch::reconstruct(const Job& job, const OracleRun& actual,
                                            std::vector<std::size_t> deviations) {
  Reconstruction result = run_beside(job, actual, semantics_with(deviations), match_.at_most);
  result.deviations = std::move(deviations);
  return result;
}

Reconstruction DeviationSearch::plain(const Job& job, const OracleRun& actual) const {
  return run_beside(job, actual, match_.semantics, match_.at_most);
}

bool DeviationSearch::gets_past(const Job& job, const OracleRun& actual, const std::vector<std::size_t>& deviations,
                                Step step) {
  const Trace trace = execute(job.program, job.subject.script, semantics_with(deviations),
                              {.follow = &actual.trace, .event_limit = job.event_limit, .last_step = step});
  return (trace.ending == Ending::Quiescent || trace.stop > step) &&
         !compare_traces(trace, actual.trace, match_.at_most).difference;
}

Reconstruction DeviationSearch::climb(const Job& job, const OracleRun& actual, Reconstruction best) {
  for (std::size_t next = 0; next < all_.size() && !is_settled(best);) {
    std::vector<std::size_t> more = best.deviations;
    const auto place = std::ranges::lower_bound(more, all_[next++]);
    if (place != more.end() && *place == all_[next - 1]) {
      continue;
    }
    more.insert(place, all_[next - 1]);
    if (gets_past(job, actual, more, best.assessment.reach)) {
      if (Reconstruction attempt = reconstruct(job, actual, std::move(more)); comes_closer(attempt, best)) {
        best = std::move(attempt);
        next = 0;
      }
    }
  }
  return best;
}

// Halving finds the few that matter in a number of runs that grows with the logarithm of their total.
void DeviationSearch::drop_needless(const Job& job, const OracleRun& actual, std::span<const std::size_t> part,
                                    Reconstruction& best) {
  if (part.size() < best.deviations.size()) {
    Reconstruction attempt = reconstruct(job, actual, all_but(best.deviations, part));
    if (!comes_closer(best, attempt)) {
      best = std::move(attempt);
      return;
    }
  }
  if (part.size() > 1) {
    drop_needless(job, actual, part.subspan(part.size() / 2), best);
    drop_needless(job, actual, part.first(part.size() / 2), best);
  }
}

// The reference follows the run's choices, so each correction may change it from there on.
bool DeviationSearch::correct_names(const Job& job, OracleRun& actual) {
  bool corrected = false;
  for (bool again = actual.guessed_paths && has_repeated_ids(job.program); again;) {
    const Reconstruction present = reconstruct(job, actual, all_);
    if (is_settled(present)) {
      break;
    }
    const auto adopts = [&](Trace trace) {
      OracleRun renamed{actual.status, std::move(trace), actual.message};
      if (!comes_closer(reconstruct(job, renamed, all_), present)) {
        return false;
      }
      actual.trace = std::move(renamed.trace);
      return true;
    };
    const auto improves = [&](const Trace& guide) {
      Trace renamed = actual.trace;
      return match_shared_ids(job.program, guide, renamed) && adopts(std::move(renamed));
    };
    const auto improves_by_exchange = [&](const Trace& guide) {
      OracleRun matched{actual.status, actual.trace, actual.message};
      match_shared_ids(job.program, guide, matched.trace);
      const std::optional<Difference> difference = reconstruct(job, matched, all_).assessment.comparison.difference;
      return difference && std::ranges::any_of(exchanges_at(job.program, *difference, matched.trace), adopts);
    };
    // A fault that lets a node stay put would take a wrong guess for granted, so runs without it serve as guides too.
    // Two nodes with the same id may differ only because of such a fault, so exchanging them is tried last.
    const std::array guides{
        present.trace, plain(job, actual).trace,
        execute(job.program, job.subject.script, semantics_with(all_), {.event_limit = job.event_limit})};
    again = std::ranges::any_of(guides, improves) || std::ranges::any_of(guides, improves_by_exchange);
    corrected = corrected || again;
  }
  return corrected;
}

Reconstruction DeviationSearch::closest(const Job& job, const OracleRun& actual) {
  Reconstruction without_any = reconstruct(job, actual, {});
  if (is_settled(without_any) || all_.empty()) {
    return without_any;
  }
  // This is the quick way, and nearly always gets there. A comparison that merely stops may yet be bettered.
  Reconstruction climbed = climb(job, actual, without_any);
  if (is_settled(climbed) && climbed.assessment.verdict != Verdict::Inconclusive) {
    return climbed;
  }
  Reconstruction best = reconstruct(job, actual, all_);
  if (is_settled(climbed) && is_settled(best) && !comes_closer(best, climbed)) {
    return climbed;
  }
  // An executive may have lost a deviation that is still listed.
  for (std::size_t i = 0; i < all_.size() && !is_settled(best); ++i) {
    for (std::vector<std::size_t> subset : {all_but(best.deviations, std::span(all_).subspan(i, 1)), {all_[i]}}) {
      if (Reconstruction attempt = reconstruct(job, actual, std::move(subset)); comes_closer(attempt, best)) {
        best = std::move(attempt);
      }
    }
  }
  if (!comes_closer(best, without_any)) {
    return without_any;
  }
  const std::vector<std::size_t> candidates = best.deviations;
  drop_needless(job, actual, candidates, best);
  return best;
}

}  // namespace plexdiff
