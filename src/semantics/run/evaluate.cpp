#include "semantics/run/evaluate.hpp"

#include <algorithm>
#include <bit>

#include <fmt/format.h>

namespace plexdiff::run {
namespace {

constexpr Truth truth_of(bool holds) { return holds ? Truth::True : Truth::False; }

}  // namespace

Value Evaluator::value(Index index) const {
  const std::uint64_t revisers = mode_ == Mode::Plain ? 0 : run_.hooks.revisers_of(index);
  return revisers == 0 ? stated_value(index) : revised_value(index, revisers);
}

Value Evaluator::revised_value(Index index, std::uint64_t revisers) const {
  const auto for_each_reviser = [&](auto call) {
    for (std::uint64_t hooks = revisers; hooks != 0; hooks &= hooks - 1) {
      call(*run_.hooks.at(Point::Value)[static_cast<std::size_t>(std::countr_zero(hooks))]);
    }
  };
  Value result;
  try {
    result = stated_value(index);
  } catch (const Halt&) {
    std::optional<Value> recovered;
    for_each_reviser([&](Hook& hook) { hook.recover(*this, index, recovered); });
    if (!recovered) {
      throw;
    }
    return *recovered;
  }
  for_each_reviser([&](Hook& hook) { hook.revise_value(*this, index, result); });
  return result;
}

Value Evaluator::value_or_unknown(Index index) const {
  try {
    return value(index);
  } catch (const Halt&) {
    return {};
  }
}

Value Evaluator::stated_value(Index index) const {
  const Term& term = run_.program.terms[index];
  if (term.undefined) {
    throw Halt{Ending::Undefined, "no document gives a value to NaN, INF, or an operator without operands"};
  }
  if (term.op == Op::Literal) {
    return term.literal;
  }
  if (term.op == Op::Variable) {
    return variable(term.target);
  }
  if (term.op == Op::ArrayElement) {
    return element(term);
  }
  if (is_lookup(term.op)) {
    const auto reported = run_.state.reported.find(index);
    if (reported != run_.state.reported.end()) {
      return reported->second.value;
    }
    // The tolerance counts for nothing here, unless it is an error.
    tolerance_of(*this, term);
    return external_value(run_, term, key(term));
  }
  return is_about_node(term.op) ? about_node(term) : function(term, term.type);
}

const Value& Evaluator::variable(Index index) const {
  const auto found = std::ranges::find(pending_, index, &InitialValue::variable);
  return found != pending_.end() ? found->value : run_.state.variables[index];
}

Value Evaluator::function(const Term& term, Type type) const {
  std::array<Value, 2> few;
  std::vector<Value> many(term.operands.size() > few.size() ? term.operands.size() : 0);
  std::span<Value> operands = many.empty() ? std::span(few).first(term.operands.size()) : std::span(many);
  for (std::size_t i = 0; i < operands.size(); ++i) {
    operands[i] = operand_value(term, operands.first(i));
    const bool* truth = operands[i].get<bool>();
    if (truth != nullptr && term.op == (*truth ? Op::Or : Op::And)) {
      operands = operands.first(i + 1);
    }
  }
  Value result = run_.semantics.operators[term.op](operands, type);
  if (run_.options.observer != nullptr && mode_ == Mode::Normal) {
    run_.options.observer->on_operator(term.op, operands, result);
  }
  return result;
}

std::optional<std::string> Evaluator::key(const Term& lookup) const {
  const Value name = value(lookup.operands[0]);
  if (name.get<std::string>() == nullptr) {
    return std::nullopt;
  }
  Call state{*name.get<std::string>(), {}};
  for (std::size_t i = 1; i <= lookup_argument_count(lookup.op, lookup.operands.size()); ++i) {
    state.arguments.push_back(value(lookup.operands[i]));
    if (!state.arguments.back().known()) {
      return std::nullopt;
    }
  }
  return call_key(state);
}

Truth Evaluator::signal(Index node, Signal signal) const {
  Truth truth = stated_signal(node, signal);
  run_.hooks.call(Point::Signal, &Hook::revise_signal, *this, node, signal, truth);
  return truth;
}

Truth Evaluator::stated_signal(Index node, Signal signal) const {
  const NodeStatus& status = run_.state.nodes[node];
  const LinkedNode& linked = run_.program.nodes[node];
  const auto parent_is = [&](NodeState state) {
    return linked.parent != none && run_.state.nodes[linked.parent].state == state;
  };
  switch (signal) {
    case Signal::AncestorExit:
      return inherited(linked.parent, Condition::Exit, Truth::True, 0);
    case Signal::AncestorInvariant:
      return inherited(linked.parent, Condition::Invariant, Truth::False, 1);
    case Signal::AncestorEnd:
      return inherited(linked.parent, Condition::End, Truth::True, 2);
    case Signal::ParentWaiting:
      return truth_of(parent_is(NodeState::Waiting));
    case Signal::ParentExecuting:
      return truth_of(linked.parent == none || parent_is(NodeState::Executing));
    case Signal::ParentFinished:
      return truth_of(parent_is(NodeState::Finished));
    case Signal::ChildrenFinished:
      return truth_of(status.finished_children == linked.children.size());
    case Signal::ChildrenAtRest:
      return truth_of(status.resting_children == linked.children.size());
    case Signal::Acknowledged:
      return truth_of(linked.type == NodeType::Command ? status.handle.has_value() : status.acknowledged);
    case Signal::HandleFailed:
      return truth_of(status.handle == CommandHandle::Denied || status.handle == CommandHandle::Failed ||
                      status.handle == CommandHandle::InterfaceError);
    case Signal::Aborted:
      return truth_of(status.aborted);
    case Signal::FailedByParent:
      return truth_of(status.failure == FailureType::ParentFailed || status.failure == FailureType::ParentExited);
    default:
      return condition(node, static_cast<Condition>(signal));
  }
}

Truth Evaluator::condition(Index node, Condition which) const {
  const Index term = run_.program.nodes[node].conditions[which];
  if (term != none) {
    const Value result = value(term);
    return result.get<bool>() != nullptr ? truth_of(*result.get<bool>()) : Truth::Unknown;
  }
  if (which == Condition::End) {
    return signal(node, Signal::ChildrenFinished);
  }
  return truth_of(which != Condition::Skip && which != Condition::Exit && which != Condition::Repeat);
}

/// The condition over `node` and its ancestors: `decisive` if it is that in any of them.
Truth Evaluator::inherited(Index node, Condition which, Truth decisive, std::size_t slot) const {
  if (node == none) {
    return decisive == Truth::True ? Truth::False : Truth::True;
  }
  Remembered& remembered = run_.ancestors[node][slot];
  if (remembered.version == run_.version && mode_ != Mode::Plain) {
    return remembered.truth;
  }
  Truth truth = condition(node, which);
  if (truth != decisive) {
    const Truth above = inherited(run_.program.nodes[node].parent, which, decisive, slot);
    truth = above == decisive || above == Truth::Unknown ? above : truth;
  }
  if (mode_ == Mode::Normal) {
    remembered = {run_.version, truth};
  }
  return truth;
}

/// The next after `earlier`. No document says whether an operand is still evaluated once the result must be Unknown.
Value Evaluator::operand_value(const Term& term, std::span<const Value> earlier) const {
  try {
    return value(term.operands[earlier.size()]);
  } catch (Halt& halt) {
    if (term.op != Op::And && term.op != Op::Or && !std::ranges::all_of(earlier, &Value::known)) {
      halt.ending = Ending::Undefined;
    }
    throw;
  }
}

Value Evaluator::element(const Term& term) const {
  const Term& whole = run_.program.terms[term.operands[0]];
  // An array variable is read in place, since a copy may be large.
  const bool in_place = whole.op == Op::Variable && run_.hooks.revisers_of(term.operands[0]) == 0;
  const Value computed = in_place ? Value{} : value(term.operands[0]);
  const Value& array = in_place ? variable(whole.target) : computed;
  const Value index = value(term.operands[1]);
  if (!array.known() && index.number().value_or(0) < 0) {
    throw Halt{Ending::Undefined, "the index is negative, and the array is Unknown"};
  }
  if (array.get<Array>() == nullptr || index.get<Integer>() == nullptr) {
    return {};
  }
  return array.get<Array>()->items[checked_index(array, *index.get<Integer>())];
}

Value Evaluator::about_node(const Term& term) const {
  const NodeStatus& node = run_.state.nodes[term.target];
  const bool finished = node.state == NodeState::Finished;
  switch (term.op) {
    case Op::StateOf:
      return Value{node.state};
    case Op::OutcomeOf:
      return plexdiff::value_or_unknown(node.outcome);
    case Op::FailureOf:
      return plexdiff::value_or_unknown(node.failure);
    case Op::HandleOf:
      return plexdiff::value_or_unknown(node.handle);
    case Op::Timepoint:
      return plexdiff::value_or_unknown((term.at_end ? node.ended : node.started)[term.state]);
    case Op::Inactive:
      return Value{node.state == NodeState::Inactive};
    case Op::Waiting:
      return Value{node.state == NodeState::Waiting};
    case Op::Executing:
      return Value{node.state == NodeState::Executing};
    case Op::IterationEnded:
      return Value{node.state == NodeState::IterationEnded};
    case Op::Finished:
      return Value{finished};
    case Op::Succeeded:
      return Value{finished && node.outcome == Outcome::Success};
    case Op::Failed:
      return Value{finished && node.outcome == Outcome::Failure};
    case Op::Skipped:
      return Value{node.outcome == Outcome::Skipped};
    case Op::PostconditionFailed:
      return Value{node.failure == FailureType::PostCondition};
    default:
      return Value{node.failed_children == 0};
  }
}

Place Evaluator::place(Index index) const {
  const Term& term = run_.program.terms[index];
  Place found{run_.program.written_variable(index), std::nullopt};
  if (term.op == Op::ArrayElement) {
    const Value position = value(term.operands[1]);
    if (position.get<Integer>() == nullptr) {
      throw Halt{Ending::Undefined, "the index of the element to be written is Unknown"};
    }
    found.element = *position.get<Integer>();
  }
  return found;
}

Value tolerance_of(const Evaluator& evaluator, const Term& lookup) {
  if (lookup.op != Op::LookupTolerance) {
    return {};
  }
  try {
    return evaluator.at_least(Mode::Unobserved).value(lookup.operands.back());
  } catch (const Halt& halt) {
    throw Halt{Ending::Undefined, "no document says when a tolerance is computed, and in this one " + halt.reason};
  }
}

Value external_value(const Run& run, const Term& lookup, const std::optional<std::string>& key) {
  const auto found = key ? run.state.external.find(*key) : run.state.external.end();
  if (found == run.state.external.end()) {
    return {};
  }
  if (lookup.type == Type::Integer && found->second.type() == Type::Real) {
    if (Value whole = run.semantics.operators[Op::RealToInt]({&found->second, 1}, Type::Integer); whole.known()) {
      return whole;
    }
  }
  if (!fits(found->second.type(), lookup.type)) {
    throw Halt{Ending::Undefined, fmt::format("a lookup of type {} is given a value of type {}", name_of(lookup.type),
                                              name_of(found->second.type()))};
  }
  return promoted(found->second, lookup.type);
}

std::size_t checked_index(const Value& array, Integer index) {
  const std::size_t size = array.get<Array>() != nullptr ? array.get<Array>()->items.size() : 0;
  if (index < 0 || static_cast<std::size_t>(index) >= size) {
    throw Halt{Ending::PlanError, fmt::format("the index {} is outside an array of {} elements", index, size)};
  }
  return static_cast<std::size_t>(index);
}

Truth RunView::signal(Index node, Signal signal) const {
  try {
    return Evaluator(run_, {}, Mode::Quiet).signal(node, signal);
  } catch (const Halt&) {
    return Truth::Unknown;
  }
}

Value RunView::value_of(Index term) const { return Evaluator(run_, {}, Mode::Quiet).value_or_unknown(term); }

}  // namespace plexdiff::run
