#include "judge/judge.hpp"

#include <algorithm>

#include "judge/invalid_plans.hpp"
#include "judge/notes.hpp"
#include "judge/recognition.hpp"
#include "plan/case_files.hpp"
#include "semantics/execution.hpp"
#include "trace/text.hpp"

namespace plexdiff {
namespace {

constexpr std::size_t longest_run = 200'000;
/// How much of a run that never ends is compared.
constexpr std::size_t endless_prefix = 2'000;
/// A run gets the time limit once more for each so many events.
constexpr std::size_t events_in_time_limit = 2'000;

Judgement inconclusive(std::string message) {
  return {.verdict = Verdict::Inconclusive, .message = std::move(message)};
}

Judgement judgement_of(Assessment assessment, Trace expected, OracleRun actual) {
  return {.verdict = assessment.verdict,
          .message = std::move(assessment.message),
          .signature = std::move(assessment.signature),
          .difference = std::move(assessment.comparison.difference),
          .expected = std::move(expected),
          .actual = std::move(actual.trace),
          .log = std::move(actual.log),
          .transitions = assessment.comparison.transitions,
          .compared_to_end = assessment.verdict == Verdict::Agree,
          .timed_out = actual.status == RunStatus::TimedOut};
}

bool never_ends(const Trace& trace) { return trace.ending == Ending::Endless || trace.ending == Ending::Limit; }

/// A slow executive must not pass for a hang, so it gets more time for as long as that brings it further.
OracleRun run_patiently(Oracle& oracle, Job job, Patience patience) {
  constexpr int most_retries = 3;
  job.hasty = patience == Patience::Hasty;
  OracleRun run = oracle.run(job);
  bool gains = patience == Patience::Full;
  for (int retry = 0; retry < most_retries && gains && run.status == RunStatus::TimedOut; ++retry) {
    const std::size_t events = run.trace.events.size();
    job.patience *= 3;
    run = oracle.run(job);
    gains = run.trace.events.size() > events;
  }
  return run;
}

/// The first step in which the two runs were not seen to agree.
Step end_of_agreement(const Trace& expected, const OracleRun& actual, const Assessment& assessment) {
  if (actual.status == RunStatus::Rejected || actual.status == RunStatus::Garbled ||
      actual.status == RunStatus::Unsupported) {
    return {};
  }
  Step end = assessment.reach;
  for (const Trace* trace : {&expected, &actual.trace}) {
    end = trace->ending != Ending::Quiescent ? std::min(end, trace->stop) : end;
  }
  return end;
}

/// Whether the executive found no request for an answer that names an Unknown argument, and was right until then.
bool refuses_unknown_argument(const Script& script, const Trace& actual, const Assessment& found) {
  const auto has_unknown = [](const ScriptEvent& event) {
    return event.kind != Input::State && !std::ranges::all_of(event.subject.arguments, &Value::known);
  };
  const auto element = static_cast<std::size_t>(actual.stop.macro - 2);
  return actual.ending == Ending::Unrequested && found.reach == actual.stop && element < script.steps.size() &&
         std::ranges::any_of(script.steps[element], has_unknown);
}

std::vector<std::string> names_of(const std::vector<Encounter>& met) {
  std::vector<std::string> names;
  std::ranges::transform(met, std::back_inserter(names), &Encounter::name);
  return names;
}

}  // namespace

struct Judge::Parts {
  explicit Parts(const Match& terms)
      : match(terms),
        executive(terms.executive()),
        against(terms.against()),
        search(terms),
        recognizer(terms, search),
        model(terms.model()) {}

  /// A script may fail to fit one run only because of a choice or a deviation. Otherwise it is wrong.
  void check_script(const Job& job, const Trace& expected) const {
    if (expected.ending != Ending::Unrequested) {
      return;
    }
    Execution run(job.program, model, {.event_limit = job.event_limit});
    run.play(job.subject.script);
    if (run.trace().ending == Ending::Unrequested && !run.met_choice()) {
      throw InputError(run.trace().reason);
    }
  }

  /// An executive that does not show its transitions does not show its choices either. Only those up to the first
  /// difference can be its cause.
  [[nodiscard]] bool hides_choice(const Job& job, const Trace& actual,
                                  const std::optional<Difference>& difference) const {
    if (actual.shows.level == Level::Micro && actual.shows.details.contains(Detail::Transitions)) {
      return false;
    }
    const Script& script = job.subject.script;
    Execution run(job.program, match.semantics, {.event_limit = job.event_limit});
    if (!difference || (actual.shows.level == Level::Outputs && difference->expected.empty())) {
      run.play(script);
      return run.met_choice();
    }
    const Step step = actual.shows.level == Level::Outputs ? difference->expected[0].step : difference->step;
    run.advance(script.initial);
    for (std::size_t done = 0; static_cast<int>(done) + 1 < step.macro && !run.halted(); ++done) {
      run.advance(done < script.steps.size() ? script.steps[done] : ScriptStep{});
    }
    return run.met_choice();
  }

