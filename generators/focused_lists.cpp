#include "generators/focused_lists.hpp"

#include "generators/actions.hpp"
#include "generators/conditions.hpp"
#include "generators/patterns.hpp"
#include "generators/readings.hpp"
#include "generators/values.hpp"

namespace plexdiff {
namespace {

/// The most iterations of such a list.
constexpr std::size_t most_rounds = 3;

class VariableList {
 public:
  /// `round` counts the iterations of the list, if it repeats.
  VariableList(Scope& list, std::optional<Expr> round) : list_(list), context_(list.context), round_(std::move(round)) {
    Dice& dice = context_.dice;
    Declaration declaration{.name = context_.fresh_name("v"), .type = context_.scalar_type()};
    if (context_.allows(Op::ArrayElement) && dice.chance(2.5 * context_.rate(Construct::Arrays))) {
      declaration.type = array_of(declaration.type);
      declaration.max_size = dice.one_of<std::size_t>({1, 2, 2, outside_array_size});
    }
    subject_ = {declaration.name, declaration.type, declaration.max_size.value_or(0)};
    first_ = any_value(subject_.type);
    if (!context_.wants(Construct::Unknowns)) {
      declaration.initial = literal(first_);
    }
    list_.node.variables.push_back(std::move(declaration));
    looks_up_ = dice.chance(context_.rate(Construct::Lookups));
  }

  void fill(std::size_t nodes) {
    const std::size_t watchers = context_.dice.between(1, std::max<std::size_t>(1, nodes / 3));
    for (std::size_t left = nodes - watchers; left > 0; --left) {
      const double user = left > 1 ? (round_ ? 0.5 : 0.15) : 0;
      switch (context_.dice.weighted({1, context_.rate(Construct::Results) / 2, previous_ ? 0.2 : 0.6, user})) {
        case 0:
          add_write();
          break;
        case 1:
          add_result();
          break;
        case 2:
          add_copy();
          break;
        default:
          add_user();
          --left;
      }
    }
    if (round_) {
      Scope at = next_step("Count", NodeType::Assignment);
      at.node.body = AssignmentBody{*round_, binary(Op::Add, *round_, literal(Value{Integer{1}}))};
    }
    for (std::size_t i = 0; i < watchers; ++i) {
      context_.dice.one_in(2) ? add_follower() : add_toggle();
    }
  }

 private:
  /// An array is often shorter than the variable, which leaves its last elements Unknown.
  Value any_value(Type type) {
    const bool whole = !is_array(type) || !context_.dice.one_in(3);
    return tame_value(context_, type, whole ? subject_.size : context_.dice.between(1, subject_.size));
  }

  /// A child that starts when the one before has finished, and at times only when the script says so too.
  Scope next_step(std::string_view prefix, NodeType type) {
    Scope at(list_, append_child(list_, prefix, type));
    std::optional<Expr>& start = at.node.conditions[Condition::Start];
    if (previous_) {
      start = is_in_state(at, *previous_, NodeState::Finished);
    }
    if (looks_up_ && context_.dice.one_in(2)) {
      start = both(context_, plain_lookup(at, Type::Boolean, Reading::Watch), std::move(start));
    }
    previous_ = Neighbour{Direction::Sibling, at.node.id, type};
    return at;
  }

  TypedExpr any_target() {
    if (!is_array(subject_.type) || context_.dice.one_in(2)) {
      return {subject_.use(), subject_.type};
    }
    const auto index = static_cast<Integer>(context_.dice.below(subject_.size));
    return {binary(Op::ArrayElement, subject_.use(), literal(Value{index})), element_of(subject_.type)};
  }

