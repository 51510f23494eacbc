#include "judge/assessment.hpp"

#include <algorithm>
#include <climits>

#include <fmt/format.h>

#include "trace/text.hpp"

namespace plexdiff {
namespace {

constexpr Step whole_run{INT_MAX, 0};

std::string shape_of(const Event& event) {
  if (event.kind != EventKind::Transition) {
    return std::string(name_of(event.kind));
  }
  return fmt::format("{}>{}", name_of(event.from), name_of(event.to));
}

/// The first event that differs, and what the other side has in its place.
std::string symptom(const Difference& difference) {
  const bool expected_leads = !difference.expected.empty();
  const Event& lead = expected_leads ? difference.expected[0] : difference.actual[0];
  const auto counterpart = std::ranges::find_if(difference.actual, [&](const Event& other) {
    return other.kind == lead.kind &&
           (lead.kind == EventKind::Transition ? other.node == lead.node : other.name == lead.name);
  });
  if (!expected_leads || counterpart == difference.actual.end()) {
    return fmt::format("{} {}", expected_leads ? "missing" : "extra", shape_of(lead));
  }
  if (shape_of(*counterpart) != shape_of(lead)) {
    return fmt::format("{} for {}", shape_of(*counterpart), shape_of(lead));
  }
  const char* what = lead.kind != EventKind::Transition     ? "value"
                     : lead.outcome != counterpart->outcome ? "outcome"
                                                            : "failure type";
  return fmt::format("wrong {} in {}", what, shape_of(lead));
}

/// What stays of a message when a case is shrunk: its words without numbers and quoted names.
std::string gist(std::string_view message) {
  std::string text;
  bool quoted = false;
  for (const char letter : message) {
    quoted = quoted != (letter == '"');
    if (!quoted && letter != '"' && (letter < '0' || letter > '9')) {
      text += letter;
    }
  }
  return text;
}

bool completes_step_after(const Trace& trace, Step step) {
  return std::ranges::any_of(trace.events,
                             [&](const Event& event) { return step < event.step && event.step < trace.stop; });
}

Difference difference_at(Step step, const Trace& expected, const Trace& actual) {
  Difference difference{.step = step};
  const auto is_there = [&](const Event& event) { return event.step == step; };
  std::ranges::copy_if(expected.events, std::back_inserter(difference.expected), is_there);
  std::ranges::copy_if(actual.events, std::back_inserter(difference.actual), is_there);
  return difference;
}

/// For traces that agree as far as both go.
void assess_endings(const Trace& expected, const OracleRun& run, Assessment& result) {
  const Trace& actual = run.trace;
  const auto stops_first = [](const Trace& trace, const Trace& other) {
    return trace.ending != Ending::Quiescent && (other.ending == Ending::Quiescent || trace.stop <= other.stop);
  };
  const bool together =
      expected.ending != Ending::Quiescent && actual.ending != Ending::Quiescent && stop_together(expected, actual);
  // One element of a script can both answer what was never requested and cause an error. Either may come first.
  const bool either_stop = together && expected.ending == Ending::Unrequested && actual.ending == Ending::PlanError;
  if (either_stop ||
      (leaves_open(expected.ending) && (together || stops_first(expected, actual) || leaves_open(actual.ending)))) {
    result.verdict = Verdict::Inconclusive;
    result.message = "the runs agree until the first " + ending_text(expected);
  } else if (actual.ending == Ending::Endless || actual.ending == Ending::Limit) {
    result = {Verdict::Hang, "the executive " + ending_text(actual), "endless", result.comparison, whole_run};
  } else if (expected.ending == actual.ending && (expected.ending == Ending::Quiescent || together)) {
    result.message = expected.ending == Ending::Quiescent ? "the traces agree"
                                                          : "the traces agree, and each " + ending_text(expected);
  } else {
    result.verdict = Verdict::Disagree;
    result.message =
        fmt::format("the expected run {}, but the executive {}", ending_text(expected), ending_text(actual));
    const bool executive_first = stops_first(actual, expected);
    result.signature =
        executive_first ? fmt::format("extra {} {}", name_of(actual.ending),
                                      run.symptom.empty() ? gist(actual.reason) : run.symptom)
                        : fmt::format("missing {} {}", name_of(expected.ending), gist(expected.reason.substr(0, 10)));
    result.reach = executive_first ? actual.stop : expected.stop;
    result.comparison.difference = difference_at(result.reach, expected, actual);
  }
}

void assess_failure(const Trace& expected, const OracleRun& actual, Assessment& result) {
  const bool stuck = actual.status == RunStatus::TimedOut || actual.status == RunStatus::Flooded;
  const bool excused = expected.ending == Ending::Undefined
                           ? expected.stop <= actual.trace.stop
                           : leaves_open(expected.ending) && !actual.trace.events.empty();
  if (stuck && excused) {
    result.verdict = Verdict::Inconclusive;
    result.message = "the runs agree until the first " + ending_text(expected);
    return;
  }
  result.verdict = stuck || actual.status == RunStatus::Stalled ? Verdict::Hang
                   : actual.status == RunStatus::Rejected       ? Verdict::Rejected
                                                                : Verdict::Crash;
  result.message =
      (actual.status == RunStatus::Rejected ? "the executive refuses the case: " : "the executive ") + actual.message;
  const bool has_symptom = !actual.symptom.empty() && actual.status != RunStatus::Stalled;
  result.signature = stuck ? "no end" : has_symptom ? actual.symptom : gist(actual.message);
}

}  // namespace

bool leaves_open(Ending ending) {
  return ending == Ending::Undefined || ending == Ending::Endless || ending == Ending::Limit;
}

std::string ending_text(const Trace& trace) {
  if (trace.ending == Ending::Quiescent) {
    return "runs to its end";
  }
  return fmt::format("stops at step {} ({}: {})", to_text(trace.stop), name_of(trace.ending), trace.reason);
}

bool stop_together(const Trace& left, const Trace& right) {
  if (std::min(left.shows.level, right.shows.level) != Level::Micro) {
    return left.stop.macro == right.stop.macro || std::min(left.shows.level, right.shows.level) == Level::Outputs;
  }
  return !completes_step_after(left, right.stop) && !completes_step_after(right, left.stop);
}

Assessment assess(const Trace& expected, const OracleRun& actual, const Visibility& at_most) {
  Assessment result{.reach = whole_run};
  if (actual.status == RunStatus::Unsupported) {
    result.verdict = Verdict::Inconclusive;
    result.message = "the executive cannot be given this case: " + actual.message;
    return result;
  }
  if (actual.status != RunStatus::Rejected && actual.status != RunStatus::Garbled) {
    result.comparison = compare_traces(expected, actual.trace, at_most);
  }
  if (const std::optional<Difference>& difference = result.comparison.difference) {
    result.verdict = Verdict::Disagree;
    result.signature = symptom(*difference);
    result.message = fmt::format("the traces differ at step {}: {}", to_text(difference->step), result.signature);
    result.reach = difference->step;
  } else if (actual.status == RunStatus::Completed) {
    assess_endings(expected, actual, result);
  } else if (actual.status == RunStatus::Stalled && actual.trace.ending == Ending::PlanError) {
    // An error that the plan does not have comes before what the executive does about it.
    assess_endings(expected, actual, result);
    if (result.verdict == Verdict::Agree) {
      assess_failure(expected, actual, result);
    }
  } else {
    assess_failure(expected, actual, result);
  }
  return result;
}

}  // namespace plexdiff
