// Defects of names: what is not in scope, is there twice, or may not be written.
#include <fmt/format.h>

#include "plan/defects/catalogue.hpp"

namespace plexdiff::defects {
namespace {

constexpr std::string_view interfaces = "the manual's reference, on a node's interface";

std::string own_variable(Type type = Type::Boolean) { return tag("VariableDeclarations", declaration("own", type)); }

std::string list_of(const std::string& children, std::string_view parts = "", std::string_view id = "Outer") {
  return node_with(NodeType::NodeList, children, parts, id);
}

void add_unknown_variables(Catalogue& catalogue) {
  catalogue.begin_kind("unknown-variable", "a variable is used where it is not in scope", interfaces);
  const auto nowhere = [](Type type) { return variable_called(wrong("nowhere", variable_name(type)), type); };
  for (const Place& place : boolean_places()) {
    catalogue.add(place.name, place.node(nowhere(Type::Boolean)));
  }
  for (const Type type : {Type::Integer, Type::StringArray}) {
    catalogue.add(fmt::format("target-{}", name_of(type)),
                  node_with(NodeType::Assignment, nowhere(type) + right_side(type, value_of(type))));
  }
  const std::string one = value_of(Type::Integer);
  catalogue.add("result", command_node("other_command", "", nowhere(Type::Integer)));
  catalogue.add("array", somewhere(element_at(nowhere(Type::BooleanArray), one), Type::Boolean));
  catalogue.add("array-by-name", somewhere(element_at(tag("Name", wrong("nowhere", "flags")), one), Type::Boolean));
  catalogue.add("index", somewhere(element_at(variable_of(Type::BooleanArray), nowhere(Type::Integer)), Type::Boolean));
  catalogue.add("tolerance", somewhere(state_lookup(tag("Arguments", one), nowhere(Type::Integer)), Type::Integer));
  catalogue.add("initial",
                empty_node(tag("VariableDeclarations", declaration("own", Type::Real, nowhere(Type::Real)))));
  const std::string reads_own = tag("PostCondition", variable_called(wrong("own", "flag"), Type::Boolean));
  catalogue.add("of-sibling", empty_node(own_variable(), "Other") + empty_node(reads_own));
  catalogue.add("of-child", list_of(empty_node(own_variable()), reads_own));
  catalogue.add("of-caller",
                call_node("", tag("PostCondition", wrong(variable_of(Type::Boolean), value_of(Type::Boolean)))));

  catalogue.begin_kind("unbound-interface", "nothing gives an interface variable a value", interfaces);
  for (const std::string_view access : {"In", "InOut"}) {
    for (const Type type : {Type::Integer, Type::RealArray}) {
      catalogue.add(fmt::format("{}-{}", access, name_of(type)),
                    empty_node(interface_of(access, declaration(wrong("nowhere", variable_name(type)), type))));
      catalogue.add(
          fmt::format("library-{}-{}", access, name_of(type)),
          call_node(wrong("", alias("given", variable_of(type))), interface_of(access, declaration("given", type))));
    }
  }
}

void add_forbidden_writes(Catalogue& catalogue) {
  catalogue.begin_kind("write-to-in", "a node writes to a variable that its interface makes read-only", interfaces);
  const auto add_for = [&](std::string_view form, Type type, const std::string& writer) {
    const std::string declared = declaration(variable_name(type), type);
    const std::string interface = wrong(interface_of("In", declared), interface_of("InOut", declared));
    catalogue.add(form, list_of(writer, interface));
    catalogue.add(fmt::format("library-{}", form),
                  node_with(NodeType::LibraryNodeCall,
                            tag("NodeId", library_id) + alias(variable_name(type), variable_of(type))) +
                      library_of(list_of(writer, interface, library_id)));
  };
  const std::string one = value_of(Type::Integer);
  const std::string element = element_at(variable_of(Type::IntegerArray), one);
  const auto assignment = [](const std::string& target, Type type) {
    return node_with(NodeType::Assignment, target + right_side(type, value_of(type)));
  };
  add_for("assignment", Type::Integer, assignment(variable_of(Type::Integer), Type::Integer));
  add_for("array", Type::IntegerArray, assignment(variable_of(Type::IntegerArray), Type::IntegerArray));
  add_for("element", Type::IntegerArray, assignment(element, Type::Integer));
  add_for("result", Type::Integer, command_node("other_command", "", variable_of(Type::Integer)));
  add_for("result-element", Type::IntegerArray, command_node("other_command", "", element));
  add_for("inout", Type::Integer, empty_node(interface_of("InOut", declaration("count", Type::Integer))));

  catalogue.begin_kind("inout-alias", "a library's InOut parameter is given what cannot be written", interfaces);
  const std::string inout = interface_of("InOut", declaration("given", Type::Integer));
  const auto add_alias = [&](std::string_view form, const std::string& value) {
    catalogue.add(form, call_node(alias("given", wrong(value, variable_of(Type::Integer))), inout));
  };
  add_alias("literal", one);
  add_alias("sum", tag("ADD", variable_of(Type::Integer) + one));
  add_alias("lookup", state_lookup(tag("Arguments", one)));
}

void add_unknown_nodes(Catalogue& catalogue) {
  catalogue.begin_kind("unknown-node", "an expression names a node that is not in reach",
                       "the manual's reference, on node names");
  const auto reference = [](std::string_view direction, const std::string& id) {
    return direction == "id" ? tag("NodeId", id) : fmt::format("<NodeRef dir='{}'>{}</NodeRef>", direction, id);
  };
  const auto family = [](const std::string& test) {
    const std::string inner = list_of(empty_node("", "Grandchild"), "", "Inner");
    return list_of(empty_node("", "Nephew"), "", "Other") + list_of(inner, tag("PostCondition", test), "Faulty");
  };
  const auto add_reference = [&](std::string_view direction, std::string_view id, std::string_view reachable) {
    catalogue.add(fmt::format("{}-{}", direction, id),
                  family(tag("Finished", reference(direction, wrong(id, reachable)))));
  };
  for (const std::string_view id : {"Nowhere", "Grandchild", "Nephew"}) {
    add_reference("id", id, "Other");
  }
  add_reference("child", "Nowhere", "Inner");
  add_reference("child", "Other", "Inner");
  add_reference("sibling", "Nowhere", "Other");
  add_reference("sibling", "Inner", "Other");
  const std::string nowhere = reference("id", wrong("Nowhere", "Other"));
  const std::string start = tag("NodeStateValue", "EXECUTING") + tag("Timepoint", "START");
  catalogue.add("timepoint", family(tag("IsKnown", tag("NodeTimepointValue", nowhere + start))));
  catalogue.add("outcome", family(tag("IsKnown", tag("NodeOutcomeVariable", nowhere))));
  catalogue.add(
      "child-of-leaf",
      empty_node(tag("PostCondition", tag("Finished", wrong(reference("child", "Inner"), reference("self", ""))))));

  catalogue.begin_kind("handle-of-other-node", "the command handle of a node that is no Command is read",
                       "the manual's reference, on node state");
  const std::string handle = tag("NodeCommandHandleVariable", reference("sibling", wrong("Other", "Faulty")));
  catalogue.add("sibling", command_node("other_command", "") + empty_node("", "Other") +
                               empty_node(tag("PostCondition", tag("IsKnown", handle)), "Reader"));
}

void add_duplicates(Catalogue& catalogue) {
  catalogue.begin_kind("duplicate-id", "a node has the id of a sibling", "the manual's reference, on node names");
  catalogue.add("sibling", empty_node("") + empty_node("", wrong("Faulty", "Other")));
  catalogue.add("distant-sibling",
                empty_node("") + empty_node("", "Between") + empty_node("", wrong("Faulty", "Other")));

  catalogue.begin_kind("duplicate-variable", "a node declares one name twice", interfaces);
  const std::string count = declaration("count", Type::Integer);
  const std::string again = declaration(wrong("count", "own"), Type::Integer, value_of(Type::Integer));
  const std::string as_array = declaration(wrong("count", "own"), Type::IntegerArray);
  catalogue.add("local", empty_node(tag("VariableDeclarations", count + again)));
  catalogue.add("local-array", empty_node(tag("VariableDeclarations", count + as_array)));
  for (const std::string_view access : {"In", "InOut"}) {
    catalogue.add(fmt::format("{}-and-local", access),
                  empty_node(interface_of(access, count) + tag("VariableDeclarations", again)));
    catalogue.add(fmt::format("{}-twice", access), empty_node(interface_of(access, count + again)));
  }
  catalogue.add("In-and-InOut", empty_node(tag("Interface", tag("In", count) + tag("InOut", again))));
  const std::string one = value_of(Type::Integer);
  catalogue.add("alias", call_node(alias("given", one) + wrong(alias("given", one), ""),
                                   interface_of("In", declaration("given", Type::Integer))));

  catalogue.begin_kind("duplicate-lookup", "a state is declared twice", "the manual's reference, on lookups");
  const auto state = [](const std::string& name, Type type) {
    return tag("StateDeclaration", tag("Name", name) + tag("Return", tag("Type", name_of(type))));
  };
  catalogue.add("other-type",
                empty_node("") + state("twice", Type::Real) + state(wrong("twice", "once"), Type::Boolean));
}

void add_missing_things(Catalogue& catalogue) {
  catalogue.begin_kind("missing-library", "a library that is called does not exist",
                       "the manual's reference, on library calls");
  const std::string call = tag("NodeId", wrong("NoSuchLibrary", library_id));
  const std::string library = library_of(empty_node("", library_id));
  catalogue.add("undeclared", node_with(NodeType::LibraryNodeCall, call) + library);
  catalogue.add("declared", node_with(NodeType::LibraryNodeCall, call) + library +
                                tag("LibraryNodeDeclaration", tag("Name", wrong("NoSuchLibrary", library_id))));
  catalogue.add(
      "from-library",
      node_with(NodeType::LibraryNodeCall, tag("NodeId", library_id)) +
          library_of(wrong(node_with(NodeType::LibraryNodeCall, tag("NodeId", "NoSuchLibrary"), "", library_id),
                           empty_node("", library_id))));

  catalogue.begin_kind("unknown-mutex", "a node uses a mutex that is not in scope", "the release notes of 6.0");
  const auto declared = [](std::string_view name) {
    return tag("VariableDeclarations", tag("DeclareMutex", tag("Name", name)));
  };
  const std::string user = empty_node(tag("UsingMutex", tag("Name", wrong("far_lock", "near_lock"))));
  catalogue.add("undeclared", list_of(user, declared("near_lock")));
  catalogue.add("of-sibling", list_of(empty_node(declared("far_lock"), "Other") + user, declared("near_lock")));
}

}  // namespace

void add_scope_defects(Catalogue& catalogue) {
  add_unknown_variables(catalogue);
  add_forbidden_writes(catalogue);
  add_unknown_nodes(catalogue);
  add_duplicates(catalogue);
  add_missing_things(catalogue);
}

}  // namespace plexdiff::defects
