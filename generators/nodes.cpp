#include "generators/nodes.hpp"

#include <algorithm>

#include "generators/actions.hpp"
#include "generators/conditions.hpp"
#include "generators/expressions.hpp"
#include "generators/motifs.hpp"
#include "generators/studies.hpp"
#include "generators/values.hpp"

namespace plexdiff {
namespace {

/// A larger plan is a row of scenes of at most this size, each with a mix of constructs of its own.
constexpr std::size_t scene_nodes = 24;
constexpr std::size_t study_nodes = 14;
constexpr std::size_t deepest_calls = 3;
constexpr std::size_t deepest_loops = 2;
constexpr std::array id_prefixes{"Empty", "Set", "Do", "Tell", "List", "Call"};

NodeType random_type(Workshop& shop, std::size_t nodes, std::size_t calls) {
  const bool can_call = nodes > 1 && nodes <= scene_nodes && calls < deepest_calls;
  const double call = can_call ? shop.rate(Construct::LibraryCalls) : 0;
  const double list = !shop.allows(Feature::Lists) ? 0 : nodes > 1 ? 1 - call : 0.01;
  switch (shop.dice.weighted({nodes > 1 ? 0.0 : 1.0, list, nodes == 2 ? 2 * call : call})) {
    case 1:
      return NodeType::NodeList;
    case 2:
      return NodeType::LibraryNodeCall;
    default:
      return random_leaf_type(shop);
  }
}

Declaration random_declaration(Workshop& shop, Access access, std::string_view prefix) {
  Declaration declaration{.name = shop.fresh_name(prefix), .type = shop.scalar_type(), .access = access};
  std::size_t given = 0;
  if (shop.wants(Construct::Arrays)) {
    declaration.type = array_of(declaration.type);
    declaration.max_size = shop.dice.one_of<std::size_t>({outside_array_size, outside_array_size, 1, 2, 4});
    given = shop.dice.one_in(2) ? *declaration.max_size : shop.dice.between(1, *declaration.max_size);
  }
  if (!shop.wants(Construct::Unknowns)) {
    const bool promotes = declaration.type == Type::Real && shop.wants(Oddity::PromotedInitializers, 2);
    declaration.initial = literal(tame_value(shop, promotes ? Type::Integer : declaration.type, given));
  }
  return declaration;
}

bool declares(const Node& node, const std::string& name) {
  return std::ranges::count(node.variables, name, &Declaration::name) > 0;
}

Declaration redeclared(const VisibleVariable& outer, Access access) {
  return {outer.name, outer.type, access, is_array(outer.type) ? std::optional(outer.size) : std::nullopt};
}

void add_interface(Scope& at) {
  for (std::size_t count = at.shop.dice.between(1, 3); count > 0; --count) {
    const VisibleVariable* outer = at.parent->find_variable(Type::Any, Use::Read);
    if (outer != nullptr && !declares(at.node, outer->name)) {
      at.declare(redeclared(*outer, outer->writable && at.shop.dice.one_in(2) ? Access::InOut : Access::In));
    }
  }
}

/// A variable hides only one of the same type and size, so that a use of either is valid.
void add_variable(Scope& at) {
  Workshop& shop = at.shop;
  Declaration declaration = random_declaration(shop, Access::Local, "v");
  const bool hides = shop.wants(Oddity::Shadowing, 3);
  const bool copies = shop.allows(Feature::ComputedInitializers) && shop.wants(Oddity::ComputedInitializers, 3);
  if (at.parent != nullptr && !at.has_interface() && (hides || copies)) {
    const VisibleVariable* outer =
        at.parent->find_variable(declaration.type, hides ? Use::Write : Use::Read, declaration.max_size.value_or(0));
    const auto is_copied = [&](const Declaration& other) {
      return other.initial && other.initial->name == outer->name;
    };
    if (outer != nullptr && !declares(at.node, outer->name)) {
      if (!hides) {
        declaration.initial = outer->use();
      } else if (std::ranges::none_of(at.node.variables, is_copied)) {
        declaration.name = outer->name;
      }
    }
  }
  at.declare(std::move(declaration));
}

void add_declarations(Scope& at, std::size_t nodes) {
  Workshop& shop = at.shop;
  if (at.parent != nullptr && shop.wants(Construct::Interfaces)) {
    add_interface(at);
  }
  const std::size_t most = nodes > 5 ? 3 : nodes > 1 ? 2 : 0;
  std::size_t count = nodes > 1 ? shop.dice.between(most / 3, most) : shop.dice.one_in(10) ? 1 : 0;
  for (; count > 0 && shop.allows(Op::Variable); --count) {
    add_variable(at);
  }
  if (at.node.type() == NodeType::NodeList && nodes > 2 && shop.wants(Construct::Mutexes)) {
    at.node.mutexes.push_back(shop.fresh_name("lock"));
  }
}

void add_mutex_uses(Scope& at) {
  Workshop& shop = at.shop;
  const bool near = at.parent != nullptr && !at.parent->node.mutexes.empty();
  const double chance = near ? 0.7 : shop.rate(Construct::Mutexes);
  for (int uses = 0; uses < 2 && shop.dice.chance(uses == 0 ? chance : 0.3); ++uses) {
    if (std::optional<std::string> mutex = at.find_mutex()) {
      at.node.used_mutexes.push_back(*std::move(mutex));
      add_priority(at);
    }
  }
}

/// The sizes of the children of a list, which add up to `nodes`.
std::vector<std::size_t> random_partition(Dice& dice, std::size_t nodes, std::size_t parts, bool even) {
  std::vector<std::size_t> sizes(parts, 1);
  std::size_t left = nodes - parts;
  while (left > 0) {
    const std::size_t share = dice.between(1, even ? std::min(left, 1 + nodes / parts / 4) : left);
    dice.pick(sizes) += share;
    left -= share;
  }
  return sizes;
}

void fill_children(Scope& at, const std::vector<std::size_t>& sizes, const std::vector<bool>& repeats, bool scenes) {
  std::vector<Node>& children = std::get<ListBody>(at.node.body).children;
  children.reserve(sizes.size());
  for (const std::size_t size : sizes) {
    children.push_back(blank_child(at, size));
  }
  for (std::size_t i = 0; i < sizes.size(); ++i) {
    if (scenes) {
      at.shop.remix();
    }
    Scope child(at, children[i]);
    child.loops += repeats[i] ? 1U : 0U;
    fill_node(child, sizes[i]);
  }
}

void fill_row_of_scenes(Scope& at, std::size_t nodes) {
  constexpr std::size_t widest = 20;
  const std::size_t parts = std::min(widest, 2 + nodes / at.shop.dice.between(8, 18));
  fill_children(at, random_partition(at.shop.dice, nodes, parts, true), std::vector<bool>(parts), true);
}

/// Counters and observers are paid for out of the list's nodes.
void fill_scene(Scope& at, std::size_t nodes) {
  Workshop& shop = at.shop;
  const std::size_t parts = shop.dice.between(nodes > 3 ? 2 : 1, std::min<std::size_t>(nodes, 5));
  const auto afford = [&](bool wanted) {
    const bool granted = wanted && nodes > parts;
    nodes -= granted ? 1 : 0;
    return granted;
  };
  std::vector<bool> repeats(parts);
  std::vector<bool> observed(parts);
  for (std::size_t i = 0; i < parts; ++i) {
    repeats[i] = afford(at.loops < deepest_loops && shop.wants(Construct::Repeat));
    observed[i] = afford(shop.dice.chance(shop.rate(Construct::Observers) * (repeats[i] ? 2 : 1)));
  }
  fill_children(at, random_partition(shop.dice, nodes, parts, false), repeats, false);
  for (std::size_t i = 0; i < parts; ++i) {
    if (repeats[i]) {
      add_counted_loop(at, i);
    }
    if (observed[i]) {
      add_observer(at, i);
    }
  }
}

Plan blank_plan(Workshop& shop, std::string_view prefix, std::size_t nodes, std::size_t calls) {
  Plan plan{.root = {.id = shop.fresh_name(prefix)}};
  plan.root.body = blank_body(random_type(shop, nodes, calls));
  return plan;
}

const Plan& library_for(Scope& caller, std::size_t nodes) {
  Workshop& shop = caller.shop;
  if (!shop.libraries.empty() && shop.dice.one_in(2)) {
    const Workshop::Library& known = shop.dice.pick(shop.libraries);
    if (known.nodes <= nodes + 2) {
      return known.plan;
    }
  }
  Plan plan = blank_plan(shop, "Library", nodes, caller.calls + 1);
  if (!caller.plan.lookups.empty()) {
    plan.lookups.push_back(caller.plan.lookups.back());
  }
  Scope at(shop, plan);
  at.loops = caller.loops;
  at.calls = caller.calls + 1;
  for (std::size_t count = shop.allows(Feature::Interfaces) ? shop.dice.below(4) : 0; count > 0; --count) {
    at.declare(random_declaration(shop, shop.dice.one_of({Access::In, Access::InOut}), "given"));
  }
  fill_node(at, nodes);
  return shop.libraries.emplace_back(Workshop::Library{std::move(plan), nodes}).plan;
}

Expr random_alias(Scope& at, const Declaration& parameter) {
  const std::size_t size = parameter.max_size.value_or(0);
  if (parameter.access == Access::In) {
    const Type type =
        parameter.type == Type::Real && at.shop.has(Oddity::PromotedAliases) ? Type::Integer : parameter.type;
    Expr alias = is_array(type) ? random_array(at, type, size) : random_expression(at, type, at.shop.dice.below(3));
    if (is_lookup(alias.op) && alias.operands[0].op != Op::Literal && !at.shop.has(Oddity::UntypedAliases)) {
      return plain_lookup(at, type, Reading::Now);
    }
    if (alias.op == Op::Timepoint && !at.shop.has(Oddity::BareTimepoints)) {
      return literal(tame_value(at.shop, type));
    }
    const bool plain = type != Type::Integer || !is_rounded(alias) || at.shop.has(Oddity::RoundedArguments);
    return plain ? std::move(alias) : random_expression(at, type, 0);
  }
  if (const VisibleVariable* found = at.find_variable(parameter.type, Use::Write, size)) {
    return found->use();
  }
  return at.declare_private(parameter.type, tame_value(at.shop, parameter.type, size), size);
}

void fill_call(Scope& at, std::size_t nodes) {
  const Node& root = library_for(at, nodes).root;
  LibraryCallBody call{root.id, {}};
  LibraryDeclaration declaration{root.id};
  for (const Declaration& parameter : root.variables) {
    if (parameter.access == Access::Local) {
      continue;
    }
    declaration.interface.push_back({parameter.name, parameter.type, parameter.access, parameter.max_size});
    const bool odd = parameter.access == Access::InOut && is_array(parameter.type);
    if (!parameter.initial || (odd ? !at.shop.has(Oddity::InOutArrayDefaults) : !at.shop.dice.one_in(4))) {
      call.aliases.push_back({parameter.name, random_alias(at, parameter)});
    }
  }
  if (std::ranges::count(at.plan.libraries, root.id, &LibraryDeclaration::name) == 0) {
    at.plan.libraries.push_back(std::move(declaration));
  }
  at.node.body = std::move(call);
}

void add_annotations(Scope& at) {
  Workshop& shop = at.shop;
  if (shop.wants(Oddity::Annotations, 8)) {
    at.node.comment = "a comment";
  }
  if (shop.allows(Op::Literal) && shop.wants(Oddity::Annotations, 8)) {
    at.node.annotations.push_back(
        {shop.dice.one_of({"Assume", "Desire", "Expect"}), random_expression(at, Type::Boolean, 1)});
  }
}

}  // namespace

Node blank_child(Scope& list, std::size_t nodes) {
  const NodeType type = random_type(list.shop, nodes, list.calls);
  return {.id = list.child_id(id_prefixes[index_of(type)], listed_children(list.node).size()),
          .body = blank_body(type)};
}

void fill_node(Scope& at, std::size_t nodes) {
  Workshop& shop = at.shop;
  const bool small = nodes <= scene_nodes;
  const bool repeats = small && at.loops < deepest_loops && shop.dice.chance(shop.rate(Construct::Repeat) / 2);
  at.loops += repeats ? 1 : 0;
  add_declarations(at, nodes);
  if (small) {
    add_mutex_uses(at);
  }
  if (at.node.type() == NodeType::LibraryNodeCall) {
    fill_call(at, nodes - 1);
  } else if (at.node.type() != NodeType::NodeList) {
    fill_action(at);
  } else if (!small) {
    fill_row_of_scenes(at, nodes - 1);
  } else if (nodes <= study_nodes && can_study(shop, nodes - 1) && shop.wants(Construct::Studies)) {
    shop.wants(Construct::Resources) ? fill_resource_study(at, nodes - 1) : fill_variable_study(at, nodes - 1);
  } else if (nodes > 1) {
    fill_scene(at, nodes - 1);
  }
  add_conditions(at, nodes);
  if (repeats) {
    add_own_loop(at);
  }
  const std::size_t children = listed_children(at.node).size();
  if (small && children > 0 && shop.dice.chance(2 * shop.rate(Construct::Ambushes))) {
    add_ambush(at, shop.dice.below(children));
  }
  add_annotations(at);
}

void redraw_aliases(Scope& at) {
  auto& call = std::get<LibraryCallBody>(at.node.body);
  const auto library = std::ranges::find(at.plan.libraries, call.library, &LibraryDeclaration::name);
  if (library == at.plan.libraries.end()) {
    return;
  }
  call.aliases.clear();
  for (const Declaration& parameter : library->interface) {
    call.aliases.push_back({parameter.name, random_alias(at, parameter)});
  }
}

Plan random_plan(Workshop& shop, std::size_t nodes, bool sent) {
  Plan plan = blank_plan(shop, sent ? "Sent" : "Root", nodes, 0);
  if ((!sent || shop.has(Oddity::SentGlobalMutexes)) && shop.wants(Construct::Mutexes)) {
    plan.mutexes.push_back(shop.fresh_name("lock"));
  }
  Scope at(shop, plan);
  fill_node(at, nodes);
  return plan;
}

}  // namespace plexdiff
