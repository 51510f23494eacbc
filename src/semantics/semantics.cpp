#include "semantics/semantics.hpp"

#include <algorithm>
#include <tuple>

#include "semantics/dialects/lists.hpp"

namespace plexdiff {
namespace {

std::vector<std::string> names_of(const std::vector<Variant>& variants) {
  std::vector<std::string> names;
  std::ranges::transform(variants, std::back_inserter(names), &Variant::name);
  return names;
}

}  // namespace

const std::vector<Dialect>& dialects() {
  static const std::vector<Dialect> all{{"paper", "derived from documents", names_of(paper_variants())},
                                        {"plexil-4.6", "checked against a binary", names_of(release_46_variants())},
                                        {"plexil-6.0", "checked against a binary", {}},
                                        {"plexil-6.1", "derived from documents", names_of(release_61_variants())}};
  return all;
}

const std::vector<Variant>& dialect_variants() {
  static const std::vector<Variant> all = [] {
    std::vector<Variant> variants;
    for (const auto list : {paper_variants, release_46_variants, release_61_variants, stepping_variants}) {
      std::ranges::move(list(), std::back_inserter(variants));
    }
    return variants;
  }();
  return all;
}

Semantics make_semantics(std::string_view dialect) {
  const auto found = std::ranges::find(dialects(), dialect, &Dialect::name);
  if (found == dialects().end()) {
    std::string known;
    for (const Dialect& other : dialects()) {
      known += (known.empty() ? "" : ", ") + other.name;
    }
    throw InputError("there is no dialect \"" + std::string(dialect) + "\"; the dialects are " + known);
  }
  Semantics semantics{.dialect = found->name, .rules = manual_rules(), .operators = manual_operators()};
  semantics.language.features.erase(Feature::ResourcePriorities);
  semantics.language.features.erase(Feature::BareArrayValues);
  for (const std::string& edit : found->variants) {
    std::ranges::find(dialect_variants(), edit, &Variant::name)->edit(semantics);
  }
  return semantics;
}

Semantics with_variant(Semantics semantics, const Variant& variant) {
  variant.edit(semantics);
  semantics.variants.push_back(variant.name);
  return semantics;
}

void add_hook(Semantics& semantics, HookSource source) {
  std::vector<HookSource>& hooks = semantics.hooks;
  const auto place = std::ranges::find_if(hooks, [&](const HookSource& other) {
    return std::tie(other.order, other.name) >= std::tie(source.order, source.name);
  });
  if (place != hooks.end() && place->name == source.name) {
    place->switches.insert(place->switches.end(), source.switches.begin(), source.switches.end());
  } else {
    hooks.insert(place, std::move(source));
  }
}

RuleList::iterator find_rule(RuleList& rules, std::string_view name) {
  return std::ranges::find(rules, name, &Rule::name);
}

}  // namespace plexdiff
