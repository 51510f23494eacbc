// Defects of type and of arity.
#include <fmt/format.h>

#include "plan/defects/catalogue.hpp"

namespace plexdiff::defects {
namespace {

constexpr std::string_view typing = "the manual's reference, on types and expressions";

std::string wrong_type(Type given, Type wanted) { return wrong(variable_of(given), variable_of(wanted)); }

std::string one_integer() { return tag("Arguments", value_of(Type::Integer)); }

/// `Any` for an operator that takes every type, or only the fields of nodes.
Type operand_type_of(Op op) {
  switch (signature_of(op).operands) {
    case Operands::Boolean:
      return Type::Boolean;
    case Operands::Numeric:
      return Type::Real;
    case Operands::String:
      return Type::String;
    case Operands::Array:
      return Type::IntegerArray;
    default:
      return Type::Any;
  }
}

std::string applied(Op op, const std::string& operands) {
  const Type result = signature_of(op).result;
  return somewhere(tag(name_of(op), operands), result == Type::Any ? Type::Real : result);
}

void add_operand_types(Catalogue& catalogue) {
  catalogue.begin_kind("operand-type", "an operator has an operand of a type that it does not take", "the schema");
  for (const Op op : all_values<Op>()) {
    const Type type = is_function(op) ? operand_type_of(op) : Type::Any;
    if (type == Type::Any) {
      continue;
    }
    const bool unary = signature_of(op).most == 1;
    const std::string other = unary ? "" : variable_of(type);
    const Type first = type == Type::String ? Type::Integer : Type::String;
    const Type last = type == Type::Boolean ? Type::Integer : Type::Boolean;
    catalogue.add(fmt::format("{}-first", name_of(op)), applied(op, wrong_type(first, type) + other));
    catalogue.add(fmt::format("{}-last", name_of(op)), applied(op, other + wrong_type(last, type)));
  }
  const std::string state = "<NodeStateVariable><NodeRef dir='self'/></NodeStateVariable>";
  for (const Op op : {Op::EqInternal, Op::NeInternal}) {
    const std::string other = wrong(tag("NodeOutcomeValue", "SUCCESS"), tag("NodeStateValue", "WAITING"));
    catalogue.add(fmt::format("{}-last", name_of(op)), applied(op, state + other));
  }
  catalogue.begin_kind("comparison-type", "a comparison for one type has two operands of another", "the schema");
  for (const Op op : {Op::EqBoolean, Op::NeBoolean, Op::EqNumeric, Op::NeNumeric, Op::EqString, Op::NeString,
                      Op::EqArray, Op::NeArray, Op::Lt, Op::Le, Op::Gt, Op::Ge}) {
    const Type type = operand_type_of(op);
    const std::string operand = wrong_type(type == Type::String ? Type::Integer : Type::String, type);
    catalogue.add(name_of(op), applied(op, operand + operand));
  }
}

void add_operand_counts(Catalogue& catalogue) {
  catalogue.begin_kind("operand-count", "an operator has too few or too many operands", "the schema");
  for (const Op op : all_values<Op>()) {
    if (!is_function(op) || (operand_type_of(op) == Type::Any && op != Op::IsKnown)) {
      continue;
    }
    const Signature& signature = signature_of(op);
    const std::string one = variable_of(op == Op::IsKnown ? Type::Integer : operand_type_of(op));
    // The schema lets the Boolean operators and Concat have no operand.
    if (signature.most != unbounded || signature.operands == Operands::Numeric) {
      catalogue.add(fmt::format("{}-few", name_of(op)),
                    applied(op, (signature.least == 2 ? one : "") + wrong("", one)));
    }
    if (signature.most != unbounded) {
      const std::string enough = signature.most == 2 ? one + one : one;
      catalogue.add(fmt::format("{}-many", name_of(op)), applied(op, enough + wrong(one, "")));
    }
  }
}

void add_condition_types(Catalogue& catalogue) {
  catalogue.begin_kind("condition-type", "a condition is not Boolean", "the schema");
  for (const Condition condition : all_values<Condition>()) {
    const std::string given = index_of(condition) % 2 == 0 ? value_of(Type::Integer) : variable_of(Type::String);
    catalogue.add(name_of(condition), node_with_condition(condition, wrong(given, variable_of(Type::Boolean))));
  }
  const std::string element = element_at(wrong_type(Type::IntegerArray, Type::BooleanArray), value_of(Type::Integer));
  catalogue.add("element", empty_node(tag("StartCondition", element)));
  catalogue.add("lookup", empty_node(tag("EndCondition", wrong(state_lookup(one_integer()), value_of(Type::Boolean)))));
}

void add_stored_types(Catalogue& catalogue) {
  constexpr std::array types{Type::Boolean, Type::Integer,      Type::Real,
                             Type::String,  Type::IntegerArray, Type::StringArray};
  const auto for_each_mismatch = [&](bool with_arrays, const auto& text_for) {
    for (const Type wanted : types) {
      for (const Type given : types) {
        if (!fits(given, wanted) && (with_arrays || (!is_array(wanted) && !is_array(given)))) {
          catalogue.add(fmt::format("{}-to-{}", name_of(given), name_of(wanted)), text_for(given, wanted));
        }
      }
    }
  };
  catalogue.begin_kind("assigned-type", "a variable is assigned a value of another type", typing);
  for_each_mismatch(true, [](Type given, Type wanted) {
    const std::string value = wrong(right_side(given, variable_of(given)), right_side(wanted, variable_of(wanted)));
    return node_with(NodeType::Assignment, variable_of(wanted) + value);
  });
  catalogue.begin_kind("element-type", "an array's element is assigned a value of another type", typing);
  for_each_mismatch(false, [](Type given, Type wanted) {
    const std::string value = wrong(right_side(given, value_of(given)), right_side(wanted, value_of(wanted)));
    return node_with(NodeType::Assignment, element_at(variable_of(array_of(wanted)), value_of(Type::Integer)) + value);
  });
  catalogue.begin_kind("initial-type", "a variable's initial value has another type", typing);
  for_each_mismatch(true, [](Type given, Type wanted) {
    // One value of an array's own element type is a valid initial value, and a variable of that type is not.
    const bool fills = is_array(wanted) && fits(given, element_of(wanted));
    const std::string initial = wrong(fills ? variable_of(given) : value_of(given), value_of(wanted));
    return empty_node(tag("VariableDeclarations", declaration("own", wanted, initial)));
  });
  catalogue.begin_kind("array-literal-type", "an array literal holds a value of another type than its own", typing);
  for_each_mismatch(false, [](Type given, Type wanted) {
    const std::string array = fmt::format("<ArrayValue Type='{}'>{}{}</ArrayValue>", name_of(wanted), value_of(wanted),
                                          wrong(value_of(given), value_of(wanted)));
    return node_with(NodeType::Assignment, variable_of(array_of(wanted)) + right_side(array_of(wanted), array));
  });
  catalogue.begin_kind("variable-type", "a variable is used as one of another type", typing);
  for_each_mismatch(true, [](Type given, Type wanted) {
    const std::string use = variable_called(wrong(variable_name(given), variable_name(wanted)), wanted);
    return node_with(NodeType::Assignment, variable_of(wanted) + right_side(wanted, use));
  });
  for (const std::string_view access : {"In", "InOut"}) {
    catalogue.begin_kind(access == "In" ? "in-alias-type" : "inout-alias-type",
                         "a library's parameter is given something of another type", typing);
    for_each_mismatch(true, [&](Type given, Type wanted) {
      return call_node(alias("given", wrong_type(given, wanted)), interface_of(access, declaration("given", wanted)));
    });
  }
  catalogue.begin_kind("interface-type", "an interface gives an inherited variable another type", typing);
  for_each_mismatch(false, [](Type given, Type wanted) {
    const std::string declared = declaration(wrong(variable_name(given), variable_name(wanted)), wanted);
    return empty_node(interface_of(given < wanted ? "In" : "InOut", declared));
  });
}

void add_array_types(Catalogue& catalogue) {
  catalogue.begin_kind("index-type", "an index is not an Integer, or what is indexed is not an array", typing);
  for (const Type given : {Type::Boolean, Type::Real, Type::String}) {
    const std::string element = element_at(variable_of(Type::BooleanArray), wrong_type(given, Type::Integer));
    catalogue.add(fmt::format("read-{}", name_of(given)), somewhere(element, Type::Boolean));
    catalogue.add(fmt::format("written-{}", name_of(given)),
                  node_with(NodeType::Assignment, element + right_side(Type::Boolean, value_of(Type::Boolean))));
  }
  for (const std::string_view form : {"ArrayVariable", "Name"}) {
    const std::string element = element_at(tag(form, wrong("flag", "flags")), value_of(Type::Integer));
    catalogue.add(fmt::format("scalar-{}", form), somewhere(element, Type::Boolean));
  }
  catalogue.begin_kind("array-too-long", "an array's initial value has more elements than its maximum size",
                       "the manual's reference, on arrays");
  for (const Type type : scalar_types) {
    const std::string array = fmt::format("<ArrayValue Type='{0}'>{1}{1}{1}{2}</ArrayValue>", name_of(type),
                                          value_of(type), wrong(value_of(type), ""));
    catalogue.add(name_of(type), empty_node(tag("VariableDeclarations", declaration("own", array_of(type), array))));
  }
}

void add_call_types(Catalogue& catalogue) {
  constexpr std::string_view declaring = "the manual's reference, on declarations";
  const std::string one = value_of(Type::Integer);
  const auto add_both = [&](std::string_view form, const std::string& arguments) {
    catalogue.add(fmt::format("command-{}", form), command_node(declared_command, arguments));
    catalogue.add(fmt::format("lookup-{}", form), somewhere(state_lookup(arguments), Type::Integer));
  };
  catalogue.begin_kind("argument-count", "a command or lookup has more or fewer arguments than declared", declaring);
  add_both("few", wrong("", one_integer()));
  add_both("many", tag("Arguments", one + wrong(one, "")));
  catalogue.begin_kind("argument-type", "an argument has another type than its declared parameter", declaring);
  for (const Type given : {Type::Boolean, Type::Real, Type::String, Type::IntegerArray}) {
    add_both(name_of(given), tag("Arguments", wrong_type(given, Type::Integer)));
  }
  catalogue.begin_kind("result-type", "a declared result goes into a variable of another type", declaring);
  for (const Type given : {Type::Boolean, Type::String, Type::IntegerArray}) {
    catalogue.add(fmt::format("command-{}", name_of(given)),
                  command_node(declared_command, one_integer(), wrong_type(given, Type::Integer)));
    const std::string reading = state_lookup(one_integer());
    catalogue.add(
        fmt::format("lookup-{}", name_of(given)),
        node_with(NodeType::Assignment, wrong(variable_of(given) + right_side(given, reading),
                                              variable_of(Type::Integer) + right_side(Type::Integer, reading))));
  }
  catalogue.add("command-none", command_node("silent_command", "", wrong(variable_of(Type::Integer), "")) +
                                    tag("CommandDeclaration", tag("Name", "silent_command")));
}

void add_part_types(Catalogue& catalogue) {
  catalogue.begin_kind("part-type", "a name, tolerance or part of a resource has the wrong type", "the schema");
  const std::string name = wrong_type(Type::Integer, Type::String);
  catalogue.add("command-name", node_with(NodeType::Command, tag("Name", name)));
  catalogue.add("lookup-name", somewhere(tag("LookupNow", tag("Name", name)), Type::Boolean));
  for (const Type given : {Type::Boolean, Type::String}) {
    catalogue.add(fmt::format("tolerance-{}", name_of(given)),
                  somewhere(state_lookup(one_integer(), wrong_type(given, Type::Integer)), Type::Integer));
  }
  const auto add_resource = [&](std::string_view form, const std::string& parts) {
    catalogue.add(form, command_node("other_command", "", tag("ResourceList", tag("Resource", parts))));
  };
  const std::string named = tag("ResourceName", value_of(Type::String));
  add_resource("resource-name", tag("ResourceName", name));
  add_resource("resource-amount", named + tag("ResourceUpperBound", wrong_type(Type::String, Type::Real)));
  add_resource("resource-release", named + tag("ResourceReleaseAtTermination", wrong_type(Type::Real, Type::Boolean)));
}

}  // namespace

void add_type_defects(Catalogue& catalogue) {
  add_operand_types(catalogue);
  add_operand_counts(catalogue);
  add_condition_types(catalogue);
  add_stored_types(catalogue);
  add_array_types(catalogue);
  add_call_types(catalogue);
  add_part_types(catalogue);
}

}  // namespace plexdiff::defects