  /// Sets `known` if a known fault ends the executive's run so, or an expectation has its text.
  void recognize(Judgement& judgement, const Job& job, const OracleRun& actual, const Reconstruction& run,
                 const Assessment& found) {
    if (std::optional<Encounter> stop = recognizer.stop_of(job, actual, run, found)) {
      judgement.known = {stop->name};
      judgement.met.push_back(*std::move(stop));
    } else if (const Expectation* entry =
                   options.with_texts ? recognizer.match_by_text(job, actual, run, found) : nullptr) {
      judgement.known = {entry->name};
      judgement.by_text = true;
    }
  }

  /// The reference follows the executive's choices, and if that is not enough, runs once with all its known faults.
  Judgement by_reconstruction(const Job& job, OracleRun actual) {
    Reconstruction plain = search.plain(job, actual);
    Reconstruction closest = is_finding(plain.assessment.verdict) ? search.closest(job, actual) : plain;
    if (closest.assessment.verdict == Verdict::Disagree && search.correct_names(job, actual)) {
      plain = search.plain(job, actual);
      closest = is_finding(plain.assessment.verdict) ? search.closest(job, actual) : plain;
    }
    std::vector<Encounter> met = recognizer.behaviours_in(job, closest);
    // Nothing excuses a difference that comes before the first trigger.
    const bool triggered = std::ranges::any_of(met, [&](const Encounter& one) {
      const bool coarse = (actual.trace.shows & match.at_most).level != Level::Micro;
      return coarse || one.step <= plain.assessment.reach;
    });
    if (plain.assessment.comparison.difference && !triggered && closest.assessment.reach != plain.assessment.reach) {
      closest = plain;
      met.clear();
    }
    const bool left_over = is_finding(closest.assessment.verdict);
    if (closest.assessment.verdict == Verdict::Disagree &&
        hides_choice(job, actual.trace, closest.assessment.comparison.difference)) {
      return inconclusive("the traces differ, but the plan leaves a choice that the executive does not show");
    }
    if (left_over && refuses_unknown_argument(job.subject.script, actual.trace, closest.assessment)) {
      return inconclusive(
          "the executive does not take an answer with an Unknown argument, whose type no document gives");
    }
    Judgement recognized{.met = met};
    if (left_over) {
      recognize(recognized, job, actual, closest, closest.assessment);
    }
    if (left_over && recognized.known.empty() && recognizer.stops_beyond_prediction(actual, closest)) {
      Judgement open = inconclusive("the executive stops as a known fault does, but after the reference " +
                                    ending_text(closest.trace));
      open.transitions = closest.assessment.comparison.transitions;
      return open;
    }
    const bool compared_to_end = closest.assessment.verdict == Verdict::Agree;
    const Semantics* shown = met.empty() ? &match.semantics : &search.semantics_with(closest.deviations);
    if (!left_over && is_finding(plain.assessment.verdict)) {
      // What is shown is the fault itself; what was compared is the whole run.
      plain.assessment.comparison.transitions = closest.assessment.comparison.transitions;
      recognized.known = names_of(met);
      closest = std::move(plain);
      shown = &match.semantics;
    }
    Judgement judgement = judgement_of(std::move(closest.assessment), std::move(closest.trace), std::move(actual));
    judgement.known = std::move(recognized.known);
    judgement.by_text = recognized.by_text;
    judgement.met = std::move(recognized.met);
    judgement.compared_to_end = compared_to_end;
    if (judgement.difference) {
      add_notes(judgement, job.program, job.subject.script, *shown, job.event_limit);
    }
    return judgement;
  }

  Judgement against_reference(const Job& job, Trace expected, OracleRun actual) {
    Assessment first = assess(expected, actual, match.at_most);
    const Step agreed_until = end_of_agreement(expected, actual, first);
    Judgement judgement = is_finding(first.verdict)
                              ? by_reconstruction(job, std::move(actual))
                              : judgement_of(std::move(first), std::move(expected), std::move(actual));
    judgement.agreed_until = agreed_until;
    return judgement;
  }

