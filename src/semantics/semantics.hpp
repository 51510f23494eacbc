// A semantics is tables and a policy. Every dialect, deviation and mutant is a named edit of one.
#pragma once

#include <memory>

#include "plan/language.hpp"
#include "semantics/operators.hpp"
#include "semantics/policy.hpp"

namespace plexdiff {

namespace run {
class Hook;
struct Run;
}  // namespace run

/// Makes the hook by which a variant changes a run: see run/hook.hpp.
struct HookSource {
  std::string name;
  /// Hooks are called in the order of this number, and then of their names.
  int order = 0;
  /// The variants that share the hook and are switched on.
  std::vector<std::string> switches;
  /// May give null, if the hook has nothing to do in that run.
  std::function<std::unique_ptr<run::Hook>(run::Run& run, const HookSource& source)> make;
};

struct Semantics {
  std::string dialect;
  /// The variants switched on beyond the dialect's own.
  std::vector<std::string> variants;
  Language language;
  RuleTable rules;
  OperatorTable operators;
  Policy policy;
  /// A dialect has none.
  std::vector<HookSource> hooks;
};

enum class VariantKind : std::uint8_t {
  Dialect,    ///< an intended difference between releases
  Deviation,  ///< what a real executive does against its documents
  Mutant      ///< a seeded fault
};
template <>
struct Spelling<VariantKind> {
  static constexpr auto names = spellings("dialect", "deviation", "mutant");
};

struct Variant {
  /// Without commas or spaces.
  std::string name;
  VariantKind kind = VariantKind::Mutant;
  /// Completes "behaves as if ...".
  std::string description;
  /// The document that states it or that it contradicts; may be empty for a mutant.
  std::string source;
  std::function<void(Semantics&)> edit;
};

struct Dialect {
  std::string name;
  /// Whether it was checked against a binary or derived from documents.
  std::string basis;
  std::vector<std::string> variants;
};

inline constexpr std::string_view newest_dialect = "plexil-6.1";

/// Oldest first.
const std::vector<Dialect>& dialects();

/// The variants that make up the dialects.
const std::vector<Variant>& dialect_variants();

/// Throws InputError if there is no such dialect.
Semantics make_semantics(std::string_view dialect);

Semantics with_variant(Semantics semantics, const Variant& variant);

/// Adds the hook, or if the semantics has one of that name, adds the source's switches to it.
void add_hook(Semantics& semantics, HookSource source);

}  // namespace plexdiff