  void add_write() {
    Dice& dice = context_.dice;
    Scope at = next_step("Set", NodeType::Assignment);
    const TypedExpr target = any_target();
    const bool whole = target.type == subject_.type;
    Expr value = literal(whole && dice.one_in(4) ? first_ : any_value(target.type));
    std::optional<Expr> written = equality(context_, true, target, value);
    if (context_.wants(Construct::Unknowns)) {
      // An array variable is never Unknown at first, but a state that the script has not set is.
      const bool from_outside = is_array(target.type) && subject_.size == outside_array_size && looks_up_;
      value = from_outside ? plain_lookup(at, target.type, Reading::Now)
                           : at.declare_private(target.type, std::nullopt, subject_.size);
      written =
          negated(context_, unary(is_array(target.type) && context_.allows(Op::AnyKnown) ? Op::AnyKnown : Op::IsKnown,
                                  target.expression));
    }
    at.node.body = AssignmentBody{target.expression, std::move(value)};
    // The write itself makes the node fail, and is taken back a macro step later.
    const Condition condition = dice.one_of({Condition::Exit, Condition::Invariant});
    if (written && context_.allows(condition) && dice.chance(2 * context_.rate(Construct::Interruptions))) {
      Expr trap = both(context_, *is_in_state(at, at.self(), NodeState::Executing), std::move(written));
      at.node.conditions[condition] =
          condition == Condition::Exit ? std::move(trap) : negated(context_, std::move(trap));
    }
  }

  void add_result() {
    Scope at = next_step("Do", NodeType::Command);
    const TypedExpr target = any_target();
    const Prototype command{
        .name = context_.fresh_name("act"),
        .result = Parameter{target.type, is_array(target.type) ? std::optional(subject_.size) : std::nullopt}};
    at.node.body = CommandBody{.name = literal(Value{command.name}), .result = target.expression};
    at.plan.commands.push_back(command);
  }

  void add_copy() {
    Scope at = next_step("Copy", NodeType::Assignment);
    at.node.body = AssignmentBody{at.declare_private(subject_.type, std::nullopt, subject_.size), subject_.use()};
  }

  /// Makes conditions read the variable without changing their values. An executive that fails to put one of them out
  /// of use keeps the variable from being initialized again.
  void mention_in_conditions(Scope& at) {
    for (const Condition condition : all_values<Condition>()) {
      std::optional<Expr>& slot = at.node.conditions[condition];
      const bool keeps_default = condition == Condition::End && !slot && at.node.type() == NodeType::NodeList;
      if (keeps_default || !context_.allows(condition) || context_.dice.one_in(2)) {
        continue;
      }
      const Expr known = unary(Op::IsKnown, random_reading(at, subject_).expression);
      const bool stops = condition == Condition::Exit || condition == Condition::Skip || condition == Condition::Repeat;
      slot = stops ? either(context_, both(context_, known, negated(context_, known)), std::move(slot))
                   : both(context_, either(context_, known, negated(context_, known)), std::move(slot));
    }
  }

  /// One of some literals, and another in each round.
  Expr by_round(Scope& at, Type type, const std::function<Value()>& make) {
    Array values{type, {}};
    while (values.items.size() < most_rounds) {
      values.items.push_back(make());
    }
    return binary(Op::ArrayElement, at.declare_private(array_of(type), Value{std::move(values)}, most_rounds), *round_);
  }

  /// An executive may work out once what it takes for a constant.
  void vary_by_round(Scope& at, CommandBody& command) {
    Dice& dice = context_.dice;
    if (context_.rate(Construct::ComputedNames) > 0 && dice.one_in(2)) {
      command.name = by_round(at, Type::String, [&] { return Value{context_.fresh_name("act")}; });
    }
    if (command.resources.empty() && context_.rate(Construct::Resources) > 0 && dice.one_in(2)) {
      add_resource_uses(at, command, context_.fresh_name("pool"));
    }
    for (ResourceUse& use : command.resources) {
      switch (dice.below(3)) {
        case 0:
          use.name = by_round(at, Type::String, [&] { return dice.one_in(2) ? Value{"power"} : Value{subject_.name}; });
          use.release = literal(Value{false});
          break;
        case 1:
          use.amount = by_round(at, Type::Integer, [&] { return Value{dice.one_of<Integer>({1, 2})}; });
          break;
        default:
          use.release = by_round(at, Type::Boolean, [&] { return Value{dice.one_in(2)}; });
      }
    }
  }

