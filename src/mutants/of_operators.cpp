// Mutants of the operator table: each operator broken at its edges.
#include <algorithm>
#include <cmath>

#include <fmt/format.h>

#include "mutants/mutants.hpp"

namespace plexdiff {
namespace {

using Values = std::span<const Value>;
/// Computes the broken result with the help of the sound operator.
using Breakage = std::function<Value(const Operator& sound, Values operands, Type type)>;

struct OperatorSlip {
  std::string name;
  /// Follows the operator's name.
  std::string words;
  Breakage broken;
};

bool any_unknown(Values operands) { return !std::ranges::all_of(operands, &Value::known); }

Value zero_of(Type type) {
  if (type == Type::Boolean) {
    return Value{false};
  }
  return type == Type::String ? Value{std::string()} : promoted(Value{Integer{0}}, type);
}

/// Hands each operand through `change` first.
Breakage with_operands(std::function<Value(const Value&)> change) {
  return [change = std::move(change)](const Operator& sound, Values operands, Type type) {
    std::vector<Value> changed;
    std::ranges::transform(operands, std::back_inserter(changed), change);
    return sound(changed, type);
  };
}

/// Changes only the Real operands.
Breakage with_reals(double (*change)(double)) {
  return with_operands([change](const Value& value) {
    const auto* real = value.get<double>();
    return real == nullptr ? value : Value{change(*real)};
  });
}

Value first_element_only(const Value& value) {
  const auto* array = value.get<Array>();
  return array == nullptr || array->items.empty() ? value : Value{Array{array->element, {array->items.front()}}};
}

Value first_character_only(const Value& value) {
  const auto* text = value.get<std::string>();
  return text == nullptr ? value : Value{text->substr(0, 1)};
}

Value without_sign(const Value& value) {
  const auto* integer = value.get<Integer>();
  if (integer != nullptr && *integer < 0 && *integer > std::numeric_limits<Integer>::min()) {
    return Value{-*integer};
  }
  return value.get<double>() == nullptr ? value : Value{std::fabs(*value.get<double>())};
}

/// Slips that any operator could have. Those that do not change a given operator are left out later.
std::vector<OperatorSlip> common_slips() {
  return {
      {"unknown-as-zero", "gave false, zero or nothing when an operand is Unknown",
       [](const Operator& sound, Values operands, Type type) {
         const Value result = sound(operands, type);
         return !result.known() && any_unknown(operands) ? zero_of(type) : result;
       }},
      {"unknown-spreads", "gave Unknown whenever an operand is Unknown",
       [](const Operator& sound, Values operands, Type type) {
         return any_unknown(operands) ? Value{} : sound(operands, type);
       }},
      {"undefined-as-zero", "gave zero or false where its known operands have no result",
       [](const Operator& sound, Values operands, Type type) {
         const Value result = sound(operands, type);
         return !result.known() && !any_unknown(operands) ? zero_of(type) : result;
       }},
      {"negated", "gave the opposite answer",
       [](const Operator& sound, Values operands, Type type) {
         const Value result = sound(operands, type);
         return result.get<bool>() == nullptr ? result : Value{!*result.get<bool>()};
       }},
      {"two-operands", "ignored its operands after the second",
       [](const Operator& sound, Values operands, Type type) {
         return sound(operands.first(std::min<std::size_t>(2, operands.size())), type);
       }},
      {"reversed", "took its operands in reverse order",
       [](const Operator& sound, Values operands, Type type) {
         return sound(std::vector(operands.rbegin(), operands.rend()), type);
       }},
      {"truncates", "dropped the fractions of its operands", with_reals([](double real) { return std::trunc(real); })},
      {"unsigned", "ignored the signs of its operands", with_operands(without_sign)},
      {"first-character", "looked only at the first character", with_operands(first_character_only)},
      {"first-element", "looked only at the first element", with_operands(first_element_only)},
  };
}

Value floored_division(const Operator& sound, Values operands, Type type) {
  const Value result = sound(operands, type);
  return result.get<Integer>() == nullptr ? result
                                          : Value{static_cast<Integer>(std::floor(operands[0].number().value_or(0) /
                                                                                  operands[1].number().value_or(1)))};
}

Value floored_remainder(const Operator& sound, Values operands, Type type) {
  Value result = sound(operands, type);
  const double remainder = result.number().value_or(0);
  const double divisor = operands[1].number().value_or(0);
  if (remainder * divisor >= 0) {
    return result;
  }
  return result.get<Integer>() == nullptr ? Value{remainder + divisor}
                                          : Value{static_cast<Integer>(remainder + divisor)};
}

Value unchanged_if_alone(const Operator& sound, Values operands, Type type) {
  return operands.size() == 1 ? operands.front() : sound(operands, type);
}

Value one_less(const Operator& sound, Values operands, Type type) {
  const Value result = sound(operands, type);
  return result.get<Integer>() == nullptr ? result : Value{*result.get<Integer>() - 1};
}

std::vector<OperatorSlip> own_slips(Op op) {
  switch (op) {
    case Op::Div:
      return {{"floored", "rounded a negative quotient of Integers down", floored_division}};
    case Op::Mod:
      return {{"floored", "had the sign of its divisor", floored_remainder}};
    case Op::Round:
      return {{"half-to-even", "rounded a half to the even neighbour",
               with_reals([](double real) { return std::nearbyint(real); })},
              {"half-up", "rounded a negative half upward",
               with_reals([](double real) { return std::floor(real + 0.5); })}};
    case Op::Sub:
    case Op::Abs:
      return {{"identity", "left a single operand as it is", unchanged_if_alone}};
    case Op::Strlen:
    case Op::ArraySize:
    case Op::ArrayMaxSize:
      return {{"one-less", "gave one less", one_less}};
    default:
      return {};
  }
}

/// An operator, and one that it is easily taken for.
constexpr std::array<std::pair<Op, Op>, 15> confusions{{{Op::Lt, Op::Le},
                                                        {Op::Le, Op::Lt},
                                                        {Op::Gt, Op::Ge},
                                                        {Op::Ge, Op::Gt},
                                                        {Op::Xor, Op::Or},
                                                        {Op::Add, Op::Sub},
                                                        {Op::Mul, Op::Add},
                                                        {Op::Min, Op::Max},
                                                        {Op::Max, Op::Min},
                                                        {Op::Ceil, Op::Round},
                                                        {Op::Floor, Op::Round},
                                                        {Op::Trunc, Op::Floor},
                                                        {Op::Trunc, Op::Round},
                                                        {Op::AllKnown, Op::AnyKnown},
                                                        {Op::AnyKnown, Op::AllKnown}}};

std::vector<Value> sample_values(Operands kind) {
  const Value one{Integer{1}};
  switch (kind) {
    case Operands::Numeric:
      return {Value{Integer{2}}, Value{Integer{-3}}, Value{Integer{0}}, Value{2.5}, Value{-0.5}, Value{1.25}, Value{}};
    case Operands::String:
      return {Value{std::string("a")}, Value{std::string("ab")}, Value{std::string("b")}, Value{}};
    case Operands::Internal:
      return {Value{Outcome::Success}, Value{Outcome::Failure}, Value{}};
    case Operands::Array:
      return {Value{Array{Type::Integer, {one, one}}}, Value{Array{Type::Integer, {one, Value{}}}},
              Value{Array{Type::Integer, {Value{}, one}}}, Value{}};
    default:
      return {Value{false}, Value{true}, Value{}};
  }
}

/// Lists of up to three edge values, as the evaluator could hand them to the operator.
std::vector<std::vector<Value>> sample_operands(Op op) {
  const Signature& signature = signature_of(op);
  const std::vector<Value> values = sample_values(signature.operands);
  std::vector<std::vector<Value>> lists{{}};
  for (std::size_t i = 0; lists[i].size() < std::min<std::size_t>(3, signature.most); ++i) {
    const bool decided = (op == Op::And || op == Op::Or) && std::ranges::count(lists[i], Value{op == Op::Or}) > 0;
    // The third operand adds little, and would multiply the samples.
    const std::size_t choices = decided                                                          ? 0
                                : lists[i].size() < 2 || signature.operands != Operands::Numeric ? values.size()
                                                                                                 : 1;
    for (std::size_t choice = 0; choice < choices; ++choice) {
      lists.push_back(lists[i]);
      lists.back().push_back(values[choice]);
    }
  }
  std::erase_if(lists, [&](const std::vector<Value>& list) { return list.size() < signature.least; });
  return lists;
}

bool differs_on(Op op, const Operator& sound, const Breakage& broken, const std::vector<Value>& operands) {
  const bool has_real = std::ranges::count(operands, Type::Real, &Value::type) > 0;
  const Type declared = signature_of(op).result;
  const Type type = declared != Type::Any ? declared : has_real ? Type::Real : Type::Integer;
  try {
    return sound(operands, type) != broken(sound, operands, type);
  } catch (const Halt&) {
    return false;
  }
}

}  // namespace

std::vector<Mutant> operator_mutants(const Semantics& semantics) {
  std::vector<Mutant> mutants;
  for (const Op op : all_values<Op>()) {
    if (!is_function(op) || !semantics.language.operators.contains(op)) {
      continue;
    }
    std::vector<OperatorSlip> slips = common_slips();
    std::ranges::move(own_slips(op), std::back_inserter(slips));
    for (const auto& [confused, other] : confusions) {
      if (confused == op) {
        slips.push_back({fmt::format("as-{}", name_of(other)), fmt::format("were {}", name_of(other)),
                         [instead = semantics.operators[other]](const Operator& /*sound*/, Values operands, Type type) {
                           return instead(operands, type);
                         }});
      }
    }
    const std::vector<std::vector<Value>> samples = sample_operands(op);
    for (const OperatorSlip& slip : slips) {
      const auto differs = [&](const auto& sample) {
        return differs_on(op, semantics.operators[op], slip.broken, sample);
      };
      if (std::ranges::none_of(samples, differs)) {
        continue;
      }
      Variant variant{.name = fmt::format("{}.{}", name_of(op), slip.name),
                      .description = fmt::format("{} {}", name_of(op), slip.words)};
      variant.edit = [op, broken = slip.broken](Semantics& edited) {
        edited.operators[op] = [sound = edited.operators[op], broken](Values operands, Type type) {
          return broken(sound, operands, type);
        };
      };
      mutants.push_back({.variant = variant, .family = "operator", .topic = "operator." + variant.name, .op = op});
    }
  }
  return mutants;
}

}  // namespace plexdiff
