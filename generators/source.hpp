// The source of generated cases.
#pragma once

#include <memory>

#include "campaign/case_source.hpp"
#include "generators/profile.hpp"
#include "judge/known_fault.hpp"

namespace plexdiff {

struct GeneratorSettings {
  std::uint64_t seed = 0;
  /// Every case stays within this, the profile's language and the model's.
  Language language;
  /// What scripts are grown against: see `Match::model`.
  Semantics model;
  Profile profile;
  /// Users' cases, to be mutated.
  std::vector<Case> seeds;
  /// If given, every case is this one with a generated script.
  std::optional<Case> plan;
  /// The executive's known faults, whose hooks are in `model`. Most cases are made so that none of their triggers
  /// holds.
  std::vector<KnownFault> faults;
  /// How exactly the executive shows values.
  Notation notation = Notation::Typed;
  /// Cases get settings for their interface.
  bool varies_interface = false;
};

/// Throws InputError if `plan` or every one of the `seeds` lies outside the language.
std::unique_ptr<CaseSource> make_case_source(GeneratorSettings settings);

}  // namespace plexdiff