  /// A leaf that reports the variable, in a list of its own that may cut it short in any state.
  void add_user() {
    Scope around = next_step("List", NodeType::NodeList);
    {
      Scope at(around, append_child(around, "Use", random_leaf_type(context_)));
      // A script cannot answer a command whose argument is Unknown, and the list would stall there.
      TypedExpr reading = random_reading(at, subject_);
      if (at.node.type() == NodeType::Command) {
        reading = {unary(Op::IsKnown, std::move(reading.expression)), Type::Boolean};
      } else if (looks_up_) {
        reading = lookup_through(at, std::move(reading), context_.dice.one_of({Reading::Now, Reading::Watch}));
      }
      fill_report(at, {std::move(reading)});
      if (auto* command = std::get_if<CommandBody>(&at.node.body);
          command && round_ && context_.allows(Op::ArrayElement)) {
        vary_by_round(at, *command);
      }
    }
    if (context_.dice.chance(3 * context_.rate(Construct::Interruptions))) {
      add_interruption(around, 0);
    }
    Scope at(around, std::get<ListBody>(around.node.body).children[0]);
    mention_in_conditions(at);
    mention_in_conditions(around);
  }

  TypedExpr watched(Scope& at) {
    TypedExpr reading = random_reading(at, subject_);
    return looks_up_ && !context_.dice.one_in(4) ? lookup_through(at, std::move(reading), Reading::Watch)
                                                 : std::move(reading);
  }

  void repeat_until(Node& node, const Expr& over) {
    node.conditions[Condition::Skip] = over;
    node.conditions[Condition::Repeat] = negated(context_, over);
  }

  /// Copies each new value that it is woken for.
  void add_follower() {
    Scope at(list_, append_child(list_, "Follow", NodeType::Assignment));
    const bool whole = is_array(subject_.type) && context_.dice.one_in(3);
    TypedExpr now = whole ? TypedExpr{subject_.use(), subject_.type} : watched(at);
    const Expr seen = list_.declare_private(now.type, tame_value(context_, now.type, subject_.size), subject_.size);
    std::optional<Expr> changed = equality(context_, false, now, seen);
    if (now.expression.op == Op::LookupTolerance) {
      now.expression.op = context_.allows(Op::LookupNow) ? Op::LookupNow : Op::LookupOnChange;
      now.expression.operands.pop_back();
    }
    const TypedExpr known{unary(Op::IsKnown, now.expression), Type::Boolean};
    if (std::optional<Expr> lost = equality(context_, false, known, unary(Op::IsKnown, seen))) {
      changed = either(context_, *std::move(lost), std::move(changed));
    }
    at.node.conditions[Condition::Start] = changed.value_or(literal(Value{false}));
    at.node.body = AssignmentBody{seen, std::move(now.expression)};
    repeat_until(at.node, *is_in_state(at, *previous_, NodeState::Finished));
  }

  /// Executes while a test of the value holds, and waits while it does not.
  void fill_toggle(Scope& at, const TypedExpr& value, const Expr& over) {
    const auto* array = first_.get<Array>();
    const Value& usual = array != nullptr ? array->items[0] : first_;
    const Expr known = unary(Op::IsKnown, value.expression);
    std::optional<Expr> test =
        equality(context_, true, value, literal(usual.type() == value.type ? usual : tame_value(context_, value.type)));
    if (is_lookup(value.expression.op) || context_.dice.one_in(3)) {
      test = random_test(at, value.expression, value.type, Reading::Watch);
    }
    const Expr holds = !test ? known : context_.dice.one_in(2) ? both(context_, known, test) : *test;
    at.node.conditions[Condition::Start] = holds;
    at.node.conditions[Condition::End] = either(context_, negated(context_, holds), over);
    repeat_until(at.node, over);
  }