  /// Two executives that take different permitted choices cannot be compared beyond them.
  Judgement against_executive(const Job& job, const Trace& guide, OracleRun expected, OracleRun actual) {
    if (expected.status != RunStatus::Completed && !never_ends(guide)) {
      return inconclusive(match.against_identity.name + " gives nothing to compare with: " + expected.message);
    }
    if (assess(expected.trace, actual, match.at_most).verdict == Verdict::Disagree) {
      search.correct_names(job, expected);
      search.correct_names(job, actual);
    }
    if (guide.ending == Ending::Undefined || never_ends(guide)) {
      expected.trace.stop =
          expected.trace.ending == Ending::Quiescent ? guide.stop : std::min(guide.stop, expected.trace.stop);
      expected.trace.ending = guide.ending;
      expected.trace.reason = guide.reason;
    }
    Reconstruction result{.assessment = assess(expected.trace, actual, match.at_most)};
    if (result.assessment.verdict == Verdict::Disagree) {
      const Reconstruction left = search.closest(job, expected);
      const Reconstruction right = search.reconstruct(job, actual, left.deviations);
      const std::optional<Difference> fork = compare_traces(left.trace, right.trace).difference;
      if (fork && fork->step <= result.assessment.reach) {
        const bool conform = left.assessment.verdict == Verdict::Agree && right.assessment.verdict == Verdict::Agree;
        result.assessment = {
            .verdict = conform ? Verdict::Agree : Verdict::Inconclusive,
            .message = "the executives take different permitted choices at step " + to_text(fork->step),
            .comparison = {.transitions = result.assessment.comparison.transitions},
            .reach = fork->step};
      }
    }
    Judgement recognized;
    if (is_finding(result.assessment.verdict)) {
      recognize(recognized, job, actual, search.reconstruct(job, actual, {}), result.assessment);
    }
    const Step agreed_until = end_of_agreement(expected.trace, actual, result.assessment);
    Judgement judgement = judgement_of(std::move(result.assessment), std::move(expected.trace), std::move(actual));
    judgement.known = std::move(recognized.known);
    judgement.by_text = recognized.by_text;
    judgement.met = std::move(recognized.met);
    judgement.agreed_until = agreed_until;
    return judgement;
  }

  Judgement judge(const Case& subject);

  const Match& match;
  std::unique_ptr<Oracle> executive;
  std::unique_ptr<Oracle> against;
  DeviationSearch search;
  Recognizer recognizer;
  Semantics model;
  JudgeOptions options;
};

Judge::Judge(const Match& match) : parts_(std::make_unique<Parts>(match)) {}

Judge::~Judge() = default;

Judgement Judge::judge(const Case& subject, const JudgeOptions& options) {
  parts_->options = options;
  return parts_->judge(subject);
}

std::vector<std::string> Judge::stack_of(const Case& subject) {
  return parts_->executive->stack_of({subject, link(subject), case_files(subject, Layout::Compact), longest_run});
}

std::string Judge::commands_for(const Case& subject) { return parts_->executive->commands_for(subject); }

Judgement Judge::Parts::judge(const Case& subject) {
  const Program program = link(subject);
  if (const std::string missing = match.missing_for(subject); !missing.empty()) {
    return inconclusive("the case uses what an executive or the dialect " + match.semantics.dialect +
                        " lacks: " + missing);
  }
  const std::map<std::string, std::string> files = case_files(subject, Layout::Compact);
  Job job{subject, program, files, longest_run};
  if (defect_of(subject) != nullptr) {
    job.event_limit = endless_prefix;
    return judge_invalid_case(match, job, run_patiently(*executive, job, options.patience), *executive,
                              options.with_texts);
  }
  OracleRun guide;
  if (match.against_reference) {
    guide = run_patiently(*against, job, Patience::Full);
  } else {
    guide.trace = execute(program, subject.script, model, {.event_limit = longest_run});
  }
  if (guide.status != RunStatus::Completed) {
    return inconclusive("the reference " + guide.message);
  }
  check_script(job, guide.trace);
  const bool endless = never_ends(guide.trace);
  job.event_limit =
      endless ? endless_prefix : std::min(2 * longest_run, 10 * guide.trace.events.size() + 5 * endless_prefix);
  job.patience = endless ? 1 : 1 + static_cast<int>(guide.trace.events.size() / events_in_time_limit);
  const Patience patience = endless ? std::max(options.patience, Patience::Once) : options.patience;
  OracleRun actual = run_patiently(*executive, job, patience);
  if (match.against_reference) {
    return against_reference(job, std::move(guide.trace), std::move(actual));
  }
  return against_executive(job, guide.trace, run_patiently(*against, job, endless ? Patience::Once : Patience::Full),
                           std::move(actual));
}

}  // namespace plexdiff
