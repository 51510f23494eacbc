#include "generators/scope.hpp"

#include <algorithm>

namespace plexdiff {
namespace {

VisibleVariable visible(const Declaration& declaration) {
  return {.name = declaration.name,
          .type = declaration.type,
          .size = declaration.max_size.value_or(0),
          .writable = declaration.access != Access::In,
          .initialized = declaration.initial.has_value(),
          .has_default_writer = declaration.access == Access::InOut};
}

Neighbour as_neighbour(Direction direction, const Node& node) { return {direction, node.id, node.type()}; }

}  // namespace

std::span<const Node> listed_children(const Node& node) {
  const auto* list = std::get_if<ListBody>(&node.body);
  return list != nullptr ? std::span(list->children) : std::span<const Node>();
}

Scope::Scope(GeneratorContext& shared, Plan& whole) : context(shared), plan(whole), node(whole.root) {
  note_declarations();
}

Scope::Scope(Scope& outer, Node& child)
    : context(outer.context),
      plan(outer.plan),
      node(child),
      parent(&outer),
      depth(outer.depth + 1),
      loops(outer.loops),
      calls(outer.calls) {
  note_declarations();
}

void Scope::note_declarations() {
  for (const Declaration& declaration : node.variables) {
    if (!is_array(declaration.type) || declaration.max_size.value_or(0) > 0) {
      variables_.push_back(visible(declaration));
      variables_.back().has_default_writer = true;
    }
  }
}

bool Scope::has_interface() const { return !node.variables.empty() && node.variables[0].access != Access::Local; }

/// By the manual, an interface hides all other variables of the ancestors.
template <class Fits>
VisibleVariable* Scope::find_where(const Fits& fits) {
  VisibleVariable* found = nullptr;
  for (Scope* scope = this; scope != nullptr; scope = scope->has_interface() ? nullptr : scope->parent) {
    std::size_t seen = 0;
    for (VisibleVariable& candidate : scope->variables_) {
      if (fits(candidate) && context.dice.one_in(++seen)) {
        found = &candidate;
      }
    }
    if (seen > 0 && !context.dice.one_in(scope == this ? 2 : 4)) {
      break;
    }
  }
  return found;
}

VisibleVariable* Scope::find_variable(Type type, Use use, std::size_t size) {
  return find_where([&](const VisibleVariable& candidate) {
    return (type == Type::Any || candidate.type == type) && (use == Use::Read || candidate.writable) &&
           (size == 0 || candidate.size == size);
  });
}

VisibleVariable* Scope::find_array() {
  return find_where([](const VisibleVariable& candidate) { return is_array(candidate.type); });
}

VisibleVariable& Scope::declare(Declaration declaration) {
  variables_.push_back(visible(declaration));
  const auto rank = [](Access access) { return access == Access::Local ? 3 : static_cast<int>(access); };
  const auto later = [&](const Declaration& other) { return rank(other.access) > rank(declaration.access); };
  const auto position = std::ranges::find_if(node.variables, later);
  node.variables.insert(position, std::move(declaration));
  return variables_.back();
}

Expr Scope::declare_private(Type type, std::optional<Value> initial, std::size_t size) {
  node.variables.push_back({.name = context.fresh_name(initial ? "own" : "unset"),
                            .type = type,
                            .max_size = is_array(type) ? std::optional(size) : std::nullopt,
                            .initial = initial ? std::optional(literal(*std::move(initial))) : std::nullopt});
  return variable(node.variables.back().name, type);
}

std::optional<Expr> Scope::unknown(Type type) {
  if (type != Type::String && context.wants(RareForm::BeyondSchema, 3)) {
    return unknown_literal(type);
  }
  return context.allows(Op::Variable) ? std::optional(declare_private(type, std::nullopt)) : std::nullopt;
}

std::optional<std::string> Scope::find_mutex() {
  std::vector<std::string_view> held;
  std::vector<std::string_view> free;
  const auto offer = [&](const std::vector<std::string>& names) {
    free.insert(free.end(), names.begin(), names.end());
  };
  for (const Scope* scope = this; scope != nullptr; scope = scope->parent) {
    held.insert(held.end(), scope->node.used_mutexes.begin(), scope->node.used_mutexes.end());
    if (scope != this) {
      offer(scope->node.mutexes);
    }
  }
  offer(plan.mutexes);
  std::erase_if(free, [&](std::string_view name) { return std::ranges::count(held, name) > 0; });
  if (free.empty()) {
    return std::nullopt;
  }
  return std::string(context.dice.one_in(2) ? free.front() : context.dice.pick(free));
}

std::span<const Node> Scope::siblings() const {
  return parent != nullptr ? listed_children(parent->node) : std::span<const Node>();
}

std::optional<Neighbour> Scope::child() {
  if (const auto* call = std::get_if<LibraryCallBody>(&node.body); call != nullptr && !call->library.empty()) {
    return Neighbour{Direction::Child, call->library, NodeType::NodeList};
  }
  const std::span<const Node> children = listed_children(node);
  return children.empty() ? std::nullopt : std::optional(as_neighbour(Direction::Child, context.dice.pick(children)));
}

std::optional<Neighbour> Scope::earlier_sibling() {
  const std::span<const Node> all = siblings();
  const auto found = std::ranges::find_if(all, [&](const Node& sibling) { return &sibling == &node; });
  const auto count = static_cast<std::size_t>(found - all.begin());
  if (count == 0) {
    return std::nullopt;
  }
  return as_neighbour(Direction::Sibling, all[context.dice.one_in(2) ? count - 1 : context.dice.below(count)]);
}

Neighbour Scope::any_neighbour() {
  if (const std::optional<Neighbour> below = child(); below && !context.dice.one_in(3)) {
    return *below;
  }
  if (parent == nullptr || context.dice.one_in(6)) {
    return self();
  }
  const std::span<const Node> all = siblings();
  const Node& sibling = context.dice.pick(all);
  if (&sibling != &node) {
    return as_neighbour(Direction::Sibling, sibling);
  }
  return context.dice.one_in(3) ? as_neighbour(Direction::Parent, parent->node) : self();
}

Expr Scope::about(Op op, const Neighbour& neighbour) {
  return about_node(op, context.dice.one_in(3) ? Direction::ById : neighbour.direction, neighbour.id);
}

/// A node must differ from its parent, siblings and children only. With three families of ids in turn, a bare id also
/// tells each of those from the others.
std::string Scope::child_id(std::string_view prefix, std::size_t position) {
  constexpr std::array families{"Upper", "Middle", "Lower"};
  if (context.has(RareForm::RepeatedIds)) {
    std::string id = families[depth % families.size()] + std::to_string(position);
    if (std::ranges::count(listed_children(node), id, &Node::id) == 0) {
      return id;
    }
  }
  return context.fresh_name(prefix);
}

}  // namespace plexdiff
