#include "missions/steering.hpp"

#include <algorithm>

namespace plexdiff::missions {
namespace {

constexpr std::size_t deepest_derivation = 24;
/// Terms tried for one condition.
constexpr std::size_t most_effort = 400;

bool is_equality(Op op) { return op >= Op::EqBoolean && op <= Op::EqArray; }

Value other_than(const Value& value) {
  if (const bool* truth = value.get<bool>()) {
    return Value{!*truth};
  }
  if (const auto* text = value.get<std::string>()) {
    return Value{*text + "2"};
  }
  if (const auto* handle = value.get<CommandHandle>()) {
    return Value{*handle == CommandHandle::Success ? CommandHandle::Failed : CommandHandle::Success};
  }
  if (const auto* outcome = value.get<Outcome>()) {
    return Value{*outcome == Outcome::Success ? Outcome::Failure : Outcome::Success};
  }
  if (const auto* array = value.get<Array>(); array != nullptr && !array->items.empty()) {
    Array changed = *array;
    changed.items[0] = other_than(changed.items[0]);
    return Value{std::move(changed)};
  }
  const std::optional<double> number = value.number();
  return number ? Value{*number + 1} : Value{};
}

/// What the comparison asks of its left side.
struct Relation {
  bool below = false;
  bool equal = false;
  bool above = false;

  Relation(Op op, bool wanted, bool swapped) {
    const bool differs = op >= Op::NeBoolean && op <= Op::NeArray;
    below = (differs || op == Op::Lt || op == Op::Le) == wanted;
    equal = (is_equality(op) || op == Op::Le || op == Op::Ge) == wanted;
    above = (differs || op == Op::Gt || op == Op::Ge) == wanted;
    if (swapped) {
      std::swap(below, above);
    }
  }

  [[nodiscard]] bool holds(const Value& left, const Value& right) const {
    if (!left.known() || !right.known()) {
      return false;
    }
    return same_value(left, right) ? equal : left.number() < right.number() ? below : above;
  }

