#include "generators/aiming.hpp"

#include <algorithm>

#include "generators/values.hpp"

namespace plexdiff {
namespace {

bool stops_node(Condition condition) {
  return condition == Condition::Skip || condition == Condition::Exit || condition == Condition::Invariant;
}

bool is_equality(Op op) { return op >= Op::EqBoolean && op <= Op::EqArray; }
bool is_inequality(Op op) { return op >= Op::NeBoolean && op <= Op::NeArray; }
bool is_ordering(Op op) { return op >= Op::Lt && op <= Op::Ge; }

/// The nearest number for one side of an ordering, given the other, that gives the ordering the wanted truth.
double boundary(Op op, bool wanted, bool left_side, double other) {
  const bool strict = (op == Op::Lt || op == Op::Gt) == wanted;
  const bool above = ((op == Op::Gt || op == Op::Ge) == wanted) == left_side;
  return !strict ? other : above ? other + 1 : other - 1;
}

}  // namespace

Aimer::Aimer(Outside& outside)
    : outside_(outside),
      program_(outside.program),
      dice_(outside.context.dice),
      reachable_(program_.terms.size()),
      weights_(program_.nodes.size(), 1) {
  std::vector<bool> is_result(program_.variables.size());
  for (const LinkedNode& node : program_.nodes) {
    if (node.type == NodeType::Command && node.target != none) {
      is_result[program_.written_variable(node.target)] = true;
    }
  }
  for (std::size_t i = 0; i < program_.terms.size(); ++i) {
    const Term& term = program_.terms[i];
    reachable_[i] = is_lookup(term.op) || term.op == Op::HandleOf ||
                    (term.op == Op::Variable && is_result[term.target]) ||
                    std::ranges::any_of(term.operands, [&](Index operand) { return reachable_[operand]; });
  }
  for (auto node = static_cast<Index>(program_.nodes.size()); node-- > 0;) {
    const LinkedNode& linked = program_.nodes[node];
    if (linked.parent != none) {
      weights_[linked.parent] += weights_[node];
    }
    for (const Condition condition : all_values<Condition>()) {
      if (linked.conditions[condition] != none && reachable_[linked.conditions[condition]]) {
        targets_.push_back({node, condition});
      }
    }
  }
}

bool Aimer::is_live(const Target& target) const {
  const NodeState state = outside_.view.state_of(target.node);
  switch (target.condition) {
    case Condition::Skip:
    case Condition::Start:
    case Condition::Pre:
      return state == NodeState::Waiting;
    case Condition::Exit:
      return state == NodeState::Waiting || is_running(state);
    case Condition::End:
      return state == NodeState::Executing;
    case Condition::Repeat:
      return state == NodeState::IterationEnded || is_running(state);
    default:
      return is_running(state);
  }
}

bool Aimer::turn(const Target& target) {
  const Index term = program_.nodes[target.node].conditions[target.condition];
  const bool open = target.condition == Condition::Pre || target.condition == Condition::Post ||
                    target.condition == Condition::Repeat;
  const bool wanted = open ? !dice_.one_in(3) : target.condition != Condition::Invariant;
  return push(term, dice_.one_in(12) ? Value{} : Value{wanted});
}

void Aimer::volley(Index node) {
  for (const OpenRequest& request : outside_.requests()) {
    if (request.node == node && request.awaited && dice_.one_in(2)) {
      outside_.answer(request);
    }
  }
  for (int level = 0; level < 3 && node != none; ++level, node = program_.nodes[node].parent) {
    for (const Condition condition : all_values<Condition>()) {
      const Target target{node, condition};
      if (program_.nodes[node].conditions[condition] != none && is_live(target) && dice_.below(weights_[node]) < 12) {
        turn(target);
      }
    }
  }
}

void Aimer::aim(std::size_t count) {
  // Looking at every target in every step would be quadratic in the size of the case.
  const std::size_t tries = std::min(targets_.size(), 24 * count);
  const std::size_t first = dice_.below(targets_.size());
  for (std::size_t i = 0; i < tries && count > 0; ++i) {
    const Target& target = targets_[(first + i) % targets_.size()];
    const bool spared = is_live(target) && stops_node(target.condition) && !dice_.one_in(2 + weights_[target.node] / 2);
    if (is_live(target) && !spared && turn(target)) {
      --count;
      if (dice_.one_in(4)) {
        volley(target.node);
      }
    }
  }
}

bool Aimer::push(Index index, const Value& wanted) {
  if (!reachable_[index] || same_value(outside_.view.value_of(index), wanted)) {
    return false;
  }
  const Term& term = program_.terms[index];
  if (is_lookup(term.op)) {
    return outside_.set_state(index, wanted);
  }
  if (term.op == Op::HandleOf || term.op == Op::Variable) {
    return push_request(term.op == Op::HandleOf ? Input::Ack : Input::Result, term, wanted);
  }
  const bool* truth = wanted.get<bool>();
  if (truth != nullptr && term.op == Op::Not) {
    return push(term.operands[0], Value{!*truth});
  }
  if (truth != nullptr && (is_equality(term.op) || is_inequality(term.op) || is_ordering(term.op))) {
    return push_comparison(term, *truth);
  }
  return push_operands(term, wanted);
}

bool Aimer::push_operands(const Term& term, const Value& wanted) {
  const bool connective = term.op == Op::And || term.op == Op::Or;
  const bool needs_all = connective && wanted == Value{term.op == Op::And};
  const bool passes_on = connective || !wanted.known();
  const std::size_t first = dice_.below(term.operands.size());
  bool pushed = false;
  for (std::size_t i = 0; i < term.operands.size() && (needs_all || !pushed); ++i) {
    const Index operand = term.operands[(first + i) % term.operands.size()];
    const Type type = program_.terms[operand].type;
    if (term.op == Op::IsKnown && wanted == Value{false}) {
      return push(operand, Value{});
    }
    if (reachable_[operand]) {
      pushed = push(operand, passes_on ? wanted : tame_value(outside_.context, type, 1)) || pushed;
    }
  }
  return pushed;
}

bool Aimer::push_comparison(const Term& term, bool wanted) {
  const bool left_side = reachable_[term.operands[0]] && (!reachable_[term.operands[1]] || dice_.one_in(2));
  const Index moved = term.operands[left_side ? 0 : 1];
  const Index fixed = term.operands[left_side ? 1 : 0];
  const Value other = outside_.view.value_of(fixed);
  if (!other.known()) {
    return push(fixed, tame_value(outside_.context, program_.terms[fixed].type, 1));
  }
  if (is_ordering(term.op)) {
    return push(moved, Value{boundary(term.op, wanted, left_side, other.number().value_or(0))});
  }
  if (is_equality(term.op) == wanted) {
    return push(moved, other);
  }
  return push(
      moved, other.get<bool>() != nullptr ? Value{!*other.get<bool>()} : tame_value(outside_.context, other.type(), 1));
}

bool Aimer::push_request(Input kind, const Term& term, const Value& wanted) {
  const auto reaches = [&](const OpenRequest& request) {
    return request.kind == kind &&
           term.target ==
               (kind == Input::Ack ? request.node : program_.written_variable(program_.nodes[request.node].target));
  };
  const auto request = std::ranges::find_if(outside_.requests(), reaches);
  return request != outside_.requests().end() && outside_.answer(*request, wanted);
}

}  // namespace plexdiff
