#include "judge/invalid_plans.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "judge/assessment.hpp"

namespace plexdiff {
namespace {

Judgement refusal_of_defect(const Job& job, const Defect& defect, Oracle& executive) {
  const Case valid = without_defect(job.subject);
  const OracleRun repaired = executive.run({valid, job.program, repaired_files(job.subject), job.event_limit});
  if (repaired.status == RunStatus::Rejected || repaired.status == RunStatus::Unsupported) {
    return {.verdict = Verdict::Inconclusive,
            .message = "the executive refuses an invalid plan, but also its valid twin: " + repaired.message};
  }
  return {.message = fmt::format("the executive refuses the plan, in which {}", defect.about), .compared_to_end = true};
}

/// Findings are grouped by the kind of defect. A lenient executive would otherwise have hundreds.
Judgement failure_to_refuse(const Defect& defect, const OracleRun& actual) {
  const bool ends_well = actual.status == RunStatus::Completed && actual.trace.ending != Ending::PlanError;
  if (ends_well || !actual.trace.events.empty()) {
    return {.verdict = Verdict::Disagree,
            .message = fmt::format("the executive runs an invalid plan, in which {} {}", defect.about,
                                   defect_in_message(defect.name)),
            .signature = fmt::format("runs an invalid plan: {}", defect.kind())};
  }
  const bool stuck = actual.status == RunStatus::TimedOut || actual.status == RunStatus::Flooded;
  const std::string how = actual.status == RunStatus::Completed ? ending_text(actual.trace) : actual.message;
  return {.verdict = stuck ? Verdict::Hang : Verdict::Crash,
          .message = fmt::format("given an invalid plan, in which {} {}, the executive {}", defect.about,
                                 defect_in_message(defect.name), how),
          .signature = fmt::format("invalid plan: {}", actual.symptom.empty() ? defect.kind() : actual.symptom)};
}

void recognize_failure(const Match& match, const Job& job, Judgement& judgement, bool with_texts) {
  const auto explains = [&](const Stop& stop) {
    return is_like(stop, match.semantics.dialect, judgement.verdict, judgement.message);
  };
  for (const Expectation& expectation : match.expectations) {
    const KnownFault* fault = match.fault_of(expectation);
    if (fault == nullptr || !fault->in_plan || std::ranges::none_of(fault->stops, explains)) {
      continue;
    }
    if (const std::vector<Site> sites = fault->in_plan(job.subject, job.program); !sites.empty()) {
      judgement.known = {expectation.name};
      judgement.met = {{expectation.name, {1, 0}, job.program.nodes[sites.front().node].path}};
      return;
    }
  }
  const auto accepted = std::ranges::find(match.expectations, judgement.signature, &Expectation::signature);
  if (with_texts && accepted != match.expectations.end()) {
    judgement.known = {accepted->name};
    judgement.by_text = true;
  }
}

}  // namespace

std::string defect_in_message(std::string_view name) { return fmt::format("({})", name); }

Judgement judge_invalid_case(const Match& match, const Job& job, OracleRun actual, Oracle& executive, bool with_texts) {
  const Defect& defect = *defect_of(job.subject);
  if (actual.status == RunStatus::Unsupported) {
    return {.verdict = Verdict::Inconclusive, .message = "the executive cannot be given this case: " + actual.message};
  }
  Judgement judgement = actual.status == RunStatus::Rejected ? refusal_of_defect(job, defect, executive)
                                                             : failure_to_refuse(defect, actual);
  if (is_finding(judgement.verdict)) {
    recognize_failure(match, job, judgement, with_texts);
  }
  judgement.timed_out = actual.status == RunStatus::TimedOut;
  judgement.expected = trace_of_refusal(defect);
  judgement.actual = std::move(actual.trace);
  judgement.log = std::move(actual.log);
  return judgement;
}

Trace trace_of_refusal(const Defect& defect) {
  return {.ending = Ending::CutShort, .reason = fmt::format("the plan is refused, since {}", defect.about)};
}

}  // namespace plexdiff
