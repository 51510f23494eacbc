// The atomic relation: a pure function from the old state to what one rule changes in one node.
#include <algorithm>

#include "semantics/run/evaluate.hpp"
#include "semantics/run/variables.hpp"

namespace plexdiff::run {
namespace {

template <class T>
T required(const Value& value, const char* what) {
  if (value.get<T>() == nullptr) {
    throw Halt{Ending::PlanError, std::string(what) + " is Unknown"};
  }
  return *value.get<T>();
}

void fix_resources(const Evaluator& evaluator, Index index, Action& action) {
  const LinkedNode& node = evaluator.run().program.nodes[index];
  action.priority = evaluator.run().priority_of(index);
  if (!node.priority && !node.resources.empty() && node.resources[0].priority != none) {
    action.priority = required<Integer>(evaluator.value(node.resources[0].priority), "the priority of a resource");
  }
  for (const LinkedResourceUse& use : node.resources) {
    Allocation request{required<std::string>(evaluator.value(use.name), "the name of a resource")};
    if (use.amount != none) {
      request.amount = required<double>(promoted(evaluator.value(use.amount), Type::Real), "the amount of a resource");
    }
    if (use.release != none) {
      request.release = required<bool>(evaluator.value(use.release), "ResourceReleaseAtTermination");
    }
    action.resources.push_back(std::move(request));
  }
}

/// No document says whether an index out of range is an error already when the command is sent.
void check_result_place(const Evaluator& evaluator, const LinkedNode& node) {
  try {
    if (node.target != none && evaluator.run().program.terms[node.target].op == Op::ArrayElement) {
      [[maybe_unused]] const Value element = evaluator.value(node.target);
    }
  } catch (const Halt& halt) {
    throw Halt{Ending::Undefined, "for a command's result, " + halt.reason};
  }
}

/// The effects that the node's type can have.
EnumSet<Effect> effects_of(const Rule& rule, NodeType type) {
  constexpr EnumSet<Effect> common{Effect::Initialize, Effect::Reset, Effect::Acquire, Effect::Release};
  constexpr EnumMap<NodeType, EnumSet<Effect>> own{{EnumSet<Effect>{},
                                                    {Effect::Assign, Effect::WriteUnknown, Effect::Retract},
                                                    {Effect::SendCommand, Effect::AbortCommand},
                                                    {Effect::SendUpdate}}};
  return rule.effects & (common | own[type]);
}

EnumSet<Leftover> forgotten_by(const Rule& rule) {
  EnumSet<Leftover> forgets;
  if (rule.effects.contains(Effect::Reset)) {
    forgets = {Leftover::Outcome, Leftover::Failure, Leftover::Acknowledgement};
    if (rule.target == NodeState::Inactive) {
      forgets.insert(Leftover::Timepoints);
    }
  }
  if (rule.effects.contains(Effect::SendCommand)) {
    forgets.insert(Leftover::Handle);
  }
  return forgets;
}

/// In the order of their declarations, each from the values of those before it.
std::vector<InitialValue> initial_values_of(const Run& run, Index node, const Rule& rule) {
  std::vector<InitialValue> values;
  if (run.program.nodes[node].variables.empty()) {
    return values;
  }
  std::vector<Index> variables;
  if (rule.effects.contains(Effect::Initialize)) {
    variables = run.program.nodes[node].variables;
  }
  run.hooks.call(Point::Initialize, &Hook::initialize, run, node, rule, variables);
  values.reserve(variables.size());
  for (const Index variable : variables) {
    values.push_back({variable, initial_value(Evaluator(run, values), variable)});
  }
  return values;
}

}  // namespace

Index applicable_rule(const Run& run, Index node, Index first) {
  const RuleList& rules = run.rules_of(node);
  const Evaluator evaluator(run);
  const auto holds = [&](const Test& test) { return test.accepts.contains(evaluator.signal(node, test.signal)); };
  const auto found = std::find_if(rules.begin() + first, rules.end(),
                                  [&](const Rule& rule) { return std::ranges::all_of(rule.guard, holds); });
  return found == rules.end() ? none : static_cast<Index>(found - rules.begin());
}

Action action_of(const Run& run, const Transition& transition) {
  const Evaluator evaluator(run, transition.initial_values);
  const LinkedNode& node = run.program.nodes[transition.node];
  Action action;
  if (node.type == NodeType::Assignment) {
    action.call.arguments = {transition.effects.contains(Effect::Assign) ? evaluator.value(node.value) : Value{}};
    action.place = evaluator.place(node.target);
    return action;
  }
  if (node.type == NodeType::Command) {
    action.call.name = required<std::string>(evaluator.value(node.value), "the name of a command");
    fix_resources(evaluator, transition.node, action);
    check_result_place(evaluator, node);
  }
  for (const Index argument : node.arguments) {
    action.call.add_argument(evaluator.value(argument), run.program.terms[argument].type);
  }
  return action;
}

Transition reduce(const Run& run, Redex redex) {
  constexpr EnumSet<Effect> with_action{Effect::Assign, Effect::WriteUnknown, Effect::SendCommand, Effect::SendUpdate};
  const Rule& rule = run.rule_of(redex);
  Transition transition{.node = redex.node,
                        .rule = &rule,
                        .effects = effects_of(rule, run.program.nodes[redex.node].type),
                        .initial_values = initial_values_of(run, redex.node, rule),
                        .forgets = forgotten_by(rule)};
  if (!(transition.effects & with_action).empty()) {
    transition.action = action_of(run, transition);
  }
  if (transition.effects.contains(Effect::Release)) {
    transition.releases = EnumSet<Holding>::all();
  }
  return transition;
}

}  // namespace plexdiff::run
