#include "plan/xml/declaration_reader.hpp"

#include <fmt/format.h>

#include "plan/xml/expression_reader.hpp"
#include "plan/xml/scalars.hpp"

namespace plexdiff::xml {
namespace {

std::optional<std::size_t> read_max_size(const Fields& fields) {
  const std::optional<Element> element = fields.optional("MaxSize");
  if (!element) {
    return std::nullopt;
  }
  const auto size = static_cast<std::size_t>(read_natural_number(*element));
  if (size > limits::array_size) {
    element->refuse(fmt::format("the array size {} exceeds the limit of {}", size, limits::array_size));
  }
  return size;
}

void read_array_initial(const Element& initial, Declaration& declaration) {
  const std::vector<Element> items = initial.children();
  declaration.bare_values = items.size() > 1;
  declaration.initial =
      items.size() == 1 ? read_expression(items[0]) : read_array_literal(initial, element_of(declaration.type), items);
}

Declaration read_variable(const Element& element, Access access) {
  const bool array = element.name() == "DeclareArray";
  if (!array && element.name() != "DeclareVariable") {
    element.refuse_unexpected("<DeclareVariable> or <DeclareArray>");
  }
  const Fields fields = array ? Fields(element, {"Name", "Type", "MaxSize", "InitialValue"})
                              : Fields(element, {"Name", "Type", "InitialValue"});
  const Element type_element = fields.required("Type");
  const Type scalar = read_scalar_type(type_element, type_element.word());
  Declaration declaration{.name = fields.required("Name").word(),
                          .type = array ? array_of(scalar) : scalar,
                          .access = access,
                          .max_size = read_max_size(fields),
                          .line = element.line()};
  if (const auto initial = fields.optional("InitialValue"); initial && array) {
    read_array_initial(*initial, declaration);
  } else if (initial) {
    declaration.initial = read_wrapped_expression(*initial);
  }
  return declaration;
}

std::string read_mutex(const Element& element) { return Fields(element, {"Name"}).required("Name").word(); }

Parameter read_parameter(const Element& element) {
  const Fields fields(element, {"Name", "Type", "MaxSize"});
  const Element type_element = fields.required("Type");
  if (type_element.word() == "Any") {
    return {};
  }
  const Type scalar = read_scalar_type(type_element, type_element.word());
  const std::optional<std::size_t> max_size = read_max_size(fields);
  return {max_size ? array_of(scalar) : scalar, max_size};
}

Prototype read_prototype(const Element& element) {
  const Fields fields(element, {"Name", "Return", "Parameter", "AnyParameters", "ResourceList"});
  Prototype prototype{.name = fields.required("Name").word(), .line = element.line()};
  const auto result = element.name() == "StateDeclaration" ? fields.required("Return") : fields.optional("Return");
  // The schema lets a Return be nil, which declares nothing.
  if (result && (result->has_child_elements() || !result->is_nil())) {
    prototype.result = read_parameter(*result);
  }
  for (const Element& parameter : fields.all("Parameter")) {
    prototype.parameters.push_back(read_parameter(parameter));
  }
  prototype.more_parameters = fields.optional("AnyParameters").has_value();
  if (const auto resources = fields.optional("ResourceList")) {
    prototype.resources = read_resource_list(*resources);
  }
  return prototype;
}

LibraryDeclaration read_library_declaration(const Element& element) {
  const Fields fields(element, {"Name", "Interface"});
  const std::optional<Element> interface = fields.optional("Interface");
  return {fields.required("Name").word(), interface ? read_interface(*interface) : std::vector<Declaration>{},
          element.line()};
}

}  // namespace

Integer read_natural_number(const Element& element) {
  const std::optional<Value> value = parse_scalar(element.text(), Type::Integer);
  if (!value || *value->get<Integer>() < 0) {
    element.refuse(fmt::format("found \"{:.40}\" in <{}>, expected a whole number from 0 to 2147483647", element.text(),
                               element.name()));
  }
  return *value->get<Integer>();
}

std::vector<Declaration> read_interface(const Element& interface) {
  const Fields fields(interface, {"In", "InOut"});
  std::vector<Declaration> declarations;
  for (const Access access : {Access::In, Access::InOut}) {
    for (const Element& group : fields.all(access == Access::In ? "In" : "InOut")) {
      for (const Element& element : group.children()) {
        declarations.push_back(read_variable(element, access));
      }
    }
  }
  return declarations;
}

void read_local_declarations(const Element& declarations, Node& node) {
  for (const Element& element : declarations.children()) {
    if (element.name() == "DeclareMutex") {
      node.mutexes.push_back(read_mutex(element));
    } else {
      node.variables.push_back(read_variable(element, Access::Local));
    }
  }
}

void read_global_declarations(const Element& declarations, Plan& plan) {
  const Fields fields(declarations, {"CommandDeclaration", "StateDeclaration", "LibraryNodeDeclaration", "DeclareMutex",
                                     "TimeScalingUnitsSubunits"});
  for (const Element& element : fields.all("CommandDeclaration")) {
    plan.commands.push_back(read_prototype(element));
  }
  for (const Element& element : fields.all("StateDeclaration")) {
    plan.lookups.push_back(read_prototype(element));
  }
  for (const Element& element : fields.all("LibraryNodeDeclaration")) {
    plan.libraries.push_back(read_library_declaration(element));
  }
  for (const Element& element : fields.all("DeclareMutex")) {
    plan.mutexes.push_back(read_mutex(element));
  }
}

std::vector<ResourceUse> read_resource_list(const Element& list) {
  std::vector<ResourceUse> uses;
  for (const Element& resource : list.children_named("Resource")) {
    const Fields fields(resource, {"ResourceName", "ResourceUpperBound", "ResourceReleaseAtTermination",
                                   "ResourcePriority", "ResourceLowerBound"});
    const auto read_if_given = [&](std::string_view name) -> std::optional<Expr> {
      const std::optional<Element> field = fields.optional(name);
      return field ? std::optional(read_wrapped_expression(*field)) : std::nullopt;
    };
    uses.push_back({read_wrapped_expression(fields.required("ResourceName")), read_if_given("ResourceUpperBound"),
                    read_if_given("ResourceReleaseAtTermination"), read_if_given("ResourcePriority"),
                    read_if_given("ResourceLowerBound")});
  }
  return uses;
}

}  // namespace plexdiff::xml
