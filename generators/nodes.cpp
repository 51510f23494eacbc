#include "generators/nodes.hpp"

#include <algorithm>

#include "generators/actions.hpp"
#include "generators/conditions.hpp"
#include "generators/expressions.hpp"
#include "generators/focused_lists.hpp"
#include "generators/patterns.hpp"
#include "generators/values.hpp"

namespace plexdiff {
namespace {

/// A larger plan is a row of sections of at most this size.
constexpr std::size_t section_nodes = 24;
constexpr std::size_t focused_nodes = 14;
constexpr std::size_t deepest_calls = 3;
constexpr std::size_t deepest_loops = 2;
constexpr std::array id_prefixes{"Empty", "Set", "Do", "Tell", "List", "Call"};

NodeType random_type(GeneratorContext& context, std::size_t nodes, std::size_t calls) {
  const bool can_call = nodes > 1 && nodes <= section_nodes && calls < deepest_calls;
  const double call = can_call ? context.rate(Construct::LibraryCalls) : 0;
  const double list = !context.allows(Feature::Lists) ? 0 : nodes > 1 ? 1 - call : 0.01;
  switch (context.dice.weighted({nodes > 1 ? 0.0 : 1.0, list, nodes == 2 ? 2 * call : call})) {
    case 1:
      return NodeType::NodeList;
    case 2:
      return NodeType::LibraryNodeCall;
    default:
      return random_leaf_type(context);
  }
}

Declaration random_declaration(GeneratorContext& context, Access access, std::string_view prefix) {
  Declaration declaration{.name = context.fresh_name(prefix), .type = context.scalar_type(), .access = access};
  std::size_t given = 0;
  if (context.wants(Construct::Arrays)) {
    declaration.type = array_of(declaration.type);
    declaration.max_size = context.dice.one_of<std::size_t>({outside_array_size, outside_array_size, 1, 2, 4});
    given = context.dice.one_in(2) ? *declaration.max_size : context.dice.between(1, *declaration.max_size);
  }
  if (!context.wants(Construct::Unknowns)) {
    const bool promotes = declaration.type == Type::Real && context.wants(RareForm::PromotedInitializers, 2);
    declaration.initial = literal(tame_value(context, promotes ? Type::Integer : declaration.type, given));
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
  for (std::size_t count = at.context.dice.between(1, 3); count > 0; --count) {
    const VisibleVariable* outer = at.parent->find_variable(Type::Any, Use::Read);
    if (outer != nullptr && !declares(at.node, outer->name)) {
      at.declare(redeclared(*outer, outer->writable && at.context.dice.one_in(2) ? Access::InOut : Access::In));
    }
  }
}

/// A variable hides only one of the same type and size, so that a use of either is valid.
void add_variable(Scope& at) {
  GeneratorContext& context = at.context;
  Declaration declaration = random_declaration(context, Access::Local, "v");
  const bool hides = context.wants(RareForm::Shadowing, 3);
  const bool copies = context.allows(Feature::ComputedInitializers) && context.wants(RareForm::ComputedInitializers, 3);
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
  GeneratorContext& context = at.context;
  if (at.parent != nullptr && context.wants(Construct::Interfaces)) {
    add_interface(at);
  }
  const std::size_t most = nodes > 5 ? 3 : nodes > 1 ? 2 : 0;
  std::size_t count = nodes > 1 ? context.dice.between(most / 3, most) : context.dice.one_in(10) ? 1 : 0;
  for (; count > 0 && context.allows(Op::Variable); --count) {
    add_variable(at);
  }
  if (at.node.type() == NodeType::NodeList && nodes > 2 && context.wants(Construct::Mutexes)) {
    at.node.mutexes.push_back(context.fresh_name("lock"));
  }
}

void add_mutex_uses(Scope& at) {
  GeneratorContext& context = at.context;
  const bool near = at.parent != nullptr && !at.parent->node.mutexes.empty();
  const double chance = near ? 0.7 : context.rate(Construct::Mutexes);
  for (int uses = 0; uses < 2 && context.dice.chance(uses == 0 ? chance : 0.3); ++uses) {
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

void fill_children(Scope& at, const std::vector<std::size_t>& sizes, const std::vector<bool>& repeats) {
  std::vector<Node>& children = std::get<ListBody>(at.node.body).children;
  children.reserve(sizes.size());
  for (const std::size_t size : sizes) {
    children.push_back(blank_child(at, size));
  }
  for (std::size_t i = 0; i < sizes.size(); ++i) {
    Scope child(at, children[i]);
    child.loops += repeats[i] ? 1U : 0U;
    fill_node(child, sizes[i]);
  }
}

void fill_sections(Scope& at, std::size_t nodes) {
  constexpr std::size_t widest = 20;
  const std::size_t parts = std::min(widest, 2 + nodes / at.context.dice.between(8, 18));
  fill_children(at, random_partition(at.context.dice, nodes, parts, true), std::vector<bool>(parts));
}

/// Counters and observers are paid for out of the list's nodes.
void fill_section(Scope& at, std::size_t nodes) {
  GeneratorContext& context = at.context;
  const std::size_t parts = context.dice.between(nodes > 3 ? 2 : 1, std::min<std::size_t>(nodes, 5));
  const auto afford = [&](bool wanted) {
    const bool granted = wanted && nodes > parts;
    nodes -= granted ? 1 : 0;
    return granted;
  };
  std::vector<bool> repeats(parts);
  std::vector<bool> observed(parts);
  for (std::size_t i = 0; i < parts; ++i) {
    repeats[i] = afford(at.loops < deepest_loops && context.wants(Construct::Repeat));
    observed[i] = afford(context.dice.chance(context.rate(Construct::Observers) * (repeats[i] ? 2 : 1)));
  }
  fill_children(at, random_partition(context.dice, nodes, parts, false), repeats);
  for (std::size_t i = 0; i < parts; ++i) {
    if (repeats[i]) {
      add_counted_loop(at, i);
    }
    if (observed[i]) {
      add_observer(at, i);
    }
  }
}

Plan blank_plan(GeneratorContext& context, std::string_view prefix, std::size_t nodes, std::size_t calls) {
  Plan plan{.root = {.id = context.fresh_name(prefix)}};
  plan.root.body = blank_body(random_type(context, nodes, calls));
  return plan;
}

const Plan& library_for(Scope& caller, std::size_t nodes) {
  GeneratorContext& context = caller.context;
  if (!context.libraries.empty() && context.dice.one_in(2)) {
    const GeneratorContext::Library& known = context.dice.pick(context.libraries);
    if (known.nodes <= nodes + 2) {
      return known.plan;
    }
  }
  Plan plan = blank_plan(context, "Library", nodes, caller.calls + 1);
  if (!caller.plan.lookups.empty()) {
    plan.lookups.push_back(caller.plan.lookups.back());
  }
  Scope at(context, plan);
  at.loops = caller.loops;
  at.calls = caller.calls + 1;
  for (std::size_t count = context.allows(Feature::Interfaces) ? context.dice.below(4) : 0; count > 0; --count) {
    at.declare(random_declaration(context, context.dice.one_of({Access::In, Access::InOut}), "given"));
  }
  fill_node(at, nodes);
  return context.libraries.emplace_back(GeneratorContext::Library{std::move(plan), nodes}).plan;
}

Expr random_alias(Scope& at, const Declaration& parameter) {
  const std::size_t size = parameter.max_size.value_or(0);
  if (parameter.access == Access::In) {
    const Type type =
        parameter.type == Type::Real && at.context.has(RareForm::PromotedAliases) ? Type::Integer : parameter.type;
    // In XML this is an element without content, which a parser may take for a missing value.
    if (type == Type::String && at.context.dice.one_in(8)) {
      return literal(Value{std::string()});
    }
    Expr alias = is_array(type) ? random_array(at, type, size) : random_expression(at, type, at.context.dice.below(3));
    if (is_lookup(alias.op) && alias.operands[0].op != Op::Literal && !at.context.has(RareForm::UntypedAliases)) {
      return plain_lookup(at, type, Reading::Now);
    }
    if (alias.op == Op::Timepoint && !at.context.has(RareForm::BareTimepoints)) {
      return literal(tame_value(at.context, type));
    }
    const bool plain = type != Type::Integer || !is_rounded(alias) || at.context.has(RareForm::RoundedArguments);
    return plain ? std::move(alias) : random_expression(at, type, 0);
  }
  if (const VisibleVariable* found = at.find_variable(parameter.type, Use::Write, size)) {
    return found->use();
  }
  return at.declare_private(parameter.type, tame_value(at.context, parameter.type, size), size);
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
    if (!parameter.initial || (odd ? !at.context.has(RareForm::InOutArrayDefaults) : !at.context.dice.one_in(4))) {
      call.aliases.push_back({parameter.name, random_alias(at, parameter)});
    }
  }
  if (std::ranges::count(at.plan.libraries, root.id, &LibraryDeclaration::name) == 0) {
    at.plan.libraries.push_back(std::move(declaration));
  }
  at.node.body = std::move(call);
}

void add_annotations(Scope& at) {
  GeneratorContext& context = at.context;
  if (context.wants(RareForm::Annotations, 8)) {
    at.node.comment = "a comment";
  }
  if (context.allows(Op::Literal) && context.wants(RareForm::Annotations, 8)) {
    at.node.annotations.push_back(
        {context.dice.one_of({"Assume", "Desire", "Expect"}), random_expression(at, Type::Boolean, 1)});
  }
}

}  // namespace

Node blank_child(Scope& list, std::size_t nodes) {
  const NodeType type = random_type(list.context, nodes, list.calls);
  return {.id = list.child_id(id_prefixes[index_of(type)], listed_children(list.node).size()),
          .body = blank_body(type)};
}

void fill_node(Scope& at, std::size_t nodes) {
  GeneratorContext& context = at.context;
  const bool small = nodes <= section_nodes;
  const bool repeats = small && at.loops < deepest_loops && context.dice.chance(context.rate(Construct::Repeat) / 2);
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
    fill_sections(at, nodes - 1);
  } else if (nodes <= focused_nodes && can_focus(context, nodes - 1) && context.wants(Construct::FocusedLists)) {
    context.wants(Construct::Resources) ? fill_around_resources(at, nodes - 1) : fill_around_variable(at, nodes - 1);
  } else if (nodes > 1) {
    fill_section(at, nodes - 1);
  }
  add_conditions(at, nodes);
  if (repeats) {
    add_own_loop(at);
  }
  const std::size_t children = listed_children(at.node).size();
  if (small && children > 0 && context.dice.chance(2 * context.rate(Construct::Interruptions))) {
    add_interruption(at, context.dice.below(children));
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

Plan random_plan(GeneratorContext& context, std::size_t nodes, bool sent) {
  Plan plan = blank_plan(context, sent ? "Sent" : "Root", nodes, 0);
  if ((!sent || context.has(RareForm::SentGlobalMutexes)) && context.wants(Construct::Mutexes)) {
    plan.mutexes.push_back(context.fresh_name("lock"));
  }
  Scope at(context, plan);
  fill_node(at, nodes);
  return plan;
}

}  // namespace plexdiff
