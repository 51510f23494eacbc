#include "generators/context.hpp"

#include <algorithm>
#include <charconv>

#include "plan/walk.hpp"

namespace plexdiff {

Language usable_language(Language language) {
  auto& [features, operators] = language;
  const auto keep_if = []<class Set>(bool usable, Set& members, std::type_identity_t<Set> dependent) {
    members = usable ? members : members - dependent;
  };
  keep_if(operators.contains(Op::Literal), operators, EnumSet<Op>::all());
  keep_if(operators.contains(Op::Literal), features, EnumSet<Feature>::all() - EnumSet<Feature>{Feature::Lists});
  keep_if(operators.contains(Op::Variable), features,
          {Feature::Assignments, Feature::Interfaces, Feature::ComputedInitializers, Feature::CommandResults,
           Feature::Arrays});
  keep_if(operators.contains(Op::LookupNow) || operators.contains(Op::LookupOnChange), features, {Feature::Lookups});
  keep_if(features.contains(Feature::Commands), features,
          {Feature::CommandResults, Feature::Resources, Feature::Print});
  keep_if(features.contains(Feature::Strings), features, {Feature::ComputedNames, Feature::Resources});
  keep_if(features.contains(Feature::NodePriorities) || features.contains(Feature::ResourcePriorities), features,
          {Feature::Resources});
  keep_if(features.contains(Feature::Lookups), features, {Feature::Tolerances, Feature::LookupParameters});
  keep_if(features.contains(Feature::Reals) && features.contains(Feature::NodeReferences), features,
          {Feature::Timepoints});
  const EnumSet<Feature> in_defects{Feature::Lists,     Feature::Assignments, Feature::Commands,
                                    Feature::Libraries, Feature::Arrays,      Feature::Lookups};
  keep_if((in_defects - features).empty(), features, {Feature::InvalidPlans});
  keep_if(features.contains(Feature::Lookups), operators, {Op::LookupNow, Op::LookupOnChange});
  keep_if(features.contains(Feature::Tolerances), operators, {Op::LookupTolerance});
  keep_if(features.contains(Feature::Timepoints), operators, {Op::Timepoint});
  keep_if(features.contains(Feature::Reals), operators,
          {Op::Sqrt, Op::Ceil, Op::Floor, Op::Round, Op::Trunc, Op::RealToInt});
  keep_if(features.contains(Feature::Strings), operators, {Op::EqString, Op::NeString, Op::Concat, Op::Strlen});
  keep_if(features.contains(Feature::Arrays), operators,
          {Op::ArrayElement, Op::EqArray, Op::NeArray, Op::ArraySize, Op::ArrayMaxSize, Op::AllKnown, Op::AnyKnown});
  for (const Op op : all_values<Op>()) {
    const bool about_nodes = is_about_node(op) || op == Op::EqInternal || op == Op::NeInternal;
    keep_if(!about_nodes || features.contains(Feature::NodeReferences), operators, {op});
  }
  return language;
}

GeneratorContext::GeneratorContext(Dice& random, const Profile& profile, const Semantics& semantics)
    : dice(random), model(semantics), profile_(profile) {
  for (const RareForm form : all_values<RareForm>()) {
    if (dice.chance(profile.shares[form])) {
      rare_forms_.insert(form);
    }
  }
  if (has(RareForm::Limits)) {
    rare_forms_.insert(RareForm::Errors);
  }
  for (const Construct construct : all_values<Construct>()) {
    rates_[construct] = allows(construct) ? profile.rates[construct] : 0;
  }
}

bool GeneratorContext::allows(Type type) const {
  if (is_array(type)) {
    return allows(Feature::Arrays) && allows(element_of(type));
  }
  return (type != Type::Real || allows(Feature::Reals)) && (type != Type::String || allows(Feature::Strings));
}

bool GeneratorContext::allows(Condition condition) const {
  switch (condition) {
    case Condition::Skip:
      return allows(Feature::SkipConditions);
    case Condition::Exit:
      return allows(Feature::ExitConditions);
    case Condition::Invariant:
      return allows(Feature::Invariants);
    case Condition::Pre:
    case Condition::Post:
      return allows(Feature::Checks);
    case Condition::Repeat:
      return allows(Feature::Repeats);
    default:
      return allows(Op::Literal);
  }
}

bool GeneratorContext::allows(Construct construct) const {
  static constexpr std::array<std::pair<Construct, Feature>, 16> needs{{
      {Construct::Assignments, Feature::Assignments},
      {Construct::Commands, Feature::Commands},
      {Construct::Updates, Feature::Updates},
      {Construct::LibraryCalls, Feature::Libraries},
      {Construct::Reals, Feature::Reals},
      {Construct::Strings, Feature::Strings},
      {Construct::Arrays, Feature::Arrays},
      {Construct::Interfaces, Feature::Interfaces},
      {Construct::NodeReferences, Feature::NodeReferences},
      {Construct::Lookups, Feature::Lookups},
      {Construct::LookupParameters, Feature::LookupParameters},
      {Construct::ComputedNames, Feature::ComputedNames},
      {Construct::Results, Feature::CommandResults},
      {Construct::Print, Feature::Print},
      {Construct::Mutexes, Feature::Mutexes},
      {Construct::Resources, Feature::Resources},
  }};
  switch (construct) {
    case Construct::Variables:
      return allows(Op::Variable);
    case Construct::Tolerances:
      return allows(Op::LookupTolerance);
    case Construct::Time:
      return allows(Feature::Reals);
    case Construct::Interruptions:
      return uses(Technique::Interruptions) && allows(Feature::NodeReferences);
    case Construct::Observers:
      return uses(Technique::Observers) && allows(Op::Literal);
    default:
      break;
  }
  if (construct <= Construct::Repeat) {
    return allows(static_cast<Condition>(construct));
  }
  return std::ranges::none_of(needs, [&](const auto& need) { return need.first == construct && !allows(need.second); });
}

std::optional<Op> GeneratorContext::operator_among(std::initializer_list<Op> candidates) {
  const auto allowed = std::ranges::count_if(candidates, [&](Op op) { return allows(op); });
  std::size_t position = dice.below(static_cast<std::size_t>(allowed));
  for (const Op op : candidates) {
    if (allows(op) && position-- == 0) {
      return op;
    }
  }
  return std::nullopt;
}

Type GeneratorContext::scalar_type() {
  constexpr std::array types{Type::Boolean, Type::Integer, Type::Real, Type::String};
  return types[dice.weighted({0.8, 1.0, rate(Construct::Reals), rate(Construct::Strings)})];
}

std::string GeneratorContext::fresh_name(std::string_view prefix) {
  return std::string(prefix) + std::to_string(++names_);
}

void GeneratorContext::reserve_names_of(const Case& subject) {
  const auto reserve = [&](const std::string& name) {
    std::uint32_t number = 0;
    std::from_chars(name.data() + (name.find_last_not_of("0123456789") + 1), name.data() + name.size(), number);
    names_ = std::max<std::size_t>(names_, number);
  };
  const auto reserve_named = [&](const auto& items) {
    for (const auto& item : items) {
      reserve(item.name);
    }
  };
  for_each_plan(subject, [&](const Plan& plan) {
    reserve_named(plan.commands);
    reserve_named(plan.lookups);
    std::ranges::for_each(plan.mutexes, reserve);
  });
  for_each_case_node(subject, [&](const Node& node) {
    reserve(node.id);
    reserve_named(node.variables);
    std::ranges::for_each(node.mutexes, reserve);
  });
}

}  // namespace plexdiff
