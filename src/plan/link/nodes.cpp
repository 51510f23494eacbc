// The second half of linking: each node's declarations, conditions and body.
#include <algorithm>
#include <set>

#include <fmt/format.h>

#include "plan/interface.hpp"
#include "plan/link/terms.hpp"
#include "plan/walk.hpp"

namespace plexdiff {
namespace linking {
namespace {

template <class Item>
void check_unique_names(const std::vector<Item>& items, const Plan& plan, std::string_view what) {
  std::set<std::string_view> seen;
  for (const Item& item : items) {
    if (!seen.insert(item.name).second) {
      throw InputError(plan.origin.file, item.line, fmt::format("the {} {} is declared twice", what, item.name));
    }
  }
}

void check_global_declarations(const Plan& plan) {
  check_unique_names(plan.commands, plan, "command");
  check_unique_names(plan.lookups, plan, "lookup");
  check_unique_names(plan.libraries, plan, "library");
  for (const LibraryDeclaration& library : plan.libraries) {
    check_unique_names(library.interface, plan, "interface variable");
  }
}

class Linker {
 public:
  explicit Linker(const Case& subject) : tree_(subject, program_), terms_(tree_, program_) {
    program_.resources = subject.resources;
    program_.interface = read_interface(subject.script.interface);
    program_.styles = styles_of(subject.plan);
    mutexes_.open();
    for_each_plan(subject, [&](const Plan& plan) {
      check_global_declarations(plan);
      for (const std::string& name : plan.mutexes) {
        declare_mutex(name);
      }
    });
  }

  Program link() && {
    for (const Program::Root& root : program_.roots) {
      link_node(root.node);
    }
    return std::move(program_);
  }

 private:
  void link_node(Index index) {
    const Node& source = *tree_.source(index).node;
    terms_.enter(index);
    terms_.scope().open();
    mutexes_.open();
    declare_variables(index, source);
    link_mutexes(program_.nodes[index], source);
    for (const Condition condition : all_values<Condition>()) {
      if (const std::optional<Expr>& given = source.conditions[condition]) {
        program_.nodes[index].conditions[condition] = terms_.link(*given, Type::Boolean, name_of(condition));
      }
    }
    std::visit([&](const auto& body) { link_body(program_.nodes[index], body); }, source.body);
    mutexes_.close();
    terms_.scope().close();
  }

  void declare_variables(Index index, const Node& source) {
    std::vector<const Declaration*> created;
    for (const Declaration& declaration : source.variables) {
      std::optional<Bound> bound = declaration.access == Access::Local ? std::nullopt : bind_interface(declaration);
      program_.nodes[index].has_in_variables |= bound && declaration.access == Access::In;
      if (!bound) {
        bound = create_variable(index, declaration);
        created.push_back(&declaration);
      }
      if (!terms_.scope().declare(declaration.name, *bound)) {
        terms_.refuse(declaration.line, "the variable " + declaration.name + " is declared twice");
      }
    }
    for (std::size_t i = 0; i < created.size(); ++i) {
      link_initial(program_.variables[program_.nodes[index].variables[i]], *created[i]);
    }
  }

  /// Nothing if the default has to stand in.
  std::optional<Bound> bind_interface(const Declaration& declaration) {
    const std::optional<Bound> outer = terms_.scope().find(declaration.name);
    if (!outer) {
      if (!declaration.initial) {
        terms_.refuse(declaration.line, "nothing gives the interface variable " + declaration.name + " a value");
      }
      return std::nullopt;
    }
    const Type given = terms_.type_of(outer->term);
    const bool in_out = declaration.access == Access::InOut;
    if (in_out && !outer->writable) {
      terms_.refuse(declaration.line, "the InOut variable " + declaration.name + " is bound to something read-only");
    }
    if (in_out ? given != declaration.type : !fits(given, declaration.type)) {
      terms_.refuse(declaration.line, fmt::format("the interface variable {} is {}, but is bound to {}",
                                                  declaration.name, name_of(declaration.type), name_of(given)));
    }
    if (given == Type::Integer && declaration.type == Type::Real) {
      // A sum of one operand, with the type Real, is the promotion.
      return Bound{terms_.add({.op = Op::Add, .type = Type::Real, .operands = {outer->term}}), false};
    }
    if (given == Type::Any) {
      Term typed = program_.terms[outer->term];
      typed.type = declaration.type;
      return Bound{terms_.add(std::move(typed)), false};
    }
    return Bound{outer->term, in_out};
  }

  Bound create_variable(Index owner, const Declaration& declaration) {
    array_elements_ += declaration.max_size.value_or(0);
    if (array_elements_ > limits::array_elements) {
      terms_.refuse(declaration.line,
                    fmt::format("all arrays together exceed the limit of {} elements", limits::array_elements));
    }
    const auto variable = static_cast<Index>(program_.variables.size());
    program_.variables.push_back(
        {declaration.name, declaration.type, declaration.max_size, owner, none, declaration.access == Access::In});
    program_.nodes[owner].variables.push_back(variable);
    return {terms_.add({.op = Op::Variable, .type = declaration.type, .target = variable}),
            declaration.access != Access::In};
  }

