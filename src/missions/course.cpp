#include "missions/course.hpp"

#include <algorithm>

namespace plexdiff::missions {

void Course::on_micro_step(const View& view) {
  if (view.step().macro != macro_ && view.step().macro <= last_input) {
    undisturbed_from_ = transitions_;
  }
  macro_ = view.step().macro;
  if (also_ != nullptr) {
    also_->on_micro_step(view);
  }
}

void Course::on_tried(const View& view, Index node, Index rule) {
  if (also_ != nullptr) {
    also_->on_tried(view, node, rule);
  }
}

void Course::on_contention(Index node, Index holder, Holding holding) {
  if (also_ != nullptr) {
    also_->on_contention(node, holder, holding);
  }
}

void Course::on_operator(Op op, std::span<const Value> operands, const Value& result) {
  if (also_ != nullptr) {
    also_->on_operator(op, operands, result);
  }
}

void Course::on_fired(const View& view, Index node, Index rule) {
  if (also_ != nullptr) {
    also_->on_fired(view, node, rule);
  }
  const LinkedNode& linked = influence_.program.nodes[node];
  const NodeState from = view.state_of(node);
  const Rule& taken = semantics_.rules[linked.type][from][rule];
  const Signal decisive = taken.guard.empty() ? Signal::Start : taken.guard.back().signal;
  const int macro = view.step().macro;
  NodeCourse& course = nodes[node];
  last_moved = node;
  ++transitions_;
  if (taken.target == NodeState::Executing) {
    if (course.starts.empty()) {
      course.first_start = view.step();
      ++progress;
    }
    course.starts.push_back(macro);
  } else if (taken.target == NodeState::Waiting) {
    course.waited = course.waited == 0 ? macro : course.waited;
    course.last_repeat = from == NodeState::IterationEnded ? transitions_ : course.last_repeat;
  } else if (from == NodeState::Inactive || from == NodeState::Waiting) {
    // What its own condition decided says more than what happened above it.
    if (course.skipped == 0 || (is_own_condition(decisive) && !is_own_condition(course.skipped_by))) {
      course.skipped = macro;
      course.skipped_by = decisive;
      course.could_have_started = course.starts.empty() && influence_.reaches(linked.conditions[Condition::Start]) &&
                                  Steering(influence_, view, Horizon::Now).want(node, Condition::Start, true);
    }
  } else if (from != NodeState::Finished && from != NodeState::IterationEnded) {
    course.stopped_by.insert(decisive);
    if (course.ended == 0 && taken.target >= NodeState::IterationEnded) {
      course.ended = macro;
      ++progress;
    }
  }
}

Index Course::spinning_node() const {
  const std::size_t lately = undisturbed_from_ + (transitions_ - undisturbed_from_) / 2;
  auto found = std::ranges::find_if(nodes, [&](const NodeCourse& node) { return node.last_repeat > lately; });
  found = found != nodes.end() ? found : std::ranges::max_element(nodes, {}, &NodeCourse::last_repeat);
  return static_cast<Index>(found - nodes.begin());
}

Script script_until(const Script& script, int macro) {
  const auto steps = std::clamp<std::ptrdiff_t>(macro - 1, 0, std::ssize(script.steps));
  return {.initial = script.initial,
          .steps = {script.steps.begin(), script.steps.begin() + steps},
          .interface = script.interface};
}

}  // namespace plexdiff::missions
