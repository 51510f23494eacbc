#include "judge/recognition.hpp"

#include <algorithm>

#include "trace/shared_ids.hpp"

namespace plexdiff {
namespace {

/// A plan that the script adds may be refused late, and all that comes before has to be right.
bool agrees_before(const Job& job, const Trace& predicted, const OracleRun& actual, Step step,
                   const Visibility& at_most) {
  Trace shown = actual.trace;
  if (actual.guessed_paths) {
    match_shared_ids(job.program, predicted, shown);
  }
  const std::optional<Difference> difference = compare_traces(predicted, shown, at_most).difference;
  return !difference || difference->step >= step;
}

bool has_context(const Language& used, const std::vector<std::string>& context) {
  return std::ranges::all_of(context, [&](const std::string& name) {
    const auto feature = parse_enum<Feature>(name);
    const auto op = parse_enum<Op>(name);
    return (feature && used.features.contains(*feature)) || (op && used.operators.contains(*op));
  });
}

}  // namespace

Recognizer::Recognizer(const Match& match, DeviationSearch& search)
    : match_(match), search_(search), faults_(match.faults()) {
  for (const Expectation& expectation : match.expectations) {
    if (const KnownFault* fault = match.fault_of(expectation)) {
      names_.emplace(fault->name, expectation.name);
    }
  }
}

Encounter Recognizer::encounter_at(const Job& job, const Mark& mark) const {
  return {names_.at(mark.variant), mark.step, job.program.nodes[mark.site.node].path};
}

std::vector<Encounter> Recognizer::behaviours_in(const Job& job, const Reconstruction& run) const {
  std::vector<Encounter> met;
  for (const Mark& mark : run.marks) {
    if (mark.changed && names_.contains(mark.variant) &&
        std::ranges::count(met, names_.at(mark.variant), &Encounter::name) == 0) {
      met.push_back(encounter_at(job, mark));
    }
  }
  for (const std::size_t deviation : run.deviations) {
    met.push_back({match_.expectations[deviation].name});
  }
  return met;
}

std::optional<Encounter> Recognizer::stop_of(const Job& job, const OracleRun& actual, const Reconstruction& run,
                                             const Assessment& found) const {
  std::vector<Mark> marks = plan_marks(faults_, job.subject, job.program);
  marks.insert(marks.end(), run.marks.begin(), run.marks.end());
  for (const Mark& mark : marks) {
    const auto fault = std::ranges::find(faults_, mark.variant, &KnownFault::name);
    const auto explains = [&](const Stop& stop) {
      const bool differs_before = stop.timing == Timing::FromThatStep && found.reach < mark.step;
      return is_like(stop, match_.semantics.dialect, found.verdict, found.message) && !differs_before &&
             is_on_time(stop, mark, run.trace, actual.trace);
    };
    if (fault == faults_.end() || std::ranges::none_of(fault->stops, explains)) {
      continue;
    }
    if (found.verdict != Verdict::Rejected || agrees_before(job, run.trace, actual, mark.step, match_.at_most)) {
      return encounter_at(job, mark);
    }
  }
  return std::nullopt;
}

bool Recognizer::stops_beyond_prediction(const OracleRun& actual, const Reconstruction& run) const {
  const Assessment& found = run.assessment;
  const auto is_alike = [&](const Stop& stop) {
    return is_like(stop, match_.semantics.dialect, found.verdict, found.message);
  };
  return leaves_open(run.trace.ending) && !found.comparison.difference && !actual.trace.events.empty() &&
         run.trace.stop <= actual.trace.stop && std::ranges::any_of(faults_, [&](const KnownFault& fault) {
           return std::ranges::any_of(fault.stops, is_alike);
         });
}

const Expectation* Recognizer::match_by_text(const Job& job, const OracleRun& actual, const Reconstruction& run,
                                             const Assessment& found) {
  const Language used = language_of(job.subject);
  for (std::size_t i = 0; i < match_.expectations.size(); ++i) {
    const Expectation& entry = match_.expectations[i];
    const bool described = entry.signature.empty() ? entry.verdict.has_value() : entry.signature == found.signature;
    if (!described || entry.verdict.value_or(found.verdict) != found.verdict ||
        found.message.find(entry.message) == std::string::npos || !has_context(used, entry.context) ||
        match_.fault_of(entry) != nullptr) {
      continue;
    }
    if (entry.variant.empty()) {
      return &entry;
    }
    std::vector<std::size_t> deviations = run.deviations;
    deviations.push_back(i);
    const Trace predicted = search_.reconstruct(job, actual, deviations).trace;
    // A stray pointer need not crash the executive at once.
    if (predicted.ending == Ending::CutShort &&
        (predicted.stop <= actual.trace.stop || stop_together(predicted, actual.trace))) {
      return &entry;
    }
  }
  return nullptr;
}

}  // namespace plexdiff
