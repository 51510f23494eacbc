#include "generators/values.hpp"

#include <limits>

namespace plexdiff {
namespace {

template <class Enum>
Value any_enumerator(Dice& dice) {
  return Value{static_cast<Enum>(dice.below(count_of<Enum>))};
}

std::string awkward_string(Dice& dice) {
  return dice.one_of<const char*>(
      {"",     " ",    " a", "a b ", "a, b", "1",   "true", "1.0",      "<a>&amp;",     "\"a\"",          "'",
       "a\\n", "a\nb", "\t", "(a)",  "#(1)", "]]>", "%s{}", "\xC3\xA9", "\xE2\x82\xAC", "[unknown_value]"});
}

Integer edge_integer(GeneratorContext& context) {
  constexpr Integer most = std::numeric_limits<Integer>::max();
  if (context.wants(RareForm::ExtremeNumbers, 3)) {
    return context.dice.one_of({most, most - 1, -most, -most - 1, 46341, 65536, 16777217, context.dice.any_integer()});
  }
  return context.dice.one_of({0, 0, 1, -1, 2, -2, 3, -3, 4, 9, -7});
}

double edge_real(GeneratorContext& context) {
  if (context.wants(RareForm::ExtremeNumbers, 3)) {
    return context.dice.one_of({-0.0, 0.49999999999999994, 2147483647.0, 2147483647.5, 2147483648.0, -2147483648.0,
                                -2147483648.5, -2147483649.0, 1e10, 1e-300, 1e300, -1e300, context.dice.any_real()});
  }
  return context.dice.one_of({0.0, 0.0, 0.5, -0.5, 1.0, -1.0, 1.5, -1.5, 2.5, -2.5, 2.0, 4.0, 0.1, 2.75, -2.25});
}

}  // namespace

Value tame_value(GeneratorContext& context, Type type, std::size_t size) {
  Dice& dice = context.dice;
  switch (type) {
    case Type::Any:
    case Type::Boolean:
      return Value{dice.one_in(2)};
    case Type::Integer:
      return Value{dice.one_of<Integer>({0, 0, 1, 1, 2, 2, 3, 4, -1})};
    case Type::Real:
      return Value{dice.one_of({0.0, 0.5, 1.0, 1.5, 2.0, 2.25, 3.0, -0.5})};
    case Type::String:
      return Value{context.wants(RareForm::AwkwardStrings, 4) ? awkward_string(dice)
                                                              : dice.one_of({"a", "b", "c", "ab"})};
    case Type::NodeState:
      return any_enumerator<NodeState>(dice);
    case Type::Outcome:
      return any_enumerator<Outcome>(dice);
    case Type::FailureType:
      return any_enumerator<FailureType>(dice);
    case Type::CommandHandle:
      // The last three are the ones that only the executive itself is meant to set.
      return Value{static_cast<CommandHandle>(
          dice.below(count_of<CommandHandle> - (context.has(RareForm::AbortHandles) ? 0 : 3)))};
    default:
      break;
  }
  Array array{element_of(type), {}};
  for (std::size_t i = 0; i < size; ++i) {
    array.items.push_back(tame_value(context, array.element));
  }
  return Value{std::move(array)};
}

Value tame_tolerance(GeneratorContext& context, Type type) {
  if (type == Type::Integer) {
    return Value{context.dice.one_of<Integer>({1, 2, 2, 3, -2})};
  }
  return Value{context.has(RareForm::DecimalSteps) ? context.dice.one_of({0.1, 0.2, 0.2, 0.3})
                                                   : context.dice.one_of({0.5, 1.0, 1.0, 1.5, 0.0, -1.0})};
}

Value edge_value(GeneratorContext& context, Type type) {
  if (is_numeric(type)) {
    return type == Type::Integer ? Value{edge_integer(context)} : Value{edge_real(context)};
  }
  if (type == Type::String && context.dice.one_in(3)) {
    return Value{std::string(context.dice.one_of({"", "", "A", "abc"}))};
  }
  return tame_value(context, type);
}

}  // namespace plexdiff
