// A release may take more or fewer macro steps for the same work, and so meet a script's input at another point of the
// plan. A difference counts as one of timing if it is gone once each input waits until the plan is quiescent.
#include "missions/upgrade.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "missions/course.hpp"
#include "plan/write.hpp"
#include "trace/text.hpp"

namespace plexdiff::missions {
namespace {

constexpr std::size_t most_nodes_shown = 3;

bool dialect_has(const std::string& dialect, const Variant& variant) {
  return std::ranges::count(std::ranges::find(dialects(), dialect, &Dialect::name)->variants, variant.name) > 0;
}

}  // namespace

struct Upgrade::Behaviour {
  struct Output {
    std::string text;
    /// Among the outputs of all nodes.
    std::size_t position = 0;

    bool operator==(const Output& other) const { return text == other.text; }
  };

  struct OfNode {
    std::vector<Output> outputs;
    /// Its last state, with the outcome.
    std::string state{name_of(NodeState::Inactive)};
  };

  std::vector<OfNode> nodes;
  /// The node of each output, with the outputs of one step in document order.
  std::vector<Index> order;
  Ending ending = Ending::Quiescent;
  std::string reason;
  /// 0 if the run ends, 1 if it goes on for ever after the script, and 2 if it does not even take the whole script.
  int hanging = 0;
  Index spinning = none;
  int stop = 0;
};

Upgrade::Upgrade(const Influence& influence, const PlanReport& report)
    : influence_(influence),
      report_(report),
      old_(make_semantics(report.old_dialect)),
      new_(make_semantics(report.new_dialect)) {
  for (Index node = 0; node < influence.program.nodes.size(); ++node) {
    nodes_by_path_.emplace(influence.program.nodes[node].path, node);
  }
}

Upgrade::Behaviour Upgrade::behaviour_of(const Semantics& semantics, const Script& script) const {
  Course course(influence_, semantics);
  course.last_input = last_step_of(script);
  const Trace trace =
      execute(influence_.program, script, semantics, {.observer = &course, .event_limit = longest_mission_run});
  Behaviour seen{.ending = trace.ending, .reason = trace.reason, .stop = trace.stop.macro};
  seen.nodes.resize(course.nodes.size());
  if (never_ends(trace)) {
    seen.hanging = trace.stop.macro <= course.last_input ? 2 : 1;
    seen.spinning = course.spinning_node();
  }
  std::vector<const Event*> last_transitions(seen.nodes.size());
  for (const Event& event : trace.events) {
    const auto found = nodes_by_path_.find(event.node);
    if (found != nodes_by_path_.end() && event.kind == EventKind::Transition) {
      last_transitions[found->second] = &event;
    } else if (found != nodes_by_path_.end() && event.kind >= EventKind::Command) {
      Event output = event;
      output.node.clear();
      seen.nodes[found->second].outputs.push_back({to_text(output), seen.order.size()});
      seen.order.push_back(found->second);
    }
  }
  for (std::size_t node = 0; node < seen.nodes.size(); ++node) {
    if (const Event* last = last_transitions[node]) {
      seen.nodes[node].state = name_of(last->to);
      seen.nodes[node].state += last->outcome ? fmt::format(" with {}", name_of(*last->outcome)) : "";
    }
  }
  return seen;
}

std::optional<Change> Upgrade::hang_in(const Behaviour& before, const Behaviour& after) const {
  if (before.hanging == after.hanging) {
    return std::nullopt;
  }
  const bool now = after.hanging > before.hanging;
  const Behaviour& stuck = now ? after : before;
  const Behaviour& other = now ? before : after;
  const std::string how =
      stuck.hanging == 2 ? fmt::format("repeats without end in macro step {}, and no input is read again", stuck.stop)
                         : "goes on repeating after the script, and the plan never becomes quiescent";
  const std::string otherwise = other.hanging != 0
                                    ? "it repeats too, but input is read between its rounds"
                                    : "the plan comes to rest, with this node " + other.nodes[stuck.spinning].state;
  return Change{.trouble = now ? Trouble::NowHangs : Trouble::NoLongerHangs,
                .node = stuck.spinning,
                .details = {fmt::format("under {} it {}", now ? report_.new_dialect : report_.old_dialect, how),
                            fmt::format("under {} {}", now ? report_.old_dialect : report_.new_dialect, otherwise)},
                .clear = other.hanging == 0};
}

std::optional<Change> Upgrade::difference_in(const Behaviour& before, const Behaviour& after) const {
  // Of a run that never ends, only the outputs so far are of any use.
  const bool cut = before.hanging != 0;
  struct Differing {
    std::size_t position = 0;
    Index node = none;
    std::size_t output = 0;
  };
  std::vector<Differing> differing;
  for (auto node = static_cast<Index>(before.nodes.size()); node-- > 0;) {
    const std::vector<Behaviour::Output>& left = before.nodes[node].outputs;
    const std::vector<Behaviour::Output>& right = after.nodes[node].outputs;
    const auto [one, other] = std::ranges::mismatch(left, right);
    const bool in_left = one != left.end();
    const bool in_right = other != right.end();
    const auto output = static_cast<std::size_t>(one - left.begin());
    if (cut && output > 0 ? in_left && in_right : in_left || in_right) {
      differing.push_back(
          {std::min(in_left ? one->position : SIZE_MAX, in_right ? other->position : SIZE_MAX), node, output});
    } else if (!cut && before.nodes[node].state != after.nodes[node].state) {
      differing.push_back({SIZE_MAX, node, output});
    }
  }
  if (differing.empty() && (cut || before.ending == after.ending)) {
    return std::nullopt;
  }
  std::ranges::stable_sort(differing, {}, &Differing::position);
  // Other states mostly follow from other outputs, and those of parents from those of their children.
  const auto silent = std::ranges::find(differing, SIZE_MAX, &Differing::position);
  differing.erase(silent == differing.begin() && silent != differing.end() ? silent + 1 : silent, differing.end());
  differing.resize(std::min(differing.size(), most_nodes_shown));
  Change change{.trouble = Trouble::EndsOtherwise, .node = differing.empty() ? 0 : differing.front().node};
  for (const auto& [dialect, side] : {std::pair(report_.old_dialect, &before), {report_.new_dialect, &after}}) {
    if (before.ending != after.ending && side->ending != Ending::Quiescent) {
      change.details.push_back(fmt::format("under {} the run stops: {}", dialect, side->reason));
    }
    for (const Differing& each : differing) {
      const Behaviour::OfNode& node = side->nodes[each.node];
      const std::string output = each.output < node.outputs.size() ? node.outputs[each.output].text
                                 : each.output == 0                ? "no output"
                                                                   : "no further output";
      change.details.push_back(
          fmt::format("under {}, {}: {}; it is {} at the end", dialect, report_.label(each.node), output, node.state));
    }
  }
  return change;
}

std::optional<Change> Upgrade::reordering_in(const Behaviour& before, const Behaviour& after) const {
  const auto [one, other] = std::ranges::mismatch(before.order, after.order);
  if (before.hanging != 0 || one == before.order.end() || other == after.order.end()) {
    return std::nullopt;
  }
  const auto line = [&](const std::string& dialect, Index first, Index second) {
    return fmt::format("under {}, {} sends before {}", dialect, report_.label(first), report_.label(second));
  };
  return Change{.node = *other,
                .details = {line(report_.old_dialect, *one, *other), line(report_.new_dialect, *other, *one),
                            "each node sends the same, and ends in the same way"}};
}

/// The script with each element put off until both sides are quiescent, and without answers that either would not take.
Script Upgrade::unhurried(const Semantics& later, const Script& script) const {
  constexpr std::size_t longest_wait = 300;
  constexpr std::size_t longest_wait_for_polling = 20;
  Execution before(influence_.program, old_, {.event_limit = longest_mission_run});
  Execution after(influence_.program, later, {.event_limit = longest_mission_run});
  const auto both = [&](const auto& holds) {
    return (before.halted() || holds(before)) && (after.halted() || holds(after));
  };
  Script result{.initial = script.initial, .interface = script.interface};
  const auto take = [&](const ScriptStep& step) {
    before.advance(step);
    after.advance(step);
    result.steps.push_back(step);
  };
  before.advance(script.initial);
  after.advance(script.initial);
  std::size_t patience = longest_wait;
  for (ScriptStep step : script.steps) {
    std::size_t waited = 0;
    for (; !step.empty() && waited < patience && !both([](const Execution& run) { return run.quiescent(); });
         ++waited) {
      take({});
    }
    patience = waited == patience ? longest_wait_for_polling : patience;
    std::erase_if(step, [&](const ScriptEvent& event) {
      return !both([&](const Execution& run) { return run.accepts(event); });
    });
    if (!step.empty()) {
      take(step);
    }
  }
  return result;
}

std::optional<Change> Upgrade::compare_with(const Semantics& later, const Script& script) const {
  const auto with_script = [](std::optional<Change> change, const Script& shown) {
    if (change) {
      change->script = shown;
    }
    return change;
  };
  const Behaviour before = behaviour_of(old_, script);
  const Behaviour after = behaviour_of(later, script);
  if (std::optional<Change> hang = hang_in(before, after)) {
    return with_script(std::move(hang), script);
  }
  std::optional<Change> change = difference_in(before, after);
  if (!change) {
    return with_script(reordering_in(before, after), script);
  }
  const Script slow = unhurried(later, script);
  const Behaviour slow_before = behaviour_of(old_, slow);
  const Behaviour slow_after = behaviour_of(later, slow);
  std::optional<Change> lasting = hang_in(slow_before, slow_after);
  if (lasting = lasting ? lasting : difference_in(slow_before, slow_after); lasting) {
    return with_script(std::move(lasting), slow);
  }
  change->trouble = Trouble::Timing;
  change->details.emplace_back("both do the same if each input waits until the plan is quiescent");
  return with_script(std::move(change), script);
}

std::optional<Change> Upgrade::compare(const Script& script) const { return compare_with(new_, script); }

Semantics Upgrade::with_changes(const std::vector<const Variant*>& changes) const {
  Semantics semantics = make_semantics(
      std::ranges::find_if(dialects(), [](const Dialect& dialect) { return dialect.variants.empty(); })->name);
  for (const Variant& variant : dialect_variants()) {
    if (dialect_has(std::ranges::count(changes, &variant) > 0 ? report_.new_dialect : report_.old_dialect, variant)) {
      variant.edit(semantics);
    }
  }
  return semantics;
}

PlanFinding Upgrade::examine(Change change) const {
  const auto is_alike = [&](const std::optional<Change>& other) {
    return other && other->trouble == change.trouble && other->node == change.node && other->clear == change.clear;
  };
  for (int macro = 1; macro < last_step_of(change.script); macro *= 2) {
    if (const std::optional<Change> shorter = compare(script_until(change.script, macro));
        shorter && is_alike(shorter)) {
      change = *shorter;
      break;
    }
  }
  std::vector<const Variant*> causes;
  for (const Variant& variant : dialect_variants()) {
    if (dialect_has(report_.old_dialect, variant) != dialect_has(report_.new_dialect, variant)) {
      causes.push_back(&variant);
    }
  }
  // Each change is taken back if the others still bring it about.
  for (std::size_t i = causes.size(); i-- > 0 && causes.size() > 1;) {
    std::vector<const Variant*> fewer = causes;
    fewer.erase(fewer.begin() + static_cast<std::ptrdiff_t>(i));
    if (is_alike(compare_with(with_changes(fewer), change.script))) {
      causes = std::move(fewer);
    }
  }
  PlanFinding finding{
      .trouble = change.trouble, .node = change.node, .details = change.details, .script = write_script(change.script)};
  for (const Variant* cause : causes) {
    const bool added = dialect_has(report_.new_dialect, *cause);
    finding.causes.push_back(cause->name);
    finding.cause_details.push_back(fmt::format("{}: {} runs as if {}, and {} does not ({})", cause->name,
                                                added ? report_.new_dialect : report_.old_dialect, cause->description,
                                                added ? report_.old_dialect : report_.new_dialect, cause->source));
  }
  return finding;
}

}  // namespace plexdiff::missions