  void link_initial(LinkedVariable& variable, const Declaration& declaration) {
    if (!declaration.initial) {
      return;
    }
    if (declaration.initial->op != Op::Literal && declaration.initial->op != Op::Variable &&
        declaration.initial->op != Op::ArrayElement) {
      terms_.refuse(declaration.line, "the initial value of " + variable.name + " must be a literal or a variable");
    }
    if (is_array(variable.type) && declaration.initial->op == Op::Literal && is_scalar(declaration.initial->type)) {
      link_scalar_initial(variable, *declaration.initial);
      return;
    }
    variable.initial = terms_.link(*declaration.initial, variable.type, "the initial value of " + variable.name);
    const auto* array = declaration.initial->literal.get<Array>();
    if (array != nullptr && variable.max_size && array->items.size() > *variable.max_size) {
      terms_.refuse(declaration.line, fmt::format("the array {} holds {} elements, but its initial value has {}",
                                                  variable.name, *variable.max_size, array->items.size()));
    }
  }

  void link_scalar_initial(LinkedVariable& variable, const Expr& scalar) {
    const Type element = element_of(variable.type);
    if (!fits(scalar.type, element)) {
      terms_.refuse(scalar.line, fmt::format("the elements of {} are {}, but its initial value is {}", variable.name,
                                             name_of(element), name_of(scalar.type)));
    }
    Array alone{element, {promoted(scalar.literal, element)}};
    alone.items.resize(std::min<std::size_t>(1, variable.max_size.value_or(1)));
    variable.initial = terms_.link(literal(Value{std::move(alone)}));
    variable.scalar_initial = true;
  }

  bool declare_mutex(const std::string& name) {
    const bool fresh = mutexes_.declare(name, static_cast<Index>(program_.mutexes.size()));
    if (fresh) {
      program_.mutexes.push_back(name);
    }
    return fresh;
  }

  void link_mutexes(LinkedNode& node, const Node& source) {
    for (const std::string& name : source.mutexes) {
      if (!declare_mutex(name)) {
        terms_.refuse({}, "the mutex " + name + " is declared twice");
      }
    }
    std::set<Index> used;
    for (const std::string& name : source.used_mutexes) {
      const std::optional<Index> mutex = mutexes_.find(name);
      if (!mutex) {
        terms_.refuse({}, "there is no mutex " + name + " in scope");
      }
      if (!used.insert(*mutex).second) {
        terms_.refuse({}, "the mutex " + name + " is used twice");
      }
      node.mutexes.push_back(*mutex);
    }
  }

  void link_body(LinkedNode& /*node*/, const EmptyBody& /*body*/) {}

  void link_body(LinkedNode& node, const AssignmentBody& body) {
    node.target = terms_.link_target(body.target);
    node.value = terms_.link(body.value, terms_.type_of(node.target), "the value that is assigned");
  }

  void link_body(LinkedNode& node, const CommandBody& body) {
    node.value = terms_.link(body.name, Type::String, "the name of a command");
    for (const Expr& argument : body.arguments) {
      node.arguments.push_back(terms_.link(argument));
    }
    node.target = body.result ? terms_.link_target(*body.result) : none;
    if (const Prototype* declared = terms_.prototype(body.name, &Plan::commands)) {
      terms_.check_arguments(*declared, node.arguments, body.name.line);
      if (body.result && !(declared->result && fits(declared->result->type, terms_.type_of(node.target)))) {
        terms_.refuse(body.result->line, fmt::format("the command {} is not declared to return {}", declared->name,
                                                     name_of(terms_.type_of(node.target))));
      }
    }
    const auto link_if_given = [&](const std::optional<Expr>& given, Type type, std::string_view role) {
      return given ? terms_.link(*given, type, role) : none;
    };
    for (const ResourceUse& use : body.resources) {
      link_if_given(use.lower_bound, Type::Real, "ResourceLowerBound");
      node.resources.push_back({terms_.link(use.name, Type::String, "the name of a resource"),
                                link_if_given(use.amount, Type::Real, "the amount of a resource"),
                                link_if_given(use.release, Type::Boolean, "ResourceReleaseAtTermination"),
                                link_if_given(use.priority, Type::Integer, "ResourcePriority")});
    }
  }

  void link_bindings(LinkedNode& node, const std::vector<Binding>& bindings) {
    std::set<std::string_view> seen;
    for (const Binding& binding : bindings) {
      if (!seen.insert(binding.name).second) {
        terms_.refuse(binding.value.line, "the name " + binding.name + " is given twice");
      }
      node.keys.push_back(binding.name);
      node.arguments.push_back(terms_.link(binding.value));
    }
  }

  void link_body(LinkedNode& node, const UpdateBody& body) { link_bindings(node, body.pairs); }

  void link_body(LinkedNode& node, const ListBody& /*body*/) {
    for (const Index child : node.children) {
      link_node(child);
    }
  }

  void link_body(LinkedNode& node, const LibraryCallBody& body) {
    link_bindings(node, body.aliases);
    std::vector<bool> writable;
    writable.reserve(body.aliases.size());
    for (const Binding& alias : body.aliases) {
      writable.push_back(terms_.writable(alias.value));
    }
    terms_.scope().open(true);
    for (std::size_t i = 0; i < body.aliases.size(); ++i) {
      terms_.scope().declare(body.aliases[i].name, {node.arguments[i], writable[i], true});
    }
    link_node(node.children[0]);
    terms_.scope().close();
  }

  Program program_;
  Tree tree_;
  Terms terms_;
  Scope<Index> mutexes_;
  std::size_t array_elements_ = 0;
};

}  // namespace
}  // namespace linking

std::vector<WrittenNode> written_nodes(const Case& subject) {
  Program program;
  return linking::Tree(subject, program).sources();
}

Program link(const Case& subject) { return linking::Linker(subject).link(); }

}  // namespace plexdiff