  void add_toggle() {
    const bool in_library = context_.allows(Feature::Interfaces) && context_.wants(Construct::LibraryCalls);
    Scope at(list_, append_child(list_, "Watch", in_library ? NodeType::LibraryNodeCall : NodeType::Empty));
    const Expr over = *is_in_state(at, *previous_, NodeState::Finished);
    if (!in_library) {
      fill_toggle(at, watched(at), over);
      return;
    }
    const TypedExpr value = random_reading(at, subject_);
    Plan library{.root = {.id = context_.fresh_name("Library")}};
    Scope inside(context_, library);
    const std::string given = context_.fresh_name("given");
    const std::string ended = context_.fresh_name("given");
    library.root.variables = {{given, value.type, Access::In}, {ended, Type::Boolean, Access::In}};
    fill_toggle(inside, {variable(given, value.type), value.type}, variable(ended, Type::Boolean));
    at.node.body = LibraryCallBody{library.root.id, {{given, value.expression}, {ended, over}}};
    at.plan.libraries.push_back({library.root.id, library.root.variables});
    // Another caller's aliases might never end its loop.
    context_.libraries.push_back({std::move(library), Profile::most_nodes});
  }

  Scope& list_;
  GeneratorContext& context_;
  std::optional<Expr> round_;
  VisibleVariable subject_;
  /// Mostly its initial value.
  Value first_;
  /// Whether the variable is read through lookups.
  bool looks_up_ = false;
  std::optional<Neighbour> previous_;
};

}  // namespace

bool can_focus(const GeneratorContext& context, std::size_t nodes) {
  constexpr std::size_t fewest_nodes = 4;
  const auto is_allowed = [&](Op op) { return context.allows(op); };
  const auto is_wanted = [&](Construct construct) { return context.rate(construct) > 0; };
  return nodes >= fewest_nodes &&
         std::ranges::all_of(
             std::array{Op::And, Op::Or, Op::Not, Op::IsKnown, Op::Add, Op::Lt, Op::Executing, Op::Finished},
             is_allowed) &&
         std::ranges::all_of(
             std::array{Construct::Assignments, Construct::Repeat, Construct::Skip, Construct::NodeReferences},
             is_wanted);
}

void fill_around_variable(Scope& list, std::size_t nodes) {
  GeneratorContext& context = list.context;
  if (nodes < 5 || list.loops > 0 || context.dice.one_in(2)) {
    VariableList(list, std::nullopt).fill(nodes);
    return;
  }
  const Expr round = list.declare_private(Type::Integer, Value{Integer{0}});
  Scope rounds(list, append_child(list, "List", NodeType::NodeList));
  const auto count = static_cast<Integer>(context.dice.between(2, most_rounds));
  rounds.node.conditions[Condition::Repeat] = binary(Op::Lt, round, literal(Value{count}));
  VariableList(rounds, round).fill(nodes - 2);
}

void fill_around_resources(Scope& list, std::size_t nodes) {
  GeneratorContext& context = list.context;
  // What other sections never give back would soon use up the resources that all share.
  const std::string pool = context.dice.one_in(3) ? "" : context.fresh_name("pool");
  for (std::size_t i = 0; i < nodes; ++i) {
    Scope at(list, append_child(list, "Do", NodeType::Command));
    const Prototype prototype{.name = context.fresh_name("act")};
    CommandBody command{.name = literal(Value{prototype.name})};
    add_resource_uses(at, command, pool);
    at.node.body = std::move(command);
    at.plan.commands.push_back(prototype);
    if (const std::optional<Neighbour> earlier = at.earlier_sibling(); earlier && i > 1 && !context.dice.one_in(3)) {
      // Two nodes that wait for the same one are arbitrated together.
      const Node& before = listed_children(list.node)[i - 1];
      const NodeState state = context.dice.one_of({NodeState::Finishing, NodeState::Finished});
      std::optional<Expr> finished = is_in_state(at, *earlier, NodeState::Finished);
      at.node.conditions[Condition::Start] =
          i > 2 && context.dice.one_in(2) && before.conditions[Condition::Start]
              ? before.conditions[Condition::Start]
              : either(context, *std::move(finished), is_in_state(at, *earlier, state));
    }
  }
}

}  // namespace plexdiff
