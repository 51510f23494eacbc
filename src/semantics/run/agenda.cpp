#include "semantics/run/agenda.hpp"

#include <algorithm>
#include <utility>

#include "semantics/run/evaluate.hpp"

namespace plexdiff::run {
namespace {

std::optional<Wake> inherited_as(Condition condition) {
  switch (condition) {
    case Condition::Exit:
      return Wake::AncestorExit;
    case Condition::Invariant:
      return Wake::AncestorInvariant;
    case Condition::End:
      return Wake::AncestorEnd;
    default:
      return std::nullopt;
  }
}

void wake_descendants(Run& run, Index node, Wake cause) {
  if (!run.state.nodes[node].acting && !run.agenda.left_children[node]) {
    return;
  }
  for (const Index child : run.program.nodes[node].children) {
    wake(run, child, cause);
    wake_descendants(run, child, cause);
  }
}

Truth inherited_truth(const Run& run, Watch watch) {
  try {
    const bool tested = run.state.nodes[watch.node].acting;
    return Evaluator(run, {}, tested ? Mode::Unobserved : Mode::Quiet).condition(watch.node, watch.condition);
  } catch (const Halt&) {
    return Truth::Unknown;
  }
}

bool is_told(Run& run, Index node, Wake cause) {
  bool told = true;
  run.hooks.call(Point::Wakes, &Hook::wakes, run, node, cause, told);
  return told;
}

/// Unknown may stand for an error, which only the descendants' own evaluation raises, so it always wakes them.
void pass_on_inherited_changes(Run& run) {
  for (const Watch watch : std::exchange(run.agenda.inherited, {})) {
    const Truth now = inherited_truth(run, watch);
    Truth& seen = run.agenda.last_seen.try_emplace({watch.node, watch.condition}, Truth::Unknown).first->second;
    if (std::exchange(seen, now) != now || now == Truth::Unknown) {
      wake_descendants(run, watch.node, inherited_as(watch.condition).value_or(Wake::Parent));
    }
  }
}

void wake_loaded_plans(Run& run) {
  const auto& roots = run.program.roots;
  for (std::size_t i = 0; i < roots.size(); ++i) {
    const std::size_t end = i + 1 < roots.size() ? roots[i + 1].node : run.program.nodes.size();
    for (Index node = roots[i].node; run.state.loaded[i] && node < end; ++node) {
      wake(run, node);
    }
  }
}

bool is_loaded(const Run& run, Index node) {
  const auto root = std::ranges::find(run.program.roots, node, &Program::Root::node);
  return run.state.loaded[static_cast<std::size_t>(root - run.program.roots.begin())];
}

}  // namespace

void wake(Run& run, Index node) {
  if (!run.agenda.is_woken[node] && (run.program.nodes[node].parent != none || is_loaded(run, node))) {
    run.agenda.is_woken[node] = true;
    run.agenda.woken.push_back(node);
  }
}

void wake(Run& run, Index node, Wake cause) {
  if (is_told(run, node, cause)) {
    wake(run, node);
  }
}

void wake(Run& run, const Watches& readers, Wake cause) {
  for (const Watch watch : readers) {
    if (!is_told(run, watch.node, cause)) {
      continue;
    }
    const EnumSet<Signal> tested =
        run.agenda.tested[run.program.nodes[watch.node].type][run.state.nodes[watch.node].state];
    if (tested.contains(signal_of(watch.condition))) {
      wake(run, watch.node);
    }
    if (inherited_as(watch.condition) && !run.program.nodes[watch.node].children.empty()) {
      run.agenda.inherited.push_back(watch);
    }
  }
}

std::vector<Index> take_candidates(Run& run) {
  pass_on_inherited_changes(run);
  for (const Index node : run.agenda.outranked) {
    wake(run, node);
  }
  if (run.options.plain) {
    wake_loaded_plans(run);
  }
  std::vector<Index> candidates = run.agenda.woken;
  run.agenda.woken.clear();
  for (const Index node : candidates) {
    run.agenda.is_woken[node] = false;
  }
  std::ranges::sort(candidates);
  return candidates;
}

}  // namespace plexdiff::run
