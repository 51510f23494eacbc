// What all parts of the generator share while one case is made: the dice, the language, and the mix of constructs.
#pragma once

#include <deque>

#include "generators/dice.hpp"
#include "generators/profile.hpp"
#include "semantics/semantics.hpp"

namespace plexdiff {

/// The language without the features and operators that cannot be used for lack of others.
Language usable_language(Language language);

class GeneratorContext {
 public:
  struct Library {
    Plan plan;
    /// With its own calls expanded.
    std::size_t nodes = 0;
  };

  /// `profile.language` must be usable. Draws the case's rare forms.
  GeneratorContext(Dice& random, const Profile& profile, const Semantics& semantics);

  [[nodiscard]] bool allows(Feature feature) const { return profile_.language.features.contains(feature); }
  [[nodiscard]] bool allows(Op op) const { return profile_.language.operators.contains(op); }
  [[nodiscard]] bool allows(Type type) const;
  [[nodiscard]] bool allows(Condition condition) const;
  [[nodiscard]] bool uses(Technique technique) const { return profile_.techniques.contains(technique); }
  [[nodiscard]] bool has(RareForm form) const { return rare_forms_.contains(form); }
  /// 0 for what the language lacks.
  [[nodiscard]] double rate(Construct construct) const { return rates_[construct]; }

  bool wants(Construct construct) { return dice.chance(rate(construct)); }
  /// True one time in `count` in a case that may have the rare form.
  bool wants(RareForm form, std::size_t count) { return has(form) && dice.one_in(count); }
  /// One of those that the language has.
  std::optional<Op> operator_among(std::initializer_list<Op> candidates);
  /// Boolean, Integer, Real or String.
  Type scalar_type();

  /// The prefix and a number that no other name of the case has.
  std::string fresh_name(std::string_view prefix);
  void reserve_names_of(const Case& subject);

  Dice& dice;
  const Semantics& model;
  /// Those that are complete, so that no library can call itself.
  std::deque<Library> libraries;
  /// Whether a command has asked for a resource.
  bool uses_resources = false;
  /// Whether the script leaves out events that are triggers of known faults.
  bool avoids_faults = false;

 private:
  [[nodiscard]] bool allows(Construct construct) const;

  const Profile& profile_;
  EnumSet<RareForm> rare_forms_;
  EnumMap<Construct, double> rates_;
  std::size_t names_ = 0;
};

}  // namespace plexdiff
