#include "mutants/catalogue.hpp"

#include <algorithm>

#include "mutants/hooks.hpp"
#include "mutants/mutants.hpp"
#include "semantics/dialects/lists.hpp"

namespace plexdiff {
namespace {

void repeat_list_unless_false(Semantics& semantics) {
  RuleList& rules = semantics.rules[NodeType::NodeList][NodeState::IterationEnded];
  if (const auto repeat = find_rule(rules, "repeat"); repeat != rules.end()) {
    repeat->guard = {not_false(Signal::Repeat)};
  }
}

std::vector<Variant> faults_of_the_paper() {
  const std::string reconstructed = "reconstructed from the paper, section 5";
  return {
      {"non-atomic-assignment", VariantKind::Mutant,
       "a variable were written while its micro step is computed, so that later nodes of that step read the new value",
       reconstructed, write_at_once},
      {"spurious-loop", VariantKind::Mutant, "a List in ITERATION_ENDED repeated when its RepeatCondition is Unknown",
       reconstructed, repeat_list_unless_false}};
}

}  // namespace

std::vector<Variant> named_variants(std::span<const Variant> more) {
  std::vector<Variant> variants = dialect_variants();
  std::ranges::move(faults_of_the_paper(), std::back_inserter(variants));
  variants.insert(variants.end(), more.begin(), more.end());
  return variants;
}

bool is_dialect(std::string_view name) { return std::ranges::count(dialects(), name, &Dialect::name) > 0; }

Semantics make_semantics(std::string_view dialect, const std::vector<std::string>& variants,
                         std::span<const Variant> more) {
  for (const std::string& name : variants) {
    dialect = is_dialect(name) ? name : dialect;
  }
  return with_variants(make_semantics(dialect), variants, more);
}

Semantics with_variants(Semantics semantics, const std::vector<std::string>& variants, std::span<const Variant> more) {
  const std::vector<Variant> named = variants.empty() ? std::vector<Variant>{} : named_variants(more);
  for (const std::string& name : variants) {
    if (is_dialect(name)) {
      continue;
    }
    const bool is_named = std::ranges::count(named, name, &Variant::name) > 0;
    const std::vector<Variant> derived = is_named ? std::vector<Variant>{} : derive_mutants(semantics);
    const std::vector<Variant>& candidates = is_named ? named : derived;
    const auto variant = std::ranges::find(candidates, name, &Variant::name);
    if (variant == candidates.end()) {
      throw InputError("the dialect " + semantics.dialect + " has no variant \"" + name +
                       "\"; `plexdiff rules --variants` lists them");
    }
    semantics = with_variant(std::move(semantics), *variant);
  }
  return semantics;
}

}  // namespace plexdiff
