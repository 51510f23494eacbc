#include "judge/known_fault.hpp"

#include <algorithm>

namespace plexdiff {
namespace {

/// The macro step before which the script adds the node's plan; nothing if it never does.
std::optional<int> loading_step(const Script& script, const Program& program, Index node) {
  const auto root = std::ranges::upper_bound(program.roots, node, {}, &Program::Root::node) - 1;
  if (root == program.roots.begin()) {
    return 1;
  }
  for (std::size_t position = 0; position < script.steps.size(); ++position) {
    const auto sends_it = [&](const ScriptEvent& event) {
      return event.kind == Input::SendPlan && event.subject.name == root->file;
    };
    if (std::ranges::any_of(script.steps[position], sends_it)) {
      return static_cast<int>(position) + 2;
    }
  }
  return std::nullopt;
}

}  // namespace

std::vector<Variant> variants_of(std::span<const KnownFault> faults) {
  std::vector<Variant> variants;
  for (const KnownFault& fault : faults) {
    if (fault.variant) {
      variants.push_back(*fault.variant);
    }
  }
  return variants;
}

std::vector<Mark> plan_marks(std::span<const KnownFault> faults, const Case& subject, const Program& program) {
  std::vector<Mark> marks;
  for (const KnownFault& fault : faults) {
    for (const Site& site : fault.in_plan ? fault.in_plan(subject, program) : std::vector<Site>{}) {
      if (const std::optional<int> macro = loading_step(subject.script, program, site.node)) {
        marks.push_back({fault.name, {*macro, 0}, site, false});
      }
    }
  }
  return marks;
}

bool is_like(const Stop& stop, std::string_view dialect, Verdict verdict, std::string_view message) {
  return stop.verdict == verdict && message.find(stop.message) != std::string_view::npos &&
         (stop.dialect.empty() || stop.dialect == dialect);
}

bool is_on_time(const Stop& stop, const Mark& mark, const Trace& predicted, const Trace& actual) {
  const bool ran_to_end = actual.ending == Ending::Quiescent;
  if (stop.verdict == Verdict::Rejected) {
    // An executive may go on without a plan that the script adds, so only the first plan's refusal has a known step.
    return actual.events.empty() == (mark.step.macro == 1);
  }
  if (stop.timing == Timing::FromThatStep || actual.shows.level == Level::Outputs) {
    return ran_to_end || mark.step <= actual.stop || actual.shows.level == Level::Outputs;
  }
  const auto is_from_stop = [&](const Event& event) { return event.step >= actual.stop; };
  if (stop.timing == Timing::AtExit) {
    return predicted.ending == Ending::Quiescent && !actual.events.empty() &&
           std::ranges::none_of(predicted.events, is_from_stop);
  }
  if (ran_to_end || mark.step.macro != actual.stop.macro) {
    return false;
  }
  // Actions bear the number of the last micro step, and the executive may have looked for one more before them.
  const auto is_later_in_step = [&](const Event& event) {
    return event.step.macro == mark.step.macro && event.step > mark.step;
  };
  return actual.shows.level != Level::Micro || mark.step == actual.stop ||
         (mark.step.micro + 1 == actual.stop.micro && std::ranges::none_of(predicted.events, is_later_in_step));
}

}  // namespace plexdiff
