// plexilc refuses a call of a command or library that is not declared. The executive does not ask for either.
#include "plan/print_names.hpp"
#include "plan/standard/adaptation.hpp"
#include "plan/standard/scopes.hpp"

namespace plexdiff::standard {
namespace {

/// The parameters are left open, so that the executive checks no more than it did without the declaration.
void declare_commands(Plan& plan, Obstacles& obstacles) {
  const std::size_t given = plan.commands.size();
  Ancestry scope;
  scope.walk(plan.root, [&](const Node& node) {
    const auto* command = std::get_if<CommandBody>(&node.body);
    const auto* name = command != nullptr ? command->name.literal.get<std::string>() : nullptr;
    if (name == nullptr || !is_identifier(*name)) {
      return;
    }
    auto declared = std::ranges::find(plan.commands, *name, &Prototype::name);
    if (declared == plan.commands.end()) {
      declared = plan.commands.insert(declared, {.name = *name});
    } else if (static_cast<std::size_t>(declared - plan.commands.begin()) < given) {
      return;
    }
    declared->more_parameters = declared->more_parameters || !command->arguments.empty();
    if (command->result) {
      const Parameter result = scope.type_of_place(*command->result);
      if (declared->result.value_or(result) != result) {
        obstacles.insert("a command whose results have several types");
      }
      declared->result = result;
    }
  });
}

/// The executive reads only the library's own interface. plexilc wants every declared parameter at every call, so a
/// declaration lists just those that are given.
void declare_libraries(Plan& plan, const Case& subject, Obstacles& obstacles) {
  std::vector<LibraryDeclaration> declarations;
  for_each_node(plan.root, [&](const Node& node) {
    const auto* call = std::get_if<LibraryCallBody>(&node.body);
    if (call == nullptr) {
      return;
    }
    const auto library =
        std::ranges::find(subject.libraries, call->library, [](const Plan& each) { return each.root.id; });
    LibraryDeclaration wanted{call->library};
    if (library != subject.libraries.end()) {
      for (const Declaration& variable : library->root.variables) {
        if (variable.access != Access::Local && std::ranges::count(call->aliases, variable.name, &Binding::name) > 0) {
          wanted.interface.push_back({variable.name, variable.type, variable.access, variable.max_size});
        }
      }
    }
    if (wanted.interface.size() != call->aliases.size()) {
      obstacles.insert("an alias that the library does not declare");
    }
    const auto earlier = std::ranges::find(declarations, call->library, &LibraryDeclaration::name);
    if (earlier == declarations.end()) {
      declarations.push_back(std::move(wanted));
    } else if (*earlier != wanted) {
      obstacles.insert("calls of one library with different parameters");
    }
  });
  plan.libraries = std::move(declarations);
}

}  // namespace

void add_declarations(Plan& plan, const Case& subject, Obstacles& obstacles) {
  declare_commands(plan, obstacles);
  declare_libraries(plan, subject, obstacles);
}

}  // namespace plexdiff::standard