  /// The value nearest to `right` for which it holds.
  [[nodiscard]] Value solution(const Value& right, Type type) const {
    const std::optional<double> number = right.number();
    if (!number || below == above) {
      return equal ? right : other_than(right);
    }
    if (type == Type::Integer && std::floor(*number) != *number) {
      return Value{below ? std::floor(*number) : std::ceil(*number)};
    }
    const double size = std::fabs(*number);
    const double step = type == Type::Integer || size >= 2 || size == 0 ? 1 : size / 2;
    return Value{equal ? *number : below ? *number - step : *number + step};
  }
};

}  // namespace

Value plain_value(const Parameter& type) {
  constexpr std::size_t undeclared_size = 8;
  if (is_array(type.type)) {
    const std::size_t size = std::max<std::size_t>(1, type.max_size.value_or(undeclared_size));
    return Value{Array{element_of(type.type), std::vector(size, plain_value({element_of(type.type)}))}};
  }
  switch (type.type) {
    case Type::Boolean:
      return Value{false};
    case Type::String:
      return Value{std::string("text")};
    case Type::CommandHandle:
      return Value{CommandHandle::Success};
    case Type::Outcome:
      return Value{Outcome::Success};
    default:
      return promoted(Value{1}, type.type);
  }
}

bool Steering::want(Index term, const Value& wanted) {
  effort_ = open_.empty() ? 0 : effort_ + 1;
  if (!influence_.reaches(term)) {
    return (horizon_ == Horizon::Later && !influence_.is_constant(term)) || same_value(view_.value_of(term), wanted);
  }
  if (horizon_ == Horizon::Now && same_value(view_.value_of(term), wanted)) {
    return true;
  }
  if (open_.size() >= deepest_derivation || effort_ > most_effort || std::ranges::count(open_, term) > 0) {
    return false;
  }
  const std::size_t before = wishes.size();
  open_.push_back(term);
  const bool possible = derive(term, wanted);
  open_.pop_back();
  wishes.resize(possible ? wishes.size() : before);
  return possible;
}

bool Steering::want(Index node, Condition condition, bool wanted) {
  const Index term = program_.nodes[node].conditions[condition];
  if (term != none) {
    return want(term, Value{wanted});
  }
  return wanted == (condition != Condition::Skip && condition != Condition::Exit && condition != Condition::Repeat);
}

bool Steering::want_start(Index node) {
  bool possible =
      want(node, Condition::Skip, false) && want(node, Condition::Start, true) && want(node, Condition::Pre, true);
  for (Index above = program_.nodes[node].parent; possible && above != none; above = program_.nodes[above].parent) {
    possible = want(above, Condition::Exit, false) && want(above, Condition::Invariant, true);
    want(above, Condition::End, false);
  }
  return possible;
}

bool Steering::derive(Index index, const Value& wanted) {
  const Term& term = program_.terms[index];
  const bool* truth = wanted.get<bool>();
  if (is_lookup(term.op)) {
    return want_state(index, wanted, std::nullopt);
  }
  switch (term.op) {
    case Op::Variable:
      return want_variable(term.target, wanted, std::nullopt);
    case Op::ArrayElement: {
      const Term& whole = program_.terms[term.operands[0]];
      const auto position = static_cast<Integer>(expected(term.operands[1]).number().value_or(0));
      return whole.op == Op::Variable ? want_variable(whole.target, wanted, position)
                                      : is_lookup(whole.op) && want_state(term.operands[0], wanted, position);
    }
    case Op::HandleOf:
      wishes.push_back({Input::Ack, term.target, wanted});
      return wanted.known();
    case Op::OutcomeOf:
    case Op::FailureOf:
      return want_outcome(term.target, wanted);
    case Op::Succeeded:
    case Op::Failed:
    case Op::PostconditionFailed:
      return truth != nullptr &&
             want_outcome(term.target,
                          Value{*truth == (term.op == Op::Succeeded) ? Outcome::Success : Outcome::Failure});
    case Op::Skipped:
      return truth != nullptr && want(term.target, Condition::Skip, *truth);
    default:
      break;
  }
  if (const std::optional<double> number = wanted.number()) {
    return want_number(index, *number);
  }
  if (truth == nullptr) {
    return want_any(term, wanted);
  }
  return is_comparison(term.op) ? want_comparison(term, *truth) : want_operand(term, wanted);
}

bool Steering::want_operand(const Term& term, const Value& wanted) {
  const bool truth = wanted == Value{true};
  const Index first = term.operands.at(0);
  if (term.op == Op::Not) {
    return want(first, Value{!truth});
  }
  if (term.op == Op::IsKnown) {
    const Value now = expected(first);
    return want(first, !truth ? Value{} : now.known() ? now : plain_value({type_of(first)}));
  }
  if (term.op == Op::Xor) {
    bool rest = false;
    for (const Index operand : std::span(term.operands).subspan(1)) {
      const bool value = expected(operand) == Value{true};
      want(operand, Value{value});
      rest = rest != value;
    }
    return want(first, Value{truth != rest});
  }
  if (term.op == (truth ? Op::And : Op::Or)) {
    return std::ranges::all_of(term.operands, [&](Index operand) { return want(operand, wanted); });
  }
  return (term.op == Op::And || term.op == Op::Or) && want_any(term, wanted);
}

/// One operand is enough. One that the outside holds right already is best, and one that it cannot reach is worst.
bool Steering::want_any(const Term& term, const Value& wanted) {
  std::vector<Index> operands = rotated(term.operands);
  std::ranges::stable_sort(operands, {}, [&](Index operand) {
    if (!influence_.reaches(operand)) {
      return influence_.is_constant(operand) ? 0 : 3;
    }
    return same_value(view_.value_of(operand), wanted) ? 1 : 2;
  });
  return std::ranges::any_of(operands, [&](Index operand) { return want(operand, wanted); });
}

bool Steering::want_state(Index lookup, Value wanted, std::optional<Integer> element) {
  const Term& term = program_.terms[lookup];
  const Value now = view_.value_of(lookup);
  if (!element && same_value(now, wanted)) {
    return true;
  }
  const std::optional<double> from = now.number();
  if (const std::optional<double> to = wanted.number(); from && to) {
    if (*to < *from && program_.terms[term.operands[0]].literal == Value{std::string("time")}) {
      return false;
    }
    // A smaller change would not be reported.
    const Value tolerance = term.op == Op::LookupTolerance ? expected(term.operands.back()) : Value{};
    if (const double least = std::fabs(tolerance.number().value_or(0)); std::fabs(*to - *from) < least) {
      wanted = Value{*from + std::copysign(least, *to - *from)};
    }
  }
  wishes.push_back({Input::State, lookup, std::move(wanted), element});
  return true;
}

bool Steering::want_variable(Index variable, const Value& wanted, std::optional<Integer> element) {
  bool possible = false;
  for (const Index writer : rotated(influence_.writers(variable))) {
    const LinkedNode& node = program_.nodes[writer];
    const std::optional<Integer> part = program_.terms[node.target].op == Op::Variable ? element : std::nullopt;
    const Term& value = program_.terms[node.value];
    if (node.type == NodeType::Command) {
      wishes.push_back({Input::Result, writer, wanted, part});
      possible = true;
    } else if (!influence_.reaches(node.value)) {
      continue;
    } else if (!part) {
      possible = want(node.value, wanted) || possible;
    } else if (is_lookup(value.op)) {
      possible = want_state(node.value, wanted, part) || possible;
    } else if (value.op == Op::Variable && std::ranges::count(open_, node.value) == 0) {
      open_.push_back(node.value);
      possible = (++effort_ < most_effort && want_variable(value.target, wanted, part)) || possible;
      open_.pop_back();
    }
  }
  const Index initial = program_.variables[variable].initial;
  return possible || (initial != none && !element && want(initial, wanted));
}

bool Steering::want_comparison(const Term& term, bool wanted) {
  const Index left = term.operands.at(0);
  const Index right = term.operands.at(1);
  for (const Index side : rotated({left, right})) {
    const Index other = side == left ? right : left;
    const Relation relation(term.op, wanted, side == right);
    const std::size_t before = wishes.size();
    Value bound = expected(other);
    if (!bound.known() && influence_.reaches(other)) {
      bound = plain_value({type_of(other)});
      want(other, bound);
    }
    if (influence_.reaches(side) && bound.known()) {
      const Value now = expected(side);
      if (want(side, relation.holds(now, bound) ? now : relation.solution(bound, type_of(side)))) {
        return true;
      }
    } else if (influence_.reaches(side) && horizon_ == Horizon::Later && !influence_.is_constant(other)) {
      return true;
    }
    wishes.resize(before);
  }
  return false;
}

/// Solves for one operand, with the others as they are.
bool Steering::want_number(Index index, double wanted) {
  const Term& term = program_.terms[index];
  if (same_value(view_.value_of(index), Value{wanted})) {
    return true;
  }
  return std::ranges::any_of(rotated(term.operands), [&](Index operand) {
    const bool leads = operand == term.operands[0];
    double sum = 0;
    double product = 1;
    for (const Index other : std::span(term.operands).subspan(term.op == Op::Sub || term.op == Op::Div ? 1 : 0)) {
      sum += other != operand ? expected(other).number().value_or(0) : 0;
      product *= other != operand ? expected(other).number().value_or(1) : 1;
    }
    const double first = expected(term.operands[0]).number().value_or(0);
    const double solution = term.op == Op::Add                                ? wanted - sum
                            : term.op == Op::Sub && term.operands.size() == 1 ? -wanted
                            : term.op == Op::Sub  ? (leads ? wanted + sum : first - sum - wanted)
                            : term.op == Op::Mul  ? wanted / product
                            : term.op == Op::Div  ? (leads ? wanted * product : first / product / wanted)
                            : term.op == Op::Sqrt ? wanted * wanted
                                                  : wanted;
    return influence_.reaches(operand) && is_numeric(type_of(operand)) && std::isfinite(solution) &&
           want(operand, Value{solution});
  });
}

bool Steering::want_outcome(Index node, const Value& wanted) {
  using enum Condition;
  const auto fails = [&](Condition condition) {
    return influence_.reaches(program_.nodes[node].conditions[condition]) && want(node, condition, false);
  };
  if (horizon_ == Horizon::Now && view_.state_of(node) == NodeState::Finished) {
    return false;
  }
  if (wanted == Value{Outcome::Success}) {
    return want(node, Skip, false) && want(node, Pre, true) && want(node, Invariant, true) && want(node, Post, true);
  }
  if (wanted == Value{Outcome::Skipped}) {
    return want(node, Skip, true);
  }
  if (wanted == Value{Outcome::Interrupted} || wanted == Value{FailureType::Exited}) {
    return want(node, Exit, true);
  }
  const bool any = wanted == Value{Outcome::Failure};
  return ((any || wanted == Value{FailureType::PostCondition}) && fails(Post)) ||
         ((any || wanted == Value{FailureType::PreCondition}) && fails(Pre)) ||
         ((any || wanted == Value{FailureType::Invariant}) && fails(Invariant));
}

/// The term's value, or for a variable that has none yet, the one that it is likely to get.
Value Steering::expected(Index index) const {
  Value value = view_.value_of(index);
  const Term& term = program_.terms[index];
  if (value.known() || term.op != Op::Variable) {
    return value;
  }
  if (const Index initial = program_.variables[term.target].initial; initial != none) {
    return view_.value_of(initial);
  }
  for (const Index writer : influence_.writers(term.target)) {
    if (program_.nodes[writer].type == NodeType::Assignment && !value.known()) {
      value = view_.value_of(program_.nodes[writer].value);
    }
  }
  return value;
}

Type Steering::type_of(Index index) const {
  const Term& term = program_.terms[index];
  return is_lookup(term.op) ? influence_.state_type(index).type : term.type == Type::Any ? Type::Integer : term.type;
}

std::vector<Index> Steering::rotated(std::vector<Index> items) const {
  if (!items.empty()) {
    std::rotate(items.begin(), items.begin() + static_cast<std::ptrdiff_t>(variant_ % items.size()), items.end());
  }
  return items;
}

}  // namespace plexdiff::missions
