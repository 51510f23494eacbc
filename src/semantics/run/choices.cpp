#include "semantics/run/choices.hpp"

#include <algorithm>
#include <utility>

namespace plexdiff::run {

std::span<const Event> followed_events(const Run& run, bool whole_macro_step) {
  const Trace* trace = run.options.follow;
  if (trace == nullptr) {
    return {};
  }
  const auto coarse = [&](Step step) {
    return whole_macro_step || trace->shows.level != Level::Micro ? Step{step.macro, 0} : step;
  };
  const auto first = std::ranges::partition_point(
      trace->events, [&](const Event& event) { return coarse(event.step) < coarse(run.step); });
  return {first, std::partition_point(first, trace->events.end(),
                                      [&](const Event& event) { return coarse(event.step) == coarse(run.step); })};
}

void follow_order(const Run& run, std::vector<Redex>& redexes) {
  if (run.options.follow == nullptr || redexes.size() < 2) {
    return;
  }
  std::unordered_map<std::string_view, Redex*> places(2 * redexes.size());
  for (Redex& redex : redexes) {
    places.emplace(run.program.nodes[redex.node].path, &redex);
  }
  std::vector<Redex> ordered;
  ordered.reserve(redexes.size());
  for (const Event& event : followed_events(run, false)) {
    const auto place = event.kind == EventKind::Transition ? places.find(event.node) : places.end();
    if (place != places.end() && event.to == run.rules_of(place->second->node)[place->second->rule].target) {
      ordered.push_back(std::exchange(*place->second, {}));
      places.erase(place);
    }
  }
  std::ranges::copy_if(redexes, std::back_inserter(ordered), [](const Redex& redex) { return redex.node != none; });
  redexes = std::move(ordered);
}

std::unordered_set<std::string_view> followed_denials(const Run& run) {
  std::unordered_set<std::string_view> paths;
  for (const Event& event : followed_events(run, true)) {
    if (event.kind == EventKind::Denial) {
      paths.insert(event.node);
    }
  }
  return paths;
}

}  // namespace plexdiff::run
