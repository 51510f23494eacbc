// A script that aims at a node repeats an earlier one up to the step that decided against the node, and there gives the
// plan what the node's conditions ask for.
#include "missions/exploration.hpp"

#include <algorithm>

namespace plexdiff::missions {
namespace {

constexpr std::size_t most_attempts = 6;
constexpr std::size_t most_misses = 3;
/// In macro steps.
constexpr int longest_pursuit = 1000;
constexpr int shortest_pursuit = 6;

}  // namespace

Exploration::Exploration(const Stage& stage, const std::optional<Script>& given)
    : stage_(stage),
      program_(stage.influence.program),
      given_(given),
      subtree_sizes_(program_.nodes.size(), 1),
      started_(program_.nodes.size()),
      ended_(program_.nodes.size()) {
  for (std::size_t node = program_.nodes.size(); node-- > 0;) {
    if (const Index parent = program_.nodes[node].parent; parent != none) {
      subtree_sizes_[parent] += subtree_sizes_[node];
    }
  }
}

Recipe Exploration::next_recipe(Dice& dice) {
  Recipe recipe{.start = given_};
  if (past_.empty()) {
    recipe.persistent = true;
    recipe.waits_for_quiescence = stage_.sides.size() > 1;
    return recipe;
  }
  recipe.variant = dice.below(most_attempts);
  recipe.waits_for_quiescence = dice.one_in(stage_.sides.size() > 1 ? 2 : 4);
  recipe.keeps_deadlines = dice.one_in(3);
  recipe.persistent = dice.one_in(24);
  if (!dice.one_in(4) && aim_at_goal(recipe)) {
    return recipe;
  }
  recipe.noise = dice.one_of({0.0, 0.01, 0.05, 0.2});
  recipe.varied = dice.one_in(3);
  if (!recipe.varied) {
    depart(recipe, dice);
  }
  return recipe;
}

/// The steps at which a script may leave the run: early enough for the assignments and results that feed the condition.
std::vector<int> Exploration::branching_steps(const Miss& miss) const {
  int latest = miss.step;
  int earliest = miss.step;
  for (const Index feeder : stage_.influence.feeders(miss.term).nodes) {
    const std::vector<int>& starts = past_[miss.run].nodes[feeder].starts;
    if (const auto later = std::ranges::upper_bound(starts, miss.step); later != starts.begin()) {
      latest = std::min(latest, *std::prev(later));
      earliest = std::min(earliest, starts.front());
    }
  }
  std::vector<int> steps{latest};
  for (const int step : {earliest, miss.step, 1}) {
    if (std::ranges::count(steps, step) == 0) {
      steps.push_back(step);
    }
  }
  return steps;
}

/// The script keeps the run's elements before that step.
void Exploration::branch_off(Recipe& recipe, std::size_t run, int step) const {
  const Grown& grown = past_[run].grown;
  recipe.usual = grown.usual;
  if (step - 1 > (given_ ? last_step_of(*given_) : 0)) {
    recipe.start = script_until(grown.script, step - 1);
  }
}

bool Exploration::aim_at_goal(Recipe& recipe) {
  const auto best = std::ranges::min_element(goals_, {}, [&](const auto& entry) {
    return std::pair(entry.second.attempts, program_.nodes.size() - subtree_sizes_[entry.first.first]);
  });
  if (best == goals_.end() || best->second.attempts >= most_attempts) {
    return false;
  }
  const auto [node, to_end] = best->first;
  const std::size_t attempt = best->second.attempts++;
  const Miss& miss = best->second.misses[attempt / 2 % best->second.misses.size()];
  const std::vector<int> steps = branching_steps(miss);
  branch_off(recipe, miss.run, steps[attempt % steps.size()]);
  recipe.aim = {node, to_end ? std::optional(Condition::End) : std::nullopt, Value{true}, miss.step + longest_pursuit};
  return true;
}

/// Leaves an earlier run where it tested some condition, and turns that.
void Exploration::depart(Recipe& recipe, Dice& dice) {
  using enum Condition;
  const std::size_t run = dice.below(past_.size());
  const Past& past = past_[run];
  const int last = last_step_of(past.grown.script);
  std::vector<std::pair<Index, Condition>> tested;
  for (Index node = 0; node < program_.nodes.size(); ++node) {
    for (const Condition condition : all_values<Condition>()) {
      if (!past.nodes[node].starts.empty() && stage_.influence.reaches(program_.nodes[node].conditions[condition]) &&
          !halting_.contains({node, condition})) {
        tested.emplace_back(node, condition);
      }
    }
  }
  if (tested.empty() || dice.one_in(4)) {
    branch_off(recipe, run, static_cast<int>(dice.between(1, static_cast<std::size_t>(last))));
    recipe.noise = std::max(recipe.noise, 0.05);
    return;
  }
  const auto [node, condition] = dice.pick(tested);
  turned_ = {node, condition};
  const NodeCourse& course = past.nodes[node];
  const int start = course.starts.front();
  const int end = std::max(start, course.ended != 0 ? course.ended : last);
  const int during = start + static_cast<int>(dice.below(static_cast<std::size_t>(end - start) + 1));
  const Miss miss{run,
                  condition <= Pre    ? start
                  : condition >= Post ? end
                                      : during,
                  program_.nodes[node].conditions[condition]};
  branch_off(recipe, run, branching_steps(miss).front());
  const bool unusual = condition == Skip || condition == Exit || condition == Repeat;
  recipe.aim = {node, condition, dice.one_in(6) ? Value{} : Value{unusual}, miss.step + shortest_pursuit};
}

std::optional<Exploration::Miss> Exploration::miss_of_start(Index node, const Course& course, const View& view) const {
  const LinkedNode& linked = program_.nodes[node];
  const NodeCourse& own = course.nodes[node];
  const auto miss = [&](int step, Index term) {
    const bool hopeful =
        stage_.influence.reaches(term) && Steering(stage_.influence, view, Horizon::Later).want_start(node);
    return hopeful ? std::optional(Miss{past_.size(), step, term}) : std::nullopt;
  };
  if (own.skipped != 0 && is_own_condition(own.skipped_by)) {
    return miss(own.skipped, linked.conditions[static_cast<Condition>(own.skipped_by)]);
  }
  const Index start = linked.conditions[Condition::Start];
  if (view.state_of(node) == NodeState::Waiting && own.skipped == 0) {
    const bool possible = Steering(stage_.influence, view, Horizon::Now).want(node, Condition::Start, true);
    return possible ? miss(std::max(own.waited, course.last_input), start) : std::nullopt;
  }
  if (own.could_have_started && own.waited != 0) {
    return miss(own.waited, start);
  }
  for (Index above = linked.parent; above != none && own.skipped != 0; above = program_.nodes[above].parent) {
    for (const Condition condition : {Condition::Exit, Condition::Invariant, Condition::End}) {
      const Index term = program_.nodes[above].conditions[condition];
      if (course.nodes[above].stopped_by.contains(signal_of(condition)) && stage_.influence.reaches(term)) {
        return miss(own.skipped, term);
      }
    }
  }
  return std::nullopt;
}

void Exploration::learn(Grown grown, const Course& course, const Execution& run) {
  const View& view = run.view();
  if (const auto turned = std::exchange(turned_, std::nullopt); turned && run.halted()) {
    halting_.insert(*turned);
  }
  const auto note = [&](Target target, const Miss& miss) {
    if (std::vector<Miss>& misses = goals_[target].misses; misses.size() < most_misses) {
      misses.push_back(miss);
    }
  };
  for (Index node = 0; node < program_.nodes.size(); ++node) {
    const LinkedNode& linked = program_.nodes[node];
    started_[node] = started_[node] || !course.nodes[node].starts.empty();
    ended_[node] = ended_[node] || course.nodes[node].ended != 0;
    const Index end = linked.conditions[Condition::End];
    if (ended_[node]) {
      goals_.erase({node, true});
    } else if (view.state_of(node) == NodeState::Executing && stage_.influence.reaches(end) &&
               (linked.type != NodeType::Command || view.signal(node, Signal::Acknowledged) == Truth::True)) {
      note({node, true}, {past_.size(), course.last_input, end});
    }
    if (started_[node]) {
      goals_.erase({node, false});
    } else if (linked.parent == none || !course.nodes[linked.parent].starts.empty()) {
      if (const std::optional<Miss> miss = miss_of_start(node, course, view)) {
        note({node, false}, *miss);
      }
    }
  }
  if (run.halted()) {
    // What branches off from it is to start before the step that halted it, and from ordinary values.
    grown = {script_until(grown.script, run.trace().stop.macro - 1)};
  }
  past_.push_back({std::move(grown), course.nodes});
}

}  // namespace plexdiff::missions
